"""Share a question's marks among its parts."""

import math
from collections.abc import Sequence

_STEPS = (100, 50, 25, 10, 5, 1)  # in hundredths of a mark
_DRIFT = 0.12  # how far a round share may lie from the exact one


def share_points(weights: Sequence[float], total: float) -> list[float]:
    """Shares in proportion that add up to the total, and are round where exact ones are not."""
    exact = [weight * total / sum(weights) for weight in weights]
    if all(math.isclose(share * 100, round(share * 100)) for share in exact):
        return [round(share, 2) for share in exact]
    for step in _STEPS:
        shares = _in_steps(exact, step)
        close = all(abs(a - b) <= _DRIFT * b for a, b in zip(shares, exact, strict=True))
        if close and math.isclose(sum(shares), total):
            return shares
    return exact


def _in_steps(exact: Sequence[float], step: int) -> list[float]:
    """The method of largest remainders."""
    wanted = [share * 100 / step for share in exact]
    counts = [math.floor(count + 1e-9) for count in wanted]
    neediest = sorted(range(len(exact)), key=lambda i: round(counts[i] - wanted[i], 9))
    for index in neediest[: round(sum(wanted)) - sum(counts)]:
        counts[index] += 1
    return [count * step / 100 for count in counts]
