"""Find answers that are wrong for a student's own sheet, but are another sheet's keys."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from decimal import Decimal
from functools import lru_cache
from math import comb, prod
from typing import NamedTuple

from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import SigsheetError
from sigsheet.grading.marks import Mark, Result
from sigsheet.numbers.rounding import figures_of
from sigsheet.numbers.typed_numbers import comma_in
from sigsheet.units.quantities import read_quantity

# Shown only if a match this good with any one sheet would come by chance less than once in 200.
_UNLIKELY = 0.005
_LARGEST_CROWD = 12  # sheets with one key; more make a match worthless as evidence
_LIKELY_FIRST_FIGURES = 3  # a wrong answer is near the key, so it begins with one of about so many
# The reasons of a wrong answer that name no known mistake.
_UNEXPLAINED = ((), ("missing-unit",), ("wrong-value", "missing-unit"))

_SheetsByKey = Mapping[tuple[str, Decimal], list[str]]  # their codes, by a part's label and value


class Coincidence(NamedTuple):
    """One student's wrong answers that are the keys of one other sheet."""

    result: Result
    other_sheet: str
    marks: list[Mark]


class _WrongValue(NamedTuple):
    """A wrong answer that no known mistake explains, and the number in it."""

    mark: Mark
    value: Decimal


class _Agreement(NamedTuple):
    """A wrong answer that is another sheet's key, and how likely that is by chance."""

    mark: Mark
    chance: float


def find_coincidences(
    results: Sequence[Result], sheets: Sequence[KeyedSheet], lang: str
) -> list[Coincidence]:
    """Return each agreement of a student with another sheet that is unlikely to be chance."""
    wrong_values = [_unexplained_values(result, lang) for result in results]
    typed_values = {wrong.value for of_student in wrong_values for wrong in of_student}
    if not typed_values:
        return []
    sheets_by_key = _sheets_by_key(typed_values, sheets)
    coincidences: list[Coincidence] = []
    for result, of_student in zip(results, wrong_values, strict=True):
        agreements = _agreements_by_sheet(of_student, sheets_by_key, len(sheets))
        if agreements:
            coincidences += _unlikely_agreements(result, agreements, len(sheets))
    return coincidences


def other_sheet_warnings(coincidences: Iterable[Coincidence]) -> list[SigsheetError]:
    """Warn of each student with more answers right for another sheet than for their own.

    One who worked a spare sheet and gave no code would otherwise get 0 % in silence.
    """
    warnings = []
    for result, code, marks in coincidences:
        marks_with_points = [mark for mark in result.marks if mark.score > 0]
        if len(marks) > len(marks_with_points):
            name = result.student.name
            warnings.append(SigsheetError("grading.other-sheet", who=name, code=code))
    return warnings


def _wrong_quantities(result: Result) -> list[Mark]:
    """Return the wrong answers to the parts whose key is a quantity that the sheet fixes."""
    wrong = [mark for mark in result.marks if mark.status == "wrong"]
    with_fixed_keys = [mark for mark in wrong if mark.problem.has_fixed_keys]
    return [mark for mark in with_fixed_keys if mark.part.key.kind == "quantity"]


def _unexplained_values(result: Result, lang: str) -> list[_WrongValue]:
    """Return a student's wrong quantities that can be read, are not zero and show no mistake."""
    wrong_values = []
    for mark in _wrong_quantities(result):
        if mark.reasons in _UNEXPLAINED:
            value = _value_in(mark.typed, lang)
            if value:
                wrong_values.append(_WrongValue(mark, value))
    return wrong_values


@lru_cache(maxsize=65536)
def _value_in(typed: str, lang: str) -> Decimal | None:
    """Return the number of a typed quantity, or None if the text is not one."""
    try:
        return read_quantity(typed, comma_in(lang)).value.value
    except SigsheetError:
        return None


def _sheets_by_key(values: set[Decimal], sheets: Sequence[KeyedSheet]) -> _SheetsByKey:
    """Find the sheets that have these values for keys. A key of one figure is no evidence."""
    sheets_by_key = defaultdict(list)
    rough_values = {float(value) for value in values}  # a Decimal is slow to look up
    for sheet in sheets:
        for label, _, part in sheet.questions():
            key = part.key
            if key.kind != "quantity" or float(key.value) not in rough_values:
                continue
            if figures_of(key.value) > 1:
                sheets_by_key[label, key.value].append(sheet.code)
    return sheets_by_key


def _agreements_by_sheet(
    wrong_values: list[_WrongValue], sheets_by_key: _SheetsByKey, sheet_count: int
) -> dict[str, list[_Agreement]]:
    """Return, for each sheet, those of one student's wrong answers that are its keys."""
    agreements = defaultdict(list)
    for mark, value in wrong_values:
        crowd = sheets_by_key.get((mark.label, value), [])
        if not crowd or len(crowd) > _LARGEST_CROWD:
            continue
        chance_by_crowd = (len(crowd) - 1) / sheet_count
        chance_by_figures = 10 ** (1 - figures_of(value)) / _LIKELY_FIRST_FIGURES
        for code in crowd:
            agreements[code].append(_Agreement(mark, max(chance_by_crowd, chance_by_figures)))
    return agreements


def _unlikely_agreements(
    result: Result, agreements_by_sheet: dict[str, list[_Agreement]], sheet_count: int
) -> Iterator[Coincidence]:
    """Yield the agreements that chance does not explain.

    Any of the student's wrong answers could have agreed, and with any of the other sheets.
    """
    wrong_count = len(_wrong_quantities(result))
    for code, agreements in agreements_by_sheet.items():
        chance_of_these = prod(agreement.chance for agreement in agreements)
        chance_of_any = chance_of_these * comb(wrong_count, len(agreements)) * (sheet_count - 1)
        if chance_of_any < _UNLIKELY and code != result.sheet.code:
            yield Coincidence(result, code, [agreement.mark for agreement in agreements])
