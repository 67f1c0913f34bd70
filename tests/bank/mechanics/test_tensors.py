"""Stress, strain and the elastic constants."""

from math import pi, sqrt

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bank.mechanics import axial, tensors
from bank.mechanics import elastic_constants as constants

ROWS = 200


@pytest.fixture
def rng():
    return np.random.default_rng(1)


def test_traction_on_a_plane_worked_in_whole_numbers():
    # The unit normal is (2, 1, 2) / 3, and the traction (20+4+12, 8+20+10, 12+5+60) / 3.
    sigma, n = [10, 20, 30, 4, 5, 6], [2, 1, 2]
    traction = [tensors.plane_traction(i, sigma, n) for i in (1, 2, 3)]
    assert traction == pytest.approx([36 / 3, 38 / 3, 77 / 3])
    assert tensors.plane_normal_stress(sigma, n) == pytest.approx(264 / 9)
    assert tensors.plane_shear_stress(sigma, n) == pytest.approx(sqrt(8669 / 9 - (264 / 9) ** 2))


def test_plane_stress_follows_mohrs_circle(rng):
    s_x, s_y, t_xy, angle = rng.uniform(-3, 3, (4, ROWS))
    sigma, n = [s_x, s_y, 0, t_xy, 0, 0], [np.cos(angle), np.sin(angle), 0]
    centre, half = (s_x + s_y) / 2, (s_x - s_y) / 2
    cos, sin = np.cos(2 * angle), np.sin(2 * angle)
    assert_allclose(tensors.plane_normal_stress(sigma, n), centre + half * cos + t_xy * sin)
    assert_allclose(tensors.plane_shear_stress(sigma, n), abs(t_xy * cos - half * sin))
    radius = np.hypot(half, t_xy)
    assert_allclose(tensors.principal_stress(1, sigma), np.maximum(centre + radius, 0))
    assert_allclose(tensors.principal_stress(3, sigma), np.minimum(centre - radius, 0))


def test_pressure_puts_exactly_no_shear_on_any_plane(rng):
    assert not tensors.plane_shear_stress([-7e7] * 3, list(rng.normal(size=(3, ROWS)))).any()


def test_hookes_law_inverts_and_holds_in_principal_axes(rng):
    sigma, nu = list(rng.uniform(-1e8, 1e8, (6, ROWS))), rng.uniform(-0.9, 0.49, ROWS)
    epsilon = [tensors.hooke_strain(i, sigma, 2e11, nu) for i in range(1, 7)]
    assert_allclose([tensors.hooke_stress(i, epsilon, 2e11, nu) for i in range(1, 7)], sigma)
    principal = [tensors.principal_stress(i, sigma) for i in (1, 2, 3)]
    assert_allclose(
        tensors.principal_strain(1, epsilon), axial.triaxial_strain(*principal, 2e11, nu)
    )
    assert_allclose(
        tensors.hooke_volume_strain(sigma, 2e11, nu), axial.volumetric_strain(*principal, 2e11, nu)
    )


def test_the_constants_follow_from_hookes_law(rng):
    E, nu = rng.uniform(1e9, 4e11, ROWS), rng.uniform(-0.9, 0.49, ROWS)
    G = 1 / (2 * tensors.hooke_strain(1, [1, -1, 0], E, nu))
    K = 1 / tensors.hooke_volume_strain([1, 1, 1], E, nu)
    assert_allclose(constants.shear_modulus(E, nu), G)
    assert_allclose(constants.bulk_modulus(E, nu), K)
    assert_allclose(constants.youngs_modulus(G, nu), E)
    assert_allclose(constants.youngs_from_bulk_and_shear(K, G), E)
    assert_allclose(constants.poisson_from_moduli(E, G), nu)
    along, across = (tensors.hooke_strain(i, [1, 0, 0], E, nu) for i in (1, 2))
    assert_allclose(constants.poisson_from_strains(across, along), nu)
    assert_allclose(axial.lateral_strain(nu, along), across)


def test_an_incompressible_material_keeps_its_volume_exactly():
    assert tensors.hooke_volume_strain([3e7, -1e7, 7e7], 7e6, 0.5) == 0


def test_strain_of_a_polynomial_field(rng):
    # u = 3 x^2 y, v = 5 y z - 2, w = -x z^3
    x, y, z = rng.integers(-3, 4, (3, ROWS)).astype(float)
    terms = [1, 2, 2, 3], [3, 5, -2, -1], [2, 0, 0, 1], [1, 1, 0, 0], [0, 1, 0, 3]
    strain = [tensors.displacement_strain(i, [x, y, z], *terms) for i in range(1, 7)]
    assert_allclose(strain, [6 * x * y, 5 * z, -3 * x * z**2, 3 * x**2 / 2, 5 * y / 2, -(z**3) / 2])


def test_a_small_rigid_rotation_strains_nothing():
    terms = [1, 2], [-0.01, 0.01], [0, 1], [1, 0], [0, 0]
    assert [tensors.displacement_strain(i, [1, 2, 3], *terms) for i in range(1, 7)] == [0] * 6


def test_known_bar_in_tension():
    sigma = [axial.axial_stress(300e3, 0.05 * 0.03), 0, 0]
    changes = [
        tensors.hooke_strain(i, sigma, 200e9, 0.3) * size
        for i, size in enumerate([3, 0.05, 0.03], 1)
    ]
    assert changes == pytest.approx([3e-3, -0.015e-3, -0.009e-3])
    assert axial.axial_extension(300e3, 3, 0.05 * 0.03, 200e9) == pytest.approx(3e-3)


def test_known_bulge_of_a_squeezed_bar():
    sigma = [-100e3 / (pi * 0.01**2), 0, 0]
    assert constants.youngs_modulus(80e9, 0.25959) == pytest.approx(201.53e9, rel=1e-4)
    assert tensors.hooke_strain(2, sigma, 201.53e9, 0.25959) * 20 == pytest.approx(0.0082, rel=1e-4)


@pytest.mark.parametrize(
    ("E", "nu", "G", "K"),
    [(100, 0.25, 40, 66.667), (169.77, 0.25, 67.906, 113.18), (208.94, 0.2520, 83.443, 140.42)],
)
def test_known_constants(E, nu, G, K):
    assert constants.shear_modulus(E, nu) == pytest.approx(G, rel=1e-4)
    assert constants.bulk_modulus(E, nu) == pytest.approx(K, rel=1e-4)


@pytest.mark.parametrize(
    ("sigma", "E", "nu", "volume", "change"),
    [
        ([-100, -100, -100], 100e3, 0.25, pi * 10**2 * 800, -376.99),
        ([5e3 / 4e3, 6e3 / 30e3, 4e3 / 12e3], 200e3, 0.25, 1.2e6, 5.35),
        ([5.5e3 / 4e3, -4e3 / 40e3, -6.5e3 / 16e3], 200e3, 0.3, 1.6e6, 2.78),
    ],
)
def test_known_volume_changes_in_millimetres(sigma, E, nu, volume, change):
    assert tensors.hooke_volume_strain(sigma, E, nu) * volume == pytest.approx(change, rel=1e-4)
    assert axial.volumetric_strain(*sigma, E, nu) * volume == pytest.approx(change, rel=1e-4)


def test_known_thinning_of_a_plate():
    assert tensors.hooke_strain(3, [200e6, 200e6, 0], 100e9, 0.25) * 5 == pytest.approx(-0.005)
