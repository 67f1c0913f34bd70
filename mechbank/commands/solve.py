import click

from generator.question.render import render
from generator.question.terminal import solved_text
from mechbank.api.problems import find_variant
from mechbank.terminal import bank_option, json_option, print_json, seed_option, set_option


@click.command("solve")
@click.argument("problem")
@seed_option
@set_option
@bank_option
@json_option
def command(
    problem: str, seed: str, values: dict[str, str], banks: list[str], as_json: bool
) -> None:
    """Show one variant of a problem with its worked solution.

    PROBLEM is an id from 'mechbank list', or a template file. Givens that you do not set are drawn.

    \b
    Example:
      mechbank solve shaft-sizing --set "P=75 kW" --set "N=200 rpm"
    """
    variant = find_variant(problem, seed, values, banks)
    if as_json:
        print_json(variant.as_json())
    else:
        click.echo(solved_text(render(variant)))
