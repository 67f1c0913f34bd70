"""A parsed formula. It keeps the author's order of terms."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace

from bank.units import NO_UNIT, Unit


@dataclass(frozen=True)
class Number:
    value: float
    unit: Unit = NO_UNIT


@dataclass(frozen=True)
class Name:
    name: str


@dataclass(frozen=True)
class Operation:
    """An operator with its operands: + - * / ^, neg, a comparison, and, or, not, or a list."""

    operator: str
    operands: "tuple[Expr, ...]"


@dataclass(frozen=True)
class Call:
    function: str
    operands: "tuple[Expr, ...]"


Expr = Number | Name | Operation | Call

PI = Name("pi")
COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


def walk(expr: Expr) -> Iterator[Expr]:
    yield expr
    if isinstance(expr, Operation | Call):
        for operand in expr.operands:
            yield from walk(operand)


def names_in(expr: Expr) -> tuple[str, ...]:
    """The author's names in a formula, in order of first use."""
    found = (node.name for node in walk(expr) if isinstance(node, Name) and node != PI)
    return tuple(dict.fromkeys(found))


def map_operands(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    if isinstance(expr, Operation | Call):
        return replace(expr, operands=tuple(change(operand) for operand in expr.operands))
    return expr


def substitute(expr: Expr, replacements: Mapping[str, Expr]) -> Expr:
    if isinstance(expr, Name):
        return replacements.get(expr.name, expr)
    return map_operands(expr, lambda operand: substitute(operand, replacements))
