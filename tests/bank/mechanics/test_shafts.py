"""Round shafts, alone and in assemblies."""

from math import degrees, pi, radians

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bank.mechanics import shaft_assemblies as assemblies
from bank.mechanics import shafts
from bank.mechanics.round_sections import (
    polar_moment,
    thin_tube_polar_moment,
    tube_area,
    tube_polar_moment,
)

ROWS = 200
RPM = 2 * pi / 60


def known(value):
    return pytest.approx(value, rel=1e-4)


def each(solver, *arguments):
    return np.array([solver(i + 1, *arguments) for i in range(len(arguments[1]))])


@pytest.fixture(params=[1, 2, 3, 6])
def drawn(request):
    """Lists of torques, lengths, moduli, torsion constants and small angles."""
    rng = np.random.default_rng(request.param)
    ranges = (-2e3, 2e3), (0.3, 3), (2e10, 9e10), (1e-7, 1e-5), (-0.05, 0.05)
    return [list(rng.uniform(low, high, (request.param, ROWS))) for low, high in ranges]


def test_a_free_series_carries_the_torques_beyond_each_cut(drawn):
    T, L, G, J, _ = drawn
    beyond = np.cumsum(T[::-1], axis=0)[::-1]
    assert_allclose(each(assemblies.free_shaft_torque, T, L, G, J), beyond)
    twists = beyond * L / G / J
    assert_allclose(each(assemblies.free_shaft_rotation, T, L, G, J), np.cumsum(twists, axis=0))


def test_a_series_built_in_at_both_ends_balances_and_fits(drawn):
    T, L, G, J, (theta_end, *_) = drawn
    torques = each(assemblies.fixed_shaft_torque, T, L, G, J, theta_end)
    rotations = each(assemblies.fixed_shaft_rotation, T, L, G, J, theta_end)
    assert_allclose(-np.diff(torques, axis=0), np.array(T)[:-1])
    assert_allclose(np.cumsum(torques * L / G / J, axis=0), rotations)
    assert_allclose(rotations[-1], theta_end)


def test_parallel_shafts_share_the_torque_and_turn_alike(drawn):
    (T, *_), L, G, J, theta_0 = drawn
    torques = each(assemblies.parallel_shaft_torque, T, L, G, J, theta_0)
    rotation = assemblies.parallel_shaft_rotation(T, L, G, J, theta_0)
    assert_allclose(torques.sum(axis=0), T)
    assert_allclose(torques * L / G / J, rotation + theta_0)


def test_a_sized_shaft_just_reaches_its_limit_whichever_way_it_is_twisted():
    T = np.array([-3e3, 50.0, 7e4])
    d = shafts.diameter_for_stress(T, 5e7)
    assert_allclose(shafts.shaft_stress(T, d), np.sign(T) * 5e7)
    J = polar_moment(shafts.diameter_for_twist(T, 2, 8e10, 0.02))
    assert_allclose(shafts.twist_angle(T, 2, 8e10, J), np.sign(T) * 0.02)


def test_the_thin_tube_estimate_falls_short_by_the_square_of_wall_over_diameter():
    t = np.array([0.5, 0.1, 0.001])
    assert_allclose(tube_polar_moment(2 + t, 2 - t) / thin_tube_polar_moment(1, t), 1 + t**2 / 4)


@pytest.mark.parametrize(
    ("P", "N", "tau", "theta", "L", "G", "expected"),
    [
        (75e3, 200, 50e6, 1, 2, 100e9, [3581.0, 71.450e-3, 80.406e-3]),
        (20e3, 120, 40e6, 6, 3, 83e9, [1591.5, 58.737e-3, 48.636e-3]),
    ],
)
def test_known_sizing(P, N, tau, theta, L, G, expected):
    T = shafts.torque_from_power(P, N * RPM)
    sizes = shafts.diameter_for_stress(T, tau), shafts.diameter_for_twist(T, L, G, radians(theta))
    assert [T, *sizes] == known(expected)


def test_known_capacities():
    assert shafts.torque_for_stress(120e6, 0.05) == known(2945.2)
    assert shafts.power_from_torque(2945.2, 3000 * RPM) == known(925.28e3)
    assert shafts.torque_for_stress(50e6, 0.1) == known(9817.5)
    assert shafts.torque_for_twist(radians(0.8), 1, 80e9, polar_moment(0.1)) == known(10966)
    assert shafts.diameter_for_stress(596.83 * 1.2, 70e6) == known(37.351e-3)


def test_known_hollow_shafts():
    d_o = shafts.equal_strength_diameter(0.06, 0.5)
    assert d_o == known(61.305e-3)
    assert 1 - tube_area(d_o, d_o / 2) / tube_area(0.06, 0) == known(0.21703)
    assert shafts.tube_stress(1, d_o, d_o / 2) == pytest.approx(shafts.shaft_stress(1, 0.06))
    assert shafts.equal_stiffness_bore(0.05, 3) == known(45.180e-3)
    assert shafts.equal_weight_strength_ratio(0.75) == known(2.3623)


def test_known_series_held_at_one_end():
    gears = [1300, -1200, 700], [2, 1.5, 3], [83e9] * 3, [polar_moment(0.05)] * 3
    assert degrees(assemblies.free_shaft_rotation(3, *gears)) == known(3.3188)
    stepped = (
        [1637.6, 2 * 1637.6],
        [2, 1.5],
        [28e9, 83e9],
        [polar_moment(0.075), polar_moment(0.05)],
    )
    assert degrees(assemblies.free_shaft_rotation(2, *stepped)) == known(12)


@pytest.mark.parametrize(
    ("T", "L", "G_1", "stresses"),
    [(1000, [3, 1.5], 28e9, [5.5605e6, -21.977e6]), (6933.6, [1, 1.1857], 35e9, [60e6, -80e6])],
)
def test_known_shafts_built_in_at_both_ends(T, L, G_1, stresses):
    d = np.array([0.075, 0.05])
    torques = each(assemblies.fixed_shaft_torque, [T, 0], L, [G_1, 83e9], list(polar_moment(d)), 0)
    assert shafts.shaft_stress(torques, d) == known(stresses)


def test_known_misfit_of_a_rod_in_a_sleeve():
    J = [polar_moment(0.04), tube_polar_moment(0.05, 0.04)]
    theta_0 = shafts.twist_angle(750, 3, 80e9, J[0])
    assert theta_0 == known(0.11191)
    torques = each(assemblies.parallel_shaft_torque, 0, [3, 3], [80e9, 28e9], J, [theta_0, 0])
    assert torques == known([251.49, -251.49])
