"""Maths as MathML 2, for schemas and editors that predate the browsers' MathML Core."""

import re
from functools import lru_cache
from xml.etree.ElementTree import fromstring, tostring

from bank.text.model import Math
from generator.markup.html import mathml_skeleton, with_values

_NAMESPACE = "http://www.w3.org/1998/Math/MathML"
_ALIGNMENT = re.compile(r"text-align: *(left|right)")


def as_mathml2(math: Math) -> str:
    return with_values(_skeleton(math.skeleton, math.display), math)


@lru_cache(maxsize=8192)
def _skeleton(latex: str, display: bool) -> str:
    root = fromstring(mathml_skeleton(latex, display))
    for element in root.iter():
        element.tag = element.tag.removeprefix(f"{{{_NAMESPACE}}}")
        if alignment := _ALIGNMENT.search(element.attrib.pop("style", "")):
            element.set("columnalign", alignment[1])
        element.attrib.pop("scriptlevel", None)
        if element.tag == "mrow" and "displaystyle" in element.attrib:
            element.tag = "mstyle"
        elif element.tag != "mtable":
            element.attrib.pop("displaystyle", None)
    root.set("xmlns", _NAMESPACE)
    return tostring(root, encoding="unicode")
