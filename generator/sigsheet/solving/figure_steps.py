"""The steps of a calculation by significant figures."""

from collections.abc import Iterator
from decimal import Decimal

from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import Exact, figures_of, is_tie, one_in, place_of, round_to_place
from sigsheet.numbers.writing import needs_power
from sigsheet.rules.book import RuleBook
from sigsheet.solving.board import Board
from sigsheet.solving.figures import Stage
from sigsheet.solving.functions import settled
from sigsheet.solving.tree import TRIGONOMETRIC, Call, Converted, Name, Node, Number
from sigsheet.units.factors import scale_equation
from sigsheet.units.unit import Unit

_UNROUNDED_EXTRA = 3  # digits shown past the last significant one


def stage_steps(stages: list[Stage], board: Board) -> Iterator[Step]:
    angles = {s.node.argument for s in stages if isinstance(s.node, Call) and _is_angle(s.node)}
    # The sign of a number, or degrees turned into radians, is no step of its own.
    shown = [
        s
        for s in stages
        if not (s.rule == "conversion" and s.node in angles) and not _is_signed_number(s)
    ]
    done: dict[Node, str] = {}

    def fill(node: Node) -> str | None:
        if isinstance(node, Name):
            return upright(board.given(board.givens[node.name]))
        return upright(done[node]) if node in done else None

    for stage in sorted(shown, key=lambda stage: not _converts_given(stage.node)):
        value, place = settled(stage.result.value), stage.result.place
        assert place is not None
        unit = stage.node.unit
        guarded = board.writer.with_unit(board.writer.guarded(value, place), unit)
        sign = "=" if round_to_place(value, place - 1) == value else "≈"
        maths = f"{board.formula(stage.node, fill)} {sign} {upright(guarded)}"
        if isinstance(stage.node, Converted):
            yield conversion_step(stage.node, maths, board)
        else:
            yield Step(_rule(stage, board, done), maths)
        done[stage.node] = guarded


def _is_signed_number(stage: Stage) -> bool:
    return stage.rule == "sign" and not stage.node.operands[0].operands


def _is_angle(node: Call) -> bool:
    return node.function in TRIGONOMETRIC


def _converts_given(node: Node) -> bool:
    return isinstance(node, Converted) and isinstance(node.argument, Name)


def conversion_step(node: Converted, maths: str, board: Board, counts_figures: bool = True) -> Step:
    source, target = node.argument.unit, node.unit
    if node.change.offset:
        equation = scale_equation(source, target, Decimal(1), board.lang)  # no calorie is in it
        key = "offset" if counts_figures else "offset-uncertain"
        return board.step(key, maths, equation=equation)
    if (source.offset or target.offset) and node.change.factor == 1:
        return board.step("degree-step", maths)
    one, factor = board.writer.exact_quantity, node.change.factor
    left, right = one(Decimal(1), source), one(factor, target, 10)
    if "…" not in (inverse := one(1 / factor, source, 10)) and ("…" in right or factor < 1):
        left, right = one(Decimal(1), target), inverse
    return board.step(
        "factor" if counts_figures else "factor-uncertain", maths, one=left, size=right
    )


def _rule(stage: Stage, board: Board, done: dict[Node, str]) -> str:
    node, limiting = stage.node.operands[stage.limiting], stage.operands[stage.limiting]
    assert limiting.place is not None
    zeros = node.written.zeros if isinstance(node, Number) else 0
    if stage.rule == "angle" and isinstance(node, Converted):
        node = node.argument
    if isinstance(node, Name):
        number, zeros = board.given(board.givens[node.name]), board.givens[node.name].zeros
    elif zeros:
        number = board.writer.exact(limiting.value)
    else:
        number = done.get(node) or board.measured(limiting.value, limiting.place, node.unit)
    count = -limiting.place if stage.rule == "antilogarithm" else limiting.figures
    place = board.writer.exact_quantity(one_in(limiting.place), node.unit)
    measured = [operand for operand in stage.operands if operand.place is not None]
    rule = stage.rule
    if rule in ("sum", "product") and len(measured) > 1:
        limits = {each.place if rule == "sum" else each.figures for each in measured}
        rule += "-equal" if len(limits) == 1 else ""
    sentences = [board.say(rule, number=number, count=count, place=place)]
    if zeros:
        sentences.append(board.say("placeholder-zeros", number=number))
    if stage.rule in ("sum", "product") and len(measured) < len(stage.operands):
        sentences.append(board.say("exact-numbers"))
    return " ".join(sentences)


def rounding_step(
    value: Exact, key: Decimal, unit: Unit, by_places: bool, board: Board, rules: RuleBook
) -> Step:
    """The unrounded value, and the one rounding."""
    writer, place = board.writer, place_of(key)
    verb = "write" if value == key else "round"
    if not by_places:
        sentences = [board.say(f"{verb}-figures", count=figures_of(key))]
    elif place < 0:
        sentences = [board.say(f"{verb}-places", count=-place)]
    else:
        sentences = [board.say("round-to-step", place=writer.exact_quantity(one_in(place), unit))]
    if is_tie(value, place):
        sentences.append(board.say(f"tie-{rules.ties}"))
    if key and key.as_tuple().digits[-1] == 0 and place < 0:
        sentences.append(board.say("keep-zero"))
    if key and place >= 0 and needs_power(key):
        sentences.append(board.say("use-power"))
    unrounded = writer.exact_quantity(value, unit, max(figures_of(key), 1) + _UNROUNDED_EXTRA)
    shown = writer.quantity(key, unit)
    if value == key:
        return Step(" ".join(sentences), upright(shown))
    return Step(" ".join(sentences), f"{upright(unrounded)} ≈ {upright(shown)}")
