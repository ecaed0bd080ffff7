"""Write formulas and numbers as maths markup, for the steps of a solution."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from sigsheet.language import language, say
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import GREEK, inline, upright
from sigsheet.numbers.rounding import Exact, round_to_figures, round_to_place, to_decimal
from sigsheet.numbers.writing import SPACE
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import (
    Call,
    Converted,
    Name,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Sum,
)
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.system import UnitSystem
from sigsheet.units.unit import NO_UNIT, Unit

Filling = Callable[[Node], str | None]

_SYMBOL = re.compile(r"(Δ|[dD]elta_?(?=[^\W\d_])|d(?=[Tθ]))?(.+?)(?:_(.+)|([0-9]+))?")
_BARE = re.compile(r"\\q\{[0-9.,\u202f\u0332]+\}")


@lru_cache(maxsize=1024)
def symbol_of(name: str) -> str:
    """`rho_w` is ρ with an upright w below, `t1` is t₁, and `dT` is ΔT."""
    found = _SYMBOL.fullmatch(name)
    assert found
    change, base, below, number = found.groups()
    base = GREEK.get(base) or str(base)
    symbol = ("Δ" if change else "") + (base if len(base) == 1 else rf"\text{{{base}}}")
    return rf"{symbol}_{{\text{{{below or number}}}}}" if below or number else symbol


@dataclass(frozen=True, kw_only=True)
class StepWriter(QuantityWriter):
    """Writes quantities, and formulas over these givens in symbols or in numbers."""

    givens: Mapping[str, Given]
    units: UnitSystem

    @property
    def times(self) -> str:
        return f" {language(self.lang).times} "

    def step(self, key: str, maths: str = "", /, **values: object) -> Step:
        return Step(self.say(key, **values), maths)

    def say(self, key: str, /, **values: object) -> str:
        return say(self.lang, f"steps.{key}", **values)

    def symbol(self, name: str) -> str:
        return self.givens[name].symbol or symbol_of(name)

    def named(self, name: str) -> str:
        return inline(self.symbol(name))

    def measured(self, value: Fraction, place: int | None, unit: Unit = NO_UNIT) -> str:
        """Its own digits, or a guard digit and a mark where it has more."""
        if place is None:
            return self.exact_quantity(value, unit, 9)
        digits = round_to_place(value, place)
        number = self.number(digits) if digits == value else self.guarded(value, place)
        return self.with_unit(number, unit)

    def given(self, given: Given) -> str:
        """Write a given so that a student reads the very digits that the key counts."""
        if given.spelling:
            return given.spelling.replace(".", self.decimal_mark)
        if given.notation == "plain" and _hides_significant_zero(given):
            if given.place == 0 and self.decimal_mark == ".":
                return self.with_unit(self.number(given.digits, "plain") + ".", given.unit)
            return self.quantity(given.digits, given.unit, "scientific")
        is_whole = given.zeros and given.value.denominator == 1
        if given.notation == "scientific" and given.place is not None and given.uncertainty is None:
            return self.quantity(given.digits, given.unit, "scientific")
        if is_whole or (given.uncertainty_place is not None and given.place == 0):
            return self.quantity(round_to_place(given.value, 0), given.unit, "plain")
        if given.place is not None and given.notation != "auto":
            return self.quantity(given.digits, given.unit, given.notation)
        return self.measured(given.value, given.place, given.unit)

    def roughly(self, value: Exact, unit: Unit = NO_UNIT, figures: int = 3) -> str:
        """A working value, with no zeros that only pad it."""
        rounded = round_to_figures(value, figures) if value else to_decimal(value)
        if rounded != value and rounded.as_tuple().digits[-1] == 5:  # it would look like a tie
            rounded = round_to_figures(value, figures + 1)
        is_short = rounded == value or rounded.adjusted() >= figures - 1
        number = self.exact(rounded) if is_short else self.number(rounded)
        return self.with_unit(number, unit)

    def equals(self, value: Exact, unit: Unit = NO_UNIT, figures: int = 3) -> str:
        """The end of a line: `= 0.25 m` or `≈ 0.333 m`."""
        sign = "=" if to_decimal(value, figures) == value else "≈"
        return f" {sign} {upright(self.roughly(value, unit, figures))}"

    def in_symbols(self, tree: Node) -> str:
        return self.formula(tree, lambda n: self.symbol(n.name) if isinstance(n, Name) else None)

    def in_numbers(self, tree: Node) -> str:
        def fill(node: Node) -> str | None:
            return upright(self.given(self.givens[node.name])) if isinstance(node, Name) else None

        return self.formula(tree, fill)

    def formula(self, node: Node, fill: Filling) -> str:
        """`fill` gives the text that stands for a node, or None to have it written out."""
        if (filled := fill(node)) is not None:
            return filled
        match node:
            case Number(written=written):
                is_plain = node.is_exact or written.zeros
                write = self.exact if is_plain else self.number
                return upright(self.with_unit(write(written.value), node.unit))
            case Converted():
                return self.formula(node.argument, fill)
            case Sum():
                terms = [self.operand(term, fill, at > 0) for at, term in enumerate(node.items)]
                signs = ["", *(" + " if sign > 0 else " - " for sign in node.signs[1:])]
                return "".join(sign + term for sign, term in zip(signs, terms, strict=True))
            case Product():
                return self.product(node, fill)
            case Power():
                base = self.formula(node.base, fill)
                is_symbol = _is_leaf(node.base) and not base.startswith("\\q")
                base = base if is_symbol or _BARE.fullmatch(base) else f"({base})"
                return f"{base}^{{{self.formula(node.exponent, fill)}}}"
            case Call():
                return self.call(node, fill)
        return "π"

    def operand(self, node: Node, fill: Filling, follows_sign: bool) -> str:
        text = self.formula(node, fill)
        is_sum = isinstance(_unconverted(node), Sum) and fill(node) is None
        is_sum = is_sum and fill(_unconverted(node)) is None
        is_negative = follows_sign and text.startswith(("-", "\\q{−"))
        return f"({text})" if is_sum or is_negative else text

    def product(self, node: Product, fill: Filling) -> str:
        def side(sign: int) -> list[Node]:
            items = (item for item, own in zip(node.items, node.signs, strict=True) if own == sign)
            return sorted(items, key=lambda item: not _is_bare_factor(item))

        def joined(items: list[Node], alone: bool) -> str:
            items = [item for item in items if not _is_exact_one(item)] or items[:1]
            if len(items) == 1 and alone:
                return self.formula(items[0], fill)
            texts = [self.operand(item, fill, index > 0) for index, item in enumerate(items)]
            in_symbols = SPACE not in texts[0] and not any(
                text.startswith(("\\q", "\\text", "(\\q", "\\sqrt{\\q")) for text in texts[1:]
            )
            return ("\\," if in_symbols else self.times).join(texts)

        top, bottom = side(1), side(-1)
        if not bottom:
            return joined(top, alone=False)
        return rf"\frac{{{joined(top, alone=True)}}}{{{joined(bottom, alone=True)}}}"

    def call(self, node: Call, fill: Filling) -> str:
        if node.function == "-":
            return "-" + self.operand(node.argument, fill, follows_sign=True)
        argument = self.formula(node.argument, fill)
        if node.function in ("sqrt", "cbrt", "abs"):
            return rf"\{node.function}{{{argument}}}"
        name = language(self.lang).functions.get(node.function, node.function)
        return rf"\{name}({argument})"


def _hides_significant_zero(given: Given) -> bool:
    """Return whether plain digits, as in 500, would end in a zero that is meant to count."""
    if given.place is None or given.place < 0 or given.uncertainty is not None:
        return False
    return bool(given.value) and given.digits.as_tuple().digits[-1] == 0


def _unconverted(node: Node) -> Node:
    return _unconverted(node.argument) if isinstance(node, Converted) else node


def _is_leaf(node: Node) -> bool:
    return isinstance(_unconverted(node), Name | Pi)


def _is_exact_one(node: Node) -> bool:
    return isinstance(node, Number) and node.is_exact and node.written.value == 1


def _is_bare_factor(node: Node) -> bool:
    """It is written first, as in 2πr. A 100 % stays where the author put it."""
    return isinstance(node, Number) and node.is_exact and not node.unit
