import errno
import os
import signal
import subprocess
import sys
import textwrap

import pytest

from bank.errors import FileError
from bank.files.writing import new_file, new_folder
from tests.samples import folder_bytes, saved

OLD = {"key.json": b"old", "notes.txt": b"mine", os.path.join("papers", "1.pdf"): b"old"}  # noqa: PTH118
NEW = {name: data.replace(b"old", b"new") for name, data in OLD.items()}


@pytest.fixture
def out(tmp_path):
    for name, data in OLD.items():
        saved(tmp_path / "out" / name, data.decode())
    return tmp_path / "out"


def fill(draft):
    saved(draft / "key.json", "new")
    saved(draft / "papers" / "1.pdf", "new")


@pytest.mark.parametrize("from_inside", [False, True])
def test_new_output_replaces_ours_and_keeps_the_users(out, from_inside, monkeypatch):
    if from_inside:
        monkeypatch.chdir(out)
    with new_folder(out) as draft:
        fill(draft)
    assert folder_bytes(out) == NEW
    assert list(out.parent.iterdir()) == [out]


def test_a_folder_with_the_users_own_folders_is_never_moved(out):
    saved(out / "thesis" / "draft.txt", "mine")
    before = (out / "thesis").stat().st_ino
    with new_folder(out) as draft:
        fill(draft)
    assert (out / "thesis").stat().st_ino == before
    assert (out / "key.json").read_text() == "new"


@pytest.mark.parametrize(
    ("fault", "raised"),
    [(OSError(errno.ENOSPC, "No space left"), FileError), (KeyboardInterrupt(), KeyboardInterrupt)],
)
def test_a_full_disk_or_ctrl_c_leaves_the_old_output(out, fault, raised):
    with pytest.raises(raised), new_folder(out) as draft:
        fill(draft)
        raise fault
    for path in (out / "key.json", out / "new" / "deeper" / "bank.xml"):
        with pytest.raises(raised), new_file(path) as file:
            file.write(b"half")
            raise fault
    assert folder_bytes(out) == OLD
    assert sorted(path.name for path in out.iterdir()) == ["key.json", "notes.txt", "papers"]
    assert list(out.parent.iterdir()) == [out]


# Forks once for each line of the writer, and kills the fork there.
KILLED_AT_EACH_LINE = textwrap.dedent(
    """
    import ctypes, itertools, os, shutil, signal, sys
    from pathlib import Path
    from bank.files import writing

    def killing_at(line):
        lines = itertools.count()
        def trace(frame, event, _):
            if frame.f_code.co_filename == writing.__file__:
                if event == "line" and next(lines) == line:
                    os.kill(os.getpid(), signal.SIGKILL)
                return trace
        return trace

    old = Path(sys.argv[1])
    for line in itertools.count():
        out = shutil.copytree(old, old.parent / str(line) / "out")
        if not (child := os.fork()):
            sys.settrace(killing_at(line))
            with writing.new_folder(out) as draft:
                (draft / "papers").mkdir()
                for name in ("key.json", "papers/1.pdf"):
                    (draft / name).write_text("new")
            os._exit(0)
        if os.waitpid(child, 0)[1] != signal.SIGKILL:
            break
    """
)


@pytest.mark.skipif(not hasattr(signal, "SIGKILL"), reason="Needs fork and kill.")
def test_a_kill_at_any_line_leaves_the_old_output_or_the_new(out):
    subprocess.run([sys.executable, "-c", KILLED_AT_EACH_LINE, out], check=True)
    left = [folder_bytes(run / "out") for run in out.parent.iterdir() if run != out]
    assert left.count(OLD) > 20
    assert left.count(NEW) > 1
    assert left.count(OLD) + left.count(NEW) == len(left)
