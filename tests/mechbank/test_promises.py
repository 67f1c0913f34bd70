"""Programs and files made with a release keep working in every later one."""

import inspect
import json
import shutil
from typing import get_type_hints, is_typeddict

import click
import pytest

import mechbank
from mechbank.cli import main
from tests.samples import FIXTURES, saved

STORED = FIXTURES / "format-1"


def functions_and_flags():
    """One line for each thing that a program can rely on."""
    for name in mechbank.__all__:
        yield name
        if inspect.isfunction(function := getattr(mechbank, name)):
            for position, argument in enumerate(inspect.signature(function).parameters.values()):
                where = "keyword" if argument.kind is argument.KEYWORD_ONLY else f"at {position}"
                default = getattr(argument.default, "__name__", repr(argument.default))
                yield f"{name}({argument.name}) {where}, {default}".replace("_empty", "required")
            yield from fields(f"{name} gives", get_type_hints(function)["return"])
    context = click.Context(main)
    for name in main.list_commands(context):
        for option in main.get_command(context, name).params:
            for flag in option.opts:
                yield f"mechbank {name} {flag}" + ", required" * option.required
            for choice in getattr(option.type, "choices", ()):
                yield f"mechbank {name} {option.opts[0]} {choice}"


def fields(path, kind):
    for name, inner in get_type_hints(kind).items() if is_typeddict(kind) else ():
        yield f"{path} {name}"
        yield from fields(f"{path} {name}", inner)
    for inner in getattr(kind, "__args__", ()):
        yield from fields(path, inner)


def test_the_public_surface_is_as_pinned():
    pinned = set((FIXTURES / "public-surface.txt").read_text().splitlines())
    surface = set(functions_and_flags())
    assert pinned - surface == set(), "This breaks programs written against a release."
    assert surface - pinned == set(), "Add these to public-surface.txt, if they are meant to last."


def test_a_format_1_template_gives_the_variants_that_it_gave():
    template = STORED / "template.yaml"
    assert mechbank.check(template)[0]["errors"] == []
    for paper in json.loads((STORED / "exam" / "key.json").read_text())["papers"]:
        issued = paper["questions"][0]
        assert mechbank.solve(template, seed=issued["seed"])["given"] == issued["given"]


def test_a_format_1_exam_grades_with_no_template_at_hand(tmp_path, monkeypatch):
    monkeypatch.setattr("bank.template.source.shipped_folder", lambda: tmp_path)
    grades = mechbank.grade(
        STORED / "exam", STORED / "responses.csv", tmp_path / "out", feedback=True
    )
    totals = [(g["student"], g["total"], g["out_of"]) for g in grades["grades"]]
    # The second student has half marks on 1a and 1b, and left 2c blank.
    assert totals == [("001", 19, 19), ("002", 19 - 0.5 - 1 - 4, 19)]


def test_a_format_1_exam_takes_a_late_student(tmp_path):
    folder = shutil.copytree(STORED, tmp_path / "stored")
    roster = saved(tmp_path / "roster.csv", "student\n001\n002\n003\n")
    summary = mechbank.build_exam(folder / "exam.yaml", folder / "exam", roster=roster)
    before, after = (json.loads((f / "exam" / "key.json").read_text()) for f in (STORED, folder))
    assert summary["added"] == 1
    assert after["papers"][:2] == before["papers"]


def test_a_key_from_a_later_release_is_refused_by_name(tmp_path):
    saved(tmp_path / "key.json", '{"format": 2}')
    with pytest.raises(mechbank.MechbankError, match="has format 2"):
        mechbank.grade(tmp_path, STORED / "responses.csv", tmp_path / "out")


def places_in(value, path=()):
    yield path
    if isinstance(value, dict | list):
        for step in value if isinstance(value, dict) else range(min(len(value), 1)):
            yield from places_in(value[step], (*path, step))


@pytest.mark.parametrize("damage", [None, "x"])
def test_a_damaged_key_gives_a_message_or_grades(damage, tmp_path):
    whole = (STORED / "exam" / "key.json").read_text()
    refused = 0
    for number, (*path, last) in enumerate(filter(None, places_in(json.loads(whole)))):
        key = holder = json.loads(whole)
        for step in path:
            holder = holder[step]
        holder[last] = damage
        saved(tmp_path / "key.json", json.dumps(key))
        try:
            mechbank.grade(tmp_path, STORED / "responses.csv", tmp_path / str(number))
        except mechbank.MechbankError:
            refused += 1
    assert refused > 20
