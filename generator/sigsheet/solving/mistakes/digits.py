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
_DIGITS_ROUNDED_IN_TURN = 3  # past the last kept one, where a student rounds digit by digit


@mistake("other-tie-rule", lesson="rounding")
def other_tie_rule(task: Rounding) -> Results:
    yield round_to_place(task.value, place_of(task.key), _OTHER_TIES[task.rules.ties])


@mistake("truncated", lesson="rounding")
def truncated(task: Rounding) -> Results:
    """Yield the value with its further digits cut off, not rounded."""
    yield round_to_place(task.value, place_of(task.key), "down")
    has_carried = task.value != 0 and magnitude(task.key) > magnitude(task.value)
    if has_carried and task.key and task.ordered_places is None:
        yield round_to_figures(task.value, figures_of(task.key), "down")  # 9.99 for 10.0


@mistake("rounded-twice", lesson="rounding")
def rounded_twice(task: Rounding) -> Results:
    """Yield the value rounded one digit at a time, and rounded first to one digit more."""
    last_place = place_of(task.key)
    ties = task.rules.ties
    digit_by_digit = task.value
    for place in range(last_place - _DIGITS_ROUNDED_IN_TURN, last_place + 1):
        digit_by_digit = round_to_place(digit_by_digit, place, ties)
    yield digit_by_digit
    with_one_more = round_to_place(task.value, last_place - 1, "half-up")
    yield round_to_place(with_one_more, last_place, ties)


@mistake("placeholder-zeros-counted", lesson="counting")
def placeholder_zeros_counted(task: CountingDigits) -> Results:
    """Yield the most figures that a number such as 1200 can have, where the least is asked."""
    if task.want == "least":
        yield len(task.digits) + task.given.zeros


class _TrailingZerosDropped(FigureRules):
    """Takes the final zeros of each given, as in 2.50, as not significant."""

    def measure(self, given: Given) -> Measured:
        if given.place is not None and given.value:
            place_without_zeros = place_of(to_decimal(given.digits))
            given = replace(given, place=max(given.place, place_without_zeros))
        return super().measure(given)


def _ends_in_zero(number: Measured) -> bool:
    """Return whether the last significant digit of a measured number is a zero."""
    if number.place is None:
        return False
    return number.value == round_to_place(number.value, number.place + 1)


@mistake("trailing-zeros-dropped", lesson="counting")
def trailing_zeros_dropped(task: CountingDigits | Rounding | Calculating) -> Results:
    """Yield the count or the result when final zeros, as in 2.50, are thought not to matter."""
    if isinstance(task, CountingDigits) and task.want == "figures":
        yield len(task.digits.rstrip("0"))
    if isinstance(task, CountingDigits) and task.want == "places" and task.digits.endswith("0"):
        yield max(-place_of(to_decimal(task.given.digits)), 0)
    if isinstance(task, Rounding) and task.key and place_of(task.key) < 0:
        yield to_decimal(task.key)
    if isinstance(task, Calculating) and any(map(_ends_in_zero, task.operands)):
        yield from task.result_by(_TrailingZerosDropped)


class _LeadingZerosCounted(FigureRules):
    """Counts every decimal place of a given such as 0.025 as a significant figure."""

    def measure(self, given: Given) -> Measured:
        number = super().measure(given)
        if number.place is not None and abs(number.value) < Fraction(1, 10):
            return number._replace(figures=-number.place)
        return number


def _starts_with_zeros(number: Measured) -> bool:
    """Return whether a measured number is printed with zeros after the mark, as 0.025 is."""
    if number.place is None:
        return False
    return Fraction(1, 10**_PLAIN_POWERS) < abs(number.value) < Fraction(1, 10)


@mistake("leading-zeros-counted", lesson="counting")
def leading_zeros_counted(task: CountingDigits | FindingTheLastFigure | Calculating) -> Results:
    """Yield the count or the result when the first zeros of 0.025 are taken as significant."""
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
    """Yield the count without the zeros that stand between other digits."""
    if task.want != "places" and task.inner_zeros:
        yield len(task.digits) - task.inner_zeros


@mistake("no-zeros-counted", lesson="counting")
def no_zeros_counted(task: CountingDigits) -> Results:
    """Yield the count without any zero, for a number with both inner and final zeros."""
    has_both_kinds = task.digits.endswith("0") and task.inner_zeros > 0
    if task.want == "figures" and has_both_kinds:
        yield len(task.digits.replace("0", ""))


@mistake("doubtful-zeros-left-out", lesson="counting")
def doubtful_zeros_left_out(task: CountingDigits) -> Results:
    """Yield the least figures that a number such as 1200 can have, where the most is asked."""
    if task.want == "most":
        yield len(task.digits)


@mistake("power-counted", lesson="counting")
def power_counted(task: CountingDigits) -> Results:
    """Yield counts that include the exponent's digits, the 10, or the zeros they stand for."""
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
    """Yield a rounded number without the zeros that hold its places: 668 for 6 680 000."""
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
    """Yield each result of rounding on the way with no guard digit."""
    yield from results_rounding_on_the_way(task.tree, task.by_rules, guard=0)


@mistake("places-for-figures", lesson="counting", is_general=True)
def places_for_figures(task: CountingDigits | Rounding) -> Results:
    """Yield the count or the rounding by decimal places, where figures are meant."""
    if isinstance(task, CountingDigits) and task.want != "places":
        if task.given.notation != "scientific" and place_of(task.given.digits) < 0:
            yield -place_of(task.given.digits)
    elif isinstance(task, Rounding) and task.key and abs(task.key.adjusted()) < _PLAIN_POWERS:
        yield round_to_place(task.value, -figures_of(task.key), task.rules.ties)


@mistake("figures-for-places", lesson="counting")
def figures_for_places(task: CountingDigits | Rounding) -> Results:
    """Yield the count or the rounding by figures, where decimal places are asked for."""
    if isinstance(task, CountingDigits) and task.want == "places":
        yield len(task.digits)
    if isinstance(task, Rounding) and task.value:
        places = task.ordered_places
        if places is not None and places > 0:
            yield round_to_figures(task.value, places, task.rules.ties)
