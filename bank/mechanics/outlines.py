"""Area and wall lengths of a cell whose walls are straight lines and circular arcs.

x, y: The corners, anticlockwise. Wall i runs from corner i to the next, and the last closes
    the outline. Walls must not cross.
sweep: The angle through which each wall turns: 0 if it is straight, pi for a half circle that
    bulges outwards, and negative for an arc that bulges inwards.
"""

from math import pi
from typing import NamedTuple

import numpy as np

from bank.mechanics.checks import require
from bank.mechanics.values import Array, Value, Values, as_value, pick, stack_lists

# Below this sweep, angle - sin(angle) is lost in round-off, and its leading term is exact enough.
_NEARLY_STRAIGHT = 1e-4


class _Outline(NamedTuple):
    lengths: Array
    area: Array


def outline_area(x: Values, y: Values, sweep: Values) -> Value:
    """Area inside an outline of straight and curved walls."""
    return as_value(_measure(x, y, sweep).area)


def outline_wall_length(i: Value, x: Values, y: Values, sweep: Values) -> Value:
    """Length of wall `i` of an outline of straight and curved walls."""
    return pick(_measure(x, y, sweep).lengths, i)


def _measure(x: Values, y: Values, sweep: Values) -> _Outline:
    x_start, y_start, angles = stack_lists(x=x, y=y, sweep=sweep)
    x_end, y_end = np.roll(x_start, -1, axis=-1), np.roll(y_start, -1, axis=-1)
    chords = np.hypot(x_end - x_start, y_end - y_start)
    require((chords > 0).all(axis=-1), "x and y must not repeat a corner straight after itself")
    require((np.abs(angles) < 2 * pi).all(axis=-1), "sweep must lie between -2 pi and 2 pi")

    lengths = chords / np.sinc(angles / (2 * pi))
    triangles = (x_start * y_end - x_end * y_start) / 2
    area = (triangles + lengths**2 * _segment_shape(angles)).sum(axis=-1)
    require(area > 0, "x and y must go anticlockwise round an area")
    return _Outline(lengths, area)


def _segment_shape(angles: Array) -> Array:
    """Area between an arc of unit length and its chord."""
    straight = np.abs(angles) < _NEARLY_STRAIGHT
    curved = np.where(straight, 1.0, angles)
    return np.where(straight, angles / 12, (curved - np.sin(curved)) / (2 * curved**2))
