"""Find the marks that a folder of results holds, whichever release wrote it.

The record is the best source. Releases that kept none left only marks.csv, which does not say what
the teacher had set, and which a spreadsheet may have saved since.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple, cast, get_args

from sigsheet import limits
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.files.manifest import digest_of, written_files
from sigsheet.files.tables import without_apostrophe
from sigsheet.grading import record
from sigsheet.grading.marks import RULINGS, SET_BY_TEACHER, MarkStatus
from sigsheet.grading.pile import Pile
from sigsheet.grading.record import BY_HAND, MarksRecord, Paper, RecordedMark, is_same_mark
from sigsheet.grading.resaved_cells import may_be_saved_as
from sigsheet.grading.result_files import MARKS, MOVED, read_result_table
from sigsheet.marking.verdict import Status

_STATUSES = (*get_args(Status), *RULINGS)
_SCORE = re.compile(r"[0-9]{1,9}(?:[.,][0-9]+)?")
_KEYS_TO_COMPARE = 200  # enough to tell one assignment from another
_LEAST_AGREEING_SHARE = 0.5  # of those keys; a spreadsheet may have spoiled the rest


class _MarksRow(NamedTuple):
    """One row of marks.csv. The fields have the names of its columns."""

    student: str
    sheet: str
    question: str
    typed: str
    expected: str
    status: str
    score: str
    reasons: str


def earlier_marks(
    folder: Path, assignment: Assignment, sheets: Sequence[KeyedSheet]
) -> MarksRecord | None:
    """Return the folder's marks for this assignment, or None if it has none. This never raises."""
    record_file = folder / record.FILE_NAME
    any_record = record.read_record(record_file)  # it may be another assignment's
    our_record = _record_for(assignment, any_record, folder)
    unknown_marks = MarksRecord(assignment.id, lacks_earlier_marks=True)
    if not (folder / MARKS).exists():
        is_record_damaged = any_record is None and record_file.exists()
        return unknown_marks if is_record_damaged else our_record
    try:
        table = read_bytes(folder / MARKS, limits.TABLE_BYTES)
        if any_record and any_record.table == digest_of(table):
            return our_record
        rows = _read_rows(table, assignment)
    except SigsheetError:
        return our_record if any_record else unknown_marks
    if not _are_rows_for(rows, sheets):
        return our_record
    is_untouched = written_files(folder).get(MARKS) == digest_of(table)
    papers = _papers_in(rows, may_be_rewritten=not is_untouched)
    return _updated_from_table(our_record or MarksRecord(assignment.id), papers)


def _record_for(
    assignment: Assignment, any_record: MarksRecord | None, folder: Path
) -> MarksRecord | None:
    """Return the folder's record if it is this assignment's.

    A teacher who has deleted the list of moved marks has accepted them.
    """
    if any_record is None or any_record.assignment != assignment.id:
        return None
    if any_record.is_listed and not (folder / MOVED).exists():
        return any_record.accepted()
    return any_record


def _read_rows(table: bytes, assignment: Assignment) -> list[_MarksRow]:
    """Return the rows of marks.csv. Refuse a file that has none, or lacks a column."""
    names = [student.name for student in assignment.students]
    grid = read_result_table(MARKS, table, names, assignment.lang)[0]
    if len(grid.rows) <= 1:
        raise SigsheetError("tables.damaged")
    headings = grid.rows[0].cells
    if not set(headings) >= set(_MarksRow._fields):
        raise SigsheetError("tables.damaged")
    rows = []
    for row in grid.rows[1:]:
        cell_by_heading = dict(zip(headings, row.cells, strict=False))
        rows.append(_MarksRow(*[cell_by_heading.get(column, "") for column in _MarksRow._fields]))
    return rows


def _are_rows_for(rows: list[_MarksRow], sheets: Sequence[KeyedSheet]) -> bool:
    """Tell by their keys whether the rows mark these sheets.

    The sheet codes do not show it, since two assignments with one seed have the same.
    """
    sheet_by_code = {sheet.code: sheet for sheet in sheets}
    rows_with_our_codes = [row for row in rows if row.sheet in sheet_by_code]
    if not rows_with_our_codes:
        return False
    agreements = []
    for row in rows_with_our_codes[:_KEYS_TO_COMPARE]:
        for label, problem, part in sheet_by_code[row.sheet].questions():
            if label == row.question and problem.has_fixed_keys:
                agreements.append(may_be_saved_as(part.answer, without_apostrophe(row.expected)))
    return sum(agreements) >= _LEAST_AGREEING_SHARE * len(agreements)


def _papers_in(rows: list[_MarksRow], may_be_rewritten: bool) -> list[Paper]:
    """Gather the rows by student, in any order. A question that comes again is a namesake's."""
    papers: dict[tuple[str, str], list[Paper]] = {}
    for row in rows:
        student = without_apostrophe(row.student)
        namesakes = papers.setdefault((student, row.sheet), [])
        lacking_the_question = [paper for paper in namesakes if row.question not in paper.marks]
        if lacking_the_question:
            paper = lacking_the_question[0]
        else:
            paper = Paper(student, row.sheet, {}, {}, may_be_rewritten)
            namesakes.append(paper)
        paper.marks[row.question] = _mark_in(row)
    return [paper for namesakes in papers.values() for paper in namesakes]


def _mark_in(row: _MarksRow) -> RecordedMark:
    """Return a row's mark, whose status is "unknown" if the status or score cannot be read."""
    typed = without_apostrophe(row.typed)
    decisions = BY_HAND if SET_BY_TEACHER in row.reasons else None
    if row.status not in _STATUSES or not _SCORE.fullmatch(row.score):
        return RecordedMark(typed, "unknown", 0, decisions)
    score = float(row.score.replace(",", "."))
    return RecordedMark(typed, cast(MarkStatus, row.status), score, decisions)


def _updated_from_table(recorded: MarksRecord, table_papers: list[Paper]) -> MarksRecord:
    """Let the table count where its mark differs: it was edited, or an older release wrote it."""
    pile = Pile(table_papers)
    papers = []
    for paper in recorded.papers:
        table_paper = pile.take(paper)
        papers.append(_updated_paper(paper, table_paper) if table_paper else paper)
    papers += pile.remaining()
    has_gaps = any(mark.status == "unknown" for paper in papers for mark in paper.marks.values())
    lacks_earlier_marks = recorded.lacks_earlier_marks or has_gaps
    return replace(recorded, papers=papers, lacks_earlier_marks=lacks_earlier_marks)


def _updated_paper(recorded: Paper, from_table: Paper) -> Paper:
    """Return a recorded paper with each of the table's marks that is new or differs."""
    changed = {}
    for label, mark in from_table.marks.items():
        is_new = label not in recorded.marks
        if is_new or (mark.status != "unknown" and not is_same_mark(mark, recorded.marks[label])):
            changed[label] = mark
    if not changed:
        return recorded
    still_moved = {label: old for label, old in recorded.moved.items() if label not in changed}
    marks = recorded.marks | changed
    return recorded._replace(marks=marks, moved=still_moved, may_be_rewritten=True)
