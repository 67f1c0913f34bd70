"""Values that a user fixes by hand, in place of drawn ones."""

from collections.abc import Mapping

from bank.errors import MechbankError, ValuesError, quoted, suggest
from bank.template.model import Template
from bank.units import Quantity, describe
from bank.units.quantity import exact
from bank.units.typed_quantity import read_typed_quantity
from generator.variants.variant import Given


def read_settings(template: Template, typed: Mapping[str, str | float]) -> Given:
    """A bare number is in the template's own unit."""
    fixed: dict[str, Quantity | str] = {}
    for name, text in ((name, str(value).strip()) for name, value in typed.items()):
        sample = template.sample_given.get(name)
        if sample is None:
            raise ValuesError(f"{quoted(name)} cannot be set. {_fix(name, template)}")
        if isinstance(sample, str):
            fixed[name] = text
            continue
        try:
            quantity = read_typed_quantity(text, sample.unit)
        except MechbankError as error:
            raise ValuesError(f"The value of '{name}' cannot be read. {error.message}") from None
        if quantity.unit.dimension != sample.unit.dimension:
            raise ValuesError(
                f"'{name}' is {describe(sample.unit.dimension)}, and {quoted(text)} is "
                f"{describe(quantity.unit.dimension)}. Write it like this: {sample}."
            )
        fixed[name] = Quantity(exact(quantity.value), quantity.unit)
    return fixed


def _fix(name: str, template: Template) -> str:
    givens = f"The givens are: {', '.join(template.sample_given) or 'none'}."
    if name in template.units:
        return f"It is worked out from the givens. {givens}"
    return f"{suggest(name, template.sample_given)} {givens}".strip()
