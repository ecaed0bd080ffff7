"""Which question of the `hints` catalogue points the way into each part of a problem."""

from typing import Any

from sigsheet.language import catalogue
from sigsheet.problems.generating import DrawnProblem
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.scenes.scene import Asked
from sigsheet.solving.calculation import Calculation
from sigsheet.solving.formula.tree import LOGARITHMS, ROOTS, Call, Power, Product, Sum, walk
from sigsheet.solving.uncertainty.propagation import Budget
from sigsheet.web.content import for_practice


def with_hints(draw: DrawnProblem) -> dict[str, Any]:
    """Return the problem as a practice page reads it, with the name of each part's hint."""
    data = for_practice(draw.problem)
    rows = zip(data["parts"], draw.case.questions, draw.scene.earlier, strict=True)
    for part, placed, asked in rows:
        part["hint"] = _hint(draw.problem.exercise, placed.item, asked)
    return data


def _hint(exercise: str, question: QuestionKind, asked: Asked) -> str:
    """Return the name of the most special hint that the catalogue has for this part."""
    kind = question.known_by.replace("_", "-")
    names = [exercise, f"{kind}-{getattr(question, 'want', '')}", kind]
    if kind == "formula" and asked.calculation:
        names.append(_hint_for_formula(asked.calculation))
    return next((name for name in names if name in catalogue("en", "hints")), "any")


def _hint_for_formula(calculation: Calculation) -> str:
    """Return the name of the hint that suits the formula's operations."""
    nodes = walk(calculation.tree)
    operations = {type(node) for node in nodes} & {Sum, Product, Power}
    functions = {node.function for node in nodes if isinstance(node, Call)} - {"-"}
    if calculation.budget:
        if not operations and not functions:
            return "report"
        return _hint_for_propagation(calculation.budget)
    if "figures" not in calculation.conventions:
        return "any"
    if functions & {*LOGARITHMS, "exp"}:
        return "logarithm"
    if functions - set(ROOTS):
        return "mixed"
    if Sum in operations:
        return "mixed" if len(operations) > 1 else "sum"
    return "power" if functions or Power in operations else "product"


def _hint_for_propagation(budget: Budget) -> str:
    if budget.is_sum:
        return "uncertain-sum"
    if not budget.powers:
        return "uncertain-mixed"
    is_plain = all(abs(power) == 1 for power in budget.powers.values())
    return "uncertain-product" if is_plain else "uncertain-power"
