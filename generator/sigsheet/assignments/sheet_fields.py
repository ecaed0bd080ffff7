"""The fields that a teacher may write in a sheet's YAML file.

Docstrings here are shown to teachers by `sigsheet schema`, so the classes have comments instead.
"""

from typing import Any, Literal, Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.assignments.assignment import Layout, Room, TypeSize
from sigsheet.assignments.scales import ScaleField
from sigsheet.errors import (
    SigsheetError,
)
from sigsheet.files.models import refuse
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.fields.types import LanguageField, Several, TextField, TopicField
from sigsheet.problems.problem import Level
from sigsheet.problems.specs.fields import FormatField


# One entry under `questions`: an exercise, or the topics and levels to pick some from.
class QuestionFields(Scoring):
    exercise: str | None = None
    """An id from the bank, or a file beside the sheet."""
    topic: Several[TopicField] | None = None
    level: Several[Level] | None = None
    count: int = Field(default=1, ge=1, le=limits.QUESTIONS)
    draw: int = Field(default=0, ge=0)
    """Raise it to draw this question again. No other question changes."""

    @model_validator(mode="before")
    @classmethod
    def _expand_bare_name(cls, data: Any) -> Any:
        """Take a question that is only a text as the name of its exercise."""
        return {"exercise": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _check_exercise_or_topic(self) -> Self:
        """Refuse a question that gives both an exercise and a topic or level, or neither."""
        names_an_exercise = bool(self.exercise)
        asks_for_a_pick = bool(self.topic or self.level)
        if names_an_exercise == asks_for_a_pick:
            raise refuse(SigsheetError("assign.exercise-or-topic"))
        return self


# The whole file.
class SheetFields(Scoring):
    format: FormatField = "1"
    title: TextField
    lang: LanguageField = "en"
    rules: Any = None
    """A rule book's name, a file beside the sheet, or settings: {base: gum, ties: half-up}."""
    level: Level = "advanced"
    """The highest level that a pick by topic may have."""
    date: str = Field(default="", max_length=limits.NAME_LENGTH)
    instructions: TextField | None = None
    paper: Literal["a4", "letter", "A4", "Letter"] = "a4"
    layout: Layout = "normal"
    """drill sets short items a) b) c) in columns, under one instruction."""
    room: Room = "some"
    """How much room is left for working under a question that needs a calculation."""
    type_size: TypeSize = "normal"
    corner_codes: bool = True
    """Small codes in the corners of each page, by which a scan is recognised."""
    sides: int = Field(default=2, ge=1, le=2)
    """With 2, each student starts on a new sheet of paper when printed on both sides."""
    scale: ScaleField = ()
    """1-6, A-F, or each grade with its least per cent."""
    questions: list[QuestionFields] = Field(min_length=1, max_length=limits.QUESTIONS)
