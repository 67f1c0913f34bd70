"""A helical spring under an axial load."""

from bank.figures import drafting
from bank.figures.canvas import CENTRE, DARK, GREY, LIGHT, THIN, Canvas
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Arc, Point, heading, rectangle
from bank.figures.keys import Keys, Kind, Measure, length, load
from bank.figures.layout import near
from bank.figures.proportions import clamp, ratio
from bank.figures.spec import Spec
from bank.units import DIMENSIONLESS
from bank.units.dimension import LENGTH

_RADIUS = 26.0
_FEWEST_COILS, _MOST_COILS = 3, 8


def _draw(canvas: Canvas, spec: Spec) -> None:
    coils = round(clamp(spec["coils"].value or 7, _FEWEST_COILS, _MOST_COILS))
    wire = _RADIUS * ratio(spec["wire"].value, spec["diameter"].value, 0.07, 0.13, 0.1)  # a radius
    pitch = 2 * wire + 10
    end = wire + pitch * coils
    tops = [(wire + pitch * (coil + 0.5), -_RADIUS) for coil in range(coils)]
    for shift, fill in ((-pitch / 2, DARK), (pitch / 2, LIGHT)):
        for top in tops:
            _strand(canvas, top, (top[0] + shift, _RADIUS), wire, fill)
    face = end + wire + 4
    canvas.body(rectangle(end + wire, -_RADIUS - 7, face, _RADIUS + 7), GREY)
    drafting.wall(canvas, (0, 0), LEFT, 2 * _RADIUS + 20)
    canvas.line([(-10, 0), (face + 6, 0)], CENTRE)
    drafting.force(canvas, spec["load"], (face, 0), RIGHT, 30)
    ends = (-5.0, -_RADIUS), (-5.0, _RADIUS)
    drafting.dimension(canvas, spec["diameter"].label, *ends, LEFT, -20)
    for y in (-_RADIUS, _RADIUS):
        canvas.line([(0, y), (end, y)], CENTRE)
    x, y = tops[coils // 2]
    ends = (x - wire, y), (x + wire, y)
    drafting.dimension(canvas, spec["wire"].label, *ends, UP, y - wire - 11)
    canvas.label(spec["coils"].label, near((end / 2, _RADIUS + wire), DOWN, 3))
    if stretch := spec["deflection"]:
        y = _RADIUS + 16
        canvas.line([(face, _RADIUS + 9), (face, y + 4)])
        tip = (face + 14 * stretch.sign, y)
        drafting.arrow(canvas, (face, y), tip, THIN)
        canvas.label(stretch.label, near((max(face, tip[0]), y), RIGHT))


def _strand(canvas: Canvas, top: Point, bottom: Point, wire: float, fill: str) -> None:
    """Half a coil: a bar with round ends."""
    way = heading(top, bottom)
    caps = Arc(*top, wire, wire, way + 90, way + 270), Arc(*bottom, wire, wire, way - 90, way + 90)
    canvas.body(caps, fill)


SPRING = Kind(
    Keys(
        {
            "diameter": length("The mean diameter of the coils."),
            "wire": length("The diameter of the wire."),
            "coils": Measure(DIMENSIONLESS, "The number of coils. From 3 to 8 are drawn."),
            "load": load("The axial force, positive if it pulls."),
            "deflection": load("How far the end moves.", LENGTH),
        },
        "A helical spring under an axial load.",
    ),
    _draw,
)
