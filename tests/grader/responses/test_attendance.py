import pytest

from bank.errors import FileError
from tests.grader.classes import bar_row, graded, issues, make_exam, sheet, totals


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("attendance")
    return folder, make_exam(folder).papers


def test_absent_is_not_zero(exam, tmp_path):
    folder, papers = exam
    rows = [bar_row(papers[0], 2, 3), ["s2", "", ""], ["s3", "ABSENT", ""]]
    result = graded(folder, sheet(tmp_path, rows))
    assert totals(result) == {"s1": 0, "s2": None, "s3": None, "s4": None}
    assert issues(result) == [("absent", s, "") for s in ("s2", "s3", "s4")]


def test_an_unknown_row_keeps_its_answers_and_is_traced(exam, tmp_path):
    folder, papers = exam
    rows = [*map(bar_row, papers[:3]), ["s44", *bar_row(papers[3])[1:]], ["", "1", "2"]]
    mistyped, nameless, absent = graded(folder, sheet(tmp_path, rows)).review
    assert (mistyped.issue, mistyped.where) == ("unknown student", "responses.csv, row 5")
    assert "fit the paper of Sample 4 (s4)" in mistyped.detail
    assert (nameless.answer, "fit" in nameless.detail) == ("1a: 1 | 1b: 2", False)
    assert (absent.issue, absent.student) == ("absent", "s4")


@pytest.mark.parametrize(("rule", "total"), [(None, None), ("first", 2), ("best", 3), ("last", 0)])
def test_rows_that_conflict_wait_for_a_rule(exam, tmp_path, rule, total):
    folder, (first, *others) = exam
    rows = [bar_row(first, 1, 2), bar_row(first), bar_row(first, 2, 3), *map(bar_row, others)]
    result = graded(folder, sheet(tmp_path, rows), repeated=rule)
    assert totals(result)["s1"] == total
    assert issues(result) == [("repeated student", "s1", "")] * 3
    assert [
        f"earns {n} of 3" in i.detail for n, i in zip((2, 3, 0), result.review, strict=True)
    ] == [True] * 3


def test_rows_that_agree_count_once_and_are_reported(exam, tmp_path):
    folder, papers = exam
    result = graded(
        folder, sheet(tmp_path, [["S1", "", ""], *map(bar_row, papers), bar_row(papers[1])])
    )
    assert set(totals(result).values()) == {3}
    assert issues(result) == [("repeated student", s, "") for s in ("s1", "s2")]


def test_parts_may_come_on_separate_sheets(exam, tmp_path):
    folder, papers = exam
    rows = list(map(bar_row, papers))
    first = sheet(tmp_path, [["s1", "1"], *(row[:2] for row in rows)], ["student", "1a"], "a.csv")
    second = sheet(tmp_path, [row[::2] for row in rows], ["student", "1b"], "b.csv")
    result = graded(folder, first, second, repeated="last")
    assert set(totals(result).values()) == {3}
    assert issues(result) == [("repeated student", "s1", "")] * 2


def test_an_id_with_another_student_s_name_is_reported(exam, tmp_path):
    folder, papers = exam
    rows = [
        [*bar_row(p), name]
        for p, name in zip(papers, ["Sample 2", "Sam", "", "4, Sample"], strict=True)
    ]
    result = graded(folder, sheet(tmp_path, rows, ["student", "1a", "1b", "name"]))
    assert issues(result) == [("name of another student", "s1", "")]


def test_ids_that_differ_only_in_zeros_are_never_guessed(tmp_path):
    long, short, other = make_exam(tmp_path, [("007", "A"), ("7", "B"), ("8", "C")]).papers
    kept = graded(tmp_path, sheet(tmp_path, map(bar_row, (long, short, other))))
    assert set(totals(kept).values()) == {3}
    dropped = graded(tmp_path, sheet(tmp_path, [["7", *bar_row(long)[1:]], bar_row(other)]))
    assert totals(dropped) == {"007": None, "7": None, "8": 3}
    assert "could be that of A (007), B (7)" in dropped.review[0].detail


class TestVersions:
    HEAD = ("student", "1a", "1b", "Version")

    @pytest.fixture
    def answers(self, tmp_path):
        return [bar_row(paper)[1:] for paper in make_exam(tmp_path, 3, versions=True).papers]

    def test_each_row_is_marked_by_its_version(self, tmp_path, answers):
        rows = [["1", "", "", ""], ["a", *answers[1], "2"], ["b", *answers[1], "Version 2"]]
        rows += [["c", *answers[2], ""], ["d", *answers[0], "9"], ["e", *answers[0], "3"]]
        result = graded(tmp_path, sheet(tmp_path, rows, self.HEAD))
        assert [totals(result)[s] for s in "abcd"] == [3, 3, None, None]
        assert issues(result) == [
            ("no version", "c", ""),
            ("no version", "d", ""),
            ("fits another paper", "e", ""),
        ]
        assert "fit version 3" in result.review[0].detail
        assert "key of version 1" in result.review[2].detail

    def test_a_roster_gives_versions_and_shows_who_is_absent(self, tmp_path, answers):
        roster = sheet(tmp_path, [["a", "3"], ["b", "1"]], ["student", "version"], "roster.csv")
        result = graded(tmp_path, sheet(tmp_path, [["a", *answers[2]]]), roster=roster)
        assert totals(result) == {"a": 3, "b": None}

    def test_a_sheet_must_say_the_version_unless_its_ids_do(self, tmp_path, answers):
        assert totals(graded(tmp_path, sheet(tmp_path, [["2", *answers[1]]]))) == {"2": 3}
        with pytest.raises(FileError, match="Add a column 'version'"):
            graded(tmp_path, sheet(tmp_path, [["a", *answers[1]]]))
