"""Torsion of thin open sections, taken as strips that twist alike."""

from math import pi

from bank.mechanics.checks import require, require_positive
from bank.mechanics.values import Value, Values, as_value, require_positive_entries, stack_lists


def strip_torsion_constant(b: Value, t: Value) -> Value:
    """Torsion constant of a thin strip of width `b` and thickness `t`."""
    require_positive(b=b, t=t)
    require(t <= b, "t must not exceed b")
    return b * t**3 / 3


def strip_stress(T: Value, b: Value, t: Value) -> Value:
    """Peak shear stress under torque `T` in a thin strip of width `b` and thickness `t`."""
    return open_section_stress(T, t, strip_torsion_constant(b, t))


def open_section_constant(b: Values, t: Values) -> Value:
    """Torsion constant of an open section whose strips have widths `b` and thicknesses `t`."""
    width, thickness = stack_lists(b=b, t=t)
    require_positive_entries(b=b, t=t)
    require((thickness <= width).all(axis=-1), "no entry of t may exceed its entry of b")
    return as_value((width * thickness**3).sum(axis=-1) / 3)


def open_section_stress(T: Value, t: Value, J: Value) -> Value:
    """Shear stress on the faces of a strip `t` thick, in an open section under torque `T`.

    `J` is the torsion constant of the whole section.
    """
    require_positive(t=t, J=J)
    return T * t / J


def i_section_constant(b: Value, t_flange: Value, h_web: Value, t_web: Value) -> Value:
    """Torsion constant of an I or a channel.

    Each flange is `b` by `t_flange`, and the web is `h_web` by `t_web` between the flanges.
    """
    require_positive(b=b, t_flange=t_flange, h_web=h_web, t_web=t_web)
    require(t_flange <= b, "t_flange must not exceed b")
    require(t_web <= h_web, "t_web must not exceed h_web")
    return (2 * b * t_flange**3 + h_web * t_web**3) / 3


def slit_tube_constant(r: Value, t: Value) -> Value:
    """Torsion constant of a thin tube of mean radius `r` and wall `t`, slit along its length."""
    require_positive(r=r, t=t)
    require(t < 2 * r, "t must be smaller than 2 r")
    return 2 * pi * r * t**3 / 3
