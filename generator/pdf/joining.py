"""Join papers into one file for the printer."""

from collections.abc import Iterable
from pathlib import Path

from bank.errors import FileError, Place


def join_papers(papers: Iterable[Path], target: Path) -> None:
    """Each paper starts on a new sheet, even when both sides are printed."""
    from pypdf import PdfReader, PdfWriter
    from pypdf.errors import PyPdfError

    writer = PdfWriter()
    for path in papers:
        if len(writer.pages) % 2:
            writer.add_blank_page()
        try:
            reader = PdfReader(path)
            for page in reader.pages:
                writer.add_page(page)
        except PyPdfError:
            raise FileError(
                "This paper is damaged. Delete it and run again, and it is made anew.",
                Place(str(path)),
            ) from None
        writer.reset_translation(reader)  # lets go of the paper, which a large class needs
    writer.write(target)
