"""The worked solution: each step as a formula, then with numbers put in, then its result."""

from collections.abc import Iterator, Mapping

from bank.formulas.evaluate import holds
from bank.formulas.latex import expand_calls, to_math
from bank.formulas.linear import LinearSystem
from bank.formulas.tree import Call, Expr, Name, Number, map_operands, names_in, walk
from bank.template.model import Step, Template
from bank.text.model import Math, slot
from bank.text.passage import Values
from bank.units import NO_UNIT, Printed, Quantity, Unit, parse_unit
from bank.units.quantity import CARRIED_FIGURES
from generator.question.model import Line, WorkedStep

_IN_RADIANS = {"deg": "rad", "rev": "rad", "rpm": "rad/s", "rps": "rad/s", "Hz": "rad/s"}


def worked_solution(template: Template, values: Values) -> tuple[WorkedStep, ...]:
    return tuple(
        WorkedStep(
            step.why.render(values) if step.why else (), tuple(_lines(step, template, values))
        )
        for step in template.steps
    )


def _lines(step: Step, template: Template, values: Values) -> Iterator[Line]:
    if step.work is None:
        return
    symbolic = step.names[0] in template.symbolic
    positive = {name for name in step.needs if values.si[name] > 0}

    def in_symbols(expr: Expr) -> Math:
        # Among letters, a drawn number that has no symbol on the paper still needs its value.
        numbers = _numbers(expr, step, template, values) if symbolic else None
        return to_math(expand_calls(expr, positive), template.symbols, numbers, values.decimal)

    def in_numbers(expr: Expr) -> Math:
        taken = _branch_taken(expand_calls(expr, positive), values)
        return to_math(
            taken, template.symbols, _numbers(taken, step, template, values), values.decimal
        )

    def result(name: str, *working: Math) -> Line:
        sides = [Math(template.symbol(name)), *working]
        if not symbolic:
            sides.append(Math(slot(0), (values.printed[name],)))
        unrepeated = {side.latex: side for side in sides}
        return Line(tuple(unrepeated.values()), None if symbolic else name)

    if not isinstance(step.work, LinearSystem):
        numbers = [] if symbolic else [in_numbers(step.work)]
        yield result(step.names[0], in_symbols(step.work), *numbers)
        return
    yield from (Line(tuple(map(in_symbols, sides))) for sides in step.work.equations)
    if not symbolic:
        for sides in step.work.equations:
            if not step.needs.isdisjoint(name for side in sides for name in names_in(side)):
                yield Line(tuple(map(in_numbers, sides)))
        yield from map(result, step.names)


def _branch_taken(expr: Expr, values: Values) -> Expr:
    if isinstance(expr, Call) and expr.function == "if":
        condition, then, otherwise = expr.operands
        return _branch_taken(then if holds(condition, values.si) else otherwise, values)
    return map_operands(expr, lambda operand: _branch_taken(operand, values))


def _numbers(expr: Expr, step: Step, template: Template, values: Values) -> Mapping[str, Printed]:
    names = [n for n in names_in(expr) if n in values.printed and n not in step.names]
    numbers = {name: values.printed[name] for name in names}
    angles = [name for name in names if numbers[name].unit.angle]
    if not angles or isinstance(expr, Name | Number) or _has_trigonometry(expr):
        return numbers
    # Degrees and revolutions go into a formula as radians, as the student must put them in.
    shown_in = {symbol for n in step.names for symbol, _ in template.units.get(n, NO_UNIT).terms}
    for name in angles:
        unit = numbers[name].unit
        if shown_in.isdisjoint(symbol for symbol, _ in unit.terms if symbol in _IN_RADIANS):
            in_radians = Quantity.from_si(values.si[name], _in_radians(unit))
            if in_radians.unit.terms != unit.terms:
                numbers[name] = in_radians.printed(CARRIED_FIGURES, values.decimal)
    return numbers


def _in_radians(unit: Unit) -> Unit:
    if len(unit.terms) == 1 and unit.terms[0][1] == 1:
        return parse_unit(_IN_RADIANS.get(unit.terms[0][0], unit.text))
    turned = ("rad" if symbol in ("deg", "rev") else symbol for symbol, _ in unit.terms)
    powers = (f"{float(power):g}" for _, power in unit.terms)
    return parse_unit("*".join(f"{s}^{p}" for s, p in zip(turned, powers, strict=True)))


def _has_trigonometry(expr: Expr) -> bool:
    return any(isinstance(n, Call) and n.function in ("sin", "cos", "tan") for n in walk(expr))
