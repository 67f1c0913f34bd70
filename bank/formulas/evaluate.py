"""Evaluate a formula for a whole batch of variants at once.

A row with no answer (a root of a negative number, input that the core refuses) becomes NaN.
"""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from bank.formulas.functions import BUILTINS, ROUND_OFF, core_calls
from bank.formulas.tree import COMPARISONS, PI, Call, Expr, Name, Number, Operation
from bank.mechanics.checks import ImpossibleInputError

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Values = Mapping[str, Any]  # SI floats, or arrays of them with one row a variant

# Values this close are equal, so that 60 mm / 3 mm >= 20 holds on every machine.
_SAME = 1e-9


def evaluate(expr: Expr, values: Values, refusals: list[str] | None = None) -> Array:
    """The formula's value in SI. The core's reasons for refusing rows go into `refusals`."""
    with np.errstate(all="ignore"):
        result = np.asarray(_Evaluator(values, refusals).value(expr), dtype=np.float64)
        return np.where(np.isfinite(result), result + 0.0, np.nan)


def holds(condition: Expr, values: Values) -> Mask:
    """Where a condition is true. A comparison with NaN is not."""
    with np.errstate(all="ignore"):
        return np.asarray(_Evaluator(values, None).truth(condition))


def _sum(left: Any, right: Any) -> Any:
    total = left + right
    return np.where(np.abs(total) < ROUND_OFF * np.abs(left), 0.0, total)


_ARITHMETIC: dict[str, Callable[..., Any]] = {
    "+": _sum,
    "-": lambda left, right: _sum(left, -right),
    "*": np.multiply,
    "/": np.divide,
    "^": np.power,
    "neg": np.negative,
}


def _compare(operator: str, left: Any, right: Any) -> Any:
    margin = _SAME * np.minimum(np.abs(left), np.abs(right))
    difference = left - right
    match operator:
        case "<":
            return difference < -margin
        case "<=":
            return difference <= margin
        case ">":
            return difference > margin
        case ">=":
            return difference >= -margin
        case "==":
            return np.abs(difference) <= margin
    return np.abs(difference) > margin


class _Evaluator:
    def __init__(self, values: Values, refusals: list[str] | None) -> None:
        self.values = values
        self.refusals = refusals

    def value(self, expr: Expr) -> Any:
        match expr:
            case Number(value, unit):
                return np.float64(value * unit.factor)
            case Name(name):
                return np.asarray(np.pi if expr == PI else self.values[name], dtype=np.float64)
            case Operation("list", operands):
                return [self.value(operand) for operand in operands]
            case Operation(operator, operands):
                return _ARITHMETIC[operator](*map(self.value, operands))
            case Call("if", (condition, then, otherwise)):
                return np.where(self.truth(condition), self.value(then), self.value(otherwise))
            case Call(function, operands) if function in BUILTINS:
                return BUILTINS[function].apply(*map(self.value, operands))
        return self.core(expr.function, [self.value(operand) for operand in expr.operands])

    def truth(self, expr: Expr) -> Any:
        match expr:
            case Operation("and", (left, right)):
                return self.truth(left) & self.truth(right)
            case Operation("or", (left, right)):
                return self.truth(left) | self.truth(right)
            case Operation("not", (operand,)):
                return ~self.truth(operand)
            case Operation(operator, (left, right)) if operator in COMPARISONS:
                return _compare(operator, self.value(left), self.value(right))
        raise TypeError(f"not a condition: {expr}")

    def core(self, name: str, arguments: list[Any]) -> Array:
        """Call the core on the rows that it accepts."""
        flat = [entry for a in arguments for entry in (a if isinstance(a, list) else [a])]
        shape = np.broadcast_shapes(*(np.shape(entry) for entry in flat))
        result = np.full(shape or (1,), np.nan)
        usable = np.ones(result.shape, dtype=bool)
        for entry in flat:
            usable &= np.isfinite(entry)

        def rows(argument: Any) -> Any:
            if isinstance(argument, list):
                return [rows(entry) for entry in argument]
            # A constant stays a plain number, as an index into a solver's results must.
            return argument[usable] if np.ndim(argument) else float(argument)

        while usable.any():
            try:
                result[usable] = core_calls()[name].function(*map(rows, arguments))
                break
            except ImpossibleInputError as error:
                if self.refusals is not None:
                    self.refusals.append(f"in {name}(), {error}")
                refused = np.broadcast_to(error.rows, (int(usable.sum()),))
                usable[usable.copy()] = ~refused if refused.any() else False
        return result.reshape(shape)
