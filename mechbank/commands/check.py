import click

from generator.checking.run import check_problems
from mechbank.terminal import bank_option, json_option, print_json, progress_bar, say


@click.command("check")
@click.argument("problems", nargs=-1, metavar="[PROBLEM or DIR]...")
@bank_option
@json_option
def command(problems: list[str], banks: list[str], as_json: bool) -> None:
    """Check templates for faults that would give a wrong key or an unfair paper.

    With nothing named, it checks the --bank folders, or else the shipped bank.

    \b
    Example:
      mechbank check shaft-sizing thermal-rod
    """
    reports = check_problems(problems, banks, progress_bar)
    if as_json:
        print_json([report.as_json() for report in reports])
    for report in reports:
        if not as_json:
            click.echo(report.summary())
        for warning in report.warnings:
            say(f"Warning: {warning}")
        for error in report.errors:
            say(f"Error: {error}")
    failed = sum(not report.passed for report in reports)
    say(f"{len(reports) - failed} of {len(reports)} passed.")
    if failed:
        raise SystemExit(1)
