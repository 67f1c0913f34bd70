"""Relations among the constants of an isotropic material, any two of which fix the rest."""

import numpy as np

from bank.mechanics.checks import require, require_poisson, require_positive
from bank.mechanics.values import Value, net


def shear_modulus(E: Value, nu: Value) -> Value:
    """Shear modulus from Young's modulus `E` and Poisson's ratio `nu`."""
    require_positive(E=E)
    require_poisson(nu)
    return E / (2 * (1 + nu))


def bulk_modulus(E: Value, nu: Value) -> Value:
    """Bulk modulus from Young's modulus `E` and Poisson's ratio `nu`."""
    require_positive(E=E)
    require_compressible(nu)
    return E / (3 * (1 - 2 * nu))


def youngs_modulus(G: Value, nu: Value) -> Value:
    """Young's modulus from the shear modulus `G` and Poisson's ratio `nu`."""
    require_positive(G=G)
    require_poisson(nu)
    return 2 * G * (1 + nu)


def youngs_from_bulk_and_shear(K: Value, G: Value) -> Value:
    """Young's modulus from the bulk modulus `K` and the shear modulus `G`."""
    require_positive(K=K, G=G)
    return 9 * K * G / (3 * K + G)


def poisson_from_moduli(E: Value, G: Value) -> Value:
    """Poisson's ratio from Young's modulus `E` and the shear modulus `G`."""
    require_positive(E=E, G=G)
    require(E <= 3 * G, "E must be at most 3 G, or Poisson's ratio would exceed 0.5")
    return net(E / (2 * G), -1.0)


def poisson_from_strains(epsilon_lateral: Value, epsilon_axial: Value) -> Value:
    """Poisson's ratio from the signed strains `epsilon_lateral` and `epsilon_axial` of a bar."""
    require(np.abs(epsilon_axial) > 0, "epsilon_axial must not be zero")
    nu = -epsilon_lateral / epsilon_axial
    require(
        (nu > -1) & (nu <= 0.5),
        "-epsilon_lateral / epsilon_axial must be above -1 and at most 0.5",
    )
    return nu


def require_compressible(nu: Value) -> None:
    """Refuse `nu` unless the material's volume can change, so that strain decides stress."""
    require((nu > -1) & (nu < 0.5), "nu must be above -1 and below 0.5")
