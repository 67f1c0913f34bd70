"""Look up the papers whose keys are near some answers, without going through them all."""

import math
from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from bank.errors import MechbankError
from bank.template.model import NumericPart
from generator.exam.key import KeyQuestion
from generator.variants.drawing import batch_of, distinct_seeds
from generator.variants.variant import Batch
from grader.grading.adjustments import Adjustments
from grader.grading.papers import batch_for
from grader.reading.messages import UnreadableError
from grader.reading.number import read_number

REFERENCE_VARIANTS = 8192
# Someone who worked another paper, or copied from it, lands this near, besides their rounding.
_NEARNESS = 0.002
# An answer that is near more keys than this points to no paper, which also bounds the work.
_MOST_NEAR = 400


class Window(NamedTuple):
    """The keys that one answer could be a rounding of."""

    part: int  # among the problem's numeric parts
    low: float
    high: float


class _Sorted:
    """Keys with a row for each variant, and each part's keys in order of size."""

    def __init__(self, batch: Batch, parts: Sequence[NumericPart]) -> None:
        columns = (batch.solved.values[part.name] / part.unit.factor for part in parts)
        pairs = zip(parts, columns, strict=True)
        self.keys = np.array([np.abs(c) if part.either_sign else c for part, c in pairs])
        self.order = np.argsort(self.keys, axis=1)
        self.rising = np.take_along_axis(self.keys, self.order, axis=1)

    def near(self, window: Window) -> NDArray[np.intp]:
        start, end = self.rising[window.part].searchsorted((window.low, window.high))
        return self.order[window.part, start:end]


class KeyIndex:
    """The numeric keys of one problem, on every paper that has it as the same question."""

    def __init__(self, asked: Mapping[int, KeyQuestion], adjustments: Adjustments) -> None:
        """`asked` holds the question by its paper's position in the key."""
        self._batch = batch_for(list(asked.values()), adjustments)
        pairs = zip(self._batch.template.parts, next(iter(asked.values())).parts, strict=True)
        numeric = {stored.column: part for part, stored in pairs if isinstance(part, NumericPart)}
        self.columns, self._parts = list(numeric), list(numeric.values())
        self._papers = np.array(list(asked))
        self._rows = {paper: row for row, paper in enumerate(asked)}

    @cached_property
    def _issued(self) -> _Sorted:
        return _Sorted(self._batch, self._parts)

    @cached_property
    def _reference(self) -> _Sorted:
        """A large sample of the problem's variants, which tells how common a set of keys is."""
        template = self._batch.template
        try:
            seeds = distinct_seeds(template, REFERENCE_VARIANTS, "reference", or_fewer=True)
        except MechbankError:  # a corrected template may have conditions that no draw meets
            return self._issued
        return _Sorted(batch_of(template, seeds), self._parts)

    def windows(self, answers: Mapping[str, str], decimal: str) -> list[Window]:
        windows = []
        for index, (column, part) in enumerate(zip(self.columns, self._parts, strict=True)):
            try:
                amount = read_number(answers[column], part.unit, decimal).amount
            except (KeyError, UnreadableError):
                continue
            value = abs(amount.value) if part.either_sign else amount.value
            if value and math.isfinite(value):
                reach = abs(value) * (_NEARNESS + _rounding(amount.number))
                windows.append(Window(index, value - reach, value + reach))
        return windows

    def papers_near(self, window: Window) -> NDArray[np.intp]:
        rows = self._issued.near(window)
        return self._papers[rows if len(rows) <= _MOST_NEAR else rows[:0]]

    def fitting(self, windows: Sequence[Window], paper: int) -> list[Window]:
        if (row := self._rows.get(paper)) is None:
            return []
        keys = self._issued.keys[:, row].tolist()
        return [window for window in windows if window.low <= keys[window.part] < window.high]

    def variants_fitting(self, windows: Sequence[Window]) -> tuple[int, int]:
        """How many of the sampled variants fit all these answers, and how many were sampled."""
        reference = self._reference
        rows = reference.near(windows[0])
        for window in windows[1:]:
            keys = reference.keys[window.part, rows]
            rows = rows[(window.low <= keys) & (keys < window.high)]
        return len(rows), reference.keys.shape[1]


def _rounding(number: float) -> float:
    """Half of the last figure given, as a share of the number. Fewer than three count as three."""
    digits = f"{abs(number):.6e}"
    figures = max(len(digits[:8].rstrip("0")) - 1, 3)
    return 5 * 10.0**-figures / float(digits[:8])
