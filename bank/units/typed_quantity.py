"""Read a quantity that an instructor types in place of a given: `75kw`, `3.58 kNm`, `1,5 m`.

No key can settle a doubt here, so whatever has two readings is refused.
"""

from bank.errors import UnitError, quoted
from bank.units.numerals import NUMERAL, numeral_readings
from bank.units.quantity import Quantity
from bank.units.typed_text import pattern, tidy
from bank.units.typed_units import unit_readings
from bank.units.unit import Unit, parse_unit

_LONGEST = 200
_QUANTITY = (
    rf"([-+]?) ?({NUMERAL})"
    r"(?:[eE]([-+]?[0-9]{1,3})| ?[x*·] ?10\^[({]?([-+]?[0-9]{1,3})[)}]?)? ?(.*)"
)


def read_typed_quantity(text: str, wanted: Unit) -> Quantity:
    """A bare number is in the unit `wanted`. Another kind of unit is the caller's to refuse."""
    plain = tidy(text.strip().strip("“”‘’")) if len(text) <= _LONGEST else ""
    match = pattern(_QUANTITY).fullmatch(plain)
    readings = numeral_readings(match[2]) if match else []
    if not match or not readings:
        raise UnitError(f"{quoted(text)} is not a quantity. Write a number and a unit: 80 GPa.")
    if len(readings) > 1:
        raise UnitError(
            f"{quoted(match[2])} could be {' or '.join(readings)}. "
            "Write a decimal point, and no separators."
        )
    value = float(f"{match[1]}{readings[0]}e{match[3] or match[4] or 0}")
    if not abs(value) < 1e100:
        raise UnitError(f"{quoted(text)} is too large. Check its power of ten.")
    return Quantity(value, _unit(match[5], wanted) if match[5] else wanted)


def _unit(text: str, wanted: Unit) -> Unit:
    units = unit_readings(text, wanted)
    if len(units) > 1:
        raise UnitError(f"{quoted(text)} could be {' or '.join(u.text for u in units)}. Write one.")
    if not units:
        return parse_unit(text)  # this knows half powers, and suggests a near spelling
    try:
        as_written = parse_unit(text)
    except UnitError:
        return units[0]
    return as_written if as_written.terms == units[0].terms else units[0]
