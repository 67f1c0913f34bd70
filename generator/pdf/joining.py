"""Join papers into one file for the printer.

pypdf's own writer holds every page until the end, which takes over a gigabyte for 3,000 papers.
So pypdf reads and spells each object, and this module only numbers them and writes them out.
"""

from collections.abc import Iterable
from copy import copy
from hashlib import sha256
from io import BytesIO
from pathlib import Path
from typing import Any, BinaryIO

from bank.errors import FileError, Place

_CATALOGUE, _PAGE_TREE = 1, 2  # object numbers
_KEPT = ("/Type", "/Resources", "/MediaBox", "/CropBox", "/Rotate", "/Group", "/Contents")


def join_papers(papers: Iterable[Path], target: Path) -> None:
    """Each paper starts on a new sheet, even when both sides are printed."""
    from pypdf import PdfReader
    from pypdf.errors import PyPdfError

    with target.open("wb") as file:
        joined = _Joined(file)
        for path in papers:
            try:
                joined.add(list(PdfReader(path).pages))
            except (PyPdfError, LookupError, AttributeError, ValueError):
                raise FileError(
                    "This paper is damaged. Delete it and run again, and it is made anew.",
                    Place(str(path)),
                ) from None
        joined.finish()


class _Joined:
    def __init__(self, file: BinaryIO) -> None:
        self.file = file
        self.offsets = [0] * _PAGE_TREE  # of each object, by its number less one
        self.pages: list[int] = []
        self.shared: dict[bytes, int] = {}  # the number of each piece of an image, by its digest
        file.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")

    def add(self, pages: list[Any]) -> None:
        from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, NameObject

        copied: dict[int, int] = {}

        def renumbered(value: Any, in_image: bool = False) -> Any:
            if isinstance(value, IndirectObject):
                target = value.get_object()
                if in_image or (isinstance(target, dict) and target.get("/Subtype") == "/Image"):
                    return IndirectObject(self._write_once(renumbered(target, True)), 0, None)
                if value.idnum not in copied:
                    copied[value.idnum] = number = self._new_number()
                    self._write(number, renumbered(target))
                return IndirectObject(copied[value.idnum], 0, None)
            if isinstance(value, dict):
                entries = {key: renumbered(entry, in_image) for key, entry in dict.items(value)}
                value = copy(value)  # pages may share it, and each needs the old numbers
                value.update(entries)
            elif isinstance(value, list):
                value = ArrayObject(renumbered(entry, in_image) for entry in value)
            return value

        if len(self.pages) % 2:
            size = " ".join(f"{float(side):g}" for side in pages[0].mediabox)
            blank = f"<</Type/Page/Parent {_PAGE_TREE} 0 R/Resources<<>>/MediaBox[{size}]>>"
            self._add_page(blank)
        for page in pages:
            kept = {NameObject(k): renumbered(page.raw_get(k)) for k in _KEPT if k in page}
            kept[NameObject("/Parent")] = IndirectObject(_PAGE_TREE, 0, None)
            self._add_page(DictionaryObject(kept))

    def finish(self) -> None:
        kids = " ".join(f"{number} 0 R" for number in self.pages)
        self._write(_PAGE_TREE, f"<</Type/Pages/Count {len(self.pages)}/Kids[{kids}]>>")
        self._write(_CATALOGUE, f"<</Type/Catalog/Pages {_PAGE_TREE} 0 R>>")
        start, size = self.file.tell(), len(self.offsets) + 1
        self.file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self.file.writelines(b"%010d 00000 n \n" % offset for offset in self.offsets)
        trailer = f"trailer\n<</Size {size}/Root {_CATALOGUE} 0 R>>\nstartxref\n{start}\n%%EOF\n"
        self.file.write(trailer.encode())

    def _add_page(self, page: Any) -> None:
        self.pages.append(self._new_number())
        self._write(self.pages[-1], page)

    def _new_number(self) -> int:
        self.offsets.append(0)
        return len(self.offsets)

    def _write_once(self, value: Any) -> int:
        """Every paper holds the same photograph, and the printer needs only one copy."""
        spelt = BytesIO()
        value.write_to_stream(spelt)
        digest = sha256(spelt.getvalue()).digest()
        if digest not in self.shared:
            self.shared[digest] = self._new_number()
            self._write(self.shared[digest], value)
        return self.shared[digest]

    def _write(self, number: int, value: Any) -> None:
        self.offsets[number - 1] = self.file.tell()
        self.file.write(b"%d 0 obj\n" % number)
        if type(value) is str:
            self.file.write(value.encode())
        else:
            value.write_to_stream(self.file)
        self.file.write(b"\nendobj\n")
