"""Make formulas that look like a key and are not equal to it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from bank.formulas.evaluate import Array, evaluate
from bank.formulas.tree import PI, Call, Expr, Name, Number, Operation
from bank.template.givens import Variable
from generator.variants.seeds import fractions, hashed, one_of

_POINTS = np.arange(12)
_APART = 0.05
_OPPOSITE = {"+": "-", "-": "+", "*": "/"}


class Distinct:
    """Formulas of which no two are equal, or so nearly equal that both could be called right."""

    def __init__(self, variables: Sequence[Variable]) -> None:
        self.points = {
            v.name: v.low + fractions(hashed(0, v.name, _POINTS)) * (v.high - v.low)
            for v in variables
        }
        self.formulas: list[Expr] = []
        self._values: list[Array] = []

    def add(self, formula: Expr) -> bool:
        values = np.broadcast_to(evaluate(formula, self.points), _POINTS.shape)
        if self.formulas and not all(_differ(values, other) for other in self._values):
            return False
        self.formulas.append(formula)
        self._values.append(values)
        return True

    def add_made_up(self, luck: Iterator[float]) -> Expr:
        """Alter any formula there, so the key is not the one that all the others resemble."""
        for _ in range(50):
            changes = list(_altered(one_of(self.formulas, next(luck))))
            if changes and self.add(formula := one_of(changes, next(luck))):
                return formula
        # A key of zero, or one with no value at these points, is not changed by a factor.
        self.formulas.append(Operation("+", (self.formulas[0], Number(len(self.formulas)))))
        return self.formulas[-1]


def _differ(first: Array, second: Array) -> bool:
    return bool((np.abs(first - second) > _APART * np.maximum(abs(first), abs(second))).any())


def _altered(expr: Expr, *, whole: bool = True) -> Iterator[Expr]:
    """The formula with one coefficient, power or sign changed."""
    if whole and not _leads_with_number(expr) and not _is_sum(expr):
        yield from (_times(factor, expr) for factor in (2, 4))
    match expr:
        case Number(value) if value:
            factors = (2, 0.5) if value > 2 and value % 2 == 0 else (2, 3)
            yield from (replace(expr, value=value * factor) for factor in factors)
        case Name() if expr != PI:
            yield Operation("^", (expr, Number(2)))
        case Operation("^", (base, Number(power))):
            yield Operation("^", (base, Number(power + 1)))
            yield base if power <= 2 else Operation("^", (base, Number(power - 1)))
            if not isinstance(base, Name):
                yield from (Operation("^", (b, Number(power))) for b in _altered(base, whole=False))
        case Operation("^", _):
            pass
        case Operation(operator, (left, right)) if operator in "+-*/":
            if operator in "+-" or (operator == "*" and whole and isinstance(right, Name)):
                yield Operation(_OPPOSITE[operator], (left, right))
            yield from (Operation(operator, (e, right)) for e in _altered(left, whole=False))
            yield from (Operation(operator, (left, e)) for e in _altered(right, whole=False))
        case Operation("neg", (operand,)) | Call(_, (operand,)):
            yield from (replace(expr, operands=(e,)) for e in _altered(operand, whole=False))


def _is_sum(expr: Expr) -> bool:
    return isinstance(expr, Operation) and expr.operator in ("+", "-")


def _leads_with_number(expr: Expr) -> bool:
    """Whether a factor in front would stand beside a number, or cancel with one below."""
    if isinstance(expr, Operation) and expr.operator in ("*", "/", "neg"):
        return any(map(_leads_with_number, expr.operands))
    return isinstance(expr, Number)


def _times(factor: int, expr: Expr) -> Expr:
    if isinstance(expr, Operation) and expr.operator in ("*", "/", "neg"):
        return replace(expr, operands=(_times(factor, expr.operands[0]), *expr.operands[1:]))
    return Operation("*", (Number(factor), expr))
