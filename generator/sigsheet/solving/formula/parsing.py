"""Parse a formula. It is never evaluated as Python."""

import re
from dataclasses import replace
from functools import lru_cache

from sigsheet import limits
from sigsheet.errors import SigsheetError, nearest
from sigsheet.numbers.typed_numbers import DIGITS, WHOLE_POWER, Comma, read_number, tidy
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.tree import (
    FUNCTIONS,
    Call,
    Name,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Sum,
)
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import DEGREE, PER_CENT

NAME = r"[^\W\d_]\w*"
# Any other function's name may also name a given, and is a function only before a bracket.
RESERVED = ("sqrt", "cbrt", "log", "ln", "exp", "sin", "cos", "tan", "abs", "pi", "π", "exact")

_SPELLINGS = {function: function for function in FUNCTIONS} | {
    "tg": "tan", "ctg": "cot", "lg": "log", "log10": "log",
    "asin": "arcsin", "acos": "arccos", "atan": "arctan", "arctg": "arctan",
}  # fmt: skip
_ROOT_SIGNS = {"√": "sqrt", "∛": "cbrt"}

# `2.0 × 10^3` is one number, as on paper; `2.0 * 10^3` is a product, as on a calculator.
_POWER_OF_TEN = rf"[eE][+-]?[0-9]+| ?× ?10 ?\^ ?{WHOLE_POWER}(?![0-9.,^])"
_NUMBER = rf"{DIGITS}(?:{_POWER_OF_TEN})?"
_EXACT_QUANTITY = re.compile(rf"exact ?\( ?({_NUMBER}) ((?:[^\W\d]|[°%])(?:[^()]|\([^()]*\))*)\)")
_TOKEN = re.compile(rf"(?:{_EXACT_QUANTITY.pattern})|{_NUMBER}|{NAME}|\S")
_SIGNS = {"+": 1, "-": -1}
_FACTORS = {"*": 1, "×": 1, "/": -1, "÷": -1, ":": -1}


@lru_cache(maxsize=1024)
def parse_formula(text: str, comma: Comma = "decimal") -> Node:
    """Bare numbers are exact if the formula has names, and measured in plain arithmetic."""
    return _FormulaParser(text, comma).whole()


def _may_belong_below(factor: Node, earlier: list[tuple[Node, int]]) -> bool:
    """Return whether the end of `a / 2.0 * 10^2` or `w / 2 * pi` may be meant as the divisor's."""
    divisor = earlier[-1][0]
    if isinstance(factor, Pi):
        return isinstance(divisor, Number) and divisor.written.value in (2, 4)
    has_another_power = any(_is_power_of_ten(item) for item, _ in earlier)
    return _is_power_of_ten(factor) and (isinstance(divisor, Number) or has_another_power)


def _is_power_of_ten(node: Node) -> bool:
    if not isinstance(node, Power) or not isinstance(node.base, Number):
        return False
    return node.base.written.value == 10


class _FormulaParser:
    def __init__(self, text: str, comma: Comma) -> None:
        self.text, self.comma = text, comma
        tokens = [found[0] for found in _TOKEN.finditer(tidy(text))]
        self.tokens = tokens[::-1]
        self.exact = any(
            re.fullmatch(NAME, token) and token not in RESERVED and following != "("
            for token, following in zip(tokens, [*tokens[1:], ""], strict=False)
        )
        self.is_inside_exact = False
        self.depth = 0

    def peek(self) -> str:
        return self.tokens[-1] if self.tokens else ""

    def unexpected(self) -> SigsheetError:
        if not self.text.strip():
            return SigsheetError("formula.empty")
        if not self.tokens:
            return SigsheetError("formula.unfinished", formula=self.text)
        if "=" in self.text:
            return SigsheetError("formula.has-equals", formula=self.text)
        return SigsheetError("formula.unexpected", formula=self.text, token=self.peek())

    def whole(self) -> Node:
        node = self.sum()
        if self.tokens:
            raise self.unexpected()
        return node

    def sum(self) -> Node:
        terms, signs = [self.product()], [1]
        while self.peek() in _SIGNS:
            signs.append(_SIGNS[self.tokens.pop()])
            terms.append(self.product())
        return Sum(tuple(terms), tuple(signs)) if len(terms) > 1 else terms[0]

    def product(self) -> Node:
        factors: list[tuple[Node, int]] = []
        sign = 1
        last_was_divisor = False
        while True:
            is_bracketed = self.peek() == "("
            factor = self.signed()
            follows_divisor = sign > 0 and last_was_divisor and not is_bracketed
            if follows_divisor and _may_belong_below(factor, factors):
                factor = replace(factor, assumed=Assumption("left-to-right", "doubt"))
            last_was_divisor = sign < 0 and not is_bracketed
            if isinstance(factor, Product):  # one step in a solution: a/(b*c) is a/b/c
                factors += zip(factor.items, (sign * inner for inner in factor.signs), strict=True)
            else:
                factors.append((factor, sign))
            if self.peek() not in _FACTORS:
                break
            sign = _FACTORS[self.tokens.pop()]
        return Product(*zip(*factors, strict=True)) if len(factors) > 1 else factor

    def signed(self) -> Node:
        """A factor, with any sign before it and any power after it."""
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise SigsheetError("formula.too-deep", limit=limits.FORMULA_DEPTH)
        if self.peek() in _SIGNS:
            is_negative = self.tokens.pop() == "-"
            node = Call(self.signed(), "-") if is_negative else self.signed()
        else:
            node = self.atom()
            if self.peek() == "^":
                self.tokens.pop()
                node = Power(node, self.signed())
        self.depth -= 1
        return node

    def atom(self) -> Node:
        """A number, a name, a call or a bracket."""
        token = self.peek()
        if token == "(":
            return self.bracket()
        if re.match(DIGITS, token):
            number = self.tokens.pop()
            if number == "100" and self.peek() == "%":  # as textbooks write it
                self.tokens.pop()
                return Number(read_number(number), True, unit=PER_CENT)
            return self.number(number)
        if token in _ROOT_SIGNS:
            self.tokens.pop()
            return Call(self.bracket() if self.peek() == "(" else self.signed(), _ROOT_SIGNS[token])
        if quantity := _EXACT_QUANTITY.fullmatch(token):
            self.tokens.pop()
            return Number(read_number(quantity[1], self.comma), True, unit=read_unit(quantity[2]))
        if not re.fullmatch(NAME, token):
            raise self.unexpected()
        self.tokens.pop()
        if token in ("pi", "π"):
            return Pi()
        if token == "exact":
            was_inside = self.is_inside_exact
            self.is_inside_exact = True
            node = self.bracket()
            self.is_inside_exact = was_inside
            return node
        if token in RESERVED or (token in _SPELLINGS and self.peek() == "("):
            return Call(self.bracket(), _SPELLINGS[token])
        if self.peek() == "(":
            known, hint = ", ".join(FUNCTIONS), nearest(token, FUNCTIONS)
            raise SigsheetError("formula.unknown-function", name=token, known=known, hint=hint)
        return Name(token)

    def number(self, text: str) -> Number:
        """Read a number, with the degree sign that may follow it."""
        is_exact = self.exact or self.is_inside_exact
        number = Number(read_number(text, self.comma), is_exact, self.is_inside_exact)
        if self.peek() != "°":
            return number
        self.tokens.pop()
        return replace(number, unit=DEGREE)

    def bracket(self) -> Node:
        self.expect("(")
        node = self.sum()
        self.expect(")")
        return node

    def expect(self, token: str) -> None:
        if self.peek() != token:
            raise self.unexpected()
        self.tokens.pop()
