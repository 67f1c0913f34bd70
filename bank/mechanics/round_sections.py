"""Areas and polar moments of circles and rings."""

from math import pi

from bank.mechanics.checks import require, require_positive, require_tube
from bank.mechanics.values import Value


def circle_area(d: Value) -> Value:
    """Area of a circle of diameter `d`."""
    require_positive(d=d)
    return pi * d**2 / 4


def tube_area(d_o: Value, d_i: Value) -> Value:
    """Area of material in a tube of outer diameter `d_o` and inner diameter `d_i`."""
    require_tube(d_o, d_i)
    return pi * (d_o**2 - d_i**2) / 4


def polar_moment(d: Value) -> Value:
    """Polar second moment of area of a solid shaft of diameter `d`."""
    require_positive(d=d)
    return pi * d**4 / 32


def tube_polar_moment(d_o: Value, d_i: Value) -> Value:
    """Polar second moment of area of a tube of outer diameter `d_o` and inner diameter `d_i`."""
    require_tube(d_o, d_i)
    return pi * (d_o**4 - d_i**4) / 32


def polar_modulus(d: Value) -> Value:
    """Torque per unit of peak shear stress in a solid shaft of diameter `d`."""
    return polar_moment(d) / (d / 2)


def tube_polar_modulus(d_o: Value, d_i: Value) -> Value:
    """Torque per unit of peak shear stress in a tube of diameters `d_o` outside, `d_i` inside."""
    return tube_polar_moment(d_o, d_i) / (d_o / 2)


def thin_tube_polar_moment(r: Value, t: Value) -> Value:
    """Thin-wall estimate of the polar moment of a tube of mean radius `r` and wall `t`."""
    require_positive(r=r, t=t)
    require(t < 2 * r, "t must be smaller than 2 r")
    return 2 * pi * r**3 * t
