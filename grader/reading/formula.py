"""Read a formula as people type it: `2T/(7a^2)`, `πa/64`, `q1-q2`, `τ = T/2At`."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from bank.formulas.printing import to_text
from bank.formulas.tree import Expr
from bank.text.latex import latex_to_unicode
from bank.text.symbols import GREEK
from bank.units.typed_text import Rewrite, pattern, rewritten, tidy
from grader.reading import words
from grader.reading.expression import expression_readings
from grader.reading.messages import UnreadableError
from grader.reading.tokens import LETTERS, tidied

Spellings = tuple[tuple[str, str], ...]  # what may be typed, and the variable that it stands for

# Applied only where the letter in the pattern is not one of the answer's.
UNLESS_A_LETTER: dict[str, Rewrite] = {
    "x": (r"(?<=[^ ]) x (?=[^ ])|(?<=[0-9])x(?=[0-9])", "*"),
    "e": (r"(?<![A-Za-z_])e\^", " exp(1)^"),
}
# Letters that are typed for one another, where the answer has only one of the pair.
LOOK_ALIKES = {"ν": "v", "φ": "Φ", "θ": "Θ"}


@lru_cache(maxsize=1024)
def spellings_of(names: tuple[str, ...], symbols: tuple[str, ...]) -> Spellings:
    """Each variable by its name, by the LaTeX `symbols` on the paper, and by their plainer forms.

    A plainer form is left out if two variables share it, or if it spells a product of two.
    """
    printed = [tidy(latex_to_unicode(symbol)) for symbol in symbols]
    printed = [pattern("[ (){},]").sub("", symbol) for symbol in printed]
    spellings: dict[str, str] = {}
    tiers: list[Sequence[Sequence[str]]] = [
        [[symbol] for symbol in printed],
        [[name] for name in names],
        [[*_forms(name), *_forms(symbol)] for name, symbol in zip(names, printed, strict=True)],
    ]
    for tier in tiers:
        for name, forms in zip(names, tier, strict=True):
            for form in forms:
                shared = sum(form in other for other in tier) > 1
                cuts = range(1, len(form)) if tier is tiers[-1] else ()
                product = any({form[:cut], form[cut:]} <= spellings.keys() for cut in cuts)
                if not shared and not product and pattern(LETTERS).fullmatch(form):
                    spellings.setdefault(form, name)
    return tuple(spellings.items())


def _forms(spelling: str) -> Iterator[str]:
    head, *subscripts = spelling.split("_")
    in_words = "".join(next((w for w, g in GREEK.items() if g == c), c) for c in head)
    glyph = GREEK.get(head, head)
    heads = [head, glyph, in_words, LOOK_ALIKES.get(glyph, glyph)]
    if in_words != head or glyph != head:
        heads.append(in_words.capitalize())
    if glyph.startswith("Δ") and glyph + "".join(subscripts) != "Δ":
        heads += [f"d{glyph[1:]}", f"delta{glyph[1:]}"]
    if glyph == "θ":
        heads += ["θ'", "theta'"]  # books write a twist per length with a prime or without
    tail = "".join(subscripts)
    tails = [f"_{'_'.join(subscripts)}", f"_{tail}", tail] if subscripts else [""]
    for first in heads:
        for rest in tails:
            yield from (first + rest, first + rest.lower())


@lru_cache(maxsize=8192)
def read_formula(typed: str, spellings: Spellings, decimal: str = ".") -> tuple[Expr, ...]:
    """Every reading of a formula, likeliest first, or raise UnreadableError."""
    letters = dict(spellings)
    text = rewritten(tidied(typed), words.FORMULA_PHRASES).strip().rstrip(" .;")
    text = rewritten(text, words.FORMULA_ENDINGS)
    if pattern(r" or |;.*=|=.*, [^()]*=", any_case=True).search(text):
        raise UnreadableError("two_answers")
    text = pattern(r"[=≈:]|\bis\b").split(text)[-1].strip()
    text = rewritten(text, (rule for x, rule in UNLESS_A_LETTER.items() if x not in letters))
    return tuple(expression_readings(text, letters, decimal))


def formula_text(formula: Expr, decimal: str) -> str:
    """A reading shown back to the student, with every product and bracket written."""
    text = pattern(r" ([*/]) ").sub(r"\1", to_text(formula))
    return text if decimal == "." else text.replace(", ", "; ").replace(".", decimal)
