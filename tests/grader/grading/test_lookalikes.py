import random

import pytest

from tests.grader.classes import graded, keyed_row, make_exam, sheet
from tests.samples import FOUR_PROBLEMS


def flagged(folder, key, rows):
    result = graded(folder, sheet(folder, rows, ["student", *key.columns]))
    return {
        item.student: item.detail for item in result.review if item.issue == "fits another paper"
    }


@pytest.fixture(scope="module")
def large(tmp_path_factory):
    folder = tmp_path_factory.mktemp("large")
    return folder, make_exam(folder, 300, FOUR_PROBLEMS)


def careless_rows(key):
    chance = random.Random(4)
    rows = [keyed_row(paper, key.columns) for paper in key.papers]
    for row in rows:
        for at in chance.sample(range(1, len(row)), 6):
            row[at] = f"{float(row[at]) * chance.uniform(0.5, 2):.3g}"
    return rows


def test_swapped_papers_and_a_copied_half_are_found_in_a_careless_class(large):
    folder, key = large
    rows, right = careless_rows(key), [keyed_row(p, key.columns, figures=3) for p in key.papers]
    rows[0][1:], rows[1][1:] = right[1][1:], right[0][1:]
    rows[2][1:8] = right[9][1:8]
    found = flagged(folder, key, rows)
    assert set(found) == {"s1", "s2", "s3"}
    assert "Sample 2 (s2)" in found["s1"]
    assert "Sample 10 (s10)" in found["s3"]


def test_answers_that_are_all_off_or_fit_a_variant_never_issued_raise_no_alarm(large, tmp_path):
    folder, key = large
    # Whoever misreads a given works out some other variant exactly.
    unissued = make_exam(tmp_path, 150, FOUR_PROBLEMS, seed="2").papers
    rows = [keyed_row(p, key.columns) for p in unissued]
    rows += [keyed_row(p, key.columns, 1.07, 3) for p in key.papers[150:]]
    assert flagged(folder, key, rows) == {}


def test_one_question_is_enough_in_a_small_class(tmp_path):
    key = make_exam(tmp_path, 25, ["two-cell-tube"])
    rows = [keyed_row(p, key.columns, 1 + n % 2 * 0.07) for n, p in enumerate(key.papers)]
    rows[0][1:] = keyed_row(key.papers[4], key.columns, figures=3)[1:]
    assert list(flagged(tmp_path, key, rows)) == ["s1"]


def test_a_paper_with_other_picked_problems_is_recognised(tmp_path):
    picks = ["shaft-sizing, hollow-replacement", "two-cell-tube, thermal-rod"]
    key = make_exam(tmp_path, 16, [f"{{pick: 1, from: [{ids}]}}" for ids in picks])
    first = key.papers[0]
    other = next(
        p for p in key.papers if not {q.id for q in p.questions} & {q.id for q in first.questions}
    )
    rows = [keyed_row(paper, key.columns) for paper in key.papers]
    rows[0][1:] = keyed_row(other, key.columns)[1:]
    assert f"({other.student})" in flagged(tmp_path, key, rows)["s1"]
