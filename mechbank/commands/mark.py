import click

from mechbank.api.marks import marked_sheet, marks_of
from mechbank.terminal import (
    bank_option,
    json_option,
    name_value_pairs,
    print_json,
    seed_option,
    set_option,
)


@click.command("mark")
@click.argument("problem")
@seed_option
@set_option
@click.option(
    "--answer",
    "answers",
    multiple=True,
    metavar='"PART=ANSWER"',
    callback=name_value_pairs,
    help="An answer, after its part's name or its letter in brackets. Repeat it for more.",
)
@click.option(
    "--decimal",
    type=click.Choice(["point", "comma"]),
    default="point",
    help="The decimal sign that the paper prints. The default is point.",
)
@bank_option
@json_option
def command(
    problem: str,
    seed: str,
    values: dict[str, str],
    answers: dict[str, str],
    decimal: str,
    banks: list[str],
    as_json: bool,
) -> None:
    """Mark answers to one variant of a problem, with the reason for each mark.

    The variant is the one that 'mechbank solve' shows for the same seed and values. A part with no
    answer is blank.

    \b
    Example:
      mechbank mark shaft-sizing --set "P=75 kW" --set "N=200 rpm" --answer "T=3.58 kNm"
    """
    sheet = marked_sheet(problem, answers, seed, values, decimal, banks)
    if as_json:
        print_json(marks_of(sheet))
    else:
        click.echo(sheet.text())
