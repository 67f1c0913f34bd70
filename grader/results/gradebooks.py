"""The files that Moodle and Canvas import into their gradebooks."""

import re

from grader.grading.model import Grade, Graded, Status, tidy
from grader.results.tables import Table

_EMAIL = re.compile(r"[^@\s]+@[^@\s]+")
# Canvas passes over a column with such words, taking it for one of its own totals.
_CANVAS_TOTAL = re.compile(r"(Current|Final|Override) (Score|Grade|Points)")
# What Moodle can match a student by, and the headings that a roster may have for each.
_MOODLE_IDS = {
    "ID number": ("id number", "idnumber"),
    "Email address": ("email address", "email", "e mail", "e mail address"),
    "Username": ("username", "user name"),
}


def _score(grade: Grade, graded: Graded) -> float | None:
    total = grade.total
    return None if total is None else tidy(total * graded.out_of / grade.out_of)


def moodle_table(graded: Graded) -> Table:
    """Moodle refuses the whole file over one unknown student, so only the graded are listed."""
    grades = [grade for grade in graded.grades if grade.status is Status.graded]
    heading, ids = _moodle_ids(grades)
    rows: Table = [[heading, graded.key.settings.title]]
    return rows + [[id, _score(grade, graded)] for id, grade in zip(ids, grades, strict=True)]


def _moodle_ids(grades: list[Grade]) -> tuple[str, list[str]]:
    for heading, names in _MOODLE_IDS.items():
        for name in names:
            ids = [grade.member.known_as.get(name, "") for grade in grades]
            if ids and all(ids):
                return heading, ids
    ids = [grade.member.id for grade in grades]
    return "Email address" if ids and all(map(_EMAIL.fullmatch, ids)) else "ID number", ids


def canvas_table(graded: Graded) -> Table:
    """Canvas matches by its own id, then the SIS id, then the login, then the name."""
    title = _CANVAS_TOTAL.sub(r"\1-\2", graded.key.settings.title)
    rows: Table = [
        ["Student", "ID", "SIS User ID", "SIS Login ID", "Section", title],
        ["Points Possible", None, None, None, None, graded.out_of],
    ]
    for grade in graded.grades:
        if grade.status is Status.graded:
            member, known = grade.member, grade.member.known_as
            # A school's own number in Canvas's ID column could be another student's there.
            if member.listed and (section := member.listed.canvas_section) is not None:
                ids = [*map(known.get, ("id", "sis user id", "sis login id")), section]
            else:
                ids = [None, member.id, member.id, None]
            rows.append([member.name or member.id, *ids, _score(grade, graded)])
    return rows
