"""Find an answer table's heading, and what each of its columns holds."""

import re
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from sigsheet.answers.labels import read_label
from sigsheet.answers.score_tables import is_score_heading
from sigsheet.answers.settings import ReadingSettings
from sigsheet.classes.headings import (
    PERSON_ROLES,
    is_class_heading,
    kind_of_heading,
    plain_words,
    role_of,
)
from sigsheet.errors import SigsheetError
from sigsheet.files.grids import Grid

HEADING_ROWS = 20  # titles may stand above a heading, but not more than so many rows of them
SENDER_ROLES = (*PERSON_ROLES, "sheet")  # the columns that say whose a row is

_ALSO_QUANTITIES = ("id", "sheet")  # roles with headings such as Index, Number or Code
_LONGEST_HEADING = 500  # characters that are compared with a heading that the teacher names
_LONGEST_SENDER_TITLE = 40  # a longer one is a question, even if it has a word such as "name"
_LEADING_NUMBER = re.compile(r"^\W*[0-9]+\W+")
_CANVAS_HEADINGS = {"submitted", "section", "n correct"}  # any of them shows an export of Canvas
_CANVAS_QUESTION = re.compile(r"[0-9]+:\s(.*)", re.DOTALL)  # its id, and then its text
_CANVAS_POINTS = re.compile(r"[0-9]+[.,][0-9]+|[0-9]{1,3}")


@dataclass
class Columns:
    """What the columns under one row of headings hold. Each column goes by its index."""

    heading_index: int  # among the grid's rows
    headings: list[str]
    roles: dict[str, list[int]] = field(default_factory=dict)
    questions: dict[int, str] = field(default_factory=dict)  # the label that each column answers

    @property
    def is_long(self) -> bool:
        """Tell whether each row has one answer. A wide table has a column for each question."""
        return "question" in self.roles and "answer" in self.roles

    @property
    def has_sender(self) -> bool:
        return any(role in self.roles for role in (*SENDER_ROLES, "group"))


class _NumberedColumn(NamedTuple):
    """A column whose heading has a question's label."""

    label: str
    is_response: bool = False  # the heading says so, as "Response 1" does and "Question 1" does not
    is_forced: bool = False  # the teacher gave the label


def find_columns(grid: Grid, settings: ReadingSettings) -> Columns | None:
    """Return the columns under the first heading of answers, or None if no early row is one."""
    for index, row in enumerate(grid.rows[:HEADING_ROWS]):
        columns = read_heading(index, row.cells, settings)
        if columns.is_long or (columns.questions and columns.has_sender):
            return columns
    return None


def read_heading(row_index: int, headings: list[str], settings: ReadingSettings) -> Columns:
    """Return what each column would hold if this row were the heading."""
    columns = Columns(row_index, headings)
    forced_roles = _forced_roles_by_column(headings, settings)
    numbered: dict[int, _NumberedColumn] = {}
    # These are such as "3. Index", which may ask for an id or for a refractive index.
    ambiguous: dict[int, _NumberedColumn] = {}
    for index, heading in enumerate(_plain_titles(headings, len(settings.labels))):
        if index in forced_roles:
            label = read_label(forced_roles[index]).label
            if label:
                numbered[index] = _NumberedColumn(label, is_forced=True)
            else:
                _add_role(columns, forced_roles[index], index)
        elif not is_score_heading(heading):
            label, word_kind = read_label(heading)
            title = _LEADING_NUMBER.sub("", heading) if label else heading
            role = role_of(title)
            column = _NumberedColumn(label, is_response=word_kind == "answer")
            if label and (role not in SENDER_ROLES or len(title) > _LONGEST_SENDER_TITLE):
                numbered[index] = column
                continue
            if not role and settings.has_classes and is_class_heading(heading):
                role = "class"
            _add_role(columns, role, index)
            if label and role in _ALSO_QUANTITIES:
                ambiguous[index] = column
    if ambiguous and _are_all_the_parts(numbered | ambiguous, settings):
        numbered = dict(sorted((numbered | ambiguous).items()))
        columns.roles = _without_columns(columns.roles, set(ambiguous))
    columns.questions = _answer_columns(numbered)
    _drop_row_counters(columns, forced=set(forced_roles))
    return columns


def _forced_roles_by_column(headings: list[str], settings: ReadingSettings) -> dict[int, str]:
    """Return the role or label that the teacher gave each column, by its heading or its number."""
    forced_roles = {}
    for index, heading in enumerate(headings):
        by_heading = settings.forced_roles.get(plain_words(heading[:_LONGEST_HEADING]))
        role = by_heading or settings.forced_roles.get(f"#{index + 1}")
        if role:
            forced_roles[index] = role
    return forced_roles


def _add_role(columns: Columns, role: str, index: int) -> None:
    if role and role != "ignore":
        columns.roles.setdefault(role, []).append(index)


def _are_all_the_parts(numbered: dict[int, _NumberedColumn], settings: ReadingSettings) -> bool:
    """Tell whether the columns are the assignment's parts, each exactly once."""
    labels = {settings.assigned_label(column.label) for column in numbered.values()}
    return labels == set(settings.labels) and len(numbered) == len(labels)


def _without_columns(roles: dict[str, list[int]], dropped: set[int]) -> dict[str, list[int]]:
    """Return the roles without these columns, and without any role that then has none."""
    remaining = {}
    for role, indexes in roles.items():
        kept = [index for index in indexes if index not in dropped]
        if kept:
            remaining[role] = kept
    return remaining


def _answer_columns(numbered: dict[int, _NumberedColumn]) -> dict[int, str]:
    """Return the labels of the numbered columns that hold answers.

    Moodle gives each question's text and then the response to it, both under the same number.
    """
    has_responses = any(column.is_response for column in numbered.values())
    return {
        index: column.label
        for index, column in numbered.items()
        if column.is_response or column.is_forced or not has_responses
    }


def _drop_row_counters(columns: Columns, forced: set[int]) -> None:
    """Stop taking for ids the columns that only count rows, unless the teacher forced them.

    Microsoft Forms numbers its responses, and a class list its rows.
    """
    is_form = "started" in columns.roles and "attempt" not in columns.roles
    counters = ("counter", "form-counter") if is_form else ("counter",)
    ids = []
    for index in columns.roles.pop("id", []):
        if index in forced or kind_of_heading(columns.headings[index]) not in counters:
            ids.append(index)
    if ids:
        columns.roles["id"] = ids


def _plain_titles(headings: list[str], part_count: int) -> list[str]:
    """Return the headings with those of Canvas put as other platforms put them.

    Canvas heads a question `ID: its text`, and the score beside it with its points. The first
    becomes the bare text, and the second becomes empty.
    """
    texts = _canvas_question_texts(headings)
    titles = list(headings)
    questions = []
    for index, text in texts.items():
        titles[index] = text
        titles[index + 1] = ""
        role = role_of(text)
        is_needed_as_part = len(texts) == part_count and role in _ALSO_QUANTITIES
        if role not in SENDER_ROLES or is_needed_as_part:
            questions.append(index)
    labels = {read_label(texts[index]).label for index in questions} - {""}
    if len(labels) < len(questions):  # with no numbers in their texts, they go by their order
        for number, index in enumerate(questions, 1):
            titles[index] = str(number)
    return titles


def _canvas_question_texts(headings: list[str]) -> dict[int, str]:
    """Return the text of each question by its column, or nothing if the export is not Canvas's."""
    texts = {}
    for index, (heading, following) in enumerate(pairwise(headings)):
        question = _CANVAS_QUESTION.fullmatch(heading)
        if question and _CANVAS_POINTS.fullmatch(following):
            texts[index] = question[1]
    if texts and _CANVAS_HEADINGS.isdisjoint(map(plain_words, headings)):
        return {}
    return texts


def settle_questions(columns: Columns, grid: Grid, settings: ReadingSettings) -> None:
    """Give each question column one of the assignment's labels, or refuse the table."""
    try:
        if columns.is_long:
            _refuse_second_column(columns, "question")
            _refuse_second_column(columns, "answer")
            columns.questions = {}
            return
        if settings.in_order:
            columns.questions = _labels_in_order(columns, settings)
        columns.questions = _assigned_labels(columns, settings)
    except SigsheetError as error:
        error.at(grid.name, grid.rows[columns.heading_index].line)
        raise


def _refuse_second_column(columns: Columns, role: str) -> None:
    indexes = columns.roles[role]
    if len(indexes) > 1:
        raise _two_columns_error(columns, first=indexes[0], second=indexes[1])


def _two_columns_error(columns: Columns, first: int, second: int) -> SigsheetError:
    return SigsheetError(
        "grading.two-columns",
        first=columns.headings[first],
        second=columns.headings[second],
        number=second + 1,
    )


def _labels_in_order(columns: Columns, settings: ReadingSettings) -> dict[int, str]:
    """Give the question columns the assignment's labels in turn. There must be as many of each."""
    column_count = len(columns.questions)
    if column_count != len(settings.labels):
        raise SigsheetError("grading.not-in-order", found=column_count, parts=len(settings.labels))
    return dict(zip(columns.questions, settings.labels, strict=True))


def _assigned_labels(columns: Columns, settings: ReadingSettings) -> dict[int, str]:
    """Return the assignment's label for each question column. Refuse a strange or repeated one."""
    column_by_label: dict[str, int] = {}
    for index, written_label in columns.questions.items():
        label = settings.assigned_label(written_label)
        if label is None:
            raise SigsheetError(
                "grading.unknown-column",
                heading=columns.headings[index],
                labels=" ".join(settings.labels),
                number=index + 1,
            )
        if label in column_by_label:
            raise _two_columns_error(columns, first=column_by_label[label], second=index)
        column_by_label[label] = index
    return {index: label for label, index in column_by_label.items()}
