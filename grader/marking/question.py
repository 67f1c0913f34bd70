"""Mark whole questions."""

from collections.abc import Mapping, Sequence

from generator.question.model import AskedChoice
from generator.question.render import render_part
from generator.variants.variant import Batch, Variant
from grader.marking.model import PartMark, Rules
from grader.marking.part import mark_part


def mark_batch(
    batch: Batch,
    answers: Sequence[Mapping[str, str]],
    rules: Rules,
    printed: Sequence[Mapping[str, AskedChoice]] | None = None,
) -> list[list[PartMark]]:
    """Mark one set of answers for each variant. Marks are in the template's order of parts."""
    return [
        mark_question(
            variant, answers[variant.row], rules, (printed and printed[variant.row]) or {}
        )
        for variant in batch
    ]


def mark_question(
    variant: Variant,
    answers: Mapping[str, str],
    rules: Rules,
    printed: Mapping[str, AskedChoice] | None = None,
) -> list[PartMark]:
    values = variant.values(rules.decimal)
    asked = (
        (printed or {}).get(part.name) or render_part(part, variant, values)
        for part in variant.template.parts
    )
    return [mark_part(part, answers.get(part.name, ""), rules) for part in asked]
