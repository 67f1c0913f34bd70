"""Sizes on the page. They follow the values loosely, so that extremes stay legible."""

from collections.abc import Sequence

# Ratios are raised to this power. Larger stays larger, but a ruler gives no answer.
_SOFTENING = 0.75


def clamp(value: float, least: float, most: float) -> float:
    return max(least, min(most, value))


def ratio(part: float, whole: float, least: float, most: float, usual: float) -> float:
    """One size over another, or the usual ratio if either is zero or unknown."""
    if not part or not whole:
        return usual
    return clamp(clamp(abs(part / whole), 1e-9, 1e9) ** _SOFTENING, least, most)


def scaled(values: Sequence[float], least: float, most: float) -> list[float]:
    """The largest value is drawn at `most`, and so is one that is unknown."""
    largest = max(map(abs, values), default=0.0)
    return [most * ratio(value, largest, least / most, 1, 1) for value in values]


def shared(values: Sequence[float], least: Sequence[float], total: float) -> list[float]:
    """Share out a length. Each piece gets its least, even if the sum then runs over."""
    weights = scaled(values, 0.1, 1)
    pinned: set[int] = set()
    while len(pinned) < len(weights):
        free = [index for index in range(len(weights)) if index not in pinned]
        unit = (total - sum(least[i] for i in pinned)) / sum(weights[i] for i in free)
        short = {index for index in free if weights[index] * unit < least[index]}
        if not short:
            return [max(low, weight * unit) for low, weight in zip(least, weights, strict=True)]
        pinned |= short
    return list(least)
