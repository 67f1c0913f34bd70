"""Mark multiple choice."""

from functools import lru_cache

from bank.text.plain import to_line
from generator.question.model import CHOICE_LETTERS, AskedChoice
from grader.marking.model import PartMark, Verdict
from grader.marking.outcomes import ambiguous, mistaken, unreadable
from grader.reading.choice import Picks, choice_readings, letters_of, read_letters
from grader.reading.messages import UnreadableError, per_cent, say

# A class sees the same few options many times over.
_line = lru_cache(maxsize=4096)(to_line)


def right_choice(name: str, typed: str, picks: Picks) -> PartMark:
    feedback, read_as = say("correct"), letters_of(picks)
    return PartMark(name, Verdict.correct, 1.0, feedback, typed=typed, read_as=read_as)


def mark_choice(part: AskedChoice, typed: str) -> tuple[PartMark, Picks | None]:
    """The mark, and the options chosen if they could be read."""
    right = {position for position, option in enumerate(part.options) if option.right}
    if (letters := read_letters(typed, len(part.options))) and letters == right:
        return right_choice(part.name, typed, letters), letters
    texts = [_line(option.text) for option in part.options]
    try:
        picks, *others = choice_readings(typed, texts, multiple=part.multiple)
    except UnreadableError as error:
        return unreadable(part.name, typed, error), None
    mark = _marked(part, typed, picks)
    for other in others:
        if _marked(part, typed, other).share > mark.share:
            return ambiguous(part.name, typed, letters_of(picks), letters_of(other)), None
    return mark, picks


def _marked(part: AskedChoice, typed: str, picks: Picks) -> PartMark:
    right = {position for position, option in enumerate(part.options) if option.right}
    if picks == right or (not part.multiple and picks <= right):
        return right_choice(part.name, typed, picks)
    if part.multiple:
        return _partly_right(part, typed, picks, right)
    option = part.options[min(picks)]
    reason = f"{say('wrong_choice')} {_line(option.why)}".strip()
    return mistaken(part.name, typed, letters_of(picks), option.mistake, reason, option.credit)


def _partly_right(part: AskedChoice, typed: str, picks: Picks, right: set[int]) -> PartMark:
    """The share of right options chosen, less the share of wrong ones. Ticking all earns none."""
    hits, misses, wrong = len(picks & right), len(picks - right), len(part.options) - len(right)
    share = max(0.0, hits / max(len(right), 1) - misses / max(wrong, 1))
    counts = {"hits": hits, "right": len(right), "misses": misses, "wrong": wrong}
    reasons = [say("some_choices", share=per_cent(share), **counts)]
    for position in sorted(picks - right):
        if why := _line(part.options[position].why):
            reasons.append(f"{CHOICE_LETTERS[position]}: {why}")
    feedback, read_as = " ".join(reasons), letters_of(picks)
    return PartMark(part.name, Verdict.wrong, share, feedback, typed=typed, read_as=read_as)
