"""Units, dimensions and quantities. Values are SI floats inside; units exist at the edges."""

from bank.units.dimension import DIMENSIONLESS, Dimension
from bank.units.quantity import Printed, Quantity, parse_quantity, round_to_figures
from bank.units.unit import NO_UNIT, Unit, describe, parse_unit, si_unit

__all__ = [
    "DIMENSIONLESS",
    "NO_UNIT",
    "Dimension",
    "Printed",
    "Quantity",
    "Unit",
    "describe",
    "parse_quantity",
    "parse_unit",
    "round_to_figures",
    "si_unit",
]
