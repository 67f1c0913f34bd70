"""Write output so that a failure at any point leaves the old files or the new, never a mix."""

import os
import secrets
import shutil
import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from bank.errors import FileError, Place


@contextmanager
def new_file(path: Path) -> Iterator[BinaryIO]:
    """A file that takes the place of `path` once it is whole."""
    if path.is_dir():
        raise FileError("This is a folder. Name a file to write.", Place(str(path)))
    target = path.resolve()
    draft = target.with_name(f".mechbank-{secrets.token_hex(4)}.part")
    with _writing(path):
        try:
            with draft.open("wb") as file:
                yield file
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)


def write_file(path: Path, data: bytes) -> None:
    with new_file(path) as file:
        file.write(data)


@contextmanager
def new_folder(path: Path, *, drop: Callable[[Path], bool] = lambda old: False) -> Iterator[Path]:
    """An empty folder to fill, which then takes the place of `path`.

    Files of the old folder that were not written again are carried over, so nothing of the
    user's is lost. `drop` picks, by relative path, those of our own that are out of date.
    """
    if path.exists() and not path.is_dir():
        raise FileError("This is a file. Name a folder to write to.", Place(str(path)))
    target = path.resolve()
    # The working folder cannot be swapped for another, and its parent may not be ours to write.
    in_place = Path.cwd().resolve().is_relative_to(target) or os.path.ismount(target)
    draft = (target if in_place else target.parent) / f".mechbank-{secrets.token_hex(4)}.part"
    with _writing(path):
        draft.mkdir()
        try:
            yield draft
            with _uninterrupted():
                if not target.exists():
                    draft.rename(target)
                elif in_place:
                    _move_in(draft, target, drop)
                else:
                    _swap(draft, target, drop)
        finally:
            shutil.rmtree(draft, ignore_errors=True)


def _files(folder: Path) -> Iterator[Path]:
    """Every file, link and empty folder below a folder, by relative path."""
    for parent, folders, files in os.walk(folder):
        links = [name for name in folders if Path(parent, name).is_symlink()]
        for name in [*files, *links] if files or folders else ["."]:
            yield Path(parent, name).relative_to(folder)


def _swap(draft: Path, target: Path, drop: Callable[[Path], bool]) -> None:
    for old in _files(target):
        if not drop(old) and not os.path.lexists(draft / old):
            (draft / old).parent.mkdir(parents=True, exist_ok=True)
            _carry(target / old, draft / old)
    shutil.copymode(target, draft)
    retired = target.with_name(f"{target.name}.old-{secrets.token_hex(4)}")
    target.rename(retired)
    try:
        draft.rename(target)
    except OSError:
        retired.rename(target)
        raise
    shutil.rmtree(retired, ignore_errors=True)


def _carry(old: Path, new: Path) -> None:
    if old.is_symlink():
        new.symlink_to(old.readlink())
    elif old.is_dir():
        new.mkdir()
    else:
        try:
            new.hardlink_to(old)
        except OSError:
            shutil.copy2(old, new)


def _move_in(draft: Path, target: Path, drop: Callable[[Path], bool]) -> None:
    written = {name for name in _files(draft) if (draft / name).is_file()}
    # Top-level files go last, so a key never lists a paper that has not yet arrived.
    for name in sorted(written, key=lambda name: -len(name.parts)):
        (target / name).parent.mkdir(parents=True, exist_ok=True)
        (draft / name).replace(target / name)
    for old in list(_files(target)):
        if old not in written and drop(old) and (target / old).is_file():
            (target / old).unlink()


@contextmanager
def _writing(path: Path) -> Iterator[None]:
    """Make the parent folders, take them away again on failure, and explain a refused write."""
    missing = [parent for parent in path.resolve().parents if not parent.exists()]
    try:
        path.resolve().parent.mkdir(parents=True, exist_ok=True)
        yield
    except BaseException as error:
        for parent in missing:
            with suppress(OSError):
                parent.rmdir()
        if not isinstance(error, OSError):
            raise
        raise FileError(
            f"This cannot be written ({error.strerror}). Check that the disk has room, that you "
            "may write there, and that no other program has it open.",
            Place(str(path)),
        ) from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ignore Ctrl-C for the moment in which finished output is put in place."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before or signal.default_int_handler)
