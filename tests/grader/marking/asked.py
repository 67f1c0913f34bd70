"""Rendered parts and small templates, made without the generator's help where that is possible."""

from bank.template.loader import load_template
from bank.text.model import Math
from bank.units import Quantity, parse_unit
from generator.question.model import AskedNumber
from generator.variants.drawing import draw_variant


def number_part(key, unit="", *, width=None, either_sign=False, mistakes=(), ask="Find it."):
    quantity = Quantity(float(key), parse_unit(unit))
    return AskedNumber(
        name="x",
        ask=(ask,),
        points=1,
        why=(),
        symbol=Math("x"),
        key=quantity,
        printed=quantity.printed(4),
        width=abs(quantity.value) / 100 if width is None else width,
        tolerance="1 %" if width is None else f"{width} {unit}",
        either_sign=either_sign,
        mistakes=tuple(mistakes),
    )


def variant_of(folder, body):
    path = folder / "sample.yaml"
    path.write_text(f"format: 1\nid: sample\ntitle: Sample\nstatement: Text.\n{body}", "utf-8")
    return draw_variant(load_template(path), 0)
