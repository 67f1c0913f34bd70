"""Mark a number against its key, and say what went wrong where that can be told."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from bank.text.plain import to_line
from bank.units import DIMENSIONLESS, Unit, describe
from bank.units.table import KINDS
from bank.units.typed_text import pattern
from generator.question.model import AskedNumber
from generator.question.render import tolerance_text
from grader.marking.diagnosis import diagnose, likeness, within
from grader.marking.model import PartMark, Rules, Verdict
from grader.marking.outcomes import ambiguous, mistaken, unreadable
from grader.reading import words
from grader.reading.amount import Amount, is_pure_number
from grader.reading.messages import UnreadableError, per_cent, say
from grader.reading.number import NumberReading, read_number, sense_of

STATES_A_CONVENTION = rf"\b(?:positive|negative|sign|{'|'.join(words.POSITIVE)})\b"
ODD_MINUS = r"^ *C\b|^ *\([0-9.,]+\)|[0-9] ?\(?[-−](?![0-9A-Za-z])"  # C 120, (120), 120-
LOOKS_GROUPED = r"(?<![0-9.,])[1-9][0-9]{0,2}[SIGN][0-9]{3}(?![0-9eE])"


class Slip(NamedTuple):
    """The answer that one of the template's mistakes leads to."""

    id: str
    value: float
    credit: float
    say: Callable[[], str]


class NumberKey(NamedTuple):
    """What marking needs of a numeric part. Text is put off until an answer calls for it."""

    name: str
    unit: Unit
    value: float  # in `unit`, as are the width and the slips
    width: float
    tolerance: str
    either_sign: bool
    slips: Callable[[], Sequence[Slip]]
    ask: Callable[[], str]

    @classmethod
    def of(cls, part: AskedNumber, rules: Rules) -> "NumberKey":
        unit, width, tolerance = part.key.unit, part.width, part.tolerance
        if override := rules.tolerance.get(part.name):
            width = override.width(part.key.si) / unit.factor
            tolerance = tolerance_text(override, unit)

        def slips() -> list[Slip]:
            return [
                Slip(m.id, m.value.value, m.credit, partial(to_line, m.say)) for m in part.mistakes
            ]

        return cls(
            part.name,
            unit,
            part.key.value,
            width,
            tolerance.replace(".", rules.decimal),
            part.either_sign,
            slips,
            lambda: to_line(part.ask),
        )

    def value_of(self, amount: Amount) -> float:
        return abs(amount.value) if self.either_sign else amount.value

    def accepts(self, amount: Amount) -> bool:
        return within(self.value_of(amount), self.value, self.width)

    def slip_for(self, amount: Amount) -> Slip | None:
        """The nearest mistake that gives this answer; of two alike, the one with more credit."""
        value, share = self.value_of(amount), likeness(self.value, self.width)
        near = (s for s in self.slips() if within(value, s.value, share * abs(s.value)))
        return min(
            near, key=lambda s: (float(f"{abs(value - s.value):.6g}"), -s.credit), default=None
        )


def asks_for_a_loss(ask: str) -> bool:
    """Whether the question names the negative sense itself, as in "How much does it shorten?"."""
    convention = pattern(STATES_A_CONVENTION, any_case=True).search(ask)
    return sense_of(ask) in ("negative", "lessening") and not convention


def mark_number(key: NumberKey, typed: str, rules: Rules) -> tuple[PartMark, NumberReading | None]:
    """The mark, and the reading behind it if there is one."""
    try:
        reading = read_number(typed, key.unit, rules.decimal)
        if reading.both_signs and not key.either_sign and reading.amount.number:
            raise UnreadableError("two_answers")
    except UnreadableError as error:
        return unreadable(key.name, typed, error), None
    if reading.sense in ("negative", "lessening") and key.value > 0 and asks_for_a_loss(key.ask()):
        sizes = [a.negated() if a.number < 0 else a for a in (reading.amount, *reading.others)]
        reading = reading._replace(amount=sizes[0], others=tuple(sizes[1:]), sense="")
    mark = _right(key, reading, typed, rules) or _not_right(key, reading, typed, rules)
    if reading.remark and not mark.review:
        mark = replace(mark, review=say("review_remark"))
    if mark.share and rules.missing_unit_costs:
        mark = charged_for_unit(mark, reading.amount, rules)
    return mark, None if mark.verdict is Verdict.unreadable else reading


def charged_for_unit(mark: PartMark, amount: Amount, rules: Rules) -> PartMark:
    """Take off what a missing unit costs. A zero or a pure number needs none."""
    cost = rules.missing_unit_costs
    if not (cost and mark.share and amount.bare and amount.number) or is_pure_number(amount.unit):
        return mark
    feedback = f"{mark.feedback} {say('missing_unit', share=per_cent(cost))}"
    if cost >= 1 and mark.verdict is Verdict.correct:
        feedback = say("only_unit_missing")
    verdict = Verdict.wrong if cost >= 1 else mark.verdict
    share = mark.share * (1 - cost)
    return replace(mark, verdict=verdict, share=share, feedback=feedback, diagnosis="missing_unit")


def _right(key: NumberKey, reading: NumberReading, typed: str, rules: Rules) -> PartMark | None:
    if not key.accepts(reading.amount):
        return None
    feedback = say("correct_number", tolerance=key.tolerance) if key.width else say("correct")
    unchecked = reading.sense == "direction" and not key.either_sign and key.value
    review = say("review_direction") if unchecked else None
    read_as = reading.amount.text(rules.decimal)
    return PartMark(key.name, Verdict.correct, 1.0, feedback, None, None, typed, read_as, review)


def _not_right(key: NumberKey, reading: NumberReading, typed: str, rules: Rules) -> PartMark:
    amount = reading.amount
    read_as = amount.text(rules.decimal)
    slip = key.slip_for(amount)
    for other in reading.others:
        credited = (found := key.slip_for(other)) and found.credit > (slip.credit if slip else 0)
        if key.accepts(other) or credited:
            return ambiguous(key.name, typed, read_as, other.text(rules.decimal))
    review = None
    if reading.sense == "negative" and key.accepts(amount.negated()):
        review = say("review_sign_word")
    elif key.value < 0 and key.accepts(amount.negated()) and pattern(ODD_MINUS).search(typed):
        review = say("review_odd_minus")
    grouped = pattern(LOOKS_GROUPED.replace("SIGN", rules.decimal)).search(typed)
    if grouped and key.accepts(amount._replace(value=amount.value * 1000)):
        review = say("review_thousands")
    if slip:
        mark = mistaken(key.name, typed, read_as, slip.id, slip.say(), slip.credit)
        return replace(mark, review=review) if review else mark
    number_is_right = key.accepts(amount._replace(value=amount.number))
    diagnosis: str | None
    if math.isnan(amount.value):
        diagnosis = "kind"
        kinds = {"wanted": _kind(key.unit), "given": _kind(amount.unit)}
        feedback = say("kind", unit=amount.unit.pretty, **kinds)
        if number_is_right and amount.unit.dimension not in KINDS:
            review = say("review_unit")
    else:
        diagnosis = diagnose(key.value_of(amount), key.value, key.width, key.unit)
        if number_is_right and diagnosis not in ("power_of_ten", "degrees", "revolutions"):
            diagnosis = "other_unit" if key.unit.terms else "unwanted_unit"
        message = diagnosis or ("wrong_number" if key.width else "wrong_value")
        units = {"wanted": key.unit.pretty, "unit": amount.unit.pretty}
        feedback = say(message, tolerance=key.tolerance, **units)
    return PartMark(key.name, Verdict.wrong, 0.0, feedback, None, diagnosis, typed, read_as, review)


def _kind(unit: Unit) -> str:
    if unit.dimension == DIMENSIONLESS:
        return say("an_angle" if unit.angle else "a_pure_number")
    return describe(unit.dimension)
