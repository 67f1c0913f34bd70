import json
import math

import numpy as np
import pytest

import mechbank
from bank.errors import ValuesError
from generator.variants.seeds import hashed, shuffled
from tests.samples import EXAMPLE_SHAFT, EXAMPLE_TWO_CELL, ROD, edited, saved


def values(variant, kind="given"):
    return {name: v if isinstance(v, str) else v["value"] for name, v in variant[kind].items()}


def reference_hash(seed, name, attempt):
    """The documented hash in Python's own integers, which owe nothing to numpy."""
    from hashlib import blake2b

    def mix(word):
        word %= 2**64
        word = (word ^ word >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        word = (word ^ word >> 27) * 0x94D049BB133111EB % 2**64
        return word ^ word >> 31

    stream = mix(seed ^ int.from_bytes(blake2b(name.encode(), digest_size=8).digest()))
    return mix(stream + (attempt + 1) * 0x9E3779B97F4A7C15)


@pytest.mark.parametrize("seed", [0, 1, 7, 999_999_999])
def test_a_draw_is_a_hash_of_seed_name_and_attempt(seed, tmp_path):
    assert hashed(seed, "P", np.arange(3)).tolist() == [
        reference_hash(seed, "P", attempt) for attempt in range(3)
    ]
    drawn = values(mechbank.solve(saved(tmp_path / "rod.yaml", ROD), seed=seed))
    assert drawn["P"] == [10, 20, 30, 40, 50][reference_hash(seed, "P", 0) % 5]
    assert drawn["A"] == [100, 200, 400][reference_hash(seed, "A", 0) % 3]


def test_shuffles_and_batches_follow_the_same_hash(tmp_path):
    order = sorted(range(6), key=lambda index: reference_hash(3, "part", index))
    assert shuffled(range(6), 3, "part") == order
    [first] = mechbank.generate(saved(tmp_path / "rod.yaml", ROD), 1, seed=5)
    assert first["seed"] == reference_hash(5, "variant", 0) % 10**9


def test_a_variants_own_seed_gives_it_again(run):
    lines = run("generate", EXAMPLE_TWO_CELL, "-n", 300, "--seed", "week 3").stdout.splitlines()
    variants = list(map(json.loads, lines))
    assert variants == list(mechbank.generate(EXAMPLE_TWO_CELL, 300, seed="week 3"))
    assert len({json.dumps(variant["given"]) for variant in variants}) == 300
    for variant in variants[::30]:
        assert mechbank.solve(EXAMPLE_TWO_CELL, seed=str(variant["seed"])) == variant


def test_a_short_batch_starts_a_long_one():
    assert (
        list(mechbank.generate(EXAMPLE_SHAFT, 5)) == list(mechbank.generate(EXAMPLE_SHAFT, 900))[:5]
    )


def test_every_variant_can_be_had_and_no_more(tmp_path):
    path = saved(tmp_path / "rod.yaml", edited(add="draw_if: ['sigma <= 100 [MPa]']"))
    drawn = {(values(v)["P"], values(v)["A"]) for v in mechbank.generate(path, 7)}
    assert drawn == {(10, 100), (10, 200), (20, 200), *((P, 400) for P in (10, 20, 30, 40))}
    with pytest.raises(ValuesError, match="only 7 distinct variants, and 8 were asked"):
        mechbank.generate(path, 8)


def four_figures(value):
    return float(f"{value * (1 + 1e-12):.4g}")


def test_two_cell_keys_are_right_and_fair_to_four_figures():
    for variant in mechbank.generate(EXAMPLE_TWO_CELL, 1500):
        v, key = values(variant), values(variant, "results")
        A_1, A_2 = v["b_1"] * v["h"], v["b_2"] * v["h"]
        web = v["h"] / v["t_web"]
        outer_1, outer_2 = ((2 * v[f"b_{n}"] + v["h"]) / v[f"t_{n}"] for n in (1, 2))
        ratio = ((outer_1 + web) * A_2 + web * A_1) / ((outer_2 + web) * A_1 + web * A_2)
        q_1 = 1000 * v["T"] / (2 * A_1 + 2 * A_2 * ratio)
        assert (key["q_1"], key["q_2"]) == pytest.approx((q_1, q_1 * ratio), rel=1e-9)
        carried = (four_figures(q_1) - four_figures(q_1 * ratio)) / v["t_web"]
        assert carried == pytest.approx(key["tau_web"], rel=0.03)


def test_a_draw_that_punishes_rounding_is_dropped(tmp_path):
    text = edited("sigma / E", "(sigma - 99.99 [MPa]) / E", "[100, 200, 400]", "[99.97, 400]")
    path = saved(tmp_path / "rod.yaml", text)
    # 10 kN on 99.97 mm² is 100.03 MPa, so carrying 100.0 leaves a quarter of the difference.
    drawn = {(values(v)["P"], values(v)["A"]) for v in mechbank.generate(path, 9)}
    assert (10, 99.97) not in drawn
    assert mechbank.check(path)[0]["variants"] == 9


def test_a_draw_that_hides_a_mistake_is_dropped_unless_it_does_not_apply(tmp_path):
    mistake = "mistakes:\n  - id: area\n    let: A = 200 [mm^2]\n    say: Wrong area.\n"
    path = saved(tmp_path / "rod.yaml", edited(add=mistake))
    assert {values(v)["A"] for v in mechbank.generate(path, 10)} == {100, 400}
    assert mechbank.check(path)[0]["variants"] == 10
    saved(path, edited(add=mistake + "    when: A > 300 [mm^2]"))
    assert mechbank.check(path)[0]["variants"] == 15


def test_set_values_take_any_unit_and_ignore_the_drawing_rules():
    fixed = {"P": "1 hp", "N": "50 Hz"}
    torque = mechbank.solve(EXAMPLE_SHAFT, values=fixed)["results"]["T"]
    assert torque["si"] == pytest.approx(745.69987 / (100 * math.pi))


@pytest.mark.parametrize(
    ("fixed", "says"),
    [
        ({"P": "-5 kW"}, "P must be positive"),
        ({"tau_allow": "5 GPa"}, "tau_allow < G / 50"),
        ({"P": "5 mm"}, "length"),
        ({"tau_alow": "5 MPa"}, "tau_allow"),
        ({"d": "80 mm"}, "worked out from the givens"),
    ],
)
def test_set_values_are_refused_with_the_reason(fixed, says):
    with pytest.raises(mechbank.MechbankError) as refusal:
        mechbank.solve(EXAMPLE_SHAFT, values=fixed)
    assert says in str(refusal.value)


@pytest.mark.parametrize("modulus", ["42 GPa", "45 GPa"])
def test_setting_a_modulus_brings_the_nearest_material(modulus):
    drawn = (mechbank.solve(EXAMPLE_SHAFT, seed=s, values={"G": modulus}) for s in range(8))
    assert {variant["given"]["material"] for variant in drawn} == {"bronze"}
