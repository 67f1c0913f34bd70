"""Values that a user fixes by hand, in place of drawn ones."""

from collections.abc import Callable, Mapping

from bank.errors import MechbankError, ValuesError, quoted, suggest
from bank.template.model import Template
from bank.units import Quantity, Unit, describe, parse_quantity
from bank.units.quantity import exact
from generator.variants.variant import Given

# Reads typed text as a quantity, given the unit in which the template states it.
Reader = Callable[[str, Unit], Quantity]


def _as_in_templates(text: str, unit: Unit) -> Quantity:
    quantity = parse_quantity(text)
    return quantity if quantity.unit.terms else Quantity(quantity.value, unit)


def read_settings(
    template: Template, typed: Mapping[str, str | float], read: Reader = _as_in_templates
) -> Given:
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
            quantity = read(text, sample.unit)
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
