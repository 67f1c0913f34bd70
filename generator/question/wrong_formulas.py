"""Choose the formulas that stand beside a key, so that only working it out tells them apart.

The template's mistakes come first. The rest are slips made in any formula already there. Of many
such sets, one is kept in which the key has a drawn rank in length and in likeness to the others.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np

from bank.formulas.evaluate import Array, evaluate
from bank.formulas.tree import PI, Call, Expr, Name, Number, Operation, walk
from bank.template.givens import Variable
from generator.question.products import Product, tidied
from generator.variants.seeds import fractions, hashed, one_of

_POINTS = np.arange(12)
_APART = 0.05  # two formulas that never differ by this share could both be called right
_SETS = 24
_ATTEMPTS = 60


@dataclass(frozen=True)
class OfferedFormula:
    formula: Expr
    right: bool = False
    mistake: int | None = None  # its position among the mistakes that were given


def offered_formulas(
    key: Expr,
    mistakes: Sequence[Expr],
    variables: tuple[Variable, ...],
    count: int,
    luck: Iterator[float],
) -> list[OfferedFormula]:
    """The key first, then formulas that equal neither it nor each other, all in one style."""
    known = [_candidate(key, variables)]
    offered = [OfferedFormula(known[0].formula, right=True)]
    for index, mistake in enumerate(mistakes):
        if len(known) < count and (wrong := _candidate(mistake, variables)).differs_from(known):
            known.append(wrong)
            offered.append(OfferedFormula(wrong.formula, mistake=index))
    wanted = (next(luck), next(luck))
    best, least_miss = known, math.inf
    for _ in range(_SETS):
        chosen = _filled(known, count, luck)
        ranks = zip(_key_ranks(chosen), wanted, strict=True)
        miss = sum(max(low - rank, rank - high, 0) for (low, high), rank in ranks)
        if (miss := miss + 2 * (count - len(chosen))) < least_miss:
            best, least_miss = chosen, miss
        if not miss:
            break
    return offered + [OfferedFormula(made.formula) for made in best[len(known) :]]


class _Candidate:
    def __init__(self, formula: Expr, variables: tuple[Variable, ...]) -> None:
        self.formula, self.variables = tidied(formula), variables

    @cached_property
    def values(self) -> list[float]:
        values = evaluate(self.formula, _points(self.variables))
        return list(map(float, np.broadcast_to(values, _POINTS.shape)))

    @cached_property
    def slips(self) -> list["_Candidate"]:
        # No factor changes a zero, so its slips are the letters themselves.
        letters: list[Expr] = [Number(1.0), *(Name(variable.name) for variable in self.variables)]
        slips = _slips(self.formula) if any(self.values) else letters
        return [_candidate(slip, self.variables) for slip in slips]

    @cached_property
    def length(self) -> int:
        """Roughly the signs that it takes to write."""
        return sum(map(_signs, walk(self.formula)))

    @cached_property
    def traits(self) -> frozenset[str]:
        product = Product.of(self.formula)
        numbers = (("top", abs(product.top)), ("bottom", product.bottom), product.top < 0)
        return frozenset(map(repr, (*numbers, *product.factors)))

    def differs_from(self, others: Sequence["_Candidate"]) -> bool:
        """A point at which either has no value shows no difference."""
        return all(any(map(_are_apart, self.values, other.values)) for other in others)


_candidate = lru_cache(maxsize=4096)(_Candidate)


@lru_cache(maxsize=64)
def _points(variables: tuple[Variable, ...]) -> dict[str, Array]:
    return {
        v.name: v.low + fractions(hashed(0, v.name, _POINTS)) * (v.high - v.low) for v in variables
    }


def _are_apart(first: float, second: float) -> bool:
    return abs(first - second) > _APART * max(abs(first), abs(second))


def _signs(node: Expr) -> int:
    if isinstance(node, Number):
        return len(f"{node.value:g}")
    return int(not isinstance(node, Operation) or node.operator not in ("*", "^"))


def _key_ranks(chosen: Sequence[_Candidate]) -> Iterator[tuple[float, float]]:
    """The span from 0 to 1 that the key and its equals take, in length and then in likeness."""
    likeness = [-sum(len(one.traits ^ other.traits) for other in chosen) for one in chosen]
    for scores in ([one.length for one in chosen], likeness):
        below = sum(score < scores[0] for score in scores)
        yield below / len(chosen), (below + scores.count(scores[0])) / len(chosen)


def _filled(known: Sequence[_Candidate], count: int, luck: Iterator[float]) -> list[_Candidate]:
    chosen = list(known)
    for _ in range(_ATTEMPTS):
        if len(chosen) == count:
            break
        # The newest is favoured, so that the set can grow away from the key.
        source = one_of([*chosen, chosen[-1]], next(luck))
        if source.slips and (slip := one_of(source.slips, next(luck))).differs_from(chosen):
            chosen.append(slip)
    return chosen


def _slips(formula: Expr, *, whole: bool = True) -> Iterator[Expr]:
    """The formula with one coefficient, power or sign changed."""
    product = Product.of(formula)
    if not product.top or not product.bottom:
        return
    for top, bottom in ((2, 1), (1, 2), (4, 1), (1, 4), (3, 1), (1, 3))[: 6 if whole else 2]:
        scaled = replace(product, top=product.top * top, bottom=product.bottom * bottom)
        if whole or (scaled.top / scaled.bottom).is_integer() or product.bottom != 1:
            yield scaled.formula
    if whole and (abs(product.top), product.bottom) != (1, 1):
        yield replace(product, top=-1.0 if product.top < 0 else 1.0, bottom=1.0).formula
    if whole and product.top < 0:
        yield replace(product, top=-product.top).formula
    # Only a bare product loses a letter, as nothing else is shorter. Elsewhere that would leave
    # the key as the choice that has them all.
    if whole and (product.top, product.bottom) == (1, 1) and len(product.factors) > 2:
        yield replace(product, factors=product.factors[1:]).formula
        yield replace(product, factors=product.factors[:-1]).formula
    for index, (base, power) in enumerate(product.factors):
        for factor in _factor_slips(base, power, whole):
            factors = (*product.factors[:index], factor, *product.factors[index + 1 :])
            yield replace(product, factors=factors).formula


def _factor_slips(base: Expr, power: int, whole: bool) -> Iterator[tuple[Expr, int]]:
    if base == PI and whole:
        yield base, 0
    elif isinstance(base, Name) and whole and abs(power) > 1:
        yield from ((base, power + step) for step in (1, -1))
    elif isinstance(base, Operation) and base.operator in ("+", "-"):
        yield from ((slip, power) for slip in _sum_slips(base))
    elif isinstance(base, Call) and len(base.operands) == 1:
        inside = _slips(base.operands[0], whole=False)
        yield from ((replace(base, operands=(slip,)), power) for slip in inside)


def _sum_slips(total: Operation) -> Iterator[Expr]:
    left, right = total.operands
    yield Operation("+" if total.operator == "-" else "-", (left, right))
    if isinstance(left, Operation) and left.operator in ("+", "-"):
        firsts = _sum_slips(left)
    else:
        firsts = _slips(left, whole=False)
    yield from (replace(total, operands=(first, right)) for first in firsts)
    yield from (replace(total, operands=(left, last)) for last in _slips(right, whole=False))
