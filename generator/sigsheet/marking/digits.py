"""Is the value right, and has it the right digits?"""

from decimal import Decimal
from typing import NamedTuple

from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.target import Target
from sigsheet.numbers.reading import Written
from sigsheet.numbers.rounding import (
    EXACT,
    figures_of,
    one_in,
    place_of,
    round_to_figures,
    round_to_place,
)
from sigsheet.rules.book import RuleBook


class Finding(NamedTuple):
    is_right: bool
    digits_fault: str = ""


RIGHT = Finding(True)
WRONG = Finding(False)
TOO_LONG = Finding(True, "too-many-digits")


def judge_value(typed: Written, target: Target, key: QuantityKey, rules: RuleBook) -> Finding:
    if key.digits == "exact":
        return Finding(typed.value == target.unrounded or _is_allowed(typed, target))
    if (
        target.converted is not None
        and typed.value == target.converted
        and typed.figures >= target.rights[0].figures
    ):
        has_own_digits = (
            typed.value.normalize(EXACT).as_tuple().exponent == typed.place + typed.zeros
        )
        if has_own_digits and typed.figures - typed.zeros > target.rights[0].figures:
            return RIGHT
    if key.is_uncertainty:
        return _judge_lone_uncertainty(typed, target, rules)
    best = WRONG
    for right in target.rights:
        finding = _against(typed, right, target, key, rules)
        if finding == RIGHT:
            return RIGHT
        if finding.is_right and not best.is_right:
            best = finding
    return best


def _against(
    typed: Written, right: Written, target: Target, key: QuantityKey, rules: RuleBook
) -> Finding:
    by_places = key.digits == "places" or not (right.figures and typed.figures)
    extra = right.place - typed.place if by_places else typed.figures - right.figures
    is_right = typed.value == right.value or _is_allowed(typed, target)
    if is_right and key.digits == "written" and typed.place == right.place and not typed.zeros:
        extra = 0  # 9.9 for 10.0: a key that is only text does not say which rule made it
    if 0 <= extra <= typed.zeros:
        unclear = is_right and extra < typed.zeros and rules.ambiguous_zeros == "partial"
        if not is_right and _hides_fewer_figures(typed, right, target, rules):
            return Finding(True, "too-few-digits")
        return Finding(is_right, "ambiguous-zeros" if unclear and key.digits != "at-least" else "")
    if extra > 0:
        is_right = is_right or round_to_place(typed.value, right.place, rules.ties) == right.value
        if not (is_right or _is_unrounded_so_rounded(typed, target, rules)):
            return WRONG
        return RIGHT if key.digits == "at-least" else TOO_LONG
    is_right = is_right or _is_unrounded_so_rounded(typed, target, rules)
    is_right = is_right and (typed.value == right.value or 2 * typed.figures >= right.figures)
    return Finding(is_right, "too-few-digits")


def _hides_fewer_figures(typed: Written, right: Written, target: Target, rules: RuleBook) -> bool:
    """1200 for 1.23 × 10³ is the result rounded to two figures."""
    return any(
        typed.value == round_to_figures(target.unrounded, figures, rules.ties)
        for figures in range(typed.figures - typed.zeros, right.figures)
        if 2 * figures >= right.figures and target.unrounded
    )


def _judge_lone_uncertainty(typed: Written, target: Target, rules: RuleBook) -> Finding:
    """One or two figures serve under every book, and so do the key's own."""
    least = typed.figures - typed.zeros
    if typed.value <= 0:
        return WRONG
    if any(typed.value == right.value and least <= right.figures for right in target.rights):
        return RIGHT
    is_right = (
        any(typed.value == right.value for right in target.rights)
        or _is_allowed(typed, target)
        or any(
            typed.value == rules.round_uncertainty(target.unrounded, figures)
            for figures in range(least, typed.figures + 1)
        )
    )
    if least <= max(2, target.rights[0].figures):
        return Finding(is_right)
    own = target.rights[0]
    is_right = is_right or rules.round_uncertainty(typed.value, own.figures) == own.value
    return Finding(is_right or _is_unrounded_so_rounded(typed, target, rules), "too-many-digits")


def _is_allowed(typed: Written, target: Target) -> bool:
    return target.allowed is not None and target.allowed[0] <= typed.value <= target.allowed[1]


def _is_unrounded_so_rounded(typed: Written, target: Target, rules: RuleBook) -> bool:
    if not typed.zeros:
        return typed.value == round_to_place(target.unrounded, typed.place, rules.ties)
    places = range(typed.place, typed.place + typed.zeros + 1)
    return any(typed.value == round_to_place(target.unrounded, each, rules.ties) for each in places)


def diagnose_value(typed: Written, target: Target, is_right: bool, rules: RuleBook) -> str:
    """The mistake that explains what was typed, or ""."""
    for mistake in target.mistakes:
        if mistake.value is not None and _shows(typed, mistake.value, target, is_right, rules):
            return mistake.reason
    if is_right or not typed.figures:
        return ""
    for right in target.rights:
        if right.figures and typed.figures >= right.figures:
            size = round_to_figures(typed.value, right.figures, rules.ties)
        else:
            size = typed.value
        shift = right.value.adjusted() - size.adjusted()
        if not shift and size.copy_negate() == right.value:
            return "sign"
        if shift and size.scaleb(shift, EXACT) == right.value:
            return "power-of-ten"
    return ""


def _shows(
    typed: Written, mistaken: Decimal, target: Target, is_right: bool, rules: RuleBook
) -> bool:
    if typed.value == target.unrounded and typed.place < target.rights[0].place:
        return False
    place = place_of(mistaken)
    if typed.value == mistaken and typed.may_end_at(place):
        return True
    # With more digits than it gives, only a mistake that leads far from the key explains anything.
    if is_right or typed.place >= place or figures_of(mistaken) < 2:
        return False
    is_far = EXACT.subtract(mistaken, target.unrounded).copy_abs() > one_in(place)
    return is_far and round_to_place(typed.value, place, rules.ties) == mistaken
