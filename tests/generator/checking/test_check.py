import pytest

import mechbank
from tests.samples import EXAMPLE_SHAFT, EXAMPLE_TWO_CELL, ROD, edited, exam_file, saved

CHOICE = """\
  - name: level
    ask: Is the stress high?
    choices:
      - {text: High, right: 'sigma > 100 [MPa]'}
      - {text: Low, right: 'sigma < 100 [MPa]'}
"""
FORMULA = "  - {name: f, ask: Give it., formula: P / A, variables: [P, A]}\n"

WRONG_KEYS = [
    (edited(" and modulus {{ E }}", ""), 7, "needs 'E', but the student is never shown it"),
    (edited("carries {{ P }}", "carries {{ P }}, or {{ sigma }}"), 8, "prints the answer 'sigma'"),
    (edited(add="confirm: [sigma * A = 1.001 * P]"), 18, "confirm equation fails"),
    (
        edited(add="examples: [{given: {P: 10 kN, A: 100 mm^2}, expect: {sigma: 100.2 MPa}}]"),
        18,
        "expects sigma = 100.2 MPa, and the steps give 100 MPa",
    ),
    (edited(add=CHOICE), 18, "no right choice in 3 of 15 variants"),
    (edited(add=CHOICE.replace("<", "<=").replace(">", ">=")), 18, "more than one right choice"),
    (edited(add="draw_if: [sigma > E]"), 18, "No draw meets this rule: sigma > E"),
]
OTHER_FAULTS = [
    (edited(add="draw_if: ['P < 15 [kN]']"), 5, "'P' cannot vary"),
    (edited(add="mistakes: [{id: none, let: A = A, say: Oops}]"), 18, "must move an answer"),
    (edited("sigma / E", "sqrt(-sigma / E)"), 12, "'strain' must have a value"),
    (edited("Find the stress.", r"Find $\frac{1}$."), 14, "cannot be typeset"),
    (edited("Find the stress.", r"Find $\sigam$."), 14, r"Did you mean '\sigma'?"),
    (edited("Find the stress.", "It costs $5."), 14, "has no partner"),
    (edited(add=CHOICE.replace("Low", "High").replace("<", "<=")), 18, "read alike"),
    (edited(add="examples: [{given: {P: 1 kN}, expect: {sigma: 1 MPa}}]"), 18, "a value for A"),
]


@pytest.mark.parametrize("path", [EXAMPLE_SHAFT, EXAMPLE_TWO_CELL])
def test_the_example_files_pass(path):
    [report] = mechbank.check(path)
    assert (report["errors"], report["warnings"]) == ([], [])
    assert report["variants"] > 1000


def test_the_report_counts_variants_and_gives_each_range(tmp_path, run):
    text = edited(add=FORMULA + "draw_if: ['sigma <= 250 [MPa]']")
    summary = run("check", saved(tmp_path / "rod.yaml", text)).stdout
    assert "12 variants; 80 % of draws accepted" in summary
    assert "sigma: 25 MPa to 250 MPa" in summary


@pytest.mark.parametrize(("text", "line", "says"), WRONG_KEYS + OTHER_FAULTS, ids=lambda _: "")
def test_a_fault_fails_the_check_with_its_line(text, line, says, tmp_path, run):
    path = saved(tmp_path / "rod.yaml", text)
    messages = run("check", path, status=1).stderr
    assert f"Error: {path}:{line}: " in messages
    assert says in messages


@pytest.mark.parametrize(("text", "line", "says"), WRONG_KEYS, ids=lambda _: "")
def test_an_exam_is_never_built_on_a_wrong_key(text, line, says, tmp_path, run):
    path = saved(tmp_path / "rod.yaml", text)
    exam = exam_file(tmp_path, ["rod.yaml"])
    refusal = run("exam", exam, "--versions", 15, "-o", tmp_path / "out", status=1)
    assert f"{path}:{line}: " in refusal.stderr
    assert not (tmp_path / "out").exists()


def test_a_value_that_the_wording_conveys_may_go_unprinted(tmp_path):
    text = edited(" and modulus {{ E }}", "", add="implied: [E]")
    assert mechbank.check(saved(tmp_path / "rod.yaml", text))[0]["passed"]


def test_converting_rpm_again_draws_a_warning(tmp_path):
    text = edited(
        "let: omega = N\n", "let: omega = 2 * pi * N / 60\n", text=EXAMPLE_SHAFT.read_text()
    )
    [report] = mechbank.check(saved(tmp_path / "shaft.yaml", text))
    assert "Remove the conversion" in report["warnings"][0]


def test_one_bad_file_does_not_hide_the_rest_of_a_folder(tmp_path):
    saved(tmp_path / "a.yaml", "title: [")
    saved(tmp_path / "b.yaml", ROD)
    exam_file(tmp_path, ["b.yaml"])
    assert [report["passed"] for report in mechbank.check(tmp_path)] == [False, True]


def test_an_exam_file_is_not_taken_for_a_misspelt_template(tmp_path):
    [report] = mechbank.check(exam_file(tmp_path, ["shaft-sizing"], "paper: Letter\n"))
    assert "This is an exam file" in report["errors"][0]


def test_an_unknown_id_says_how_to_name_ones_own_problem():
    assert "--bank" in mechbank.check("my-beam")[0]["errors"][0]


def test_a_template_of_much_work_is_sampled_rather_than_counted(tmp_path):
    steps = "".join(f"  - let: s{n} = {'+'.join(['E*E'] * 25)}\n" for n in range(55))
    text = edited("step: 10,", "step: 0.004,", "steps:\n", "steps:\n" + steps)
    [report] = mechbank.check(saved(tmp_path / "rod.yaml", text))
    assert report["variants"] == 30_000  # 10,001 loads and 3 areas, to two figures
