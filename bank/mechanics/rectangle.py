"""Torsion of a solid rectangular bar, by Saint-Venant's series.

The sides are `b` and `h`, and either may be the longer. With `long` and `short` for them, the
peak stress is T / (alpha long short^2) and the torsion constant is beta long short^3.
"""

from math import pi

import numpy as np

from bank.mechanics.checks import require_positive
from bank.mechanics.values import Array, Value, as_value

# Both series are written so that their terms fall like exp(-n pi / 2) or faster, which takes them
# to round-off by n = 23.
_ODD = np.arange(1.0, 25.0, 2.0)
_SUM_OF_INVERSE_ODD_FIFTH_POWERS = 1.0045237627951396  # 31 zeta(5) / 32


def rectangle_alpha(b: Value, h: Value) -> Value:
    """Stress coefficient of a rectangle: 0.208 for a square, rising to 1/3."""
    decay = _decay(b, h)
    sech = 2 * decay / (1 + decay**2)
    return as_value(rectangle_beta(b, h) / (1 - 8 / pi**2 * (sech / _ODD**2).sum(axis=-1)))


def rectangle_beta(b: Value, h: Value) -> Value:
    """Twist coefficient of a rectangle: 0.141 for a square, rising to 1/3."""
    decay = _decay(b, h)
    one_less_tanh = 2 * decay**2 / (1 + decay**2)
    series = _SUM_OF_INVERSE_ODD_FIFTH_POWERS - (one_less_tanh / _ODD**5).sum(axis=-1)
    return as_value((1 - 192 / pi**5 * series / _aspect(b, h)) / 3)


def rectangle_torsion_constant(b: Value, h: Value) -> Value:
    """Torsion constant of a rectangle."""
    return as_value(rectangle_beta(b, h) * b * h * np.minimum(b, h) ** 2)


def rectangle_peak_stress(T: Value, b: Value, h: Value) -> Value:
    """Peak shear stress under torque `T`, which acts at the middle of the long sides."""
    return as_value(T / (rectangle_alpha(b, h) * b * h * np.minimum(b, h)))


def _aspect(b: Value, h: Value) -> Array:
    require_positive(b=b, h=h)
    return np.asarray(np.maximum(b, h) / np.minimum(b, h))


def _decay(b: Value, h: Value) -> Array:
    """exp(-n pi aspect / 2) for each odd n. The textbook's cosh would overflow for thin strips."""
    return np.asarray(np.exp(-_ODD * pi * _aspect(b, h)[..., None] / 2))
