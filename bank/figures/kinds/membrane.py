"""A membrane blown up over an opening, seen in section."""

import math
from itertools import chain

from bank.figures import drafting
from bank.figures.canvas import BOLD, DARK, GREY, HIDDEN, SOLID, Canvas
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Arc, Point, moved, rectangle
from bank.figures.keys import Keys, Kind, Measure, length, load
from bank.figures.layout import Spot, led, near
from bank.figures.lettering import Label
from bank.figures.spec import Size, Spec
from bank.files.shapes import Flag
from bank.units import DIMENSIONLESS
from bank.units.dimension import FORCE, LENGTH, STRESS

_SLOPE = 42.0  # degrees at the rim; a true membrane is far flatter
_RIM = 34.0


def _draw(canvas: Canvas, spec: Spec) -> None:
    half = min(80.0, canvas.room / 3.5)
    radius = half / math.sin(math.radians(_SLOPE))
    dome = Arc(0, radius * math.cos(math.radians(_SLOPE)), radius, radius, UP - _SLOPE, UP + _SLOPE)
    cut = 24.0 if spec.flag("hole") else 0.0  # degrees each side that a flat plate replaces
    edge, top = dome.at(UP + cut)
    for side in (-1, 1):
        canvas.body(rectangle(side * half, 0, side * (half + _RIM), 5), GREY)
        canvas.line([dome._replace(start=UP + side * cut, end=UP + side * _SLOPE)], BOLD)
    if cut:
        canvas.body(rectangle(-edge, top - 2, edge, top), DARK)
    canvas.line([(-half, 0), (half, 0)], HIDDEN)

    if pressure := spec["pressure"]:
        for turn in (-20, -10, 0, 10, 20) if cut else (-24, -12, 0, 12, 24):
            x, y = dome.at(UP + turn)
            drafting.arrow(canvas, (x, max(y, top) + 13), (x, max(y, top) + 1), SOLID)
        canvas.label(pressure.label, near((0, 0), DOWN, 2))
    if tension := spec["tension"]:
        for side, label in ((1, tension.label), (-1, ())):
            way = UP + side * (90 + _SLOPE)
            start = moved((side * half, 0), way, 9)
            drafting.force(canvas, Size(1, label, True), start, way, 20)
    if label := spec["slope"].label:
        _slope(canvas, label, (-half, 0))
    ends = (edge + 3, top), (half + _RIM - 6, 0)
    drafting.dimension(canvas, spec["height"].label, *ends, RIGHT, half + _RIM - 6)
    drafting.dimension(canvas, spec["width"].label, (-half, 5), (half, 5), DOWN, 26)
    canvas.label(spec["volume"].label, led((half / 2, top / 4), UP + 20, 34))


def _slope(canvas: Canvas, label: Label, rim: Point) -> None:
    canvas.line([rim, moved(rim, -_SLOPE, 50)])
    arc = Arc(*rim, 20, 20, 0, -_SLOPE)
    canvas.line([arc])
    mark = arc.at(-_SLOPE / 2)
    canvas.label(label, chain([Spot(mark, 1)], led(mark, LEFT + 55, 24)))


MEMBRANE = Kind(
    Keys(
        {
            "width": length("The width of the opening."),
            "height": length("The membrane's greatest height."),
            "pressure": load("The pressure beneath it.", STRESS),
            "tension": load("Its tension, as a force per length.", FORCE / LENGTH),
            "slope": Measure(DIMENSIONLESS, "Its slope at the rim."),
            "volume": Measure(LENGTH**3, "The volume beneath it."),
            "hole": Flag("Whether a flat plate covers a hole in the section."),
        },
        "A membrane over an opening, seen in section. The same for all values.",
    ),
    _draw,
)
