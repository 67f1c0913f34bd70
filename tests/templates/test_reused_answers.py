"""A student who works on from a right answer, rounded as they wrote it, keeps the next marks."""

import math

import pytest

import mechbank


def bulk_modulus_from_moduli(v):
    return v["E"] * v["G"] / (9 * v["G"] - 3 * v["E"])


def shear_on_the_plane(v):
    return math.sqrt(v["t_x"] ** 2 + v["t_y"] ** 2 + v["t_z"] ** 2 - v["sigma_n"] ** 2)


def stretch_of_the_block(v):
    return (v["sigma_x"] - v["nu"] * (v["sigma_y"] + v["sigma_z"])) * v["L_x"] / v["E"]


def inner_rod_by_moments(v):
    return (v["P"] * v["x_P"] - v["sigma_2"] * v["A_2"] * v["x_2"]) / (v["A_1"] * v["x_1"])


# The problem, the answers reused, their figures, and the part that is worked out from them.
ROUTES = [
    ("constants-from-tension-and-torsion", "E G", 3, "K", bulk_modulus_from_moduli),
    ("constants-from-tension-test", "E nu", 3, "K", lambda v: v["E"] / (3 - 6 * v["nu"])),
    ("traction-on-a-plane", "t_x t_y t_z sigma_n", 3, "tau_n", shear_on_the_plane),
    ("block-triaxial", "sigma_x", 3, "delta_x", stretch_of_the_block),
    ("thermal-pivoted-bar", "sigma_2", 4, "sigma_1", inner_rod_by_moments),
    (
        "thermal-hanging-block",
        "sigma_1",
        3,
        "sigma_2",
        lambda v: (v["m"] * v["g"] - 2 * v["sigma_1"] * v["A_1"]) / v["A_2"],
    ),
    (
        "thermal-heated-post",
        "sigma_1 sigma_2",
        3,
        "R",
        lambda v: v["sigma_1"] * v["A_1"] + v["sigma_2"] * v["A_2"],
    ),
    (
        "thermal-temperature-for-stress",
        "delta_T",
        3,
        "delta_1",
        lambda v: (v["sigma_1"] / v["E_1"] + v["alpha_1"] * v["delta_T"]) * v["L_1"],
    ),
    (
        "thermal-rod",
        "delta_free",
        3,
        "sigma_gap",
        lambda v: -v["E"] * max(v["delta_free"] - v["gap"], 0) / v["L"],
    ),
    (
        "thin-cylinder",
        "sigma_hoop sigma_long",
        3,
        "delta_L",
        lambda v: (v["sigma_long"] - v["nu"] * v["sigma_hoop"]) * v["L"] / v["E"],
    ),
]


@pytest.mark.parametrize(
    ("name", "reused", "figures", "part", "route"), ROUTES, ids=[row[0] for row in ROUTES]
)
def test_a_rounded_answer_can_be_carried_on(name, reused, figures, part, route):
    def ratio_to_key(variant):
        quantities = variant["given"] | variant["results"]
        values = {n: q["si"] for n, q in quantities.items() if not isinstance(q, str)}
        rounded = {n: float(f"{values[n]:.{figures}g}") for n in reused.split()}
        return route(values | rounded) / values[part] if values[part] else 1

    worst = max(mechbank.generate(name, 400), key=lambda variant: abs(ratio_to_key(variant) - 1))
    given = {
        n: q if isinstance(q, str) else f"{q['value']} {q['unit']}"
        for n, q in worst["given"].items()
    }
    answer = worst["results"][part]["value"] * ratio_to_key(worst)
    marks = mechbank.mark(name, {part: f"{answer:.4g}"}, values=given)
    assert {mark["name"]: mark["verdict"] for mark in marks["parts"]}[part] == "correct"
