from pathlib import Path

import click

import mechbank
from mechbank.terminal import PATH, say


@click.command("new")
@click.argument("file", type=PATH)
def command(file: Path) -> None:
    """Write a working template to start your own problem from.

    \b
    Example:
      mechbank new my-problem.yaml
    """
    mechbank.new_template(file)
    say(f'Wrote {file}. Edit it, then run: mechbank check "{file}"')
