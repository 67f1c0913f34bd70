"""Torsion of a closed thin-walled section with any number of cells.

Cells are numbered from 1, and 0 is the outside. `A` lists the area inside each cell's centre
line. The other lists have one entry a wall:
    s: Length of the centre line, straight or curved.
    t: Thickness.
    G: Shear modulus.
    left, right: The cell on each side of the wall.

Each cell's flow circulates with the torque. A wall carries the flow of its left cell less that
of its right cell.
"""

from typing import NamedTuple

import numpy as np

from bank.mechanics.checks import require
from bank.mechanics.values import (
    Array,
    Value,
    Values,
    as_value,
    drop_round_off,
    pick,
    require_positive_entries,
    solve_each,
    stack,
    stack_lists,
)


class _UnitTorque(NamedTuple):
    """What a torque of 1 N m does to the section."""

    cell_flows: Array
    wall_flows: Array
    twist_rate: Array


def cell_flow(
    i: Value, T: Value, A: Values, s: Values, t: Values, G: Values, left: Values, right: Values
) -> Value:
    """Shear flow round cell `i` under torque `T`."""
    return T * pick(_solve(A, s, t, G, left, right).cell_flows, i)


def cell_wall_stress(
    i: Value, T: Value, A: Values, s: Values, t: Values, G: Values, left: Values, right: Values
) -> Value:
    """Shear stress in wall `i` under torque `T`, positive along the flow of its left cell."""
    return T * pick(_solve(A, s, t, G, left, right).wall_flows / stack(t), i)


def cell_peak_stress(
    T: Value, A: Values, s: Values, t: Values, G: Values, left: Values, right: Values
) -> Value:
    """Size of the largest shear stress in any wall under torque `T`."""
    stresses = _solve(A, s, t, G, left, right).wall_flows / stack(t)
    return as_value(np.abs(T) * np.abs(stresses).max(axis=-1))


def cell_twist_rate(
    T: Value, A: Values, s: Values, t: Values, G: Values, left: Values, right: Values
) -> Value:
    """Twist per length of a section of cells under torque `T`."""
    return as_value(T * _solve(A, s, t, G, left, right).twist_rate)


def cell_torsion_constant(A: Values, s: Values, t: Values, left: Values, right: Values) -> Value:
    """Torsion constant of a section of cells that is all of one material."""
    return 1 / cell_twist_rate(1.0, A, s, t, [1.0] * len(s), left, right)


def _solve(A: Values, s: Values, t: Values, G: Values, left: Values, right: Values) -> _UnitTorque:
    (areas,) = stack_lists(A=A)
    length, thickness, modulus, lefts, rights = stack_lists(s=s, t=t, G=G, left=left, right=right)
    require_positive_entries(A=A, s=s, t=t, G=G)
    sides = _sides(lefts, rights, len(A))

    # Round each cell, the integral of q ds / (G t) is 2 A times the twist rate that all share.
    flexibility = np.einsum("...wi,...w,...wj->...ij", sides, length / (modulus * thickness), sides)
    flows_at_unit_twist = solve_each(flexibility, 2 * areas)
    rigidity = (2 * areas * flows_at_unit_twist).sum(axis=-1, keepdims=True)

    cell_flows = flows_at_unit_twist / rigidity
    wall_flows = np.einsum("...wi,...i->...w", sides, cell_flows)
    scale = cell_flows.max(axis=-1, keepdims=True)
    return _UnitTorque(cell_flows, drop_round_off(wall_flows, scale), 1 / rigidity[..., 0])


def _sides(left: Array, right: Array, cell_count: int) -> Array:
    """For each wall (rows) and cell (columns): 1 on the left, -1 on the right, else 0."""
    for name, numbers in (("left", left), ("right", right)):
        require(
            np.isin(numbers, np.arange(cell_count + 1)).all(axis=-1),
            f"{name} must hold whole numbers from 0 (outside) to {cell_count} (the last cell)",
        )
    require((left != right).all(axis=-1), "left and right must differ for every wall")

    cells = np.arange(1, cell_count + 1)
    sides: Array = (left[..., None] == cells).astype(np.float64) - (right[..., None] == cells)
    # This determinant counts the spanning trees that link the cells to the outside (Kirchhoff).
    linked = np.linalg.det(np.swapaxes(sides, -1, -2) @ sides) > 0.5
    require(linked, "left and right must give every cell walls, and a way through them to 0")
    return sides
