"""Thin vessels and close-coiled springs."""

from math import pi

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bank.mechanics import springs, vessels
from bank.mechanics.round_sections import polar_moment
from bank.mechanics.shaft_assemblies import free_shaft_rotation
from bank.mechanics.tensors import hooke_strain

E = 200e9


@pytest.fixture
def drawn():
    """Pressure, diameter, thickness and Poisson's ratio."""
    return np.random.default_rng(1).uniform([-2e6, 0.5, 5e-3, 0], [5e6, 3, 2e-2, 0.45], (200, 4)).T


def wall_strains(p, d, t, nu, curvature):
    sigma = [vessels.shell_stress(i, p, d / 2, curvature, t) for i in (1, 2)]
    return [hooke_strain(i, [*sigma, 0], E, nu) for i in (1, 2)]


def test_a_cylinder_follows_from_equilibrium_and_hookes_law(drawn):
    p, d, t, nu = drawn
    along, hoop = wall_strains(p, d, t, nu, 0)
    assert_allclose(vessels.cylinder_diameter_change(p, d, t, E, nu), hoop * d)
    assert_allclose(vessels.cylinder_length_change(p, d, t, 3, E, nu), along * 3)
    volume = pi * d**2 / 4 * 3
    assert_allclose(vessels.cylinder_volume_change(p, d, t, 3, E, nu), (2 * hoop + along) * volume)


def test_a_sphere_follows_from_equilibrium_and_hookes_law(drawn):
    p, d, t, nu = drawn
    along, hoop = wall_strains(p, d, t, nu, 2 / d)
    assert_allclose(along, hoop)
    assert_allclose(vessels.sphere_stress(p, d, t) * pi * d * t, p * pi * d**2 / 4)
    assert_allclose(vessels.sphere_diameter_change(p, d, t, E, nu), hoop * d)
    assert_allclose(vessels.sphere_volume_change(p, d, t, E, nu), 3 * hoop * pi * d**3 / 6)


def test_matched_ends_strain_like_their_cylinder(drawn):
    p, d, t, nu = drawn
    end_wall = t / vessels.matched_end_thickness_ratio(nu)
    assert_allclose(wall_strains(p, d, end_wall, nu, 2 / d)[1], wall_strains(p, d, t, nu, 0)[1])
    assert vessels.matched_end_thickness_ratio(0.3) == pytest.approx(2.4286, rel=1e-4)


def test_known_cylinder():
    wall = 2e6, 1, 0.01
    assert vessels.hoop_stress(*wall) == pytest.approx(100e6)
    assert vessels.longitudinal_stress(*wall) == pytest.approx(50e6)
    assert vessels.cylinder_diameter_change(*wall, E, 0.3) == pytest.approx(0.425e-3)
    assert vessels.cylinder_length_change(*wall, 3, E, 0.3) == pytest.approx(0.3e-3)
    assert vessels.cylinder_volume_change(*wall, 3, E, 0.3) == pytest.approx(2238.4e-6, rel=1e-4)


def test_known_spring():
    assert springs.spring_stress(200, 0.1, 0.01) == pytest.approx(50.930e6, rel=1e-4)
    assert springs.spring_deflection(200, 0.1, 0.01, 12, 80e9) == pytest.approx(0.024)
    assert springs.spring_stiffness(0.1, 0.01, 12, 80e9) == pytest.approx(8333.3, rel=1e-4)


def test_a_spring_is_its_wire_twisted_on_an_arm_of_the_coil_radius():
    P, D, d, n = (
        np.random.default_rng(2).uniform([-500, 0.03, 2e-3, 3], [500, 0.1, 8e-3, 20], (200, 4)).T
    )
    twist = free_shaft_rotation(1, [P * D / 2], [pi * D * n], [80e9], [polar_moment(d)])
    assert_allclose(springs.spring_deflection(P, D, d, n, 80e9), twist * D / 2)
