"""Turn the rows of an answer table, long or wide, into submissions."""

import re
from datetime import datetime
from itertools import pairwise
from textwrap import shorten

from sigsheet.errors import Phrase, SigsheetError
from sigsheet.files.tables import Doubtful, Grid, without_apostrophe
from sigsheet.grading.columns import Columns, Known, read_label, settle
from sigsheet.grading.submissions import Intake, Submission

_WHO = ("name", "id", "email", "sheet", "group")
_YEAR_FIRST = re.compile(r"([0-9]{4})[-/.]([0-9]{1,2})[-/.]([0-9]{1,2})[ T]")
_DAY_FIRST = re.compile(r"([0-9]{1,2})\.([0-9]{1,2})\.([0-9]{4}),? ")
_CLOCK = re.compile(r"([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?(?:\.[0-9]+)?\s*([AaPp][Mm])?")
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec"
    "|sty|lut|kwi|maj|cze|lip|sie|wrz|paź|lis|gru)"
)
_SPREADSHEET_DATE = re.compile(
    rf"[0-9]{{1,2}}[-. ]{_MONTH}|{_MONTH}[-.][0-9]{{2}}"
    r"|[0-9]{4}-[0-9]{2}-[0-9]{2}.*|[0-9]{1,2}[./][0-9]{1,2}[./][0-9]{4}",
    re.IGNORECASE,
)


def read_time(text: str) -> datetime | None:
    """None for a date such as 01/02/2024, which could be either; the rows' order then decides."""
    date = _YEAR_FIRST.match(text) or _DAY_FIRST.match(text)
    clock = _CLOCK.match(text, date.end()) if date else None
    if not date or not clock:
        return None
    year, month, day = map(int, date.groups() if len(date[1]) == 4 else date.groups()[::-1])
    hour = int(clock[1]) % 12 + 12 * (clock[4].lower() == "pm") if clock[4] else int(clock[1])
    try:
        return datetime(year, month, day, hour, int(clock[2]), int(clock[3] or 0))
    except ValueError:
        return None


def read_answer(cell: str) -> str:
    """Without what an export adds, and marked where a spreadsheet has spoiled it."""
    if isinstance(cell, Doubtful) or not cell:
        return cell
    if cell in ("-", "'-"):
        return ""
    if cell[0] == "#" and re.fullmatch("#[A-ZĄ/0]+[!?]?", cell):
        return Doubtful.of(cell, "cell-error")
    return (
        Doubtful.of(cell, "cell-date")
        if _SPREADSHEET_DATE.fullmatch(cell)
        else without_apostrophe(cell)
    )


def read_rows(grid: Grid, columns: Columns, known: Known) -> Intake:
    settle(columns, grid, known)
    reader = _Reader(grid, columns, known)
    for line, _ in grid.rows[: columns.row]:
        reader.intake.skip(grid.name, line, "ignored-title")
    for line, cells in grid.rows[columns.row + 1 :]:
        reader.read(line, cells)
    reader.describe()
    return reader.intake


class _Reader:
    def __init__(self, grid: Grid, columns: Columns, known: Known) -> None:
        self.grid, self.columns, self.known, self.intake = grid, columns, known, Intake()
        self.width = max(index for index, heading in enumerate(columns.headings) if heading) + 1
        self.people = sorted(
            i for role in (*_WHO, "first", "last") for i in columns.roles.get(role, ())
        )
        self.open: dict[tuple[str, ...], Submission] = {}  # in a long table, each person's latest

    def read(self, line: int, cells: list[str]) -> None:
        columns = self.columns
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
            joined = Doubtful.of(
                self.grid.separator.join(filter(None, cells[self.width - 1 :])), "cell-split"
            )
            cells = [*cells[: self.width - 1], joined]
            self.intake.warnings.append(
                SigsheetError("grading.split-answer").at(self.grid.name, line)
            )
        cells = cells + [""] * (self.width - len(cells))
        if columns.is_long:
            return self.read_long(line, cells)
        submission = self.begin(line, cells)
        submission.answers = {
            label: read_answer(cells[at]) for at, label in columns.questions.items()
        }
        return None

    def is_split(self, cells: list[str]) -> bool:
        if self.grid.separator != ",":
            return False
        return any(cells[self.width :]) or (
            len(cells) > len(self.columns.headings) and _has_cut_number(cells)
        )

    def read_long(self, line: int, cells: list[str]) -> None:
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
        submission.answers[label] = read_answer(answer)
        return None

    def begin(self, line: int, cells: list[str]) -> Submission:
        def own(role: str) -> list[str]:
            return [
                without_apostrophe(str(cells[at]))
                for at in self.columns.roles.get(role, ())
                if cells[at]
            ]

        submission = Submission(self.grid.name, [line])
        for role in _WHO:
            for text in own(role):
                submission.note(role, text)
        submission.note("name", " ".join(own("first")[:1] + own("last")[:1]))
        submission.time = next(filter(None, map(read_time, own("time")[::-1])), None)
        submission.assignment = "".join(own("assignment")[:1])
        self.intake.submissions.append(submission)
        return submission

    def describe(self) -> None:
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
        lacking = [label for label in self.known.labels if label not in columns.questions.values()]
        if lacking and not columns.is_long:
            self.intake.warnings.append(
                SigsheetError("grading.lacks-columns", labels=" ".join(lacking)).at(self.grid.name)
            )


def _short(heading: str) -> str:
    return shorten(heading, 30, placeholder="…")


def _has_cut_number(cells: list[str]) -> bool:
    return any(before[-1:].isdigit() and after[:1].isdigit() for before, after in pairwise(cells))
