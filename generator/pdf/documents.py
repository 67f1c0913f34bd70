"""Whole documents: papers, solutions, and a specimen of a problem."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from bank.text.model import RichText
from generator.markup.typst import string, to_typst
from generator.pdf.compiler import Document
from generator.pdf.questions import array, needs_working, on_paper, with_solution
from generator.question.model import AskedChoice, AskedNumber, Question
from generator.question.terminal import marks_text

_TYPST_PAPERS = {"a4": "a4", "letter": "us-letter"}


@dataclass(frozen=True)
class Style:
    """What every paper of an exam shares."""

    title: str = ""
    subtitle: str = ""
    minutes: float | None = None
    paper: str = "a4"
    decimal: str = "."
    instructions: RichText = ()
    units_required: frozenset[str] = frozenset()  # the problems whose answers must have units


@dataclass(frozen=True)
class Script:
    """One student's questions. A paper for a version has no owner until someone signs it."""

    student: str
    name: str
    questions: Sequence[Question]
    is_version: bool = False

    @property
    def owner(self) -> str:
        if self.is_version:
            return f"Version {self.student}"
        return f"{self.name} ({self.student})" if self.name else self.student

    @property
    def points(self) -> float:
        return sum(question.points for question in self.questions)


def document(style: Style, body: str, title: str, owner: str = "") -> Document:
    """`title` and `owner` head every page after the first."""
    paper = _TYPST_PAPERS[style.paper]
    settings = f'title: {string(title)}, owner: {string(owner)}, paper: "{paper}"'
    return Document(f"#show: sheet.with({settings})\n{body}")


def masthead(style: Style, *details: str) -> str:
    line = "  ·  ".join(filter(None, (style.subtitle, *details)))
    return f"#masthead({string(style.title)}, {string(line)})\n"


def paper_document(script: Script, style: Style) -> Document:
    return document(style, _paper(script, style), style.title, script.owner)


def _paper(script: Script, style: Style) -> str:
    time = f"{style.minutes:g} minutes" if style.minutes else ""
    fields = [("Name", script.name), ("Student ID", "" if script.is_version else script.student)]
    identity = [f"field({string(label)}, {string(value)})" for label, value in fields]
    if script.is_version:
        identity.append(f"strong({string(script.owner)})")
    # A calculation has its pages to itself, which keeps its data in sight of the room to work.
    alone = list(map(needs_working, script.questions))
    questions = (
        ("#pagebreak(weak: true)\n" if n > 1 and any(alone[n - 2 : n]) else "")
        + on_paper(q, f"Question {n}", style.decimal, units_given=q.id not in style.units_required)
        for n, q in enumerate(script.questions, 1)
    )
    return "".join(
        [
            masthead(style, time, marks_text(script.points, style.decimal)),
            f"#identity({', '.join(identity)})\n",
            _instructions(script, style),
            *questions,
        ]
    )


def _instructions(script: Script, style: Style) -> str:
    parts = [part for question in script.questions for part in question.parts]
    worked = any(map(needs_working, script.questions))
    rules = [f"Answer every question{', and show your working in the space below it' * worked}."]
    if any(isinstance(part, AskedChoice) for part in parts):
        rules.append("Where there are choices, fill in the mark beside your answer.")
    if any(isinstance(part, AskedNumber) for part in parts):
        unit = "in the unit printed beside it"
        if any(question.id in style.units_required for question in script.questions):
            unit = "with its unit where none is printed"
        rules.append(f"Write each answer in its box, {unit}.")
    lines = (line for q in script.questions for step in q.solution for line in step.lines)
    if worked and any(line.result_of and line.sides[-1].values for line in lines):
        rules.append("Carry at least four significant figures through your working.")
    if style.decimal == ",":
        rules.append("The decimal sign is a comma.")
    if any(question.picture for question in script.questions):
        rules.append("Figures are not to scale.")
    marks = [(str(n), question.points) for n, question in enumerate(script.questions, 1)]
    cells = (
        array([string(name), string(f"{round(points, 2):g}".replace(".", style.decimal))])
        for name, points in [*marks, ("Total", script.points)]
    )
    text = f"[#{to_typst(style.instructions)};#{string(' '.join(rules))}]"
    return f"#instructions({text}, {array(cells)})\n"


def solutions_document(script: Script, style: Style) -> Document:
    questions = (
        with_solution(question, f"Question {n}", style.decimal)
        for n, question in enumerate(script.questions, 1)
    )
    body = masthead(style, f"Worked solutions for {script.owner}") + "".join(questions)
    return document(style, body, f"{style.title}: solutions", script.owner)


def specimen_document(
    questions: Sequence[Question], style: Style, texts: Iterable[RichText] = ()
) -> Document:
    """Questions with their solutions, then loose texts, as an author checks them."""
    solved = (with_solution(question, question.id, style.decimal) for question in questions)
    loose = (f"\n\n#{to_typst(text)};" for text in texts)
    return document(style, "".join([*solved, *loose]), "Specimen")
