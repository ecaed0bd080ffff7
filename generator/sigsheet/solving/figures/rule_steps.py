"""The steps of a calculation by significant figures."""

from collections.abc import Iterator
from decimal import Decimal

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import Exact, figures_of, is_tie, one_in, place_of, round_to_place
from sigsheet.numbers.writing import needs_power
from sigsheet.rules.book import RuleBook
from sigsheet.solving.figures.rules import Operation, placeholder_zeros
from sigsheet.solving.formula.conversion_steps import conversion_step
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.givens import values_of
from sigsheet.solving.formula.tree import (
    TRIGONOMETRIC,
    Converted,
    Name,
    Node,
    converts_a_given,
    has_offset,
    is_call,
    without_last_conversion,
)
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.units.unit import Unit

UNROUNDED_EXTRA = 3  # digits shown past the last significant one


def operation_steps(operations: list[Operation], writer: StepWriter) -> Iterator[Step]:
    """Yield a step for each operation, with the conversions of givens first."""
    shown = _operations_to_show(operations)
    nodes_with_steps = {operation.node for operation in shown}
    earlier_results: dict[Node, str] = {}

    def fill(node: Node) -> str | None:
        """Return the number that stands for a given or for the result of an earlier step."""
        if isinstance(node, Name):
            return upright(writer.given(writer.givens[node.name]))
        if node in earlier_results:
            return upright(earlier_results[node])
        if has_offset(node) and node not in nodes_with_steps:
            # An exact temperature is shown converted, so that nothing is divided by 0 °C.
            value = evaluate(node, values_of(writer.givens))
            return upright(writer.exact_quantity(value, node.unit))
        return None

    for operation in shown:
        node = operation.node
        value = settled(operation.result.value)
        place = operation.result.place
        assert place is not None
        result = writer.with_unit(writer.guarded(value, place), node.unit)
        sign = "=" if round_to_place(value, place - 1) == value else "≈"
        left = writer.formula(node, fill)
        right = f" {sign} {upright(result)}"
        if isinstance(node, Converted) and operation.rule == "conversion":
            yield conversion_step(node, left, right, writer)
        else:
            yield Step(_explain_rule(operation, writer, earlier_results), left + right)
        earlier_results[node] = result


def _operations_to_show(operations: list[Operation]) -> list[Operation]:
    """Return the operations that get a step, in the order of their steps.

    The sign of a number, or degrees turned into radians, is no step of its own.
    """
    nodes = [operation.node for operation in operations]
    angles = {node.argument for node in nodes if is_call(node, *TRIGONOMETRIC)}
    shown = []
    for operation in operations:
        is_into_radians = operation.rule == "conversion" and operation.node in angles
        if not is_into_radians and not _is_signed_number(operation):
            shown.append(operation)
    shown = _with_angles_in_their_unit(shown)
    return sorted(shown, key=lambda operation: not converts_a_given(operation.node))


def _with_angles_in_their_unit(operations: list[Operation]) -> list[Operation]:
    """Join each arcsine and the like with its conversion, as a calculator gives degrees at once."""
    angles = {
        operation.node: operation for operation in operations if operation.rule == "inverse-angle"
    }
    joined: list[Operation] = []
    for operation in operations:
        source = operation.node.operands[0]
        if operation.rule == "conversion" and source in angles:
            in_radians = angles[source]
            joined.remove(in_radians)
            joined.append(in_radians._replace(node=operation.node, result=operation.result))
        else:
            joined.append(operation)
    return joined


def _is_signed_number(operation: Operation) -> bool:
    """Return whether the operation only changes the sign of a number or a given."""
    return operation.rule == "sign" and not operation.node.operands[0].operands


def _explain_rule(
    operation: Operation, writer: StepWriter, earlier_results: dict[Node, str]
) -> str:
    """Return the sentences that say which number limits this operation, and why."""
    limiting = operation.operands[operation.limiting]
    assert limiting.place is not None
    node = without_last_conversion(operation.node).operands[operation.limiting]
    zeros = placeholder_zeros(node, writer.givens)
    if operation.rule == "angle":
        node = without_last_conversion(node)  # the angle is quoted as it was written
    if isinstance(node, Name):
        given = writer.givens[node.name]
        number = writer.given(given)
        zeros = given.zeros
    elif zeros:
        number = writer.exact(limiting.value)
    elif node in earlier_results:
        number = earlier_results[node]
    else:
        number = writer.measured(limiting.value, limiting.place, node.unit)
    count = -limiting.place if operation.rule == "antilogarithm" else limiting.figures
    place = writer.exact_quantity(one_in(limiting.place), node.unit)
    key = f"{operation.rule}-equal" if _operands_limit_equally(operation) else operation.rule
    sentences = [writer.say(key, number=number, count=count, place=place)]
    if zeros:
        sentences.append(writer.say("placeholder-zeros", number=number))
    has_exact_operand = any(operand.place is None for operand in operation.operands)
    if operation.rule in ("sum", "product") and has_exact_operand:
        sentences.append(writer.say("exact-numbers"))
    return " ".join(sentences)


def _operands_limit_equally(operation: Operation) -> bool:
    """Return whether a sum's measured terms share one place, or a product's factors one count."""
    measured = [operand for operand in operation.operands if operand.place is not None]
    if len(measured) < 2:
        return False
    if operation.rule == "sum":
        return len({term.place for term in measured}) == 1
    if operation.rule == "product":
        return len({factor.figures for factor in measured}) == 1
    return False


def rounding_step(
    value: Exact, key: Decimal, unit: Unit, by_places: bool, writer: StepWriter, rules: RuleBook
) -> Step:
    """Return the step that rounds the value to the key, by decimal places or else by figures."""
    place = place_of(key)
    verb = "write" if value == key else "round"
    if not by_places:
        sentences = [writer.say(f"{verb}-figures", count=figures_of(key))]
    elif place < 0:
        sentences = [writer.say(f"{verb}-places", count=-place)]
    else:
        sentences = [writer.say("round-to-step", place=writer.exact_quantity(one_in(place), unit))]
    if is_tie(value, place):
        sentences.append(writer.say(f"tie-{rules.ties}"))
    if key and key.as_tuple().digits[-1] == 0 and place < 0:
        sentences.append(writer.say("keep-zero"))
    if key and place >= 0 and needs_power(key):
        sentences.append(writer.say("use-power"))
    unrounded = writer.exact_quantity(value, unit, max(figures_of(key), 1) + UNROUNDED_EXTRA)
    shown = writer.quantity(key, unit)
    if value == key:
        return Step(" ".join(sentences), upright(shown))
    return Step(" ".join(sentences), f"{upright(unrounded)} ≈ {upright(shown)}")
