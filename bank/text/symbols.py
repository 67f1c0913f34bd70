"""How a name is typeset unless its template says otherwise."""

from functools import lru_cache

_LOWER = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_UPPER = "Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
GREEK = dict(zip(_LOWER.split(), "αβγδεζηθικλμνξπρστυφχψω", strict=True))
GREEK |= dict(zip(_UPPER.split(), "ΓΔΘΛΞΠΣΦΨΩ", strict=True))


@lru_cache(maxsize=4096)
def default_symbol(name: str) -> str:
    """`tau_allow` is τ with an upright subscript. Letters and digits stay italic: `L_AB`."""
    head, *subscripts = [word for word in name.split("_") if word]
    if not subscripts:
        return _word(head)
    return f"{_word(head)}_{{{','.join(map(_subscript, subscripts))}}}"


def _word(word: str) -> str:
    if word in GREEK:
        return r"\varepsilon" if word == "epsilon" else "\\" + word
    return word if len(word) == 1 else rf"\mathrm{{{word}}}"


def _subscript(word: str) -> str:
    indices = word.isdigit() or word.isupper() or set(word) <= set("xyz")
    return word if indices else _word(word)
