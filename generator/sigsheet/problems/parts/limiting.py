"""Which number limits a result's digits, in the words that a student's feedback can quote."""

from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import round_to_place
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.calculation import Calculation
from sigsheet.solving.figures.rules import Operation
from sigsheet.solving.formula.tree import Converted, Name, Node, names_in


def limiting_number(calculation: Calculation, scene: Scene) -> str:
    """Return the number as plain text, or "" if the rules of figures do not set the digits.

    Each operation's limiting operand is followed back, from the result to a given number. The way
    ends early at a sum whose count of figures matters and is not its limiting term's.
    """
    if not calculation.operations:
        return ""
    operations = {operation.node: operation for operation in calculation.operations}
    node = calculation.tree
    figures_matter = False
    while operation := operations.get(node):
        if figures_matter and _changes_figures(operation):
            return _with_its_result(operation, scene)
        if _keeps_places(operation) or operation.rule == "antilogarithm":
            figures_matter = False
        elif operation.rule not in ("sign", "conversion"):
            figures_matter = True
        node = node.operands[operation.limiting]
    return _as_printed(node, scene)


def _keeps_places(operation: Operation) -> bool:
    """Tell whether the result keeps a decimal place, as a sum or a change from °C to K does."""
    if isinstance(operation.node, Converted):
        return bool(operation.node.change.offset)
    return operation.rule == "sum"


def _changes_figures(operation: Operation) -> bool:
    """Tell whether it keeps a place, and so has other figures than its limiting operand."""
    limiting = operation.operands[operation.limiting]
    return _keeps_places(operation) and operation.result.figures != limiting.figures


def _with_its_result(operation: Operation, scene: Scene) -> str:
    """Return the operation as a line such as "12.1 mL − 10.3 mL = 1.8 mL", or else ""."""
    working = _as_printed(operation.node, scene)
    result = operation.result
    if not working or result.place is None:
        return ""
    rounded = round_to_place(result.value, result.place, scene.rules.ties)
    sign = "=" if rounded == result.value else "≈"
    return f"{working} {sign} {scene.writer.quantity(rounded, operation.node.unit)}"


def _as_printed(node: Node, scene: Scene) -> str:
    """Return the node in numbers, or "" if that gives away an earlier answer or a reading."""
    for name in names_in(node):
        drawn = scene.drawn.get(name)
        if name in scene.origins or drawn is None or drawn.figures:
            return ""
    if isinstance(node, Name):
        return scene.writer.given(scene.givens[node.name])
    return as_text(inline(scene.writer.in_numbers(node)))
