"""The steps of a calculation in which no rule of figures applies on the way."""

from collections.abc import Iterator
from fractions import Fraction

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.solving.formula.conversion_steps import conversion_step
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.givens import values_of
from sigsheet.solving.formula.tree import Call, Converted, Node, converts_a_given, walk
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.units.unit import RADIAN


def formula_steps(tree: Node, writer: StepWriter, symbol: str) -> Iterator[Step]:
    """Yield the formula in symbols, if the result has a symbol and is more than a conversion."""
    has_operation = any(node.operands and not isinstance(node, Converted) for node in walk(tree))
    if symbol and has_operation:
        yield writer.step("formula", f"{symbol} = {writer.in_symbols(tree)}")


def arithmetic_steps(
    tree: Node, writer: StepWriter, value: Fraction, figures: int
) -> Iterator[Step]:
    """Yield the conversions, and the arithmetic in one line, with results to so many figures."""
    values = values_of(writer.givens)
    has_arithmetic = any(map(_is_arithmetic, walk(tree)))
    is_angle = tree.unit.natures == RADIAN.natures  # which a calculator gives in degrees at once
    if isinstance(tree, Converted) and has_arithmetic and not is_angle:
        unconverted = evaluate(tree.argument, values)
        yield from arithmetic_steps(tree.argument, writer, unconverted, figures)
        left = upright(writer.roughly(unconverted, tree.argument.unit, figures))
        right = writer.equals(value, tree.unit, figures)
        yield conversion_step(tree, left, right, writer, counts_figures=False)
        return
    for node in walk(tree):
        if not isinstance(node, Converted):
            continue
        if not has_arithmetic or (node.unit and converts_a_given(node)):
            left = writer.in_numbers(node)
            right = writer.equals(evaluate(node, values), node.unit, figures)
            yield conversion_step(node, left, right, writer, counts_figures=False)
    if has_arithmetic:
        result = writer.equals(value, tree.unit, figures)
        yield writer.step("calculate", writer.in_numbers(tree) + result)


def _is_arithmetic(node: Node) -> bool:
    """Return whether the node has to be worked out, as against a minus sign or a conversion."""
    if isinstance(node, Call):
        return node.function != "-"
    return len(node.operands) > 1
