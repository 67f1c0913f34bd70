"""Bars and blocks under normal stress: uniform, tapered and triaxial."""

from math import pi

from bank.mechanics.checks import require_poisson, require_positive
from bank.mechanics.values import Value, net


def axial_stress(P: Value, A: Value) -> Value:
    """Normal stress of the axial force `P` on the area `A`."""
    require_positive(A=A)
    return P / A


def axial_extension(P: Value, L: Value, A: Value, E: Value) -> Value:
    """Extension under force `P` of a bar of length `L`, area `A` and Young's modulus `E`."""
    return P / axial_stiffness(A, E, L)


def axial_stiffness(A: Value, E: Value, L: Value) -> Value:
    """Force per extension of a bar of area `A`, Young's modulus `E` and length `L`."""
    require_positive(A=A, E=E, L=L)
    return A * E / L


def lateral_strain(nu: Value, epsilon: Value) -> Value:
    """Strain across a bar of Poisson's ratio `nu` whose axial strain is `epsilon`."""
    require_poisson(nu)
    return -nu * epsilon


def tapered_extension(P: Value, L: Value, E: Value, d_1: Value, d_2: Value) -> Value:
    """Extension under force `P` of a round bar that tapers linearly from `d_1` to `d_2`.

    `L` is its length and `E` its Young's modulus.
    """
    require_positive(L=L, E=E, d_1=d_1, d_2=d_2)
    return 4 * P * L / (pi * E * d_1 * d_2)


def triaxial_strain(sigma_x: Value, sigma_y: Value, sigma_z: Value, E: Value, nu: Value) -> Value:
    """Strain along `sigma_x`, with `sigma_y` and `sigma_z` across it.

    `E` is Young's modulus and `nu` Poisson's ratio.
    """
    require_positive(E=E)
    require_poisson(nu)
    return net(sigma_x, -nu * sigma_y, -nu * sigma_z) / E


def volumetric_strain(sigma_x: Value, sigma_y: Value, sigma_z: Value, E: Value, nu: Value) -> Value:
    """Change of volume per volume under the normal stresses `sigma_x`, `sigma_y`, `sigma_z`.

    `E` is Young's modulus and `nu` Poisson's ratio.
    """
    require_positive(E=E)
    require_poisson(nu)
    return (1 - 2 * nu) * net(sigma_x, sigma_y, sigma_z) / E
