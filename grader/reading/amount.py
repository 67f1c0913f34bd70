"""Read one number, or a piece of arithmetic, with its unit."""

import math
from typing import NamedTuple

from bank.formulas.evaluate import evaluate
from bank.units import DIMENSIONLESS, NO_UNIT, Quantity, Unit, parse_unit
from bank.units.typed_text import pattern, rewritten
from bank.units.typed_units import same_kind, unit_readings
from grader.reading import words
from grader.reading.expression import expression_readings
from grader.reading.messages import UnreadableError

_FUNCTION = "|".join(sorted(words.FUNCTIONS, key=len, reverse=True))
# The arithmetic at the start of an answer. A degree sign inside a sine belongs to it.
ARITHMETIC = (
    r"^(?:(?:sin|cos|tan) ?(?:\([0-9.]+ ?°\)|[0-9.]+ ?°)|(?<=[0-9.])e[-+]?[0-9]"
    rf"|(?:{_FUNCTION}|frac|pi)|(?<=[0-9])'(?=[0-9]{{3}})|[-+*·/^()\[\]{{}}|0-9., π])*"
)
# The end of that arithmetic which is really the start of the unit: the 1/ of 1/K.
UNIT_OPENING = r"(?:[ *·(\[]+1 ?/|/|[*·,-])?[ (\[]*$"
RESTATED_UNIT = r"^\(?in ([^()]+)\)?$|^(.+?) (?:or |\()([^()]+)\)?$"
LARGEST = 1e100
PLAIN_STRAIN = 0.05  # in a box marked µε, a number below this is the strain itself


class Amount(NamedTuple):
    """A number as typed, and what it comes to in the unit beside the box."""

    number: float
    unit: Unit  # the box's own where none was typed
    value: float  # in the box's unit; NaN for another kind of quantity
    bare: bool = False

    @classmethod
    def of(cls, number: float, unit: Unit | None, wanted: Unit) -> "Amount":
        if unit is None:
            return cls(number, wanted, number, bare=True)
        fits = same_kind(unit, wanted)
        return cls(number, unit, number * (unit.factor / wanted.factor) if fits else math.nan)

    def negated(self) -> "Amount":
        return self._replace(number=0.0 - self.number, value=0.0 - self.value)

    def text(self, decimal: str) -> str:
        if 1e-3 <= abs(self.number) < 999_999 and self.unit.text != "deg":
            # The common case, without the cost of exact decimals.
            digits = f"{self.number:.6g}".replace(".", decimal).replace("-", "−")
            return f"{digits} {self.unit.pretty}".rstrip()
        return str(Quantity(self.number, self.unit).printed(6, decimal))


def is_pure_number(unit: Unit) -> bool:
    return unit.dimension == DIMENSIONLESS and not unit.angle


def read_amounts(text: str, wanted: Unit, decimal: str) -> list[Amount]:
    """Every reading of tidied text that has no label or sign word, likeliest first."""
    text = rewritten(text, words.NUMBER_PHRASES, any_case=True)
    arithmetic, unit_text = _split(rewritten(text, words.FORMULA_PHRASES).strip())
    if not pattern("[0-9π]|pi", any_case=True).search(arithmetic):
        if pattern("[0-9]").search(unit_text):
            raise UnreadableError("unknown_words", text=unit_text.split(" ")[0][:30])
        raise UnreadableError("no_number")
    if (ends := pattern(words.RANGE).match(arithmetic)) and _rises(ends[1], ends[2]):
        raise UnreadableError("two_answers")
    numbers = [float(evaluate(expr, {})) for expr in expression_readings(arithmetic, {}, decimal)]
    if not abs(numbers[0]) < LARGEST:
        raise UnreadableError("no_value")
    units = _units(unit_text, wanted)
    if units == (None,) and wanted.pretty == "deg" and pattern("π|pi").search(arithmetic):
        units = (None, parse_unit("rad"))
    if units == (None, NO_UNIT) and wanted.factor < 1e-5 and 0 < abs(numbers[0]) < PLAIN_STRAIN:
        units = (NO_UNIT, None)
    amounts = [Amount.of(n, unit, wanted) for n in numbers if abs(n) < LARGEST for unit in units]
    return list(dict.fromkeys(amounts))


def _split(text: str) -> tuple[str, str]:
    head = pattern(ARITHMETIC, any_case=True).match(text)
    end = head.end() if head else 0
    if end < len(text) and (opening := pattern(UNIT_OPENING).search(text[:end])):
        end = opening.start()
    return text[:end].strip(), text[end:].lstrip(" *·,-")


def _rises(first: str, second: str) -> bool:
    """80-81 is a range, where 1-0.25 is a difference."""
    try:
        return float(first) < float(second)
    except ValueError:
        return False


def _units(text: str, wanted: Unit) -> tuple[Unit | None, ...]:
    """None stands for no unit. Fillers are dropped from the end until what is left fits."""
    plainest: tuple[Unit, ...] = ()
    rest = text
    while rest:
        units = unit_readings(rest, wanted)
        if units and not wanted.terms and units[0].pretty == "rev":
            return (None, *units)  # 8 turns of a spring is a count
        if units and same_kind(units[0], wanted):
            return units
        if restated := _restated(rest, wanted):
            return restated
        plainest = units or plainest
        last = pattern(r"[ ,(]*\b([A-Za-z]+)[.)]*$").search(rest)
        if not last or last[1].lower() not in words.FILLERS:
            break
        rest = rest[: last.start()]
    if not rest:
        # A box in per cent or microstrain may have been given the plain fraction.
        return (None, NO_UNIT) if wanted.terms and is_pure_number(wanted) else (None,)
    if plainest:
        return plainest
    if pattern(r"[ ,][-+]?[0-9]|/[0-9]").search(text):
        raise UnreadableError("two_answers")
    if wanted.terms:
        raise UnreadableError("unknown_unit", text=text[:30], unit=wanted.pretty)
    raise UnreadableError("unknown_words", text=text[:30])


def _restated(text: str, wanted: Unit) -> tuple[Unit, ...]:
    """The unit in `in mm`, or in `MPa (N/mm2)` where the two are the same."""
    match = pattern(RESTATED_UNIT).match(text)
    found = [unit_readings(name, wanted) for name in match.groups() if name] if match else []
    if not found or not all(units and same_kind(units[0], wanted) for units in found):
        return ()
    return found[0] if math.isclose(found[0][0].factor, found[-1][0].factor) else ()
