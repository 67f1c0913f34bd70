import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from bank.errors import FormulaError, MechbankError
from bank.formulas.dimensions import check_condition, dimension_of
from bank.formulas.evaluate import evaluate, holds
from bank.formulas.latex import expand_calls, to_math
from bank.formulas.linear import LinearSystem
from bank.formulas.parser import parse_equation, parse_formula
from bank.formulas.printing import to_text
from bank.units import Quantity, parse_unit

KNOWN = {
    name: parse_unit(unit).dimension
    for name, unit in {"P": "N", "L": "m", "d": "m", "E": "Pa", "x": "", "theta": "deg"}.items()
}


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("2 + 3 * 4", 14),
        ("10 - 4 - 3", 3),
        ("24 / 4 / 2", 3),
        ("2^3^2", 512),
        ("-2^2", -4),
        ("2^-1", 0.5),
        ("2**3", 8),
        ("2e5 / 010", 20_000),
        ("25 [mm] + 1 [in]", 0.0504),
        ("2\x1c[mm]", 0.002),
        ("60 [rpm]", 2 * math.pi),
        ("1 [Hz]", 2 * math.pi),
        ("sin(30 [deg])", 0.5),
        ("cbrt(-27)", -3),
        ("max(1, 5, 3) − min(2, 4) × π", 5 - 2 * math.pi),
        ("if(1 < 2 < 2, 7, 8)", 8),
        ("7 if not 1 > 2 and (1 = 2 or 3 != 4) else 8", 7),
        ("ceil(61 [mm], 5 [mm])", 0.065),
        ("ceil(0.1 * 3, 0.1)", 0.3),
        ("figures(0.012345, 3)", 0.0123),
    ],
)
def test_formulas_have_their_textbook_values(formula, value):
    assert evaluate(parse_formula(formula), {}) == pytest.approx(value, rel=1e-12)


@pytest.mark.parametrize("formula", ["0.1 + 0.2 - 0.3", "cos(90 [deg])", "sin(pi)"])
def test_a_true_zero_is_exactly_zero(formula):
    assert evaluate(parse_formula(formula), {}) == 0


def test_a_boundary_holds_despite_round_off():
    assert holds(parse_formula("0.3 / 0.1 >= 3"), {})
    assert not holds(parse_formula("0.1 * 3 > 0.3"), {})


@pytest.mark.parametrize("name", ["E", "I", "N", "S", "gamma", "lambda", "e", "self", "import"])
def test_names_that_other_systems_reserve_are_the_authors(name):
    assert evaluate(parse_formula(f"2 * {name}"), {name: 21.0}) == 42


def test_a_row_with_no_answer_leaves_the_others_alone():
    values = {"x": np.array([4.0, -4.0, 0.0])}
    assert evaluate(parse_formula("1 / sqrt(x)"), values) == pytest.approx(
        [0.5, np.nan, np.nan], nan_ok=True
    )
    areas = evaluate(parse_formula("circle_area(x)"), values)
    assert areas[0] == pytest.approx(4 * math.pi)
    assert np.isnan(areas[1])


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        ("P * L / (E * d^2)", "mm"),
        ("(P / E)^(1/2)", "m"),
        ("cbrt(P * L / E)", "in"),
        ("theta / L", "1/m"),
        ("max(L, 0)", "m"),
        ("atan2(L, d)", "deg"),
    ],
)
def test_dimensions_follow_from_the_formula(formula, unit):
    assert dimension_of(parse_formula(formula), KNOWN) == parse_unit(unit).dimension


@pytest.mark.parametrize(
    ("formula", "says"),
    [
        ("P + L", "cannot be added"),
        ("L - 25", "25 [mm]"),
        ("sin(L)", "the value in sin()"),
        ("2^L", "an exponent"),
        ("L^x", "varying exponent"),
        ("max(L, P)", "passed together"),
        ("if(L > P, 1, 2)", "compared"),
        ("circle_area(P)", "circle_area(d)"),
        ("thetta", "Did you mean 'theta'?"),
        ("sqr(x)", "Did you mean 'sqrt'?"),
        ("L(1 + x)", "L * (...)"),
        ("2 L", "Write * to multiply"),
        ("(L + d", "')' is missing"),
        ("L > d", "is a condition"),
        ("__import__('os')", "cannot be read"),
        ("L.real", "cannot be read"),
        ("eval(x)", "not a function"),
    ],
)
def test_a_faulty_formula_is_explained(formula, says):
    with pytest.raises(FormulaError) as refusal:
        dimension_of(parse_formula(formula), KNOWN)
    assert says in str(refusal.value)


@pytest.mark.parametrize(
    ("formula", "latex"),
    [
        ("z + a - m", "z + a - m"),
        ("a - (b - c)", r"a - \left(b - c\right)"),
        ("T * L / (G * J)", r"\frac{T\,L}{G\,J}"),
        ("(a * b)^2", r"\left(a\,b\right)^{2}"),
        ("T / 2 / L / G / J", r"\frac{T}{2\,L\,G\,J}"),
        ("2 * (1 / 3)", r"2 \times \frac{1}{3}"),
        ("tau_allow * L_AB", r"\tau_{\mathrm{allow}}\,L_{AB}"),
        ("circle_area(d)", r"\frac{\pi\,d^{2}}{4}"),
    ],
)
def test_latex_keeps_the_authors_order_and_shows_what_is_behind_a_call(formula, latex):
    assert to_math(expand_calls(parse_formula(formula)), {}).latex == latex


def test_a_negative_number_put_in_takes_brackets():
    numbers = {"a": Quantity(5.0).printed(), "b": Quantity(-3.0).printed()}
    shown = to_math(parse_formula("a - b + b^2"), {}, numbers).latex
    assert shown == r"5 - \left(-3\right) + \left(-3\right)^{2}"


def system(*equations):
    return LinearSystem(("x", "y"), tuple(map(parse_equation, equations)))


def test_a_system_is_solved_for_every_row_that_has_one_solution():
    values = {"k": np.array([1e-9, 3.0, -1.0])}
    solution = system("x + y = 8", "x = k * y").solve(values, 3)
    assert solution["x"] == pytest.approx([8e-9, 6, np.nan], nan_ok=True, rel=1e-8)
    assert solution["y"] == pytest.approx([8, 2, np.nan], nan_ok=True)


@pytest.mark.parametrize("side", ["x * y", "1 / x", "x^2", "abs(x)"])
def test_a_system_must_be_linear(side):
    with pytest.raises(FormulaError, match="not linear"):
        system().check(parse_formula(side))


arithmetic = st.recursive(
    st.sampled_from(["a", "b", "2", "0.7"]),
    lambda inner: st.one_of(
        st.tuples(inner, st.sampled_from("+-*/"), inner).map(" ".join),
        inner.map("({})".format),
        inner.map("-{}".format),
        inner.map("({})**2".format),
    ),
    max_leaves=8,
)


@given(arithmetic)
def test_arithmetic_agrees_with_python_and_survives_printing(text):
    values = {"a": 1.37, "b": -2.91}
    expr = parse_formula(text)
    assert parse_formula(to_text(expr)) == expr
    try:
        expected = eval(text, {}, values)
    except ZeroDivisionError:
        return
    if abs(expected) < 1e9:
        assert evaluate(expr, values) == pytest.approx(expected, rel=1e-9, abs=1e-9)


PIECES = [*"+-*/^(),[]<=> ", *KNOWN, "0", "2", "1e99", "3 [mm]", "if", "else", "not", "and", "pi"]
PIECES += ["sqrt(", "max(", "round(", "figures(", "circle_area(", "free_shaft_rotation("]


@given(st.one_of(st.text(max_size=30), st.lists(st.sampled_from(PIECES)).map(" ".join)))
def test_any_text_gives_a_value_or_our_own_error(text):
    try:
        expr = parse_formula(text)
        dimension_of(expr, KNOWN)
        check_condition(parse_formula(f"({text}) > 0"), KNOWN)
    except MechbankError as error:
        assert error.message
    else:
        assert not np.isinf(evaluate(expr, dict.fromkeys(KNOWN, 2.0))).any()
        assert to_math(expand_calls(expr), {}).latex
