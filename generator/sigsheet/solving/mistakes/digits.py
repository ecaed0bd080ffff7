"""Mistakes in counting digits and in rounding."""

from dataclasses import replace
from fractions import Fraction

from sigsheet.numbers.rounding import (
    EXACT,
    Ties,
    figures_of,
    magnitude,
    place_of,
    round_to_figures,
    round_to_place,
    to_decimal,
)
from sigsheet.solving.figures.guard_digits import results_rounding_on_the_way
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import (
    Calculating,
    CountingDigits,
    FindingTheLastFigure,
    Rounding,
)

_OTHER_TIES: dict[Ties, Ties] = {"half-up": "half-even", "half-even": "half-up"}
_PLAIN_POWERS = 4  # from this power of ten on, a number has no leading zeros to count


@mistake("other-tie-rule", lesson="rounding")
def other_tie_rule(task: Rounding) -> Results:
    yield round_to_place(task.value, place_of(task.key), _OTHER_TIES[task.rules.ties])


@mistake("truncated", lesson="rounding")
def truncated(task: Rounding) -> Results:
    yield round_to_place(task.value, place_of(task.key), "down")
    has_carried = task.value and magnitude(task.key) > magnitude(task.value)
    if has_carried and task.key and task.ordered_places is None:
        yield round_to_figures(task.value, figures_of(task.key), "down")  # 9.99 for 10.0


@mistake("rounded-twice", lesson="rounding")
def rounded_twice(task: Rounding) -> Results:
    """One digit at a time, or first to one digit more."""
    place, ties, value = place_of(task.key), task.rules.ties, task.value
    for finer in (3, 2, 1, 0):
        value = round_to_place(value, place - finer, ties)
    yield value
    yield round_to_place(round_to_place(task.value, place - 1, "half-up"), place, ties)


@mistake("placeholder-zeros-counted", lesson="counting")
def placeholder_zeros_counted(task: CountingDigits) -> Results:
    if task.want == "least":
        yield len(task.digits) + task.given.zeros


class _TrailingZerosDropped(FigureRules):
    def measure(self, given: Given) -> Measured:
        if given.place is not None and given.value:
            given = replace(given, place=max(given.place, place_of(to_decimal(given.digits))))
        return super().measure(given)


def _ends_in_zero(number: Measured) -> bool:
    if number.place is None:
        return False
    return number.value == round_to_place(number.value, number.place + 1)


@mistake("trailing-zeros-dropped", lesson="counting")
def trailing_zeros_dropped(task: CountingDigits | Rounding | Calculating) -> Results:
    if isinstance(task, CountingDigits) and task.want == "figures":
        yield len(task.digits.rstrip("0"))
    if isinstance(task, CountingDigits) and task.want == "places" and task.digits.endswith("0"):
        yield max(-place_of(to_decimal(task.given.digits)), 0)
    if isinstance(task, Rounding) and task.key and place_of(task.key) < 0:
        yield to_decimal(task.key)
    if isinstance(task, Calculating) and any(map(_ends_in_zero, task.operands)):
        yield from task.result_by(_TrailingZerosDropped)


class _LeadingZerosCounted(FigureRules):
    def measure(self, given: Given) -> Measured:
        found = super().measure(given)
        is_small = found.place is not None and abs(found.value) < Fraction(1, 10)
        return found._replace(figures=-(found.place or 0)) if is_small else found


def _starts_with_zeros(number: Measured) -> bool:
    size = abs(number.value)
    return number.place is not None and 0 < size * 10 < 1 < size * 10**_PLAIN_POWERS


@mistake("leading-zeros-counted", lesson="counting")
def leading_zeros_counted(task: CountingDigits | FindingTheLastFigure | Calculating) -> Results:
    if isinstance(task, CountingDigits) and task.want != "places":
        if task.given.notation != "scientific" and magnitude(task.given.value) < 0:
            yield -place_of(task.given.digits)
            yield 1 - place_of(task.given.digits)  # the zero before the point too
    elif isinstance(task, FindingTheLastFigure) and -_PLAIN_POWERS < magnitude(task.value) < -1:
        yield round_to_place(task.value, 1 - task.figures, task.rules.ties)
    elif isinstance(task, Calculating) and any(map(_starts_with_zeros, task.operands)):
        yield from task.result_by(_LeadingZerosCounted)


@mistake("inner-zeros-dropped", lesson="counting")
def inner_zeros_dropped(task: CountingDigits) -> Results:
    if task.want != "places" and "0" in task.digits.rstrip("0"):
        yield len(task.digits) - task.digits.rstrip("0").count("0")


@mistake("no-zeros-counted", lesson="counting")
def no_zeros_counted(task: CountingDigits) -> Results:
    has_both_kinds = task.digits.endswith("0") and "0" in task.digits.rstrip("0")
    if task.want == "figures" and has_both_kinds:
        yield len(task.digits.replace("0", ""))


@mistake("doubtful-zeros-left-out", lesson="counting")
def doubtful_zeros_left_out(task: CountingDigits) -> Results:
    if task.want == "most":
        yield len(task.digits)


@mistake("power-counted", lesson="counting")
def power_counted(task: CountingDigits) -> Results:
    """The digits of the exponent are counted, or of the 10, or the zeros that they stand for."""
    power = magnitude(task.given.value)
    if task.want == "figures" and task.is_scientific:
        in_exponent = len(str(abs(power)))
        yield len(task.digits) + in_exponent
        yield len(task.digits) + len("10")
        yield len(task.digits) + len("10") + in_exponent
        if power >= len(task.digits):
            yield power + 1


@mistake("place-zeros-dropped", lesson="rounding")
def place_zeros_dropped(task: FindingTheLastFigure | Rounding) -> Results:
    """6 680 000 is written 668."""
    if isinstance(task, FindingTheLastFigure):
        rounded = round_to_figures(task.value, task.figures, task.rules.ties)
    elif task.ordered_places is not None:
        rounded = task.key
    else:
        return
    if rounded and place_of(rounded) > 0:
        yield rounded.scaleb(-place_of(rounded), EXACT)


@mistake("rounded-too-early", lesson="mixed")
def rounded_too_early(task: Calculating) -> Results:
    yield from results_rounding_on_the_way(task.tree, task.by_rules, guard=0)


@mistake("places-for-figures", lesson="counting", is_general=True)
def places_for_figures(task: CountingDigits | Rounding) -> Results:
    if isinstance(task, CountingDigits) and task.want != "places":
        if task.given.notation != "scientific" and place_of(task.given.digits) < 0:
            yield -place_of(task.given.digits)
    elif isinstance(task, Rounding) and task.key and abs(task.key.adjusted()) < _PLAIN_POWERS:
        yield round_to_place(task.value, -figures_of(task.key), task.rules.ties)


@mistake("figures-for-places", lesson="counting")
def figures_for_places(task: CountingDigits | Rounding) -> Results:
    if isinstance(task, CountingDigits) and task.want == "places":
        yield len(task.digits)
    if isinstance(task, Rounding) and task.value and (task.ordered_places or 0) > 0:
        yield round_to_figures(task.value, task.ordered_places or 1, task.rules.ties)
