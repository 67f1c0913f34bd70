"""The progress file. The page saves and loads the same format."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from bank.errors import FileError, Place, quoted
from bank.files.reading import read_text
from bank.files.writing import write_file
from grader.practice.attempt import Attempt, PartState

FORMAT = 1
KIND = "mechbank-progress"
FILE_BYTES = 20_000_000
LATEST_TIME = 10**11  # in seconds: thousands of years ahead, and still a date to a browser

_UNTOUCHED = "It has been left as it is."
_FIX = f"{_UNTOUCHED} Mend it, move it away to start afresh, or name another with --progress FILE."


class Result(NamedTuple):
    time: int  # in seconds since 1970. It also tells a problem's attempts apart
    score: float  # from 0 to 1


@dataclass
class Progress:
    problems: dict[str, list[Result]] = field(default_factory=dict)  # oldest first
    unfinished: dict[str, Attempt] = field(default_factory=dict)  # by problem, the latest last
    rest: dict[str, Any] = field(default_factory=dict)  # what only the page uses, kept as it is

    def record(self, attempt: Attempt, score: float, now: float) -> None:
        """Add an attempt to the history, or bring its score up to date."""
        results = self.problems.get(attempt.problem, [])
        if attempt.time is None:
            attempt.time = max(int(now), results[-1].time + 1 if results else 0)
        others = (result for result in results if result.time != attempt.time)
        self.problems[attempt.problem] = sorted([*others, Result(attempt.time, round(score, 3))])


def read_progress(path: Path) -> Progress:
    """A file that is missing or empty holds nothing to lose, so it is a fresh start."""
    try:
        text = read_text(path, limit=FILE_BYTES).strip() if path.exists() else ""
    except OSError as error:
        raise FileError(f"The file cannot be read: {error.strerror}.", Place(str(path))) from None
    except FileError as error:
        raise FileError(f"{error.message} {_UNTOUCHED}", error.place) from None
    try:
        return _progress(json.loads(text, object_pairs_hook=_once_each)) if text else Progress()
    except json.JSONDecodeError as error:
        fault, line = f"it is not valid JSON ({error.msg})", error.lineno
    except _Later as later:
        raise FileError(
            f"This progress file has format {later}, and this mechbank reads up to {FORMAT}. "
            f"{_UNTOUCHED} Update mechbank, or name another file with --progress FILE.",
            Place(str(path)),
        ) from None
    except _Damaged as error:
        fault, line = str(error), None
    except (RecursionError, ValueError):
        fault, line = "it is nested too deeply, or a number in it is too long", None
    raise FileError(f"This progress file cannot be used: {fault}. {_FIX}", Place(str(path), line))


@contextmanager
def changing(path: Path) -> Iterator[Progress]:
    """Read the file afresh for each change, so that two terminals keep each other's work."""
    progress = read_progress(path)
    yield progress
    problems = {name: [r._asdict() for r in each] for name, each in progress.problems.items()}
    stored = {"format": FORMAT, "kind": KIND, "problems": problems} | progress.rest
    if progress.unfinished:
        stored["unfinished"] = [asdict(attempt) for attempt in progress.unfinished.values()]
    write_file(path, f"{json.dumps(stored, indent=1)}\n".encode())


class _Damaged(Exception):
    """What is wrong with the file, as a clause."""


class _Later(Exception):
    """The file's format, which is later than ours."""


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """JSON lets a repeated key win silently, which would drop the attempts under the first."""
    found: dict[str, Any] = {}
    for key, value in pairs:
        if key in found:
            raise _Damaged(f"{quoted(key)} stands in it twice")
        found[key] = value
    return found


def _progress(stored: Any) -> Progress:
    if not isinstance(stored, dict) or stored.pop("kind", None) != KIND:
        raise _Damaged(f'it lacks "kind": "{KIND}", so it may be some other file')
    version = stored.pop("format", None)
    if isinstance(version, int) and version > FORMAT:
        raise _Later(version)
    if version is True or version != FORMAT:
        raise _Damaged(f"'format' must be the number {FORMAT}")
    problems = _typed(stored.pop("problems", None), dict, "'problems'")
    attempts = map(_attempt, _typed(stored.pop("unfinished", []), list, "'unfinished'"))
    history = {name: _results(each, quoted(name)) for name, each in problems.items()}
    return Progress(history, {attempt.problem: attempt for attempt in attempts}, stored)


def _results(stored: Any, name: str) -> list[Result]:
    entries = (_typed(each, dict, f"an attempt at {name}") for each in _typed(stored, list, name))
    return sorted(
        Result(
            int(_number(entry.get("time"), f"each time under {name}", LATEST_TIME)),
            _number(entry.get("score"), f"each score under {name}", 1),
        )
        for entry in entries
    )


def _attempt(stored: Any) -> Attempt:
    def of(key: str) -> str:
        return f"{quoted(key)} under 'unfinished'"

    stored = _typed(stored, dict, "each entry of 'unfinished'")
    parts = {}
    for name, part in _typed(stored.get("parts"), dict, of("parts")).items():
        parts[name] = PartState(
            int(_number(_typed(part, dict, of(name)).get("wrong"), of("wrong"), LATEST_TIME)),
            _number(part.get("earned"), of("earned"), 1),
            _typed(part.get("right"), bool, of("right")),
            _typed(part.get("shown"), bool, of("shown")),
        )
    time = stored.get("time")
    return Attempt(
        _typed(stored.get("problem"), str, of("problem")),
        _typed(stored.get("seed"), str, of("seed")),
        None if time is None else int(_number(time, of("time"), LATEST_TIME)),
        int(_number(stored.get("hints"), of("hints"), LATEST_TIME)),
        parts,
    )


def _typed(value: Any, kind: type, what: str) -> Any:
    names = {dict: "a {table}", list: "a [list]", str: "text in quotes", bool: "true or false"}
    if not isinstance(value, kind):
        raise _Damaged(f"{what} must be {names[kind]}")
    return value


def _number(value: Any, what: str, most: int) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float) or not 0 <= value <= most:
        raise _Damaged(f"{what} must be a number from 0 to {most:,}")
    return value
