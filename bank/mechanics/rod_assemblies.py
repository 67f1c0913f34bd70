"""Rods in series, in parallel and on a rigid lever, by the stiffness method.

Every solver describes its rods by the same lists, with one entry a rod:
    L: Length.
    A: Area of the section.
    E: Young's modulus.
    alpha: Coefficient of thermal expansion.
    delta_T: Temperature rise.

Rods in series are numbered from the first wall. Entry i of `P` is the load at the far end of
rod i, positive away from the first wall.
"""

from typing import NamedTuple

import numpy as np

from bank.mechanics.checks import require, require_not_negative
from bank.mechanics.stiffness import (
    Response,
    solve_free_chain,
    solve_held_chain,
    solve_one_joint,
)
from bank.mechanics.values import Array, Value, Values, pick, require_positive_entries, stack_lists


class _Rods(NamedTuple):
    area: Array
    stiffness: Array
    free_growth: Array

    def stress(self, i: Value, forces: Array) -> Value:
        return pick(forces / self.area, i)


def free_rod_movement(
    i: Value, P: Values, L: Values, A: Values, E: Values, alpha: Values, delta_T: Values
) -> Value:
    """Movement of the far end of rod `i`, for rods in series that are held at one wall only."""
    rods = _rods(L, A, E, alpha, delta_T)
    _, loads = stack_lists(L=L, P=P)
    return pick(solve_free_chain(rods.stiffness, rods.free_growth, loads).movements, i)


def series_rod_stress(
    i: Value,
    P: Values,
    L: Values,
    A: Values,
    E: Values,
    alpha: Values,
    delta_T: Values,
    wall_yield: Value,
) -> Value:
    """Stress in rod `i` of a series fastened to two walls that come closer by `wall_yield`."""
    rods = _rods(L, A, E, alpha, delta_T)
    _, loads = stack_lists(L=L, P=P)
    held = solve_held_chain(rods.stiffness, rods.free_growth, loads, -np.asarray(wall_yield))
    return rods.stress(i, held.forces)


def gap_rod_stress(
    i: Value, P: Values, L: Values, A: Values, E: Values, alpha: Values, delta_T: Values, gap: Value
) -> Value:
    """Stress in rod `i` of a series that ends `gap` short of a second wall, which can only push."""
    require_not_negative(gap=gap)
    rods = _rods(L, A, E, alpha, delta_T)
    _, loads = stack_lists(L=L, P=P)
    free = solve_free_chain(rods.stiffness, rods.free_growth, loads)
    held = solve_held_chain(rods.stiffness, rods.free_growth, loads, np.asarray(gap))
    closes = free.movements[..., -1] > gap
    return rods.stress(i, np.where(closes[..., None], held.forces, free.forces))


def parallel_rod_stress(
    i: Value, P: Value, L: Values, A: Values, E: Values, alpha: Values, delta_T: Values
) -> Value:
    """Stress in rod `i` of rods side by side, pulled by `P` through a block that cannot tilt."""
    rods = _rods(L, A, E, alpha, delta_T)
    return rods.stress(i, _solve_lever(P, [1.0] * len(L), rods).forces)


def parallel_rod_movement(
    P: Value, L: Values, A: Values, E: Values, alpha: Values, delta_T: Values
) -> Value:
    """Extension that rods side by side share, pulled by `P` through a block that cannot tilt."""
    rods = _rods(L, A, E, alpha, delta_T)
    return pick(_solve_lever(P, [1.0] * len(L), rods).movements, 1)


def lever_rod_stress(
    i: Value, M: Value, x: Values, L: Values, A: Values, E: Values, alpha: Values, delta_T: Values
) -> Value:
    """Stress in rod `i` of those that hold a rigid, pinned lever against the moment `M`.

    `x` is each rod's distance from the pin: positive if a turn in the sense of `M` stretches the
    rod, and negative if it shortens it.
    """
    rods = _rods(L, A, E, alpha, delta_T)
    stack_lists(L=L, x=x)
    return rods.stress(i, _solve_lever(M, x, rods).forces)


def lever_rotation(
    M: Value, x: Values, L: Values, A: Values, E: Values, alpha: Values, delta_T: Values
) -> Value:
    """Small rotation of a rigid, pinned lever under the moment `M`, held by rods at arms `x`."""
    rods = _rods(L, A, E, alpha, delta_T)
    stack_lists(L=L, x=x)
    return pick(_solve_lever(M, x, rods).movements, 1)


def _solve_lever(M: Value, x: Values, rods: _Rods) -> Response:
    (arms,) = stack_lists(x=x)
    require((np.abs(arms) > 0).any(axis=-1), "x must have an entry that is not zero")
    return solve_one_joint(rods.stiffness, rods.free_growth, arms, np.asarray(M))


def _rods(L: Values, A: Values, E: Values, alpha: Values, delta_T: Values) -> _Rods:
    length, area, modulus, expansion, rise = stack_lists(
        L=L, A=A, E=E, alpha=alpha, delta_T=delta_T
    )
    require_positive_entries(L=L, A=A, E=E)
    return _Rods(area, modulus * area / length, expansion * rise * length)
