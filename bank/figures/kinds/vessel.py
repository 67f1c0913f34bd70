"""A thin pressure vessel, cut along its axis."""

from itertools import chain

from bank.figures import drafting, lettering
from bank.figures.canvas import CENTRE, GREY, SOLID, WHITE, Canvas
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Arc, Outline, Point, moved, rectangle
from bank.figures.keys import Keys, Kind, length, load
from bank.figures.layout import Spot, led
from bank.figures.proportions import ratio, scaled
from bank.figures.spec import Spec
from bank.files.shapes import Word
from bank.files.yamltree import Node
from bank.units.dimension import STRESS

_ARROW = 11.0


def _draw(canvas: Canvas, spec: Spec) -> None:
    is_sphere = spec.word("shape") == "sphere"
    is_domed = is_sphere or spec.word("ends") == "hemispherical"
    radius = 44.0 if is_sphere else 32.0
    pressure = spec["pressure"]
    half = 0.0
    if not is_sphere:
        half = radius * ratio(spec["length"].value, spec["diameter"].value, 1.3, 3.2, 2.2)
        half = max(min(half, canvas.room / 3), lettering.width(pressure.label) / 2 + _ARROW + 8)
    stated = spec["thickness"].value, (spec["end_thickness"] or spec["thickness"]).value
    wall, cap = scaled(stated, 2.2, 4.2)

    for side, fill in ((1, GREY), (-1, WHITE)):
        canvas.body(_face(half, radius + side * wall / 2, side * cap / 2, radius * is_domed), fill)
    tip = half + radius * is_domed
    # The centre line breaks off to leave the middle for the pressure's label.
    for side in (-1, 1):
        canvas.line([(side * (tip + 9), 0), (side * (tip - 3), 0)], CENTRE)
        if is_domed and half:
            canvas.line([(side * half, -radius - 7), (side * half, radius + 4)], CENTRE)
    if pressure:
        for point, way in _pressed_points(half, radius, wall, cap, is_domed=is_domed):
            inner = moved(point, way, -_ARROW)
            drafting.arrow(
                canvas, *((inner, point) if pressure.sign > 0 else (point, inner)), SOLID
            )
        canvas.label(pressure.label, chain([Spot((0, 0))], led((0, 0), 40, radius + 14)))
    ends = (-half - 3, -radius), (-half - 3, radius)
    drafting.dimension(canvas, spec["diameter"].label, *ends, LEFT, -tip - 16)
    ends = (-half, radius + 2), (half, radius + 2)
    drafting.dimension(canvas, spec["length"].label, *ends, DOWN, radius + 14)
    on_end = (moved((half, 0), -45, radius), -45.0) if is_domed else ((half, -radius / 5), RIGHT)
    on_wall = on_end if is_sphere else ((0.0, -radius), UP)
    drafting.gauge(canvas, spec["thickness"].label, *on_wall, wall)
    drafting.gauge(canvas, spec["end_thickness"].label, *on_end, cap)


def _face(half: float, shell: float, cap: float, dome: float) -> Outline:
    """The outside or inside of the wall. `cap` is how far the ends lie off their centre line."""
    if not dome:
        return rectangle(-half - cap, -shell, half + cap, shell)
    right, left = (
        Arc(half, 0, dome + cap, dome + cap, -90, 90),
        Arc(-half, 0, dome + cap, dome + cap, 90, 270),
    )
    return [(half, -shell), right, (half, shell), (-half, shell), left, (-half, -shell)]


def _pressed_points(
    half: float, radius: float, wall: float, cap: float, *, is_domed: bool
) -> list[tuple[Point, float]]:
    """Points on the inner face, each with the outward direction."""
    points: list[tuple[Point, float]] = []
    for side, way in ((1, RIGHT), (-1, LEFT)):
        if half:
            for share in (-0.66, -0.22, 0.22, 0.66):
                points.append(((share * half, side * (radius - wall / 2)), way + 90))
        if is_domed:
            for turn in (way - 67.5, way - 22.5, way + 22.5, way + 67.5):
                points.append((moved((side * half, 0), turn, radius - cap / 2), turn))
        else:
            points += [((side * (half - cap / 2), s * radius), way) for s in (-0.45, 0.45)]
    return points


def _check(node: Node) -> None:
    for key in ("ends", "length", "end_thickness"):
        if key in node and node.text_of("shape") == "sphere":
            raise node[key].error(f"A sphere has no '{key}'. Remove the key, or the shape.")


VESSEL = Kind(
    Keys(
        {
            "shape": Word(("cylinder", "sphere"), "A cylinder by default."),
            "ends": Word(("flat", "hemispherical"), "A cylinder's ends, flat by default."),
            "diameter": length("The diameter, drawn to the wall's centre line."),
            "length": length("The length of the cylindrical part."),
            "thickness": length("The wall's thickness."),
            "end_thickness": length("The thickness of the ends, where it differs."),
            "pressure": load("The pressure inside.", STRESS),
        },
        "A thin pressure vessel, cut along its axis.",
    ),
    _draw,
    _check,
)
