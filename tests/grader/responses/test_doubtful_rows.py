"""Rows that could cost a student their marks without anyone being told."""

import pytest

from tests.grader.classes import bar_row, graded, issues, make_exam, sheet, totals


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("rows")
    return folder, [bar_row(paper) for paper in make_exam(folder, 3).papers]


def test_absent_beside_dashes_is_not_zero(exam):
    folder, rows = exam
    result = graded(folder, sheet(folder, [*rows[:2], ["s3", "ABSENT", "-"]]))
    assert totals(result) == {"s1": 3, "s2": 3, "s3": None}
    assert issues(result) == [("absent", "s3", "")]


def test_a_row_of_dashes_is_zero_and_goes_to_review_until_it_is_overridden(exam):
    folder, rows = exam
    responses = sheet(folder, [*rows[:2], ["s3", "-", "n/a"]])
    result = graded(folder, responses)
    assert totals(result)["s3"] == 0
    assert issues(result) == [("check the mark", "s3", "")]
    zero = sheet(folder, [["s3", "total", "0"]], ("student", "part", "points"), "overrides.csv")
    assert issues(graded(folder, responses, overrides=[zero])) == []


def test_a_row_that_lacks_a_cell_is_pointed_out(exam):
    folder, rows = exam
    (note,) = graded(folder, sheet(folder, [*rows[:2], ["s3", rows[2][2]]])).notes
    assert "fewer cells than headings: 4." in note


def test_a_sheet_that_always_leaves_off_empty_cells_is_not(exam):
    folder, rows = exam
    assert not graded(folder, sheet(folder, [row[:2] for row in rows])).notes
