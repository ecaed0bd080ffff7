"""Parse a formula. It is never evaluated as Python."""

import re
from functools import lru_cache

from sigsheet import limits
from sigsheet.errors import SigsheetError, nearest
from sigsheet.numbers.reading import DIGITS, WHOLE_POWER, Comma, read_number, tidy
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
from sigsheet.units.reading import read_unit
from sigsheet.units.unit import PER_CENT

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
    return _Parser(text, comma).whole()


class _Parser:
    def __init__(self, text: str, comma: Comma) -> None:
        self.text, self.comma = text, comma
        tokens = [found[0] for found in _TOKEN.finditer(tidy(text))]
        self.tokens = tokens[::-1]
        self.exact = any(
            re.fullmatch(NAME, token) and token not in RESERVED and following != "("
            for token, following in zip(tokens, [*tokens[1:], ""], strict=False)
        )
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
        while True:
            factor = self.signed()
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
            return Number(read_number(number, self.comma), self.exact)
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
            outside, self.exact = self.exact, True
            node = self.bracket()
            self.exact = outside
            return node
        if token in RESERVED or (token in _SPELLINGS and self.peek() == "("):
            return Call(self.bracket(), _SPELLINGS[token])
        if self.peek() == "(":
            known, hint = ", ".join(FUNCTIONS), nearest(token, FUNCTIONS)
            raise SigsheetError("formula.unknown-function", name=token, known=known, hint=hint)
        return Name(token)

    def bracket(self) -> Node:
        self.expect("(")
        node = self.sum()
        self.expect(")")
        return node

    def expect(self, token: str) -> None:
        if self.peek() != token:
            raise self.unexpected()
        self.tokens.pop()
