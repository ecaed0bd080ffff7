"""A student's own readings. Each earns its share for its unit, and for the instrument's digits."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.language import say
from sigsheet.marking.keys import Measurand, QuantityKey, ReadingsKey, Weights
from sigsheet.marking.lab_readings_text import TypedReading, read_list
from sigsheet.marking.typed_answer import read_answer
from sigsheet.marking.unit import judge_unit
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import Exact, magnitude, one_in, place_of, to_decimal
from sigsheet.numbers.typed_numbers import Written, read_number, with_other_separator
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import QuantityWriter
from sigsheet.units.typed_units import read_unit

FEWEST_READINGS = 3  # of a series or a table, that can be worked with
_MOST_TIMES_FINER = 100  # as a stopwatch is than a clock; digits past that are a calculator's
_MOST_TIMES_FINER_BALANCE = 1000  # an analytical one shows 0.0001 g
_MOST_FIGURES_SHOWN = 8  # of a size in a verdict
_MOST_TIMES_COARSER = 10  # that a last digit in another system of units may be than our step
_MOST_IN_DOUBT = Fraction(1, 3)  # of a list; with more, the rest cannot be trusted either


class LabReading(NamedTuple):
    """One number that a student read from an instrument."""

    value: Fraction  # in the measurand's unit
    place: int  # of its last digit
    unit_fault: str = ""
    is_between_steps: bool = False
    uncertainty: Fraction | None = None  # where the student took another than the sheet's


Columns = Sequence[Sequence[LabReading]]
Row = tuple[LabReading, ...]


@dataclass(frozen=True)
class LabRecord:
    """What could be read from a student's answer for one measured given."""

    columns: Columns = ()  # none, if nothing can be worked from them
    doubt: str = ""  # the reason why the teacher must look
    is_rest_sound: bool = False  # the readings in doubt are few, and `columns` leaves them out
    notes: tuple[str, ...] = ()  # sentences on how the text was taken
    ends: tuple[Fraction, Fraction] | None = None  # of the range that a label gives


def plain_symbol(measurand: Measurand) -> str:
    """Return the symbol as a student types it, such as t1."""
    return as_text(inline(measurand.symbol)).replace("_", "")


def plain_quantity(size: Exact, measurand: Measurand, lang: str) -> str:
    """Write a size in the measurand's unit, for a verdict. A Decimal keeps its digits."""
    writer = QuantityWriter(lang)
    digits = size if isinstance(size, Decimal) else to_decimal(size, _MOST_FIGURES_SHOWN)
    text = as_text(writer.with_unit(writer.number(digits, "plain"), read_unit(measurand.unit)))
    return text.replace(" ", "\u00a0")  # no line should end before the unit


def is_from_label(key: ReadingsKey) -> bool:
    """Tell whether the one reading is a rating: a power, or a number in steps of ten or more.

    A label shows as many digits as its maker chose, and may give a range.
    """
    measurand = key.columns[0]
    is_power = read_unit(measurand.unit).measures_like(read_unit("W"))
    return key.count == 1 and (is_power or place_of(measurand.resolution) > 0)


def read_record(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> LabRecord:
    """Read a student's readings. Text that cannot be read gives a record with a doubt.

    If they are implausible, 1,000 is tried the other way too: as one, or as a thousand.
    """
    record = _record(text, key, rules, lang)
    if record.doubt != "implausible":
        return record
    other = _record(with_other_separator(text, lang), key, rules, lang)
    return record if other.doubt else other


def _record(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> LabRecord:
    """Read the text with its separators as they stand. What is unreadable becomes a doubt."""
    try:
        if key.count == 1:
            return _single_record(text, key, rules, lang)
        return _listed_record(text, key, rules, lang)
    except SigsheetError:
        return LabRecord(doubt="unreadable-readings" if key.count > 1 else "unreadable")


def _single_record(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> LabRecord:
    (measurand,) = key.columns
    answer = read_answer(text, QuantityKey(measurand.high, unit=measurand.unit), rules, lang)
    reading = _reading(answer.value, answer.unit, measurand, rules)
    return LabRecord([[reading]], "" if is_in_range((reading,), key) else "implausible")


class _SortedRows(NamedTuple):
    """The rows of a series or a table, by how far they can be trusted."""

    readable: list[Row]
    sound: list[Row]  # readable, and plausible too
    doubted: list[str]  # all that are not sound, as they were typed
    doubt: str  # the gravest reason to doubt any of them


def _sorted_rows(
    columns: list[list[TypedReading]], key: ReadingsKey, rules: RuleBook
) -> _SortedRows:
    """Read each row, and tell the sound ones from the implausible and the unreadable."""
    readable: list[Row] = []
    sound: list[Row] = []
    doubted = []
    doubt = ""
    for typed in zip(*_in_order(columns, key), strict=True):
        as_typed = "; ".join(each.number + each.unit for each in typed)
        try:
            row = _row(typed, key, rules)
        except SigsheetError:
            doubted.append(as_typed)
            doubt = "unreadable-readings"
            continue
        readable.append(row)
        if is_in_range(row, key) or _is_first_origin(row, sound, key):
            sound.append(row)
        else:
            doubted.append(as_typed)
            doubt = doubt or "implausible"
    return _SortedRows(readable, sound, doubted, doubt)


def _listed_record(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> LabRecord:
    """Read a series or a table.

    If a few readings are implausible or unreadable, they are left out with a note. If many are, the
    record keeps all that can be read, or none if any is unreadable or too few remain. Either way it
    has a doubt.
    """
    listed = read_list(text, [plain_symbol(each) for each in key.columns])
    notes = [say(lang, "lab.rough-left-out", reading=each.number) for each in listed.rough]
    if listed.has_mean:
        notes.append(say(lang, "lab.mean-left-out"))
    readable, sound, doubted, doubt = _sorted_rows(listed.columns, key, rules)

    measured = [row for row in sound if is_in_range(row, key)]
    # Two titres give a mean where the third is rough or in doubt, but two points test no line.
    has_third = len(key.columns) == 1 and bool(listed.rough or doubted)
    fewest = FEWEST_READINGS - 1 if has_third else FEWEST_READINGS
    is_enough = len(measured) >= min(key.count, fewest)
    if not doubted:
        if not is_enough:
            return LabRecord(doubt="too-few-readings")
        return LabRecord(columns_from(sound), notes=tuple(notes))
    if is_enough and len(doubted) <= _MOST_IN_DOUBT * (len(sound) + len(doubted)):
        notes += [say(lang, "lab.set-aside", reading=as_typed) for as_typed in doubted]
        return LabRecord(columns_from(sound), doubt, is_rest_sound=True, notes=tuple(notes))
    if doubt == "implausible" and len(readable) >= min(key.count, FEWEST_READINGS):
        return LabRecord(columns_from(readable), doubt)
    return LabRecord(doubt=doubt)


def columns_from(rows: Iterable[Row]) -> Columns:
    return [list(column) for column in zip(*rows, strict=True)]


def is_in_range(row: Row, key: ReadingsKey) -> bool:
    pairs = zip(key.columns, row, strict=True)
    return all(measurand.low <= each.value <= measurand.high for measurand, each in pairs)


def _is_first_origin(row: Row, earlier: Sequence[Row], key: ReadingsKey) -> bool:
    """Tell whether the row is a table's first point (0, 0). One meter may be a little off zero."""
    if len(row) == 1 or all(each.value for each in row):
        return False
    if not all(is_in_range(each, key) for each in earlier):
        return False
    pairs = zip(key.columns, row, strict=True)
    return all(not each.value or abs(each.value) <= measurand.low for measurand, each in pairs)


def _in_order(columns: list[list[TypedReading]], key: ReadingsKey) -> list[list[TypedReading]]:
    """Return the columns in the key's order. Their units show if they came in the other."""
    if len(columns) == 1:
        return columns
    unit = columns[0][0].unit
    is_swapped = not is_unit_of(unit, key.columns[0]) and is_unit_of(unit, key.columns[1])
    return columns[::-1] if is_swapped else columns


def is_unit_of(unit: str, measurand: Measurand) -> bool:
    """Tell whether the measurand may be given in this typed unit. No unit at all will also do."""
    return any(not each.is_fatal for each in judge_unit(unit, read_unit(measurand.unit), "any"))


def _row(typed: Sequence[TypedReading], key: ReadingsKey, rules: RuleBook) -> Row:
    """Read one row, with each comma as a decimal mark. Raise SigsheetError if it is unreadable."""
    return tuple(
        _reading(read_number(each.number, "decimal"), each.unit, measurand, rules)
        for each, measurand in zip(typed, key.columns, strict=True)
    )


def _reading(number: Written, unit: str, measurand: Measurand, rules: RuleBook) -> LabReading:
    """Return a number as a reading in the measurand's unit.

    One with no unit, or with a unit of another kind, is taken to be in that unit already.
    """
    wanted = read_unit(measurand.unit)
    findings = judge_unit(unit, wanted, "any")
    if not findings:
        raise SigsheetError("input.not-a-quantity", text=unit)
    change = rules.units.conversion(findings[0].unit, wanted, False)
    value = change.of(number.value)
    step = Fraction(measurand.resolution)
    place = place_of(measurand.resolution)
    if change.shift is None:  # as in inches, only a far coarser or finer last digit shows
        own_step = change.of_difference(one_in(number.place))
        if not _finest_step(measurand) <= own_step <= _MOST_TIMES_COARSER * step:
            place = magnitude(own_step)
        return LabReading(value, place, findings[0].fault)
    if not number.shifted(change.shift).may_end_at(place):
        place = number.place + change.shift
    is_between_steps = not change.offset and value % step != 0
    return LabReading(value, place, findings[0].fault, is_between_steps)


def _finest_step(measurand: Measurand) -> Fraction:
    """Return the step of the finest instrument that a school may have in place of ours."""
    is_mass = read_unit(measurand.unit).measures_like(read_unit("g"))
    times = _MOST_TIMES_FINER_BALANCE if is_mass else _MOST_TIMES_FINER
    return Fraction(measurand.resolution) / times


def _shown_digits(column: Sequence[LabReading], key: ReadingsKey) -> list[LabReading]:
    """Return the readings whose digits are marked: all of a series, and a table's but for zeros."""
    return [each for each in column if each.value or len(key.columns) == 1]


def instrument_step(
    column: Sequence[LabReading], measurand: Measurand, key: ReadingsKey
) -> Fraction:
    """Return the step of the instrument that most of the readings suit: ours, or a finer one."""
    ours = Fraction(measurand.resolution)
    shown = _shown_digits(column, key)
    places = [each.place for each in shown]
    finer = {place for place in places if _finest_step(measurand) <= one_in(place) < ours}
    our_place = place_of(measurand.resolution)
    place = max([our_place, *sorted(finer, reverse=True)], key=places.count)
    is_off_our_steps = any(each.is_between_steps for each in shown if each.place == place)
    if place == our_place and not is_off_our_steps:
        return ours
    return Fraction(one_in(place))


def _digits_faults(record: LabRecord, key: ReadingsKey) -> Iterator[str]:
    """Yield a reason, or "" if its digits are right, for each reading."""
    for measurand, column in zip(key.columns, record.columns, strict=True):
        step = instrument_step(column, measurand, key)
        place = place_of(measurand.resolution) if step == measurand.resolution else magnitude(step)
        shown = _shown_digits(column, key)
        for each in column:
            if each not in shown or each.place == place:
                yield ""
            elif each.place < place:
                yield "reading-too-fine"
            elif is_from_label(key):
                yield ""
            else:
                yield "reading-too-coarse"


def _notes_on_instruments(record: LabRecord, key: ReadingsKey, lang: str) -> Iterator[str]:
    """Yield a sentence for each quantity that was read from a finer instrument than the sheet's."""
    for measurand, column in zip(key.columns, record.columns, strict=True):
        step = instrument_step(column, measurand, key)
        if step < measurand.resolution and not is_from_label(key):
            students_step = plain_quantity(step, measurand, lang)
            sheets_step = plain_quantity(measurand.resolution, measurand, lang)
            yield say(lang, "lab.finer-instrument", own=students_step, ours=sheets_step)


def with_notes(judged: Verdict, notes: Iterable[str]) -> Verdict:
    """Return the verdict with these sentences added to its message."""
    return replace(judged, message=" ".join((judged.message, *notes)))


def judge_record(record: LabRecord, key: ReadingsKey, lang: str, weights: Weights) -> Verdict:
    """Return the verdict on the readings: for their digits, their units and their count."""
    if record.doubt:
        return with_notes(verdict(lang, "review", reasons=(record.doubt,)), record.notes)
    notes = [*record.notes, *_notes_on_instruments(record, key, lang)]
    digit_faults = list(_digits_faults(record, key))
    unit_faults = [each.unit_fault for column in record.columns for each in column]
    share_made = min(len(record.columns[0]) / key.count, 1)
    faults = [*digit_faults, *unit_faults, "too-few-readings" if share_made < 1 else ""]
    reasons = tuple(dict.fromkeys(filter(None, faults)))
    if not reasons:
        return with_notes(verdict(lang, "correct", 1.0), notes)

    aspects = [(weights.digits, digit_faults, weights.digits_cost)]
    if any(each.unit for each in key.columns):
        aspects.append((weights.unit, unit_faults, weights.unit_cost))
    total = 0.0
    earned = 0.0
    for weight, checks, cost in aspects:
        faulty_count = len(checks) - checks.count("")
        total += weight
        earned += weight * (len(checks) - cost * faulty_count) / len(checks)
    score = share_made * max(earned, 0) / total if total else share_made
    proper = read_unit(key.columns[0].unit).printed
    judged = verdict(lang, "partial" if score else "wrong", round(score, 4), reasons, proper)
    return with_notes(judged, notes)
