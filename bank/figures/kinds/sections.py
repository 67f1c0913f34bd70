"""What all cross-sections share: their scale, the torque and the axes."""

from collections.abc import Mapping, Sequence

from bank.figures import drafting
from bank.figures.canvas import BLACK, Canvas
from bank.figures.geometry import RIGHT, UP, Arc, Point, circle
from bank.figures.keys import Keys, Text, torque
from bank.figures.layout import near
from bank.figures.proportions import ratio
from bank.figures.spec import Spec
from bank.files.shapes import Flag, Shape

POINTS = Keys(
    {place: Text() for place in ("centre", "top", "side", "corner")},
    "Letters for marked points.",
)


def section_keys(
    doc: str,
    fields: Mapping[str, Shape],
    *,
    required: Sequence[str] = (),
    rivals: Sequence[tuple[str, str]] = (),
) -> Keys:
    common = {
        "torque": torque("The torque, anticlockwise if positive."),
        "axes": Flag("Whether to draw the x and y axes."),
    }
    return Keys({**fields, **common}, doc, required=required, rivals=rivals)


def beside_others(canvas: Canvas, extent: float) -> float:
    """How much to shrink a section that stands beside a larger one."""
    return ratio(extent, canvas.reference, 0.55, 1, 1)


def half_sizes(
    canvas: Canvas, width: float, height: float, usual: float, flattest: float = 0.3
) -> tuple[float, float]:
    """Half the width and height on the page. `usual` is width over height where not known."""
    aspect = ratio(width, height, max(flattest, 0.45), 1 / flattest, usual)
    half_height = min(40, 70 / aspect) * beside_others(canvas, max(abs(width), abs(height)))
    return half_height * aspect, half_height


def add_torque_and_axes(
    canvas: Canvas, spec: Spec, half_width: float, half_height: float, *, beyond: float = 0
) -> None:
    """The torque stands to the right of a section that is centred on the origin."""
    clear = half_width
    if spec.flag("axes"):
        drafting.axis(canvas, "x", (0, 0), RIGHT, half_width + 16)
        drafting.axis(canvas, "y", (0, 0), UP, half_height + 16)
        clear += 26
    if load := spec["torque"]:
        radius = max(half_height + 10, 30)
        arc = Arc(
            max(clear, beyond) + 18 - radius, 0, radius, radius, 32 * load.sign, -32 * load.sign
        )
        drafting.turning(canvas, arc)
        canvas.label(load.label, near(arc.at(0), RIGHT, 2))


def mark_points(canvas: Canvas, spec: Spec, side: float, top: float, corner: Point) -> None:
    places = {"centre": (0.0, 0.0), "top": (0.0, -top), "side": (side, 0.0), "corner": corner}
    for place, point in places.items():
        if label := spec.part("points").labels(place):
            canvas.body(circle(*point, 1.5), BLACK)
            canvas.label(label, near(point, -45, 1.5), on_body=True)
