"""Choose the numbers that stand beside a key, so that only working it out tells them apart.

The key's rank in size is drawn first. Each side of it is then filled from the template's mistakes,
then with the same slips made from a wrong value, and then with numbers near any value there. So the
key is at the heart of no cluster, and is not the only number with a double or an opposite.
"""

from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from generator.question.model import AskedNumber
from generator.variants.seeds import Seed, chances, one_of, shuffled

CHOICES = 5
_APART = 0.05  # the least gap between two choices, as a share of the larger
_WIDTHS_APART = 2.2  # and in widths of the tolerance
_STEP = (1.08, 1.7)  # the least and greatest ratio of a made-up number to its neighbour
_TELLING = (1, 2, 3, 4, 8, 10, 100, 1000)  # multiples that stand out, with either sign
_ATTEMPTS = 40


@dataclass(frozen=True)
class Offered:
    value: float  # as printed, in the key's unit
    right: bool = False
    mistake: str | None = None


def offered_numbers(part: AskedNumber, seed: Seed, peers: Sequence[float]) -> list[Offered]:
    """The choices in rising order. `peers` holds the part's key in other variants, sorted."""
    row = _Row(part, peers, chances(seed, f"choices of {part.name}"))
    for mistake in shuffled(part.mistakes, seed, f"mistakes of {part.name}"):
        row.offer(mistake.value.value, mistake.id)
    if 0 in peers:
        row.offer(0.0)  # or else a zero on the paper would always be the key
    settled = row.saved()
    row.echo_mistakes()
    for attempt in range(_ATTEMPTS * 2):
        if len(row.offered) < CHOICES:
            value = row.neighbour()
            if attempt >= _ATTEMPTS or row.is_usual(value):
                row.offer(value)
    if len(row.offered) < CHOICES:
        # With a wide tolerance, numbers placed at random leave no room for the rest.
        row.offered, row.room = settled
        row.pack(below=True)
        row.pack(below=False)
    while len(row.offered) < CHOICES:
        row.extend()
    return sorted(row.offered, key=lambda offered: offered.value)


def _rounded(value: float, figures: int) -> float:
    return float(f"{value:.{figures}g}") + 0.0


def _is_telling(ratio: float) -> bool:
    """Whether a reader would notice that one number is this multiple of another."""
    size = max(abs(ratio), 1 / abs(ratio)) if ratio else 0
    return any(abs(size - multiple) < 0.01 * multiple for multiple in _TELLING)


class _Row:
    def __init__(self, part: AskedNumber, peers: Sequence[float], luck: Iterator[float]) -> None:
        self.part, self.peers, self.luck = part, peers, luck
        exact = part.key.value
        close = (n for n in range(3, 12) if abs(_rounded(exact, n) - exact) <= part.width / 2)
        self.figures = next(close, 12)
        self.key = _rounded(exact, self.figures)
        self.offered = [Offered(self.key, right=True)]
        below = one_of(range(CHOICES), next(luck))
        self.room = {True: below, False: CHOICES - 1 - below}

    def gap(self, first: float, second: float) -> float:
        return max(_WIDTHS_APART * self.part.width, _APART * max(abs(first), abs(second)))

    def offer(self, value: float, mistake: str | None = None) -> None:
        value = _rounded(value, self.figures)
        clear = all(abs(value - o.value) > self.gap(value, o.value) for o in self.offered)
        if clear and self.room[value < self.key] and (value >= 0 or not self.part.either_sign):
            self.room[value < self.key] -= 1
            self.offered.append(Offered(value, mistake=mistake))

    def saved(self) -> tuple[list[Offered], dict[bool, int]]:
        return list(self.offered), dict(self.room)

    def offer_all(self, values: Sequence[float]) -> bool:
        """Take all of these made-up numbers, or none."""
        offered, room = self.saved()
        for value in filter(self.is_usual, values):
            self.offer(value)
        if len(self.offered) == len(offered) + len(values):
            return True
        self.offered, self.room = offered, room
        return False

    def neighbour(self) -> float:
        anchor = one_of(self.offered, next(self.luck)).value
        if not anchor:
            size = one_of(self.peers, next(self.luck)) if self.peers else 0
            anchor = (size or 10 * self.part.width or 1) * one_of((1, -1), next(self.luck))
        least, greatest = _STEP
        ratio: float = least * (greatest / least) ** next(self.luck)
        return self.like_a_key(anchor * ratio if next(self.luck) < 0.5 else anchor / ratio)

    def echo_mistakes(self) -> None:
        """Add numbers that stand to each other as a mistake stands to the key."""
        ratios = [o.value / self.key for o in self.offered if o.mistake and self.key]
        for ratio in filter(_is_telling, ratios):
            for attempt in range(_ATTEMPTS):
                # A pair of its own hides the key best. One number will do where room is short.
                pair = attempt < _ATTEMPTS // 2 and len(self.offered) < CHOICES - 1
                if len(self.offered) == CHOICES or self.echo(ratio, pair=pair):
                    break

    def echo(self, ratio: float, *, pair: bool) -> bool:
        anchor = self.neighbour() if pair else one_of(self.offered[1:], next(self.luck)).value
        anchor = _rounded(anchor, self.figures)
        value = anchor * ratio if next(self.luck) < 0.5 else anchor / ratio
        return self.offer_all([anchor, value] if pair else [value])

    def like_a_key(self, value: float) -> float:
        """Another variant's key where one is near, and otherwise a number as round as such keys."""
        at = bisect(self.peers, value)
        near = [p for p in self.peers[max(at - 1, 0) : at + 1] if abs(p / value - 1) < _APART]
        if near:
            return min(near, key=lambda peer: abs(peer - value))
        models = [_rounded(p, self.figures) for p in self.peers[max(at - 4, 0) : at + 4]]
        if len(models) > 1 and all(model.is_integer() for model in models):
            value = round(value) or value
        model = one_of(models or [self.key], next(self.luck))
        figures = (n for n in range(1, 13) if model and _rounded(model, n) == model)
        return _rounded(value, next(figures, self.figures))

    def is_usual(self, value: float) -> bool:
        """Near the keys' range, which keeps Poisson's ratio under a half, or near a mistake."""
        known = [o.value for o in self.offered if o.right or o.mistake]
        known += [*self.peers[:1], *self.peers[-1:]]
        low, high = min(known), max(known)
        return low - 0.25 * abs(low) <= value <= high + 0.25 * abs(high)

    def pack(self, *, below: bool) -> None:
        """Fill one side closely, from the key outward."""
        may_change_sign = min(self.peers, default=0) < 0 < max(self.peers, default=0)
        value = self.key
        for _ in range(_ATTEMPTS):
            value += self.step(value) * (-1 if below else 1)
            if value * self.key > 0 or may_change_sign:
                self.offer(value)

    def extend(self) -> None:
        """Go on away from zero, where one side of the key has no room for its share."""
        sign = -1 if self.key < 0 else 1
        end = max(sign * offered.value for offered in self.offered)
        self.offered.append(Offered(_rounded(sign * (end + self.step(end)), self.figures)))

    def step(self, start: float) -> float:
        return (self.gap(start, 1.1 * start) or 1) * (1.05 + next(self.luck) / 5)
