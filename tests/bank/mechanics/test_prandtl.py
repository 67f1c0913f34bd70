"""Stress functions against the classical solutions."""

from dataclasses import replace

import pytest
import sympy as sp

from bank.mechanics import prandtl
from bank.mechanics.checks import ImpossibleInputError
from bank.mechanics.prandtl import G, twist, x, y

a, b = sp.symbols("a b", positive=True)

# The section, its torsion constant and its warping function.
SOLUTIONS = {
    "circle": (prandtl.ellipse(a, a), sp.pi * a**4 / 2, 0),
    "ellipse": (
        prandtl.ellipse(a, b),
        sp.pi * a**3 * b**3 / (a**2 + b**2),
        (b**2 - a**2) * x * y / (a**2 + b**2),
    ),
    "strip": (prandtl.thin_strip(a, b), a * b**3 / 3, -x * y),
    "triangle": (
        prandtl.equilateral_triangle(a),
        a**4 / (15 * sp.sqrt(3)),
        (y**3 - 3 * x**2 * y) / (2 * a),
    ),
}


@pytest.mark.parametrize(("section", "J", "warping"), SOLUTIONS.values(), ids=SOLUTIONS)
def test_classical_solutions(section, J, warping):
    assert sp.simplify(prandtl.torsion_constant(section) - J) == 0
    phi = prandtl.fit_stress_function(section)
    assert sp.simplify(prandtl.warping_function(phi) - warping) == 0


@pytest.mark.parametrize("name", ["ellipse", "triangle"])
def test_the_stresses_have_the_torque_as_their_only_resultant(name):
    section, J, _ = SOLUTIONS[name]
    tau_zx, tau_zy = prandtl.shear_stresses(prandtl.fit_stress_function(section))
    assert (section.integral(tau_zx), section.integral(tau_zy)) == (0, 0)
    assert sp.simplify(section.integral(x * tau_zy - y * tau_zx) - G * twist * J) == 0


@pytest.mark.parametrize(
    ("phi", "rule"),
    [
        (G * twist * (a**2 - x**2 - y**2), "Laplacian"),
        (G * twist * (b**2 - x**2 - y**2) / 2, "zero on the outline"),
    ],
)
def test_a_wrong_stress_function_is_refused(phi, rule):
    with pytest.raises(ImpossibleInputError, match=rule):
        prandtl.check_stress_function(phi, prandtl.ellipse(a, a))


@pytest.mark.parametrize("trial", [(a**2 - x**2) * (b**2 - y**2), x * y])
def test_a_trial_function_that_no_factor_can_fit_is_refused(trial):
    with pytest.raises(ImpossibleInputError, match="trial must have a constant Laplacian"):
        prandtl.fit_stress_function(replace(prandtl.ellipse(a, b), trial=trial))


def test_a_size_of_unknown_sign_is_refused():
    with pytest.raises(ImpossibleInputError, match="b must be positive"):
        prandtl.ellipse(a, sp.Symbol("c"))
