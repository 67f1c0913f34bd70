"""Variants as JSON Lines, written straight from the arrays of a batch."""

import json
from collections.abc import Iterator, Sequence

import numpy as np

from bank.template.model import Template
from bank.units.quantity import EXACT_FIGURES
from generator.variants.space import Space
from generator.variants.variant import given_as_json

BLOCK_ROWS = 4096


def json_lines(template: Template, seeds: Sequence[int]) -> Iterator[str]:
    """Blocks of lines: `Variant.as_json` for each seed that came from `distinct_seeds`."""
    space = Space.of(template)
    number = f"%.{EXACT_FIGURES}g"
    results = ", ".join(
        f'"{name}": {{"value": {number}, "unit": {_literal(unit.text)}, "si": {number}}}'
        for name, unit in template.units.items()
    )
    given = ", ".join(["%s"] * len(space.draws))
    layout = (
        f'{{"id": "{template.id}", "seed": %d, "given": {{{given}}}, "results": {{{results}}}}}\n'
    )
    for start in range(0, len(seeds), BLOCK_ROWS):
        block = seeds[start : start + BLOCK_ROWS]
        points = space.drawn(np.array(block), 0)
        values = space.solved(points).values
        columns: list[Sequence[object]] = [block]
        for draw, indices in zip(space.draws, points.tolist(), strict=True):
            written = {
                index: json.dumps(given_as_json(draw.option(index)))[1:-1] for index in set(indices)
            }
            columns.append([written[index] for index in indices])
        for name, unit in template.units.items():
            columns += [(values[name] / unit.factor + 0.0).tolist(), (values[name] + 0.0).tolist()]
        yield "".join(layout % row for row in zip(*columns, strict=True))


def _literal(text: str) -> str:
    return json.dumps(text).replace("%", "%%")
