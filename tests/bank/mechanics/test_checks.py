"""Impossible input is refused by name, and only in the rows where it is impossible."""

import pickle
import subprocess
import sys

import numpy as np
import pytest

from bank.mechanics import (
    cells,
    elastic_constants,
    open_sections,
    outlines,
    rod_assemblies,
    round_sections,
    shaft_assemblies,
    shafts,
    springs,
    tensors,
    thermal,
    vessels,
)
from bank.mechanics.checks import ImpossibleInputError

ONE, TWO, THREE = [1.0], [1.0] * 2, [1.0] * 3
RODS = (TWO,) * 5
WALLS = (THREE,) * 3

# A call with one open argument, a value that suits it, one that does not, and the message.
RULES = [
    (round_sections.circle_area, 1, 0, "d must be positive"),
    (round_sections.circle_area, 1, np.nan, "d must be positive"),
    (round_sections.circle_area, 1, np.inf, "d must be finite"),
    (lambda v: round_sections.tube_area(1, v), 0, 1, "d_i must be smaller than d_o"),
    (lambda v: round_sections.tube_area(1, v), 0, -0.1, "d_i must not be negative"),
    (lambda v: round_sections.thin_tube_polar_moment(1, v), 0.1, 2, "t must be smaller than 2 r"),
    (lambda v: shafts.torque_from_power(1, v), -5, 0, "omega must not be zero"),
    (lambda v: shafts.equal_strength_diameter(1, v), 0, 1, "k must be smaller than 1"),
    (lambda v: shafts.equal_stiffness_bore(1, v), 1, 0.9, "G_ratio must be at least 1"),
    (lambda v: elastic_constants.youngs_modulus(1, v), 0.5, -1.94, "nu must be above -1"),
    (lambda v: elastic_constants.shear_modulus(1, v), 0.5, 0.51, "at most 0.5"),
    (lambda v: elastic_constants.bulk_modulus(1, v), 0.49, 0.5, "below 0.5"),
    (lambda v: elastic_constants.poisson_from_moduli(v, 1), 3, 3.1, "E must be at most 3 G"),
    (lambda v: elastic_constants.poisson_from_strains(v, 1), -0.3, -0.6, "-epsilon_lateral / "),
    (lambda v: elastic_constants.poisson_from_strains(-0.3, v), 1, 0, "epsilon_axial must not"),
    (lambda v: thermal.stress_after_gap(1, 1, v, 1), 0, -1, "gap must not be negative"),
    (lambda v: springs.spring_stress(1, 1, v), 0.1, 1, "d must be smaller than D"),
    (lambda v: vessels.hoop_stress(1, 1, v), 0.01, 1, "t must be smaller than d"),
    (lambda v: open_sections.strip_torsion_constant(1, v), 0.1, 2, "t must not exceed b"),
    (lambda v: open_sections.open_section_constant(TWO, [0.1, v]), 0.1, 2, "no entry of t may"),
    (lambda v: tensors.plane_normal_stress(THREE, [0, v, 0]), -2, 0, "n must not be zero"),
    (lambda v: tensors.principal_stress(1, [0, v, 0]), -2, np.nan, "sigma must be finite"),
    (lambda v: tensors.principal_stress(v, THREE), 3, 4, "i must be a whole number from 1 to 3"),
    (lambda v: tensors.principal_stress(v, THREE), 1, 0, "i must be a whole number"),
    (lambda v: tensors.principal_stress(v, THREE), 1, 1.5, "i must be a whole number"),
    (lambda v: tensors.displacement_strain(1, THREE, [v], *[ONE] * 4), 3, 4, "axis must hold"),
    (lambda v: tensors.displacement_strain(1, THREE, *[ONE] * 4, [v]), 0, 0.5, "p_z must hold"),
    (lambda v: rod_assemblies.lever_rotation(1, [0, v], *RODS), -1, 0, "x must have an entry"),
    (
        lambda v: rod_assemblies.parallel_rod_movement(1, [1, v], *RODS[1:]),
        1,
        0,
        "entry 2 of L must be positive",
    ),
    (
        lambda v: shaft_assemblies.free_shaft_torque(1, TWO, TWO, TWO, [v, 1]),
        1,
        -1,
        "entry 1 of J must be positive",
    ),
    (
        lambda v: cells.cell_twist_rate(1, TWO, *WALLS, [1, 2, v], [0, 0, 2]),
        1,
        3,
        "left must hold whole numbers",
    ),
    (
        lambda v: cells.cell_twist_rate(1, TWO, *WALLS, [1, 2, v], [0, 0, 2]),
        1,
        2,
        "left and right must differ",
    ),
    (
        lambda v: cells.cell_twist_rate(1, TWO, *WALLS, [1, 1, v], [0, 0, 0]),
        2,
        1,
        "give every cell walls",
    ),
    (
        lambda v: cells.cell_twist_rate(1, TWO, *WALLS, [1, 1, 1], [2, 2, v]),
        0,
        2,
        "a way through them to 0",
    ),
    (lambda v: outlines.outline_area([0, 1, 0], [0, 0, v], [0] * 3), 1, -1, "anticlockwise"),
    (lambda v: outlines.outline_area([0, 1, 0], [0, 0, v], [0] * 3), 1, 0, "repeat a corner"),
    (lambda v: outlines.outline_area([0, 1], [0, 0], [0, v]), 3, 7, "sweep must lie between"),
]


@pytest.mark.parametrize(("call", "good", "bad", "rule"), RULES, ids=[case[3] for case in RULES])
def test_refusal_names_the_rule_and_marks_the_offending_rows(call, good, bad, rule):
    assert np.isfinite(call(good))
    with pytest.raises(ImpossibleInputError, match=rule) as alone:
        call(bad)
    assert alone.value.rows is np.True_
    with pytest.raises(ImpossibleInputError, match=rule) as batch:
        call(np.array([good, bad, good], dtype=float))
    assert batch.value.rows.tolist() == [False, True, False]


@pytest.mark.parametrize(
    ("call", "rule"),
    [
        (lambda: open_sections.open_section_constant([], []), "b must have at least one entry"),
        (lambda: rod_assemblies.lever_rotation(1, ONE, *RODS), r"x must .* as L \(2\), but has 1"),
        (lambda: shaft_assemblies.free_shaft_torque(1, ONE, TWO, TWO, TWO), "T must have as many"),
        (lambda: cells.cell_twist_rate(1, ONE, *WALLS, ONE, [0]), "left must have as many"),
        (lambda: tensors.principal_stress(1, TWO), "sigma must list xx, yy, zz"),
        (lambda: tensors.plane_shear_stress(THREE, TWO), "n must list x, y, z"),
    ],
)
def test_a_list_of_the_wrong_length_is_refused(call, rule):
    with pytest.raises(ImpossibleInputError, match=rule):
        call()


def test_the_error_can_cross_to_another_process():
    error = pickle.loads(pickle.dumps(ImpossibleInputError("a rule", np.array([True, False]))))
    assert isinstance(error, ValueError)
    assert (str(error), error.rows.tolist()) == ("a rule", [True, False])


def test_only_the_prandtl_module_imports_sympy():
    script = (
        "import importlib, pkgutil, sys, bank.mechanics as core\n"
        "for module in pkgutil.iter_modules(core.__path__, 'bank.mechanics.'):\n"
        "    if module.name != 'bank.mechanics.prandtl':\n"
        "        importlib.import_module(module.name)\n"
        "print('sympy' in sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True)
    assert run.stdout.strip() == "False"
