"""Find the marks that a folder of results holds, whichever release wrote it.

The record is the best source. Releases that kept none left only marks.csv, which does not say what
the teacher had set, and which a spreadsheet may have saved since.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import cast, get_args

from sigsheet import limits
from sigsheet.answers.spreadsheet_damage import may_be_saved_as
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import SigsheetError
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.decoding import read_bytes
from sigsheet.files.manifest import digest_of, written_files
from sigsheet.files.tables import read_grids, without_apostrophe
from sigsheet.grading import record
from sigsheet.grading.record import (
    BY_HAND,
    Before,
    MarksRecord,
    Paper,
    Pile,
    RecordedMark,
    is_same_mark,
)
from sigsheet.grading.result_files import MARKS, MOVED
from sigsheet.marking.verdict import Status

Row = dict[str, str]

_COLUMNS = {"student", "sheet", "question", "typed", "expected", "status", "score", "reasons"}
_STATUSES = get_args(Status)
_SCORE = re.compile(r"[0-9]{1,9}(?:[.,][0-9]+)?")
_NAMES_FOR_A_GUESS = 200  # enough to tell a code page by
_KEYS_TO_COMPARE = 200  # enough to tell one assignment from another


def earlier_marks(
    folder: Path, assignment: Assignment, sheets: Sequence[KeyedSheet]
) -> MarksRecord | None:
    """Return the folder's marks for this assignment, or None if it has none. This never raises."""
    kept = record.read_record(folder / record.FILE_NAME)
    is_damaged = kept is None and (folder / record.FILE_NAME).exists()
    own = kept if kept and kept.assignment == assignment.id else None
    if own and own.is_listed and not (folder / MOVED).exists():
        own = own.accepted()
    unknown = MarksRecord(assignment.id, lacks_earlier_marks=True)
    if not (folder / MARKS).exists():
        return unknown if is_damaged else own
    try:
        data = read_bytes(folder / MARKS, limits.TABLE_BYTES)
        if kept and kept.table == digest_of(data):
            return own
        rows = _rows(data, assignment)
    except SigsheetError:
        return own if kept else unknown
    if not _are_for(rows, sheets):
        return own
    is_untouched = written_files(folder).get(MARKS) == digest_of(data)
    papers = _papers(rows, may_be_rewritten=not is_untouched)
    return _brought_up_to_date(own or MarksRecord(assignment.id), papers)


def _rows(data: bytes, assignment: Assignment) -> list[Row]:
    names = [student.name for student in assignment.students[:_NAMES_FOR_A_GUESS]]
    grids = read_grids(
        MARKS, data, lambda raw: decode_guessing(raw, None, assignment.lang, names).text
    )
    lines = [cells for grid in grids[:1] for _, cells in grid.rows]
    if len(lines) < 2 or not set(lines[0]) >= _COLUMNS:
        raise SigsheetError("tables.damaged")
    blank = dict.fromkeys(_COLUMNS, "")
    return [blank | dict(zip(lines[0], cells, strict=False)) for cells in lines[1:]]


def _are_for(rows: list[Row], sheets: Sequence[KeyedSheet]) -> bool:
    """Tell by the keys, since two assignments with one seed have the same sheet codes."""
    by_code = {sheet.code: sheet for sheet in sheets}
    own_rows = [row for row in rows if row["sheet"] in by_code]
    agreements = []
    for row in own_rows[:_KEYS_TO_COMPARE]:
        for label, problem, part in by_code[row["sheet"]].questions():
            if label == row["question"] and problem.has_fixed_keys:
                agreements.append(may_be_saved_as(part.answer, without_apostrophe(row["expected"])))
    return bool(own_rows) and 2 * sum(agreements) >= len(agreements)


def _papers(rows: list[Row], may_be_rewritten: bool) -> list[Paper]:
    """Gather the rows by student, in any order. A question that comes again is a namesake's."""
    papers: dict[tuple[str, str], list[Paper]] = {}
    for row in rows:
        student = without_apostrophe(row["student"])
        namesakes = papers.setdefault((student, row["sheet"]), [])
        paper = next((each for each in namesakes if row["question"] not in each.marks), None)
        if paper is None:
            paper = Paper(student, row["sheet"], {}, {}, may_be_rewritten)
            namesakes.append(paper)
        paper.marks[row["question"]] = _given(row)
    return [paper for namesakes in papers.values() for paper in namesakes]


def _given(row: Row) -> RecordedMark:
    typed = without_apostrophe(row["typed"])
    decisions = BY_HAND if "set-by-teacher" in row["reasons"] else None
    if row["status"] not in _STATUSES or not _SCORE.fullmatch(row["score"]):
        return RecordedMark(typed, "unknown", 0, decisions)
    score = float(row["score"].replace(",", "."))
    return RecordedMark(typed, cast(Status, row["status"]), score, decisions)


def _brought_up_to_date(kept: MarksRecord, from_table: list[Paper]) -> MarksRecord:
    """Let the table count where its mark differs: it was edited, or an older release wrote it."""
    pile = Pile(from_table)
    papers = []
    for paper in kept.papers:
        later = pile.take(paper)
        marks = dict(paper.marks)
        moved: dict[str, Before] = dict(paper.moved)
        may_be_rewritten = paper.may_be_rewritten
        for label, given in (later.marks if later else {}).items():
            if label in marks and (given.status == "unknown" or is_same_mark(given, marks[label])):
                continue
            marks[label] = given
            moved.pop(label, None)
            may_be_rewritten = True
        papers.append(Paper(paper.student, paper.sheet, marks, moved, may_be_rewritten))
    papers += pile.left()
    has_gaps = any(each.status == "unknown" for paper in papers for each in paper.marks.values())
    return replace(kept, papers=papers, lacks_earlier_marks=kept.lacks_earlier_marks or has_gaps)
