import math
import sys

import click

from bank.template.library import Library
from generator.progress import silent
from generator.variants.drawing import distinct_seeds
from generator.variants.lines import BLOCK_ROWS, json_lines
from mechbank.terminal import bank_option, progress_bar, seed_option


@click.command("generate")
@click.argument("problem")
@click.option("-n", "count", type=click.IntRange(1), required=True, help="How many variants.")
@seed_option
@bank_option
def command(problem: str, count: int, seed: str, banks: list[str]) -> None:
    """Print distinct variants of a problem, one JSON object a line.

    \b
    Example:
      mechbank generate two-cell-tube -n 100 --seed 7
    """
    template = Library(banks).find(problem)
    blocks = json_lines(template, distinct_seeds(template, count, seed))
    progress = silent if sys.stdout.isatty() else progress_bar
    for block in progress(blocks, "Solving", math.ceil(count / BLOCK_ROWS)):
        click.echo(block, nl=False)
