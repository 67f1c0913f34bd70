import random
import struct
import zlib

from pypdf import PdfReader

import mechbank
from bank.figures.model import Picture
from generator.pdf.questions import image_data
from tests.samples import edited, exam_file, saved

SIDE = 200


def black_png(seed):
    """Black all over with a noisy transparency, so that two of them differ in their masks alone."""
    alphas = random.Random(seed).randbytes(SIDE * SIDE)
    rows = (
        b"\0" + b"".join(bytes([0, 0, 0, alpha]) for alpha in alphas[start : start + SIDE])
        for start in range(0, len(alphas), SIDE)
    )
    chunks = [
        b"IHDR" + struct.pack(">IIBBBBB", SIDE, SIDE, 8, 6, 0, 0, 0),
        b"IDAT" + zlib.compress(b"".join(rows)),
        b"IEND",
    ]
    framed = ((len(c) - 4).to_bytes(4) + c + zlib.crc32(c).to_bytes(4) for c in chunks)
    return b"\x89PNG\r\n\x1a\n" + b"".join(framed), alphas


def test_a_photograph_is_not_spelt_out_in_the_source():
    assert len(image_data(Picture(black_png(1)[0], "png", 100, 100, "Noise"))) < 200


def test_the_printers_file_holds_each_image_once_and_on_its_own_pages(tmp_path):
    masks = []
    for name in ("one", "two"):
        png, alphas = black_png(name)
        masks.append(alphas)
        (tmp_path / f"{name}.png").write_bytes(png)
        figure = f"figure: {{image: {name}.png, alt: Noise}}\n"
        saved(tmp_path / f"{name}.yaml", edited("id: rod", f"id: {name}", add=figure))
    mechbank.build_exam(exam_file(tmp_path, ["one.yaml", "two.yaml"]), tmp_path / "out", versions=3)
    pages = PdfReader(tmp_path / "out" / "papers.pdf").pages
    images = [image for page in pages for image in page["/Resources"].get("/XObject", {}).values()]
    assert [image["/SMask"].get_data() for image in images] == masks * 3
    assert len({image.idnum for image in images}) == 2
