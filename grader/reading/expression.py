"""Parse arithmetic and formulas as people type them, with products left unwritten.

The result is a tree of the formula language. Nothing that is typed is ever run as code.
"""

import math
from collections.abc import Callable, Mapping
from typing import Literal

from bank.errors import MechbankError
from bank.formulas.functions import BUILTINS
from bank.formulas.tree import Call, Expr, Name, Number, Operation, names_in
from bank.units.typed_text import rewritten
from grader.reading import words
from grader.reading.messages import UnreadableError
from grader.reading.tokens import END, Token, tokens_of

MOST_TOKENS = 150

# How far a stroke or a root reaches into an unwritten product: T/2A, 1/2 Gθ, √3a.
Reach = Literal["usual", "far", "near"]


def expression_readings(text: str, letters: Mapping[str, str], decimal: str) -> list[Expr]:
    """Every way to read tidied text. The first is how a textbook would read it."""
    tokens = tokens_of(text, letters, decimal)
    if len(tokens) > MOST_TOKENS:
        raise UnreadableError("too_deep")
    reaches: tuple[Reach, ...] = ("usual", "far", "near")
    readings = [_Parser(tokens, "usual").whole()]
    others = [(tokens, reach) for reach in reaches[1:]]
    others.append(([token._replace(values=token.values[::-1]) for token in tokens], "usual"))
    for rewrite in words.SECOND_READINGS:
        if (changed := rewritten(text, [rewrite])) != text:
            others.append((_tokens_or_none(changed, letters, decimal), "usual"))
    for other, reach in others:
        try:
            readings.append(_Parser(other, reach).whole())
        except MechbankError:
            continue
    return list(dict.fromkeys(readings))


def _tokens_or_none(text: str, letters: Mapping[str, str], decimal: str) -> list[Token]:
    try:
        return tokens_of(text, letters, decimal)
    except MechbankError:
        return []


def _times(left: Expr, right: Expr) -> Expr:
    return Operation("*", (left, right))


class _Parser:
    def __init__(self, tokens: list[Token], reach: Reach) -> None:
        self.tokens, self.reach = tokens, reach
        self.position = self.nesting = 0
        self.in_bars = False

    @property
    def next(self) -> Token:
        return self.tokens[self.position] if self.position < len(self.tokens) else END

    def take(self, *signs: str) -> str:
        token = self.next
        if token.kind != "sign" or token.text not in signs:
            return ""
        self.position += 1
        return token.text

    def unexpected(self) -> UnreadableError:
        if self.next is END:
            return UnreadableError("unfinished")
        return UnreadableError("unexpected", text=self.next.text)

    def nested(self, level: Callable[[], Expr]) -> Expr:
        self.nesting += 1
        if self.nesting > words.DEEPEST_NESTING:
            raise UnreadableError("too_deep")
        expr = level()
        self.nesting -= 1
        return expr

    def whole(self) -> Expr:
        expr = self.sum()
        if self.next is not END:
            raise self.unexpected()
        return expr

    def sum(self) -> Expr:
        expr = self.product()
        while sign := self.take("+", "-"):
            expr = Operation(sign, (expr, self.product()))
        return expr

    def product(self) -> Expr:
        expr = self.signed()
        while True:
            if self.take("/"):
                expr = Operation("/", (expr, self.divisor(expr)))
            elif self.take("*") or self.factor_follows():
                expr = _times(expr, self.signed())
            else:
                return expr

    def divisor(self, dividend: Expr) -> Expr:
        """T/2A divides by 2A, but in π/32 d^4 the fraction is a coefficient."""
        expr = self.signed()
        set_apart = self.next.spaced or self.next.text == "("
        coefficient = isinstance(expr, Number) and not names_in(dividend) and set_apart
        if self.reach == "far" or (self.reach == "usual" and not coefficient):
            while self.factor_follows():
                expr = _times(expr, self.power())
        return expr

    def factor_follows(self) -> bool:
        token = self.next
        if token.kind == "number":
            before = self.tokens[self.position - 1]
            if before.kind == "number" and token.spaced:
                raise UnreadableError("two_answers")
            if not token.spaced:  # a2 may be a², a_2 or 2a
                raise UnreadableError("missing_operator", text=token.text)
            return True
        opens = token.text == "(" or (token.text == "|" and not self.in_bars)
        return opens or token.kind in ("name", "function")

    def signed(self) -> Expr:
        if sign := self.take("-", "+"):
            operand = self.nested(self.signed)
            return Operation("neg", (operand,)) if sign == "-" else operand
        return self.power()

    def power(self) -> Expr:
        base = self.atom()
        if self.take("°"):
            base = _times(base, Number(math.pi / 180))
        return Operation("^", (base, self.nested(self.signed))) if self.take("^") else base

    def atom(self) -> Expr:
        if self.take("("):
            return self.bracketed(")")[0]
        if self.take("|"):
            return Call("abs", self.bracketed("|"))
        token = self.next
        if token.kind in ("sign", "end"):
            raise self.unexpected()
        self.position += 1
        if token.kind == "number":
            return Number(token.values[0])
        if token.kind == "name":
            return Name(token.text)
        return self.nested(lambda: self.call(token.text))

    def bracketed(self, closing: str, *, several: bool = False) -> tuple[Expr, ...]:
        outside, self.in_bars = self.in_bars, closing == "|"
        inner = [self.nested(self.sum)]
        while several and self.take(","):
            inner.append(self.nested(self.sum))
        if not self.take(closing):
            raise UnreadableError("open_bracket") if self.next is END else self.unexpected()
        self.in_bars = outside
        return tuple(inner)

    def call(self, function: str) -> Expr:
        if function == "frac":
            return Operation("/", (self.atom(), self.atom()))
        exponent = self.function_power() if self.take("^") else None
        if exponent == -1 and function in words.INVERSES:
            function, exponent = words.INVERSES[function], None
        arguments = self.bracketed(")", several=True) if self.take("(") else (self.bare(function),)
        if not BUILTINS[function].least <= len(arguments) <= BUILTINS[function].most:
            raise UnreadableError("arguments", text=function)
        call = Call(function, arguments)
        return call if exponent is None else Operation("^", (call, Number(exponent)))

    def function_power(self) -> float:
        """The 2 of sin^2 θ."""
        bracket = self.take("(")
        sign = -1 if self.take("-") else 1
        token = self.next
        if token.kind != "number":
            raise self.unexpected()
        self.position += 1
        if bracket and not self.take(")"):
            raise self.unexpected()
        return sign * token.values[0]

    def bare(self, function: str) -> Expr:
        """An argument with no brackets: sin 2θ takes the product, and √3a only the 3."""
        expr = self.power()
        if self.reach == "far" or (self.reach == "usual" and function not in words.ROOTS):
            while self.next.kind == "name":
                expr = _times(expr, self.power())
        return expr
