import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bank.errors import UnitError
from bank.units import parse_quantity, parse_unit
from bank.units.numerals import numeral_readings
from bank.units.table import UNITS
from bank.units.typed_quantity import read_typed_quantity
from bank.units.typed_text import tidy
from bank.units.typed_units import unit_readings

PIECES = [*UNITS, *"*/^-.()[]1290 ²⁻·", "per", "sq", "^.5", "^9"]
TEXT = st.text(max_size=20) | st.lists(st.sampled_from(PIECES), max_size=8).map("".join)


@pytest.mark.parametrize(
    ("numeral", "with_point", "with_comma"),
    [
        ("80,4", ["80.4"], ["80.4"]),
        ("0,823", ["0.823"], ["0.823"]),
        ("3,581", ["3581", "3.581"], ["3.581"]),
        ("3.581", ["3.581"], ["3581", "3.581"]),
        ("1234,567", ["1234.567"], ["1234.567"]),
        ("1.234.567", ["1234567"], ["1234567"]),
        ("1,2,3", [], []),
        ("1,23.4", [], []),
    ],
)
def test_separators(numeral, with_point, with_comma):
    assert numeral_readings(numeral, ".") == with_point
    assert numeral_readings(numeral, ",") == with_comma


@pytest.mark.parametrize("symbol", UNITS)
def test_a_symbol_of_the_table_means_itself(symbol):
    unit = parse_unit(symbol)
    assert [found.terms for found in unit_readings(tidy(symbol), unit)] == [unit.terms]


@pytest.mark.parametrize(
    ("typed", "wanted", "si"),
    [
        ("75kw", "kW", 75e3),
        ("75", "kW", 75e3),
        ("3.58 kNm", "N*m", 3580),
        ("1,5 m", "mm", 1.5),
        ("1.500 m", "mm", 1.5),
        ("12 000 N", "kN", 12e3),
        ("−2 × 10³ N/mm2", "MPa", -2e9),
        ("60 RPM", "rpm", 2 * math.pi),
        ("60 1/min", "rpm", 2 * math.pi),
        ("20 1/s", "rad/s", 20),
        ("90°", "deg", math.pi / 2),
        ("90 F", "°C", 50),
        ("11.7e-6/K", "1/°C", 11.7e-6),
        ("“80 GPa”", "GPa", 80e9),
        ("2 MPa*m^0.5", "Pa*m^0.5", 2e6),
    ],
)
def test_a_given_as_an_instructor_types_it(typed, wanted, si):
    quantity = read_typed_quantity(typed, parse_unit(wanted))
    assert quantity.si == pytest.approx(si)
    assert parse_unit(quantity.unit.text).factor == pytest.approx(quantity.unit.factor)


@pytest.mark.parametrize(
    ("typed", "wanted", "reason"),
    [
        ("1,500 mm", "mm", "could be 1500 or 1.500"),
        ("5 mn", "kN", "could be MN or mN"),
        ("25 1/s", "rpm", "could be rad/s or rev/s"),
        ("80 GPaa", "GPa", "Did you mean 'GPa'"),
        ("80 or 90", "GPa", "not a known unit"),
        ("1e999", "GPa", "too large"),
        ("GPa", "GPa", "not a quantity"),
    ],
)
def test_a_doubtful_given_is_refused(typed, wanted, reason):
    with pytest.raises(UnitError, match=reason):
        read_typed_quantity(typed, parse_unit(wanted))


@settings(max_examples=500)
@given(TEXT, st.sampled_from(["mm", "N*m", "ksi", "1/K", "rpm", ""]))
def test_any_text_gives_a_unit_that_can_be_stored_or_our_own_error(text, wanted):
    units = list(unit_readings(tidy(text), parse_unit(wanted)))
    for read in (parse_quantity, lambda typed: read_typed_quantity(typed, parse_unit(wanted))):
        try:
            units.append(read(f"1 {text}").unit)
        except UnitError as error:
            assert error.message
    for unit in units:
        stored = parse_unit(unit.text)
        assert (stored.dimension, stored.factor) == (unit.dimension, pytest.approx(unit.factor))
