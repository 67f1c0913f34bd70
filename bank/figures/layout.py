"""Find each label a place that is clear of lines, bodies and other labels."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from bank.figures import lettering
from bank.figures.geometry import Box, Point, crosses, encloses, moved, overlap
from bank.figures.lettering import Label

_CLEARANCE = 2.5  # from the point that a label stands beside


class Spot(NamedTuple):
    """A place for a label: beside a point, to the side that `across` and `down` give."""

    point: Point
    across: float = 0  # -1 to the left, 0 centred, 1 to the right
    down: float = 0
    leader: Point | None = None  # where a line from the label ends
    pointed: bool = False  # whether that line has an arrowhead

    def box(self, width: float, height: float) -> Box:
        x = self.point[0] + self.across * (width / 2 + _CLEARANCE)
        y = self.point[1] + self.down * (height / 2 + _CLEARANCE / 2)
        return (x - width / 2, y - height / 2, x + width / 2, y + height / 2)


def beside(point: Point, angle: float, distance: float = 0) -> Spot:
    dx, dy = moved((0, 0), angle, 1)
    across, down = (0 if abs(d) < 0.35 else math.copysign(1, d) for d in (dx, dy))
    return Spot((point[0] + distance * dx, point[1] + distance * dy), across, down)


def led(point: Point, angle: float, reach: float = 10, *, pointed: bool = False) -> Iterator[Spot]:
    """Spots at the end of a leader: first in the direction wanted, then ever further round."""
    for turns, reaches in (
        ((0,), (0, 12, 24)),
        ((35, -35, 60, -60), (4, 16, 30)),
        ((0, 20, -20, 45, -45, 90, -90, 135, -135, 180), (8, 22, 38, 54, 72, 95)),
    ):
        for extra in reaches:
            for turn in turns:
                end, across, down, *_ = beside(point, angle + turn, reach + extra)
                for shift in (across,) if across else (0, 0.75, -0.75):
                    yield Spot(end, shift, down, point, pointed)


def near(point: Point, angle: float, distance: float = 0) -> Iterator[Spot]:
    """Spots right beside a point, and failing those at the end of a leader."""
    for turn in (0, 45, -45, 90, -90):
        yield beside(point, angle + turn, distance)
    yield from led(point, angle, distance + 8)


class Layout:
    def __init__(self) -> None:
        self.strokes: list[tuple[Box, Sequence[Point]]] = []
        self.areas: list[tuple[Box, Sequence[Point], bool]] = []  # True if solid, False if a hole
        self.labels: list[Box] = []
        self.faults: list[str] = []

    def add_stroke(self, box: Box, points: Sequence[Point]) -> None:
        self.strokes.append((box, points))

    def add_area(self, box: Box, points: Sequence[Point], *, solid: bool) -> None:
        self.strokes.append((box, [*points, points[0]]))
        self.areas.append((box, points, solid))

    def extent(self) -> Box:
        boxes = [box for box, _ in self.strokes] + self.labels
        left, top, right, bottom = zip(*boxes, strict=True)
        return (min(left), min(top), max(right), max(bottom))

    def place(self, label: Label, spots: Iterable[Spot], *, on_body: bool) -> tuple[Spot, Box]:
        size = lettering.width(label), lettering.height(label)
        tried = []
        for spot in spots:
            tried.append(spot)
            if self._is_clear(spot, spot.box(*size), on_body):
                break
        else:
            spot = tried[0]
            self.faults.append(
                f"The label '{lettering.spelt(label)[:60]}' collides with the drawing. "
                "Shorten it, or switch a label off with 'label: false'."
            )
        box = spot.box(*size)
        self.labels.append(box)
        return spot, box

    def _is_clear(self, spot: Spot, box: Box, on_body: bool) -> bool:
        left, top, right, bottom = padded = (box[0] - 1, box[1] - 0.5, box[2] + 1, box[3] + 0.5)
        apart = (left - 3, top, right + 3, bottom)
        for other in self.labels:
            if overlap(apart, other) or (spot.leader and crosses(spot.leader, spot.point, other)):
                return False
        for (x0, y0, x1, y1), points in self.strokes:
            is_close = x0 < right and left < x1 and y0 < bottom and top < y1
            if is_close and any(crosses(start, end, padded) for start, end in pairwise(points)):
                return False
        if on_body and not spot.leader:
            return True
        x, y = (left + right) / 2, (top + bottom) / 2
        for (x0, y0, x1, y1), points, solid in reversed(self.areas):
            if x0 < x < x1 and y0 < y < y1 and encloses(points, (x, y)):
                return not solid
        return True
