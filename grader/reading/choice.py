"""Read which options were chosen: by their letters, or by their text as a form records it."""

from collections.abc import Sequence
from functools import lru_cache
from string import ascii_uppercase

from bank.units.typed_text import pattern, tidy
from grader.reading import words
from grader.reading.messages import UnreadableError

LONGEST_CHOICES = 5_000  # several options written out in full
LETTER_THEN_TEXT = r"^\(?([a-z])(?:[.):]| -) ?"
BETWEEN_OPTIONS = r"^[ .]*(?:$|[,;] ?(?:and )?|and |& )"

Picks = frozenset[int]  # positions in the order printed


def letters_of(picks: Picks) -> str:
    return ", ".join(ascii_uppercase[position] for position in sorted(picks))


@lru_cache(maxsize=4096)
def read_letters(typed: str, count: int) -> Picks | None:
    """The picks in `b`, `(B)`, `A, C`, `AC` or `options a and c`."""
    if len(typed) > words.LONGEST_ANSWER:
        return None
    text = typed.lower() if typed.isalpha() and typed.isascii() else tidy(typed).lower()
    found = pattern(r"[^ ,;.:&+/()\[\]'\"|]+").findall(text)
    found = [word for word in found if word not in words.CHOICE_WORDS]
    letters = "".join(found)
    picks = frozenset(ord(letter) - ord("a") for letter in letters)
    known = all(0 <= pick < count for pick in picks)
    return picks if picks and known and len(picks) == len(letters) else None


def choice_readings(typed: str, options: Sequence[str], *, multiple: bool) -> list[Picks]:
    """The readings of an answer, by letter first. `options` holds each one's plain text."""
    if len(typed) > LONGEST_CHOICES:
        raise UnreadableError("too_long", limit=LONGEST_CHOICES)
    found = (read_letters(typed, len(options)), _read_texts(typed, options))
    readings = [picks for picks in dict.fromkeys(found) if picks]
    if not readings:
        raise UnreadableError("no_choice", last=ascii_uppercase[len(options) - 1])
    readings = [picks for picks in readings if multiple or len(picks) == 1]
    if not readings:
        raise UnreadableError("one_choice")
    return readings


@lru_cache(maxsize=4096)
def _plain(text: str) -> str:
    return tidy(text).rstrip(".")


def _read_texts(typed: str, options: Sequence[str]) -> Picks | None:
    texts = [_plain(option) for option in options]
    rest = _plain(typed)
    # T/J and t/J may both be on offer, so case counts only where it tells options apart.
    if len({text.lower() for text in texts}) == len(texts):
        texts, rest = [text.lower() for text in texts], rest.lower()
    by_number = [i for i, text in enumerate(texts) if text.split(" ")[0] == rest]
    if len(by_number) == 1 and pattern(r"^-?[0-9.,]+$|^(?:yes|no)\b").match(rest):
        return frozenset(by_number)
    picks = set()
    while rest:
        found = _first_option(rest, texts)
        if not found:
            return None
        picks.add(found[0])
        rest = found[1]
    return frozenset(picks)


def _first_option(typed: str, texts: Sequence[str]) -> tuple[int, str] | None:
    """The longest option that the text starts with, and what follows it."""
    lettered = pattern(LETTER_THEN_TEXT, any_case=True).match(typed)
    for position in sorted(range(len(texts)), key=lambda i: -len(texts[i])):
        starts = [0]
        if lettered and lettered[1].upper() == ascii_uppercase[position]:
            starts.append(lettered.end())
        for start in starts:
            if texts[position] and typed.startswith(texts[position], start):
                rest = typed[start + len(texts[position]) :]
                if between := pattern(BETWEEN_OPTIONS).match(rest):
                    return position, rest[between.end() :]
    return None
