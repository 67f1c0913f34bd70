"""One student's marked answers to one variant, in points and as text for a terminal."""

import textwrap
from collections.abc import Mapping
from dataclasses import dataclass

from bank.errors import ValuesError, quoted, suggest
from bank.template.model import Template
from bank.units.quantity import exact
from generator.question.model import PART_LETTERS
from generator.question.terminal import WIDTH
from generator.variants.variant import Variant
from grader.marking.model import PartMark, Rules
from grader.marking.question import mark_question


@dataclass(frozen=True)
class Line:
    mark: PartMark
    out_of: float

    @property
    def points(self) -> float:
        return exact(self.mark.share * self.out_of)


@dataclass(frozen=True)
class Sheet:
    variant: Variant
    lines: tuple[Line, ...]

    @property
    def score(self) -> float:
        return exact(sum(line.points for line in self.lines))

    @property
    def out_of(self) -> float:
        return exact(self.variant.template.points)

    def text(self) -> str:
        template = self.variant.template
        head = f"{template.title}  ({template.id}, seed {self.variant.seed})"
        parts = "\n".join(map(_line_text, PART_LETTERS, self.lines))
        return f"{head}\n\n{parts}\n\nScore: {_out_of(self.score, self.out_of)}"


def _out_of(points: float, out_of: float) -> str:
    return f"{round(points, 2):g} of {round(out_of, 2):g}"


def _line_text(letter: str, line: Line) -> str:
    mark = line.mark
    shown = mark.read_as or (quoted(mark.typed) if mark.typed.strip() else "")
    verdict = f"{mark.verdict.replace('_', '-')}, {_out_of(line.points, line.out_of)}"
    head = f"({letter}) {mark.name}{f' = {shown}' if shown else ''}: {verdict}"
    feedback = textwrap.fill(mark.feedback, WIDTH - 4)
    return f"{head}\n{textwrap.indent(feedback, '    ')}"


def mark_sheet(variant: Variant, answers: Mapping[str, str | float], decimal: str) -> Sheet:
    """Mark under the template's own rules. An answer is keyed by its part's name or letter."""
    template = variant.template
    typed: dict[str, str] = {}
    for label, answer in answers.items():
        name = _part_name(label, template)
        if name in typed:
            raise ValuesError(f"The part '{name}' is answered twice. Keep one answer.")
        # A number that was never typed has no ambiguous separator.
        typed[name] = answer if isinstance(answer, str) else str(answer).replace(".", decimal)
    marks = mark_question(variant, typed, Rules.of(template.marking, decimal))
    points = (part.points for part in template.parts)
    return Sheet(variant, tuple(map(Line, marks, points)))


def _part_name(label: str, template: Template) -> str:
    names = [part.name for part in template.parts]
    # A letter goes in brackets, because `d` may be both the fourth part and another's name.
    by_label = {f"({letter})": name for letter, name in zip(PART_LETTERS, names, strict=False)}
    if label in names or label in by_label:
        return by_label.get(label, label)
    listed = ", ".join(f"{letter} {name}" for letter, name in by_label.items())
    fix = f"{suggest(label, [*names, *by_label])} The parts are: {listed}.".strip()
    raise ValuesError(f"'{template.id}' has no part {quoted(label)}. {fix}")
