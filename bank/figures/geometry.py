"""Plane geometry on the page. Lengths are in points, y runs down, and angles run clockwise."""

import math
from collections.abc import Sequence
from typing import NamedTuple

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, top, right, bottom

RIGHT, DOWN, LEFT, UP = 0.0, 90.0, 180.0, 270.0


class Arc(NamedTuple):
    """Part of an ellipse, from one angle in degrees to another."""

    x: float
    y: float
    rx: float
    ry: float
    start: float
    end: float

    def at(self, angle: float) -> Point:
        turn = math.radians(angle)
        return (self.x + self.rx * math.cos(turn), self.y + self.ry * math.sin(turn))

    def points(self) -> list[Point]:
        sweep = self.end - self.start
        count = math.ceil(abs(sweep) / (45 if max(self.rx, self.ry) < 15 else 22.5)) or 1
        return [self.at(self.start + sweep * step / count) for step in range(count + 1)]


Outline = Sequence[Point | Arc]


def circle(x: float, y: float, radius: float) -> Outline:
    return [Arc(x, y, radius, radius, 0, 360)]


def rectangle(left: float, top: float, right: float, bottom: float) -> list[Point]:
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def moved(point: Point, angle: float, distance: float) -> Point:
    turn = math.radians(angle)
    return (point[0] + distance * math.cos(turn), point[1] + distance * math.sin(turn))


def heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return (start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share)


def bounds(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return (min(xs), min(ys), max(xs), max(ys))


def overlap(first: Box, second: Box) -> bool:
    return (
        first[0] < second[2]
        and second[0] < first[2]
        and first[1] < second[3]
        and second[1] < first[3]
    )


def crosses(start: Point, end: Point, box: Box) -> bool:
    """Whether a straight line passes through a box."""
    (x0, y0), (x1, y1), (left, top, right, bottom) = start, end, box
    if (x0 <= left and x1 <= left) or (x0 >= right and x1 >= right):
        return False
    if (y0 <= top and y1 <= top) or (y0 >= bottom and y1 >= bottom):
        return False
    dx, dy = x1 - x0, y1 - y0
    off_line = abs(dy * (left + right - 2 * x0) - dx * (top + bottom - 2 * y0))
    return off_line <= abs(dy) * (right - left) + abs(dx) * (bottom - top)


def encloses(polygon: Sequence[Point], point: Point) -> bool:
    x, y = point
    inside = False
    x0, y0 = polygon[-1]
    for x1, y1 in polygon:
        if (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0):
            inside = not inside
        x0, y0 = x1, y1
    return inside
