"""Temperature change in one uniform rod."""

import numpy as np

from bank.mechanics.checks import require_not_negative, require_positive
from bank.mechanics.values import Value, as_value, net


def thermal_strain(alpha: Value, delta_T: Value) -> Value:
    """Free strain for the expansion coefficient `alpha` and temperature rise `delta_T`."""
    return alpha * delta_T


def thermal_expansion(alpha: Value, delta_T: Value, L: Value) -> Value:
    """Free growth of length `L` for the coefficient `alpha` and temperature rise `delta_T`."""
    require_positive(L=L)
    return thermal_strain(alpha, delta_T) * L


def restrained_stress(E: Value, alpha: Value, delta_T: Value) -> Value:
    """Stress in a rod fastened to rigid walls, after a temperature rise `delta_T`.

    `E` is Young's modulus and `alpha` the expansion coefficient.
    """
    require_positive(E=E)
    return -E * thermal_strain(alpha, delta_T)


def stress_after_gap(E: Value, delta: Value, gap: Value, L: Value) -> Value:
    """Stress in a rod whose free growth `delta` meets a rigid wall beyond `gap`.

    `E` is Young's modulus and `L` the length. While the gap is open the stress is zero.
    """
    require_positive(E=E, L=L)
    require_not_negative(gap=gap)
    return as_value(E * np.minimum(net(gap, -delta), 0.0) / L)
