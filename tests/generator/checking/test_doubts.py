import pytest

import mechbank
from generator.checking.doubts import doubts
from tests.samples import edited, exam_file, saved, template_of

GIVENS = """\
  E: 200 GPa
  theta: 30 deg
  turn: {one_of: [0, 45]}
  N: 200 rpm
  share: 20 %
"""


def warnings_of(text):
    return [finding.message for finding in doubts(template_of(text))]


def with_step(formula, unit):
    step = f"  - {{let: 'x = {formula}', unit: '{unit}'}}\nparts:"
    return edited("  E: 200 GPa\n", GIVENS, "parts:", step)


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ("P * 1000 / A", "MPa", "factor 1000 seems to convert"),
        ("P / (A * 10^-6)", "MPa", "factor 1e-06 seems to convert"),
        ("strain * 100", "%", "factor 100 seems to convert"),
        ("strain * 1e6", "microstrain", "factor 1e+06 seems to convert"),
        ("atan(strain) * 180 / pi", "deg", "factor 180 seems to convert"),
        ("sqrt(N^2) / (2 * pi)", "Hz", "factor 2 seems to convert"),
        ("57.3 * strain", "deg", "factor 57.3 seems to convert"),
        ("sin(theta * pi / 180)", "1", "convert 'theta' from deg"),
        ("9550 * P / N", "N*s", "convert 'N' from rpm"),
        ("theta + 45", "deg", "write 45 [deg]"),
        ("90 - 2 * theta", "deg", "write 90 [deg]"),
        ("atan(strain) / 2 + 90", "deg", "write 90 [deg]"),
        ("if(abs(theta) > 5, 1, 2)", "1", "write 5 [deg]"),
        ("100 - share", "%", "write 100 [%]"),
        ("P * cos(2 * 30)", "kN", "takes its angle in radians"),
        ("P * sin(2 * turn)", "kN", "takes its angle in radians"),
        ("round(theta)", "deg", "round(theta, 1 [deg])"),
    ],
)
def test_a_unit_handled_by_hand_draws_one_warning(formula, unit, words):
    [warning] = warnings_of(with_step(formula, unit))
    assert words in warning


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("theta + 45 [deg]", "deg"),
        ("pi / 2 - theta", "deg"),
        ("sin(turn * pi / 180)", "1"),
        ("cos(2 * theta) + 1", "1"),
        ("strain * 100", "1"),
        ("1 - share", "%"),
        ("1000 [N] / A", "MPa"),
        ("round(theta, 1 [deg])", "deg"),
    ],
)
def test_a_sound_formula_draws_none(formula, unit):
    assert warnings_of(with_step(formula, unit)) == []


def test_a_bare_angle_in_a_condition_draws_a_warning():
    [warning] = warnings_of(with_step("theta", "deg") + "draw_if: [x < 40]")
    assert "write 40 [deg]" in warning


@pytest.mark.parametrize(
    ("wording", "warned"),
    [
        ("{% if P > 0 %}{{ E }}{% endif %}", True),
        ("{% if P > 0 %}{{ E }}{% elif P < 0 %}none{% else %}{{ E }}{% endif %}", True),
        ("{{ E if P > 0 else A }}", True),
        ("{% if P > 0 %}{{ E }}{% else %}about {{ E }}{% endif %}", False),
        ("{% if E > 0 %}{{ E }}{% else %}zero{% endif %}", False),
    ],
)
def test_a_needed_value_must_be_printed_in_every_branch(wording, warned):
    found = warnings_of(edited("{{ E }}", wording))
    assert ["needs 'E'" in warning for warning in found] == [True] * warned


def test_a_needed_sign_must_be_printed_or_said():
    text = edited("from: 10, to: 50", "from: -50, to: 50", "{{ P }}", "{{ P | abs }}")
    [warning] = warnings_of(text)
    assert "does not tell its sign" in warning
    in_words = "{% if P > 0 %}pulls{% else %}pushes{% endif %}"
    assert warnings_of(edited("carries", in_words, text=text)) == []
    assert warnings_of(edited("{{ P }}", "{{ P | abs }}")) == []


def test_a_unit_typed_after_a_value_draws_a_warning():
    [warning] = warnings_of(edited("{{ P }}.", "{{ P }} kN."))
    assert "would read 'kN kN'" in warning
    assert warnings_of(edited("{{ P }}.", "{{ P | number }} kN and {{ P }} in all.")) == []


@pytest.mark.parametrize("text", ["None of the above", "Both A and B", "(a) or (c)"])
def test_a_choice_that_points_at_others_must_not_be_shuffled(text):
    part = f"  - {{name: c, ask: Which, choices: [{{text: One, right: true}}, {{text: {text}}}]"
    [warning] = warnings_of(edited(add=part + "}"))
    assert "shuffle: false" in warning
    assert warnings_of(edited(add=part + ", shuffle: false}")) == []


def test_a_tolerance_that_lost_its_per_cent_sign_draws_a_warning(tmp_path):
    [report] = mechbank.check(saved(tmp_path / "rod.yaml", edited(add="    tolerance: 2\n")))
    assert "write % after it" in report["warnings"][0]


def test_an_exam_repeats_the_warnings(tmp_path, run):
    saved(tmp_path / "rod.yaml", edited("P / A", "1000 * P / A"))
    result = run("exam", exam_file(tmp_path, ["rod.yaml"]), "--versions", 1, "-o", tmp_path / "out")
    assert "rod.yaml:10: The factor 1000" in result.stderr
