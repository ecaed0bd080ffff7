"""A conversion as a step: multiplied by factors that equal 1, so that the units cancel."""

from fractions import Fraction

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.writing import SPACE
from sigsheet.solving.formula.tree import Converted
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.units.factors import equality, scale_equation
from sigsheet.units.links import Link, amounts, links
from sigsheet.units.table import UNITS
from sigsheet.units.unit import NO_UNIT, Unit

_FACTOR_FIGURES = 10  # shown of a conversion factor that has more


def conversion_step(
    node: Converted, left: str, right: str, writer: StepWriter, counts_figures: bool = True
) -> Step:
    """Return the step that shows one conversion.

    `left` is the quantity as maths, and `right` is the sign and the result. With `counts_figures`
    the step also says what the conversion does to the significant figures.
    """
    source = node.argument.unit
    target = node.unit
    if node.change.offset:
        equation = scale_equation(source, target, writer.units, writer.lang)
        key = "offset" if counts_figures else "offset-uncertain"
        maths = left + _moving_the_zero(node, left, writer) + right
        return writer.step(key, maths, equation=equation)
    if (source.offset or target.offset) and node.change.factor == 1:
        return writer.step("degree-step", left + right)
    chain = links(source, target)
    equalities = f"{writer.separator} ".join(equality(link, writer.units, writer) for link in chain)
    ends_in_unit = left.endswith(f"{SPACE}{source}}}")
    if source and target and node.change.factor != 1 and ends_in_unit:
        number = left.removesuffix(f"{source}}}") + "}"
        factors = [_link_as_fraction(link, target, writer) for link in chain]
        left = writer.times.join([number + _struck_out(source, target), *factors])
        key = "cancel"
    else:
        key = "factor"
    sentences = [writer.say(key, equalities=equalities)]
    if counts_figures and _is_rounded(source, target):
        sentences.append(writer.say("factor-is-fine"))
    elif counts_figures:
        sentences.append(writer.say("factor-is-exact", count=len(chain)))
    return Step(" ".join(sentences), left + right)


def _moving_the_zero(node: Converted, left: str, writer: StepWriter) -> str:
    """Return the calculation between two scales, such as `= (1.8 × 45.0 + 32) °F`.

    Return "" if `left` does not end in the source's unit, so that its number cannot be taken out.
    """
    ending = f"{SPACE}{node.argument.unit}}}"
    if not left.endswith(ending):
        return ""
    number = left.removesuffix(ending) + "}"
    factor = node.change.factor
    unit = upright(f"{SPACE}{node.unit}")

    def plus(offset: Fraction) -> str:
        sign = "+" if offset > 0 else "-"
        return f" {sign} {upright(writer.exact(abs(offset)))}"

    if factor < 1:
        divisor = upright(writer.exact(1 / factor))
        return rf" = \frac{{{number}{plus(node.change.offset / factor)}}}{{{divisor}}}{unit}"
    if factor > 1:
        if "−" in number:
            number = f"({number})"
        number = upright(writer.exact(factor)) + writer.times + number
    return f" = ({number}{plus(node.change.offset)}){unit}"


def _is_rounded(source: Unit, target: Unit) -> bool:
    """Return whether a unit that goes or comes has a size that is measured or rounded."""
    old_symbols = {factor.symbol for factor in source.factors}
    new_symbols = {factor.symbol for factor in target.factors}
    changing = old_symbols ^ new_symbols
    return any(UNITS[symbol].is_rounded for symbol in changing)


def _link_as_fraction(link: Link, target: Unit, writer: StepWriter) -> str:
    """Write a factor such as (12 in)/(1 ft), turned over where the old unit is below the line."""
    old_amount, new_amount = amounts(link, writer.units)
    old = upright(writer.exact(old_amount, _FACTOR_FIGURES) + SPACE)
    old += _struck_out(link.old, NO_UNIT)
    new = upright(writer.exact(new_amount, _FACTOR_FIGURES) + SPACE)
    new += _struck_out(link.new, target)
    fraction = rf"\frac{{{new}}}{{{old}}}" if link.power > 0 else rf"\frac{{{old}}}{{{new}}}"
    power = abs(link.power)
    return fraction if power == 1 else f"({fraction})^{{{power}}}"


def _struck_out(unit: Unit, target: Unit) -> str:
    """Write the unit struck out, or plainly if some of it stays in the target."""
    staying = {(factor.prefix, factor.symbol) for factor in target.factors}
    stays = any((factor.prefix, factor.symbol) in staying for factor in unit.factors)
    return upright(unit.printed) if stays else rf"\cancel{{{upright(unit.printed)}}}"
