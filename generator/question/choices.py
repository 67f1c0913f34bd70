"""Turn a numeric or formula part into multiple choice."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from bank.errors import FormulaError
from bank.formulas.latex import to_math
from bank.template.model import NumericPart, Template
from bank.text.model import Element, Math, RichText
from bank.units import Printed, Quantity
from bank.units.quantity import exact
from generator.question.model import AskedChoice, AskedFormula, AskedNumber, Option, Question
from generator.question.render import key_of
from generator.question.wrong_formulas import offered_formulas
from generator.question.wrong_numbers import CHOICES, Offered, offered_numbers
from generator.variants.drawing import batch_of, distinct_seeds
from generator.variants.seeds import Seed, chances, shuffled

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
    """Each part's different keys in a sample of variants, as models for wrong choices."""
    values = batch_of(template, distinct_seeds(template, _PEERS, 0, or_fewer=True)).solved.values
    return {
        part.name: sorted({exact(key_of(part, si).value) for si in values[part.name].tolist()})
        for part in template.parts
        if isinstance(part, NumericPart)
    }


def number_as_choice(part: AskedNumber, numbers: Sequence[Offered], decimal: str) -> AskedChoice:
    mistakes = {mistake.id: mistake for mistake in part.mistakes}
    options = []
    shown = [Quantity(offered.value, part.key.unit).printed(decimal=decimal) for offered in numbers]
    for index, (offered, printed) in enumerate(zip(numbers, _alike(shown, decimal), strict=True)):
        option = Option((Element("p", (printed,)),), offered.right, (), index)
        if mistake := mistakes.get(offered.mistake or ""):
            option = replace(option, why=mistake.say, mistake=mistake.id, credit=mistake.credit)
        options.append(option)
    return _asked(part, options)


def _alike(numbers: Sequence[Printed], decimal: str) -> Iterator[Printed]:
    """With as many figures each, so that 0.24 does not look rounder than 0.278."""
    fractional = [number.digits for number in numbers if decimal in number.digits]
    wanted = max(map(_figures, fractional), default=0)
    for number in numbers:
        zeros = "0" * (wanted - _figures(number.digits)) if number.digits != "0" else ""
        point = decimal if zeros and decimal not in number.digits else ""
        yield replace(number, digits=number.digits + point + zeros)


def _figures(digits: str) -> int:
    return len("".join(filter(str.isdigit, digits)).lstrip("0"))


def formula_as_choice(part: AskedFormula, seed: Seed) -> AskedChoice:
    mistakes = shuffled(part.mistakes, seed, f"mistakes of {part.name}")
    wrong = [mistake.formula for mistake in mistakes]
    luck = chances(seed, f"choices of {part.name}")
    letters = zip(part.variables, part.variable_symbols, strict=True)
    symbols = {variable.name: symbol.latex for variable, symbol in letters}
    options = []
    formulas = offered_formulas(part.formula, wrong, part.variables, CHOICES, luck)
    if len(formulas) < 2:
        raise FormulaError(
            f"'{part.name}' cannot be asked as multiple choice, as its formula has no value over "
            "its variables' ranges. Give them ranges under 'variables'."
        )
    for index, offered in enumerate(formulas):
        shown = to_math(offered.formula, symbols, decimal=part.decimal)
        option = Option(_text(shown), offered.right, (), index)
        if offered.mistake is not None:
            mistake = mistakes[offered.mistake]
            option = replace(option, why=mistake.say, mistake=mistake.id, credit=mistake.credit)
        options.append(option)
    return _asked(part, shuffled(options, seed, part.name))


def _text(formula: Math) -> RichText:
    return (Element("p", (formula,)),)


def _asked(part: AskedNumber | AskedFormula, options: Sequence[Option]) -> AskedChoice:
    return AskedChoice(part.name, part.ask, part.points, part.why, tuple(options), multiple=False)
