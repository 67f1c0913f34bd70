"""Rigid bodies held by rods: a hanging block, and a pinned bar."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, chain, pairwise

from bank.figures import drafting, lettering
from bank.figures.canvas import GREY, Canvas
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, rectangle
from bank.figures.keys import AREA, HEATING, SHOW, Keys, Kind, Measure, Text, length, load
from bank.figures.layout import Spot, near
from bank.figures.lettering import Label
from bank.figures.proportions import scaled, shared
from bank.figures.spec import Spec
from bank.files.shapes import Flag, ListOf, Word
from bank.units.dimension import LENGTH, MASS

_BAR = 4.5  # half the depth of a lever
_NOTES_AT = 19.0  # from a rod to its dimension line


def _notes(rod: Spec) -> Label:
    return rod.labels("label", "length", "diameter", "area", "heating", "show")


def _room_beside(rod: Spec) -> float:
    return _NOTES_AT + lettering.width(_notes(rod)) + 3 if _notes(rod) else 14


def _rod_sizes(rods: Sequence[Spec]) -> list[tuple[float, float]]:
    """Each rod's length and half its thickness. A rod is at least as long as its notes."""
    least = max(34, *(lettering.height(_notes(rod)) + 8 for rod in rods))
    lengths = scaled([rod["length"].value for rod in rods], least, max(60, 1.35 * least))
    diameters = [r["diameter"].value or math.sqrt(4 * abs(r["area"].value) / math.pi) for r in rods]
    return list(zip(lengths, scaled(diameters, 1.5, 2.8), strict=True))


def _rod(
    canvas: Canvas, rod: Spec, x: float, ends: tuple[float, float], half: float, side: int
) -> None:
    """A rod from the rigid body to its ground, with its notes to one side."""
    start, end = ends
    canvas.body(rectangle(x - half, start, x + half, end))
    drafting.wall(canvas, (x, end), DOWN if end > start else UP, 20)
    way = RIGHT if side > 0 else LEFT
    if rod["length"].label:
        level = x + side * _NOTES_AT
        drafting.dimension(
            canvas, _notes(rod), (x + side * 6, start), (x + side * 10, end), way, level
        )
    else:
        canvas.label(_notes(rod), near((x + side * half, (start + end) / 2), way, 2))


def _parallel_rods(canvas: Canvas, spec: Spec) -> None:
    rods = spec.each("rods")
    sizes = _rod_sizes(rods)
    # Even spacing keeps a symmetric assembly looking symmetric.
    pitch = max(46, *(_room_beside(rod) + 13 for rod in rods[:-1]), 0)
    xs = [pitch * (i - (len(rods) - 1) / 2) for i in range(len(rods))]
    text = spec.labels("label", "mass")
    half = max(xs[-1] + 14, lettering.width(text) / 2 + 8, 30)
    depth = max(20, lettering.height(text) + 8)
    canvas.body(rectangle(-half, 0, half, depth), GREY)
    canvas.label(text, chain([Spot((0, depth / 2))], near((-half, depth / 2), LEFT)), on_body=True)
    for rod, x, (rod_length, thickness) in zip(rods, xs, sizes, strict=True):
        _rod(canvas, rod, x, (0, -rod_length), thickness, 1)
    drafting.force(canvas, spec["load"], (0, depth), DOWN, 22, label_side=RIGHT)
    heating = spec["heating"].label
    sign = (xs[0] - 30 - lettering.width(heating), -sizes[0][0] / 2)
    drafting.thermometer(canvas, heating, sign)


@dataclass
class _Place:
    """A point along a lever, with what stands above and below it."""

    at: float
    label: Label
    taken: dict[int, Spec]  # by side: -1 above, 1 below
    x: float = 0.0

    def room(self) -> tuple[float, float]:
        """The space needed towards the pivot, and away from it."""
        loads = [lettering.width(s["force"].label) / 2 for s in self.taken.values() if "force" in s]
        rods = [_room_beside(s) for s in self.taken.values() if "force" not in s]
        return max([13.0, *loads]), max([13.0, *loads, *rods])


def _side(rod: Spec) -> int:
    usual = "below" if rod.word("type") == "post" else "above"
    return 1 if rod.word("side", usual) == "below" else -1


def _places(spec: Spec, free_side: int) -> list[_Place]:
    places: list[_Place] = []
    for item in spec.each("rods") + spec.each("loads"):
        at = item["at"]
        sides = [-free_side, free_side] if "force" in item else [_side(item)]
        same = (p for p in places if math.isclose(p.at, at.value) and set(sides) - set(p.taken))
        if (place := next(same, None)) is None:
            places.append(place := _Place(at.value, (), {}))
        place.label += tuple(line for line in at.label if line not in place.label)
        place.taken[next(side for side in sides if side not in place.taken)] = item
    return sorted(places, key=lambda place: abs(place.at))


def _space_out(arms: dict[int, list[_Place]], total: float) -> None:
    steps, least = [], []
    for arm in arms.values():
        for inner, outer in pairwise([_Place(0, (), {}), *arm]):
            steps.append(abs(outer.at - inner.at) or 1e-99)
            first = lettering.width(outer.label) + 12 if outer is arm[0] else 0
            least.append(max(inner.room()[1] + outer.room()[0] + 3, first))
    gaps = iter(shared(steps, least, total))
    for direction, arm in arms.items():
        for place, x in zip(arm, accumulate(next(gaps) for _ in arm), strict=True):
            place.x = direction * x


def _lever(canvas: Canvas, spec: Spec) -> None:
    rods = spec.each("rods")
    free_side = -1 if all(_side(rod) > 0 for rod in rods) else 1  # where the distances go
    places = _places(spec, free_side)
    arms = {-1: [p for p in places if p.at < 0], 1: [p for p in places if p.at >= 0]}
    overhang = sum(arm[-1].room()[1] for arm in arms.values() if arm)
    total = min(canvas.room - overhang - 30, 290)
    _space_out(arms, total / 2 if spec.flag("balanced") else total)
    xs = [0.0, *(place.x for place in places)]
    if spec.flag("balanced"):
        xs += [-x for x in xs]
    canvas.body(rectangle(min(xs) - 7, -_BAR, max(xs) + 7, _BAR), GREY)
    drafting.pin_support(canvas, (0, 0), DOWN)
    canvas.label(spec.labels("pivot"), near((-3, -_BAR), UP - 45, 1))

    sizes = dict(zip(map(id, rods), _rod_sizes(rods), strict=True))
    reaches = {0.0: 22.0 if free_side > 0 else _BAR}
    for place in places:
        reaches[place.x] = _BAR
        for side, item in place.taken.items():
            reach = _attach(canvas, item, place.x, side, sizes.get(id(item)))
            if side == free_side:
                reaches[place.x] = reach
    for arm in arms.values():
        level = max(*reaches.values(), 12) + 7
        for place in (place for place in arm if place.label):
            ends = ((x, free_side * reaches[x]) for x in (0.0, place.x))
            way = DOWN if free_side > 0 else UP
            drafting.dimension(canvas, place.label, next(ends), next(ends), way, free_side * level)
            level += lettering.height(place.label) + 5
    heating = spec["heating"].label
    left, top, *_ = canvas.layout.extent()
    crowded = arms[-1] or free_side < 0 or lettering.width(heating) + 4 > places[0].x
    drafting.thermometer(canvas, heating, (left + 3, top - 22) if crowded else (-18, -34))


def _attach(
    canvas: Canvas, item: Spec, x: float, side: int, size: tuple[float, float] | None
) -> float:
    """Draw a rod, a post or a load on a lever, and give how far it reaches from the bar."""
    outward = -1 if x < 0 else 1
    corner = Spot((x - 2 * outward, -side * _BAR), -outward, -side)
    canvas.label(item.labels("name"), chain([corner], near((x, side * _BAR), UP - 45, 6)))
    if size is None:
        edge, far = (x, side * _BAR), (x, side * (_BAR + 28))
        drafting.arrow(canvas, *((edge, far) if item["force"].sign == side else (far, edge)))
        canvas.label(item["force"].label, near(far, DOWN if side > 0 else UP, 1))
        return _BAR + 41
    rod_length, half = size
    ends = side * _BAR, side * (_BAR + rod_length)
    if item.word("type") == "post":
        _rod(canvas, item, x, ends, half + 3, outward)
    else:
        _rod(canvas, item, x, ends, half, outward)
        drafting.pin(canvas, (x, 0))
    return _BAR + rod_length + 5


_ROD_KEYS = {
    "length": length("The rod's length."),
    "diameter": length("The rod's diameter."),
    "area": AREA,
    "heating": HEATING,
    "label": Text("Text beside the rod, such as its material."),
    "show": SHOW,
}
_AT = Measure(LENGTH, "The distance from the pivot, negative to its left.", signed=False)
_NAME = Text("A letter for this point of the bar.")
_LEVER_ROD = Keys(
    {
        "at": _AT,
        "type": Word(("rod", "post"), "A rod is pinned to the bar, and a post bears on it."),
        "side": Word(("above", "below"), "By default a rod is above and a post below."),
        "name": _NAME,
        **_ROD_KEYS,
    },
    required=["at"],
)
_LOAD = Keys(
    {"at": _AT, "force": load("The force, downward if positive."), "name": _NAME},
    required=["at", "force"],
)
PARALLEL_RODS = Kind(
    Keys(
        {
            "rods": ListOf(Keys(_ROD_KEYS), "The rods, from left to right.", least=1, most=5),
            "label": Text("Text on the block."),
            "mass": Measure(MASS, "The block's mass."),
            "load": load("A force on the block, downward if positive."),
            "heating": HEATING,
        },
        "A rigid block that hangs from rods side by side.",
        required=["rods"],
    ),
    _parallel_rods,
)
LEVER = Kind(
    Keys(
        {
            "rods": ListOf(_LEVER_ROD, "The rods and posts that hold the bar.", least=1, most=4),
            "loads": ListOf(_LOAD, "The forces on the bar.", most=3),
            "pivot": Text("A letter for the pivot."),
            "balanced": Flag("Whether the bar reaches equally far on both sides of the pivot."),
            "heating": HEATING,
        },
        "A rigid bar on a pin, held by rods or posts.",
        required=["rods"],
    ),
    _lever,
)
