"""Run Typst on a document that we wrote."""

import atexit
import hashlib
import os
import re
import shutil
import tempfile
import threading
from collections import deque
from collections.abc import Generator, Iterable
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any

from bank.errors import TextError

# The bundled fonts cover Latin, Greek and Cyrillic. Other scripts need the machine's fonts.
_BEYOND_BUNDLED = re.compile("[\u0460-\u048f\u0492-\u1cff\u2c00-\U0010ffff]")


@dataclass(frozen=True)
class Document:
    source: str  # Typst, to follow the definitions in layout.typ


@cache
def _layout() -> str:
    return files(__package__).joinpath("layout.typ").read_text(encoding="utf-8")


@cache
def _root() -> str:
    """Typst's root. It holds only what `stored` puts there, so no document can read your files."""
    folder = tempfile.mkdtemp(prefix="mechbank-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


_root_lock = threading.Lock()


def stored(data: bytes) -> str:
    """Typst for these bytes. Spelt out in the source, a photograph would take gigabytes."""
    name = hashlib.sha256(data).hexdigest()
    with _root_lock:
        path = Path(_root(), name)
        if not path.exists() or path.stat().st_size != len(data):
            path.write_bytes(data)
    return f'read("/{name}", encoding: none)'


_compilers = threading.local()


def _compiler(system_fonts: bool) -> Any:
    """A compiler is slow to make and quick to reuse, but threads cannot share one."""
    import typst

    name = f"with_system_fonts_{system_fonts}"
    if not hasattr(_compilers, name):
        with _root_lock:
            root = _root()
        made = typst.Compiler(root=root, ignore_system_fonts=not system_fonts)
        setattr(_compilers, name, made)
    return getattr(_compilers, name)


def typeset_all(documents: Iterable[Document]) -> Generator[bytes, None, None]:
    """PDFs in order, made on every core while the next documents are being written."""
    workers = min(os.cpu_count() or 1, 8) + 1  # one more, as each waits at times for Python's lock
    waiting: deque[Future[bytes]] = deque()
    with ThreadPoolExecutor(workers) as pool:
        for document in documents:
            waiting.append(pool.submit(typeset, document))
            if len(waiting) > 8 * workers:
                yield waiting.popleft().result()
        yield from (future.result() for future in waiting)


def typeset(document: Document) -> bytes:
    """The document as a PDF. The same document gives the same bytes."""
    pdf: bytes = _compile(document, format="pdf")
    return pdf


def release_memory() -> None:
    """Typst keeps the work of its last ten documents, so small ones push a large one out."""
    for _ in range(11):
        typeset(Document(""))


def page_images(document: Document, ppi: float = 110) -> list[bytes]:
    """Each page as a PNG."""
    pages = _compile(document, format="png", ppi=ppi)
    return [pages] if isinstance(pages, bytes) else list(pages)


def has_every_glyph(document: Document) -> bool:
    """An ordinary PDF takes an empty box in silence, but an archival one is refused."""
    try:
        _compile(document, pdf_standards=["a-3b"], timestamp=0)
    except TextError:
        return False
    return True


def _compile(document: Document, **options: Any) -> Any:
    import typst

    source = _layout() + document.source
    try:
        compiler = _compiler(system_fonts=bool(_BEYOND_BUNDLED.search(source)))
        return compiler.compile(input=source.encode(), **options)
    except typst.TypstError as error:
        raise TextError(
            f"The text cannot be typeset ({error.message}). Check its LaTeX and its figure."
        ) from None
