"""Bring a sheet's numbers to the decimal sign that the exam printed.

A spreadsheet saves bare numbers with the sign of its own language, which need not be the
exam's. It leaves alone any cell with a unit, so that is read as the student typed it.
"""

import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass

from bank.files.cells import StoredNumber

_BARE = re.compile(r"[-+−]?([0-9]+(?:[.,][0-9]+)+|[.,][0-9]+)(?:[eE][-+]?[0-9]+)?(?: ?%)?")
_EITHER_WAY = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")  # 3,581 has thousands or decimals
_SWAPPED = str.maketrans(".,", ",.")
_NAMES = {".": "point", ",": "comma"}
_ENOUGH = 3  # numbers that show the other sign, where the delimiter does not hint at it


def is_bare(text: str) -> bool:
    return bool(_BARE.fullmatch(text)) or text.lstrip("-+−").isdigit()


def _sign_shown(text: str) -> str | None:
    """The decimal sign of a bare number, "?" if it could be read two ways, or None."""
    match = _BARE.fullmatch(text)
    if not match or isinstance(text, StoredNumber):
        return None
    if _EITHER_WAY.fullmatch(match[1]) and "e" not in text.lower():
        return "?"
    last = max(".,", key=match[1].rfind)
    return last if match[1].count(last) == 1 else None


@dataclass(frozen=True)
class Decimals:
    exam: str
    swapped: bool  # the sheet was saved with the other sign
    unsure: bool  # it may have been

    @classmethod
    def of(cls, cells: Iterable[str], exam: str, delimiter: str | None) -> "Decimals":
        if delimiter is None:
            return cls(exam, swapped=False, unsure=False)
        shown = Counter(map(_sign_shown, cells))
        own, other = shown[exam], shown[exam.translate(_SWAPPED)]
        hinted = delimiter == (";" if exam == "." else ",")
        # In such a sheet a stray cell with the exam's sign is one that stayed text.
        swapped = other >= (1 if hinted else _ENOUGH) and other > 9 * own
        return cls(exam, swapped, unsure=not swapped and (other > own or (hinted and not own)))

    @property
    def note(self) -> str:
        other = _NAMES[self.exam.translate(_SWAPPED)]
        return f"was saved with a decimal {other}, so its bare numbers are read that way."

    def as_on_paper(self, text: str) -> tuple[str, str | None]:
        """The cell with the exam's decimal sign, and why a person should check it, if so."""
        if isinstance(text, StoredNumber):
            return text.replace(".", self.exam, 1), None
        sign = _sign_shown(text) if self.swapped or self.unsure else None
        if sign is None or sign == self.exam:
            return text, None
        if self.swapped and (sign != "?" or self.exam not in text):
            return text.translate(_SWAPPED), None
        if sign != "?" or (self.exam in text and not self.swapped):
            return text, None
        return text, (
            f"The sheet leaves it unclear whether {text} has decimals or thousands. It is read as "
            f"on the paper, where the decimal sign is a {_NAMES[self.exam]}. Save the sheet as "
            "XLSX, or retype the cell."
        )
