"""A heading may end with the answers' unit, or with a symbol that only looks like one."""

import pytest

from bank.errors import FileError
from tests.grader.classes import BAR, bar_answers, graded, make_exam, sheet, totals


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("headings")
    return folder, bar_answers(make_exam(folder, 1).papers[0])


@pytest.mark.parametrize("symbol", ["L", "t", "h", "N", "M", "s", "min", "mm"])
def test_a_symbol_in_a_heading_leaves_the_answers_in_the_unit_of_the_box(exam, symbol):
    folder, (stress, stretch) = exam
    head = ("student", "1a", f"1b Find the stretch ({symbol})")
    result = graded(folder, sheet(folder, [["s1", f"{stress:.4g}", f"{stretch:.4g}"]], head))
    assert totals(result) == {"s1": 3}
    assert not result.notes


@pytest.mark.parametrize(
    ("unit", "millimetres"), [("m", 1000), ("in metres", 1000), ("inches", 25.4), ("CM", 10)]
)
def test_a_unit_in_a_heading_may_be_written_as_students_write_it(exam, unit, millimetres):
    folder, (stress, stretch) = exam
    row = ["s1", f"{stress / 10:.4g}", f"{stretch / millimetres:.4g}"]
    result = graded(folder, sheet(folder, [row], ("student", "1a (kN/cm2)", f"1b ({unit})")))
    assert totals(result) == {"s1": 3}
    assert "bare numbers are read: 1a in kN/cm" in result.notes[0]


def test_a_unit_that_suits_only_some_papers_is_refused(tmp_path):
    swapped = BAR.replace("id: bar", "id: swapped").replace("answer: sigma", "answer: FIRST")
    swapped = swapped.replace("answer: delta", "answer: sigma").replace("FIRST", "delta")
    questions = ["{pick: 1, from: [bar.yaml, swapped.yaml]}"]
    make_exam(tmp_path, 8, questions, files={"swapped.yaml": swapped})
    with pytest.raises(FileError, match="another kind of quantity in 1b"):
        graded(tmp_path, sheet(tmp_path, [["s1", "1", "2"]], ("student", "1a", "1b (m)")))
