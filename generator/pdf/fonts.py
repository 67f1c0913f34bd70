"""Find the letters that no font on this computer can print."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from generator.markup.typst import string
from generator.pdf.compiler import Document, has_every_glyph

_LAST_SURE_LETTER = "\u017f"  # the bundled fonts have all of Western and Central European Latin
_EAST_ASIAN = ("CJK", "HIRAGANA", "KATAKANA", "HANGUL", "IDEOGRAPHIC", "FULLWIDTH")


def can_print(text: str) -> bool:
    return _have_glyphs(_doubtful(text))


def missing_fonts(texts: Iterable[str]) -> list[str]:
    """A sentence for each font that these texts need and the computer lacks."""
    by_font: dict[str, str] = {}
    for letter in _doubtful("".join(texts)):
        font = _font_for(letter)
        by_font[font] = by_font.get(font, "") + letter
    notes = []
    for font, letters in by_font.items():
        if not _have_glyphs(letters):
            example = next((letter for letter in letters if not _have_glyphs(letter)), letters[0])
            notes.append(
                f"No font on this computer can print {example} (U+{ord(example):04X}). "
                f"Install one that can, such as {font}."
            )
    return notes


def _doubtful(text: str) -> str:
    return "".join(sorted(c for c in set(text) if c > _LAST_SURE_LETTER and c.isprintable()))


@lru_cache(maxsize=32768)
def _have_glyphs(letters: str) -> bool:
    # Joining and combining letters are tried alone, as their neighbours here are accidental.
    return not letters or has_every_glyph(Document(f"#{string(' '.join(letters))}"))


def _font_for(letter: str) -> str:
    """Unicode names a letter after its script, and so does the Noto family."""
    script = unicodedata.name(letter, "").partition(" ")[0]
    if script.startswith(_EAST_ASIAN):
        return "Noto Sans CJK"
    if unicodedata.category(letter)[0] not in "LM" or not script:
        return "Noto Sans Symbols or Noto Emoji"
    if script in ("LATIN", "GREEK", "CYRILLIC", "COMBINING", "MODIFIER"):
        return "Noto Serif"
    return f"Noto Sans {script.title()}"
