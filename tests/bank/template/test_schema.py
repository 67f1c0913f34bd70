import json
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft7Validator

from bank.template.schema import template_json_schema
from bank.template.source import shipped_files
from generator.exam.schema import exam_json_schema
from tests.samples import EXAMPLE_SHAFT, EXAMPLE_TWO_CELL, edited

PUBLISHED = Path(__file__).parents[3] / "docs" / "schemas"
TEMPLATES = Draft7Validator(template_json_schema())


@pytest.mark.parametrize("kind", ["template", "exam"])
def test_the_published_schema_is_in_step_with_the_model(kind, run):
    published = json.loads((PUBLISHED / f"{kind}.schema.json").read_text())
    Draft7Validator.check_schema(published)
    assert published == json.loads(run("schema", kind).stdout), "Run 'make docs'."


def test_an_editor_accepts_every_template_that_we_ship():
    for path in [EXAMPLE_SHAFT, EXAMPLE_TWO_CELL, *shipped_files().values()]:
        assert TEMPLATES.is_valid(yaml.safe_load(path.read_text(encoding="utf-8"))), path.name


@pytest.mark.parametrize(
    "text",
    [
        edited("statement:", "statment:"),
        edited("step: 10, ", ""),
        edited(add="difficulty: 6"),
        edited(add="figure: {kind: section, shape: circle}"),
        edited(add="figure: {kind: section, shape: circle, alt: A circle, diamter: A}"),
    ],
)
def test_an_editor_flags_a_faulty_template(text):
    assert not TEMPLATES.is_valid(yaml.safe_load(text))


def test_an_editor_checks_an_exam():
    exams = Draft7Validator(exam_json_schema())
    exam = {"format": 1, "title": "Quiz", "questions": ["a", {"pick": 2, "difficulty": [3, 4]}]}
    assert exams.is_valid(exam)
    assert not exams.is_valid(exam | {"decimal": "dot"})
