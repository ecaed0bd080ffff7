"""One student's answers as numbered lines of plain text."""

import re
from typing import NamedTuple

from sigsheet.answers.intake import Intake
from sigsheet.answers.labels import read_label
from sigsheet.answers.personal_files import SubmissionBuilder
from sigsheet.answers.settings import ReadingSettings
from sigsheet.classes.headings import role_of
from sigsheet.errors import SigsheetError

_LABEL = r"(?:[^\W\d_]+[ .]*)?[0-9]{1,3}(?:[ .]*\(?[a-z](?=[.):]))?"
# A label and a sign after it, as in "Q2a: 9.1 m" or "2. 9.1 m".
_ANSWER_LINE = re.compile(rf"({_LABEL})(?:\s*[):=]|\.(?![0-9])|\t)\)?\s*(.*)", re.IGNORECASE)
# A label and only a space, as in "2a 9.1 m". But "2 500 m" is one number.
_BARE_LINE = re.compile(r"([0-9]{1,3}[a-z]?) +(?![0-9]{3}\b)(.+)")
_PART_LINE = re.compile(r"\(?([a-z])\)\s*(.*)", re.IGNORECASE)  # as in "b) 18 m"


class _LabelledText(NamedTuple):
    """A line, cut into its label and what follows."""

    label: str  # "" if the line has none
    text: str


def read_numbered_lines(name: str, text: str, settings: ReadingSettings) -> Intake | None:
    """Return the one submission in a text, or None if no line is a numbered answer."""
    intake = Intake()
    builder = SubmissionBuilder(name, settings, intake)
    question = ""  # the number of the latest one, which a line such as "b) 18 m" belongs to
    for line_number, raw_line in enumerate(text.split("\n"), 1):
        line = raw_line.strip()
        labelled = _split_label(line)
        question = re.sub("[a-z]", "", labelled.label) or question
        labelled = _with_part_letter(labelled, question, settings)
        _add_line(builder, line, line_number, labelled)
    if not builder.submission.answers:
        return None
    builder.finish()
    return intake


def _split_label(line: str) -> _LabelledText:
    """Cut a line after its label. A line that begins with none is all text."""
    match = _ANSWER_LINE.fullmatch(line) or _BARE_LINE.fullmatch(line)
    if not match:
        return _LabelledText("", line)
    written_label = match[1]
    if written_label[-1].isalpha():
        written_label += ")"  # the pattern stops before the bracket that closes "2 (a)"
    return _LabelledText(read_label(written_label).label, match[2])


def _with_part_letter(
    labelled: _LabelledText, question: str, settings: ReadingSettings
) -> _LabelledText:
    """Move a leading "b)" from the text into the label, if the question has such a part."""
    part = _PART_LINE.fullmatch(labelled.text)
    if not part or labelled.label not in ("", question):
        return labelled
    label = question + part[1].lower()
    return _LabelledText(label, part[2]) if label in settings.labels else labelled


def _add_line(builder: SubmissionBuilder, line: str, number: int, labelled: _LabelledText) -> None:
    """Take a line for an answer, a field such as "Name: …", or a hint of who wrote the file."""
    submission = builder.submission
    label, answer = labelled
    if label and (answer or builder.settings.assigned_label(label)):
        builder.add_answer(label, answer, number)
        return
    heading, colon, value = (piece.strip() for piece in line.partition(":"))
    if colon and role_of(heading):
        builder.add_field(heading, value)
        submission.lines.append(number)
        return
    if not line or label:  # a bare "3." only heads the parts below it
        return
    if submission.answers:
        builder.leave_out(number, SigsheetError("grading.unknown-line"))
    else:
        submission.add_detail("hint", line)  # perhaps a name or a code
        submission.lines.append(number)
