"""Rods: known cases, then equilibrium and compatibility on seeded assemblies."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bank.mechanics import rod_assemblies as rods
from bank.mechanics import thermal

ROWS = 200


class Assembly:
    """Rods of random size, material, heating and load. Axis 0 runs over the rods."""

    def __init__(self, count):
        self.rng = np.random.default_rng(count)
        self.count = count
        self.L, self.A, self.E = self.draw(0.2, 3), self.draw(1e-4, 3e-3), self.draw(4e10, 2e11)
        self.alpha, self.delta_T = self.draw(1e-5, 2.5e-5), self.draw(-60, 60)
        self.P = self.draw(-5e4, 5e4)
        self.lists = [list(v) for v in (self.L, self.A, self.E, self.alpha, self.delta_T)]

    def draw(self, low, high):
        return self.rng.uniform(low, high, (self.count, ROWS))

    def each(self, solver, *arguments):
        return np.array([solver(i + 1, *arguments) for i in range(self.count)])

    def extensions(self, sigma):
        return (sigma / self.E + self.alpha * self.delta_T) * self.L

    def assert_inner_joints_balance(self, sigma):
        assert_allclose(-np.diff(sigma * self.A, axis=0), self.P[:-1], atol=1e-6)


@pytest.fixture(params=[1, 2, 3, 6])
def assembly(request):
    return Assembly(request.param)


def test_a_free_series_moves_by_the_sum_of_its_extensions(assembly):
    forces = np.cumsum(assembly.P[::-1], axis=0)[::-1]
    movements = assembly.each(rods.free_rod_movement, list(assembly.P), *assembly.lists)
    assert_allclose(movements, np.cumsum(assembly.extensions(forces / assembly.A), axis=0))


def test_a_series_between_walls_balances_and_fits(assembly):
    wall_yield = assembly.draw(-5e-4, 5e-4)[0]
    sigma = assembly.each(rods.series_rod_stress, list(assembly.P), *assembly.lists, wall_yield)
    assembly.assert_inner_joints_balance(sigma)
    assert_allclose(assembly.extensions(sigma).sum(axis=0), -wall_yield)


def test_a_wall_beyond_a_gap_pushes_only_when_it_is_touched(assembly):
    gap = assembly.draw(0, 5e-4)[0]
    sigma = assembly.each(rods.gap_rod_stress, list(assembly.P), *assembly.lists, gap)
    assembly.assert_inner_joints_balance(sigma)
    push = assembly.P[-1] - sigma[-1] * assembly.A[-1]
    clearance = gap - assembly.extensions(sigma).sum(axis=0)
    touches, pushes = clearance < 1e-12, push > 1e-4
    assert push.min() > -1e-4
    assert clearance.min() > -1e-12
    assert (touches == pushes).all()
    assert 0 < touches.sum() < ROWS


def test_unloaded_rods_short_of_the_wall_have_exactly_no_stress(assembly):
    assert not assembly.each(rods.gap_rod_stress, [0] * assembly.count, *assembly.lists, 1.0).any()


def test_parallel_rods_share_the_load_and_one_extension(assembly):
    P = assembly.P[0]
    sigma = assembly.each(rods.parallel_rod_stress, P, *assembly.lists)
    assert_allclose((sigma * assembly.A).sum(axis=0), P)
    movement = rods.parallel_rod_movement(P, *assembly.lists)
    assert_allclose(assembly.extensions(sigma), [movement] * assembly.count)


def test_a_lever_balances_and_stays_straight(assembly):
    M, x = assembly.P[0], assembly.draw(-4, 4)
    sigma = assembly.each(rods.lever_rod_stress, M, list(x), *assembly.lists)
    assert_allclose((sigma * assembly.A * x).sum(axis=0), M)
    rotation = rods.lever_rotation(M, list(x), *assembly.lists)
    assert_allclose(assembly.extensions(sigma), rotation * x)


@pytest.mark.parametrize(
    ("rise", "fixed", "with_gap"), [(80, -187.2e6, -120.53e6), (20, -46.8e6, 0)]
)
def test_known_rod_between_walls(rise, fixed, with_gap):
    rod = [0], [1.5], [1e-3], [200e9], [11.7e-6], [rise]
    growth = thermal.thermal_expansion(11.7e-6, rise, 1.5)
    assert rods.series_rod_stress(1, *rod, 0) == pytest.approx(fixed)
    assert thermal.restrained_stress(200e9, 11.7e-6, rise) == pytest.approx(fixed)
    assert rods.gap_rod_stress(1, *rod, 5e-4) == pytest.approx(with_gap, rel=1e-4, abs=0)
    assert thermal.stress_after_gap(200e9, growth, 5e-4, 1.5) == pytest.approx(with_gap, rel=1e-4)


def test_known_hanging_block():
    lists = [0.5, 1], [2 * 500e-6, 900e-6], [200e9, 83e9], [11.7e-6, 18.9e-6], [40, 40]
    sigma = [rods.parallel_rod_stress(i, 5000 * 9.81, *lists) for i in (1, 2)]
    assert sigma == pytest.approx([74.189e6, -27.932e6], rel=1e-4)


def test_known_pivoted_bar():
    lists = [3, 6], [3, 4], [900e-6, 600e-6], [70e9, 200e9], [23e-6, 11.7e-6], [40, 40]
    sigma = [rods.lever_rod_stress(i, 50e3 * 9, *lists) for i in (1, 2)]
    assert sigma == pytest.approx([-11.399e6, 133.55e6], rel=1e-4)


def test_known_rods_that_turn_a_lever_opposite_ways():
    lists = [5, -2], [3, 2], [900e-6, 1200e-6], [200e9, 83e9], [11.7e-6, 18.9e-6], [-59.237] * 2
    sigma = [rods.lever_rod_stress(i, 0, *lists) for i in (1, 2)]
    assert sigma == pytest.approx([60e6, 135e3 / 1200e-6], rel=1e-4)


def test_known_cooled_series():
    sizes = [0, 0, 0], [0.8, 0.5, 0.4], [2400e-6, 1200e-6, 600e-6]
    lists = *sizes, [83e9, 70e9, 200e9], [18.9e-6, 23e-6, 11.7e-6], [-30] * 3
    sigma = [rods.series_rod_stress(i, *lists, 0) for i in (1, 2, 3)]
    assert sigma == pytest.approx([29.413e6, 58.827e6, 117.65e6], rel=1e-4)
    assert rods.series_rod_stress(1, *lists, 3e-4) * 2400e-6 == pytest.approx(48.039e3, rel=1e-4)
