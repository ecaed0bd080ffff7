"""The other numbers in an answer: which could be an answer too, and which say the same again."""

import re
from decimal import Decimal
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.marking.unit import may_measure
from sigsheet.numbers.rounding import one_in
from sigsheet.numbers.typed_numbers import NUMBER, POWER_OF_TEN, Written, comma_in
from sigsheet.rules.book import RuleBook
from sigsheet.units.conversion import Conversion
from sigsheet.units.quantities import TypedQuantity, read_quantity, sure_unit
from sigsheet.units.typed_units import LETTER, unit_readings
from sigsheet.units.unit import NO_UNIT, Unit

_NOT_IN_A_NAME_OR_POWER = r"(?<![A-Za-z0-9.,^_])(?<!\^-)"
_BRACKETED_PAIR = rf"\({NUMBER} ?± ?{NUMBER}\){POWER_OF_TEN}?"  # (2.5 ± 0.1) × 10^3
_NUMBER_OR_PAIR = f"{NUMBER}(?: ?± ?{NUMBER})?"  # 2.5 or 2.5 ± 0.1
_NEXT_WORD = f" ?{LETTER}[^ ,;=≈⇒→)]*"
# A number or a result anywhere in a text, and the word after it, which may be its unit.
QUANTITY = f"{_NOT_IN_A_NAME_OR_POWER}({_BRACKETED_PAIR}|{_NUMBER_OR_PAIR})(?=({_NEXT_WORD})?)"
# The usual levels of confidence, in per cent.
CONFIDENCE_LEVELS = ("68", "68.3", "90", "95", "95.4", "95.45", "99", "99.7")
# 30 may be 32.97 rounded, but 10 beside 11 is more likely a second try.
FIGURES_TO_ROUND_TO_TENS = 3
NEAR_RATIO = 2  # a second try at an answer is seldom farther off than this


def quantities_in(text: str, lang: str) -> list[TypedQuantity]:
    """Return each quantity in the text that has a unit or decimals, as an answer would."""
    return [typed for typed in _numbers_in(text, lang) if typed.unit or typed.value.place < 0]


def rivals_of(result: Written, text: str, lang: str) -> list[TypedQuantity]:
    """Return the quantities in the text that might be the answer in place of `result`.

    They are all that have a unit, and all bare numbers of another value. A number with a one-letter
    unit is also tried bare.
    """
    quantities = _numbers_in(text, lang)
    # A lone letter after a number may be no unit.
    bare = [typed._replace(unit="") for typed in quantities if len(unit_text(typed)) == 1]
    return [typed for typed in quantities + bare if typed.unit or typed.value.value != result.value]


def _numbers_in(text: str, lang: str) -> list[TypedQuantity]:
    """Return each number in the text, with its unit if the next word is one."""
    quantities = []
    for number, word in dict.fromkeys(re.findall(QUANTITY, text)):
        unit = word.removesuffix(".")
        if not unit_readings(unit.strip(" ")):
            unit = ""
        try:
            quantities.append(read_quantity(number.removesuffix(",") + unit, comma_in(lang)))
        except SigsheetError:
            continue
    return quantities


def unit_text(typed: TypedQuantity) -> str:
    """Return the unit of the quantity's value as it was typed, without spaces around it."""
    return (typed.value_unit or typed.unit).strip(" ")


def is_alternative(
    other: TypedQuantity, result: TypedQuantity, asked_unit: str, is_count: bool
) -> bool:
    """Return whether the other quantity is of the result's kind, and so could be an answer too.

    A bare number always could. A per cent could not if the result has an uncertainty, nor if it is
    a usual level of confidence beside a result in another unit. With `is_count`, only a bare digit
    could.
    """
    result_unit = unit_text(result) or asked_unit
    other_unit = unit_text(other)
    if is_count:  # only a bare digit may be another count of figures or places
        return not other_unit and other.value.place == 0 and other.value.figures == 1
    if other_unit == "%":
        is_confidence = any(other.value.value == Decimal(level) for level in CONFIDENCE_LEVELS)
        if result.uncertainty is not None or (is_confidence and result_unit != "%"):
            return False
    return not other_unit or may_measure(other_unit, result_unit)


def is_far_from(other: TypedQuantity, result: TypedQuantity) -> bool:
    """Return whether the numbers differ too much for one to be a second try at the other.

    Their signs and units are ignored.
    """
    smaller, larger = sorted(abs(Fraction(typed.value.value)) for typed in (other, result))
    return larger > NEAR_RATIO * smaller


def agrees(other: TypedQuantity, result: TypedQuantity, rules: RuleBook) -> bool:
    """Return whether the two are one value, but for their rounding and their units."""
    as_differences = _conversions(other, result, rules, is_difference=True)
    if other.uncertainty and result.uncertainty:
        uncertainties_agree = any(
            _is_same_but_for_rounding(other.uncertainty, result.uncertainty, conversion)
            for conversion in as_differences
        )
        if not uncertainties_agree:
            return False
    as_values = _conversions(other, result, rules, is_difference=False)
    return any(
        _is_same_but_for_rounding(other.value, result.value, conversion)
        for conversion in as_values + as_differences
    )


def _conversions(
    other: TypedQuantity, result: TypedQuantity, rules: RuleBook, is_difference: bool
) -> list[Conversion]:
    """Return each way from the other's unit to the result's. A missing unit may be the same."""
    source = _likeliest_unit(other)
    target = _likeliest_unit(result)
    conversions = []
    if source is not None and target is not None and source.measures_like(target):
        conversions.append(rules.units.conversion(source, target, is_difference))
    if not source or not target:
        conversions.append(rules.units.conversion(NO_UNIT, NO_UNIT, is_difference))
    return conversions


def _likeliest_unit(typed: TypedQuantity) -> Unit | None:
    """Return the unit that the quantity surely has, or else the best guess, or else None."""
    text = unit_text(typed)
    if unit := sure_unit(text):
        return unit
    readings = unit_readings(text)
    return readings[0].unit if readings else None


def _is_same_but_for_rounding(other: Written, result: Written, conversion: Conversion) -> bool:
    """Return whether either number is the other rounded, once the other has been converted.

    A result that is cut off where it should be rounded passes, so that the marker can name that.
    """
    gap = abs(conversion.of(other.value) - Fraction(result.value))
    if not gap:
        return True
    result_step = Fraction(one_in(result.place))
    is_other_as_fine = conversion.of_difference(one_in(other.place)) <= result_step
    if is_other_as_fine and gap < result_step:
        return True
    if other.figures >= FIGURES_TO_ROUND_TO_TENS and 2 * gap <= one_in(result.coarsest_place):
        return True
    other_step = conversion.of_difference(one_in(other.coarsest_place))
    return other.fewest_figures > 1 and 2 * gap <= other_step
