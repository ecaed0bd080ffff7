"""Find the marks that moved although their answers and the teacher's decisions are the same."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial

from sigsheet.answers.spreadsheet_damage import may_be_saved_as
from sigsheet.assignments.assignment import question_of
from sigsheet.files.tables import printable
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.record import (
    BY_HAND,
    Before,
    MarksRecord,
    Paper,
    Pile,
    RecordedMark,
    is_same_mark,
)
from sigsheet.grading.rescoring import MarkingFields, digest_of_settings
from sigsheet.grading.result_files import clipped
from sigsheet.marking.keys import Expression

NOT_KNOWN = Before("unknown", 0, is_sure=False)

# The signs of a number, then at most one word: its unit, or a letter that was chosen.
_PLAIN_ANSWER = re.compile(r"[-+−±0-9.,\s()/*×·^eEx⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*+[^\s=<>≠≈≤≥~?!]*")


@dataclass(frozen=True)
class Moved:
    result: Result
    mark: Mark
    before: Before
    was_listed: bool  # by an earlier grading into the same folder


@dataclass(frozen=True)
class Comparison:
    moved: list[Moved]
    record: MarksRecord  # of today's marks, for the next grading
    is_newly_unknown: bool = (
        False  # this grading is the first to say that earlier marks are lacking
    )


def compare(earlier: MarksRecord, results: list[Result], marking: MarkingFields) -> Comparison:
    """Compare today's marks with the earlier ones. A mark stays listed until it is accepted."""
    settings_of = cache(partial(digest_of_settings, marking))
    pile = Pile(earlier.papers)
    papers = []
    moved = []
    for result in results:
        if not result.marks:
            continue
        paper = _paper(result, settings_of)
        papers.append(paper)
        old = pile.take(paper) if earlier.papers else None
        if old:
            paper.moved.update(_moved_since(old, paper, result.marks))
        elif earlier.lacks_earlier_marks and not earlier.papers:
            paper.moved.update(_likeliest_to_have_moved(result.marks))
        for label, before in paper.moved.items():
            mark = next(each for each in result.marks if each.label == label)
            was_listed = earlier.is_listed and _is_still_listed(label, old, paper)
            moved.append(Moved(result, mark, before, was_listed))
    # Those whose files were not named this time keep their marks for when they are.
    record = MarksRecord(earlier.assignment, papers + pile.left(), earlier.lacks_earlier_marks)
    is_newly_unknown = earlier.lacks_earlier_marks and not earlier.is_listed
    return Comparison(moved, record, is_newly_unknown)


def _paper(result: Result, settings_of: Callable[[str], str]) -> Paper:
    marks = {
        mark.label: RecordedMark(
            printable(clipped(mark.typed)),
            mark.status,
            mark.score,
            BY_HAND if mark.is_overridden else settings_of(mark.label),
        )
        for mark in result.marks
    }
    return Paper(result.student.name, result.sheet.code, marks, {})


def _moved_since(old: Paper, new: Paper, marks: list[Mark]) -> Iterator[tuple[str, Before]]:
    for mark in marks:
        was = old.marks.get(mark.label)
        now = new.marks[mark.label]
        waiting = old.moved.get(mark.label)
        if was is None or is_same_mark(waiting or was, now):
            continue
        if BY_HAND in (was.decisions, now.decisions):
            continue
        labels = [mark.label, *_carried_from(mark, marks)]
        if not all(_may_be_same_answer(label, old, new) for label in labels):
            continue
        has_same_settings = was.decisions == now.decisions
        if waiting:
            is_explained = not has_same_settings and not is_same_mark(was, now)
            yield mark.label, waiting._replace(is_sure=waiting.is_sure and not is_explained)
        elif has_same_settings:
            yield mark.label, Before(was.status, was.score, is_sure=True)
        elif was.decisions is None and not _has_only_new_points(was, now):
            yield mark.label, Before(was.status, was.score, is_sure=False)


def _has_only_new_points(was: RecordedMark, now: RecordedMark) -> bool:
    """Full marks differ from full marks only where the teacher has set other points."""
    return was.status == now.status == "correct" and bool(now.decisions)


def _is_still_listed(label: str, old: Paper | None, new: Paper) -> bool:
    if old is None or label not in old.moved:
        return False
    return is_same_mark(old.marks[label], new.marks[label])


def _may_be_same_answer(label: str, old: Paper, new: Paper) -> bool:
    if label not in old.marks:
        return True
    was = old.marks[label].typed
    now = new.marks[label].typed
    if old.may_be_rewritten:
        return may_be_saved_as(now, was)
    return was.split() == now.split()


def _carried_from(mark: Mark, marks: list[Mark]) -> list[str]:
    """Return the labels of the earlier answers on which this mark may depend."""
    number = question_of(mark.label)
    labels = [each.label for each in marks if question_of(each.label) == number]
    earlier = labels[: labels.index(mark.label)]
    if not mark.problem.has_fixed_keys:
        return earlier
    carry = getattr(mark.part.key, "carry", None)
    if carry is None:
        return []
    inputs = [each for pair in carry.inputs for each in pair]
    used = set(_parts_in([carry.value, carry.uncertainty, *inputs]))
    return [label for index, label in enumerate(earlier) if index in used]


def _parts_in(expression: Expression) -> Iterator[int]:
    """Yield the index of each earlier part that the expression reads."""
    match expression:
        case ["value" | "uncertainty", int(index)]:
            yield index
        case list():
            for operand in expression:
                yield from _parts_in(operand)


def _likeliest_to_have_moved(marks: list[Mark]) -> Iterator[tuple[str, Before]]:
    """With no marks to compare, pick the answers that are more than a number and its unit."""
    for mark in marks:
        is_plain = mark.typed == mark.part.answer or _PLAIN_ANSWER.fullmatch(clipped(mark.typed))
        if not (is_plain or mark.is_overridden or mark.part.key.kind == "readings"):
            yield mark.label, NOT_KNOWN
