import io
import tarfile
import time
import zipfile

import pytest

from bank.files.archives import new_archive, new_tarball


def packed():
    file = io.BytesIO()
    with new_archive(file) as archive:
        archive.add("z/é.txt", b"first" * 100)
        with archive.open("a.xml") as entry:
            entry.write(b"<a>")
            entry.write(b"</a>")
    return file.getvalue()


def test_entries_come_back_in_order():
    with zipfile.ZipFile(io.BytesIO(packed())) as read:
        assert read.testzip() is None
        assert [(name, read.read(name)) for name in read.namelist()] == [
            ("z/é.txt", b"first" * 100),
            ("a.xml", b"<a></a>"),
        ]


def test_bytes_depend_on_neither_clock_nor_platform(monkeypatch):
    first = packed()
    monkeypatch.setattr(time, "time", lambda: 2e9)
    monkeypatch.setattr("sys.platform", "win32")
    assert packed() == first


def test_a_name_cannot_be_added_twice():
    with new_archive(io.BytesIO()) as archive:
        archive.add("a", b"")
        assert "a" in archive
        with pytest.raises(ValueError, match="already holds"):
            archive.add("a", b"")


def test_a_whole_file_is_added_wherever_its_position_was():
    file, source = io.BytesIO(), io.BytesIO(b"spooled")
    source.seek(3)
    with new_archive(file) as archive:
        archive.add_file("a", source)
    assert zipfile.ZipFile(file).read("a") == b"spooled"


def test_a_tarball_holds_neither_the_time_nor_the_files_name(tmp_path, monkeypatch):
    for now in (1e9, 2e9):
        monkeypatch.setattr(time, "time", lambda now=now: now)
        with (tmp_path / str(now)).open("wb") as file, new_tarball(file) as tarball:
            tarball.add("course/a.xml", b"<a/>")
    first, second = tmp_path.iterdir()
    assert first.read_bytes() == second.read_bytes()
    with tarfile.open(first, "r:gz") as read:
        assert read.extractfile("course/a.xml").read() == b"<a/>"
