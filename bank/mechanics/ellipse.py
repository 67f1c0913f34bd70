"""Torsion of a solid elliptical bar with semi-axes `a` and `b`, either of which may be longer."""

from math import pi

import numpy as np

from bank.mechanics.checks import require_positive
from bank.mechanics.values import Value, as_value


def ellipse_torsion_constant(a: Value, b: Value) -> Value:
    """Torsion constant of an ellipse."""
    require_positive(a=a, b=b)
    return pi * a**3 * b**3 / (a**2 + b**2)


def ellipse_peak_stress(T: Value, a: Value, b: Value) -> Value:
    """Peak shear stress under torque `T`, which acts at the ends of the minor axis."""
    require_positive(a=a, b=b)
    return as_value(2 * T / (pi * a * b * np.minimum(a, b)))
