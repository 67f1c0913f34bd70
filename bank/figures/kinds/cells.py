"""Thin-walled closed sections: a box, and a row of cells."""

import math
from dataclasses import dataclass
from itertools import accumulate, chain

from bank.figures import drafting, lettering
from bank.figures.canvas import GREY, SOLID, THIN, WHITE, Canvas
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Arc, Point, circle, moved
from bank.figures.keys import AREA, Keys, Kind, Text, check_between, length, load
from bank.figures.kinds.sections import add_torque_and_axes, half_sizes, section_keys
from bank.figures.layout import Spot, led, near
from bank.figures.lettering import Label
from bank.figures.proportions import ratio, scaled, shared
from bank.figures.spec import Size, Spec
from bank.files.shapes import Flag, ListOf, Word, one_or_list
from bank.files.yamltree import Node
from bank.units.dimension import FORCE, LENGTH

_HALF_HEIGHT = 38.0
_WALLS = ("top", "bottom", "left", "right")
_THINNEST, _THICKEST = 2.2, 5.0


@dataclass
class _Cell:
    """A cell on the page, by the centre lines of its walls."""

    shape: str
    left: float
    right: float
    half: float  # of its height
    walls: dict[str, float]  # their thicknesses
    outer: tuple[str, ...]  # the walls that are not webs

    @property
    def nose(self) -> int:
        """The way that a round or pointed cell faces."""
        return -1 if "left" in self.outer else 1

    @property
    def base(self) -> float:
        return self.right if self.nose < 0 else self.left

    @property
    def centre(self) -> Point:
        share = {"round": 0.45, "triangle": 0.33}.get(self.shape, 0.5)
        return (self.base + self.nose * share * (self.right - self.left), 0)

    def face(self, side: int) -> tuple[list[Point | Arc], list[Point | Arc]]:
        """The outer (1) or inner (-1) face, clockwise, in an upper and a lower piece."""
        grown = {
            wall: side * thickness / 2 * (side < 0 or wall in self.outer)
            for wall, thickness in self.walls.items()
        }
        if self.shape == "rectangle":
            left, right = self.left - grown["left"], self.right + grown["right"]
            top, bottom = -self.half - grown["top"], self.half + grown["bottom"]
            return [(left, top), (right, top)], [(right, bottom), (left, bottom)]
        inset = -grown["right" if self.nose < 0 else "left"]
        if self.shape == "round":
            radius = self.half + grown["top"]
            sweep, middle = math.degrees(math.acos(inset / radius)), 180 * (self.nose < 0)
            return [Arc(self.base, 0, radius, radius, middle - sweep, middle + sweep)], []
        slope = math.atan2(self.half, self.right - self.left)
        reach = self.right - self.left + grown["top"] / math.sin(slope)
        x, y = self.base + self.nose * inset, self.nose * (reach - inset) * math.tan(slope)
        return [(x, -y), (self.base + self.nose * reach, 0), (x, y)], []

    def wall_at(self, wall: str, share: float = 0.5) -> tuple[Point, float]:
        """A point on a wall's centre line, and the outward direction there."""
        x = self.left + share * (self.right - self.left)
        if self.shape == "round":
            angle = UP + 40 * self.nose
            return moved((self.base, 0), angle, self.half), angle
        if self.shape == "triangle":
            slope = math.degrees(math.atan2(self.half, self.right - self.left))
            return (x, -self.half / 2), UP + slope * self.nose
        return {
            "top": ((x, -self.half), UP),
            "bottom": ((x, self.half), DOWN),
            "left": ((self.left, -0.6 * self.half), LEFT),
            "right": ((self.right, -0.85 * self.half), RIGHT),
        }[wall]


def _draw_walls(canvas: Canvas, cells: list[_Cell]) -> None:
    faces = [cell.face(1) for cell in cells]
    upper = [piece for top, _ in faces for piece in top]
    canvas.body(upper + [piece for _, bottom in reversed(faces) for piece in bottom], GREY)
    for cell in cells:
        canvas.body([*chain(*cell.face(-1))], WHITE)


def _gauge(canvas: Canvas, cell: _Cell, wall: str, label: Label) -> None:
    drafting.gauge(canvas, label, *cell.wall_at(wall), cell.walls[wall])


def _height(canvas: Canvas, label: Label, first: _Cell, clear: float) -> None:
    x = first.left - 2 if first.shape == "rectangle" else first.right - 4
    drafting.dimension(canvas, label, (x, -first.half), (x, first.half), LEFT, first.left - clear)


def _flow(canvas: Canvas, flow: Size, centre: Point, radius: float) -> None:
    if flow:
        drafting.turning(
            canvas, Arc(*centre, radius, radius, UP - 50 * flow.sign, UP - 320 * flow.sign), SOLID
        )
        canvas.label(flow.label, near(moved(centre, DOWN, radius), DOWN, 1))


def _box(canvas: Canvas, spec: Spec) -> None:
    half_width, half = half_sizes(canvas, spec["width"].value, spec["height"].value, 1.6, 0.4)
    drawn = scaled([(spec[w] or spec["thickness"]).value for w in _WALLS], _THINNEST, _THICKEST)
    walls = dict(zip(_WALLS, drawn, strict=True))
    cell = _Cell("rectangle", -half_width, half_width, half, walls, _WALLS)
    _draw_walls(canvas, [cell])
    usual = next((wall for wall in _WALLS if wall not in spec), "")
    labels = {wall: spec.labels("thickness" if wall == usual else wall) for wall in _WALLS}
    _height(canvas, spec["height"].label, cell, 14 + _gauge_room(labels["left"]))
    ends = (-half_width, half + 2), (half_width, half + 2)
    level = half + (32 if labels["bottom"] else 14)
    drafting.dimension(canvas, spec["width"].label, *ends, DOWN, level)
    for wall, label in labels.items():
        _gauge(canvas, cell, wall, label)
    _flow(canvas, spec["flow"], (0, 0), 11)
    add_torque_and_axes(canvas, spec, half_width + 2, half)


def _gauge_room(label: Label) -> float:
    return lettering.width(label) + 8 if label else 0


def _lay_out(canvas: Canvas, spec: Spec, webs: list[Size]) -> list[_Cell]:
    specs = spec.each("cells")
    shapes = [cell.word("shape", "rectangle") for cell in specs]
    height = spec["height"].value
    half = _HALF_HEIGHT
    wanted, least = [], []
    for cell, shape in zip(specs, shapes, strict=True):
        aspect = 0.5 if shape == "round" else ratio(cell["width"].value, height, 0.5, 2.4, 1.1)
        wanted.append(2 * half * aspect)
        least.append(max(46, lettering.width(cell.labels("width", "bottom", "area", "flow")) + 10))
    total = min(sum(wanted), max(canvas.room - 170, 150))
    # Widen all cells alike before any one of them, so that the wider stays the wider.
    stretch = max(
        1, *(low / w for low, w, s in zip(least, wanted, shapes, strict=True) if s != "round"), 1
    )
    widths = shared(wanted, least, min(total * stretch, max(canvas.room - 170, 150)))
    widths = [half if s == "round" else w for w, s in zip(widths, shapes, strict=True)]
    xs = list(accumulate(widths, initial=-sum(widths) / 2))

    sizes = []
    for i, cell in enumerate(specs):
        usual = cell["thickness"] or spec["thickness"]
        left = webs[i - 1] if i else cell["end"] or usual
        right = webs[i] if i < len(webs) else cell["end"] or usual
        sizes += [cell["top"] or usual, cell["bottom"] or usual, left, right]
    drawn = scaled([size.value for size in sizes], _THINNEST, _THICKEST)
    return [
        _Cell(
            shape,
            xs[i],
            xs[i + 1],
            half,
            dict(zip(_WALLS, drawn[4 * i : 4 * i + 4], strict=True)),
            ("top", "bottom") + ("left",) * (i == 0) + ("right",) * (i == len(webs)),
        )
        for i, shape in enumerate(shapes)
    ]


def _wall_labels(spec: Spec, cells: list[_Cell]) -> list[dict[str, Label]]:
    """Each thickness is printed once, at the first wall that has it."""
    labels = []
    common = spec["thickness"].label
    for cell, own in zip(cells, spec.each("cells"), strict=True):
        keys = {wall: wall if wall in ("top", "bottom") else "end" for wall in cell.outer}
        found = {wall: own.labels(key) for wall, key in keys.items()}
        if usual := next((wall for wall, key in keys.items() if key not in own), ""):
            found[usual] = own["thickness"].label if "thickness" in own else common
            common = common if "thickness" in own else ()
        labels.append(found)
    return labels


def _cells(canvas: Canvas, spec: Spec) -> None:
    specs, stated = spec.each("cells"), spec.sizes("webs")
    rest = Size((stated[-1] if stated else spec["thickness"]).value)
    webs = (stated + [rest] * len(specs))[: len(specs) - 1]
    cells = _lay_out(canvas, spec, webs)
    _draw_walls(canvas, cells)
    labels = _wall_labels(spec, cells)
    half = cells[0].half
    for number, (cell, own) in enumerate(zip(cells, specs, strict=True), 1):
        _inside(canvas, cell, own, number if spec.flag("numbers", default=True) else 0)
    _height(canvas, spec["height"].label, cells[0], 14 + _gauge_room(labels[0]["left"]))
    level = half + (32 if any(found["bottom"] for found in labels) else 14)
    for cell, own, found in zip(cells, specs, labels, strict=True):
        ends = [(cell.left, half + 2), (cell.right, half + 2)]
        if cell.shape != "rectangle":
            tip = int(cell.nose > 0)
            ends[tip] = (ends[tip][0], 4)
        drafting.dimension(canvas, own["width"].label, ends[0], ends[1], DOWN, level)
        for wall, label in found.items():
            _gauge(canvas, cell, wall, label)
    for before, after, web in zip(cells, cells[1:], webs, strict=False):
        _web(canvas, web.label, before, after)
    add_torque_and_axes(canvas, spec, cells[-1].right + 2, half)


def _inside(canvas: Canvas, cell: _Cell, own: Spec, number: int) -> None:
    centre = cell.centre
    if "label" in own:
        canvas.label(own.labels("label"), chain([Spot(centre)], led(centre, UP, 45)))
    elif number:
        canvas.line(circle(*centre, 7.5), THIN)
        canvas.stamp(lettering.plain(str(number)), centre)
    _flow(canvas, own["flow"], centre, 12)
    canvas.label(own.labels("area"), near(moved(centre, DOWN, 9), DOWN))


def _web(canvas: Canvas, label: Label, before: _Cell, after: _Cell) -> None:
    """A web's thickness stands in a cell beside it if there is room, and else above."""
    if not label:
        return
    x, y, half = before.right, -0.62 * before.half, before.walls["right"] / 2
    sides = (1, -1) if after.right - after.left >= before.right - before.left else (-1, 1)
    for side in sides:
        canvas.line([(x + side * (half + 9), y), (x + side * half, y)])
        canvas.head((x + side * half, y), LEFT if side > 0 else RIGHT)
    tails = [(x + side * (half + 9), y) for side in sides]
    within = [Spot(tail, side) for tail, side in zip(tails, sides, strict=True)]
    canvas.label(label, chain(within, led(tails[0], UP, y + before.half + 12)))


def _check_cells(node: Node) -> None:
    check_between(node, "webs", "cells")
    cells = node["cells"].items
    for index, cell in enumerate(cells):
        shape = cell.text_of("shape", "rectangle")
        is_inner = 0 < index < len(cells) - 1
        if is_inner and (shape != "rectangle" or "end" in cell):
            raise cell.error(
                "Only the first and last cells can be round or pointed, or have an 'end' wall. "
                "Move this cell, or remove the key."
            )
        for key in ("top", "bottom", "end"):
            if shape != "rectangle" and key in cell:
                raise cell[key].error(
                    f"Only a rectangular cell has the key '{key}'. Use 'thickness' for this one."
                )


_FLOW = load("A shear flow, anticlockwise if positive.", FORCE / LENGTH)
_CELL = Keys(
    {
        "shape": Word(("rectangle", "round", "triangle"), "The first and last cells may differ."),
        "width": length("The width; for a triangle, its altitude."),
        "thickness": length("The thickness of the cell's outer walls."),
        "top": length("The thickness of the top wall, where it differs."),
        "bottom": length("The thickness of the bottom wall, where it differs."),
        "end": length("The thickness of the wall opposite the web, where it differs."),
        "flow": _FLOW,
        "area": AREA,
        "label": Text("Text in place of the cell's number."),
    }
)
CELLS = Kind(
    section_keys(
        "A row of thin-walled cells, sized to the centre lines of the walls.",
        {
            "cells": ListOf(_CELL, "The cells, from left to right.", least=2, most=8),
            "height": length("The height of the cells."),
            "thickness": length("The thickness of every wall that gives none."),
            "webs": one_or_list(length(""), "The thickness of all the webs, or of each."),
            "numbers": Flag("Whether the cells are numbered. They are unless this is false."),
        },
        required=["cells"],
    ),
    _cells,
    _check_cells,
)
BOX = Kind(
    section_keys(
        "A thin-walled box, sized to the centre lines of the walls.",
        {
            "width": length("The width."),
            "height": length("The height."),
            "thickness": length("The thickness of every wall that gives none."),
            **{wall: length(f"The thickness of the {wall} wall.") for wall in _WALLS},
            "flow": _FLOW,
        },
    ),
    _box,
    extent=lambda spec: max(abs(spec["width"].value), abs(spec["height"].value)),
)
