"""Bredt's formulas for a closed thin-walled tube of one cell.

A: Area inside the wall's centre line.
a: Sum of length over thickness round the wall.
"""

from bank.mechanics.checks import require_positive
from bank.mechanics.values import Value


def bredt_flow(T: Value, A: Value) -> Value:
    """Shear flow under torque `T`."""
    require_positive(A=A)
    return T / (2 * A)


def wall_stress(q: Value, t: Value) -> Value:
    """Shear stress in a wall that is `t` thick and carries the shear flow `q`."""
    require_positive(t=t)
    return q / t


def bredt_stress(T: Value, A: Value, t: Value) -> Value:
    """Shear stress under torque `T` where the wall is `t` thick."""
    return wall_stress(bredt_flow(T, A), t)


def bredt_torque(tau: Value, A: Value, t: Value) -> Value:
    """Torque that causes the shear stress `tau` where the wall is `t` thick."""
    require_positive(A=A, t=t)
    return 2 * A * t * tau


def bredt_torsion_constant(A: Value, a: Value) -> Value:
    """Torsion constant of the tube."""
    require_positive(A=A, a=a)
    return 4 * A**2 / a


def bredt_twist_rate(T: Value, A: Value, a: Value, G: Value) -> Value:
    """Twist per length under torque `T`, for the shear modulus `G`."""
    require_positive(G=G)
    return T / (G * bredt_torsion_constant(A, a))
