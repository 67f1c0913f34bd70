"""Mark a formula: it is right if it equals the key, however it is arranged."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from bank.formulas.evaluate import Array
from bank.formulas.tree import Expr, Operation, map_operands, names_in
from bank.template.givens import Variable
from bank.text.plain import to_line
from generator.question.model import AskedFormula
from grader.marking import equivalence
from grader.marking.equivalence import agree, forms_of, has_rounded_number, values_at
from grader.marking.model import PartMark, Rules, Verdict
from grader.marking.outcomes import ambiguous, mistaken, unreadable
from grader.reading.formula import Spellings, formula_text, read_formula, spellings_of
from grader.reading.messages import UnreadableError, say

CLOSE_FACTOR = 0.05


class FormulaSlip(NamedTuple):
    id: str
    formula: Expr
    credit: float
    say: Callable[[], str]


class FormulaKey(NamedTuple):
    name: str
    formula: Expr
    variables: tuple[Variable, ...]
    spellings: Spellings
    slips: Sequence[FormulaSlip]

    @classmethod
    def of(cls, part: AskedFormula) -> "FormulaKey":
        names = tuple(variable.name for variable in part.variables)
        spellings = spellings_of(names, tuple(symbol.latex for symbol in part.variable_symbols))
        slips = [
            FormulaSlip(m.id, m.formula, m.credit, partial(to_line, m.say)) for m in part.mistakes
        ]
        return cls(part.name, part.formula, part.variables, spellings, slips)

    def values(self, formula: Expr) -> Array:
        return values_at(formula, equivalence.sample_points(self.variables))

    def equal(self, answer: Expr, other: Expr, *, exactly: bool = False) -> bool:
        rounded = not exactly and (has_rounded_number(answer) or has_rounded_number(other))
        share = equivalence.ROUNDED if rounded else equivalence.EXACT
        values = self.values(answer)
        return any(agree(values, self.values(form), share) for form in forms_of(other))

    def accepts(self, answer: Expr) -> bool:
        if self.equal(answer, self.formula, exactly=True):
            return True
        # The margin for decimals must not let in a known mistake that happens to lie close.
        known = (self.equal(answer, slip.formula, exactly=True) for slip in self.slips)
        return self.equal(answer, self.formula) and not any(known)


def mark_formula(key: FormulaKey, typed: str, rules: Rules) -> tuple[PartMark, Expr | None]:
    """The mark, and the formula that was read if there is one."""
    try:
        answer, *others = read_formula(typed, key.spellings, rules.decimal)
        if not np.isfinite(key.values(key.formula)).any():
            raise UnreadableError("review_no_key")
        if not np.isfinite(key.values(answer)).any() and not names_in(answer):
            raise UnreadableError("no_value")
    except UnreadableError as error:
        return unreadable(key.name, typed, error), None
    mark = _marked(key, typed, answer, rules)
    for other in others if mark.share < 1 else ():
        if (better := _marked(key, typed, other, rules)).share > mark.share:
            return ambiguous(key.name, typed, mark.read_as, better.read_as), None
    return mark, answer


def _marked(key: FormulaKey, typed: str, answer: Expr, rules: Rules) -> PartMark:
    read_as = formula_text(answer, rules.decimal)
    if key.accepts(answer):
        return PartMark(key.name, Verdict.correct, 1.0, say("correct"), None, None, typed, read_as)
    for slip in key.slips:
        if key.equal(answer, slip.formula):
            return mistaken(key.name, typed, read_as, slip.id, slip.say(), slip.credit)
    missing = _missing_letter(key, answer)
    diagnosis = _diagnose(key, answer) or (missing and "missing_letter") or None
    feedback = say(diagnosis or "wrong_formula", read_as=read_as, letter=missing)
    return PartMark(key.name, Verdict.wrong, 0.0, feedback, None, diagnosis, typed, read_as)


def _diagnose(key: FormulaKey, answer: Expr) -> str | None:
    if key.equal(Operation("neg", (answer,)), key.formula):
        return "sign"
    if key.equal(_all_dividing(answer), key.formula):
        return "brackets"
    values, truth = key.values(answer), key.values(key.formula)
    with np.errstate(all="ignore"):
        if agree(1 / values, truth, equivalence.EXACT):
            return "inverted"
    ratio = equivalence.constant_ratio(values, truth)
    if ratio and abs(ratio - 1) < CLOSE_FACTOR:
        return "close_factor"
    return "factor" if ratio and names_in(answer) else None


def _all_dividing(expr: Expr) -> Expr:
    """T/2*A as if it were T/(2*A)."""
    expr = map_operands(expr, _all_dividing)
    match expr:
        case Operation("*", (Operation("/", (dividend, divisor)), factor)):
            return Operation("/", (dividend, Operation("*", (divisor, factor))))
    return expr


def _missing_letter(key: FormulaKey, answer: Expr) -> str:
    """A letter that the answer lacks and that really changes the key."""
    points = equivalence.sample_points(key.variables)
    for name in names_in(key.formula):
        if name in points and name not in names_in(answer):
            moved = values_at(key.formula, {**points, name: points[name][::-1]})
            if not agree(moved, key.values(key.formula), equivalence.EXACT):
                return name
    return ""
