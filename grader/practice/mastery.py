"""How well each problem and topic is known, and which problem to offer next."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from bank.template.model import Template
from grader.practice.progress import Result

WEIGHTS = (4, 2, 1)  # of the latest attempts, newest first
NEED_OF_NEW = 0.55  # an untried problem comes before one that is half known
NEED_OF_AGE = 0.75  # the most that time adds to a problem's need
HALF_AGE = 14 * 24 * 3600  # the seconds in which it adds half of that
RESTED = 2  # so many of the latest problems are not offered again at once

History = Mapping[str, Sequence[Result]]


class TopicMastery(NamedTuple):
    name: str
    mastery: float
    tried: int
    problems: int


def topic_name(topic: str | None) -> str:
    """`thin-walled-tubes` as a heading: Thin-walled tubes."""
    if not topic:
        return "Other problems"
    if " " not in topic:
        topic = re.sub(r"(?<!\bnon)(?<!\bmulti)[-_](?!walled)", " ", topic)
    return topic[0].upper() + topic[1:]


def mastery(results: Sequence[Result]) -> float:
    weighed = list(zip(WEIGHTS, reversed(results), strict=False))
    return sum(w * result.score for w, result in weighed) / (sum(w for w, _ in weighed) or 1)


def by_topic(templates: Sequence[Template], history: History) -> list[TopicMastery]:
    topics: dict[str, list[Sequence[Result]]] = {}
    for template in templates:
        topics.setdefault(topic_name(template.topic), []).append(history.get(template.id, ()))
    return [
        TopicMastery(name, sum(map(mastery, each)) / len(each), sum(map(bool, each)), len(each))
        for name, each in topics.items()
    ]


def need(results: Sequence[Result], now: float) -> float:
    if not results:
        return NEED_OF_NEW
    age = max(now - results[-1].time, 0)
    return 1 - mastery(results) + NEED_OF_AGE * age / (age + HALF_AGE)


def next_problem(templates: Sequence[Template], history: History, now: float) -> Template:
    """The weakest or longest unseen. Among equals the easiest, and then the first."""
    tried = sorted(
        (t for t in templates if history.get(t.id)), key=lambda t: -history[t.id][-1].time
    )
    resting = tried[: min(RESTED, len(templates) - 1)]
    return min(
        (template for template in templates if template not in resting),
        key=lambda t: (-need(history.get(t.id, ()), now), t.difficulty or 0),
    )
