"""Random numbers as a hash of seed, name and counter.

No stream is involved, so a draw is the same on every platform and numpy version, and adding a
given to a template leaves the others' draws alone. Changing anything here changes every exam.
"""

import hashlib
import itertools
import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import Any, TypeVar

import numpy as np
from numpy.typing import NDArray

Seed = int | str
Words = NDArray[np.uint64]
T = TypeVar("T")

DEFAULT_SEED = 0
VARIANT_SEEDS = 10**9  # short enough to type, and exact in any JSON reader


def normal_seed(seed: Seed) -> Seed:
    """`7` and `"7"` are one seed."""
    text = str(seed).strip()
    return int(text) if re.fullmatch("[0-9]{1,15}", text) else text


@lru_cache(maxsize=4096)
def text_key(*words: Seed) -> int:
    data = "\0".join(map(str, words)).encode("utf-8", "surrogatepass")
    return int.from_bytes(hashlib.blake2b(data, digest_size=8).digest(), "big")


def seed_key(seed: Seed) -> int:
    seed = normal_seed(seed)
    return seed if isinstance(seed, int) else text_key(seed)


def hashed(keys: Any, name: str, counters: Any) -> Words:
    """64 random bits for each pair of seed key and counter, which broadcast as arrays."""
    keys, counters = (np.atleast_1d(np.asarray(x, dtype=np.uint64)) for x in (keys, counters))
    stream = _mix(keys ^ np.uint64(text_key(name)))
    return _mix(stream + (counters + np.uint64(1)) * np.uint64(0x9E3779B97F4A7C15))


def _mix(words: Words) -> Words:
    """The finaliser of SplitMix64."""
    words = (words ^ (words >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    words = (words ^ (words >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return words ^ (words >> np.uint64(31))


def below(words: Words, size: int) -> NDArray[np.int64]:
    return (words % np.uint64(size)).astype(np.int64)


def fractions(words: Words) -> NDArray[np.float64]:
    """Numbers spread evenly from 0 to 1."""
    return (words >> np.uint64(11)).astype(np.float64) / 2.0**53


def shuffled(items: Sequence[T], seed: Seed, name: str) -> list[T]:
    words = hashed(seed_key(seed), name, np.arange(len(items)))
    return [items[index] for index in np.argsort(words, kind="stable")]


def chances(seed: Seed, name: str) -> Iterator[float]:
    """An endless run of numbers from 0 to 1, for work that is not done in arrays."""
    for start in itertools.count(0, 64):
        yield from fractions(hashed(seed_key(seed), name, np.arange(start, start + 64))).tolist()


def one_of(items: Sequence[T], chance: float) -> T:
    return items[int(chance * len(items))]
