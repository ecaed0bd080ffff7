"""`sigsheet.solve` and `sigsheet.count_figures`."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal

from sigsheet import limits
from sigsheet.errors import SigsheetError, speaking
from sigsheet.notation.blocks import step_as_text
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import figures_of, to_decimal
from sigsheet.numbers.typed_numbers import Comma, comma_in, tidy
from sigsheet.rules.loading import Rules, load_rules
from sigsheet.solving.calculation import Calculation, Request, calculate
from sigsheet.solving.formula.givens import Given, read_given
from sigsheet.solving.formula.inline import with_quantities_named
from sigsheet.solving.formula.parsing import NAME, RESERVED, parse_formula
from sigsheet.solving.formula.temperature_names import names_a_difference
from sigsheet.solving.formula.tree import Name, Node
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.units.quantities import QuantityWriter, read_known_quantity
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import PER_CENT


@dataclass(frozen=True)
class FigureCount:
    least: int
    most: int


@dataclass(frozen=True)
class Solution:
    value: Decimal
    uncertainty: Decimal | None
    unrounded: Decimal
    unrounded_uncertainty: Decimal | None
    unit: str
    text: str
    steps: tuple[str, ...]
    assumptions: tuple[str, ...] = ()  # each choice of meaning, with the way to say otherwise


def count_figures(text: str, *, lang: str = "en") -> FigureCount:
    """How many significant figures a written number has: 13700 has from 3 to 5."""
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
        return _solution(*worked_out(formula, given, unit, figures, places, rules, lang))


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
    """What `solve` finds, while its steps still have their maths. `name` is the result's."""
    _check_rounding(figures, places)
    comma = comma_in(lang)
    givens = {_name(each): _given(text, comma) for each, text in (given or {}).items()}
    tree = _tree(formula, comma, givens)
    target = None if unit is None else read_unit(unit)
    symbol = "y" if givens else ""
    if name:
        symbol = symbol_of(_name(name))
    elif isinstance(tree, Name) and len(tree.name) == 1:
        symbol = tree.name
    book = load_rules(rules, lang)
    # Where ± may not stand for a standard uncertainty, a typed one stays what it is.
    has_plus_minus = re.search(
        r"±|\+ ?/? ?-", " ".join((formula, *map(str, (given or {}).values())))
    )
    standard = not (has_plus_minus and book.standard_plus_minus == "partial")
    difference = names_a_difference(name) or None
    request = Request(book, lang, target, figures, places, symbol, standard, difference)
    for assumption in plan_units(tree, givens, target, book.units, difference).assumptions:
        if assumption.concern == "fault":
            raise assumption.as_error(lang)
    return calculate(tree, givens, request), request


def _check_rounding(figures: int | None, places: int | None) -> None:
    if figures is not None and places is not None:
        raise SigsheetError("formula.figures-or-places")
    most = limits.ROUNDING_DIGITS
    for name, count, least in (("figures", figures, 1), ("places", places, -most)):
        if count is not None and not (isinstance(count, int) and least <= count <= most):
            raise SigsheetError("formula.digit-count", name=name, least=least, most=most)


def _name(name: str) -> str:
    if not re.fullmatch(NAME, tidy(name)) or name in RESERVED:
        raise SigsheetError("formula.bad-name", name=name)
    return tidy(name)


def _given(text: object, comma: Comma) -> Given:
    if isinstance(text, float):
        raise SigsheetError("formula.float", value=text)
    return read_given(str(text), comma)


def _tree(formula: str, comma: Comma, givens: dict[str, Given]) -> Node:
    """Quantities that are written in the formula join the `givens`."""
    if not givens and is_lone_quantity(formula, comma):
        givens["x"] = read_given(formula, comma)
        return Name("x")
    text, inline = with_quantities_named(formula, givens)
    givens |= {name: read_given(quantity, comma) for name, quantity in inline.items()}
    return parse_formula(text, comma) if givens else _arithmetic(text, comma)


def is_lone_quantity(formula: str, comma: Comma) -> bool:
    """One with a unit or an uncertainty. A bare number is a formula, and so is 5 + -3."""
    try:
        given = read_given(formula, comma)
    except SigsheetError:
        return False
    if given.uncertainty is None and given.unit:
        return given.unit != PER_CENT or given.value != 100  # 100 % is a formula's own
    if given.uncertainty is None or "+ -" in tidy(formula):
        with suppress(SigsheetError):
            parse_formula(formula, comma)
            return False
    return True


def _arithmetic(formula: str, comma: Comma) -> Node:
    """With nothing given. Of what looks like one quantity, the fault is told as a quantity's."""
    try:
        return parse_formula(formula, comma)
    except SigsheetError:
        if re.fullmatch(r"\S+ [^\W\d]\S*", formula):
            try:
                read_given(formula, comma)
            except SigsheetError as other:
                if other.key != "input.not-a-quantity":
                    raise
        raise


def result_markup(calculation: Calculation, request: Request) -> str:
    writer, unit = QuantityWriter(request.lang), calculation.unit
    if calculation.uncertainty is not None:
        form = request.rules.form(calculation.standard)
        return writer.result(calculation.value, calculation.uncertainty, unit, form, request.symbol)
    if calculation.digits == "exact":
        return writer.exact_quantity(calculation.value, unit, figures_of(calculation.value) or 1)
    return writer.quantity(calculation.value, unit)


def _solution(calculation: Calculation, request: Request) -> Solution:
    return Solution(
        value=calculation.value,
        uncertainty=calculation.uncertainty,
        unrounded=to_decimal(calculation.unrounded, max(30, figures_of(calculation.value) + 5)),
        unrounded_uncertainty=to_decimal(calculation.budget.total) if calculation.budget else None,
        unit=calculation.unit.printed,
        text=as_text(result_markup(calculation, request)),
        steps=tuple(map(step_as_text, calculation.steps)),
        assumptions=tuple(each.sentence(request.lang) for each in calculation.assumptions),
    )
