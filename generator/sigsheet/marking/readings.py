"""A student's own readings. They earn marks for their unit, and for the instrument's digits."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Measurand, QuantityKey, ReadingsKey, Weights
from sigsheet.marking.reading import read_answer
from sigsheet.marking.readings_text import columns_of
from sigsheet.marking.unit import judge_unit
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.numbers.reading import Written, read_number, with_other_separator
from sigsheet.numbers.rounding import magnitude, one_in, place_of
from sigsheet.rules.book import RuleBook
from sigsheet.units.reading import read_unit

_FEWEST = 3  # of a series or a table, that can be worked with


class Reading(NamedTuple):
    value: Fraction  # in the measurand's unit
    place: int  # of its last digit
    unit_fault: str = ""
    is_between_steps: bool = False


Columns = Sequence[Sequence[Reading]]


@dataclass(frozen=True)
class Record:
    columns: Columns = ()  # none, if nothing can be worked from them
    doubt: str = ""  # the reason why the teacher must look


def plain_symbol(measurand: Measurand) -> str:
    return as_text(inline(measurand.symbol)).replace("_", "")


def read_record(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> Record:
    """The plausible range settles whether 1,000 is one or a thousand."""
    record = _record(text, key, rules, lang)
    if record.doubt != "implausible":
        return record
    other = _record(with_other_separator(text, lang), key, rules, lang)
    return record if other.doubt else other


def _record(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> Record:
    try:
        columns = [
            [_reading(number, unit, measurand, rules) for number, unit in typed]
            for measurand, typed in zip(key.columns, _typed(text, key, rules, lang), strict=True)
        ]
    except SigsheetError:
        return Record(doubt="unreadable-readings" if key.count > 1 else "unreadable")
    if len(columns[0]) < min(key.count, _FEWEST):
        return Record(doubt="too-few-readings")
    is_plausible = all(
        measurand.low <= each.value <= measurand.high
        for measurand, column in zip(key.columns, columns, strict=True)
        for each in column
    )
    return Record(columns, "" if is_plausible else "implausible")


def _typed(
    text: str, key: ReadingsKey, rules: RuleBook, lang: str
) -> list[list[tuple[Written, str]]]:
    """Each number with its unit's text. Two quantities may have come in the other order."""
    if key.count == 1:
        (measurand,) = key.columns
        answer = read_answer(text, QuantityKey(measurand.high, unit=measurand.unit), rules, lang)
        return [[(answer.value, answer.unit)]]
    columns = columns_of(text, [plain_symbol(each) for each in key.columns])
    if len(columns) == 2 and not _fits(columns[0][0].unit, key.columns[0]):
        columns = columns[::-1] if _fits(columns[0][0].unit, key.columns[1]) else columns
    # No instrument in a school writes 1,234 for a thousand, so a comma is a decimal one.
    return [[(read_number(each.number, "decimal"), each.unit) for each in own] for own in columns]


def _fits(unit: str, measurand: Measurand) -> bool:
    return any(not each.is_fatal for each in judge_unit(unit, read_unit(measurand.unit), "any"))


def _reading(number: Written, unit: str, measurand: Measurand, rules: RuleBook) -> Reading:
    """A number with no unit, or with one of another kind, is taken to be in the usual one."""
    wanted, place = read_unit(measurand.unit), place_of(measurand.resolution)
    findings = judge_unit(unit, wanted, "any")
    if not findings:
        raise SigsheetError("input.not-a-quantity", text=unit)
    change = rules.units.conversion(findings[0].unit, wanted, False)
    value, step = change.of(number.value), Fraction(measurand.resolution)
    if change.shift is None:  # as in inches, only a far coarser last digit shows
        own_step = change.of_difference(one_in(number.place))
        return Reading(
            value, magnitude(own_step) if own_step > 10 * step else place, findings[0].fault
        )
    if not number.shifted(change.shift).may_end_at(place):
        place = number.place + change.shift
    return Reading(value, place, findings[0].fault, not change.offset and bool(value % step))


def judge_record(record: Record, key: ReadingsKey, lang: str, weights: Weights) -> Verdict:
    if record.doubt:
        return verdict(lang, "review", reasons=(record.doubt,))
    spare = [
        place_of(measurand.resolution) - each.place
        for measurand, column in zip(key.columns, record.columns, strict=True)
        for each in column
    ]
    readings = [each for column in record.columns for each in column]
    is_too_fine = max(spare) > 0 or any(each.is_between_steps for each in readings)
    digits = "reading-too-coarse" if min(spare) < 0 else "reading-too-fine" if is_too_fine else ""
    unit = max(each.unit_fault for each in readings)
    made = min(len(record.columns[0]) / key.count, 1)
    reasons = tuple(filter(None, (digits, unit, "too-few-readings" if made < 1 else "")))
    if not reasons:
        return verdict(lang, "correct", 1.0)
    shares = [(weights.digits, digits)]
    if any(each.unit for each in key.columns):
        shares.append((weights.unit, unit))
    total = sum(share for share, _ in shares)
    score = made * sum(share for share, fault in shares if not fault) / total if total else made
    proper = read_unit(key.columns[0].unit).printed
    return verdict(lang, "partial" if score else "wrong", round(score, 4), reasons, proper)
