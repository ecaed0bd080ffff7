"""A decision that no longer fits the work. It is shown to the teacher, and stops no other mark."""

from pathlib import Path
from typing import Literal, NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.files.documents import read_document

# A field of marking.yml, or "review" for the rows of review.csv.
DecisionList = Literal["scores", "excused", "papers", "questions", "review"]


class Unfit(NamedTuple):
    """Where such a decision stands, and why it is not applied."""

    among: DecisionList
    position: int  # in that list, from 0
    why: SigsheetError  # it names no file, for the desk shows it too
    question: str = ""  # the name of an entry of `questions`
    about_row: SigsheetError | None = None  # the same for one who has review.csv open

    @property
    def may_wrong_a_student(self) -> bool:
        """Tell whether a grade is likely wrong. A score that outlives its answer is usual."""
        return self.among not in ("scores", "review") or self.why.key == "grading.unfit-range"


def warnings_of(
    unfit: list[Unfit], marking_file: Path | None, is_at_desk: bool
) -> list[SigsheetError]:
    """Return a warning for each decision, with the file and the line in which it stands."""
    if is_at_desk:
        return [decision.why for decision in unfit]
    document = read_document(marking_file) if unfit and marking_file else None
    warnings = []
    for decision in unfit:
        warning = decision.about_row or decision.why
        if document and not decision.about_row:
            document.place(warning, decision.among, decision.question or decision.position)
        warnings.append(warning)
    return warnings
