"""Read a drawing's keys once for a template, and work them out for each variant."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

from bank.figures import lettering
from bank.figures.keys import Measure, Text
from bank.figures.lettering import Label, Line
from bank.figures.spec import Size, Spec
from bank.files.shapes import Either, Flag, ListOf, Record, Shape
from bank.files.yamltree import Node
from bank.formulas.evaluate import evaluate
from bank.formulas.latex import to_math
from bank.formulas.tree import Expr, Name, Operation, names_in
from bank.template.scope import Scope
from bank.text.passage import Values
from bank.units import Quantity
from bank.units.quantity import starts_with_number

# A size that comes from a step is rounded to a power of this, so it cannot be measured.
_COARSENESS = 1.15

Labeller = Callable[[Values], Label]


@dataclass(frozen=True)
class _Measured:
    formula: Expr | None
    label: Labeller
    unknowns: tuple[str, ...] = ()  # the steps in the formula

    def size(self, values: Values) -> Size:
        return Size(self._value(values), self.label(values), present=True)

    def _value(self, values: Values) -> float:
        if self.formula is None:
            return 0.0
        known = values.si
        if self.unknowns:
            # An unknown is drawn in its positive sense, since its sign is part of the answer.
            known = known | {name: abs(known[name]) or 1e-30 for name in self.unknowns}
        if isinstance(self.formula, Name) and self.formula.name in known:
            value = known[self.formula.name]
        else:
            value = float(evaluate(self.formula, known))
        if not 1e-100 < abs(value) < 1e100:
            return 0.0
        if self.unknowns:
            rung = round(math.log(abs(value), _COARSENESS))
            return math.copysign(_COARSENESS**rung, value)
        return value


class Reader:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.shows: set[str] = set()

    def read(self, shape: Shape, node: Node, key: str = "") -> Any:
        """A checked node as plain dicts, lists, words and flags, with its measures ready."""
        if isinstance(shape, Measure):
            return self._measure(shape, node, key)
        if isinstance(shape, Text):
            return _Measured(None, self.text(node))
        if isinstance(shape, Either):
            return self.read(next(o for o in shape.options if o.fits(node)), node, key)
        if isinstance(shape, ListOf):
            return [self.read(shape.entry, item, key) for item in node.items]
        if isinstance(shape, Record):
            known = (key for key in node.fields if key in shape.fields)
            return {key: self.read(shape.fields[key], node[key], key) for key in known}
        return node.flag() if isinstance(shape, Flag) else node.text

    def text(self, node: Node) -> Labeller:
        if node.text.lower() == "false":
            return _fixed(())
        passage = self.scope.passage(node)
        self.shows |= passage.shows
        if not passage.uses:
            return _fixed(lettering.lettered(passage.render(Values({}, {}))))
        return lambda values: lettering.lettered(passage.render(values))

    def _measure(self, shape: Measure, node: Node, key: str) -> _Measured:
        written = node.get("value") if node.is_mapping else node
        formula = self._formula(shape, written, key) if written else None
        if "label" in node and node["label"].text.lower() != "true":
            label = self.text(node["label"])
        else:
            label = self._usual_label(formula, signed=shape.signed)
        names = names_in(formula) if formula else ()
        return _Measured(formula, label, tuple(n for n in names if self._is_step(n)))

    def _formula(self, shape: Measure, node: Node, key: str) -> Expr:
        if "$" in node.text or "{{" in node.text:
            raise node.error(
                f"'{key}' takes a name or a formula. For text, write {key}: {{label: 'the text'}}."
            )
        number, _, unit = node.text.strip().partition(" ")
        is_quantity = starts_with_number(number) and replace(node, value=number).is_number
        if is_quantity and unit[:1].isalpha() and unit not in self.scope.dimensions:
            node = replace(node, value=f"{number} [{unit}]")
        return self.scope.formula(node, shape.dimension, f"'{key}'")

    def _is_step(self, name: str) -> bool:
        return name not in self.scope.givens and name not in self.scope.symbolic

    def _usual_label(self, formula: Expr | None, *, signed: bool) -> Labeller:
        """A given is printed with its value, and all else in letters alone."""
        if not signed and isinstance(formula, Operation) and formula.operator == "neg":
            formula = formula.operands[0]
        if formula is None or not names_in(formula):
            return _fixed(())
        if not isinstance(formula, Name):
            symbols = {name: self.scope.symbol(name) for name in names_in(formula)}
            by_decimal = {
                sign: lettering.lettered((to_math(formula, symbols, decimal=sign),))
                for sign in ".,"
            }
            return lambda values: by_decimal[values.decimal]
        name, symbol = formula.name, self.scope.symbol(formula.name)
        if name in self.scope.symbolic or self._is_step(name):
            return _fixed(lettering.maths(symbol))
        self.shows.add(name)

        def with_value(values: Values) -> Label:
            quantity, left = values[name], symbol
            assert isinstance(quantity, Quantity)
            if quantity.value < 0 and not signed:
                quantity, left = replace(quantity, value=-quantity.value), f"|{symbol}|"
            return lettering.equation(left, quantity.printed(values.figures(name), values.decimal))

        return with_value


def _fixed(label: Label) -> Labeller:
    return lambda values: label


def work_out(entries: dict[str, Any], values: Values) -> tuple[Spec, Label]:
    """One variant's spec, and every line of its labels."""
    lines: list[Line] = []

    def worked(entry: Any) -> Any:
        if isinstance(entry, _Measured):
            size = entry.size(values)
            lines.extend(size.label)
            return size
        if isinstance(entry, dict):
            return Spec({key: worked(value) for key, value in entry.items()})
        return [worked(item) for item in entry] if isinstance(entry, list) else entry

    return worked(entries), tuple(lines)
