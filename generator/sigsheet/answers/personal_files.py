"""One file for each student: the homework download, numbered lines of text, YAML or JSON."""

import json
import re
from typing import Any

from sigsheet import limits
from sigsheet.answers.answer import BLANK, TypedAnswer, read_answer
from sigsheet.answers.columns import Known, read_label
from sigsheet.answers.stamps import read_stamps
from sigsheet.answers.submissions import Intake, Submission
from sigsheet.classes.headings import role_of
from sigsheet.errors import SigsheetError
from sigsheet.files.documents import parse_document
from sigsheet.files.grids import Grid, GridRow
from sigsheet.files.tables import printable

FORMAT = 1  # of the homework download

_LABEL = r"(?:[^\W\d_]+[ .]*)?[0-9]{1,3}(?:[ .]*\(?[a-z](?=[.):]))?"
_ANSWER_LINE = re.compile(rf"({_LABEL})(?:\s*[):=]|\.(?![0-9])|\t)\)?\s*(.*)", re.IGNORECASE)
_PART_LINE = re.compile(r"\(?([a-z])\)\s*(.*)", re.IGNORECASE)
_BARE_LINE = re.compile(r"([0-9]{1,3}[a-z]?) +(?![0-9]{3}\b)(.+)")


def read_lines(name: str, text: str, known: Known) -> Intake | None:
    """None if no line is a numbered answer."""
    intake, submission, number = Intake(), Submission(name, []), ""
    for at, line in enumerate(map(str.strip, text.split("\n")), 1):
        found = _ANSWER_LINE.fullmatch(line) or _BARE_LINE.fullmatch(line)
        label, answer = "", line
        if found:
            written = f"{found[1]})" if found[1][-1].isalpha() else found[1]
            label, answer = read_label(written)[0], found[2]
        number = re.sub("[a-z]", "", label) or number
        part = _PART_LINE.fullmatch(answer)
        if part and (label == number or not label) and number + part[1].lower() in known.labels:
            label, answer = number + part[1].lower(), part[2]
        heading, colon, value = (piece.strip() for piece in line.partition(":"))
        if label and (answer or known.own_label(label)):
            _add(submission, label, answer, at, known, intake)
        elif colon and _note(submission, heading, value):
            submission.lines.append(at)
        elif line and not label and not submission.answers:
            submission.note("hint", line)  # perhaps a name or a code
            submission.lines.append(at)
        elif line and not label:
            intake.skip(name, at, "unknown-line")
    if not submission.answers:
        return None
    intake.submissions.append(_with_whole_name(submission))
    return intake


def _add(
    submission: Submission, label: str, answer: str, line: int, known: Known, intake: Intake
) -> None:
    """One answer. A second to the same question sends both to review."""
    own = known.own_label(label)
    if own is None:
        intake.skip(submission.file, line, "unknown-question", label=label)
    elif submission.answers.get(own, BLANK).text:
        intake.skip(submission.file, line, "answered-twice", label=own)
        submission.answers[own] = TypedAnswer(
            f"{submission.answers[own].text} | {answer}", "cell-twice"
        )
    else:
        submission.answers[own] = read_answer(answer, doubt=None)
        submission.lines.append(line)


def _note(submission: Submission, heading: str, value: str) -> bool:
    role = role_of(heading)
    if role == "time":
        submission.sent, (submission.stamp,) = value, read_stamps([value])
    elif role == "assignment":
        submission.assignment = value
    elif role:
        submission.note(role, value)
    return bool(role)


def _with_whole_name(submission: Submission) -> Submission:
    submission.note("name", " ".join(submission.said("first")[:1] + submission.said("last")[:1]))
    submission.lines = submission.lines or [1]
    return submission


def parse_data(name: str, text: str, is_json: bool) -> Any:
    """With every number as the text that was typed."""
    if not is_json:
        return parse_document(text, name).data
    try:
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise SigsheetError("grading.bad-json", cause=error.msg).at(name, error.lineno) from None
    except RecursionError:
        raise SigsheetError("grading.no-answers").at(name, 1) from None


def as_grid(name: str, data: Any) -> Grid | None:
    """A list of flat records is a table."""
    if not (isinstance(data, list) and data and all(isinstance(row, dict) for row in data)):
        return None
    headings = list(dict.fromkeys(heading for row in data[:1000] for heading in row))[
        : limits.COLUMNS
    ]
    if any(isinstance(value, dict | list) for row in data for value in row.values()):
        return None
    rows = [
        GridRow(at, [_scalar(row.get(heading)) for heading in headings])
        for at, row in enumerate(data, 1)
    ]
    return Grid(name, [GridRow(1, headings), *rows])


def _scalar(value: Any) -> str:
    return "" if value is None else printable(str(value)).strip()


def read_data(name: str, data: Any, known: Known) -> Intake:
    intake = Intake()
    for at, record in enumerate(data if isinstance(data, list) else [data], 1):
        if not isinstance(record, dict):
            raise SigsheetError("grading.no-answers").at(name, 1)
        if record.get("format", str(FORMAT)) != str(FORMAT):
            raise SigsheetError(
                "input.newer-format", found=_scalar(record["format"]), known=FORMAT
            ).at(name, 1)
        submission, answers = Submission(name, []), []
        for heading, value in record.items():
            if role_of(heading) == "answer" and isinstance(value, dict | list):
                answers += _pairs(value)
            elif read_label(heading)[0]:
                answers += _pairs({heading: value})
            elif not isinstance(value, dict | list):
                _note(submission, heading, _scalar(value))
        if not answers:
            raise SigsheetError("grading.no-answers").at(name, 1)
        for heading, answer in answers:
            _add(submission, read_label(heading)[0] or heading, answer, at, known, intake)
        submission.lines = [at]
        intake.submissions.append(_with_whole_name(submission))
    return intake


def _pairs(answers: dict[str, Any] | list[Any]) -> list[tuple[str, str]]:
    """From {1: x, 2: {a: y}}, from a list in order, or from records of question and answer."""
    pairs = []
    for label, value in answers.items() if isinstance(answers, dict) else enumerate(answers, 1):
        own = (
            {role_of(key): inner for key, inner in value.items()} if isinstance(value, dict) else {}
        )
        if {"question", "answer"} <= own.keys():
            pairs.append((_scalar(own["question"]), _scalar(own["answer"])))
        elif isinstance(value, dict):
            pairs += [(f"{label}{letter}", _scalar(inner)) for letter, inner in value.items()]
        else:
            pairs.append((str(label), _scalar(value)))
    return pairs
