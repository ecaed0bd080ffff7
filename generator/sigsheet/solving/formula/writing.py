"""Write formulas and numbers as maths markup, for the steps of a solution."""

import re
from collections.abc import Callable, Iterable, Mapping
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
    signed_items,
    without_conversions,
)
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.system import UnitSystem
from sigsheet.units.unit import NO_UNIT, Unit

# Gives the maths that stands for a node, or None to have the node written out.
Filling = Callable[[Node], str | None]

# The groups are a sign of change, the letter, a subscript after _, and a final number.
_SYMBOL = re.compile(r"(Δ|[dD]elta_?(?=[^\W\d_])|d(?=[Tθ]))?(.+?)(?:_(.+)|([0-9]+))?")
_BARE_NUMBER = re.compile(r"\\q\{[0-9.,\u202f\u0332]+\}")
# After the first factor, a number or a word would run into its neighbour with no times sign.
_STARTS_THAT_NEED_TIMES = ("\\q", "\\text", "(\\q", "\\sqrt{\\q")
_EXACT_VALUE_FIGURES = 9  # shown of an exact value that has more


@lru_cache(maxsize=1024)
def symbol_of(name: str) -> str:
    """Return a name as maths: `rho_w` is ρ with an upright w below, `t1` is t₁, and `dT` is ΔT."""
    match = _SYMBOL.fullmatch(name)
    assert match
    change, letters, word_below, number_below = match.groups()
    symbol = GREEK.get(letters) or str(letters)
    if len(symbol) > 1:
        symbol = rf"\text{{{symbol}}}"
    if change:
        symbol = "Δ" + symbol
    if subscript := word_below or number_below:
        symbol += rf"_{{\text{{{subscript}}}}}"
    return symbol


@dataclass(frozen=True, kw_only=True)
class StepWriter(QuantityWriter):
    """Writes quantities, and formulas over these givens in symbols or in numbers."""

    givens: Mapping[str, Given]
    units: UnitSystem

    @property
    def times(self) -> str:
        """Return the language's multiplication sign, with a space on each side."""
        return f" {language(self.lang).times} "

    def step(self, key: str, maths: str = "", /, **values: object) -> Step:
        """Return a step with this sentence of steps.yml above this maths."""
        return Step(self.say(key, **values), maths)

    def say(self, key: str, /, **values: object) -> str:
        """Return a sentence of steps.yml, with these values filled in."""
        return say(self.lang, f"steps.{key}", **values)

    def symbol(self, name: str) -> str:
        """Return the symbol of a given, as maths."""
        return self.givens[name].symbol or symbol_of(name)

    def named(self, name: str) -> str:
        """Return the symbol of a given, marked up to stand inside a sentence."""
        return inline(self.symbol(name))

    def measured(self, value: Fraction, place: int | None, unit: Unit = NO_UNIT) -> str:
        """Write a value to its last significant place, or an exact one (`place` None) in full.

        If it has further digits, the last significant one is underlined and the next is shown too.
        An exact value is cut short at nine figures.
        """
        if place is None:
            return self.exact_quantity(value, unit, _EXACT_VALUE_FIGURES)
        digits = round_to_place(value, place)
        number = self.number(digits) if digits == value else self.guarded(value, place)
        return self.with_unit(number, unit)

    def given(self, given: Given) -> str:
        """Write a given with its unit, in a notation that shows which digits are significant.

        So a 500 whose zeros count is written as 500. or as 5.00 × 10². No uncertainty is written.
        """
        if given.spelling:
            return given.spelling.replace(".", self.decimal_mark)
        if given.notation == "plain" and _hides_significant_zero(given):
            if given.place == 0 and self.decimal_mark == ".":
                return self.with_unit(self.number(given.digits, "plain") + ".", given.unit)
            return self.quantity(given.digits, given.unit, "scientific")
        if given.notation == "scientific" and given.place is not None and given.uncertainty is None:
            return self.quantity(given.digits, given.unit, "scientific")
        has_placeholder_zeros = given.zeros > 0 and given.value.denominator == 1
        is_whole_with_uncertainty = given.uncertainty_place is not None and given.place == 0
        if has_placeholder_zeros or is_whole_with_uncertainty:
            return self.quantity(round_to_place(given.value, 0), given.unit, "plain")
        if given.place is not None and given.notation != "auto":
            return self.quantity(given.digits, given.unit, given.notation)
        return self.measured(given.value, given.place, given.unit)

    def roughly(self, value: Exact, unit: Unit = NO_UNIT, figures: int = 3) -> str:
        """Write a working value to about so many figures, with no zeros that only pad it."""
        rounded = round_to_figures(value, figures) if value else to_decimal(value)
        if rounded != value and rounded.as_tuple().digits[-1] == 5:  # it would look like a tie
            rounded = round_to_figures(value, figures + 1)
        is_short = rounded == value or rounded.adjusted() >= figures - 1
        number = self.exact(rounded) if is_short else self.number(rounded)
        return self.with_unit(number, unit)

    def equals(self, value: Exact, unit: Unit = NO_UNIT, figures: int = 3) -> str:
        """Write the end of a line: `= 0.25 m` or `≈ 0.333 m`."""
        sign = "=" if to_decimal(value, figures) == value else "≈"
        return f" {sign} {upright(self.roughly(value, unit, figures))}"

    def in_symbols(self, tree: Node) -> str:
        """Write the formula with each given's symbol."""

        def fill(node: Node) -> str | None:
            return self.symbol(node.name) if isinstance(node, Name) else None

        return self.formula(tree, fill)

    def in_numbers(self, tree: Node) -> str:
        """Write the formula with each given's value and unit."""

        def fill(node: Node) -> str | None:
            return upright(self.given(self.givens[node.name])) if isinstance(node, Name) else None

        return self.formula(tree, fill)

    def formula(self, node: Node, fill: Filling) -> str:
        """Write a formula as maths, with whatever `fill` puts in place of some of its nodes."""
        filled = fill(node)
        if filled is not None:
            return filled
        match node:
            case Number():
                return self._written_number(node)
            case Converted():
                return self.formula(node.argument, fill)
            case Sum():
                return self._sum(node, fill)
            case Product():
                return self._product(node, fill)
            case Power():
                return self._power(node, fill)
            case Call():
                return self._call(node, fill)
        return "π"

    def _written_number(self, node: Number) -> str:
        written = node.written
        is_plain = node.is_exact or written.zeros > 0
        digits = self.exact(written.value) if is_plain else self.number(written.value)
        return upright(self.with_unit(digits, node.unit))

    def _sum(self, node: Sum, fill: Filling) -> str:
        text = self._operand(node.items[0], fill, follows_sign=False)
        for term, sign in signed_items(node)[1:]:
            text += " + " if sign > 0 else " - "
            text += self._operand(term, fill, follows_sign=True)
        return text

    def _power(self, node: Power, fill: Filling) -> str:
        """Write a power, with its base in brackets unless that is a symbol or a bare number."""
        base = self.formula(node.base, fill)
        is_symbol = _is_name_or_pi(node.base) and not base.startswith("\\q")
        if not is_symbol and not _BARE_NUMBER.fullmatch(base):
            base = f"({base})"
        exponent = self.formula(node.exponent, fill)
        return f"{base}^{{{exponent}}}"

    def _operand(self, node: Node, fill: Filling, follows_sign: bool) -> str:
        """Write a term or a factor, in brackets if it is a sum or if two signs would meet."""
        text = self.formula(node, fill)
        inner = without_conversions(node)
        is_written_as_sum = isinstance(inner, Sum) and fill(node) is None and fill(inner) is None
        has_two_signs = follows_sign and text.startswith(("-", "\\q{−"))
        return f"({text})" if is_written_as_sum or has_two_signs else text

    def _product(self, node: Product, fill: Filling) -> str:
        """Write a product, as a fraction if anything divides."""
        above = _in_written_order(item for item, sign in signed_items(node) if sign > 0)
        below = _in_written_order(item for item, sign in signed_items(node) if sign < 0)
        if not below:
            return self._factors(above, fill)
        numerator = self._side_of_fraction(above, fill)
        denominator = self._side_of_fraction(below, fill)
        return rf"\frac{{{numerator}}}{{{denominator}}}"

    def _side_of_fraction(self, factors: list[Node], fill: Filling) -> str:
        """Write a numerator or a denominator, where a lone sum needs no brackets."""
        if len(factors) == 1:
            return self.formula(factors[0], fill)
        return self._factors(factors, fill)

    def _factors(self, factors: list[Node], fill: Filling) -> str:
        """Write symbols side by side, and numbers or words with times signs between them."""
        first = self._operand(factors[0], fill, follows_sign=False)
        rest = [self._operand(factor, fill, follows_sign=True) for factor in factors[1:]]
        needs_times = SPACE in first or any(
            text.startswith(_STARTS_THAT_NEED_TIMES) for text in rest
        )
        separator = self.times if needs_times else "\\,"
        return separator.join([first, *rest])

    def _call(self, node: Call, fill: Filling) -> str:
        """Write a minus sign, a root, an absolute value or a function by its local name."""
        if node.function == "-":
            return "-" + self._operand(node.argument, fill, follows_sign=True)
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


def _in_written_order(factors: Iterable[Node]) -> list[Node]:
    """Return the factors with bare numbers first, and with no 1 unless nothing else is there."""
    ordered = sorted(factors, key=_is_bare_factor, reverse=True)
    without_ones = [factor for factor in ordered if not _is_exact_one(factor)]
    return without_ones or ordered[:1]


def _is_name_or_pi(node: Node) -> bool:
    return isinstance(without_conversions(node), Name | Pi)


def _is_exact_one(node: Node) -> bool:
    return isinstance(node, Number) and node.is_exact and node.written.value == 1


def _is_bare_factor(node: Node) -> bool:
    """Return whether it is an exact number with no unit, as the 2 of 2πr is and 100 % is not."""
    return isinstance(node, Number) and node.is_exact and not node.unit
