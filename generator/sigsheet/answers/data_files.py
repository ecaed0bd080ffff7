"""Answers as JSON or YAML, such as the file that the homework page downloads."""

import json
from typing import Any, NamedTuple

from sigsheet import limits
from sigsheet.answers.intake import Intake
from sigsheet.answers.labels import read_label
from sigsheet.answers.personal_files import SubmissionBuilder
from sigsheet.answers.settings import ReadingSettings
from sigsheet.classes.headings import role_of
from sigsheet.errors import SigsheetError
from sigsheet.files.grids import Grid, GridRow
from sigsheet.files.tables import printable

FORMAT = 1  # of the homework download

_RECORDS_FOR_HEADINGS = 1000  # by then a list has shown all its fields


class _HeadedAnswer(NamedTuple):
    """An answer's text, and the words by which its file names the question."""

    heading: str
    text: str


def parse_json(name: str, text: str) -> Any:
    """Parse JSON, keeping every number as the text that was typed."""
    try:
        return json.loads(text, parse_float=str, parse_int=str, parse_constant=str)
    except json.JSONDecodeError as error:
        raise SigsheetError("grading.bad-json", cause=error.msg).at(name, error.lineno) from None
    except RecursionError:
        raise SigsheetError("grading.no-answers").at(name, 1) from None


def as_grid(name: str, data: object) -> Grid | None:
    """Return a list of flat records as a table, or None for data of any other shape."""
    if not isinstance(data, list) or not data:
        return None
    if not all(_is_flat_record(record) for record in data):
        return None
    fields = dict.fromkeys(field for record in data[:_RECORDS_FOR_HEADINGS] for field in record)
    headings = list(fields)[: limits.COLUMNS]
    rows = [GridRow(1, headings)]
    for number, record in enumerate(data, 1):
        rows.append(GridRow(number, [_as_text(record.get(heading)) for heading in headings]))
    return Grid(name, rows)


def _is_flat_record(record: object) -> bool:
    return isinstance(record, dict) and not any(_is_nested(value) for value in record.values())


def _is_nested(value: object) -> bool:
    return isinstance(value, dict | list)


def _as_text(value: object) -> str:
    return "" if value is None else printable(str(value)).strip()


def read_records(name: str, data: object, settings: ReadingSettings) -> Intake:
    """Return a submission for a student's record, or for each record in a list."""
    records = data if isinstance(data, list) else [data]
    intake = Intake()
    for number, record in enumerate(records, 1):
        if not isinstance(record, dict):
            raise SigsheetError("grading.no-answers").at(name, 1)
        if record.get("format", str(FORMAT)) != str(FORMAT):
            found = _as_text(record["format"])
            raise SigsheetError("input.newer-format", found=found, known=FORMAT).at(name, 1)
        _read_record(record, number, SubmissionBuilder(name, settings, intake))
    return intake


def _read_record(record: dict[str, Any], number: int, builder: SubmissionBuilder) -> None:
    """Build one record's submission. The record's number in its file stands for its line."""
    answers = []
    for heading, value in record.items():
        if role_of(heading) == "answer" and _is_nested(value):
            answers += _answers_in(value)
        elif read_label(heading).label:
            answers += _answers_under(heading, value)
        elif not _is_nested(value):
            builder.add_field(heading, _as_text(value))
    if not answers:
        raise SigsheetError("grading.no-answers").at(builder.submission.file, 1)
    for heading, text in answers:
        builder.add_answer(read_label(heading).label or heading, text, number)
    builder.submission.lines = [number]
    builder.finish()


def _answers_in(answers: dict[str, Any] | list[Any]) -> list[_HeadedAnswer]:
    """Return the answers of a mapping by question, or of a list in the questions' order."""
    entries = answers.items() if isinstance(answers, dict) else enumerate(answers, 1)
    return [answer for key, value in entries for answer in _answers_under(str(key), value)]


def _answers_under(heading: str, value: object) -> list[_HeadedAnswer]:
    """Return the answers in one entry: a text, parts by letter, or a question and its answer."""
    if not isinstance(value, dict):
        return [_HeadedAnswer(heading, _as_text(value))]
    by_role = {role_of(key): inner for key, inner in value.items()}
    if "question" in by_role and "answer" in by_role:
        return [_HeadedAnswer(_as_text(by_role["question"]), _as_text(by_role["answer"]))]
    return [_HeadedAnswer(f"{heading}{letter}", _as_text(inner)) for letter, inner in value.items()]
