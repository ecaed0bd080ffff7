"""What reading answer files needs to know of the assignment and of the teacher's options."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sigsheet.answers.labels import read_label
from sigsheet.answers.stamps import DateOrder
from sigsheet.classes.headings import PERSON_ROLES, plain_words
from sigsheet.errors import SigsheetError

# What the teacher may say that a column holds, besides the answers to one question.
ROLES = (*PERSON_ROLES, "sheet", "class", "time", "question", "answer", "ignore")

_COLUMN_NUMBER = re.compile("#[0-9]+")


@dataclass(frozen=True)
class ReadingSettings:
    """The assignment's labels, and what the teacher has said about columns and dates."""

    labels: Sequence[str]
    # A role or a label, by a heading's plain words or by a column's number such as #3.
    forced_roles: Mapping[str, str] = field(default_factory=dict)
    in_order: bool = False  # the question columns are the parts in turn, whatever their numbers
    dates: DateOrder | None = None
    has_classes: bool = False  # the roster gives them, so a column of classes is worth reading

    def assigned_label(self, label: str) -> str | None:
        """Return the assignment's label that a written one stands for, or None if it has none.

        `1a` will do for a question that has one part.
        """
        if label in self.labels:
            return label
        number = label.removesuffix("a")
        return number if number in self.labels else None


def read_forced_roles(options: Sequence[str]) -> dict[str, str]:
    """Read options of the form `HEADING=ROLE`. The heading may be a column's number: `#3=2a`."""
    forced_roles = {}
    for option in options:
        before, _, after = option.rpartition("=")
        heading = before.strip()
        role = after.strip()
        is_role_or_label = role in ROLES or bool(read_label(role).label)
        if not heading or not is_role_or_label:
            raise SigsheetError("grading.bad-column-option", text=option, roles=", ".join(ROLES))
        if not _COLUMN_NUMBER.fullmatch(heading):
            heading = plain_words(heading)
        forced_roles[heading] = role
    return forced_roles
