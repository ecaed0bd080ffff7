"""The fields of an exercise's YAML file, but for those of its givens and questions."""

import re
from typing import Annotated, Any

from pydantic import Field, WithJsonSchema

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.models import Fields
from sigsheet.problems.fields.conditions import ConditionField
from sigsheet.problems.fields.types import (
    LanguageField,
    NameField,
    Several,
    TextField,
    TopicField,
    read_by,
)
from sigsheet.problems.problem import Level

FORMAT = 1  # the version of the layout of exercises and sheets that this release reads

_ID = re.compile(r"[^\W_][\w-]{0,79}")  # at most 80 characters, the first a letter or a digit


def _read_id(text: str) -> str:
    if not _ID.fullmatch(text):
        raise SigsheetError("spec.bad-id", id=text)
    return text


def _read_format(text: str) -> str:
    if text != str(FORMAT):
        raise SigsheetError("input.newer-format", found=text, known=FORMAT)
    return text


FormatField = Annotated[str, read_by(_read_format), WithJsonSchema({"const": FORMAT})]


class PictureFields(Fields):
    """A picture of your own, shown with the problem."""

    file: str = Field(max_length=limits.NAME_LENGTH)
    """A PNG, JPEG or SVG in the exercise's own folder."""
    shows: TextField
    """What it shows, for those who cannot see it."""
    width: int | None = Field(default=None, ge=10, le=160)
    """On paper, in millimetres."""


class ExampleFields(Fields):
    """One problem with its answer, from your own key."""

    given: dict[NameField, str | list[str]] = Field(default={}, max_length=limits.GIVENS)
    """The numbers of your own problem, such as m: 24.57 g. A series takes a list of readings."""
    answer: Annotated[Several[str], Field(max_length=limits.PARTS)]
    """The answer from your own key, or a list with one for each part. "" skips a part."""


Row = Annotated[list[TextField], Field(min_length=1, max_length=limits.TABLE_COLUMNS)]


class CaseFields(Fields):
    """One version of an exercise: its text, its quantities and its questions."""

    text: TextField | None = None
    """The problem's text. {{ a }} stands for the given a."""
    words: dict[NameField, TextField] = Field(default={})
    """Words for {{ name }} in the text."""
    table: list[Row] = Field(default=[], max_length=limits.TABLE_ROWS)
    """Rows of cells, under the text. The first row has the headings."""
    picture: PictureFields | None = None
    given: dict[str, Any] = Field(default={}, max_length=limits.GIVENS)
    """The quantities, drawn in this order."""
    where: Several[ConditionField] = Field(default=[])
    """Conditions that every draw must meet, such as a > b."""
    find: Any = None
    """The one question."""
    parts: list[Any] = Field(default=[], max_length=limits.PARTS)
    """Several questions on the same data, in place of find."""
    example: ExampleFields | None = None
    """One problem from your own key. `validate` fails if our key differs from it."""


class SpecFields(CaseFields):
    """An exercise, from which a different problem is drawn for each student."""

    format: FormatField = str(FORMAT)
    id: Annotated[str, read_by(_read_id), WithJsonSchema({"type": "string"})]
    """Letters, digits and hyphens."""
    topic: TopicField
    """One of the bank's, or any name of your own."""
    lang: LanguageField | None = None
    """The language in which numbers are written, where 2,064 would be unclear."""
    state_factors: bool = True
    """Whether to add conversion factors to the text. Turn it off where the text gives your own."""
    level: Level = "basic"
    title: TextField | None = None
    cases: list[CaseFields] = Field(default=[])
    """Alternatives, of which each problem takes one. A case's givens are drawn first."""
