"""Run a command in a new process, as a user does, and measure it."""

import os
import subprocess
import sys
import tempfile
import time
from typing import NamedTuple


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def python(*arguments: object) -> Cost:
    with tempfile.TemporaryFile() as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            [sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=errors
        )
        _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        process.returncode = status
        if status:
            errors.seek(0)
            raise SystemExit(f"{arguments} failed:\n{errors.read().decode()}")
    # macOS counts bytes, and Linux kilobytes.
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def mechbank(*arguments: object) -> Cost:
    return python("-m", "mechbank", *arguments)


def start_up() -> Cost:
    """F, the unit of the targets, which makes them mean the same on a slow machine."""
    return python("-c", "import numpy, yaml, click, jinja2")
