"""Areas and lengths of outlines with straight and curved walls."""

from math import pi

import pytest

from bank.mechanics.outlines import outline_area, outline_wall_length

SQUARE = [0, 2, 2, 0], [0, 0, 2, 2]


@pytest.mark.parametrize(
    ("x", "y", "sweep", "area", "lengths"),
    [
        ([10, 13, 10], [-7, -7, -3], [0, 0, 0], 6, [3, 5, 4]),
        (*SQUARE, [0, pi, 0, pi], 4 + pi, [2, pi, 2, pi]),
        (*SQUARE, [0, -pi, 0, 0], 4 - pi / 2, [2, pi, 2, 2]),
        ([-1, 1], [0, 0], [0, pi], pi / 2, [2, pi]),
        ([1, 0], [0, 1], [pi / 2, 3 * pi / 2], pi, [pi / 2, 3 * pi / 2]),
    ],
    ids=["triangle", "stadium", "bitten square", "half circle", "circle in unequal arcs"],
)
def test_known_outlines(x, y, sweep, area, lengths):
    assert outline_area(x, y, sweep) == pytest.approx(area)
    walls = [outline_wall_length(i + 1, x, y, sweep) for i in range(len(x))]
    assert walls == pytest.approx(lengths)


@pytest.mark.parametrize("sweep", [1e-9, 0.99e-4, 1.01e-4, 1e-3])
def test_a_shallow_arc_encloses_as_much_as_a_parabola(sweep):
    chord = 2
    rise = chord * sweep / 8
    assert outline_area([0, chord], [0, 0], [sweep, 0]) == pytest.approx(
        2 / 3 * chord * rise, abs=0, rel=1e-6
    )
