"""Turn a numeric or formula part into multiple choice."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache

from bank.formulas.latex import to_math
from bank.template.model import NumericPart, Template
from bank.text.model import Element, Math, RichText
from bank.units import Quantity
from generator.question.model import AskedChoice, AskedFormula, AskedNumber, Option, Question
from generator.question.render import key_of
from generator.question.wrong_formulas import Distinct
from generator.question.wrong_numbers import Offered, offered_numbers
from generator.variants.drawing import batch_of, distinct_seeds
from generator.variants.seeds import Seed, chances, shuffled

_FORMULA_CHOICES = 4
_PEERS = 256


def with_choices(question: Question, template: Template, decimal: str) -> Question:
    """The question with every numeric part as multiple choice."""
    parts = (
        number_as_choice(part, numbers_for(part, template, question.seed), decimal)
        if isinstance(part, AskedNumber)
        else part
        for part in question.parts
    )
    return replace(question, parts=tuple(parts))


def numbers_for(part: AskedNumber, template: Template, seed: Seed) -> list[Offered]:
    return offered_numbers(part, seed, _peers(template)[part.name])


@lru_cache(maxsize=256)
def _peers(template: Template) -> dict[str, list[float]]:
    """Each part's keys in a sample of variants: wrong choices that look like right ones."""
    values = batch_of(template, distinct_seeds(template, _PEERS, 0, or_fewer=True)).solved.values
    return {
        part.name: sorted(key_of(part, si).value for si in values[part.name].tolist())
        for part in template.parts
        if isinstance(part, NumericPart)
    }


def number_as_choice(part: AskedNumber, numbers: Iterable[Offered], decimal: str) -> AskedChoice:
    mistakes = {mistake.id: mistake for mistake in part.mistakes}
    options = []
    for index, offered in enumerate(numbers):
        printed = Quantity(offered.value, part.key.unit).printed(decimal=decimal)
        option = Option((Element("p", (printed,)),), offered.right, (), index)
        if mistake := mistakes.get(offered.mistake or ""):
            option = replace(option, why=mistake.say, mistake=mistake.id, credit=mistake.credit)
        options.append(option)
    return _asked(part, options)


def formula_as_choice(part: AskedFormula, seed: Seed) -> AskedChoice:
    known = Distinct(part.variables)
    known.add(part.formula)
    options = [Option(_text(part.shown), True, (), 0)]
    for wrong in shuffled(part.mistakes, seed, f"mistakes of {part.name}"):
        if len(options) < _FORMULA_CHOICES and known.add(wrong.formula):
            text = _text(wrong.shown)
            options.append(Option(text, False, wrong.say, len(options), wrong.id, wrong.credit))
    luck = chances(seed, f"choices of {part.name}")
    letters = zip(part.variables, part.variable_symbols, strict=True)
    symbols = {variable.name: symbol.latex for variable, symbol in letters}
    while len(options) < _FORMULA_CHOICES:
        shown = to_math(known.add_made_up(luck), symbols, decimal=part.decimal)
        options.append(Option(_text(shown), False, (), len(options)))
    return _asked(part, shuffled(options, seed, part.name))


def _text(formula: Math) -> RichText:
    return (Element("p", (formula,)),)


def _asked(part: AskedNumber | AskedFormula, options: Sequence[Option]) -> AskedChoice:
    return AskedChoice(part.name, part.ask, part.points, part.why, tuple(options), multiple=False)
