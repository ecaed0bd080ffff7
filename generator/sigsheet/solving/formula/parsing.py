"""Parse a formula. It is never evaluated as Python."""

import re
from dataclasses import replace
from functools import lru_cache
from itertools import zip_longest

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
    is_number,
    signed_items,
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
_SUM_SIGNS = {"+": 1, "-": -1}
_PRODUCT_SIGNS = {"*": 1, "×": 1, "/": -1, "÷": -1, ":": -1}
_USUAL_MULTIPLES_OF_PI = (2, 4)  # 2π and 4π are often typed as divisors with no brackets


@lru_cache(maxsize=1024)
def parse_formula(text: str, comma: Comma = "decimal") -> Node:
    """Return the tree of a formula, or raise SigsheetError.

    Bare numbers are exact if the formula has names, and measured in plain arithmetic.
    """
    return _FormulaParser(text, comma).read_formula()


def _names_a_quantity(tokens: list[str]) -> bool:
    """Return whether any token is a name that is not a function's or π."""
    for token, following in zip_longest(tokens, tokens[1:]):
        if re.fullmatch(NAME, token) and token not in RESERVED and following != "(":
            return True
    return False


def _may_belong_below(factor: Node, earlier_factors: list[Node]) -> bool:
    """Return whether the end of `a / 2.0 * 10^2` or `w / 2 * pi` may be meant as the divisor's."""
    divisor = earlier_factors[-1]
    if isinstance(factor, Pi):
        return isinstance(divisor, Number) and divisor.written.value in _USUAL_MULTIPLES_OF_PI
    has_another_power = any(map(_is_power_of_ten, earlier_factors))
    return _is_power_of_ten(factor) and (isinstance(divisor, Number) or has_another_power)


def _is_power_of_ten(node: Node) -> bool:
    return isinstance(node, Power) and is_number(node.base, 10)


class _FormulaParser:
    """A recursive-descent parser. Each `read_` method takes its tokens and returns their node."""

    def __init__(self, text: str, comma: Comma) -> None:
        self.text = text
        self.comma = comma
        tokens = [match[0] for match in _TOKEN.finditer(tidy(text))]
        self.unread = tokens[::-1]  # the next token is the last
        self.numbers_are_exact = _names_a_quantity(tokens)
        self.is_inside_exact = False
        self.depth = 0

    def peek(self) -> str:
        """Return the next token without taking it, or "" at the end."""
        return self.unread[-1] if self.unread else ""

    def take(self) -> str:
        """Return the next token, and move past it."""
        return self.unread.pop()

    def expect(self, token: str) -> None:
        """Take this token, and refuse any other."""
        if self.peek() != token:
            raise self.syntax_error()
        self.take()

    def syntax_error(self) -> SigsheetError:
        """Return the error that best explains why reading cannot go on from here."""
        if not self.text.strip():
            return SigsheetError("formula.empty")
        if not self.unread:
            return SigsheetError("formula.unfinished", formula=self.text)
        if "=" in self.text:
            return SigsheetError("formula.has-equals", formula=self.text)
        return SigsheetError("formula.unexpected", formula=self.text, token=self.peek())

    def read_formula(self) -> Node:
        """Read the whole text, and refuse anything that is left over."""
        node = self.read_sum()
        if self.unread:
            raise self.syntax_error()
        return node

    def read_sum(self) -> Node:
        """Read terms joined by plus and minus. A lone term is returned as it is."""
        terms = [self.read_product()]
        signs = [1]
        while self.peek() in _SUM_SIGNS:
            signs.append(_SUM_SIGNS[self.take()])
            terms.append(self.read_product())
        return Sum(tuple(terms), tuple(signs)) if len(terms) > 1 else terms[0]

    def read_product(self) -> Node:
        """Read factors that multiply and divide. A lone factor is returned as it is."""
        factors: list[Node] = []
        signs: list[int] = []
        sign = 1
        last_was_divisor = False
        while True:
            is_bracketed = self.peek() == "("
            factor = self.read_factor()
            follows_divisor = sign > 0 and last_was_divisor and not is_bracketed
            if follows_divisor and _may_belong_below(factor, factors):
                factor = replace(factor, assumed=Assumption("left-to-right", "doubt"))
            last_was_divisor = sign < 0 and not is_bracketed
            if isinstance(factor, Product):
                # a/(b*c) becomes a/b/c, so that it is one step in a solution.
                for inner_factor, inner_sign in signed_items(factor):
                    factors.append(inner_factor)
                    signs.append(sign * inner_sign)
            else:
                factors.append(factor)
                signs.append(sign)
            if self.peek() not in _PRODUCT_SIGNS:
                break
            sign = _PRODUCT_SIGNS[self.take()]
        return Product(tuple(factors), tuple(signs)) if len(factors) > 1 else factor

    def read_factor(self) -> Node:
        """Read a factor, with any sign before it and any power after it."""
        self.depth += 1
        if self.depth > limits.FORMULA_DEPTH:
            raise SigsheetError("formula.too-deep", limit=limits.FORMULA_DEPTH)
        if self.peek() in _SUM_SIGNS:
            is_negative = self.take() == "-"
            node = self.read_factor()
            if is_negative:
                node = Call(node, "-")
        else:
            node = self.read_atom()
            if self.peek() == "^":
                self.take()
                node = Power(node, self.read_factor())
        self.depth -= 1
        return node

    def read_atom(self) -> Node:
        """Read a bracket, a number, a root, an exact quantity or a word."""
        token = self.peek()
        if token == "(":
            return self.read_bracket()
        if re.match(DIGITS, token):
            return self.read_bare_number()
        if token in _ROOT_SIGNS:
            self.take()
            argument = self.read_bracket() if self.peek() == "(" else self.read_factor()
            return Call(argument, _ROOT_SIGNS[token])
        if quantity := _EXACT_QUANTITY.fullmatch(token):
            self.take()
            written = read_number(quantity[1], self.comma)
            return Number(written, is_exact=True, unit=read_unit(quantity[2]))
        if re.fullmatch(NAME, token):
            return self.read_word()
        raise self.syntax_error()

    def read_word(self) -> Node:
        """Read π, `exact(…)`, a function with its argument, or the name of a given."""
        word = self.take()
        if word in ("pi", "π"):
            return Pi()
        if word == "exact":
            was_inside = self.is_inside_exact
            self.is_inside_exact = True
            node = self.read_bracket()
            self.is_inside_exact = was_inside
            return node
        if word in RESERVED or (word in _SPELLINGS and self.peek() == "("):
            return Call(self.read_bracket(), _SPELLINGS[word])
        if self.peek() == "(":
            known = ", ".join(FUNCTIONS)
            hint = nearest(word, FUNCTIONS)
            raise SigsheetError("formula.unknown-function", name=word, known=known, hint=hint)
        return Name(word)

    def read_bare_number(self) -> Number:
        """Read a number, with the degree sign that may follow it, or the 100 % of textbooks."""
        text = self.take()
        if text == "100" and self.peek() == "%":
            self.take()
            return Number(read_number(text), is_exact=True, unit=PER_CENT)
        number = Number(
            read_number(text, self.comma),
            is_exact=self.numbers_are_exact or self.is_inside_exact,
            says_exact=self.is_inside_exact,
        )
        if self.peek() != "°":
            return number
        self.take()
        return replace(number, unit=DEGREE)

    def read_bracket(self) -> Node:
        self.expect("(")
        node = self.read_sum()
        self.expect(")")
        return node
