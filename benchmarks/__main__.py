"""Print Markdown tables of speed, scaling and memory."""

import compileall
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from statistics import median
from typing import NamedTuple

import click

from benchmarks import timing
from benchmarks.timing import Cost, mechbank

FOUR_PROBLEMS = ["shaft-sizing", "hollow-replacement", "two-cell-tube", "thermal-rod"]
TWENTY_PARTS = [*FOUR_PROBLEMS, "two-cell-tube-us"]
ROOT = Path(__file__).parents[1]
TWO_CELL = ROOT / "tests" / "fixtures" / "examples" / "two-cell-tube.yaml"
MOST_GROWTH, MOST_MEGABYTES = 11, 1024


class Job(NamedTuple):
    title: str
    run: Callable[[Path, int], Cost]  # in an empty folder, at a size
    size: int
    target: int  # in F
    large: int = 0  # a size at which memory is held to its limit


def _exam_file(folder: Path, problems: list[str]) -> Path:
    path = folder / "exam.yaml"
    path.write_text(f"format: 1\ntitle: Benchmark\nquestions: {problems}\n")
    return path


def _exam(folder: Path, students: int) -> Cost:
    roster = folder / "roster.csv"
    roster.write_text("student,name\n" + "".join(f"s{n},Sample {n}\n" for n in range(students)))
    exam = _exam_file(folder, FOUR_PROBLEMS)
    return mechbank("exam", exam, "--roster", roster, "--seed", 1, "-o", folder / "out")


def _export(folder: Path, count: int) -> Cost:
    # shaft-sizing has fewer than 100,000 variants, so the largest run takes a problem with more.
    problem = "shaft-sizing" if count <= 20_000 else "two-cell-tube"
    return mechbank("export", "moodle", problem, "-n", count, "-o", folder / "bank.xml")


def _grade(folder: Path, students: int) -> Cost:
    _exam_file(folder, TWENTY_PARTS)
    timing.python("-m", "benchmarks.inputs", "class", folder, students)
    return mechbank("grade", folder, folder / "responses.csv", "-o", folder / "marks")


JOBS = {
    "solve": Job("`solve shaft-sizing`", lambda *_: mechbank("solve", "shaft-sizing"), 1, 2),
    "export": Job("`export moodle`, {:,} variants", _export, 2000, 20, large=100_000),
    "exam": Job("`exam`, four problems, {:,} students", _exam, 300, 120, large=3000),
    "generate": Job(
        "`generate`, {:,} two-cell variants",
        lambda _, count: mechbank("generate", TWO_CELL, "-n", count),
        100_000,
        30,
    ),
    "grade": Job("`grade`, {:,} students, 20 parts", _grade, 5000, 60),
    "check": Job("`check`, the whole bank", lambda *_: mechbank("check"), 1, 150),
}


def _once(job: Job, size: int) -> Cost:
    with tempfile.TemporaryDirectory() as folder:
        return job.run(Path(folder), size)


def _bare_typst(students: int) -> float:
    with tempfile.TemporaryDirectory() as folder:
        _exam_file(Path(folder), FOUR_PROBLEMS)
        timing.python("-m", "benchmarks.inputs", "class", folder, students)
        command = [sys.executable, "-m", "benchmarks.inputs", "typst", folder]
        return float(subprocess.check_output(command))


def _row(*cells: object) -> None:
    click.echo(f"| {' | '.join(map(str, cells))} |")


def _verdict(met: bool) -> str:
    return "met" if met else "**missed**"


@click.command()
@click.argument("names", nargs=-1, type=click.Choice(list(JOBS)))
@click.option("--repeats", default=3, help="Runs of each job, of which the median is shown.")
@click.option("--large", is_flag=True, help="Also run the largest sizes, which takes minutes.")
def main(names: tuple[str, ...], repeats: int, large: bool) -> None:
    """Time the named jobs, or all of them."""
    jobs = [JOBS[name] for name in names or JOBS]
    # An installed package has its bytecode, as the libraries behind F do.
    for package in ("bank", "generator", "grader", "mechbank"):
        compileall.compile_dir(ROOT / package, quiet=1)
    _row("Work", "Seconds", "In F", "Target", "", "Growth", "Memory, MB")
    _row(*["---"] * 7)
    units = []
    for job in jobs:
        # A shared machine's pace drifts, so F is taken afresh for each job.
        units.append(unit := median(timing.start_up().seconds for _ in range(9)))
        runs = sorted(_once(job, job.size) for _ in range(repeats * (5 if job.target < 5 else 1)))
        seconds, megabytes = runs[len(runs) // 2]
        growth = f"{seconds / _once(job, job.size // 10).seconds:.1f}" if job.size > 1 else ""
        met = seconds <= job.target * unit and float(growth or 0) <= MOST_GROWTH
        speed = f"{seconds:.2f}", f"{seconds / unit:.1f}", job.target, _verdict(met)
        _row(job.title.format(job.size), *speed, growth, round(megabytes))
        if job.run is _exam:
            bare = _bare_typst(job.size)
            _row("Typst alone, on the same sources", f"{bare:.2f}", f"{bare / unit:.1f}", *[""] * 4)
        if large and job.large:
            cost = _once(job, job.large)
            taken = f"{cost.seconds:.0f}", f"{cost.seconds / unit:.0f}"
            limit = "1 GB", _verdict(cost.megabytes < MOST_MEGABYTES)
            _row(job.title.format(job.large), *taken, *limit, "", round(cost.megabytes))
    click.echo(f"\nF was from {min(units):.2f} to {max(units):.2f} s.")


if __name__ == "__main__":
    main()
