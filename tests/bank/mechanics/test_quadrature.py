"""Integration from first principles against the closed forms."""

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bank.mechanics import axial, ellipse, open_sections, quadrature, round_sections, shafts


@pytest.fixture
def sizes():
    """Two sizes a row, either of which may be up to 100 times the other."""
    return 10 ** np.random.default_rng(1).uniform(-3, -1, (2, 200))


def test_known_tapered_bar():
    for extension in axial.tapered_extension, quadrature.integrated_taper_extension:
        assert extension(150e3, 1.5, 200e9, 0.05, 0.03) == pytest.approx(0.95493e-3, rel=1e-5)


def test_tapers_from_none_to_500_to_1():
    bar = -1e4, 2, 7e10, 0.02, 0.02 * np.geomspace(1 / 500, 500, 41)
    assert_allclose(
        quadrature.integrated_taper_extension(*bar), axial.tapered_extension(*bar), 1e-8
    )


def test_rings(sizes):
    d_i, d_o = np.sort(sizes, axis=0)
    assert_allclose(
        quadrature.integrated_polar_moment(d_o, d_i), round_sections.tube_polar_moment(d_o, d_i)
    )
    assert_allclose(quadrature.integrated_polar_moment(d_o, 0), round_sections.polar_moment(d_o))
    T = quadrature.integrated_shaft_torque(5e7, d_o, d_i)
    assert_allclose(shafts.tube_stress(T, d_o, d_i), 5e7)


def test_ellipses(sizes):
    assert_allclose(
        quadrature.integrated_ellipse_constant(*sizes), ellipse.ellipse_torsion_constant(*sizes)
    )
    assert_allclose(
        quadrature.integrated_ellipse_stress(-9, *sizes), ellipse.ellipse_peak_stress(-9, *sizes)
    )


def test_open_sections_peak_in_the_thickest_strip(sizes):
    b, t = [0.3, 0.5], list(sizes)
    J = open_sections.open_section_constant(b, t)
    assert_allclose(quadrature.integrated_open_constant(b, t), J)
    peak = open_sections.open_section_stress(-9, sizes.max(axis=0), J)
    assert_allclose(quadrature.integrated_open_stress(-9, b, t), peak)
