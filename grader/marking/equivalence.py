"""Compare formulas by their values at fixed points, which a page can carry as plain numbers."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

import numpy as np

from bank.formulas.evaluate import Array, evaluate
from bank.formulas.tree import Expr, Number, Operation, map_operands, walk
from bank.template.givens import Variable
from bank.units import Unit, parse_unit
from bank.units.typed_units import is_customary
from generator.variants.seeds import fractions, hashed

POINTS = 32
EXACT = 1e-8
ROUNDED = 0.01  # for a formula with a decimal in it, such as 0.0491a for πa/64

# Where a key holds a given's number, an answer may use any of these: force, length, temperature.
METRIC_SYSTEMS = (("N", "m", "K"), ("N", "mm", "K"), ("kN", "m", "K"))
CUSTOMARY_SYSTEMS = (("lb", "in", "°F"), ("kip", "in", "°F"), ("lb", "ft", "°F"))


@lru_cache(maxsize=1024)
def sample_points(variables: tuple[Variable, ...]) -> dict[str, Array]:
    """The SI values of each variable at which formulas are compared. They never change."""
    return {
        v.name: v.low + fractions(hashed(0, v.name, np.arange(POINTS))) * (v.high - v.low)
        for v in variables
    }


def values_at(formula: Expr, points: Mapping[str, Array]) -> Array:
    return np.broadcast_to(evaluate(formula, points), POINTS)


def forms_of(formula: Expr) -> list[Expr]:
    """A key as it stands and, if it holds quantities, with them in each usual set of units."""
    units = [node.unit for node in walk(formula) if isinstance(node, Number) and node.unit.terms]
    systems = CUSTOMARY_SYSTEMS if any(map(is_customary, units)) else METRIC_SYSTEMS
    return [formula, *(_in_system(formula, system) for system in systems if units)]


def _in_system(expr: Expr, system: Sequence[str]) -> Expr:
    if isinstance(expr, Number):
        return Number(expr.value * expr.unit.factor / _size(expr.unit, system))
    return map_operands(expr, lambda operand: _in_system(operand, system))


def _size(unit: Unit, system: Sequence[str]) -> float:
    force, length, degree = (parse_unit(name).factor for name in system)
    mass, metres, _, kelvins = map(float, unit.dimension.powers)
    return float(force**mass * length ** (metres - mass) * degree**kelvins)


def has_rounded_number(expr: Expr) -> bool:
    """Whether it holds a decimal or a measured quantity. A power such as ^0.5 is exact."""
    if isinstance(expr, Number):
        return bool(expr.unit.terms) or expr.value % 1 != 0
    if isinstance(expr, Operation) and expr.operator == "^":
        base, exponent = expr.operands
        halves = isinstance(exponent, Number) and exponent.value % 0.25 == 0
        return has_rounded_number(base) or (not halves and has_rounded_number(exponent))
    return any(map(has_rounded_number, getattr(expr, "operands", ())))


def agree(answer: Array, key: Array, share: float) -> bool:
    """Equal wherever the key has a value. Where terms cancel, its usual size sets the margin."""
    known = np.isfinite(key)
    if not known.any():
        return False
    sizes = np.abs(key[known])
    usual = np.sort(sizes)[len(sizes) // 2]
    with np.errstate(all="ignore"):
        return bool((np.abs(answer[known] - key[known]) <= share * np.maximum(sizes, usual)).all())


def constant_ratio(answer: Array, key: Array) -> float | None:
    """The factor by which the answer is the key, if there is one."""
    usable = np.isfinite(key) & (key != 0)
    with np.errstate(all="ignore"):
        ratios = answer[usable] / key[usable]
        steady = len(ratios) and ratios[0] and (np.abs(ratios / ratios[0] - 1) < 1e-6).all()
    return float(ratios[0]) if steady else None
