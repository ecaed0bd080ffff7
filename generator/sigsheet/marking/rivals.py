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

# A number or a result anywhere in a text, and the word after it, which may be its unit.
QUANTITY = (
    r"(?<![A-Za-z0-9.,^_])(?<!\^-)"
    rf"(\({NUMBER} ?± ?{NUMBER}\){POWER_OF_TEN}?|{NUMBER}(?: ?± ?{NUMBER})?)"
    rf"(?=( ?{LETTER}[^ ,;=≈⇒→)]*)?)"
)
# The usual levels of confidence, in per cent.
CONFIDENCE_LEVELS = ("68", "68.3", "90", "95", "95.4", "95.45", "99", "99.7")
# 30 may be 32.97 rounded, but 10 beside 11 is more likely a second try.
FIGURES_TO_ROUND_TO_TENS = 3
NEAR_RATIO = 2  # a second try at an answer is seldom farther off than this


def quantities_in(text: str, lang: str) -> list[TypedQuantity]:
    """Return each quantity in the text that has a unit or decimals, as an answer would."""
    return [each for each in _numbers_in(text, lang) if each.unit or each.value.place < 0]


def rivals_of(result: Written, text: str, lang: str) -> list[TypedQuantity]:
    """Return each other way to take an answer from the text. A lone letter may be no unit."""
    found = _numbers_in(text, lang)
    bare = [each._replace(unit="") for each in found if len(unit_text(each)) == 1]
    return [each for each in found + bare if each.unit or each.value.value != result.value]


def _numbers_in(text: str, lang: str) -> list[TypedQuantity]:
    """Return each number in the text, with its unit if the next word is one."""
    found = []
    for number, word in dict.fromkeys(re.findall(QUANTITY, text)):
        unit = word.removesuffix(".")
        if not unit_readings(unit.strip(" ")):
            unit = ""
        try:
            found.append(read_quantity(number.removesuffix(",") + unit, comma_in(lang)))
        except SigsheetError:
            continue
    return found


def unit_text(typed: TypedQuantity) -> str:
    return (typed.value_unit or typed.unit).strip(" ")


def is_alternative(
    other: TypedQuantity, result: TypedQuantity, asked_unit: str, is_count: bool
) -> bool:
    """Whether the other quantity is of the result's kind, and so could be meant as an answer."""
    own = unit_text(result) or asked_unit
    unit = unit_text(other)
    if is_count:
        return not unit and other.value.place == 0 and other.value.figures == 1
    if unit == "%":
        is_confidence = any(other.value.value == Decimal(level) for level in CONFIDENCE_LEVELS)
        if result.uncertainty is not None or (is_confidence and own != "%"):
            return False
    return not unit or may_measure(unit, own)


def is_far_from(other: TypedQuantity, result: TypedQuantity) -> bool:
    """Whether the numbers differ too much for one to be a second try at the other."""
    sizes = sorted(abs(Fraction(each.value.value)) for each in (other, result))
    return sizes[1] > NEAR_RATIO * sizes[0]


def agrees(other: TypedQuantity, result: TypedQuantity, rules: RuleBook) -> bool:
    """Whether the two are one value, but for their rounding and their units."""
    if other.uncertainty and result.uncertainty:
        changes = _conversions(other, result, rules, is_difference=True)
        if not any(_is_same(other.uncertainty, result.uncertainty, each) for each in changes):
            return False
    changes = _conversions(other, result, rules, is_difference=False)
    changes += _conversions(other, result, rules, is_difference=True)
    return any(_is_same(other.value, result.value, each) for each in changes)


def _conversions(
    other: TypedQuantity, result: TypedQuantity, rules: RuleBook, is_difference: bool
) -> list[Conversion]:
    """Return each way from the other's unit to the result's. A missing unit may be the same."""
    source = _unit_of(other)
    target = _unit_of(result)
    found = []
    if source is not None and target is not None and source.measures_like(target):
        found.append(rules.units.conversion(source, target, is_difference))
    if not source or not target:
        found.append(rules.units.conversion(NO_UNIT, NO_UNIT, is_difference))
    return found


def _unit_of(typed: TypedQuantity) -> Unit | None:
    readings = unit_readings(unit_text(typed))
    return sure_unit(unit_text(typed)) or (readings[0].unit if readings else None)


def _is_same(other: Written, own: Written, change: Conversion) -> bool:
    """Whether one is the other rounded. A cut-off digit passes, for the marker to name it."""
    gap = abs(change.of(other.value) - Fraction(own.value))
    own_step = Fraction(one_in(own.place))
    other_step = change.of_difference(one_in(other.place + other.zeros))
    if gap < own_step and change.of_difference(one_in(other.place)) <= own_step:
        return True
    if other.figures >= FIGURES_TO_ROUND_TO_TENS and 2 * gap <= one_in(own.place + own.zeros):
        return True
    return not gap or (other.figures - other.zeros > 1 and 2 * gap <= other_step)
