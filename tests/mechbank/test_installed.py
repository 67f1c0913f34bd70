"""The main job, run from a built wheel and outside the checkout."""

import csv
import json
import os
import subprocess
import sys
import sysconfig
import zipfile
from pathlib import Path

import pytest
from hatchling.builders.wheel import WheelBuilder

from tests.samples import FOUR_PROBLEMS, exam_file, roster_file

ROOT = Path(__file__).parents[2]


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    [wheel] = WheelBuilder(str(ROOT)).build(directory=str(folder), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(folder / "site")
    return folder / "site"


@pytest.fixture
def mechbank(installed, tmp_path):
    # Without `site`, the editable install of the checkout cannot stand in for a missing file.
    paths = os.pathsep.join([str(installed), *map(sysconfig.get_path, ("purelib", "platlib"))])

    def mechbank(*arguments):
        command = [sys.executable, "-S", "-m", "mechbank", *map(str, arguments)]
        subprocess.run(command, cwd=tmp_path, env=os.environ | {"PYTHONPATH": paths}, check=True)

    return mechbank


def test_the_wheel_holds_only_our_packages(installed):
    names = {path.name for path in installed.iterdir() if path.suffix != ".dist-info"}
    assert names == {"bank", "generator", "grader", "mechbank"}


def test_the_key_to_three_figures_earns_full_marks_and_seven_per_cent_off_does_not(
    mechbank, tmp_path
):
    exam = exam_file(tmp_path, FOUR_PROBLEMS)
    mechbank("exam", exam, "--roster", roster_file(tmp_path, 30), "--seed", 1, "-o", "quiz")
    papers = json.loads((tmp_path / "quiz" / "key.json").read_text())["papers"]
    for factor in (1, 1.07):
        rows = [
            {"student": paper["student"]}
            | {
                p["column"]: f"{factor * p['value']:.3g}"
                for q in paper["questions"]
                for p in q["parts"]
            }
            for paper in papers
        ]
        with (tmp_path / "answers.csv").open("w", newline="") as file:
            sheet = csv.DictWriter(file, list(rows[0]))
            sheet.writeheader()
            sheet.writerows(rows)
        mechbank("grade", "quiz", "answers.csv", "-o", "grades")
        grades = (tmp_path / "grades" / "grades.csv").read_text("utf-8-sig").splitlines()
        rows = list(csv.DictReader(grades))
        assert [row["total"] == row["out_of"] for row in rows] == [factor == 1] * 30
        assert {float(row["1a"]) > 0 for row in rows} == {factor == 1}


def test_the_wheel_carries_the_pages_files_and_the_starters(mechbank, tmp_path):
    mechbank("new", "mine.yaml")
    mechbank("export", "html", "mine.yaml", "-n", 1, "-o", "page.html")
    assert "font-face" in (tmp_path / "page.html").read_text(encoding="utf-8")
