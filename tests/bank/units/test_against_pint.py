"""pint is the oracle for every size and dimension, and for what each spelt-out name means."""

import pint
import pytest

from bank.units import parse_unit
from bank.units.spellings import NAMES
from bank.units.table import UNITS

# Where pint spells a unit another way, or means something else by its symbol.
IN_PINT = {
    "lb": "lbf",
    "lbs": "lbf",
    "lbm": "pound",
    "mil": "thou",
    "Msi": "Mpsi",
    "psf": "lbf / ft**2",
    "Hz": "turn / s",
    "kHz": "1000 turn / s",
    "rev": "turn",
    **dict.fromkeys(("°C", "degC", "℃"), "delta_degC"),
    **dict.fromkeys(("°F", "degF", "℉"), "delta_degF"),
    **dict.fromkeys(("µε", "με", "uε", "microstrain"), "ppm"),
    "°": "degree",
    "%": "percent",
}
# Names that mean something else in pint, which has no eye to mechanics of materials.
NOT_AS_IN_PINT = {
    "pound",
    "kilopound",
    "klb",
    "mil",
    "celsius",
    "fahrenheit",
    "hertz",
    "cps",
    "pct",
    "centigrade",
}
BASES = ("[mass]", "[length]", "[time]", "[temperature]")


@pytest.fixture(scope="module")
def registry():
    return pint.UnitRegistry()


def assert_same(ours, theirs):
    theirs = theirs.to_base_units()
    assert ours.factor == pytest.approx(theirs.magnitude, rel=1e-12, abs=0)
    assert ours.dimension.powers == tuple(theirs.dimensionality.get(base, 0) for base in BASES)
    assert ours.angle == dict(theirs.unit_items()).get("radian", 0)


@pytest.mark.parametrize("symbol", UNITS)
def test_every_unit_of_the_table(registry, symbol):
    assert_same(parse_unit(symbol), 1 * registry(IN_PINT.get(symbol, symbol)))


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        ("kN*m", "kN * m"),
        ("N/mm^2", "N / mm**2"),
        ("lb*ft", "lbf * ft"),
        ("kip*in^2", "kip * inch**2"),
        ("um/m*°F", "um / m / delta_degF"),
        ("N*m/deg", "N * m / degree"),
    ],
)
def test_compound_units(registry, ours, theirs):
    assert_same(parse_unit(ours), registry(theirs))


def test_names_in_words(registry):
    known = [name for name in NAMES.keys() - NOT_AS_IN_PINT if registry.parse_unit_name(name)]
    assert len(known) > 50
    for name in known:
        assert_same(parse_unit(NAMES[name]), 1 * registry(name))
