"""Torsion of one uniform shaft: stress, twist, power and sizing."""

from math import pi

import numpy as np

from bank.mechanics.checks import require, require_not_negative, require_positive
from bank.mechanics.round_sections import polar_modulus, tube_polar_modulus
from bank.mechanics.values import Value, as_value


def torque_from_power(P: Value, omega: Value) -> Value:
    """Torque that delivers power `P` at angular speed `omega`."""
    require(np.abs(omega) > 0, "omega must not be zero")
    return P / omega


def power_from_torque(T: Value, omega: Value) -> Value:
    """Power that torque `T` delivers at angular speed `omega`."""
    return T * omega


def torsion_stress(T: Value, r: Value, J: Value) -> Value:
    """Shear stress at radius `r` in a round shaft of polar moment `J` under torque `T`."""
    require_not_negative(r=r)
    require_positive(J=J)
    return T * r / J


def shaft_stress(T: Value, d: Value) -> Value:
    """Shear stress at the surface of a solid shaft of diameter `d` under torque `T`."""
    return T / polar_modulus(d)


def tube_stress(T: Value, d_o: Value, d_i: Value) -> Value:
    """Peak shear stress in a tube of diameters `d_o` outside, `d_i` inside, under torque `T`."""
    return T / tube_polar_modulus(d_o, d_i)


def twist_rate(T: Value, G: Value, J: Value) -> Value:
    """Twist per length under torque `T`, for shear modulus `G` and torsion constant `J`."""
    require_positive(G=G, J=J)
    return T / (G * J)


def twist_angle(T: Value, L: Value, G: Value, J: Value) -> Value:
    """Twist over length `L` under torque `T`, for shear modulus `G` and torsion constant `J`."""
    require_positive(L=L)
    return twist_rate(T, G, J) * L


def torsional_stiffness(G: Value, J: Value, L: Value) -> Value:
    """Torque per radian of a shaft of shear modulus `G`, torsion constant `J` and length `L`."""
    require_positive(G=G, J=J, L=L)
    return G * J / L


def torque_for_stress(tau: Value, d: Value) -> Value:
    """Torque that brings a solid shaft of diameter `d` to the shear stress `tau`."""
    return tau * polar_modulus(d)


def torque_for_twist(theta: Value, L: Value, G: Value, J: Value) -> Value:
    """Torque that twists length `L` by `theta`, for shear modulus `G` and torsion constant `J`."""
    return theta * torsional_stiffness(G, J, L)


def diameter_for_stress(T: Value, tau: Value) -> Value:
    """Least solid diameter that carries torque `T` within the shear stress `tau`."""
    require_positive(tau=tau)
    return as_value(np.cbrt(16 * np.abs(T) / (pi * tau)))


def diameter_for_twist(T: Value, L: Value, G: Value, theta: Value) -> Value:
    """Least solid diameter that torque `T` twists within `theta` over `L`, for modulus `G`."""
    require_positive(L=L, G=G, theta=theta)
    return as_value((32 * np.abs(T) * L / (pi * G * theta)) ** (1 / 4))


def equal_strength_diameter(d: Value, k: Value) -> Value:
    """Outer diameter of a tube of bore ratio `k` as strong as a solid shaft of diameter `d`."""
    require_positive(d=d)
    _require_bore_ratio(k)
    return as_value(d / np.cbrt(1 - k**4))


def equal_stiffness_bore(d: Value, G_ratio: Value) -> Value:
    """Bore of a tube as stiff as a solid shaft of the same outer diameter `d`.

    `G_ratio` is the tube's shear modulus over the solid shaft's.
    """
    require_positive(d=d)
    require(G_ratio >= 1, "G_ratio must be at least 1")
    return as_value(d * (1 - 1 / G_ratio) ** (1 / 4))


def equal_weight_strength_ratio(k: Value) -> Value:
    """Torque capacity of a tube of bore ratio `k` over that of a solid shaft of equal weight."""
    _require_bore_ratio(k)
    return as_value((1 + k**2) / np.sqrt(1 - k**2))


def _require_bore_ratio(k: Value) -> None:
    require_not_negative(k=k)
    require(k < 1, "k must be smaller than 1")
