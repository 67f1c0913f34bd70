"""The errors that bad input raises. Each message gives the place, the cause and the fix."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass


@dataclass(frozen=True)
class Place:
    """Where in a user's file something stands."""

    file: str
    line: int | None = None

    def __str__(self) -> str:
        return self.file if self.line is None else f"{self.file}:{self.line}"


class MechbankError(Exception):
    """Bad input. The message is written for someone who does not program."""

    def __init__(self, message: str, place: Place | None = None) -> None:
        super().__init__(message)
        self.message = message
        self.place = place

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message


class FileError(MechbankError):
    """A file cannot be read or written, or does not hold what it should."""


class UnitError(MechbankError):
    """A unit or a quantity cannot be read."""


class FormulaError(MechbankError):
    """A formula cannot be read, or its dimensions do not agree."""


class TextError(MechbankError):
    """Markdown, LaTeX or a placeholder cannot be typeset."""


class ValuesError(MechbankError):
    """Values are refused, or a problem has too few variants."""


@contextmanager
def located(place: Place) -> Iterator[None]:
    """Give a place to any error raised inside that has none yet."""
    try:
        yield
    except MechbankError as error:
        error.place = error.place or place
        raise


def suggest(word: str, known: Iterable[str], *, otherwise: str = "") -> str:
    """A sentence that names the known word nearest to a misspelt one."""
    from difflib import get_close_matches

    words = sorted(known)
    near = [other for other in words if _folded(other) == _folded(word)]
    near = near or get_close_matches(word[:100], words, n=1)
    return f"Did you mean '{near[0]}'?" if near else otherwise


def _folded(word: str) -> str:
    return word.lower().replace("_", "").replace("-", "")


def quoted(text: str, longest: int = 70) -> str:
    """A user's text, short enough and plain enough to stand in a message."""
    line = "".join(char if char.isprintable() else " " for char in text.strip()[: longest + 1])
    return f"'{line}'" if len(line) <= longest else f"'{line[:longest]}…'"


def some(items: Sequence[str], most: int = 8) -> str:
    """The start of a list, short enough to stand in a message."""
    rest = f" and {len(items) - most:,} more" if len(items) > most else ""
    return ", ".join(items[:most]) + rest
