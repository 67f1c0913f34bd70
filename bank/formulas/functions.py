"""The functions that a formula may call: the usual ones, and those of the mechanics core."""

from collections.abc import Callable
from enum import Enum, auto
from functools import cache, reduce
from typing import Any, NamedTuple

import numpy as np

from bank.formulas.calls import CoreCall
from bank.units import round_to_figures

# Below this share of its terms, a result is round-off. A true zero must come out as zero,
# or a student who answers 0 would be marked against 1e-17.
ROUND_OFF = 1e-12


class Rule(Enum):
    """What a function does to dimensions."""

    PURE = auto()  # takes and gives pure numbers
    KEEPS = auto()  # takes like quantities and gives one of the same kind
    DROPS = auto()  # takes like quantities and gives a pure number
    SQUARE_ROOT = auto()
    CUBE_ROOT = auto()
    ROUNDS = auto()  # takes a quantity and a pure number, and keeps the quantity's kind


class Builtin(NamedTuple):
    apply: Callable[..., Any]
    rule: Rule
    least: int = 1
    most: int = 1


def _without_round_off(function: Callable[[Any], Any]) -> Callable[[Any], Any]:
    def apply(angle: Any) -> Any:
        value = function(angle)
        return np.where(np.abs(value) < ROUND_OFF * np.abs(angle), 0.0, value)

    return apply


def _stepped(function: Callable[[Any], Any], nudge: float) -> Callable[..., Any]:
    """Round to a multiple of a step. The nudge keeps 3.0000000001 steps from becoming 4."""
    return lambda value, step=1.0: function(value / step + nudge) * step


BUILTINS: dict[str, Builtin] = {
    "sqrt": Builtin(np.sqrt, Rule.SQUARE_ROOT),
    "cbrt": Builtin(np.cbrt, Rule.CUBE_ROOT),
    "abs": Builtin(np.abs, Rule.KEEPS),
    "min": Builtin(lambda *values: reduce(np.minimum, values), Rule.KEEPS, 2, 20),
    "max": Builtin(lambda *values: reduce(np.maximum, values), Rule.KEEPS, 2, 20),
    "hypot": Builtin(lambda *values: reduce(np.hypot, values), Rule.KEEPS, 2, 20),
    "sign": Builtin(np.sign, Rule.DROPS),
    "sin": Builtin(_without_round_off(np.sin), Rule.PURE),
    "cos": Builtin(_without_round_off(np.cos), Rule.PURE),
    "tan": Builtin(_without_round_off(np.tan), Rule.PURE),
    "asin": Builtin(np.arcsin, Rule.PURE),
    "acos": Builtin(np.arccos, Rule.PURE),
    "atan": Builtin(np.arctan, Rule.PURE),
    "atan2": Builtin(np.arctan2, Rule.DROPS, 2, 2),
    "sinh": Builtin(np.sinh, Rule.PURE),
    "cosh": Builtin(np.cosh, Rule.PURE),
    "tanh": Builtin(np.tanh, Rule.PURE),
    "exp": Builtin(np.exp, Rule.PURE),
    "ln": Builtin(np.log, Rule.PURE),
    "log": Builtin(np.log, Rule.PURE),
    "log10": Builtin(np.log10, Rule.PURE),
    "ceil": Builtin(_stepped(np.ceil, -1e-9), Rule.KEEPS, 1, 2),
    "floor": Builtin(_stepped(np.floor, 1e-9), Rule.KEEPS, 1, 2),
    "round": Builtin(_stepped(np.floor, 0.5 + 1e-9), Rule.KEEPS, 1, 2),
    "figures": Builtin(round_to_figures, Rule.ROUNDS, 2, 2),
}
STEPPED = ("ceil", "floor", "round")


@cache
def core_calls() -> dict[str, CoreCall]:
    from bank.formulas.core_calls import CORE_CALLS

    return {call.name: call for call in CORE_CALLS}
