"""Rectangles, ellipses, open sections and the membrane analogy."""

from math import pi

import numpy as np
import pytest
from numpy.testing import assert_allclose

from bank.mechanics import ellipse, membrane, open_sections, rectangle
from bank.mechanics.round_sections import polar_moment, thin_tube_polar_moment
from bank.mechanics.shaft_assemblies import free_shaft_rotation
from bank.mechanics.shafts import shaft_stress, twist_angle
from bank.mechanics.thin_tubes import bredt_stress


def test_the_rectangle_whichever_side_is_longer():
    ratio = np.array([1, 4 / 3, 1.5, 2, 3, 10])
    for sides in (ratio, 1), (1, ratio):
        alpha, beta = (
            rectangle.rectangle_alpha(*sides),
            rectangle.rectangle_beta(*sides),
        )
        assert alpha.round(3).tolist() == [0.208, 0.225, 0.231, 0.246, 0.267, 0.312]
        assert beta.round(3).tolist() == [0.141, 0.180, 0.196, 0.229, 0.263, 0.312]


@pytest.mark.parametrize("ratio", [1, 1.2, 2.5, 8])
def test_the_short_series_equal_the_textbook_ones_summed_at_length(ratio):
    n = np.arange(1.0, 20001, 2)
    beta = (1 - 192 / (pi**5 * ratio) * (np.tanh(n * pi * ratio / 2) / n**5).sum()) / 3
    n = n[:25]
    alpha = beta / (1 - 8 / pi**2 * (1 / (n**2 * np.cosh(n * pi * ratio / 2))).sum())
    assert rectangle.rectangle_beta(ratio, 1) == pytest.approx(beta, rel=1e-13, abs=0)
    assert rectangle.rectangle_alpha(ratio, 1) == pytest.approx(alpha, rel=1e-13, abs=0)


def test_a_long_rectangle_becomes_a_thin_strip_without_overflow():
    with np.errstate(over="raise", invalid="raise"):
        J, tau = (
            rectangle.rectangle_torsion_constant(1e7, 1),
            rectangle.rectangle_peak_stress(1, 1e7, 1),
        )
    assert pytest.approx(open_sections.strip_torsion_constant(1e7, 1)) == J
    assert tau == pytest.approx(open_sections.strip_stress(1, 1e7, 1), rel=1e-6, abs=0)


def test_known_rectangular_bars():
    J = [rectangle.rectangle_torsion_constant(0.04, h) for h in (0.06, 0.03)]
    assert rectangle.rectangle_peak_stress(1150, 0.04, 0.06) == pytest.approx(51.86e6, rel=3e-3)
    rotations = [free_shaft_rotation(i, [750, 400], [3, 1.5], [77.5e9] * 2, J) for i in (1, 2)]
    assert rotations == pytest.approx([0.0592, 0.0989], rel=3e-3)


@pytest.mark.parametrize("axes", [(0.03, 0.02), (0.02, 0.03)])
def test_known_ellipse(axes):
    assert ellipse.ellipse_peak_stress(1e3, *axes) == pytest.approx(53.052e6, rel=1e-4)
    J = ellipse.ellipse_torsion_constant(*axes)
    assert twist_angle(1e3, 1, 80e9, J) == pytest.approx(0.023947, rel=1e-4)


def test_an_ellipse_with_equal_axes_is_a_circle():
    r = np.array([0.01, 0.3])
    assert_allclose(ellipse.ellipse_torsion_constant(r, r), polar_moment(2 * r))
    assert_allclose(ellipse.ellipse_peak_stress(-40, r, r), shaft_stress(-40, 2 * r))


def test_known_i_section():
    J = open_sections.i_section_constant(0.3, 0.0125, 0.275, 0.0125)
    assert pytest.approx(569660e-12, rel=1e-4) == J
    assert open_sections.open_section_constant([0.3, 0.3, 0.275], [0.0125] * 3) == pytest.approx(J)
    assert open_sections.open_section_stress(4900, 0.0125, J) == pytest.approx(107.52e6, rel=1e-4)


def test_known_slit_tube():
    J = open_sections.slit_tube_constant(0.05, 0.002)
    assert thin_tube_polar_moment(0.05, 0.002) / J == pytest.approx(1875)
    closed = bredt_stress(1, pi * 0.05**2, 0.002)
    assert open_sections.open_section_stress(1, 0.002, J) / closed == pytest.approx(75)


def test_a_round_membrane_gives_the_round_shaft():
    # The membrane's height is p (R^2 - r^2) / (4 S).
    R, p, S, G, twist = 0.04, 30.0, 7.0, 80e9, 0.01
    volume, slope = pi * p * R**4 / (8 * S), p * R / (2 * S)
    assert membrane.membrane_torque(volume, p, S, G, twist) == pytest.approx(
        G * twist * pi * R**4 / 2
    )
    assert membrane.membrane_stress(slope, p, S, G, twist) == pytest.approx(G * twist * R)
