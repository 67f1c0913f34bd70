import secrets
import sys
from contextlib import suppress
from pathlib import Path

import click

from bank.errors import MechbankError, quoted
from bank.template.library import Library
from bank.template.model import Template
from grader.practice.terminal import Console, Practice
from mechbank.terminal import PATH, bank_option, say


@click.command("practice")
@click.argument("problems", nargs=-1, metavar="[PROBLEM]...")
@click.option("--topic", metavar="T", help="Only this topic.")
@click.option("--difficulty", type=click.IntRange(1, 5), help="Only this difficulty.")
@click.option("--seed", metavar="S", help="Repeat a run's numbers. The default is random.")
@click.option(
    "--progress",
    "file",
    type=PATH,
    metavar="FILE",
    help="Where progress is kept. The default is in your settings folder.",
)
@bank_option
def command(
    problems: list[str],
    topic: str | None,
    difficulty: int | None,
    seed: str | None,
    file: Path | None,
    banks: list[str],
) -> None:
    """Test yourself in the terminal, with hints, solutions and saved progress.

    You are offered what you are weakest at, or have not seen for longest.

    \b
    Example:
      mechbank practice --topic circular-shafts
    """
    templates = _chosen(Library(banks), problems, topic, difficulty)
    file = file or Path(click.get_app_dir("mechbank"), "progress.json")
    if sys.stdin.isatty():
        with suppress(ImportError):
            import readline  # noqa: F401  (loading it gives the arrow keys to `input`)
    seed = str(secrets.randbelow(10**6)) if seed is None else seed
    Practice(templates, file, seed, Console(click.echo, _typed)).run()
    if file.exists():
        say(f"Your progress is saved in {file}.")


def _chosen(
    library: Library, problems: list[str], topic: str | None, difficulty: int | None
) -> list[Template]:
    named = list(map(library.find, problems)) or library.select(topic)
    fit = [t for t in named if topic in (None, t.topic) and difficulty in (None, t.difficulty)]
    if not fit:
        wanted = [f"topic {quoted(topic)}"] if topic else []
        wanted += [f"difficulty {difficulty}"] if difficulty else []
        raise MechbankError(
            f"None of these problems has {' and '.join(wanted)}. 'mechbank list' shows what does."
        )
    return list({template.id: template for template in fit}.values())


def _typed(prompt: str) -> str:
    try:
        line = input(prompt)
    except UnicodeDecodeError:
        return "\N{REPLACEMENT CHARACTER}"
    if not sys.stdin.isatty():
        click.echo(line)  # nothing else echoes piped input
    return line
