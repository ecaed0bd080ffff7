"""Read a folder of results as a quiz's record, whichever release wrote it.

Releases that kept no record left only their tables. What those lack is taken from the assignment,
if it lies near.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from sigsheet import limits
from sigsheet.assignments import storage
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet, read_head, read_keys
from sigsheet.classes.headings import some_of
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.files.output import recover
from sigsheet.files.tables import without_apostrophe
from sigsheet.grading.earlier import earlier_marks
from sigsheet.grading.marks import RULINGS, SET_BY_TEACHER
from sigsheet.grading.pile import Pile
from sigsheet.grading.record import Paper
from sigsheet.grading.result_files import MARKS, read_result_table
from sigsheet.language import LANGUAGES, catalogue, language
from sigsheet.problems.inviting import is_told_by_keys
from sigsheet.reports.progress.evidence import SeenAnswer
from sigsheet.reports.progress.record import (
    FILE_NAME,
    QuizRecord,
    Sitting,
    exercises_on,
    read_quiz_record,
    record_with,
    with_answers,
)

_GRADES = "grades.csv"
_USUAL_FOLDER = "results"  # within an assignment's folder
_PERCENT = re.compile(r"([0-9]{1,3}(?:[.,][0-9]+)?) ?%?")
_SHOWN_ROUNDING = 0.5  # A spreadsheet saves a per cent as it shows it, perhaps as a whole number.
_CROSSED_OUT = "×"  # how marks.csv shows an answer that the teacher marked wrong on paper

Cells = dict[str, str]  # of one row, by heading


class ReadQuiz(NamedTuple):
    """A quiz's record, and notes on whatever had to be supposed to make it."""

    record: QuizRecord
    notes: list[SigsheetError]


class _Nearby(NamedTuple):
    """The assignment that a folder of results belongs to."""

    head: Assignment
    sheets: list[KeyedSheet]


def results_folder(place: Path) -> Path:
    """Return the folder of results, given it, a file in it, or the assignment's folder above it."""
    folder = place.parent if place.is_file() else place
    for candidate in (folder, folder / _USUAL_FOLDER):
        recover(candidate)
        if (candidate / FILE_NAME).is_file() or (candidate / _GRADES).is_file():
            return candidate
    raise SigsheetError("progress.no-results").at(place)


def read_quiz(folder: Path, assignment_place: Path | None = None) -> ReadQuiz:
    """Return the quiz in a folder of results. A per cent that was changed in grades.csv counts."""
    record = read_quiz_record(folder / FILE_NAME)
    if record and not (folder / _GRADES).is_file():
        return ReadQuiz(record, [])
    if record:
        names = [sitting.student.name for sitting in record.sittings]
        rows = _read_table(folder / _GRADES, names, record.lang, ("student", "percent"))
        codes = {sitting.student.sheet for sitting in record.sittings}
        # An older release may since have graded another quiz into this folder.
        if any(row.get("sheet") in codes for row in rows):
            return _with_edited_grades(record, rows, folder)
    return _from_tables(folder, assignment_place)


def _read_table(file: Path, names: list[str], lang: str, needed: tuple[str, ...]) -> list[Cells]:
    """Return the rows of one of our tables. Refuse one that lacks a `needed` column."""
    grid = read_result_table(str(file), read_bytes(file, limits.TABLE_BYTES), names, lang)[0]
    headings = [cell.strip().lower() for cell in grid.rows[0].cells] if grid.rows else []
    for heading in needed:
        if heading not in headings:
            raise SigsheetError("progress.no-column", name=heading).at(file)
    rows = []
    for row in grid.rows[1:]:
        cells = [without_apostrophe(cell.strip()) for cell in row.cells]
        rows.append(dict.fromkeys(headings, "") | dict(zip(headings, cells, strict=False)))
    # A row with neither is one that the teacher has added, such as the class's mean.
    return [row for row in rows if row.get("sheet", row["student"])]


def _percent_in(row: Cells, file: Path) -> float | None:
    """Return a row's per cent, or None if its cell is empty. Refuse one that is no number."""
    cell = row["percent"]
    if not cell:
        return None
    number = _PERCENT.fullmatch(cell)
    if not number:
        raise SigsheetError("progress.bad-percent", name=row["student"], text=cell).at(file)
    return float(number[1].replace(",", "."))


class _StudentFinder:
    """Finds whose a table's row is, though a spreadsheet may have spoiled the name's letters."""

    def __init__(self, rows: list[Cells]) -> None:
        papers = [Paper(row["student"], row.get("sheet", ""), {}, {}) for row in rows]
        self._row_of = {id(paper): row for paper, row in zip(papers, rows, strict=True)}
        self._papers = papers  # They are kept alive, since their ids are the keys above.
        self._pile = Pile(papers)

    def take(self, student: Student) -> Cells | None:
        """Remove and return the student's row, if there is one."""
        paper = self._pile.take(Paper(student.name, student.sheet, {}, {}))
        return self._row_of[id(paper)] if paper else None

    def remaining(self) -> list[Cells]:
        return [self._row_of[id(paper)] for paper in self._pile.remaining()]


def _pair_rows(students: list[Student], rows: list[Cells]) -> list[tuple[int | None, Cells]]:
    """Return each row after the index of its student, which is None for a stranger's row.

    A row whose name is not known goes to the only student who is left with its sheet.
    """
    finder = _StudentFinder(rows)
    index_of_row = {}
    unpaired_by_sheet = defaultdict(list)
    for index, student in enumerate(students):
        if row := finder.take(student):
            index_of_row[id(row)] = index
        else:
            unpaired_by_sheet[student.sheet].append(index)
    for row in finder.remaining():
        unpaired = unpaired_by_sheet[row.get("sheet", "")]
        if len(unpaired) == 1:
            index_of_row[id(row)] = unpaired.pop()
    return [(index_of_row.get(id(row)), row) for row in rows]


def _student_in(row: Cells) -> Student:
    return Student(
        row["student"],
        id=row.get("id", ""),
        email=row.get("email", ""),
        sheet=row.get("sheet", ""),
        school_class=row.get("class", ""),
    )


def _with_edited_grades(record: QuizRecord, rows: list[Cells], folder: Path) -> ReadQuiz:
    """Let grades.csv count where it differs from the record, and say for whom it does."""
    file = folder / _GRADES
    sittings = list(record.sittings)
    changed_names = []
    for index, row in _pair_rows([sitting.student for sitting in sittings], rows):
        percent = _percent_in(row, file)
        if index is None:
            sittings.append(Sitting(_student_in(row), percent))
            changed_names.append(row["student"])
        elif not _is_same_percent(percent, sittings[index].percent):
            sittings[index] = replace(sittings[index], percent=percent)
            changed_names.append(sittings[index].student.name)
    notes = []
    if changed_names:
        notes.append(SigsheetError("progress.edited", names=some_of(changed_names)).at(file))
    return ReadQuiz(replace(record, sittings=tuple(sittings)), notes)


def _is_same_percent(in_table: float | None, recorded: float | None) -> bool:
    """Tell whether a table's per cent is the recorded one, perhaps with fewer decimals."""
    if in_table is None or recorded is None:
        return in_table == recorded
    return abs(in_table - recorded) <= _SHOWN_ROUNDING


def _from_tables(folder: Path, assignment_place: Path | None) -> ReadQuiz:
    """Make the record of a folder that has none, from grades.csv, marks.csv and the assignment."""
    if not (folder / _GRADES).is_file():
        raise SigsheetError("progress.no-results").at(folder)
    nearby = _find_assignment(folder, assignment_place)
    students = list(nearby.head.students) if nearby else []
    lang = nearby.head.lang if nearby else _language_of_tables(folder)
    names = [student.name for student in students]
    grade_rows = _read_table(folder / _GRADES, names, lang, ("student", "percent"))
    mark_rows = defaultdict(list)
    if (folder / MARKS).is_file():
        needed = ("student", "sheet", "question", "status", "reasons")
        for row in _read_table(folder / MARKS, names, lang, needed):
            mark_rows[row["student"], row["sheet"]].append(row)
    # The two tables may have been saved in different code pages.
    marks_finder = _StudentFinder([rows[0] for rows in mark_rows.values()])
    sheet_by_code = {sheet.code: sheet for sheet in nearby.sheets} if nearby else {}
    sittings = []
    for index, row in _pair_rows(students, grade_rows):
        student = _student_in(row) if index is None else students[index]
        student = replace(student, sheet=row.get("sheet", student.sheet))
        sheet = sheet_by_code.get(student.sheet)
        exercises = exercises_on(sheet) if sheet else ()
        sitting = Sitting(student, _percent_in(row, folder / _GRADES), exercises=exercises)
        if first_row := marks_finder.take(student):
            own_rows = mark_rows[first_row["student"], first_row["sheet"]]
            sitting = with_answers(sitting, list(_seen_answers(own_rows, sheet)))
        sittings.append(sitting)
    if nearby:
        return ReadQuiz(record_with(nearby.head, sittings), [])
    record = QuizRecord("", folder_title(folder), lang, "", tuple(sittings))
    return ReadQuiz(record, [SigsheetError("progress.no-assignment").at(folder)])


def folder_title(folder: Path) -> str:
    """Return the name that a folder gives its quiz: quiz-1 for quiz-1/results."""
    folder = folder.resolve()
    return folder.parent.name if folder.name == _USUAL_FOLDER else folder.name


def _language_of_tables(folder: Path) -> str:
    """Return the language whose separator the heading of grades.csv has."""
    heading = read_bytes(folder / _GRADES, limits.TABLE_BYTES).partition(b"\n")[0]
    for lang in LANGUAGES:
        if language(lang).csv_separator.encode() in heading:
            return lang
    return LANGUAGES[0]


def _find_assignment(folder: Path, named_place: Path | None) -> _Nearby | None:
    """Return the assignment whose keys the marks have: the named one, or one around the folder."""
    if named_place:
        nearby = _if_marked_in(folder, storage.assignment_file(named_place))
        if not nearby:
            raise SigsheetError("progress.other-assignment", folder=folder).at(named_place)
        return nearby
    folder = folder.resolve()
    files = [place / storage.FILE_NAME for place in (folder, folder.parent)]
    files += sorted(folder.parent.glob(f"*/{storage.FILE_NAME}"))
    files += sorted(folder.parent.parent.glob(f"*/{storage.FILE_NAME}"))
    for file in files:
        try:
            if nearby := _if_marked_in(folder, file):
                return nearby
        except SigsheetError:
            continue  # It is missing or damaged, and may well be another quiz's.
    return None


def _if_marked_in(folder: Path, file: Path) -> _Nearby | None:
    """Return the assignment in a file, if the folder holds its marks."""
    head, _ = read_head(file, sheets_to_read=1)
    sheets = read_keys(file)
    marks = earlier_marks(folder, head, sheets)
    return _Nearby(head, sheets) if marks and marks.papers else None


def _seen_answers(rows: list[Cells], sheet: KeyedSheet | None) -> Iterator[SeenAnswer]:
    """Yield each of one student's rows of marks.csv as evidence."""
    questions = {}
    if sheet:
        questions = {label: (problem, part) for label, problem, part in sheet.questions()}
    known_reasons = catalogue(LANGUAGES[0], "mistakes")
    for row in rows:
        if row["status"] in RULINGS:
            continue
        reasons = [reason for reason in row["reasons"].split() if reason in known_reasons]
        is_overridden = SET_BY_TEACHER in reasons
        if is_overridden:  # Its other reasons may name only a doubt, which is no mistake.
            reasons = [reason for reason in reasons if is_told_by_keys(reason)]
        is_by_hand = is_overridden or row.get("typed") == _CROSSED_OUT
        answer = SeenAnswer("", None, row["status"], tuple(reasons), is_by_hand)
        if row["question"] in questions:
            problem, part = questions[row["question"]]
            answer = answer._replace(exercise=part.exercise or problem.exercise, key=part.key)
        yield answer
