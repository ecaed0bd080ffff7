"""All that reading the answer files gave: submissions, what was left out, and what to tell."""

from dataclasses import dataclass, field
from typing import Literal

from sigsheet.answers.submissions import Submission
from sigsheet.errors import SigsheetError

LeftOutKind = Literal[
    "unplaced",  # its student or its question is not certain
    "damaged",  # a whole file or tab could not be used
    "replaced",  # another submission of the same student counts
    "ignored",  # it holds no answers, as a title or an empty row does not
]

_NEEDS_THE_TEACHER = ("damaged", "unplaced")


@dataclass(frozen=True, slots=True)
class LeftOut:
    """Rows or a file that were not graded, and why."""

    error: SigsheetError
    lines: tuple[int, ...] = ()
    kind: LeftOutKind = "unplaced"
    submission: Submission | None = None  # if the rows were read as one


@dataclass(frozen=True)
class TableRead:
    """What each column of a table was taken for."""

    file: str
    headings: list[str]
    first_row: list[str]
    roles: dict[int, str]  # by the column's index: a role, or a question's label


@dataclass
class Intake:
    """The submissions of some files, and all that the teacher is to be told about them."""

    submissions: list[Submission] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    notes: list[SigsheetError] = field(default_factory=list)  # such as which columns were taken
    warnings: list[SigsheetError] = field(default_factory=list)
    tables: list[TableRead] = field(default_factory=list)
    needs_teacher: bool = False  # all was graded, but a warning says that some grade may be wrong

    @property
    def troubles(self) -> list[SigsheetError]:
        """Return why each row or file that needs the teacher was not graded."""
        return [left.error for left in self.left_out if left.kind in _NEEDS_THE_TEACHER]

    def warn_about(self, submission: Submission, warning: SigsheetError) -> None:
        """Add a warning that names the submission's file and first line."""
        self.warnings.append(warning.at(submission.file, submission.lines[0]))

    def leave_out(self, submission: Submission, why: SigsheetError, kind: LeftOutKind) -> None:
        """Record that a whole submission is not graded."""
        why.at(submission.file, submission.lines[0])
        self.left_out.append(LeftOut(why, tuple(submission.lines), kind, submission))

    def leave_out_line(self, file: str, line: int, why: SigsheetError, kind: LeftOutKind) -> None:
        """Record that one line or row of a file is not graded."""
        self.left_out.append(LeftOut(why.at(file, line), (line,), kind))

    def leave_out_file(self, why: SigsheetError) -> None:
        """Record that the file or tab which the error names could not be used."""
        self.left_out.append(LeftOut(why, kind="damaged"))

    def extend(self, other: "Intake") -> None:
        """Add what another file gave."""
        self.submissions += other.submissions
        self.left_out += other.left_out
        self.notes += other.notes
        self.tables += other.tables
        self.warnings += other.warnings
