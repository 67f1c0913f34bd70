"""Wording that is likely to mislead a student, though the key is right."""

import re
from collections.abc import Iterator

from bank.template.model import ChoicePart, Template
from bank.units import Quantity
from bank.units.table import UNITS
from generator.checking.reading import passages_on_paper
from generator.checking.report import Finding

_VALUE_THEN_WORD = re.compile(r"\{\{\s*(\w+)\s*\}\}\$? ?(°[CF]?|%|[A-Za-z]+\b)")
_ALSO_WORDS = ("in", "t", "h", "g", "L", "bar")
_BY_POSITION = re.compile(
    r"\b(?i:(all|none|both|neither|either|any) of the (above|below))\b"
    r"|^(?i:both |neither |either )?(\([A-Ea-e]\)|[A-E]) (and|or|nor) (\([A-Ea-e]\)|[A-E])\.?$"
)


def doubled_units(template: Template) -> Iterator[Finding]:
    units = {n: v.unit for n, v in template.sample_given.items() if isinstance(v, Quantity)}
    units |= template.units
    for text in (template.statement, *(p for a in template.parts for p in passages_on_paper(a))):
        for name, word in _VALUE_THEN_WORD.findall(text.source):
            typed = UNITS.get(word) if word not in _ALSO_WORDS else None
            unit = units.get(name)
            if typed and unit and unit.terms and typed.dimension == unit.dimension:
                yield Finding(
                    text.place,
                    f"{{{{ {name} }}}} prints its own unit, so the paper would read "
                    f"'{unit.pretty} {word}'. Remove the '{word}'.",
                )


def shuffled_references(template: Template) -> Iterator[Finding]:
    for part in template.parts:
        if isinstance(part, ChoicePart) and part.shuffle:
            for choice in part.choices:
                if found := _BY_POSITION.search(choice.text.source.strip()):
                    yield Finding(
                        choice.text.place,
                        f"'{found[0]}' seems to point at other choices by their place, and the "
                        "choices are shuffled. Add 'shuffle: false' to the part, or reword it.",
                    )
