from types import SimpleNamespace

import pytest

from grader.practice.mastery import mastery, next_problem, topic_name
from grader.practice.progress import Result

DAY = 24 * 3600
NOW = 1000 * DAY


def offered(**days_ago_and_score):
    """The problem offered among these and two that were failed a moment ago."""
    tried = {"last": (0, 0), "last_but_one": (0.001, 0)} | days_ago_and_score
    history = {name: [Result(NOW - t[0] * DAY, t[1])] for name, t in tried.items() if t}
    templates = [SimpleNamespace(id=name, difficulty=1) for name in tried]
    return next_problem(templates, history, NOW).id


def test_mastery_weighs_the_last_three_attempts():
    results = [Result(time, score) for time, score in enumerate([1, 0, 0.5, 1])]
    assert mastery(results) == pytest.approx((0 + 2 * 0.5 + 4 * 1) / 7)
    assert (mastery(results[:1]), mastery([])) == (1, 0)


def test_the_weak_come_before_the_new_and_the_new_before_the_known():
    assert offered(known=(1, 1), new=None, weak=(1, 0.2)) == "weak"
    assert offered(known=(1, 1), new=None) == "new"


def test_what_was_not_seen_for_longest_comes_back():
    assert offered(recent=(2, 1), old=(30, 1)) == "old"
    assert offered(new=None, forgotten=(200, 1)) == "forgotten"


@pytest.mark.parametrize(
    ("topic", "name"),
    [
        ("stress-and-strain", "Stress and strain"),
        ("non-circular-sections", "Non-circular sections"),
        ("thin-walled-tubes", "Thin-walled tubes"),
        ("Week 3: I-beams", "Week 3: I-beams"),
        (None, "Other problems"),
    ],
)
def test_topics_read_as_headings(topic, name):
    assert topic_name(topic) == name
