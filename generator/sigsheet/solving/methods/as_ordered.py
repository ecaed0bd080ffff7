"""Work a formula whose question says to how many figures or places to round."""

from sigsheet.numbers.rounding import figures_of
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.figures.rule_steps import UNROUNDED_EXTRA, rounding_step
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.givens import values_of
from sigsheet.solving.formula.plain_steps import arithmetic_steps, formula_steps
from sigsheet.solving.formula.tree import Node
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.mistakes.known import (
    distinguishable_mistakes,
    invited_mistakes,
    mistaken_results,
)
from sigsheet.solving.mistakes.tasks import Rounding


def calculate_as_ordered(tree: Node, writer: StepWriter, request: Request) -> Calculation:
    """Work a planned formula out exactly, and round it once as the request orders."""
    value = settled(evaluate(tree, values_of(writer.givens)))
    key = request.round_as_ordered(value)
    by_places = request.figures is None
    steps = (
        *formula_steps(tree, writer, request.symbol),
        *arithmetic_steps(tree, writer, value, figures_of(key) + UNROUNDED_EXTRA),
        rounding_step(value, key, tree.unit, by_places, writer, request.rules),
    )
    mistakes = mistaken_results(Rounding(value, key, request.rules, request.places))
    return Calculation(
        tree,
        value=key,
        unrounded=value,
        steps=steps,
        digits="places" if by_places else "figures",
        mistakes=distinguishable_mistakes(mistakes, [key], by_places),
        invited=invited_mistakes(mistakes, [key]),
    )
