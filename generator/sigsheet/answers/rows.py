"""Turn the rows of an answer table, long or wide, into submissions."""

import re
from collections.abc import Mapping
from itertools import pairwise
from textwrap import shorten
from typing import NamedTuple

from sigsheet.answers.answer import read_answer
from sigsheet.answers.columns import Columns, settle_questions
from sigsheet.answers.intake import Intake, LeftOutKind
from sigsheet.answers.labels import read_label
from sigsheet.answers.settings import ReadingSettings
from sigsheet.answers.stamps import Stamp, has_clock, read_stamps
from sigsheet.answers.submissions import Submission
from sigsheet.classes.headings import is_not_a_student, meaning_of, some_of
from sigsheet.errors import Phrase, SigsheetError
from sigsheet.files.grids import Doubt, Grid
from sigsheet.files.tables import without_apostrophe

# A submission keeps these as they stand.
_DETAIL_ROLES = ("name", "id", "email", "sheet", "group", "class")
# In a long table, the rows of one attempt agree in all of these.
_ATTEMPT_ROLES = (*_DETAIL_ROLES, "first", "last", "time", "started", "attempt", "state")
_REPORTED_ROLES = (*_DETAIL_ROLES, "first", "last", "time", "question", "answer")
_NO_VALUE = ("", "-")  # Moodle fills an empty cell with a hyphen
_ATTEMPT_NUMBER = re.compile("[0-9]{1,4}")
_QUOTED_HEADING = 30  # characters of each heading that a note repeats
_NO_DOUBTS: Mapping[int, Doubt] = {}


class _TimeColumn(NamedTuple):
    """A column that may say when each submission was sent."""

    position: int  # its index in a row
    texts: list[str]
    stamps: list[Stamp | None]


def read_rows(grid: Grid, columns: Columns, settings: ReadingSettings) -> Intake:
    """Return the submissions below a table's heading, with notes on how the table was read."""
    settle_questions(columns, grid, settings)
    reader = _RowReader(grid, columns, settings)
    for row in grid.rows[: columns.heading_index]:
        reader.leave_out(row.line, SigsheetError("grading.ignored-title"), "ignored")
    for line, cells in grid.rows[columns.heading_index + 1 :]:
        reader.read_row(line, cells)
    reader.read_times()
    reader.intake.notes.append(_note_on_columns(columns).at(grid.name))
    reader.warn_of_what_is_missing()
    return reader.intake


class _RowReader:
    """Gathers the submissions of one table, a row at a time."""

    def __init__(self, grid: Grid, columns: Columns, settings: ReadingSettings) -> None:
        self.grid = grid
        self.columns = columns
        self.settings = settings
        self.intake = Intake()
        self.width = max(index for index, heading in enumerate(columns.headings) if heading) + 1
        self.attempt_columns = sorted(
            index for role in _ATTEMPT_ROLES for index in columns.roles.get(role, ())
        )
        # In a long table, the submission that a row joins, by its cells in `attempt_columns`.
        self.open_attempts: dict[tuple[str, ...], Submission] = {}
        self.first_rows: list[list[str]] = []  # of each submission in the intake
        self.not_students: list[str] = []

    def leave_out(self, line: int, why: SigsheetError, kind: LeftOutKind) -> None:
        self.intake.leave_out_line(self.grid.name, line, why, kind)

    def read_row(self, line: int, cells: list[str]) -> None:
        """Add a row's answers to a submission, or record why the row is left out."""
        if cells[: self.width] == self.columns.headings[: self.width]:
            self.leave_out(line, SigsheetError("grading.ignored-heading"), "ignored")
        elif self.is_split(cells):
            self.read_split_row(line, cells)
        else:
            full_row = cells + [""] * (self.width - len(cells))
            self.read_full_row(line, full_row, self.grid.doubts.get(line, _NO_DOUBTS))

    def is_split(self, cells: list[str]) -> bool:
        """Tell whether a comma with no quotes round it has cut one of the row's cells in two."""
        if self.grid.separator != ",":
            return False
        if any(cells[self.width :]):
            return True
        return len(cells) > len(self.columns.headings) and _has_cut_number(cells)

    def read_split_row(self, line: int, cells: list[str]) -> None:
        """Join a cut answer for the teacher to review, or leave out a row that cannot be mended.

        The student and the question are sure only if the row's one answer is in the last column.
        """
        last = self.width - 1
        is_answer_last = self.columns.is_long and self.columns.roles["answer"][0] == last
        if not (is_answer_last and _has_cut_number(cells[last:])):
            self.leave_out(line, SigsheetError("grading.split-row"), "unplaced")
            return
        joined = self.grid.separator.join(piece for piece in cells[last:] if piece)
        self.intake.warnings.append(SigsheetError("grading.split-answer").at(self.grid.name, line))
        self.read_full_row(line, [*cells[:last], joined], doubts={last: "cell-split"})

    def read_full_row(self, line: int, cells: list[str], doubts: Mapping[int, Doubt]) -> None:
        """Read a row that has a cell under each heading, unless it is no student's."""
        title = self.title_of(cells)
        if is_not_a_student(title):
            self.not_students.append(f"{line}: {title}")
            self.leave_out(line, SigsheetError("grading.ignored-not-a-student"), "ignored")
        elif self.columns.is_long:
            self.read_long_row(line, cells, doubts)
        else:
            submission = self.begin_submission(line, cells)
            for index, label in self.columns.questions.items():
                submission.answers[label] = read_answer(cells[index], doubts.get(index))

    def read_long_row(self, line: int, cells: list[str], doubts: Mapping[int, Doubt]) -> None:
        """Add a row's one answer to its student's open attempt, or begin another attempt."""
        question = cells[self.columns.roles["question"][0]]
        label = self.label_of(question)
        if label is None:
            why = SigsheetError("grading.unknown-question", label=question)
            self.leave_out(line, why, "unplaced")
            return
        attempt = tuple([cells[index] for index in self.attempt_columns])
        submission = self.open_attempts.get(attempt)
        if submission is None or label in submission.answers:
            submission = self.begin_submission(line, cells)
            self.open_attempts[attempt] = submission
        else:
            submission.lines.append(line)
        answer_column = self.columns.roles["answer"][0]
        submission.answers[label] = read_answer(cells[answer_column], doubts.get(answer_column))

    def label_of(self, question: str) -> str | None:
        """Return the assignment's label for a long table's question, or None if it has none."""
        if question in self.settings.labels:
            return question
        return self.settings.assigned_label(read_label(question).label)

    def values_of(self, role: str, cells: list[str]) -> list[str]:
        """Return the row's filled cells in the columns that have this role."""
        indexes = self.columns.roles.get(role, ())
        return [without_apostrophe(cells[i]) for i in indexes if cells[i] not in _NO_VALUE]

    def first_value_of(self, role: str, cells: list[str]) -> str:
        """Return the row's first filled cell in this role, or "" if there is none."""
        for index in self.columns.roles.get(role, ()):
            if cells[index] not in _NO_VALUE:
                return without_apostrophe(cells[index])
        return ""

    def name_in(self, cells: list[str]) -> str:
        """Return the row's first and last names together, or else its whole name."""
        first = self.first_value_of("first", cells)
        last = self.first_value_of("last", cells)
        if first and last:
            return f"{first} {last}"
        return first or last or self.first_value_of("name", cells)

    def title_of(self, cells: list[str]) -> str:
        """Return the name in a row, or the first cell of one with no sender, such as "Total"."""
        name = self.name_in(cells)
        if name:
            return name
        has_sender = any(self.first_value_of(role, cells) for role in _DETAIL_ROLES)
        if has_sender or 0 in self.columns.questions:
            return ""
        return cells[0]

    def begin_submission(self, line: int, cells: list[str]) -> Submission:
        """Add and return a submission with this row's sender, and no answers yet."""
        submission = Submission(self.grid.name, [line])
        for role in _DETAIL_ROLES:
            for text in self.values_of(role, cells):
                submission.add_detail(role, text)
        submission.add_detail("name", self.name_in(cells))
        submission.assignment = self.first_value_of("assignment", cells)
        attempt = self.first_value_of("attempt", cells)
        if _ATTEMPT_NUMBER.fullmatch(attempt):
            submission.attempt = int(attempt)
        states = [meaning_of(state) for state in self.values_of("state", cells)]
        submission.is_finished = "unfinished" not in states
        self.intake.submissions.append(submission)
        self.first_rows.append(cells)
        return submission

    def read_times(self) -> None:
        """Give each submission the time when it was sent, if some column holds that."""
        roles = self.columns.roles
        end_columns = roles.get("time", [])
        candidates = [self.time_column(i) for i in (*end_columns, *roles.get("started", []))]
        filled = [column for column in candidates if any(column.texts)]
        if not filled:
            return
        column = max(filled, key=_fitness_as_times)
        # A platform that notes a start or counts attempts leaves the end of an open one empty.
        shows_end = column.position in end_columns and ("started" in roles or "attempt" in roles)
        submissions = self.intake.submissions
        for submission, text, stamp in zip(submissions, column.texts, column.stamps, strict=True):
            submission.sent = text
            submission.stamp = stamp
            if shows_end and not text:
                submission.is_finished = False

    def time_column(self, index: int) -> _TimeColumn:
        texts = ["" if cells[index] in _NO_VALUE else cells[index] for cells in self.first_rows]
        return _TimeColumn(index, texts, read_stamps(texts, self.settings.dates))

    def warn_of_what_is_missing(self) -> None:
        """Warn of the rows that were no student's, and of the questions that have no column."""
        if self.not_students:
            names = some_of(self.not_students)
            warning = SigsheetError(
                "tables.not-students", count=len(self.not_students), names=names
            )
            self.intake.warnings.append(warning.at(self.grid.name))
        with_column = self.columns.questions.values()
        lacking = [label for label in self.settings.labels if label not in with_column]
        if lacking and not self.columns.is_long:
            warning = SigsheetError("grading.lacks-columns", labels=" ".join(lacking))
            self.intake.warnings.append(warning.at(self.grid.name))


def _fitness_as_times(column: _TimeColumn) -> tuple[bool, bool]:
    """Rank a column: times of day beat bare dates, and those beat text that cannot be read.

    A form may also have a question headed "Date", which says less than the form's own stamp.
    """
    is_readable = any(column.stamps)
    has_times_of_day = any(has_clock(text) for text in column.texts)
    return is_readable and has_times_of_day, is_readable


def _note_on_columns(columns: Columns) -> SigsheetError:
    """Return the note that tells the teacher which column was taken for what."""
    choices: list[Phrase | str] = []
    for role, indexes in columns.roles.items():
        if role in _REPORTED_ROLES:
            for index in indexes:
                heading = _shortened(columns.headings[index])
                choices.append(Phrase(f"grading.role-{role}", {"heading": heading}))
    headed_by_label = []
    for index, label in columns.questions.items():
        if columns.headings[index] == label:
            headed_by_label.append(label)
        else:
            choices.append(f"{_shortened(columns.headings[index])} → {label}")
    if headed_by_label:
        choices.append(Phrase("grading.role-questions", {"labels": " ".join(headed_by_label)}))
    return SigsheetError("grading.columns", columns=choices)


def _shortened(heading: str) -> str:
    return shorten(heading, _QUOTED_HEADING, placeholder="…")


def _has_cut_number(cells: list[str]) -> bool:
    """Tell whether some cell ends in a digit and the next begins with one, as 2,5 would be cut."""
    return any(before[-1:].isdigit() and after[:1].isdigit() for before, after in pairwise(cells))
