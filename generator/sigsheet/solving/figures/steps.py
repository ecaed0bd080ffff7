"""The steps of a calculation by significant figures."""

from collections.abc import Iterator
from decimal import Decimal

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import Exact, figures_of, is_tie, one_in, place_of, round_to_place
from sigsheet.numbers.writing import needs_power
from sigsheet.rules.book import RuleBook
from sigsheet.solving.figures.rules import Operation
from sigsheet.solving.formula.conversion_steps import conversion_step
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.tree import TRIGONOMETRIC, Call, Converted, Name, Node, Number
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.units.unit import Unit

_UNROUNDED_EXTRA = 3  # digits shown past the last significant one


def operation_steps(operations: list[Operation], writer: StepWriter) -> Iterator[Step]:
    """One for each operation, with the conversions of givens first."""
    angles = {s.node.argument for s in operations if isinstance(s.node, Call) and _is_angle(s.node)}
    # The sign of a number, or degrees turned into radians, is no step of its own.
    shown = [
        s
        for s in operations
        if not (s.rule == "conversion" and s.node in angles) and not _is_signed_number(s)
    ]
    shown = _with_angles_in_their_unit(shown)
    with_steps = {operation.node for operation in shown}
    done: dict[Node, str] = {}

    def fill(node: Node) -> str | None:
        if isinstance(node, Name):
            return upright(writer.given(writer.givens[node.name]))
        is_exact = node not in done and node not in with_steps
        if is_exact and isinstance(node, Converted) and node.change.offset:
            values = {name: given.value for name, given in writer.givens.items()}
            return upright(writer.exact_quantity(evaluate(node, values), node.unit))  # never 0 °C
        return upright(done[node]) if node in done else None

    for operation in sorted(shown, key=lambda operation: not _converts_given(operation.node)):
        value, place = settled(operation.result.value), operation.result.place
        assert place is not None
        unit = operation.node.unit
        guarded = writer.with_unit(writer.guarded(value, place), unit)
        sign = "=" if round_to_place(value, place - 1) == value else "≈"
        left, right = writer.formula(operation.node, fill), f" {sign} {upright(guarded)}"
        if isinstance(operation.node, Converted) and operation.rule == "conversion":
            yield conversion_step(operation.node, left, right, writer)
        else:
            yield Step(_rule(operation, writer, done), left + right)
        done[operation.node] = guarded


def _with_angles_in_their_unit(operations: list[Operation]) -> list[Operation]:
    """A calculator gives arcsin in degrees at once, so its radians are no step of their own."""
    angles = {each.node: each for each in operations if each.rule == "inverse-angle"}
    merged: list[Operation] = []
    for each in operations:
        if each.rule == "conversion" and (angle := angles.get(each.node.operands[0])):
            merged.remove(angle)
            each = angle._replace(node=each.node, result=each.result)
        merged.append(each)
    return merged


def _is_signed_number(operation: Operation) -> bool:
    return operation.rule == "sign" and not operation.node.operands[0].operands


def _is_angle(node: Call) -> bool:
    return node.function in TRIGONOMETRIC


def _converts_given(node: Node) -> bool:
    return isinstance(node, Converted) and isinstance(node.argument, Name)


def _unconverted_call(operation: Operation) -> Node:
    node = operation.node
    return node.argument if isinstance(node, Converted) else node


def _rule(operation: Operation, writer: StepWriter, done: dict[Node, str]) -> str:
    """The sentences that say which number limits this operation, and why."""
    node, limiting = (
        _unconverted_call(operation).operands[operation.limiting],
        operation.operands[operation.limiting],
    )
    assert limiting.place is not None
    zeros = node.written.zeros if isinstance(node, Number) else 0
    if operation.rule == "angle" and isinstance(node, Converted):
        node = node.argument
    if isinstance(node, Name):
        number, zeros = writer.given(writer.givens[node.name]), writer.givens[node.name].zeros
    elif zeros:
        number = writer.exact(limiting.value)
    else:
        number = done.get(node) or writer.measured(limiting.value, limiting.place, node.unit)
    count = -limiting.place if operation.rule == "antilogarithm" else limiting.figures
    place = writer.exact_quantity(one_in(limiting.place), node.unit)
    measured = [operand for operand in operation.operands if operand.place is not None]
    rule = operation.rule
    if rule in ("sum", "product") and len(measured) > 1:
        limits = {each.place if rule == "sum" else each.figures for each in measured}
        rule += "-equal" if len(limits) == 1 else ""
    sentences = [writer.say(rule, number=number, count=count, place=place)]
    if zeros:
        sentences.append(writer.say("placeholder-zeros", number=number))
    if operation.rule in ("sum", "product") and len(measured) < len(operation.operands):
        sentences.append(writer.say("exact-numbers"))
    return " ".join(sentences)


def rounding_step(
    value: Exact, key: Decimal, unit: Unit, by_places: bool, writer: StepWriter, rules: RuleBook
) -> Step:
    """The unrounded value, and the one rounding."""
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
    unrounded = writer.exact_quantity(value, unit, max(figures_of(key), 1) + _UNROUNDED_EXTRA)
    shown = writer.quantity(key, unit)
    if value == key:
        return Step(" ".join(sentences), upright(shown))
    return Step(" ".join(sentences), f"{upright(unrounded)} ≈ {upright(shown)}")
