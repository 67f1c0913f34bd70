"""A faulty figure is refused with its line, the cause and the fix."""

import pytest

from bank.errors import MechbankError
from tests.bank.figures.samples import load

SHAFT = "kind: shaft\nsegments: [{}]\n"
CELLS = "kind: section\nshape: cells\n"


@pytest.mark.parametrize(
    ("keys", "line", "message"),
    [
        ("length: L", 1, "needs the key 'kind'. Give it one of: shaft"),
        ("kind: shafts", 3, "Did you mean 'shaft'?"),
        ("kind: [shaft]", 3, "'kind' must be"),
        ("kind: section", 1, "needs the key 'shape'"),
        ("kind: section\nshape: circel", 4, "Did you mean 'circle'?"),
        ("kind: shaft", 1, "needs the key 'segments'"),
        (SHAFT + "diamter: d", 5, "Did you mean 'diameter'?"),
        (SHAFT + "diameter: T", 5, "'diameter' must be a length"),
        (SHAFT + "diameter: 40", 5, "'diameter' must be a length"),
        (SHAFT + "diameter: d_3", 5, "'d_3' is not defined"),
        (SHAFT + "diameter: material", 5, "'material' is text"),
        (SHAFT + "diameter: $d$", 5, "For text, write diameter: {label:"),
        (SHAFT + "diameter: {label: '{{ a }}'}", 5, "'a', which has no value to print"),
        (SHAFT + "caption: $d", 5, "A $ sign has no partner"),
        (SHAFT + "joints: [gear]", 5, "there is room for 0"),
        ("kind: shaft\nsegments: [{}, {}]\njoints: [fixed]", 5, "Only an end can be 'fixed'"),
        ("kind: rod\nsegments: [{}]\nleft: {gap: gap, force: F}", 5, "cannot stand together"),
        (CELLS + "cells:\n- {}\n- {shape: round}\n- {}", 7, "Only the first and last cells"),
        (CELLS + "cells: [{}, {shape: round, top: t}]", 5, "Use 'thickness'"),
        (CELLS + "cells: [{}, {}]\nwebs: [t, t]", 6, "there is room for 1"),
        ("kind: vessel\nshape: sphere\nlength: L", 5, "A sphere has no 'length'"),
        ("kind: group\ndrawings:\n- kind: group", 5, "not 'group'"),
        ("image: a.png\nkind: shaft", 4, "'kind' is not a key here"),
        ("image: a.png", 3, "'a.png' was not found"),
    ],
)
def test_a_fault_is_located(keys, line, message):
    text = "figure:\n  alt: A sketch.\n" + "".join(f"  {row}\n" for row in keys.split("\n"))
    with pytest.raises(MechbankError) as caught:
        load(text)
    assert str(caught.value).startswith(f"problem.yaml:{line}: ")
    assert message in str(caught.value)


@pytest.mark.parametrize("keys", ["kind: spring", "image: a.png"])
def test_alt_text_is_required(keys):
    with pytest.raises(MechbankError, match="needs the key 'alt'"):
        load(f"figure: {{{keys}}}")
