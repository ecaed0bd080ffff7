"""Which question of the `hints` catalogue points the way into each part of a problem."""

from typing import Any

from sigsheet.language import catalogue
from sigsheet.problems.generating import DrawnProblem
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.scenes.scene import Asked
from sigsheet.solving.calculation import Calculation
from sigsheet.solving.formula.tree import LOGARITHMS, ROOTS, Call, Power, Product, Sum, walk
from sigsheet.web.content import for_practice


def with_hints(draw: DrawnProblem) -> dict[str, Any]:
    """The problem as a page reads it."""
    data = for_practice(draw.problem)
    for part, placed, asked in zip(
        data["parts"], draw.case.questions, draw.scene.earlier, strict=True
    ):
        part["hint"] = _hint(draw.problem.exercise, placed.item, asked)
    return data


def _hint(exercise: str, question: QuestionKind, asked: Asked) -> str:
    """The most special one that the catalogue has."""
    kind = question.known_by.replace("_", "-")
    names = [exercise, f"{kind}-{getattr(question, 'want', '')}", kind]
    if kind == "formula" and asked.calculation:
        names.append(_shape(asked.calculation))
    return next((name for name in names if name in catalogue("en", "hints")), "any")


def _shape(calculation: Calculation) -> str:
    nodes = walk(calculation.tree)
    kinds = {type(node) for node in nodes} & {Sum, Product, Power}
    functions = {node.function for node in nodes if isinstance(node, Call)} - {"-"}
    if calculation.budget:
        if not kinds and not functions:
            return "report"
        if calculation.budget.is_sum:
            return "uncertain-sum"
        if powers := calculation.budget.powers:
            is_plain = all(abs(each) == 1 for each in powers.values())
            return "uncertain-product" if is_plain else "uncertain-power"
        return "uncertain-mixed"
    if "figures" not in calculation.conventions:
        return "any"
    if functions & {*LOGARITHMS, "exp"}:
        return "logarithm"
    if functions - set(ROOTS) or (Sum in kinds and len(kinds) > 1):
        return "mixed"
    return "sum" if Sum in kinds else "power" if functions or Power in kinds else "product"
