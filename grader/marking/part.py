"""Mark one rendered part alone, with no follow-through."""

from bank.errors import MechbankError
from bank.formulas.parser import parse_formula
from bank.units import parse_quantity
from generator.question.model import AskedChoice, AskedNumber, AskedPart
from grader.marking.model import PartMark, Rules, Verdict


def mark_part(part: AskedPart, typed: str, rules: Rules) -> PartMark:
    if not typed.strip():
        return PartMark(part.name, Verdict.blank, 0.0, "No answer was given.", typed=typed)
    try:
        right = _is_right(part, typed)
    except MechbankError as error:
        return PartMark(part.name, Verdict.unreadable, 0.0, error.message, typed=typed)
    if right:
        return PartMark(part.name, Verdict.correct, 1.0, "Correct.", typed=typed)
    return PartMark(part.name, Verdict.wrong, 0.0, "This is not the answer.", typed=typed)


def _is_right(part: AskedPart, typed: str) -> bool:
    if isinstance(part, AskedChoice):
        return sorted(filter(str.isalpha, typed.upper())) == part.right_letters
    if not isinstance(part, AskedNumber):
        return parse_formula(typed) == part.formula
    answer = parse_quantity(typed)
    if answer.unit.terms and answer.unit.dimension != part.key.unit.dimension:
        return False
    value = answer.to(part.key.unit).value if answer.unit.terms else answer.value
    return abs((abs(value) if part.either_sign else value) - part.key.value) <= part.width
