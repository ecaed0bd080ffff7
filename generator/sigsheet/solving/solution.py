"""The public `sigsheet.solve` and `sigsheet.count_figures`, from typed text to a result."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from sigsheet import limits
from sigsheet.errors import SigsheetError, speaking
from sigsheet.notation.blocks import step_as_text
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import figures_of, to_decimal
from sigsheet.numbers.typed_numbers import Comma, comma_in, tidy
from sigsheet.rules.loading import Rules, load_rules
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.formula.givens import Given, read_given
from sigsheet.solving.formula.inline import with_quantities_named
from sigsheet.solving.formula.parsing import NAME, RESERVED, parse_formula
from sigsheet.solving.formula.temperature_names import names_a_difference
from sigsheet.solving.formula.tree import Name, Node
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.methods.choosing import calculate
from sigsheet.units.quantities import QuantityWriter, read_known_quantity
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import PER_CENT

_TYPED_PLUS_MINUS = re.compile(r"±|\+ ?/? ?-")
_LIKE_ONE_QUANTITY = re.compile(r"\S+ [^\W\d]\S*")  # something, a space and a word
_UNROUNDED_FIGURES = 30  # of `Solution.unrounded`, at the least
_UNROUNDED_EXTRA = 5  # figures that it has beyond a rounded value that is itself so long


@dataclass(frozen=True)
class FigureCount:
    """The fewest and the most significant figures that a written number can have."""

    least: int
    most: int


@dataclass(frozen=True)
class Solution:
    """The result of `solve`, as numbers and as plain text."""

    value: Decimal
    uncertainty: Decimal | None
    unrounded: Decimal
    unrounded_uncertainty: Decimal | None
    unit: str
    text: str
    steps: tuple[str, ...]
    assumptions: tuple[str, ...] = ()  # each choice of meaning, with the way to say otherwise


def count_figures(text: str, *, lang: str = "en") -> FigureCount:
    """Count the significant figures of a written number: 13700 has from 3 to 5."""
    with speaking(lang):
        typed, _ = read_known_quantity(text, comma_in(lang))
        number = typed.value
        if not number.figures:
            raise SigsheetError("input.zero-has-no-figures")
        if typed.uncertainty is not None:
            shown = figures_of(read_given(text, comma_in(lang)).digits)
            return FigureCount(shown, shown)
        return FigureCount(number.figures - number.zeros, number.figures)


def solve(
    formula: str,
    given: Mapping[str, str | int | Decimal] | None = None,
    *,
    unit: str | None = None,
    figures: int | None = None,
    places: int | None = None,
    rules: Rules = "textbook",
    lang: str = "en",
) -> Solution:
    """Solve a formula by the rules of significant figures, or propagate its uncertainty.

    `given` maps names to written quantities. `figures` or `places` overrides the rounding.
    """
    with speaking(lang):
        calculation, request = worked_out(formula, given, unit, figures, places, rules, lang)
        return _solution(calculation, request)


def worked_out(
    formula: str,
    given: Mapping[str, str | int | Decimal] | None,
    unit: str | None,
    figures: int | None,
    places: int | None,
    rules: Rules,
    lang: str,
    name: str = "",
) -> tuple[Calculation, Request]:
    """Read the arguments of `solve`, and return the calculation with the request that it meets.

    The steps are still markup, and not plain text. `name` is the name of the result.
    """
    _check_rounding(figures, places)
    comma = comma_in(lang)
    typed_givens = given or {}
    named_givens = {
        _checked_name(given_name): _read_typed_given(text, comma)
        for given_name, text in typed_givens.items()
    }
    tree, givens = _read_formula(formula, comma, named_givens)
    target = None if unit is None else read_unit(unit)
    symbol = _symbol_of_result(name, tree, givens)
    book = load_rules(rules, lang)
    # Where ± may not stand for a standard uncertainty, a typed one stays what it is.
    all_typed = " ".join([formula, *map(str, typed_givens.values())])
    is_limit = bool(_TYPED_PLUS_MINUS.search(all_typed)) and book.forbids_plus_minus(standard=True)
    request = Request(
        book,
        lang,
        unit=target,
        figures=figures,
        places=places,
        symbol=symbol,
        standard=not is_limit,
        difference=True if names_a_difference(name) else None,
    )
    _refuse_faulty_formula(tree, givens, request)
    return calculate(tree, givens, request), request


def _symbol_of_result(name: str, tree: Node, givens: Mapping[str, Given]) -> str:
    """Return the symbol of the result's name, or else a lone given's letter, or else y.

    The result of plain arithmetic has none.
    """
    if name:
        return symbol_of(_checked_name(name))
    if isinstance(tree, Name) and len(tree.name) == 1:
        return tree.name
    return "y" if givens else ""


def _refuse_faulty_formula(tree: Node, givens: Mapping[str, Given], request: Request) -> None:
    """Raise SigsheetError if the formula can hardly have been meant as it reads."""
    plan = plan_units(tree, givens, request.unit, request.rules.units, request.difference)
    for assumption in plan.assumptions:
        if assumption.concern == "fault":
            raise assumption.as_error(request.lang)


def _check_rounding(figures: int | None, places: int | None) -> None:
    """Refuse an order for both figures and places, or for a number of them past the limit."""
    if figures is not None and places is not None:
        raise SigsheetError("formula.figures-or-places")
    _check_digit_count("figures", figures, least=1)
    _check_digit_count("places", places, least=-limits.ROUNDING_DIGITS)


def _check_digit_count(name: str, count: int | None, least: int) -> None:
    if count is None:
        return
    most = limits.ROUNDING_DIGITS
    if not isinstance(count, int) or not least <= count <= most:
        raise SigsheetError("formula.digit-count", name=name, least=least, most=most)


def _checked_name(name: str) -> str:
    """Return the name tidied, and refuse one that a formula could not use."""
    if not re.fullmatch(NAME, tidy(name)) or name in RESERVED:
        raise SigsheetError("formula.bad-name", name=name)
    return tidy(name)


def _read_typed_given(text: object, comma: Comma) -> Given:
    """Read a given from the caller. Refuse a float, which has lost its digits."""
    if isinstance(text, float):
        raise SigsheetError("formula.float", value=text)
    return read_given(str(text), comma)


def _read_formula(
    formula: str, comma: Comma, givens: dict[str, Given]
) -> tuple[Node, dict[str, Given]]:
    """Return the formula's tree, and the givens with any quantities that are written in it."""
    if not givens and is_lone_quantity(formula, comma):
        return Name("x"), {"x": read_given(formula, comma)}
    text, quantities = with_quantities_named(formula, givens)
    inline_givens = {name: read_given(quantity, comma) for name, quantity in quantities.items()}
    if not givens and not inline_givens:
        return _read_arithmetic(text, comma), {}
    return parse_formula(text, comma), givens | inline_givens


def is_lone_quantity(formula: str, comma: Comma) -> bool:
    """Return whether the text is one quantity, with a unit or an uncertainty.

    A bare number is a formula, and so is 5 + -3.
    """
    try:
        given = read_given(formula, comma)
    except SigsheetError:
        return False
    if given.uncertainty is None and given.unit:
        return given.unit != PER_CENT or given.value != 100  # 100 % is a formula's own
    may_be_a_formula = given.uncertainty is None or "+ -" in tidy(formula)
    return not (may_be_a_formula and _can_be_parsed(formula, comma))


def _can_be_parsed(formula: str, comma: Comma) -> bool:
    try:
        parse_formula(formula, comma)
    except SigsheetError:
        return False
    return True


def _read_arithmetic(formula: str, comma: Comma) -> Node:
    """Parse a formula that has no givens. If it looks like one quantity, tell its fault as such."""
    try:
        return parse_formula(formula, comma)
    except SigsheetError:
        if _LIKE_ONE_QUANTITY.fullmatch(formula):
            _raise_fault_of_quantity(formula, comma)
        raise


def _raise_fault_of_quantity(text: str, comma: Comma) -> None:
    """Raise what is wrong with a quantity, such as an unknown unit, unless it is none at all."""
    try:
        read_given(text, comma)
    except SigsheetError as error:
        if error.key != "input.not-a-quantity":
            raise


def result_markup(calculation: Calculation, request: Request) -> str:
    """Write the rounded result with its unit and any uncertainty, in the rule book's form."""
    writer = QuantityWriter(request.lang)
    unit = calculation.unit
    if calculation.uncertainty is not None:
        form = request.rules.form(calculation.standard)
        return writer.result(calculation.value, calculation.uncertainty, unit, form, request.symbol)
    if calculation.digits == "exact":
        return writer.exact_quantity(calculation.value, unit, figures_of(calculation.value) or 1)
    return writer.quantity(calculation.value, unit)


def _solution(calculation: Calculation, request: Request) -> Solution:
    """Return the calculation in its public form, with Decimals and plain text."""
    figures = max(_UNROUNDED_FIGURES, figures_of(calculation.value) + _UNROUNDED_EXTRA)
    assumptions = [assumption.sentence(request.lang) for assumption in calculation.assumptions]
    return Solution(
        value=calculation.value,
        uncertainty=calculation.uncertainty,
        unrounded=to_decimal(calculation.unrounded, figures),
        unrounded_uncertainty=to_decimal(calculation.budget.total) if calculation.budget else None,
        unit=calculation.unit.printed,
        text=as_text(result_markup(calculation, request)),
        steps=tuple(map(step_as_text, calculation.steps)),
        assumptions=tuple(assumptions),
    )
