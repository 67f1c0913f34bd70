import csv
import json

import pytest

import mechbank
from generator.pdf.fonts import can_print, missing_fonts
from tests.samples import ROD, edited, exam_file, pdf_pages, saved

MARKUP = '#panic("x") <b> *bold* ]] \\ // @ref'


def built(folder, students, template=ROD):
    saved(folder / "rod.yaml", template)
    with (folder / "roster.csv").open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([("student", "name"), *students])
    exam = exam_file(folder, ["rod.yaml"])
    return mechbank.build_exam(exam, folder / "out", roster=folder / "roster.csv")["notes"]


def test_names_and_titles_print_as_typed(tmp_path):
    built(tmp_path, [("1", MARKUP)], edited("title: A rod", f"title: '{MARKUP}'"))
    assert pdf_pages(tmp_path / "out" / "papers" / "1.pdf")[0].count(MARKUP) == 2
    assert MARKUP in pdf_pages(tmp_path / "out" / "key.pdf")[0]


def test_ids_cannot_place_a_file_elsewhere_or_share_one(tmp_path):
    ids = ["../x", "/x", "..", "con", "a", "A", "x" * 190]
    built(tmp_path, [(student, "Sample") for student in ids])
    papers = list((tmp_path / "out" / "papers").iterdir())
    assert len({path.name.lower() for path in papers}) == len(ids)
    assert {path.name for path in tmp_path.iterdir()} == {
        "out",
        "exam.yaml",
        "rod.yaml",
        "roster.csv",
    }
    key = json.loads((tmp_path / "out" / "key.json").read_text())
    assert [paper["student"] for paper in key["papers"]] == ids


@pytest.mark.parametrize("name", ["Δείγμα", "Образец", "Mẫu thử"])
def test_the_bundled_fonts_print_greek_cyrillic_and_accents(name, tmp_path):
    assert built(tmp_path, [("1", name)]) == []
    assert name in pdf_pages(tmp_path / "out" / "papers" / "1.pdf")[0]


@pytest.mark.parametrize(
    ("name", "font"),
    [("عينة", "Noto Sans Arabic"), ("नमूना", "Noto Sans Devanagari"), ("样本", "Noto Sans CJK")],
)
def test_other_scripts_print_or_their_font_is_named(name, font, tmp_path):
    notes = " ".join(built(tmp_path, [("1", name)]))
    printed = set(name) & set(pdf_pages(tmp_path / "out" / "papers" / "1.pdf")[0])
    assert bool(printed) != (font in notes)


def test_a_letter_that_no_font_has_is_noticed():
    assert not can_print("\U00018b00") or not can_print("\U00012f90")
    assert missing_fonts(["\U00018b00\U00012f90"])
    assert missing_fonts(["σ ≤ 5 × 10⁶ µm"]) == []
