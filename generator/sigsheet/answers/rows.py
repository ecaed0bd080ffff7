"""Turn the rows of an answer table, long or wide, into submissions."""

import re
from collections.abc import Mapping
from itertools import pairwise
from textwrap import shorten

from sigsheet.answers.answer import read_answer
from sigsheet.answers.columns import Columns, Known, read_label, settle
from sigsheet.answers.stamps import has_clock, read_stamps
from sigsheet.answers.submissions import Intake, Submission
from sigsheet.classes.headings import is_not_a_student, meaning_of, some_of
from sigsheet.errors import Phrase, SigsheetError
from sigsheet.files.grids import Doubt, Grid
from sigsheet.files.tables import without_apostrophe

_WHO = ("name", "id", "email", "sheet", "group")
_WHEN = ("time", "started", "attempt", "state")


def read_rows(grid: Grid, columns: Columns, known: Known) -> Intake:
    settle(columns, grid, known)
    reader = _RowReader(grid, columns, known)
    for line, _ in grid.rows[: columns.row]:
        reader.intake.skip(grid.name, line, "ignored-title")
    for line, cells in grid.rows[columns.row + 1 :]:
        reader.read(line, cells)
    reader.read_times()
    reader.describe()
    return reader.intake


class _RowReader:
    def __init__(self, grid: Grid, columns: Columns, known: Known) -> None:
        self.grid, self.columns, self.known, self.intake = grid, columns, known, Intake()
        self.width = max(index for index, heading in enumerate(columns.headings) if heading) + 1
        self.people = sorted(
            i for role in (*_WHO, *_WHEN, "first", "last") for i in columns.roles.get(role, ())
        )
        self.open: dict[tuple[str, ...], Submission] = {}  # in a long table, each attempt's rows
        self.begun: list[tuple[Submission, list[str]]] = []  # each with its first row
        self.not_students: list[str] = []

    def read(self, line: int, cells: list[str]) -> None:
        columns = self.columns
        doubts = self.grid.doubts.get(line, {})
        if cells[: self.width] == columns.headings[: self.width]:
            return self.intake.skip(self.grid.name, line, "ignored-heading")
        if self.is_split(cells):
            if not (
                columns.is_long
                and columns.roles["answer"][0] == self.width - 1
                and _has_cut_number(cells[self.width - 1 :])
            ):
                return self.intake.skip(self.grid.name, line, "split-row")
            # The answer is the last column, so the student and the question are sure.
            joined = self.grid.separator.join(filter(None, cells[self.width - 1 :]))
            doubts = {self.width - 1: "cell-split"}
            cells = [*cells[: self.width - 1], joined]
            self.intake.warnings.append(
                SigsheetError("grading.split-answer").at(self.grid.name, line)
            )
        cells = cells + [""] * (self.width - len(cells))
        name = self.name_in(cells)
        if not name and not any(self.said(role, cells) for role in _WHO):
            name = cells[0] if 0 not in columns.questions else ""  # a footer, such as Total
        if is_not_a_student(name):
            self.not_students.append(f"{line}: {name}")
            return self.intake.skip(self.grid.name, line, "ignored-not-a-student")
        if columns.is_long:
            return self.read_long(line, cells, doubts)
        submission = self.begin(line, cells)
        submission.answers = {
            label: read_answer(cells[at], doubts.get(at)) for at, label in columns.questions.items()
        }
        return None

    def is_split(self, cells: list[str]) -> bool:
        if self.grid.separator != ",":
            return False
        return any(cells[self.width :]) or (
            len(cells) > len(self.columns.headings) and _has_cut_number(cells)
        )

    def read_long(self, line: int, cells: list[str], doubts: Mapping[int, Doubt]) -> None:
        """A row with one answer joins its student's open attempt, or begins another."""
        roles = self.columns.roles
        asked, answer = cells[roles["question"][0]], cells[roles["answer"][0]]
        label = asked if asked in self.known.labels else self.known.own_label(read_label(asked)[0])
        if label is None:
            return self.intake.skip(self.grid.name, line, "unknown-question", label=asked)
        person = tuple([cells[index] for index in self.people])
        submission = self.open.get(person)
        if submission is None or label in submission.answers:
            submission = self.open[person] = self.begin(line, cells)
        else:
            submission.lines.append(line)
        submission.answers[label] = read_answer(answer, doubts.get(roles["answer"][0]))
        return None

    def said(self, role: str, cells: list[str]) -> list[str]:
        columns = self.columns.roles.get(role, ())
        return [without_apostrophe(cells[at]) for at in columns if cells[at] not in ("", "-")]

    def name_in(self, cells: list[str]) -> str:
        whole = " ".join(self.said("first", cells)[:1] + self.said("last", cells)[:1])
        return whole or "".join(self.said("name", cells)[:1])

    def begin(self, line: int, cells: list[str]) -> Submission:
        """A new submission, with who sent it and no answers yet."""
        submission = Submission(self.grid.name, [line])
        for role in _WHO:
            for text in self.said(role, cells):
                submission.note(role, text)
        submission.note("name", self.name_in(cells))
        submission.assignment = "".join(self.said("assignment", cells)[:1])
        attempt = "".join(self.said("attempt", cells)[:1])
        submission.attempt = int(attempt) if re.fullmatch("[0-9]{1,4}", attempt) else 0
        submission.is_finished = "unfinished" not in map(meaning_of, self.said("state", cells))
        self.intake.submissions.append(submission)
        self.begun.append((submission, cells))
        return submission

    def read_times(self) -> None:
        """From the first column that holds times. A form may also have a question headed "Date"."""
        ends, starts = (self.columns.roles.get(role, []) for role in ("time", "started"))
        texts = {
            at: ["" if cells[at] == "-" else cells[at] for _, cells in self.begun]
            for at in (*ends, *starts)
        }
        stamps = {at: read_stamps(column, self.known.dates) for at, column in texts.items()}
        filled = [at for at in texts if any(texts[at])]
        readable = [at for at in filled if any(stamps[at])]
        with_clock = [at for at in readable if any(map(has_clock, texts[at]))]
        for at in (with_clock or readable or filled)[:1]:
            # A platform that notes a start or counts attempts leaves the end of an open one empty.
            shows_end = at in ends and bool(starts or "attempt" in self.columns.roles)
            for (submission, _), text, stamp in zip(self.begun, texts[at], stamps[at], strict=True):
                submission.sent, submission.stamp = text, stamp
                if shows_end and not text:
                    submission.is_finished = False

    def describe(self) -> None:
        """Note which columns were taken for what, and what is missing."""
        columns, headings = self.columns, self.columns.headings
        shown = [
            role
            for role in columns.roles
            if role in (*_WHO, "first", "last", "time", "question", "answer")
        ]
        taken: list[object] = [
            Phrase(f"grading.role-{role}", {"heading": _short(headings[at])})
            for role in shown
            for at in columns.roles[role]
        ]
        renamed = {at: label for at, label in columns.questions.items() if headings[at] != label}
        taken += [f"{_short(headings[at])} → {label}" for at, label in renamed.items()]
        if plain := [label for at, label in columns.questions.items() if at not in renamed]:
            taken.append(Phrase("grading.role-questions", {"labels": " ".join(plain)}))
        self.intake.notes.append(SigsheetError("grading.columns", columns=taken).at(self.grid.name))
        if names := self.not_students:
            error = SigsheetError("tables.not-students", count=len(names), names=some_of(names))
            self.intake.warnings.append(error.at(self.grid.name))
        lacking = [label for label in self.known.labels if label not in columns.questions.values()]
        if lacking and not columns.is_long:
            self.intake.warnings.append(
                SigsheetError("grading.lacks-columns", labels=" ".join(lacking)).at(self.grid.name)
            )


def _short(heading: str) -> str:
    return shorten(heading, 30, placeholder="…")


def _has_cut_number(cells: list[str]) -> bool:
    return any(before[-1:].isdigit() and after[:1].isdigit() for before, after in pairwise(cells))
