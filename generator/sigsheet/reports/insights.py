"""What a class's marks say: how hard each question was, the common mistakes, and coincidences."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from functools import lru_cache
from math import comb, prod
from typing import NamedTuple

from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import SigsheetError
from sigsheet.grading.marks import Mark, Result
from sigsheet.numbers.rounding import figures_of
from sigsheet.numbers.typed_numbers import comma_in
from sigsheet.problems.topics import lesson_for
from sigsheet.units.quantities import read_quantity

BANDS = 10

# Shown only if a match this good with any one sheet would come by chance less than once in 200.
_UNLIKELY = 0.005
_LARGEST_CROWD = 12  # sheets with one key; more make a match worthless as evidence
# The reasons of a wrong answer that name no known mistake.
_UNEXPLAINED = ((), ("missing-unit",), ("wrong-value", "missing-unit"))
_NOT_MISTAKES = {"carried-forward", "set-by-teacher", "wrong-value"}


def share(marks: Iterable[Mark]) -> float | None:
    """Of the points, in per cent. Answers that await review are left aside."""
    earned = total = 0.0
    for mark in marks:
        if mark.status != "review":
            earned += mark.score
            total += mark.part.points
    return 100 * earned / total if total else None


def distribution(results: Sequence[Result]) -> list[int]:
    counts = Counter(min(int(result.percent * BANDS / 100), BANDS - 1) for result in results)
    return [counts[band] for band in range(BANDS)]


def by_topic(marks: Iterable[Mark]) -> dict[str, float | None]:
    grouped = defaultdict(list)
    for mark in marks:
        grouped[mark.problem.topic].append(mark)
    return {topic: share(own) for topic, own in grouped.items()}


def by_question(results: Sequence[Result]) -> dict[str, list[Mark]]:
    grouped = defaultdict(list)
    for result in results:
        for mark in result.marks:
            grouped[mark.label].append(mark)
    return grouped


class CommonMistake(NamedTuple):
    reason: str
    students: int
    example: Mark
    lesson: str


def common_mistakes(results: Sequence[Result], most: int = 8) -> list[CommonMistake]:
    """An answer counts under its first reason, which is its most telling."""
    students: Counter[str] = Counter()
    examples: dict[str, list[Mark]] = defaultdict(list)
    for result in results:
        faulty = (m for m in result.marks if m.status in ("partial", "wrong") and m.reasons)
        own = {mark.reasons[0]: mark for mark in faulty if mark.verdict.status != "review"}
        for reason in own.keys() - _NOT_MISTAKES:
            students[reason] += 1
            examples[reason].append(own[reason])
    found = []
    for reason in sorted(students, key=lambda each: (-students[each], each))[:most]:
        topic = Counter(mark.problem.topic for mark in examples[reason]).most_common(1)[0][0]
        example = next(mark for mark in examples[reason] if mark.problem.topic == topic)
        lesson = lesson_for(reason) or topic
        found.append(CommonMistake(reason, students[reason], example, lesson))
    return found


class Coincidence(NamedTuple):
    result: Result
    other_sheet: str
    marks: list[Mark]


def coincidences(
    results: Sequence[Result], sheets: Sequence[KeyedSheet], lang: str
) -> Iterator[Coincidence]:
    """Answers that are wrong for a student's own sheet, but are another sheet's key."""
    wrong = [(result, _wrong_quantities(result)) for result in results]
    typed = {
        (mark.label, mark.typed): _value(mark.typed, lang)
        for _, marks in wrong
        for mark in marks
        if mark.reasons in _UNEXPLAINED
    }
    holders = _sheets_with_key({(label, x) for (label, _), x in typed.items() if x}, sheets)
    for result, marks in wrong:
        matches: dict[str, list[tuple[Mark, float]]] = defaultdict(list)
        for mark in marks:
            value = typed[mark.label, mark.typed] if mark.reasons in _UNEXPLAINED else None
            crowd = holders.get((mark.label, value), []) if value else []
            if value and 0 < len(crowd) <= _LARGEST_CROWD:
                # A wrong answer is near the key, so its first figure is worth little.
                chance = max((len(crowd) - 1) / len(sheets), 10 ** (1 - figures_of(value)) / 3)
                for code in crowd:
                    matches[code].append((mark, chance))
        for code, own in matches.items():
            chance = prod(each for _, each in own) * comb(len(marks), len(own)) * (len(sheets) - 1)
            if chance < _UNLIKELY and code != result.sheet.code:
                yield Coincidence(result, code, [mark for mark, _ in own])


def _sheets_with_key(
    wanted: set[tuple[str, Decimal]], sheets: Sequence[KeyedSheet]
) -> dict[tuple[str, Decimal], list[str]]:
    """For each part's label and value, the codes of the sheets on which that is the key."""
    holders = defaultdict(list)
    rough = {float(value) for _, value in wanted}  # a Decimal is slow to look up
    for sheet in sheets if wanted else ():
        for label, _, part in sheet.questions():
            key = part.key
            if key.kind == "quantity" and float(key.value) in rough and figures_of(key.value) > 1:
                holders[label, key.value].append(sheet.code)
    return holders


def on_other_sheets(found: Iterable[Coincidence]) -> list[SigsheetError]:
    """A student who worked a spare sheet and gave no code would get 0 %."""
    return [
        SigsheetError("grading.other-sheet", who=result.student.name, code=code)
        for result, code, marks in found
        if len(marks) > sum(mark.score > 0 for mark in result.marks)
    ]


def _wrong_quantities(result: Result) -> list[Mark]:
    wrong = (
        mark for mark in result.marks if mark.status == "wrong" and mark.problem.has_fixed_keys
    )
    return [mark for mark in wrong if mark.part.key.kind == "quantity"]


@lru_cache(maxsize=65536)
def _value(typed: str, lang: str) -> Decimal | None:
    try:
        return read_quantity(typed, comma_in(lang)).value.value
    except SigsheetError:
        return None
