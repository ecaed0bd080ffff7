"""The honest ways to go on from one student's readings, the plainest first.

A student chooses which readings to keep, which value of a label's range to take, and whether the
digits and the uncertainty follow their own instrument or the sheet's.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from itertools import islice, product
from typing import Any

from sigsheet.language import say
from sigsheet.marking.keys import Measurand, ReadingsKey
from sigsheet.marking.lab_readings import (
    FEWEST_READINGS,
    Columns,
    LabReading,
    LabRecord,
    Row,
    columns_from,
    instrument_step,
    is_in_range,
    plain_quantity,
)
from sigsheet.numbers.rounding import magnitude, one_in, place_of, round_to_figures, round_to_place
from sigsheet.problems.kinds.measured import MeasuredByStudent
from sigsheet.problems.specs.spec import Case
from sigsheet.rules.book import RuleBook
from sigsheet.solving.uncertainty.statistics import Series
from sigsheet.units.typed_units import read_unit

_MOST_WAYS = 200  # so that no report takes long; the shipped labs leave fewer
_CONCORDANT_ML = Fraction(1, 10)  # titres that differ by no more count as the same
_NARROWINGS = 3  # of a label's range towards the student's value; one is exact for a product
_RATING_FIGURES = 4  # as in 2025 W
_ROUND_RATING_FIGURES = 2  # as in 2000 W or 2100 W
_COARSER_MARKS = (5, 2)  # a scale that shows tenths may be marked every 0.5 or 0.2


@dataclass(frozen=True)
class Taken:
    """The readings of one given as the student went on with them."""

    columns: Columns
    notes: tuple[str, ...] = ()  # sentences that show the choice

    def changed(self, note: str = "", **changes: Any) -> "Taken":
        """Return it with these changes to every reading, and with the note that shows them."""
        columns = [[each._replace(**changes) for each in column] for column in self.columns]
        return Taken(columns, (*self.notes, note) if note else self.notes)


Way = Mapping[str, Taken]  # for each given that has readings
Keys = Mapping[str, ReadingsKey]
# By how much the key exceeds the student's first result from the named reading.
Excess = Callable[[Way, str], Fraction | None]


def ways_to_work(
    records: Mapping[str, LabRecord],
    keys: Keys,
    case: Case,
    rules: RuleBook,
    lang: str,
    excess: Excess,
) -> Iterator[Way]:
    """Yield the ways to go on from all of a report's readings, starting with them as written.

    No more than `_MOST_WAYS` are yielded.
    """
    plain = {name: Taken(each.columns) for name, each in records.items() if each.columns}
    choices = []
    for name, taken in plain.items():
        key = keys[name]
        if ends := records[name].ends:
            inferred = _value_worked_with(name, ends, plain, excess)
            options = _from_range(taken, ends, inferred, key.columns[0], lang)
        elif len(key.columns) > 1:
            options = _from_table(taken, key, lang)
        else:
            options = _from_series(taken, key, rules, lang)
        choices.append([{name: each} for each in options])
    ways = (
        way
        for chosen in _combined(choices)
        for way in _by_instruments(chosen, keys, case, rules, lang)
    )
    return islice(ways, _MOST_WAYS)


def _combined(choices: Iterable[Sequence[Way]]) -> Iterator[Way]:
    """Yield each way that takes one option of every choice."""
    for options in product(*choices):
        yield {name: taken for option in options for name, taken in option.items()}


def _from_table(taken: Taken, key: ReadingsKey, lang: str) -> Iterator[Taken]:
    """Yield the table as written, and also without its point (0, 0), which may be only plotted."""
    rows = list(zip(*taken.columns, strict=True))
    origins = [row for row in rows if _is_origin(row, key)]
    if len(origins) != 1 or len(rows) <= FEWEST_READINGS:
        yield taken
        return
    rows.remove(origins[0])
    yield Taken(taken.columns, (say(lang, "lab.with-origin"),))
    yield Taken(columns_from(rows), (say(lang, "lab.without-origin"),))


def _is_origin(row: Row, key: ReadingsKey) -> bool:
    """Tell whether the row is the point (0, 0), at which one meter may be a little off zero."""
    zeros = [reading.value == 0 for reading in row]
    return all(zeros) or (any(zeros) and not is_in_range(row, key))


def _from_series(taken: Taken, key: ReadingsKey, rules: RuleBook, lang: str) -> Iterator[Taken]:
    """Yield all the readings, then without discordant titres, a rough titre or a clear outlier."""
    yield taken
    (column,) = taken.columns
    (measurand,) = key.columns
    unit = read_unit(measurand.unit)
    millilitre = read_unit("mL")
    if key.count > 1 and unit.measures_like(millilitre):
        width = rules.units.conversion(millilitre, unit, True).of_difference(_CONCORDANT_ML)
        for kept in _concordant(column, width):
            titres = "; ".join(_as_written(each, measurand, lang) for each in kept)
            yield Taken([kept], (say(lang, "lab.concordant", readings=titres),))
        if len(column) > key.count:
            yield Taken([column[1:]], (say(lang, "lab.first-is-rough"),))
    series = Series(tuple(each.value for each in column))
    if len(column) > FEWEST_READINGS and series.squares and series.has_clear_outlier:
        kept = [each for each in column if each.value != series.outlier]
        outlier = _as_written(column[series.readings.index(series.outlier)], measurand, lang)
        yield Taken([kept], (say(lang, "lab.without-outlier", reading=outlier),))


def _as_written(reading: LabReading, measurand: Measurand, lang: str) -> str:
    return plain_quantity(round_to_place(reading.value, reading.place), measurand, lang)


def _concordant(titres: Sequence[LabReading], width: Fraction) -> Iterator[list[LabReading]]:
    """Yield each set of two or more, but not all, that agree and that no other titre can join."""
    highest = None
    for low in sorted({each.value for each in titres}):
        kept = [each for each in titres if low <= each.value <= low + width]
        top = max(each.value for each in kept)
        if top != highest and 1 < len(kept) < len(titres):
            yield kept
        highest = top


def _value_worked_with(
    name: str, ends: tuple[Fraction, Fraction], plain: Way, excess: Excess
) -> Fraction | None:
    """Estimate the value in a label's range that gives the student's result, to four figures.

    Return None unless their result lies strictly between those that the two ends give.
    """

    def excess_at(value: Fraction) -> Fraction | None:
        return excess({**plain, name: plain[name].changed(value=value)}, name)

    low, high = ends
    at_low = excess_at(low)
    at_high = excess_at(high)
    value = None
    for _ in range(_NARROWINGS):
        if not at_low or not at_high or at_low * at_high > 0:
            break
        between = low + (high - low) * at_low / (at_low - at_high)
        value = Fraction(round_to_figures(between, _RATING_FIGURES))
        at_value = excess_at(value)
        if at_value and at_value * at_low > 0:
            low = value
            at_low = at_value
        else:
            high = value
            at_high = at_value
    return value


def _from_range(
    taken: Taken,
    ends: tuple[Fraction, Fraction],
    inferred: Fraction | None,
    measurand: Measurand,
    lang: str,
) -> Iterator[Taken]:
    """Yield likely values of a label's range, with the sheet's uncertainty or half the range."""
    low, high = ends
    values = [taken.columns[0][0].value, high, low]
    if inferred is not None:  # a student who took 2000 W should not read that it was 1998 W
        values += [Fraction(round_to_figures(inferred, _ROUND_RATING_FIGURES)), inferred]
    half = (high - low) / 2
    options = []
    for value in dict.fromkeys(each for each in values if low <= each <= high):
        note = say(lang, "lab.from-range", value=plain_quantity(value, measurand, lang))
        options.append(taken.changed(note, value=value))
    yield from options
    if half:
        note = say(lang, "lab.half-of-range", size=plain_quantity(half, measurand, lang))
        yield from (each.changed(note, uncertainty=half) for each in options)


def _by_instruments(way: Way, keys: Keys, case: Case, rules: RuleBook, lang: str) -> Iterator[Way]:
    """Yield the way as written, and then with the other digits and uncertainties that it allows.

    Givens with one unit and one step are read from one instrument, so they change together.
    """
    instruments: dict[object, dict[str, Taken]] = defaultdict(dict)
    for name, taken in way.items():
        steps = tuple((each.unit, each.resolution) for each in keys[name].columns)
        instruments[steps][name] = taken
    uncertainties = []
    digits = []
    for readings in instruments.values():
        uncertainties.append([readings, *_with_own_uncertainty(readings, keys, case, rules, lang)])
        digits.append([readings, *_with_other_digits(readings, keys, lang)])
    yield from _combined(uncertainties)
    yield from islice(_combined(digits), 1, None)  # the first is the way as written again
    rounded = {name: _rounded(way[name], keys[name], rules, lang) for name in way}
    if rounded != way:
        yield rounded


def _with_own_uncertainty(
    readings: Way, keys: Keys, case: Case, rules: RuleBook, lang: str
) -> Iterator[Way]:
    """Yield these readings with each uncertainty that a finer instrument may have.

    A stated `limit` comes from the method, which a finer instrument does not improve.
    """
    names = []
    for name in readings:
        given = case.givens[name].item
        if isinstance(given, MeasuredByStudent) and not given.limit:
            names.append(name)
    if not names:
        return
    (measurand,) = keys[names[0]].columns
    columns = {name: readings[name].columns[0] for name in names}
    step = min(instrument_step(columns[name], measurand, keys[name]) for name in names)
    if step == measurand.resolution:
        return
    values = [each.value for column in columns.values() for each in column]
    sizes = [step]
    for marks in (step * times for times in _COARSER_MARKS):
        if marks < measurand.resolution and not any(value % marks for value in values):
            sizes.append(marks)
    if rules.reading_uncertainty == "half-division":
        sizes += [each / 2 for each in sizes]
    for size in dict.fromkeys(sizes):
        note = say(lang, "lab.own-uncertainty", size=plain_quantity(size, measurand, lang))
        changed = {name: readings[name].changed(note, uncertainty=size) for name in names}
        yield {**readings, **changed}


def _with_other_digits(readings: Way, keys: Keys, lang: str) -> Iterator[Way]:
    """Yield these readings all to the sheet's place, and all to that of a finer instrument.

    The second serves a student who wrote a tare as 0.0 g on a balance that shows 0.01 g.
    """
    key = keys[next(iter(readings))]
    if len(key.columns) > 1:
        return
    (measurand,) = key.columns
    columns = {name: taken.columns[0] for name, taken in readings.items()}
    written = {each.place for column in columns.values() for each in column}
    finest = min(instrument_step(columns[name], measurand, keys[name]) for name in columns)
    steps = {place_of(measurand.resolution): Fraction(measurand.resolution)}
    if finest < measurand.resolution:
        steps.setdefault(magnitude(finest), finest)
    for place, step in steps.items():
        if written != {place}:
            note = say(lang, "lab.digits-of", size=plain_quantity(step, measurand, lang))
            yield {name: taken.changed(note, place=place) for name, taken in readings.items()}


def _rounded(taken: Taken, key: ReadingsKey, rules: RuleBook, lang: str) -> Taken:
    """Return the readings rounded to the sheet's place, as one from a finer instrument may be."""
    measurand = key.columns[0]
    place = place_of(measurand.resolution)
    if len(key.columns) > 1 or all(each.place >= place for each in taken.columns[0]):
        return taken
    column = [
        each._replace(value=Fraction(round_to_place(each.value, place, rules.ties)), place=place)
        for each in taken.columns[0]
    ]
    size = plain_quantity(one_in(place), measurand, lang)
    return Taken([column], (*taken.notes, say(lang, "lab.rounded-first", size=size)))
