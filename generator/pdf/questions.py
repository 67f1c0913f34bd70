"""One question as Typst: as it stands on a paper, and with its worked solution."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from bank.figures.model import Picture
from bank.text.model import Math, RichText
from bank.text.plain import to_line
from generator.markup.typst import math_source, may_overflow, string, to_typst, to_typst_inline
from generator.pdf.compiler import stored
from generator.question.model import (
    CHOICE_LETTERS,
    PART_LETTERS,
    AskedChoice,
    AskedFormula,
    AskedNumber,
    AskedPart,
    Question,
)
from generator.question.terminal import marks_text

_WIDEST_PICTURE = 470  # points, within the margins of A4
_ROOM_ON_ONE_PAGE = 150  # millimetres


def array(items: Iterable[str]) -> str:
    return f"({''.join(item + ', ' for item in items)})"


def inline(math: Math) -> str:
    return f"${math_source(math).strip()}$"


def on_paper(question: Question, name: str, decimal: str, *, units_given: bool = True) -> str:
    room = _room_to_work(question)
    # Where one page will do, insisting on little keeps a last part from straying onto another.
    insisted = 1.0 if sum(room.values()) > _ROOM_ON_ONE_PAGE else 0.4
    pieces = [_opening(question, name, decimal)]
    for index, part in enumerate(question.parts):
        wanted = room.get(part.name, 0)
        pieces.append(_ask(part, index, decimal, max(insisted * wanted, min(wanted, 6))))
        pieces.append(_answer_space(part, wanted, units_given))
    return "".join(pieces)


def with_solution(
    question: Question, name: str, decimal: str, *, remarks: Mapping[str, str] | None = None
) -> str:
    """`remarks` holds Typst to put under a part's answer, by the part's name."""
    pieces = [_opening(question, name, decimal)]
    for index, part in enumerate(question.parts):
        pieces += [_ask(part, index, decimal), _answer(part)]
        why = f"#{to_typst(part.why)};" if part.why else ""
        if below := why + (remarks or {}).get(part.name, ""):
            pieces.append(f"#indented(breakable: true)[{below}]\n")
    return "".join([*pieces, *_working(question, decimal)])


def needs_working(question: Question) -> bool:
    return bool(_room_to_work(question))


def _room_to_work(question: Question) -> dict[str, float]:
    """The room wanted under each part, in millimetres: more for the lines that lead to it."""
    worked = [part.name for part in question.parts if _is_worked(part, question)]
    lines = dict.fromkeys(worked, 0.0)
    pending = 0
    for step in question.solution:
        pending += len(step.lines)
        if reached := [line.result_of for line in step.lines if line.result_of in lines]:
            # The results of one system are worked out together, under the first of them.
            lines[min(reached, key=worked.index)] += pending
            pending = 0
    spread = pending / len(worked) if worked else 0
    # Some solutions do their work in words, and then the marks tell more than the lines.
    by_marks = {part.name: 120 * part.points / question.points for part in question.parts}
    return {n: min(max(9 * (count + spread + 0.5), by_marks[n]), 110) for n, count in lines.items()}


def _is_worked(part: AskedPart, question: Question) -> bool:
    results = (line.result_of for step in question.solution for line in step.lines)
    return not isinstance(part, AskedChoice) or part.name in results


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
    return stored(picture.data)


def _picture(picture: Picture) -> str:
    width = f"{min(picture.width, _WIDEST_PICTURE):.1f}pt"
    return f'#picture({image_data(picture)}, "{picture.format}", {width}, {string(picture.alt)})'


def _ask(part: AskedPart, index: int, decimal: str, room: float = 0) -> str:
    marks = string(marks_text(part.points, decimal))
    ask = to_typst_inline(part.ask)
    if isinstance(part, AskedChoice) and part.multiple:
        ask = f"[#{ask}; #emph[Choose all that apply.]]"
    return f'#ask("({PART_LETTERS[index]})", {ask}, {marks}, room: {room:.0f}mm)\n'


def _answer_space(part: AskedPart, share: float, units_given: bool) -> str:
    if isinstance(part, AskedChoice):
        return _options(part, marked=False) + (f"#v({share:.2f}fr)\n" if share else "")
    symbol = f"side(${math_source(part.symbol).strip()} =$)" if part.symbol else "none"
    if isinstance(part, AskedNumber):
        unit = string(part.key.unit.pretty if units_given else "")
        note = '"with its unit"' if part.key.unit.terms and not units_given else "none"
        return f"#answer-box({symbol}, {unit}, {share:.2f}, note: {note})\n"
    letters = ", ".join(map(inline, part.variable_symbols))
    said = "in terms of" in to_line(part.ask).lower()
    note = f"[in terms of {letters}]" if letters and not said else "none"
    return f"#answer-box({symbol}, none, {share:.2f}, wide: true, note: {note})\n"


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
    return f"#indented(options({str(part.multiple).lower()}, {array(entries)}))\n"


def _optional(text: RichText) -> str:
    return to_typst_inline(text) if text else "none"


def _answer(part: AskedPart) -> str:
    if isinstance(part, AskedChoice):
        return _options(part, marked=True)
    if isinstance(part, AskedFormula):
        return f"#chain({array(_sides([*filter(None, [part.symbol]), part.shown]))})\n"
    return f"#indented[{inline(part.symbol)} = #strong({string(part.printed.text)})]\n"


def _working(question: Question, decimal: str) -> Iterator[str]:
    if question.solution:
        yield '#subhead("Worked solution")\n'
    tags = {
        part.name: f"({PART_LETTERS[index]}) {marks_text(part.points, decimal)}"
        for index, part in enumerate(question.parts)
    }
    for number, step in enumerate(question.solution, 1):
        if step.why:
            yield f'#reason("{number}.", {to_typst_inline(step.why)})\n'
        for index, line in enumerate(step.lines):
            tag = tags.get(line.result_of or "")
            options = f", tag: {string(tag)}" if tag else ""
            options += "" if step.why or index else f', number: "{number}."'
            yield f"#chain({array(_sides(line.sides, boxed=bool(tag)))}{options})\n"


def _sides(sides: Sequence[Math], *, boxed: bool = False) -> Iterator[str]:
    for index, side in enumerate(sides):
        source = math_source(side).strip()
        if boxed and index == len(sides) - 1 and not may_overflow(side):
            source = f"#answer(${source}$)"
        long = ", long: true" if may_overflow(side) else ""
        yield f"side(${'= ' if index else ''}{source}${long})"
