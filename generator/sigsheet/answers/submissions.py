"""What one person handed in, before anyone is matched or marked."""

from dataclasses import dataclass, field
from pathlib import PurePosixPath

from sigsheet.answers.answer import Answer
from sigsheet.answers.stamps import Stamp

# The roles of the details that can name a student by themselves, with no sheet code.
NAMING_ROLES = ("name", "id", "email")


@dataclass(slots=True)
class Submission:
    """One set of answers, with what it says of who sent it and when."""

    file: str
    lines: list[int]  # the rows that it came from
    sender: dict[str, list[str]] = field(default_factory=dict)  # details by role, such as "name"
    answers: dict[str, Answer] = field(default_factory=dict)  # by label; blanks are among them
    sent: str = ""  # the time stamp, as written
    stamp: Stamp | None = None
    attempt: int = 0  # its number, where the file counts them
    is_finished: bool = True
    assignment: str = ""  # its id, where the file gives it
    is_teachers: bool = False  # marked on paper, where an answer that is left out was not seen

    def add_detail(self, role: str, text: str) -> None:
        """Note the sender's name, id or other such detail, unless it is empty or noted already."""
        if not text:
            return
        details = self.sender.setdefault(role, [])
        if text not in details:
            details.append(text)

    def details(self, *roles: str) -> list[str]:
        """Return every detail of the sender that has one of these roles, in their order."""
        return [text for role in roles for text in self.sender.get(role, ())]

    def first_detail(self, role: str) -> str:
        """Return the sender's first detail in this role, or "" if there is none."""
        details = self.sender.get(role)
        return details[0] if details else ""

    @property
    def identity(self) -> str:
        """Return all that it says of its sender, by which the teacher can say whose it is."""
        return " | ".join(self.details(*NAMING_ROLES, "sheet"))

    @property
    def place(self) -> str:
        """Return the identity with the file and line, which tell two like rows apart."""
        return f"{self.identity} ({file_name(self.file)}:{self.lines[0]})".strip()


def portable_path(file: str) -> PurePosixPath:
    """Return a file's path, split into the same parts whichever system's slashes it has."""
    return PurePosixPath(file.replace("\\", "/"))


def file_name(file: str) -> str:
    return portable_path(file).name
