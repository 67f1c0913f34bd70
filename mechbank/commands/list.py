import itertools

import click

import mechbank
from mechbank.terminal import bank_option, json_option, print_json, say


@click.command("list")
@click.option("--topic", metavar="T", help="Only this topic.")
@click.option("--difficulty", type=click.IntRange(1, 5), help="Only this difficulty.")
@bank_option
@json_option
def command(topic: str | None, difficulty: int | None, banks: list[str], as_json: bool) -> None:
    """List the problems in the bank.

    \b
    Example:
      mechbank list --topic circular-shafts --difficulty 2
    """
    problems = mechbank.list_problems(topic=topic, difficulty=difficulty, banks=banks)
    if as_json:
        print_json(problems)
        return
    width = max((len(problem["id"]) for problem in problems), default=0)
    for name, group in itertools.groupby(problems, lambda problem: problem["topic"]):
        click.secho(name or "no topic", bold=True)
        for problem in group:
            level = problem["difficulty"] or "-"
            click.echo(f"  {problem['id']:{width}}  {level}  {problem['title']}")
    say(f"{len(problems)} listed. The figure after each id is its difficulty, from 1 to 5.")
