"""A result that is truly zero comes out as zero, so that an answer of 0 matches the key."""

import numpy as np
import pytest

from bank.mechanics import axial, rod_assemblies, shaft_assemblies, tensors, thermal, vessels
from bank.mechanics.elastic_constants import poisson_from_moduli

N = np.arange(1.0, 200.0)
# The same numbers by two roads, which round-off sets apart in many rows.
X, SAME = N * 0.3, N * 0.1 + N * 0.2
STEEL = [80e9] * 3, [1e-6] * 3

CANCELLING = {
    "a rod that just closes its gap": lambda: thermal.stress_after_gap(2e11, SAME, X, 1),
    "the same by stiffness": lambda: rod_assemblies.gap_rod_stress(
        1, [0], [1], [1], [2e11], [1], [SAME], X
    ),
    "walls that yield as the rods shrink": lambda: rod_assemblies.series_rod_stress(
        1, [0, 0], [1, 2], [1, 3], [2e11, 7e10], [0.1, 0.1], [-N, -N], X
    ),
    "a load that undoes the heating": lambda: rod_assemblies.lever_rotation(
        -X, [1], [1], [1], [1], [1], [SAME]
    ),
    "twists that cancel": lambda: shaft_assemblies.free_shaft_rotation(
        3, [0, -3 * X, 2 * SAME], [0.7, 1.3, 1], *STEEL
    ),
    "a shaft between balanced gears": lambda: shaft_assemblies.free_shaft_torque(
        1, [-X, N * 0.1, N * 0.2], [3, 1.5, 2], *STEEL
    ),
    "a strain that Poisson's effect undoes": lambda: axial.triaxial_strain(SAME, N, 0, 2e11, 0.3),
    "stresses that keep the volume": lambda: axial.volumetric_strain(SAME, -X, 0, 2e11, 0.3),
    "terms of a field that cancel": lambda: tensors.displacement_strain(
        1, [1, 1, 1], [1, 1], [X, -SAME], [1, 1], [0, 1], [0, 0]
    ),
    "a material with no lateral strain": lambda: poisson_from_moduli(2 * X, SAME),
    "a dished end with no hoop stress": lambda: vessels.shell_stress(2, 1e6, X, 2 / SAME, 0.01),
}


@pytest.mark.parametrize("result", CANCELLING.values(), ids=CANCELLING)
def test_cancelling_terms_give_exactly_zero(result):
    assert (X != SAME).any()
    assert not result().any()


def test_a_small_true_result_is_kept():
    T = shaft_assemblies.free_shaft_torque(1, [0, -1e3, 1e3 + 1e-5], [1, 1, 1], *STEEL)
    assert pytest.approx(1e-5, rel=1e-5) == T
