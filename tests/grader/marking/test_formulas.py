import pytest

from bank.formulas.parser import parse_formula
from bank.formulas.tree import names_in
from bank.template.givens import Variable
from bank.text.model import Math
from bank.text.symbols import default_symbol
from generator.question.model import AskedFormula, WrongFormula
from grader.marking.equivalence import sample_points
from grader.marking.model import Rules
from grader.marking.part import mark_part

SYMBOLS = {"delta_T": r"\Delta T", "twist": r"\theta'", "gap": "g"}


def marked(key, typed, *, mistakes=(), decimal="."):
    formula = parse_formula(key)
    names = names_in(formula)
    symbols = tuple(Math(SYMBOLS.get(name) or default_symbol(name)) for name in names)
    slips = tuple(
        WrongFormula(name, parse_formula(text), Math(""), ("A slip.",), credit)
        for name, text, credit in mistakes
    )
    variables = tuple(map(Variable, names))
    part = AskedFormula("x", (), 1, (), None, formula, Math(""), variables, symbols, slips)
    return mark_part(part, typed, Rules(decimal))


def cases(table):
    return [(key, typed.strip()) for key, row in table.items() for typed in row.split(" ¦ ")]


RIGHT = {
    "2*T/(7*a^2)": (
        r"2T/(7a^2) ¦ 2T/7a² ¦ (2/7)T/a^2 ¦ 2/7 T/a^2 ¦ 2/7*T*a^-2 ¦ 2·T/(7·a·a) ¦ 0.286T/a**2 ¦ "
        r"q_1 = 2T/(7a^2) ¦ T/(3.5a^2) ¦ 4T/[14a^2] ¦ \frac{2T}{7a^{2}} ¦ $2T/(7a^2)$ ¦ "
        r"2 x T / (7 x a^2) ¦ 2T ÷ (7 × a²) ¦ 2T/7/a/a ¦ 2Ta^(-2)/7 ¦ 0,286 T/a^2 ¦ 2T/(7aa). ¦ "
        r"q = 4T/(14a^2) = 2T/(7a^2) ¦ 2𝑇/(7𝑎²)"
    ),
    "pi*a/64": r"πa/64 ¦ pi a/64 ¦ Pia/64 ¦ aπ/64 ¦ 0.0491a ¦ 3.14a/64 ¦ a/20.4 ¦ \pi a/64",
    "q_1 - q_2": "q1-q2 ¦ q_1−q_2 ¦ q₁ – q₂ ¦ -(q2-q1) ¦ q_{1}-q_{2} ¦ (q1^2-q2^2)/(q1+q2)",
    "sqrt(3)*a/2": (
        r"sqrt3 a/2 ¦ sqrt3*a/2 ¦ √3a/2 ¦ a√3/2 ¦ asqrt(3)/2 ¦ 0.866a ¦ 3^0.5 a/2 ¦ a cos30° ¦ "
        r"a*sin(pi/3) ¦ \frac{\sqrt{3}}{2}a ¦ √(3a²/4) ¦ a root3/2"
    ),
    "T/(2*A*t)": "T/2At ¦ T/(2tA) ¦ τ = T/2At ¦ T/2/A/t ¦ 0.5T/(At) ¦ ½ T/(A t) ¦ T(2At)^-1",
    "G*theta*r/L": r"Gθr/L ¦ Gthetar/L ¦ G*Theta*r/L ¦ rGϑ/L ¦ G\theta r/L ¦ G r (θ/L)",
    "theta*r/L": "θr/L rad ¦ θ'r/L ¦ r theta'/L ¦ rθ′/L (radians)",
    "pi*(R^4 - R_i^4)/2": "π/2 (R^4-Ri^4) ¦ pi/2(R⁴−R_i⁴) ¦ π(R²-Rᵢ²)(R²+Rᵢ²)/2 ¦ 1.571(R^4-Ri^4)",
    "E/(2*(1 + nu))": "E/2(1+ν) ¦ E/(2+2nu) ¦ E/(2(1+v)) ¦ 0.5E/(1+nu) ¦ E/{2(nu+1)}",
    "d*T + delta_T": "dT + ΔT",
    "2*E - 1": "2E-1",
    "-E*alpha*delta_T": "-EαΔT ¦ -E alpha delta_T ¦ -Eα∆T ¦ -E*alpha*DeltaT ¦ -α E dT ¦ -E α Δ T",
    "G*twist*gap": "Gθ'g ¦ G theta' gap ¦ G*twist*g ¦ G θ′ g",
    "tau_max*sin(2*theta)": (
        "τmax sin2θ ¦ 2 tau_max sinθcosθ ¦ tau_max*sin(2theta) ¦ τ_max SIN 2θ ¦ "
        r"\tau_{\text{max}}\sin(2\theta) ¦ \tau_{\max} \sin 2\theta"
    ),
    "sigma*cos(theta)^2": "σcos²θ ¦ sigma cos^2(theta) ¦ σ(1+cos2θ)/2 ¦ σ(cosθ)^2",
    "abs(a - b)": "|a-b| ¦ |b-a| ¦ max(a,b)-min(a,b) ¦ sqrt((a-b)^2)",
    "exp(-a)*ln(b)": "e^-a ln b ¦ ln(b)/e^a ¦ exp(-a)log(b)",
    "sqrt(a - b)": "(a-b)^0.5 ¦ √(a−b)",
    "a - a": "0 ¦ zero",
    "T/(2*1200 [mm^2])": "T/2400 ¦ T/0.0024 ¦ 417T",
}


@pytest.mark.parametrize(("key", "typed"), cases(RIGHT))
def test_equal_formulas_are_right(key, typed):
    mark = marked(key, typed)
    assert mark.verdict == "correct", mark


@pytest.mark.parametrize(
    ("key", "typed", "diagnosis"),
    [
        ("q_1 - q_2", "q2-q1", "sign"),
        ("q_1 - q_2", "|q1-q2|", None),
        ("q_1 - q_2", "q1+q2", None),
        ("T/(2*A*t)", "T/2*A*t", "brackets"),
        ("T/(2*A*t)", "2At/T", "inverted"),
        ("T/(2*A*t)", "T/(At)", "factor"),
        ("T/(2*A*t)", "T/(2A)", "missing_letter"),
        ("T/(2*A*t)", "t/(2AT)", None),
        ("3*pi*a/256", "3πa/255", "close_factor"),
        ("pi*a/64", "0.05a", "close_factor"),
        ("pi*a/64", "0", "missing_letter"),
        ("a - a", "a/10^30", None),
        ("a + b", "a + b + a/1000", None),
    ],
)
def test_unequal_formulas_are_wrong(key, typed, diagnosis):
    mark = marked(key, typed)
    assert (mark.verdict, mark.diagnosis) == ("wrong", diagnosis)


@pytest.mark.parametrize(
    ("key", "typed", "reason"),
    [
        ("T*a/2", "T/2a", "T/(2*a) or as T/2*a"),
        ("sqrt(3*a)", "√3a", "sqrt(3)*a or as sqrt(3*a)"),
        ("sqrt(a)", "a^1/2", "can be read as"),
        ("T/a^2", "T/a2", "Write * or ^"),
        ("T/a^2", "T/A^2", "Did you mean a?"),
        ("T/a^2", "T/b^2", "Use only T, a"),
        ("T/a^2", "T/(a^2", "bracket"),
        ("T/a^2", "T/a^2 or T/a", "more than one"),
        ("T/a^2", "x = T/a, y = T/a^2", "more than one"),
        ("T/a^2", "9^9^9", "no value"),
        ("T/a^2", "__import__('os')", "cannot stand"),
        ("T/a^2", "(" * 50 + "a" + ")" * 50, "too many"),
        ("T/a^2", "a+" * 200 + "a", "longer than"),
        ("sqrt(-a)", "a", "a person must"),
    ],
)
def test_what_cannot_be_read_says_why(key, typed, reason):
    mark = marked(key, typed)
    assert mark.verdict == "unreadable"
    assert reason in mark.feedback


def test_a_mistake_is_named_however_it_is_arranged():
    mark = marked("T/(2*A)", "(1/A)T", mistakes=[("two-lost", "T/A", 0.5)])
    assert (mark.verdict, mark.mistake, mark.share) == ("wrong", "two-lost", 0.5)


def test_the_margin_for_decimals_does_not_admit_a_known_mistake():
    mark = marked("a + b/500", "1.0*a + 0.0*b + 0.5 - 0.5", mistakes=[("term-lost", "a", 0)])
    assert mark.mistake == "term-lost"


def test_a_reading_is_shown_with_the_decimal_sign_of_the_paper():
    assert marked("a/4", "0,25a", decimal=",").read_as == "0,25*a"


def test_sample_points_cover_each_range_and_ignore_other_letters():
    nu = Variable("nu", 0.1, 0.45)
    points = sample_points((nu,))["nu"]
    assert 0.1 <= points.min() < 0.15 < 0.4 < points.max() <= 0.45
    assert (points == sample_points((Variable("E"), nu))["nu"]).all()
