import json

import pytest

import mechbank

GIVEN = {"P": "75 kW", "N": "200 rpm", "tau_allow": 50, "theta_allow": "1°", "L": 2, "G": 100}
SET = [word for name, value in GIVEN.items() for word in ("--set", f"{name}={value}")]


def test_json_has_points_verdicts_and_mistakes(run):
    # Taking rpm for rad/s gives T = 375 N·m, and then (16 T / (π τ))^(1/3) = 33.7 mm.
    answers = ["--answer", "T=375 Nm", "--answer", "(b)=d = 33.7", "--answer", "d_twist=80.4 mm"]
    marks = json.loads(run("mark", "shaft-sizing", *SET, *answers, "--json").stdout)
    assert (marks["score"], marks["out_of"]) == (4, 6)
    assert [(p["name"], p["verdict"], p["points"], p["mistake"]) for p in marks["parts"]] == [
        ("T", "wrong", 0, "rpm-as-radians"),
        ("d_strength", "follow_through", 2, None),
        ("d_twist", "correct", 2, None),
        ("d", "blank", 0, None),
    ]
    assert all(part["feedback"] for part in marks["parts"])


def test_text_shows_how_each_answer_was_read(run):
    text = run("mark", "shaft-sizing", *SET, "--answer", "T=3,581 kNm", "--decimal", "comma").stdout
    assert "(a) T = 3,581 kN·m: correct, 1 of 1" in text
    assert text.endswith("Score: 1 of 6\n")


def test_an_unknown_part_is_refused_with_the_near_name(run):
    result = run("mark", "shaft-sizing", "--answer", "d_twst=80", status=1)
    assert "Did you mean 'd_twist'?" in result.stderr
    assert not result.stdout


def test_a_part_answered_twice_or_without_a_name_is_refused(run):
    assert "twice" in run("mark", "shaft-sizing", "--answer=T=1", "--answer=(a)=2", status=1).stderr
    assert "name=value" in run("mark", "shaft-sizing", "--answer", "80.4", status=2).stderr


@pytest.mark.parametrize("decimal", ["point", "comma"])
def test_the_api_takes_numbers_as_well_as_text(decimal):
    marks = mechbank.mark("shaft-sizing", {"d": 80.406, "T": 3581}, values=GIVEN, decimal=decimal)
    assert marks["score"] == 2
