"""One question as Typst: as it stands on a paper, and with its worked solution."""

from collections.abc import Iterable, Iterator, Mapping

from bank.figures.model import Picture
from bank.text.model import Math, RichText
from generator.markup.typst import math_source, string, to_typst, to_typst_inline
from generator.question.model import (
    CHOICE_LETTERS,
    PART_LETTERS,
    AskedChoice,
    AskedFormula,
    AskedNumber,
    AskedPart,
    Line,
    Question,
)
from generator.question.terminal import marks_text

_WIDEST_PICTURE = 470  # points, within the margins of A4


def array(items: Iterable[str]) -> str:
    return f"({''.join(item + ', ' for item in items)})"


def inline(math: Math) -> str:
    return f"${math_source(math).strip()}$"


def on_paper(question: Question, name: str, decimal: str, *, units_given: bool = True) -> str:
    parts = (
        _part(part, index, _answer_space(part, question, units_given), decimal)
        for index, part in enumerate(question.parts)
    )
    return _opening(question, name, decimal) + "".join(parts)


def with_solution(
    question: Question, name: str, decimal: str, *, remarks: Mapping[str, str] | None = None
) -> str:
    """`remarks` holds Typst to put under a part's answer, by the part's name."""
    parts = (
        _part(part, index, _answer(part) + (remarks or {}).get(part.name, ""), decimal)
        for index, part in enumerate(question.parts)
    )
    return _opening(question, name, decimal) + "".join([*parts, *_working(question, decimal)])


def _opening(question: Question, name: str, decimal: str) -> str:
    marks = string(marks_text(question.points, decimal))
    picture = _picture(question.picture) if question.picture else ""
    return (
        f"#question-head({string(name)}, {string(question.title)}, {marks})\n"
        f"#opening[#{to_typst(question.statement)};{picture}]\n"
    )


def image_data(picture: Picture) -> str:
    if picture.format == "svg":
        try:
            return f"bytes({string(picture.data.decode())})"
        except UnicodeDecodeError:
            pass
    return f"bytes(({','.join(map(str, picture.data))},))"


def _picture(picture: Picture) -> str:
    width = f"{min(picture.width, _WIDEST_PICTURE):.1f}pt"
    return f'#picture({image_data(picture)}, "{picture.format}", {width}, {string(picture.alt)})'


def _part(part: AskedPart, index: int, body: str, decimal: str) -> str:
    marks = string(marks_text(part.points, decimal))
    ask = to_typst_inline(part.ask)
    if isinstance(part, AskedChoice) and part.multiple:
        ask = f"[#{ask}; #emph[Choose all that apply.]]"
    return f'#part("({PART_LETTERS[index]})", {ask}, {marks})[{body}]\n'


def _answer_space(part: AskedPart, question: Question, units_given: bool) -> str:
    if isinstance(part, AskedChoice):
        return _options(part, marked=False)
    # Longer solutions get more room, shared out among the parts that need working.
    worked = sum(not isinstance(other, AskedChoice) for other in question.parts)
    lines = sum(len(step.lines) for step in question.solution)
    room = f"{min(max(12 * lines / worked, 16), 60):.0f}mm"
    symbol = f"[{inline(part.symbol)} =]" if part.symbol else "none"
    if isinstance(part, AskedNumber):
        unit = string(part.key.unit.pretty if units_given else "")
        note = '"with its unit"' if part.key.unit.terms and not units_given else "none"
        return f"#answer-box({symbol}, {unit}, {room}, note: {note})"
    letters = ", ".join(map(inline, part.variable_symbols))
    note = f"[in terms of {letters}]" if letters else "none"
    return f"#answer-box({symbol}, none, {room}, wide: true, note: {note})"


def _options(part: AskedChoice, *, marked: bool) -> str:
    entries = (
        array(
            [
                f'"{letter}"',
                to_typst_inline(option.text),
                str(marked and option.right).lower(),
                _optional(option.why if marked else ()),
            ]
        )
        for letter, option in zip(CHOICE_LETTERS, part.options, strict=False)
    )
    return f"#options({str(part.multiple).lower()}, {array(entries)})"


def _optional(text: RichText) -> str:
    return to_typst_inline(text) if text else "none"


def _answer(part: AskedPart) -> str:
    why = f"\n\n#{to_typst(part.why)};" if part.why else ""
    if isinstance(part, AskedChoice):
        return _options(part, marked=True) + why
    if isinstance(part, AskedFormula):
        key = inline(part.shown)
    else:
        key = f"strong({string(part.printed.text)})"
    sides = [inline(part.symbol), key] if part.symbol else [key]
    return f"#chain({array(sides)}){why}"


def _working(question: Question, decimal: str) -> Iterator[str]:
    if question.solution:
        yield '#subhead("Worked solution")\n'
    tags = {
        part.name: f"({PART_LETTERS[index]}) {marks_text(part.points, decimal)}"
        for index, part in enumerate(question.parts)
        if isinstance(part, AskedNumber)
    }
    for number, step in enumerate(question.solution, 1):
        lines = array(_line(line, tags) for line in step.lines)
        yield f'#step("{number}.", {_optional(step.why)}, {lines})\n'


def _line(line: Line, tags: Mapping[str, str]) -> str:
    sides = [inline(side) for side in line.sides]
    if line.result_of is None or line.result_of not in tags:
        return f"chain({array(sides)})"
    sides[-1] = f"answer({sides[-1]})"
    tag = f"text(size: 9.5pt, fill: faint, {string(tags[line.result_of])})"
    return f"chain({array(sides)}, tag: {tag})"
