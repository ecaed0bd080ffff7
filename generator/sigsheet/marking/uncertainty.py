"""Judge a value together with its uncertainty."""

from collections.abc import Iterator
from decimal import Decimal
from typing import NamedTuple

from sigsheet.marking.digits import Finding, judge_value
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.target import Target
from sigsheet.numbers.reading import Written
from sigsheet.numbers.rounding import EXACT, figures_of, place_of, round_to_place
from sigsheet.rules.book import RuleBook


class Pair(NamedTuple):
    value: Finding
    uncertainty_is_right: bool


def judge_pair(
    value: Written, spread: Written, target: Target, key: QuantityKey, rules: RuleBook
) -> Pair:
    is_converted = (value.value, spread.value) == (target.converted, target.converted_uncertainty)
    if is_converted and figures_of(spread.value.normalize(EXACT)) == spread.figures > 2:
        return Pair(Finding(True), True)
    places = [
        place_of(right)
        for right in _right_uncertainties(target, key, rules)
        if right == spread.value and spread.may_end_at(place_of(right))
    ]
    is_right = judge_value(value, target, key, rules).is_right
    for place in places:
        if value.may_end_at(place):
            so_rounded = round_to_place(target.unrounded, place, rules.ties) == value.value
            return Pair(Finding(is_right or so_rounded), True)
    shared = max(value.place, spread.place)
    fault = "" if value.may_end_at(shared) and spread.may_end_at(shared) else "places-differ"
    if places:
        return Pair(Finding(is_right, "places-differ"), True)
    only_too_long = _is_only_too_long(spread, target, key, rules)
    if only_too_long or spread.figures - spread.zeros > 2:
        fault = fault or "too-many-digits"
    return Pair(Finding(is_right, fault), only_too_long)


def _right_uncertainties(target: Target, key: QuantityKey, rules: RuleBook) -> Iterator[Decimal]:
    assert target.uncertainty is not None
    yield target.uncertainty
    if key.resolution:  # our keys never pad it, but the rule printed on the sheet may say to
        yield rules.round_uncertainty(target.uncertainty)
        return
    for unrounded in target.unrounded_uncertainties:
        yield from (rules.round_uncertainty(unrounded, figures) for figures in (1, 2))
        # 0.973 to one figure is 1, and a rule of two figures after a leading 1 makes that 1.0.
        yield round_to_place(unrounded, unrounded.adjusted(), rules.uncertainty_mode)


def _is_only_too_long(spread: Written, target: Target, key: QuantityKey, rules: RuleBook) -> bool:
    assert target.uncertainty is not None
    own = figures_of(target.uncertainty)
    if not own or spread.figures <= own:
        return False
    if key.resolution:
        return spread.value == target.uncertainty
    # Two figures can be checked against the unrounded uncertainty, where the key has one.
    if spread.figures == 2 and key.unrounded_uncertainty is not None:
        return False
    return rules.round_uncertainty(spread.value, own) == target.uncertainty or any(
        round_to_place(unrounded, spread.place, rules.ties) == spread.value
        for unrounded in target.unrounded_uncertainties
    )


def diagnose_uncertainty(spread: Written, target: Target, rules: RuleBook) -> str:
    """The one mistake that gives this uncertainty. With so few figures, two often do: then ""."""
    counts = range(spread.figures - spread.zeros, spread.figures + 1) if spread.figures else ()
    reasons = {
        mistake.reason
        for mistake in target.mistakes
        for figures in counts
        if mistake.uncertainty
        and rules.round_uncertainty(mistake.uncertainty, figures) == spread.value
    }
    return reasons.pop() if len(reasons) == 1 else ""
