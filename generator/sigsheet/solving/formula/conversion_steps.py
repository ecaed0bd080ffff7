"""A conversion as a step: multiplied by factors that equal 1, so that the units cancel."""

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.writing import SPACE
from sigsheet.solving.formula.tree import Converted
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.units.factors import equality, scale_equation
from sigsheet.units.links import Link, amounts, links
from sigsheet.units.unit import Unit


def conversion_step(
    node: Converted, left: str, right: str, writer: StepWriter, counts_figures: bool = True
) -> Step:
    """`left` is the quantity as maths, and `right` is the sign and the result."""
    source, target = node.argument.unit, node.unit
    if node.change.offset:
        equation = scale_equation(source, target, writer.units, writer.lang)
        key = "offset" if counts_figures else "offset-uncertain"
        return writer.step(key, left + right, equation=equation)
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
    if counts_figures:
        sentences.append(writer.say("factor-is-exact", count=len(chain)))
    return Step(" ".join(sentences), left + right)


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
