"""Thin closed cylinders and spheres, with the stress through the wall neglected.

p: Inner pressure less outer pressure.
d: Diameter.
t: Wall thickness.
E, nu: Young's modulus and Poisson's ratio.
"""

from math import pi

from bank.mechanics.checks import require, require_poisson, require_positive
from bank.mechanics.values import Value, net, pick, stack


def hoop_stress(p: Value, d: Value, t: Value) -> Value:
    """Stress round a cylinder."""
    require_positive(d=d, t=t)
    require(t < d, "t must be smaller than d")
    return p * d / (2 * t)


def longitudinal_stress(p: Value, d: Value, t: Value) -> Value:
    """Stress along a closed cylinder."""
    return hoop_stress(p, d, t) / 2


def sphere_stress(p: Value, d: Value, t: Value) -> Value:
    """Stress in every direction along a sphere's wall."""
    return hoop_stress(p, d, t) / 2


def cylinder_diameter_change(p: Value, d: Value, t: Value, E: Value, nu: Value) -> Value:
    """Growth in diameter of a closed cylinder."""
    return _reference_strain(p, d, t, E, nu) * (2 - nu) * d


def cylinder_length_change(p: Value, d: Value, t: Value, L: Value, E: Value, nu: Value) -> Value:
    """Growth in length of a closed cylinder of length `L`."""
    require_positive(L=L)
    return _reference_strain(p, d, t, E, nu) * (1 - 2 * nu) * L


def cylinder_volume_change(p: Value, d: Value, t: Value, L: Value, E: Value, nu: Value) -> Value:
    """Growth in the volume that a closed cylinder of length `L` holds."""
    require_positive(L=L)
    return _reference_strain(p, d, t, E, nu) * (5 - 4 * nu) * pi * d**2 * L / 4


def sphere_diameter_change(p: Value, d: Value, t: Value, E: Value, nu: Value) -> Value:
    """Growth in diameter of a sphere."""
    return _reference_strain(p, d, t, E, nu) * (1 - nu) * d


def sphere_volume_change(p: Value, d: Value, t: Value, E: Value, nu: Value) -> Value:
    """Growth in the volume that a sphere holds."""
    return sphere_diameter_change(p, d, t, E, nu) * pi * d**2 / 2


def matched_end_thickness_ratio(nu: Value) -> Value:
    """A cylinder's wall thickness over that of hemispherical ends with the same hoop strain."""
    require_poisson(nu)
    return (2 - nu) / (1 - nu)


def shell_stress(i: Value, p: Value, r: Value, curvature: Value, t: Value) -> Value:
    """Stress along the meridian (`i` = 1) or the hoop (2) of any closed shell of revolution.

    `r` is the distance from the wall to the axis, along the wall's normal. `curvature` is that of
    the meridian: 0 for a cylinder or a cone, and 1 / r for a sphere.
    """
    require_positive(r=r, t=t)
    require(t < 2 * r, "t must be smaller than 2 r")
    meridional = p * r / (2 * t)  # The cap beyond a parallel circle balances along the axis.
    hoop = r * net(p / t, -meridional * curvature)  # A patch of wall balances along its normal.
    return pick(stack([meridional, hoop]), i)


def _reference_strain(p: Value, d: Value, t: Value, E: Value, nu: Value) -> Value:
    """p d / (4 t E), of which every strain of a cylinder or a sphere is a multiple."""
    require_positive(E=E)
    require_poisson(nu)
    return sphere_stress(p, d, t) / E
