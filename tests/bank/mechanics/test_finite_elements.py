"""Section constants against sectionproperties, which solves the warping problem by finite elements.

Sizes are in millimetres. Thin-wall theory is an approximation, so its cases have wider tolerances.
"""

import os
from importlib.util import find_spec
from math import pi

import numpy as np
import pytest

from bank.mechanics import cells, ellipse, open_sections, rectangle, round_sections, shafts

if not find_spec("sectionproperties") and not os.environ.get("CI"):
    pytest.skip("needs sectionproperties, an optional test extra", allow_module_level=True)

from sectionproperties.analysis import Section
from sectionproperties.pre import Geometry, library
from shapely import Point, box

SOLID, THIN = 0.002, 0.03


def analyse(geometry, element_area):
    section = Section(geometry.create_mesh(mesh_sizes=element_area))
    section.calculate_geometric_properties()
    section.calculate_warping_properties()
    return section


def peak_stress_per_torque(section):
    return section.calculate_stress(mzz=1).get_stress()[0]["sig_zxy_mzz"].max()


def assert_close(core, finite_elements, tolerance):
    assert core == pytest.approx(finite_elements, rel=tolerance, abs=0)


@pytest.mark.parametrize("b", [10, 15, 40])
def test_rectangle(b):
    section = analyse(library.rectangular_section(d=10, b=b), b / 15)
    assert_close(rectangle.rectangle_torsion_constant(b, 10), section.get_j(), SOLID)
    assert_close(rectangle.rectangle_peak_stress(1, b, 10), peak_stress_per_torque(section), 0.01)


def test_ellipse():
    section = analyse(library.elliptical_section(d_x=60, d_y=40, n=128), 30)
    assert_close(ellipse.ellipse_torsion_constant(30, 20), section.get_j(), SOLID)
    assert_close(ellipse.ellipse_peak_stress(1, 30, 20), peak_stress_per_torque(section), 0.01)


def test_round_tube():
    section = analyse(library.circular_hollow_section(d=60, t=10, n=96), 50)
    assert_close(round_sections.tube_polar_moment(60, 40), section.get_j(), SOLID)
    assert_close(shafts.tube_stress(1, 60, 40), peak_stress_per_torque(section), 0.01)


def test_i_section():
    section = analyse(library.i_section(d=300, b=200, t_f=8, t_w=6, r=0, n_r=1), 20)
    assert_close(open_sections.i_section_constant(200, 8, 284, 6), section.get_j(), THIN)


def test_slit_tube():
    ring = Point(0, 0).buffer(51) - Point(0, 0).buffer(49)
    section = analyse(Geometry(ring - box(0, -0.05, 60, 0.05)), 5)
    assert_close(open_sections.slit_tube_constant(50, 2), section.get_j(), THIN)


@pytest.mark.parametrize("widths", [[100], [40, 100], [40, 100, 60]], ids=str)
def test_rectangular_cells_in_a_row(widths):
    h, flange, count = 60, 2, len(widths)
    x, webs = np.cumsum([0, *widths]), [1.5, 3, 2, 2.5][: count + 1]
    material = box(-webs[0] / 2, -flange / 2, x[-1] + webs[-1] / 2, h + flange / 2)
    for i in range(count):
        material -= box(x[i] + webs[i] / 2, flange / 2, x[i + 1] - webs[i + 1] / 2, h - flange / 2)

    numbers = list(range(1, count + 1))
    J = cells.cell_torsion_constant(
        A=[b * h for b in widths],
        s=[2 * b for b in widths] + [h] * len(webs),
        t=[flange] * count + webs,
        left=[*numbers, 0, *numbers],
        right=[0] * count + [*numbers, 0],
    )
    assert_close(J, analyse(Geometry(material), 5).get_j(), THIN)


def test_a_box_with_a_round_nose():
    def grown(by):
        return box(-60 - by, -30 - by, 0, 30 + by) | (
            Point(0, 0).buffer(30 + by) & box(0, -40, 40, 40)
        )

    material = grown(1) - (grown(-1) - box(-1, -40, 1, 40))
    J = cells.cell_torsion_constant(
        [3600, pi * 450], [180, pi * 30, 60], [2] * 3, [1, 2, 1], [0, 0, 2]
    )
    assert_close(J, analyse(Geometry(material), 5).get_j(), THIN)
