"""Refusal of input that no real part could have."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Rows = np.bool_ | NDArray[np.bool_]


class ImpossibleInputError(ValueError):
    """An argument breaks a rule of geometry or physics.

    `rows` is True for each variant that breaks it. A single bool stands for all the variants.
    """

    def __init__(self, rule: str, rows: Rows = np.True_) -> None:
        super().__init__(rule)
        self.rows = rows


def require(holds: ArrayLike, rule: str) -> None:
    """Refuse, in the words of `rule`, every row where `holds` is false."""
    offending = np.logical_not(holds)
    if offending.any():
        raise ImpossibleInputError(rule, offending)


def require_positive(**arguments: ArrayLike) -> None:
    """Refuse each named argument that is zero, negative or not finite."""
    for name, value in arguments.items():
        require(np.greater(value, 0), f"{name} must be positive")
        require(np.isfinite(value), f"{name} must be finite")


def require_not_negative(**arguments: ArrayLike) -> None:
    """Refuse each named argument that is negative or not finite."""
    for name, value in arguments.items():
        require(np.greater_equal(value, 0), f"{name} must not be negative")
        require(np.isfinite(value), f"{name} must be finite")


def require_tube(d_o: ArrayLike, d_i: ArrayLike) -> None:
    """Refuse diameters that leave no wall. A bore of zero is a solid bar."""
    require_positive(d_o=d_o)
    require_not_negative(d_i=d_i)
    require(np.less(d_i, d_o), "d_i must be smaller than d_o")


def require_poisson(nu: ArrayLike) -> None:
    """Refuse a Poisson's ratio that no stable isotropic material has."""
    require(np.greater(nu, -1) & np.less_equal(nu, 0.5), "nu must be above -1 and at most 0.5")
