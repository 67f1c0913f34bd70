"""Bodies seen at a slant: a loaded block, an inclined plane and a twisted bar.

x runs to the right, y up, and z towards the reader, which on the page is down and to the left.
"""

import math
from itertools import chain

from bank.figures import drafting, lettering
from bank.figures.canvas import BOLD, CENTRE, GREY, HIDDEN, PALE, SOLID, Canvas
from bank.figures.geometry import DOWN, LEFT, RIGHT, UP, Arc, Point, between, moved, rectangle
from bank.figures.keys import Keys, Kind, Measure, length, load, torque
from bank.figures.layout import Spot, beside, led, near
from bank.figures.proportions import scaled
from bank.figures.spec import Size, Spec
from bank.files.shapes import Flag
from bank.units import DIMENSIONLESS

_AXES = {"x": RIGHT, "y": UP, "z": 140.0}
_BACK = _AXES["z"] + 180
_REACTION = 16.0  # how far the arrow on a hidden face shows


def _block(canvas: Canvas, spec: Spec) -> None:
    sheared = [pair for pair in ("xy", "yz", "xz") if pair in spec]
    sizes = [spec[key].value for key in ("width", "height", "depth")]
    width, height, depth = scaled(
        sizes, *((64, 76) if sheared else (40, 125 if any(sizes) else 56))
    )
    height, depth = min(height, 76), min(depth, 76) * (0.75 if sheared else 0.6)
    a, b = width / 2, height / 2
    corners = rectangle(-a, -b, a, b)
    behind = [moved(corner, _BACK, depth) for corner in corners]
    canvas.body([corners[0], behind[0], behind[1], corners[1]], PALE)
    canvas.body([corners[1], behind[1], behind[2], corners[2]], GREY)
    canvas.body(corners)
    faces = {
        "x": moved((a, 0), _BACK, depth / 2),
        "y": moved((0, -b), _BACK, depth / 2),
        "z": (0.0, 0.0),
    }
    shift = moved((0, 0), _BACK, depth / 2)
    reaches = {"x": shift[0] + 20, "y": 18 - shift[1], "z": 30.0}
    for key, way in _AXES.items():
        if pull := spec[key]:
            far = moved(faces[key], way, reaches[key])
            drafting.arrow(canvas, *((faces[key], far) if pull.sign > 0 else (far, faces[key])))
            outside = Spot((-a - 6, b + 6), -1, 1, far)
            spots = chain(
                [beside(far, way, 1), Spot(far, 1, 1), Spot((3, 0), 1), outside], led(far, way)
            )
            canvas.label(pull.label, spots if key == "z" else near(far, way, 1), on_body=key == "z")
    for pair in sheared:
        _shear(canvas, spec[pair], pair, faces)
    if not sheared:
        _reactions(canvas, spec, a, b, depth)
    _block_sizes(canvas, spec, corners, behind, hidden_arrows=not sheared)
    if spec.flag("axes", default=True):
        left, top, *_ = canvas.layout.extent()
        for key, way in _AXES.items():
            drafting.axis(
                canvas,
                key,
                (left - (34 if spec["height"].label else 22), min(top + 22, -b - 14)),
                way,
                16 if key == "z" else 20,
            )


def _shear(canvas: Canvas, stress: Size, pair: str, faces: dict[str, Point]) -> None:
    """A shear stress and its complement, on the two faces in sight."""
    tips = {}
    for face, along in ((pair[0], pair[1]), (pair[1], pair[0])):
        way = _AXES[along] + 180 * (stress.sign < 0)
        tips[face] = moved(faces[face], way, 19 if along == "z" else 23)
        drafting.arrow(canvas, faces[face], tips[face], SOLID)
    face, way = {"xy": ("x", RIGHT), "yz": ("y", UP - 60), "xz": ("x", 35.0)}[pair]
    if pair == "xy" and stress.sign < 0:
        face, way = "y", UP + 30
    canvas.label(stress.label, led(between(faces[face], tips[face], 0.6), way, 26))


def _reactions(canvas: Canvas, spec: Spec, a: float, b: float, depth: float) -> None:
    """The arrows on the three hidden faces, from where they come out behind the block."""
    dx, dy = moved((0, 0), _BACK, depth / 2)
    cos, sin = map(abs, moved((0, 0), _BACK, 1))
    starts = {
        "x": (-a, max(dy, -b)),
        "y": (min(dx, a), b),
        "z": moved((0, 0), _BACK, depth + min(a / cos, b / sin)),
    }
    for key, start in starts.items():
        pull = spec[key]
        drafting.force(
            canvas, Size(pull.value, (), pull.present), start, _AXES[key] + 180, _REACTION
        )


def _block_sizes(
    canvas: Canvas, spec: Spec, corners: list[Point], behind: list[Point], *, hidden_arrows: bool
) -> None:
    a, b = corners[2]
    left, bottom = (9 + _REACTION * (key in spec and hidden_arrows) for key in "xy")
    drafting.dimension(canvas, spec["width"].label, corners[3], corners[2], DOWN, b + bottom)
    drafting.dimension(canvas, spec["height"].label, corners[0], corners[3], LEFT, -a - left)
    if label := spec["depth"].label:
        ends = moved(corners[2], RIGHT, 16), moved(behind[2], RIGHT, 16)
        for end in ends:
            canvas.line([moved(end, LEFT, 13), moved(end, RIGHT, 4)])
        drafting.span(canvas, *ends)
        canvas.label(label, near(between(*ends), 45, 1))


def _inclined_plane(canvas: Canvas, spec: Spec) -> None:
    origin = (0.0, 0.0)
    cuts = {"x": 78.0, "y": 66.0, "z": 58.0}
    corners = [moved(origin, _AXES[key], cut) for key, cut in cuts.items()]
    canvas.body(corners)
    for corner, (key, way) in zip(corners, _AXES.items(), strict=True):
        canvas.line([origin, corner], HIDDEN)
        drafting.axis(canvas, key, corner, way, 16)
    foot = (18.0, -14.0)
    for key, way, reach, pen in (
        ("normal", -48, 54, SOLID),
        ("traction", -14, 72, BOLD),
        ("shear", 48, 44, SOLID),
    ):
        if key in spec or key == "normal":
            tip = moved(foot, way, reach)
            drafting.arrow(canvas, foot, tip, pen)
            label = spec[key].label if key in spec else lettering.maths("n")
            canvas.label(label, near(tip, way, 1))


def _twisted_bar(canvas: Canvas, spec: Spec) -> None:
    span, radius, narrow, turn = min(170, canvas.room - 90), 30.0, 14.0, 42.0
    end = Arc(span, 0, narrow, radius, 0, 360)
    canvas.body(rectangle(-20, -radius - 12, 6, radius + 12), GREY)
    canvas.body([Arc(0, 0, narrow, radius, 90, 270), (span, -radius), (span, radius)])
    canvas.body([end], PALE)
    root, before, after = (-narrow, 0.0), end.at(LEFT), end.at(LEFT - turn)
    canvas.line([root, before, (span, 0)], HIDDEN)
    canvas.line([root, after, (span, 0)], SOLID)
    canvas.line([(span, 0), (span + 42, 0)], CENTRE)
    if label := spec["strain"].label:
        slope = math.degrees(math.atan2(after[1], after[0] - root[0]))
        arc = Arc(*root, 0.72 * span, 0.72 * span, 0, slope)
        canvas.line([arc])
        canvas.label(
            label, chain([Spot(arc.at(slope / 2), 1)], led(arc.at(slope / 2), UP, 44)), on_body=True
        )
    if label := spec["twist"].label:
        wedge = Arc(span, 0, 0.65 * narrow, 0.65 * radius, LEFT - turn, LEFT)
        canvas.line([wedge])
        canvas.label(label, led(wedge.at(LEFT - turn / 2), 62, 36))
    if label := spec["radius"].label:
        drafting.arrow(canvas, (span, 0), (span, -radius), SOLID)
        canvas.label(
            label, chain([Spot((span, -radius / 2), 1)], led((span, -radius), UP, 6)), on_body=True
        )
    if twisting := spec["torque"]:
        drafting.turning(canvas, Arc(span + 34, 0, 9, 20, 320, 50))
        canvas.label(twisting.label, near((span + 40, -20), -45, 2))
    ends = (0, radius + 12), (span, radius)
    drafting.dimension(canvas, spec["length"].label, *ends, DOWN, radius + 22)


BLOCK = Kind(
    Keys(
        {
            "width": length("The size along x."),
            "height": length("The size along y."),
            "depth": length("The size along z."),
            **{
                a: load(f"The force or stress along {a}, positive in tension.", None) for a in "xyz"
            },
            **{pair: load("A shear stress.", None) for pair in ("xy", "yz", "xz")},
            "axes": Flag("Whether to draw the axes. They are drawn unless this is false."),
        },
        "A block with forces or stresses on its faces.",
    ),
    _block,
)
INCLINED_PLANE = Kind(
    Keys(
        {
            "normal": Measure(None, "The arrow along the normal. Its label is n by default."),
            "traction": Measure(None, "The arrow for the traction."),
            "shear": Measure(None, "The arrow in the plane."),
        },
        "A plane that cuts the three axes. It is a sketch, the same for all values.",
    ),
    _inclined_plane,
)
TWISTED_BAR = Kind(
    Keys(
        {
            "length": length("The bar's length."),
            "radius": length("The bar's radius."),
            "torque": torque("The torque at the free end, drawn in the sense of the twist."),
            "twist": Measure(DIMENSIONLESS, "The angle through which the end turns."),
            "strain": Measure(DIMENSIONLESS, "The shear strain at the surface."),
        },
        "A round bar with a line on it, before and after twisting. The same for all values.",
    ),
    _twisted_bar,
)
