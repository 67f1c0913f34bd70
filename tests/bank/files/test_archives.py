import io
import time
import zipfile

import pytest

from bank.files.archives import new_archive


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
