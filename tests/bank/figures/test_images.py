"""Images beside a template: their sizes, and the files that are refused."""

import struct
import zlib

import pytest

from bank.errors import MechbankError
from tests.bank.figures.samples import load, values


def png(width, height):
    def chunk(name, body):
        return len(body).to_bytes(4) + name + body + zlib.crc32(name + body).to_bytes(4)

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    pixels = chunk(b"IDAT", zlib.compress(bytes(min((width + 1) * height, 10**6))))
    return b"\x89PNG\r\n\x1a\n" + header + pixels + chunk(b"IEND", b"")


def jpeg(width, height, orientation=1):
    exif = b"Exif\0\0MM\0*" + struct.pack(">IHHHIHH", 8, 1, 0x0112, 3, 1, orientation, 0)
    frame = struct.pack(">HBHHB", 11, 8, height, width, 1) + b"\x01\x11\x00"
    return b"\xff\xd8\xff\xe1%b%b\xff\xc0%b\xff\xd9" % ((len(exif) + 2).to_bytes(2), exif, frame)


def svg(inside="", size='width="2in" height="1in"', before=""):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:x="http://www.w3.org/1999/xlink"'
    return f"{before}<svg {spaces} {size}>{inside}</svg>".encode()


def picture(data, more=""):
    figure = load("figure:\n  image: f\n  alt: Of {{ d }}\n  " + more, {"f": data})
    assert (figure.shows, figure.alt_shows) == (set(), {"d"})
    return figure.draw(values())


@pytest.mark.parametrize(
    ("data", "more", "expected"),
    [
        (png(96, 48), "", ("png", 72, 36)),
        (png(2000, 200), "", ("png", 440, 44)),
        (png(96, 48), "width: 2 in", ("png", 144, 72)),
        (jpeg(200, 100), "", ("jpg", 150, 75)),
        (jpeg(200, 100, orientation=6), "", ("jpg", 75, 150)),
        (svg(), "", ("svg", 144, 72)),
        (svg(size='width="100%" viewBox="-5 -5 400 100"'), "", ("svg", 300, 75)),
        (svg('<use x:href="#a" fill="url( \'#b\')"/>'), "", ("svg", 144, 72)),
    ],
    ids=range(8),
)
def test_an_image_keeps_its_bytes_and_its_proportions(data, more, expected):
    found = picture(data, more)
    assert (found.format, found.width, found.height) == expected
    assert (found.data, found.alt) == (data, "Of 60 mm")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "is not a PNG, JPEG or SVG"),
        (b"GIF89a\xff", "is not a PNG, JPEG or SVG"),
        (b"<html/>", "is not an SVG"),
        (png(9, 9)[:-5], "damaged"),
        (png(0, 9), "damaged"),
        (png(10**5, 10**5), "over the limit"),
        (jpeg(9, 9)[:-2], "damaged"),
        (svg()[:-3], "damaged"),
        (svg(size=""), "does not state its size"),
        (svg("<script>1</script>"), "'script'"),
        (svg("<foreignObject/>"), "'foreignObject'"),
        (svg('<set attributeName="href" to="other.svg"/>'), "'set'"),
        (svg('<g onClick="1"/>'), "event handler"),
        (svg('<image href="other.png"/>'), "outside itself"),
        (svg('<a x:href="javascript:1"/>'), "outside itself"),
        (svg('<image href="data:image/svg+xml;base64,AA"/>'), "outside itself"),
        (svg('<g fill="URL(other.svg#a)"/>'), "outside itself"),
        (svg('<style>@im<!-- -->port "other.css";</style>'), "outside itself"),
        (svg(r"<style>g{fill:u\72l(other.svg)}</style>"), "outside itself"),
        (svg(before='<?xml-stylesheet href="other.css"?>'), "outside itself"),
        (svg("&a;", before='<!DOCTYPE svg [<!ENTITY a "b">]>'), "entities"),
        (svg(before='<!DOCTYPE svg SYSTEM "other.dtd">'), "document type"),
    ],
    ids=range(22),
)
def test_an_unusable_image_is_refused(data, message):
    with pytest.raises(MechbankError) as caught:
        picture(data)
    assert str(caught.value).startswith("problem.yaml:2: The image 'f' ")
    assert message in str(caught.value)


@pytest.mark.parametrize("width", ["80", "80 kg", "2 m", "0 mm"])
def test_a_width_is_a_length_that_fits_the_page(width):
    with pytest.raises(MechbankError, match=r"problem\.yaml:4: .* from 5 mm to 155 mm"):
        picture(png(9, 9), f"width: {width}")
