"""How large a formula is once written out, which its length as text does not tell."""

from collections.abc import Mapping

from bank.formulas.functions import core_calls
from bank.formulas.parser import parse_formula
from bank.formulas.tree import Call, Expr, Name, Number, Operation, walk

# What a numerical solver of the core costs, in plain operations.
_A_SOLVER, _AN_ENTRY = 100, 20


def written_size(expr: Expr, sizes: Mapping[str, int] | None = None) -> int:
    """Its terms with the formula behind each core call put in. `sizes` holds those of names."""
    if isinstance(expr, Number):
        return 1
    if isinstance(expr, Name):
        return (sizes or {}).get(expr.name, 1)
    operands = [written_size(operand, sizes) for operand in expr.operands]
    if isinstance(expr, Call) and (core := core_calls().get(expr.function)) and core.shown:
        names = (parameter.name for parameter in core.parameters)
        return written_size(parse_formula(core.shown), dict(zip(names, operands, strict=True)))
    return 1 + sum(operands)


def operations(expr: Expr) -> int:
    """Roughly what it costs to work out or print."""
    cost = written_size(expr)
    for node in walk(expr):
        if isinstance(node, Operation) and node.operator == "list":
            cost += _AN_ENTRY * len(node.operands)
        elif isinstance(node, Call) and (core := core_calls().get(node.function)):
            cost += 0 if core.shown else _A_SOLVER
    return cost
