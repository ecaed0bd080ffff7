"""The last steps of any result with an uncertainty: its rounding, and how it is written."""

from decimal import Decimal

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import Exact, figures_of, is_tie, place_of
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.units.unit import Unit

_UNROUNDED_EXTRA = 2  # digits of an uncertainty that are shown past those that it keeps


def spread_symbol(symbol: str, standard: bool) -> str:
    """Return the symbol of a quantity's uncertainty: u(x) if it is standard, and else Δx."""
    if standard:
        return f"u({symbol})"
    return f"Δ({symbol})" if symbol.startswith("Δ") else f"Δ{symbol}"


def result_maths(
    writer: StepWriter,
    rules: RuleBook,
    pair: tuple[Decimal, Decimal],
    unit: Unit,
    symbol: str,
    standard: bool,
) -> str:
    """Write a pair of a rounded value and its uncertainty in the rule book's form."""
    value, uncertainty = pair
    form = rules.form(standard)
    if form != "named":
        return f"{symbol} = {upright(writer.result(value, uncertainty, unit, form))}"
    value_maths = upright(writer.quantity(value, unit))
    uncertainty_maths = upright(writer.quantity(uncertainty, unit))
    return rf"{symbol} = {value_maths}{writer.separator}\, u({symbol}) = {uncertainty_maths}"


def uncertainty_rounding_step(
    unrounded: Exact, rounded: Decimal, unit: Unit, spread: str, writer: StepWriter, rules: RuleBook
) -> Step:
    """Return the step that rounds an uncertainty, whose symbol is `spread`, by the book's rule."""
    key = f"round-uncertainty-{rules.uncertainty_rounding}"
    sentences = [writer.say(key, count=figures_of(rounded))]
    if rules.uncertainty_figures == "2-if-leading-1" and figures_of(rounded) == 2:
        sentences.append(writer.say("leading-one"))
    elif rules.uncertainty_figures == "2-if-leading-1" and rounded.as_tuple().digits == (1,):
        sentences.append(writer.say("one-by-carry"))
    if rules.uncertainty_rounding == "nearest" and is_tie(unrounded, place_of(rounded)):
        sentences.append(writer.say(f"tie-{rules.ties}"))
    shown = upright(writer.quantity(rounded, unit))
    if unrounded == rounded:
        return Step(" ".join(sentences), f"{spread} = {shown}")
    unrounded_maths = upright(
        writer.exact_quantity(unrounded, unit, figures_of(rounded) + _UNROUNDED_EXTRA)
    )
    return Step(" ".join(sentences), f"{spread} = {unrounded_maths} ≈ {shown}")
