from dataclasses import replace

import pytest

from generator.question.model import AskedChoice, Option
from grader.marking.model import Rules
from grader.marking.part import mark_part


def choice_part(texts, right):
    options = (Option((text,), "ABCDE"[i] in right, (), i) for i, text in enumerate(texts))
    return AskedChoice("x", (), 1, (), tuple(options), multiple=len(right) > 1)


ONE = choice_part(["Cell 1", "Cell 2", "Both, equally"], "B")
SEVERAL = choice_part(["Steel", "Brass, annealed", "Brass", "Wood", "Glass"], "AB")


def marked(part, typed):
    return mark_part(part, typed, Rules())


@pytest.mark.parametrize(
    "typed", ["B", "b", " (b) ", "B.", "b)", "Option B", "answer: b", "Ｂ", "cell 2", "B. Cell 2"]
)
def test_ways_to_give_one_choice(typed):
    mark = marked(ONE, typed)
    assert (mark.verdict, mark.read_as) == ("correct", "B")


@pytest.mark.parametrize("typed", ["D", "2", "A, B", "AB", "A or B", "A. Cell 2", "not B", "Cell"])
def test_what_is_not_one_choice_is_unreadable(typed):
    assert marked(ONE, typed).verdict == "unreadable"


@pytest.mark.parametrize(
    "typed",
    [
        "AB",
        "ba",
        "A, B",
        "a;b",
        "A and B",
        "A+B",
        "A/B",
        "Steel, Brass, annealed",
        "Steel;Brass, annealed;",
    ],
)
def test_ways_to_give_several(typed):
    assert marked(SEVERAL, typed).verdict == "correct"


@pytest.mark.parametrize(
    ("typed", "share"),
    [
        ("A", 1 / 2),
        ("ABC", 2 / 3),
        ("AC", 1 / 6),
        ("ACD", 0),
        ("C", 0),
        ("ABCDE", 0),
        ("CAB", 2 / 3),
    ],
)
def test_partial_credit_is_rights_chosen_less_wrongs_chosen(typed, share):
    mark = marked(SEVERAL, typed)
    assert (mark.verdict, mark.share) == ("wrong", pytest.approx(share))
    assert f"{round(100 * share)} %" in mark.feedback


def test_a_letter_that_is_also_an_options_text_is_never_silently_wrong():
    points = choice_part(["B", "A", "C"], "A")
    assert [marked(points, typed).verdict for typed in "ABC"] == ["correct", "unreadable", "wrong"]
    assert marked(choice_part(["BC", "AB"], "B"), "AB").verdict == "correct"


def test_an_option_made_from_a_mistake_gives_its_reason_and_credit():
    part = choice_part(["40.2 mm", "80.4 mm"], "B")
    slip = replace(part.options[0], why=("That is the radius.",), mistake="radius", credit=0.5)
    part = replace(part, options=(slip, part.options[1]))
    mark = marked(part, "A")
    assert (mark.verdict, mark.mistake, mark.share) == ("wrong", "radius", 0.5)
    assert "That is the radius." in mark.feedback
    assert marked(part, "80.4").verdict == "correct"
