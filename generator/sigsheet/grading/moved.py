"""Find the marks that moved although their answers and the teacher's decisions are the same."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial

from sigsheet.assignments.assignment import question_of
from sigsheet.files.tables import printable
from sigsheet.grading.marks import RULINGS, Mark, Result
from sigsheet.grading.pile import Pile
from sigsheet.grading.record import (
    BY_HAND,
    FormerMark,
    MarksRecord,
    Paper,
    RecordedMark,
    is_same_mark,
)
from sigsheet.grading.resaved_cells import may_be_saved_as
from sigsheet.grading.rescoring import MarkingFields, digest_of_settings
from sigsheet.grading.result_files import clipped
from sigsheet.marking.keys import Expression

_NOT_KNOWN = FormerMark("unknown", 0, is_sure=False)

# The signs of a number, then at most one word: its unit, or a letter that was chosen.
_PLAIN_ANSWER = re.compile(r"[-+−±0-9.,\s()/*×·^eEx⁰¹²³⁴⁵⁶⁷⁸⁹⁻]*+[^\s=<>≠≈≤≥~?!]*")


@dataclass(frozen=True)
class Moved:
    """A mark of today's grading that is not what it was."""

    result: Result
    mark: Mark
    before: FormerMark
    was_listed: bool  # by an earlier grading into the same folder


@dataclass(frozen=True)
class Comparison:
    """What comparing today's marks with the earlier ones gave."""

    moved: list[Moved]
    record: MarksRecord  # of today's marks, for the next grading
    # This grading is the first to say that the earlier marks are lacking.
    is_newly_unknown: bool = False


def compare(earlier: MarksRecord, results: list[Result], marking: MarkingFields) -> Comparison:
    """Compare today's marks with the earlier ones. A mark stays listed until it is accepted."""
    settings_digest_of = cache(partial(digest_of_settings, marking))
    pile = Pile(earlier.papers)
    papers = []
    moved = []
    for result in results:
        if not result.marks:
            continue
        paper = _as_paper(result, settings_digest_of)
        papers.append(paper)
        old_paper = pile.take(paper) if earlier.papers else None
        for mark in result.marks:
            if old_paper:
                before = _former_mark(mark, result.marks, old_paper, paper)
            elif earlier.lacks_earlier_marks and not earlier.papers and _may_well_have_moved(mark):
                before = _NOT_KNOWN
            else:
                before = None
            if before:
                paper.moved[mark.label] = before
                was_listed = earlier.is_listed and _is_still_listed(mark.label, old_paper, paper)
                moved.append(Moved(result, mark, before, was_listed))
    # Those whose files were not named this time keep their marks for when they are.
    papers += pile.remaining()
    record = MarksRecord(earlier.assignment, papers, earlier.lacks_earlier_marks)
    is_newly_unknown = earlier.lacks_earlier_marks and not earlier.is_listed
    return Comparison(moved, record, is_newly_unknown)


def _as_paper(result: Result, settings_digest_of: Callable[[str], str]) -> Paper:
    """Return a student's result as the record keeps it, with no moved marks yet."""
    marks = {}
    for mark in result.marks:
        typed = printable(clipped(mark.typed))
        decisions = BY_HAND if mark.is_overridden else settings_digest_of(mark.label)
        marks[mark.label] = RecordedMark(typed, mark.status, mark.score, decisions)
    hand_scores = {mark.label: mark.hand_score for mark in result.marks if mark.hand_score}
    return Paper(result.student.name, result.sheet.code, marks, moved={}, hand_scores=hand_scores)


def _former_mark(
    mark: Mark, all_marks: list[Mark], old_paper: Paper, new_paper: Paper
) -> FormerMark | None:
    """Return what a mark was, or None if it is the same or its change has a plain cause.

    Such a cause is another answer, a score given by hand, a ruling, or other settings for the part.
    """
    was = old_paper.marks.get(mark.label)
    now = new_paper.marks[mark.label]
    unaccepted = old_paper.moved.get(mark.label)  # it had moved already, from this
    if was is None or is_same_mark(unaccepted or was, now):
        return None
    if BY_HAND in (was.decisions, now.decisions):
        return None
    if was.status in RULINGS or now.status in RULINGS:
        return None
    labels = [mark.label, *labels_carried_from(mark, all_marks)]
    if not all(_may_be_same_answer(label, old_paper, new_paper) for label in labels):
        return None
    has_same_settings = was.decisions == now.decisions
    if unaccepted:
        settings_moved_it = not has_same_settings and not is_same_mark(was, now)
        return unaccepted._replace(is_sure=False) if settings_moved_it else unaccepted
    if has_same_settings:
        return FormerMark(was.status, was.score, is_sure=True)
    if was.decisions is None and not _has_only_new_points(was, now):
        return FormerMark(was.status, was.score, is_sure=False)
    return None


def _has_only_new_points(was: RecordedMark, now: RecordedMark) -> bool:
    """Tell whether full marks stay full marks in a part for which the teacher has settings."""
    return was.status == now.status == "correct" and bool(now.decisions)


def _is_still_listed(label: str, old_paper: Paper | None, new_paper: Paper) -> bool:
    """Tell whether the last grading found this mark moved, and it has not changed again."""
    if old_paper is None or label not in old_paper.moved:
        return False
    return is_same_mark(old_paper.marks[label], new_paper.marks[label])


def _may_be_same_answer(label: str, old_paper: Paper, new_paper: Paper) -> bool:
    """Tell whether nothing shows that the answer has changed, allowing for a spreadsheet's work."""
    if label not in old_paper.marks:
        return True
    was = old_paper.marks[label].typed
    now = new_paper.marks[label].typed
    if old_paper.may_be_rewritten:
        return may_be_saved_as(now, was)
    return was.split() == now.split()


def labels_carried_from(mark: Mark, all_marks: list[Mark]) -> list[str]:
    """Return the labels of the earlier answers on which this mark may depend."""
    number = question_of(mark.label)
    labels = [other.label for other in all_marks if question_of(other.label) == number]
    earlier_labels = labels[: labels.index(mark.label)]
    if not mark.problem.has_fixed_keys:
        return earlier_labels
    carry = getattr(mark.part.key, "carry", None)
    if carry is None:
        return []
    inputs = [expression for pair in carry.inputs for expression in pair]
    used = set(_parts_in([carry.value, carry.uncertainty, *inputs]))
    return [label for index, label in enumerate(earlier_labels) if index in used]


def _parts_in(expression: Expression) -> Iterator[int]:
    """Yield the index of each earlier part that the expression reads."""
    match expression:
        case ["value" | "uncertainty", int(index)]:
            yield index
        case list():
            for operand in expression:
                yield from _parts_in(operand)


def _may_well_have_moved(mark: Mark) -> bool:
    """Tell whether an answer is more than a number and its unit, which all releases read alike."""
    if mark.is_overridden or mark.is_ruled:
        return False
    if mark.part.key.kind == "readings" or mark.typed == mark.part.answer:
        return False
    return not _PLAIN_ANSWER.fullmatch(clipped(mark.typed))
