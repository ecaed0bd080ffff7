"""What was handed in, before anyone is matched or marked."""

from dataclasses import dataclass, field
from pathlib import PurePosixPath
from typing import Any, Literal

from sigsheet.answers.answer import Answer
from sigsheet.answers.stamps import Stamp
from sigsheet.errors import SigsheetError


@dataclass(slots=True)
class Submission:
    file: str
    lines: list[int]  # the rows that it came from
    who: dict[str, list[str]] = field(default_factory=dict)  # by role: name, id, email, sheet
    answers: dict[str, Answer] = field(default_factory=dict)  # by label; an empty one is a blank
    sent: str = ""  # the time stamp, as written
    stamp: Stamp | None = None
    attempt: int = 0  # its number, where the file counts them
    is_finished: bool = True
    assignment: str = ""
    is_teachers: bool = False  # marked on paper, where an answer that is left out was not seen

    def note(self, role: str, text: str) -> None:
        if text and text not in self.who.setdefault(role, []):
            self.who[role].append(text)

    @property
    def identity(self) -> str:
        """All that it says of its sender, by which the teacher can say whose it is."""
        return " | ".join(
            text for role in ("name", "id", "email", "sheet") for text in self.said(role)
        )

    @property
    def place(self) -> str:
        """As `identity`, for where that is not enough to tell two rows apart."""
        return f"{self.identity} ({file_name(self.file)}:{self.lines[0]})".strip()

    def said(self, role: str) -> list[str]:
        return self.who.get(role, [])


@dataclass(frozen=True, slots=True)
class LeftOut:
    """Rows that were not graded. An `unplaced` one needs the teacher."""

    error: SigsheetError
    lines: tuple[int, ...] = ()
    kind: Literal["unplaced", "damaged", "replaced", "ignored"] = "unplaced"
    submission: Submission | None = None  # if only its student is in doubt


@dataclass(frozen=True)
class TableRead:
    """What each column of a table was taken for."""

    file: str
    headings: list[str]
    first_row: list[str]
    roles: dict[int, str]  # a role, or a question's label


def file_name(file: str) -> str:
    return PurePosixPath(file.replace("\\", "/")).name


@dataclass
class Intake:
    submissions: list[Submission] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    notes: list[SigsheetError] = field(default_factory=list)  # such as which columns were taken
    warnings: list[SigsheetError] = field(default_factory=list)
    tables: list[TableRead] = field(default_factory=list)
    needs_teacher: bool = False  # all was graded, but a warning says that some grade may be wrong

    @property
    def troubles(self) -> list[SigsheetError]:
        """Why each row or file that needs the teacher was not graded."""
        return [each.error for each in self.left_out if each.kind in ("damaged", "unplaced")]

    def leave_out(self, submission: Submission, key: str, /, **values: Any) -> None:
        error = SigsheetError(f"grading.{key}", **values)
        error.at(submission.file, submission.lines[0])
        kind: Literal["replaced", "unplaced"] = "replaced" if key == "replaced" else "unplaced"
        self.left_out.append(LeftOut(error, tuple(submission.lines), kind, submission))

    def skip(self, file: str, line: int | None, key: str, /, **values: Any) -> None:
        error = SigsheetError(f"grading.{key}", **values).at(file, line)
        kind: Literal["ignored", "unplaced"] = (
            "ignored" if key.startswith("ignored") else "unplaced"
        )
        self.left_out.append(LeftOut(error, (line,) if line else (), kind))

    def extend(self, other: "Intake") -> None:
        self.submissions += other.submissions
        self.left_out += other.left_out
        self.notes += other.notes
        self.tables += other.tables
        self.warnings += other.warnings
