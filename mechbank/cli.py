"""The `mechbank` command. Each module in `mechbank.commands` is the subcommand of its name."""

import atexit
import gc
import importlib
import io
import os
import pkgutil
import signal
import sys
import threading
from typing import Any

import click

from bank.errors import MechbankError, suggest
from mechbank import commands


class _Commands(click.Group):
    """Loads only the command that is run, which keeps start-up quick."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(module.name for module in pkgutil.iter_modules(commands.__path__))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        known = self.list_commands(ctx)
        if cmd_name not in known:
            ctx.fail(f"No such command '{cmd_name}'. {suggest(cmd_name, known)}".strip())
        command: click.Command = importlib.import_module(f"{commands.__name__}.{cmd_name}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        for stream in (sys.stdout, sys.stderr):
            # A Windows pipe defaults to a code page with no Greek letters.
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="replace")
        # Our arrays are too small to gain from threads, which take a tenth of start-up to make,
        # and our objects seldom form cycles.
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
        gc.set_threshold(50_000)
        atexit.register(gc.freeze)  # spares a last search for garbage
        if threading.current_thread() is threading.main_thread():
            # Stopping as Ctrl-C does clears away unfinished output.
            before = signal.signal(signal.SIGTERM, signal.default_int_handler)
            ctx.call_on_close(lambda: signal.signal(signal.SIGTERM, before or signal.SIG_DFL))
        try:
            return super().invoke(ctx)
        except MechbankError as error:
            raise click.ClickException(str(error)) from None
        except BrokenPipeError:
            raise  # a reader such as `head` has had enough, and click ends quietly
        except OSError as error:
            what = error.filename or "The output"
            raise click.ClickException(
                f"{what} cannot be used ({error.strerror}). Check its name, that you have the "
                "right to use it, and that the disk has room."
            ) from None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(package_name="mechbank")
@click.option(
    "--bank", "banks", multiple=True, metavar="DIR", help="Add a folder of your own problems."
)
@click.pass_context
def main(ctx: click.Context, banks: tuple[str, ...]) -> None:
    """Problems, exams and marking for mechanics of materials.

    \b
    Example:
      mechbank demo -o demo
    """
    ctx.obj = banks
