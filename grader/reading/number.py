"""Read a numeric answer whole: its label, any working, words for its sign, and the amount."""

import math
from contextlib import suppress
from functools import lru_cache
from typing import Literal, NamedTuple

from bank.units import Unit, parse_unit
from bank.units.dimension import LENGTH, MASS
from bank.units.typed_text import pattern, rewritten, tidy
from bank.units.typed_units import is_customary, same_kind, unit_readings
from grader.reading import words
from grader.reading.amount import Amount, is_pure_number, read_amounts
from grader.reading.messages import UnreadableError
from grader.reading.tokens import tidied

# One answer given in two units agrees with itself to this share.
AGREEMENT = 0.02

Sense = Literal["", "negative", "positive", "lessening", "direction"]
SENSE_WORDS: dict[Sense, tuple[str, ...]] = {
    "negative": words.NEGATIVE,
    "positive": words.POSITIVE,
    "lessening": words.LESSENING,
    "direction": words.DIRECTIONS,
}
# A sign word with what leads up to it: "(in compression)", ", to the left".
SENSE_PHRASE = (
    r"(?:[,;/]| -(?= ))? ?[(\[]?(?:(?<=[ (])in (?=compression|tension)|\b(?:of|under|to the) )?"
    r"\b(?:WORDS)\b\.?[)\]]?"
)
INCHES_OR_IN = r"(?<=[0-9]) in (?=compression|tension)"

# Most answers are a plain number and a unit, and skip the general reader.
_PLAIN = pattern(r"(-?(?:0|[1-9][0-9]{0,14})(?:([.,])([0-9]{1,20}))?(?:e[-+]?[0-9]{1,2})?) ?(.*)")
_PLAIN_UNIT = pattern(r"[A-Za-z°µμ%][A-Za-z°µμ*·/^1-4²³⁴-]*")


class NumberReading(NamedTuple):
    amount: Amount
    others: tuple[Amount, ...] = ()  # what else the same text could mean
    sense: Sense = ""  # the kind of sign word that came with it
    both_signs: bool = False  # it began with ±
    remark: bool = False  # a comment after it was passed over


def read_number(typed: str, wanted: Unit, decimal: str = ".") -> NumberReading:
    """Read an answer for a box that shows the unit `wanted`, or raise UnreadableError."""
    return _read_plain(typed, wanted.text, decimal) or read_in_full(typed, wanted.text, decimal)


@lru_cache(maxsize=1 << 17)  # the search for another student's paper reads a class's answers again
def _read_plain(typed: str, wanted_text: str, decimal: str) -> NumberReading | None:
    match = _PLAIN.fullmatch(typed) if len(typed) < 60 else None
    if not match or not (known := _plain_unit(match[4], wanted_text)):
        return None
    number = float(match[1].replace(",", ".")) + 0.0
    if abs(number) >= 1e90 or (match[2] and len(match[3]) == 3 and match[2] != decimal):
        return None
    unit, scale = known
    return NumberReading(Amount(number, unit, number * scale, not match[4]))


@lru_cache(maxsize=4096)
def _plain_unit(text: str, wanted_text: str) -> tuple[Unit, float] | None:
    wanted = parse_unit(wanted_text)
    if not text:
        return None if wanted.terms and is_pure_number(wanted) else (wanted, 1.0)
    units = unit_readings(tidy(text), wanted) if _PLAIN_UNIT.fullmatch(text) else ()
    if len(units) != 1 or not wanted.terms or not same_kind(units[0], wanted):
        return None
    return units[0], units[0].factor / wanted.factor


@lru_cache(maxsize=8192)
def read_in_full(typed: str, wanted_text: str, decimal: str) -> NumberReading:
    wanted = parse_unit(wanted_text)
    text = rewritten(tidied(typed), words.FILLER_PHRASES, any_case=True)
    if pattern(words.DATE).match(text):
        raise UnreadableError("date")
    try:
        reading = _read_sides(text, wanted, decimal, "")
    except UnreadableError as error:
        if error.reason == "two_signs":
            raise
        found = pattern(words.REMARK, any_case=True).match(text)
        remark = found and "".join(group or "" for group in found.groups()[1:])
        if not found or not remark or pattern(words.NOT_IN_A_REMARK, any_case=True).search(remark):
            raise
        denies = pattern(rf"{words.NEGATIONS}|\bno\b", any_case=True).search(remark)
        sense = "" if denies else sense_of(remark)
        return _read_sides(found[1], wanted, decimal, sense)._replace(remark=True)
    if wanted.dimension == LENGTH and reading.amount.bare and pattern(INCHES_OR_IN).search(text):
        inches = Amount.of(reading.amount.number, parse_unit("in"), wanted)
        return reading._replace(others=(*reading.others, inches))
    return reading


def _read_sides(text: str, wanted: Unit, decimal: str, otherwise: Sense) -> NumberReading:
    if negation := pattern(words.NEGATIONS, any_case=True).search(text):
        raise UnreadableError("unknown_words", text=negation[0])
    *before, last = _sides(text)
    rest, sense = _without_sense(last, wanted)
    first, *again = _alternatives(rest)
    # "elongation = -2 mm" names a quantity, where "compression = 2 mm" also gives its sign.
    in_labels = (found for found in map(sense_of, before) if found not in ("", "positive"))
    reading = _read_one(first, wanted, decimal, sense, next(in_labels, otherwise))
    if reading.amount.bare and before:
        reading = _with_unit_of_label(reading, before[0], wanted)
    for entry in again:
        other = _read_one(entry, wanted, decimal, "", reading.sense).amount
        if other.unit.factor == reading.amount.unit.factor or not _agree(other, reading.amount):
            raise UnreadableError("two_answers")
    ordered = bool(pattern(words.ORDERING).search(text))
    for position, side in enumerate(before):
        if _is_another_answer(side, reading.amount, wanted, decimal, position > 0, ordered):
            raise UnreadableError("two_answers")
    if before and (result := pattern(words.PLAIN_RESULT).match(before[-1])):
        with suppress(UnreadableError):
            earlier = read_amounts(result[1], wanted, decimal)[0]
            if not math.isnan(earlier.value):
                return reading._replace(others=(*reading.others, earlier))
    return reading


def _with_unit_of_label(reading: NumberReading, label: str, wanted: Unit) -> NumberReading:
    """The box's own unit stays a second reading, as `r(in)` may be an inner radius."""
    stated = pattern(words.LABEL_UNIT).search(label)
    units = unit_readings(stated[1], wanted) if stated else ()
    if not units or not same_kind(units[0], wanted):
        return reading
    bare = (reading.amount, *reading.others)
    first, *others = (Amount.of(amount.number, units[0], wanted) for amount in bare)
    return reading._replace(amount=first, others=(*others, *bare))


def _sides(text: str) -> list[str]:
    """The sides of `d = 2r = 80 mm`, ending with the answer."""
    # A ratio such as 2.5:1 is a division.
    text = pattern(r"(?<=[0-9]) ?: ?(?=[0-9.]+$)").sub("/", text)
    inside_brackets = pattern(r"\( ?[=≈~] ?").sub("(", text)
    sides = [s for s in pattern(words.RELATION, any_case=True).split(inside_brackets) if s]
    if len(sides) == 2 and not pattern("[0-9π]|pi|zero").search(sides[1]):
        sides.reverse()
        if not pattern(r"^[A-Za-zΑ-ω_]+$").match(sides[0]):
            raise UnreadableError("unknown_words", text=sides[0][:30])
    return sides or [""]


def _alternatives(text: str) -> list[str]:
    if bracketed := pattern(words.BRACKETED_AGAIN).match(text):
        return [bracketed[1], bracketed[2]]
    pieces = pattern(words.ALTERNATIVE, any_case=True).split(text)
    numbered = all(pattern("(?<![A-Za-z^0-9])[0-9]|π|pi").search(piece) for piece in pieces)
    return pieces if numbered else [text]


def _agree(first: Amount, second: Amount) -> bool:
    return math.isclose(first.value, second.value, rel_tol=AGREEMENT)


def _is_another_answer(
    side: str, answer: Amount, wanted: Unit, decimal: str, inner: bool, ordered: bool
) -> bool:
    """Whether what stands before an equals sign is more than a label or working."""
    try:
        amount = read_amounts(side, wanted, decimal)[0]
    except UnreadableError:
        listed = len(_alternatives(pattern(r"\(.*\)").sub("", side))) > 1
        return listed or (inner and bool(pattern(words.VALUE_THEN_LABEL).match(side)))
    if math.isnan(amount.value):  # 2 T or 3 N may be working in letters
        return inner and bool(pattern(words.VALUE_THEN_LABEL).match(side))
    sizes = (entry._replace(value=abs(entry.value)) for entry in (amount, answer))
    return (ordered or not amount.bare) and not _agree(*sizes)


def sense_of(text: str) -> Sense:
    """The first kind of sign word that the text holds."""
    return next((sense for sense in SENSE_WORDS if _sense_phrase(sense, text) != text), "")


def _sense_phrase(sense: Sense, text: str) -> str:
    """The text without its words of this kind."""
    source = SENSE_PHRASE.replace("WORDS", "|".join(SENSE_WORDS[sense]))
    if sense == "direction":
        source += rf"| ?\(?{words.ARROWS}\)?"
    return pattern(source, any_case=True).sub(" ", text)


def _without_sense(text: str, wanted: Unit) -> tuple[str, Sense]:
    senses: list[Sense] = []
    if wanted.dimension == LENGTH and is_customary(wanted):
        text = pattern(INCHES_OR_IN).sub(" inch ", text)
    for sense in SENSE_WORDS:
        if (rest := _sense_phrase(sense, text)) != text:
            text = " ".join(rest.split())
            senses.append(sense)
    could_be_unit = wanted.dimension.temperature or wanted.angle or wanted.dimension == MASS
    letter = pattern(words.SIGN_LETTER, any_case=True).search(text)
    if letter and not could_be_unit:
        text = text[: letter.start()]
        senses.append("negative" if "c" in letter[0].lower() else "positive")
    if "positive" in senses and {"negative", "lessening"}.intersection(senses):
        raise UnreadableError("two_signs")
    return text, senses[0] if senses else ""


def _without_lead(text: str) -> str:
    """Drop fillers and a symbol from before the number."""
    while first := pattern(r"^([A-Za-z]+)[.,]? (?=.)|^[Øø⌀∅] ?").match(text):
        if first[1] and first[1].lower() not in words.FILLERS:
            break
        text = text[first.end() :]
    return pattern(words.BARE_LABEL).sub("", text)


def _read_one(text: str, wanted: Unit, decimal: str, sense: Sense, implied: Sense) -> NumberReading:
    """`sense` was written beside the number, and so can contradict its sign."""
    text, own_sense = _without_sense(text, wanted)
    if sense and own_sense and sense != own_sense:
        raise UnreadableError("two_signs")
    sense = sense or own_sense
    text = _without_lead(text)
    both_signs = pattern(r"^(?:±|\+/?-) ?").match(text)
    amounts = read_amounts(text[both_signs.end() :] if both_signs else text, wanted, decimal)
    if sense == "positive" and amounts[0].number < 0:
        raise UnreadableError("two_signs")
    if sense == "negative" and text.startswith("+"):
        raise UnreadableError("two_signs")
    sense = sense or implied
    negatives = [amount.negated() if amount.number > 0 else amount for amount in amounts]
    if sense == "negative":
        amounts = negatives
    elif sense == "lessening":
        amounts = [*negatives, *amounts]
    elif sense == "direction":
        amounts = [*amounts, *(amount.negated() for amount in amounts)]
    first, *others = dict.fromkeys(amounts)
    return NumberReading(first, tuple(others), sense, bool(both_signs))
