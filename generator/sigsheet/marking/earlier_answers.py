"""Read the earlier answers from which a student's error is carried forward.

A *slip* here is an earlier result that the student got wrong, such as 2.6 g for 3.6 g.
"""

from dataclasses import dataclass
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.marking.expressions import EarlierResult
from sigsheet.marking.keys import Key, QuantityKey
from sigsheet.marking.typed_answer import read_answer
from sigsheet.marking.unit import judge_unit
from sigsheet.numbers.rounding import one_in
from sigsheet.rules.book import RuleBook
from sigsheet.units.typed_units import read_unit

# Wide enough for a diameter taken as a radius (8) or ten periods taken as one (10).
PLAUSIBLE_RATIO = 20


@dataclass(frozen=True)
class CarrySettings:
    """How far a student's own results are followed. The browser has only the usual settings."""

    # An earlier answer counts whatever its size and its unit. Usually an absurd one does not.
    however_far_off: bool = False
    # The student may have gone on from a result as it was before they rounded it.
    before_rounding: bool = False
    # A conclusion must fit the student's own result. Their own key also wins a tie with the right
    # one, and may settle an answer that the right one leaves to review.
    own_results_come_first: bool = False


USUAL_SETTINGS = CarrySettings()


@dataclass(frozen=True)
class WrittenResult:
    """A result as the student wrote it, in the key's unit."""

    value: Fraction
    uncertainty: Fraction  # zero if they gave none
    place: int | None  # of the last digit; None where the unit is no power of ten of the key's
    value_step: Fraction  # one unit of the value's last digit
    uncertainty_step: Fraction


@dataclass(frozen=True)
class EarlierAnswer:
    """One earlier part of a problem, as the later parts build on it."""

    right: EarlierResult
    as_written: EarlierResult  # the right numbers stand in for any that cannot be followed
    written: WrittenResult | None = None  # None if the answer cannot be followed at all
    may_be_a_slip: bool = True  # false only where the caller knows that it needs no following


def earlier_answer(
    text: str, key: Key, rules: RuleBook, lang: str, settings: CarrySettings = USUAL_SETTINGS
) -> EarlierAnswer:
    """Return what later parts build on. The key stands in for what is missing or absurd."""
    right = _right_result(key, settings)
    if not isinstance(key, QuantityKey):
        return EarlierAnswer(right, right)
    written = written_result(text, key, rules, lang, settings)
    if written is None or not _is_plausible(written.value, right.value, settings):
        return EarlierAnswer(right, right)
    uncertainty = written.uncertainty
    if not uncertainty or not _is_plausible(uncertainty, right.uncertainty, settings):
        uncertainty = right.uncertainty
    return EarlierAnswer(right, EarlierResult(written.value, uncertainty), written)


def _right_result(key: Key, settings: CarrySettings) -> EarlierResult:
    """Return the key's numbers. No expression reads a part whose answer is not a quantity."""
    if not isinstance(key, QuantityKey):
        return EarlierResult(Fraction(0), Fraction(0))
    value = key.value
    uncertainty = key.uncertainty
    if settings.before_rounding:
        value = key.unrounded or value
        uncertainty = key.unrounded_uncertainty or uncertainty
    return EarlierResult(Fraction(value), Fraction(uncertainty or 0))


def written_result(
    text: str, key: QuantityKey, rules: RuleBook, lang: str, settings: CarrySettings
) -> WrittenResult | None:
    """Return the answer's numbers in the key's unit, or None if it gives none to go on from.

    It gives none if it is unreadable, if its unit is unknown or of the wrong kind, or if its value
    is 1. With `however_far_off`, a wrong kind of unit and a 1 will do, but a zero will not.
    """
    try:
        answer = read_answer(text, key, rules, lang)
    except SigsheetError:
        return None
    wanted_unit = read_unit(key.unit)
    findings = judge_unit(answer.unit, wanted_unit, "any")
    if not findings:
        return None
    number = answer.value
    if settings.however_far_off:
        is_useless = number.value == 0
    else:  # a 1 would make the later parts trivial
        is_useless = number.value == 1 or findings[0].is_fatal
    if is_useless:
        return None

    is_difference = key.difference or key.is_uncertainty
    change = rules.units.conversion(findings[0].unit, wanted_unit, is_difference)
    uncertainty = Fraction(0)
    uncertainty_step = Fraction(0)
    if answer.uncertainty:
        uncertainty = change.of_difference(answer.uncertainty.value)
        uncertainty_step = change.of_difference(one_in(answer.uncertainty.place))
    return WrittenResult(
        value=change.of(number.value),
        uncertainty=uncertainty,
        place=None if change.shift is None else number.place + change.shift,
        value_step=change.of_difference(one_in(number.place + number.zeros)),
        uncertainty_step=uncertainty_step,
    )


def _is_plausible(size: Fraction, right: Fraction, settings: CarrySettings) -> bool:
    """Tell whether a size has the right one's sign, and is within a set factor of it either way.

    Nothing is near a right size of zero. With `however_far_off`, every size passes.
    """
    if settings.however_far_off:
        return True
    return bool(right) and Fraction(1, PLAUSIBLE_RATIO) <= size / right <= PLAUSIBLE_RATIO
