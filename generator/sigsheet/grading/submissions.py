"""What was handed in, before anyone is matched or marked."""

from dataclasses import dataclass, field
from typing import Any, Literal

from sigsheet.errors import SigsheetError
from sigsheet.grading.stamps import Stamp


@dataclass(slots=True)
class Submission:
    file: str
    lines: list[int]  # the rows that it came from
    who: dict[str, list[str]] = field(default_factory=dict)  # by role: name, id, email, sheet
    answers: dict[str, str] = field(default_factory=dict)  # by label; an empty one is a blank
    sent: str = ""  # the time stamp, as written
    stamp: Stamp | None = None
    attempt: int = 0  # its number, where the file counts them
    is_finished: bool = True
    assignment: str = ""

    def note(self, role: str, text: str) -> None:
        if text and text not in self.who.setdefault(role, []):
            self.who[role].append(text)

    def said(self, role: str) -> list[str]:
        return self.who.get(role, [])


@dataclass(frozen=True, slots=True)
class LeftOut:
    """Rows that were not graded. An `unplaced` one needs the teacher."""

    error: SigsheetError
    lines: tuple[int, ...] = ()
    kind: Literal["unplaced", "damaged", "replaced", "ignored"] = "unplaced"


@dataclass
class Intake:
    submissions: list[Submission] = field(default_factory=list)
    left_out: list[LeftOut] = field(default_factory=list)
    notes: list[SigsheetError] = field(default_factory=list)  # such as which columns were taken
    warnings: list[SigsheetError] = field(default_factory=list)
    needs_teacher: bool = False  # all was graded, but a warning says that some grade may be wrong

    @property
    def troubles(self) -> list[SigsheetError]:
        """Why each row or file that needs the teacher was not graded."""
        return [each.error for each in self.left_out if each.kind in ("damaged", "unplaced")]

    def leave_out(self, submission: Submission, key: str, /, **values: Any) -> None:
        error = SigsheetError(f"grading.{key}", **values)
        error.at(submission.file, submission.lines[0])
        kind: Literal["replaced", "unplaced"] = "replaced" if key == "replaced" else "unplaced"
        self.left_out.append(LeftOut(error, tuple(submission.lines), kind))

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
        self.warnings += other.warnings
