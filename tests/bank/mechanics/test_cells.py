"""Closed thin-walled sections of one cell or many."""

from math import hypot, pi, radians

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bank.mechanics import cells, thin_tubes

ROWS = 100
TWO_CELLS = [1, 2, 1], [0, 0, 2]
LAYOUTS = {
    "one cell": ([1, 1, 0], [0, 0, 1]),
    "two cells": TWO_CELLS,
    "three in a row": ([1, 2, 3, 1, 2], [0, 0, 0, 2, 3]),
    "a cell inside a ring of three": ([1, 2, 3, 1, 2, 3, 4, 4, 4], [0, 0, 0, 2, 3, 1, 1, 2, 3]),
}


def known(value):
    return pytest.approx(value, rel=1e-4)


def two_cells(A, s, t, G):
    """Walls in the order: outside of cell 1, outside of cell 2, web."""
    return A, s, t, [G] * 3, *TWO_CELLS


def flows(T, section):
    return [cells.cell_flow(i + 1, T, *section) for i in range(len(section[0]))]


def stresses(T, section):
    return [cells.cell_wall_stress(i + 1, T, *section) for i in range(len(section[1]))]


@pytest.mark.parametrize(("left", "right"), LAYOUTS.values(), ids=LAYOUTS)
def test_flows_carry_the_torque_twist_every_cell_alike_and_store_its_work(left, right):
    rng = np.random.default_rng(len(left))
    T, A = rng.uniform(-1e4, 1e4, ROWS), rng.uniform(1e-3, 1e-2, (max(left), ROWS))
    ranges = (0.05, 0.4), (1e-3, 6e-3), (2e10, 8e10)
    s, t, G = (rng.uniform(low, high, (len(left), ROWS)) for low, high in ranges)
    section = list(A), list(s), list(t), list(G), left, right
    q, tau = np.array(flows(T, section)), np.array(stresses(T, section))
    twist = cells.cell_twist_rate(T, *section)

    assert_allclose((2 * A * q).sum(axis=0), T)
    with_outside = np.vstack([np.zeros(ROWS), q])
    assert_allclose(tau * t, with_outside[left] - with_outside[right])
    for cell, area in enumerate(A, 1):
        sense = np.equal(left, cell) * 1 - np.equal(right, cell)
        assert_allclose(sense @ (tau * s / G), 2 * area * twist)
    assert_allclose((tau**2 / G * s * t).sum(axis=0), T * twist)
    assert_allclose(cells.cell_peak_stress(T, *section), abs(tau).max(axis=0))


def test_the_web_between_equal_cells_carries_exactly_nothing():
    a, t = np.random.default_rng(1).uniform([[0.02], [1e-3]], [[0.2], [3e-3]], (2, ROWS))
    sizes = [a**2, a * a], [3 * a, a + a + a, a], [t] * 3
    assert not cells.cell_wall_stress(3, 500, *two_cells(*sizes, 26e9)).any()
    assert_allclose(cells.cell_torsion_constant(*sizes, *TWO_CELLS), 8 * a**3 * t / 3)


def test_a_vanishing_web_leaves_one_cell():
    section = two_cells([2e-3, 5e-3], [0.14, 0.25, 0.05], [2e-3, 3e-3, 1e-12], 26e9)
    assert flows(700, section) == pytest.approx([thin_tubes.bredt_flow(700, 7e-3)] * 2)
    one_cell = thin_tubes.bredt_twist_rate(700, 7e-3, 0.14 / 2e-3 + 0.25 / 3e-3, 26e9)
    assert cells.cell_twist_rate(700, *section) == pytest.approx(one_cell)


def test_three_equal_square_cells_give_the_middle_one_a_fifth_more_flow():
    # With unit walls, 4 q_1 - q_2 = 4 q_2 - 2 q_1, and T = 2 (5 + 6 + 5).
    section = [1] * 3, [3, 2, 3, 1, 1], [1] * 5, [1] * 5, *LAYOUTS["three in a row"]
    assert flows(32, section) == pytest.approx([5, 6, 5])


def test_known_box():
    s, t = [0.1, 0.1, 0.05, 0.05], [5.5e-3, 4.5e-3, 5e-3, 6e-3]
    section = [5e-3], s, t, [157.5e9] * 4, [1] * 4, [0] * 4
    assert thin_tubes.bredt_torque(35e6, 5e-3, 4.5e-3) == known(1575)
    assert cells.cell_peak_stress(1575, *section) == known(35e6)
    assert cells.cell_twist_rate(1575, *section) == known(0.0058737)


def test_known_stadium():
    A, s = 0.025 * 0.02 + pi * 0.01**2, 0.05 + 2 * pi * 0.01
    assert thin_tubes.bredt_stress(273.42, A, 1e-3) == known(167.92e6)
    assert thin_tubes.bredt_twist_rate(273.42, A, s / 1e-3, 80e9) * 1.2 == known(radians(10))


def test_known_rectangular_cells():
    section = two_cells([8e-4, 2e-3], [0.08, 0.14, 0.04], [2e-3, 1.5e-3, 3e-3], 30e9)
    assert flows(320, section) == known([55.263e3, 57.895e3])
    assert stresses(320, section) == known([27.632e6, 38.596e6, -0.87719e6])
    assert cells.cell_twist_rate(320, *section) == known(radians(2.5967))


def test_known_capacity_of_nearly_equal_cells():
    section = two_cells([0.11 * 0.12, 0.11 * 0.125], [0.35, 0.36, 0.11], [0.0125] * 3, 80e9)
    assert stresses(234.91e3, section)[1:] == known([350e6, -2.7228e6])
    assert cells.cell_twist_rate(234.91e3, *section) == known(0.057409)


@pytest.mark.parametrize(
    ("T", "A", "a", "G", "q", "twist"),
    [
        (10e3, [0.068, 0.2], [1483.33, 2716.6, 366.67], 28e9, [15.761e3, 19.641e3], 0.0042481),
        (30e3, [0.09, 0.09], [120, 160, 30], 160e9, [93.137e3, 73.529e3], 0.00031148),
        (1, [1, 1], [3.5, 5, 1], 1, [2 / 7, 3 / 14], 11 / 28),
    ],
)
def test_known_cells_given_by_sums_of_length_over_thickness(T, A, a, G, q, twist):
    section = two_cells(A, [a[0] - a[2], a[1] - a[2], a[2]], [1] * 3, G)
    assert flows(T, section) == known(q)
    assert cells.cell_twist_rate(T, *section) == known(twist)


def test_known_round_nose():
    A, s = [0.06**2, pi * 0.03**2 / 2], [0.18, pi * 0.03, 0.06]
    section = two_cells(A, s, [4.5e-3, 3e-3, 1.5e-3], 26e9)
    assert flows(1393.3, section) == known([146.39e3, 120e3])
    assert stresses(1393.3, section)[1:] == known([40e6, 17.596e6])
    assert cells.cell_twist_rate(1393.3, *section) == known(0.036921)


def test_known_aerofoil():
    A, s = [0.04, pi * 0.1**2 / 2], [2 * hypot(0.4, 0.1), pi * 0.1, 0.2]
    section = two_cells(A, s, [1.5e-3, 4.5e-3, 3e-3], 82e9)
    assert stresses(400, section) == known([1.9098e6, 1.2083e6, -0.85754e6])
    assert cells.cell_twist_rate(400, *section) * 7 == known(0.0014975)


def test_known_wedge():
    s, t = [0.2, 0.2, 0.12, 0.12, 0.2], [5e-3, 4e-3, 5e-3, 4e-3, 5e-3]
    section = [0.024, 0.0048], s, t, [27e9] * 5, [1, 1, 1, 1, 2], [0, 0, 0, 2, 0]
    assert flows(11e3, section) == known([198.46e3, 153.54e3])
    assert cells.cell_peak_stress(11e3, *section) == known(49.614e6)
    assert cells.cell_twist_rate(11e3, *section) * 3 == known(0.05549)
