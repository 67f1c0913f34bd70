"""What a drawing's keys come to for one variant."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from bank.figures.lettering import Label


@dataclass(frozen=True)
class Size:
    """A length or a load. Its value is 0 where it is not known."""

    value: float = 0.0
    label: Label = ()
    present: bool = False  # whether the author wrote the key

    @property
    def sign(self) -> float:
        return math.copysign(1, self.value) if self.value else 1.0

    def __bool__(self) -> bool:
        return self.present


_ABSENT = Size()


class Spec:
    """A mapping of a figure's YAML, with its formulas worked out and its labels lettered."""

    def __init__(self, entries: Mapping[str, Any]) -> None:
        self._entries = entries

    def __contains__(self, key: str) -> bool:
        return key in self._entries

    def __getitem__(self, key: str) -> Size:
        size: Size = self._entries.get(key, _ABSENT)
        return size

    def sizes(self, key: str) -> list[Size]:
        return self._all(key)

    def labels(self, *keys: str) -> Label:
        """The labels under these keys, one above another."""
        return tuple(line for key in keys for size in self._all(key) for line in size.label)

    def word(self, key: str, default: str = "") -> str:
        return str(self._entries.get(key, default))

    def flag(self, key: str, *, default: bool = False) -> bool:
        return bool(self._entries.get(key, default))

    def each(self, key: str) -> "list[Spec]":
        """The mappings under a key. A bare word stands for a mapping with that `type`."""
        return [Spec({"type": e}) if isinstance(e, str) else e for e in self._all(key)]

    def part(self, key: str) -> "Spec":
        return (self.each(key) or [Spec({})])[0]

    def _all(self, key: str) -> list[Any]:
        found = self._entries.get(key, [])
        return found if isinstance(found, list) else [found]
