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
from sigsheet.units.unit import Unit


def conversion_step(
    node: Converted, left: str, right: str, writer: StepWriter, counts_figures: bool = True
) -> Step:
    """`left` is the quantity as maths, and `right` is the sign and the result."""
    source, target = node.argument.unit, node.unit
    if node.change.offset:
        equation = scale_equation(source, target, writer.units, writer.lang)
        key = "offset" if counts_figures else "offset-uncertain"
        return writer.step(
            key, left + _moving_the_zero(node, left, writer) + right, equation=equation
        )
    if (source.offset or target.offset) and node.change.factor == 1:
        return writer.step("degree-step", left + right)
    chain = links(source, target)
    equalities = f"{writer.separator} ".join(equality(link, writer.units, writer) for link in chain)
    if source and target and node.change.factor != 1 and left.endswith(f"{SPACE}{source}}}"):
        start = left.removesuffix(f"{source}}}") + "}" + _marked(source, target)
        left = writer.times.join((start, *(_factor(link, target, writer) for link in chain)))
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
    """Return the calculation between two scales, such as `= (1.8 × 45.0 + 32) °F`."""
    ending = f"{SPACE}{node.argument.unit}}}"
    if not left.endswith(ending):
        return ""
    number = left.removesuffix(ending) + "}"
    factor = node.change.factor
    unit = upright(f"{SPACE}{node.unit}")

    def plus(offset: Fraction) -> str:
        return f" {'+' if offset > 0 else '-'} {upright(writer.exact(abs(offset)))}"

    if factor < 1:
        divisor = upright(writer.exact(1 / factor))
        return rf" = \frac{{{number}{plus(node.change.offset / factor)}}}{{{divisor}}}{unit}"
    if factor > 1:
        number = f"({number})" if "−" in number else number
        number = upright(writer.exact(factor)) + writer.times + number
    return f" = ({number}{plus(node.change.offset)}){unit}"


def _is_rounded(source: Unit, target: Unit) -> bool:
    """Return whether a unit that goes or comes has a size that is measured or rounded."""
    changing = {f.symbol for f in source.factors} ^ {f.symbol for f in target.factors}
    return any(UNITS[symbol].is_rounded for symbol in changing)


def _factor(link: Link, target: Unit, writer: StepWriter) -> str:
    """Such as (12 in)/(1 ft), turned over where the old unit is below the line."""
    sides = [
        upright(writer.exact(amount, 10) + SPACE) + _marked(unit, target if is_new else Unit())
        for amount, unit, is_new in zip(
            amounts(link, writer.units), (link.old, link.new), (False, True), strict=True
        )
    ]
    bottom, top = sides if link.power > 0 else sides[::-1]
    fraction = rf"\frac{{{top}}}{{{bottom}}}"
    return fraction if abs(link.power) == 1 else f"({fraction})^{{{abs(link.power)}}}"


def _marked(unit: Unit, target: Unit) -> str:
    """Struck out, unless some of it stays in the result."""
    staying = {factor[:2] for factor in target.factors}
    stays = any(factor[:2] in staying for factor in unit.factors)
    return upright(unit.printed) if stays else rf"\cancel{{{upright(unit.printed)}}}"
