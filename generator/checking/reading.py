"""Faults that show from reading a template, before any value is drawn."""

from collections.abc import Iterator

from bank.formulas.linear import LinearSystem
from bank.formulas.tree import PI, Expr, Name, Number, Operation, names_in, walk
from bank.template.model import ChoicePart, FormulaPart, NumericPart, Part, Template
from bank.text.passage import Passage
from bank.units import Quantity
from generator.checking.report import Finding


def passages_on_paper(part: Part) -> list[Passage]:
    choices = part.choices if isinstance(part, ChoicePart) else ()
    return [part.ask, *(choice.text for choice in choices)]


def hidden_values(template: Template) -> Iterator[Finding]:
    """Givens that an answer needs, and that neither the text so far nor the figure prints."""
    shown = template.statement.shows | template.implied
    shown |= template.figure.shows if template.figure else frozenset()
    places = {name: draw.place for draw in template.draws for name in draw.option(0)}
    for part in template.parts:
        shown = shown.union(*(passage.shows for passage in passages_on_paper(part)))
        needed = template.sources_of(_rests_on(part), shown - {part.name})
        for name in sorted(needed.intersection(places) - shown):
            shown |= {name}  # once is enough
            yield Finding(
                places[name],
                f"The answer '{part.name}' needs '{name}', but the student is never shown it. "
                f"Put {{{{ {name} }}}} in the statement. If the wording already conveys it, "
                "list it under 'implied'.",
            )


def _rests_on(part: Part) -> frozenset[str]:
    if isinstance(part, NumericPart):
        return frozenset([part.name])
    if isinstance(part, FormulaPart):
        return frozenset(names_in(part.formula)) - {variable.name for variable in part.variables}
    conditions = (choice.right for choice in part.choices if not isinstance(choice.right, bool))
    return frozenset(name for condition in conditions for name in names_in(condition))


def printed_answers(template: Template) -> Iterator[Finding]:
    answers = {part.name for part in template.parts if isinstance(part, NumericPart)}
    texts = [template.statement, *(p for part in template.parts for p in passages_on_paper(part))]
    printed = [(text.place, text.shows) for text in texts]
    if template.figure:
        printed.append((template.figure.place, template.figure.shows | template.figure.alt_shows))
    for place, names in printed:
        for name in sorted(answers & names):
            yield Finding(
                place, f"This prints the answer '{name}' on the paper. Write its symbol instead."
            )


def repeated_conversions(template: Template) -> Iterator[Finding]:
    """Steps that turn rpm or degrees into radians, which has already been done for them."""
    units = {n: v.unit for n, v in template.sample_given.items() if isinstance(v, Quantity)}
    telltales = {"deg": (180,), "rpm": (2, 30, 60), "rps": (2,), "Hz": (2,)}
    for step in template.steps:
        if step.work is None or isinstance(step.work, LinearSystem):
            continue
        factors = [set(_factors(node)) for node in walk(step.work)]
        for name in sorted(step.needs.intersection(units)):
            symbol = units[name].terms[0][0] if units[name].terms else ""
            numbers = {Number(number) for number in telltales.get(symbol, ())}
            if any({PI, Name(name)} <= found and numbers & found for found in factors):
                yield Finding(
                    step.place,
                    f"This seems to turn '{name}' from {symbol} into radians. Formulas already "
                    "get every angle in radians and every speed in rad/s, so the key would be "
                    "wrong. Remove the conversion.",
                )


def _factors(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Operation) and expr.operator in ("*", "/"):
        for operand in expr.operands:
            yield from _factors(operand)
    else:
        yield expr
