"""The combinations of values that a template can draw, and how many of them are variants."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from bank.errors import ValuesError
from bank.template.givens import Draw, Indices
from bank.template.model import Template
from generator.variants.rules import Rule, accepted, all_rules
from generator.variants.seeds import Words, below, hashed
from generator.variants.solving import Columns, Solved
from generator.variants.variant import Given

CHUNK = 1 << 15  # rows solved at once, which bounds the memory in use


@dataclass(frozen=True)
class Space:
    """A point in it is a column of indices, with one row for each draw."""

    template: Template
    draws: Sequence[Draw]

    @classmethod
    def of(cls, template: Template) -> "Space":
        return cls(template, template.draws)

    @property
    def size(self) -> int:
        return math.prod(draw.size for draw in self.draws)

    def drawn(self, keys: Any, attempts: Any) -> Indices:
        """The points that seed keys give at these attempts."""
        points = np.zeros((len(self.draws), max(np.size(keys), np.size(attempts))), dtype=np.int64)
        for row, draw in enumerate(self.draws):
            if draw.size > 1:
                points[row] = below(hashed(keys, draw.key, attempts), draw.size)
        return points

    def every_point(self) -> Iterator[Indices]:
        for start in range(0, self.size, CHUNK):
            rest = np.arange(start, min(start + CHUNK, self.size))
            points = np.zeros((len(self.draws), len(rest)), dtype=np.int64)
            for row, draw in enumerate(self.draws):
                rest, points[row] = np.divmod(rest, draw.size)
            yield points

    def codes(self, points: Indices) -> Words:
        """One number for each point. Like points have like codes."""
        codes = np.zeros(points.shape[1], dtype=np.uint64)
        for draw, indices in zip(self.draws, points, strict=True):
            # An odd radix loses nothing when a vast space makes the code wrap round.
            codes = codes * np.uint64(draw.size | 1) + indices.astype(np.uint64)
        return codes

    def solved(self, points: Indices) -> Solved:
        inputs: Columns = {}
        for draw, indices in zip(self.draws, points, strict=True):
            inputs |= draw.si(indices)
        return Solved.of(self.template, inputs, points.shape[1])

    def givens(self, points: Indices) -> list[Given]:
        givens: list[dict[str, Any]] = [{} for _ in range(points.shape[1])]
        for draw, indices in zip(self.draws, points.tolist(), strict=True):
            options = {index: draw.option(index) for index in set(indices)}
            for given, index in zip(givens, indices, strict=True):
                given.update(options[index])
        return list(givens)

    def count_variants(self) -> int:
        return sum(int(accepted(self.solved(points)).sum()) for points in self.every_point())

    def no_variant_error(self, points: Indices) -> ValuesError:
        """Blame the rule that no draw meets or, failing that, the one that drops the last."""
        solved = self.solved(points)
        left = np.ones(solved.rows, dtype=bool)
        rules = all_rules(solved)
        blamed: Rule | None = None
        for rule in rules:
            left &= rule.met
            if not left.any():
                blamed = rule
                break
        blamed = blamed or min(rules, key=lambda rule: int(rule.met.sum()))
        together = " together with the rules before it" if blamed.met.any() else ""
        return ValuesError(
            f"No draw meets this rule{together}: {blamed.what}. {blamed.fix}", blamed.place
        )
