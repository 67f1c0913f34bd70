"""A template from a stranger cannot run code, hang, or read outside its folder."""

import json
import subprocess
import sys

import pytest

import mechbank
from tests.samples import ROD, edited, exam_file, pdf_pages, saved

ALIASES = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


def asking(text):
    return edited("Find the stress.", json.dumps(text))


def nested(pattern, depth):
    formula = "sigma / E"
    for _ in range(depth):
        formula = pattern.format(formula)
    return edited("sigma / E", formula)


LONG_STEPS = "".join(f"  - let: s{n} = {'+'.join(['P*P'] * 25)}\n" for n in range(20))
MISTAKES = "".join(f"  - {{id: m{n}, let: P = {n + 2} * P, say: No}}\n" for n in range(50))
LONG_REASONS = f"  - why: &w {'word ' * 3000}\n" + "  - why: *w\n" * 20

OVER_A_LIMIT = {
    "chained comparisons": nested("if(0 < {} < 9, 1, 2)", 25),
    "core calls": nested("equal_weight_strength_ratio({})", 25),
    "list": edited("P / A", f"principal_stress(1, [{'E, ' * 99}E])"),
    "operations": edited("steps:\n", "steps:\n" + LONG_STEPS, add="mistakes:\n" + MISTAKES),
    "names": edited("given:\n", "given:\n" + "".join(f"  g{n}: 1\n" for n in range(600))),
    "all text": edited("steps:\n", "steps:\n" + LONG_REASONS),
    "table columns": asking("|" + "a|" * 30 + "\n|" + "-|" * 30),
    "table cells": asking("|" + "a|" * 10 + "\n|" + "-|" * 10 + "\na" * 200),
    "file size": edited(add="#" * 600_000),
    "nesting": edited(add="x: " + "[" * 5000 + "]" * 5000),
    "aliases": edited(add=ALIASES),
    "formula length": edited("P / A", "P / A" + " + 0" * 300),
    "formula depth": edited("P / A", "(" * 400 + "P / A" + ")" * 400),
    "chain depth": edited("P / A", "P / A" + "*1" * 400),
    "exponent": edited("P / A", "P / A * 9^9^9^9"),
    "number": edited("P / A", "P / A * 1e999"),
    "unit length": edited("unit: MPa", "unit: " + "m*" * 100 + "m"),
    "grid": edited("step: 10", "step: 1e-9"),
    "text length": asking("word " * 5000),
    "maths length": asking("$" + "x" * 5000 + "$"),
    "maths depth": asking("$" + "{ " * 100 + "x" + " }" * 100 + "$"),
    "placeholder depth": asking("{% if P %}" * 40 + "x" + "{% endif %}" * 40),
    "steps": edited("steps:\n", "steps:\n" + "  - why: Think.\n" * 300),
    "rendered text": edited(
        "  E: 200 GPa",
        "  E: 200 GPa\n  word: " + "w" * 9000,
        "Find the stress.",
        "'" + "{{ word }}" * 999 + "'",
    ),
}

# Each case has one second of processor time, and all share a gigabyte.
CAPPED = """
import json, resource, signal, sys
import mechbank, typst, sympy
mechbank.check(sys.argv[1])
resource.setrlimit(resource.RLIMIT_DATA, (2**30, 2**30))
for path in sys.argv[2:]:
    signal.setitimer(signal.ITIMER_PROF, 1.0)
    print(json.dumps(mechbank.check(path)[0]["errors"]), flush=True)
"""


@pytest.mark.skipif(sys.platform != "linux", reason="Needs Linux's caps on memory and time.")
def test_input_past_a_limit_is_refused_by_name_under_a_cap_on_memory_and_time(tmp_path):
    paths = [saved(tmp_path / f"{name}.yaml", text) for name, text in OVER_A_LIMIT.items()]
    command = [sys.executable, "-c", CAPPED, saved(tmp_path / "rod.yaml", ROD), *paths]
    lines = subprocess.run(command, capture_output=True, text=True).stdout.splitlines()
    named = {name for name, line in zip(OVER_A_LIMIT, lines, strict=False) if "limit of" in line}
    assert named == set(OVER_A_LIMIT)


def test_counts_past_a_limit_are_refused(tmp_path, run):
    assert "1,000,000" in run("generate", "shaft-sizing", "-n", 10**9, status=1).stderr
    exam = exam_file(tmp_path, ["shaft-sizing"])
    assert "limit of" in run("exam", exam, "--versions", 10**9, "-o", tmp_path, status=1).stderr


@pytest.mark.parametrize(
    "text",
    [
        edited("200 GPa", "!!python/object/apply:os.getcwd []"),
        edited("P / A", "P.__class__"),
        asking("{{ P.__class__ }}"),
        asking("{{ P['quantity'] }}"),
        asking("{{ P | attr('quantity') }}"),
        asking("{{ lipsum(9) }}"),
        asking("{{ 'a' * 10**9 }}"),
        asking("{% for a in 'abc' %}x{% endfor %}"),
        asking("{% include 'secret.yaml' %}"),
        asking(r"$\input{../secret.yaml}$"),
        asking(r"$\def\a{\a\a}\a$"),
        asking(r"$\href{javascript:x}{y}$"),
        asking('$#read("../secret.yaml")$'),
        asking(r'$\text{" + read("../secret.yaml") + "}$'),
        edited(add="symbols: {P: '#panic()'}"),
        edited(add="extends: ../secret.yaml"),
        edited(add="extends: rod.yaml"),
        edited(add="figure: {image: ../secret.svg, alt: A picture}"),
        edited(add="figure: {image: link.svg, alt: A picture}"),
    ],
    ids=lambda _: "",
)
def test_code_and_outside_files_are_refused(text, tmp_path):
    saved(tmp_path / "secret.yaml", ROD)
    picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>'
    path = saved(tmp_path / "theirs" / "rod.yaml", text)
    path.with_name("link.svg").symlink_to(saved(tmp_path / "secret.svg", picture))
    [report] = mechbank.check(path)
    assert report["errors"][0].startswith(f"{path}:")


def test_html_links_images_and_typst_in_markdown_are_printed_as_text(tmp_path):
    words = '<script>x</script> ![a](secret.svg) [b](c) #read("key.json")'
    saved(tmp_path / "rod.yaml", asking(words))
    mechbank.build_exam(exam_file(tmp_path, ["rod.yaml"]), tmp_path / "out", versions=1)
    assert words in pdf_pages(tmp_path / "out" / "papers" / "1.pdf")[0]
