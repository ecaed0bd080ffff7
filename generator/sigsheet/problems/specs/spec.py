"""An exercise's YAML file, checked and ready to draw from."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Annotated, Any, Generic, TypeVar

from pydantic import Field, WithJsonSchema

from sigsheet import limits
from sigsheet.errors import SigsheetError, nearest
from sigsheet.files.documents import Document, Route, read_document
from sigsheet.files.models import Fields, read_model
from sigsheet.problems.fields.conditions import Condition, ConditionField
from sigsheet.problems.fields.types import (
    NameField,
    Reference,
    Several,
    Text,
    TextField,
    TopicField,
    read_by,
    read_name,
)
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.problem import Level
from sigsheet.problems.specs.kinds import K, kinds_of
from sigsheet.solving.formula.tree import Node, names_in

FORMAT = 1

T = TypeVar("T")


def _id(text: str) -> str:
    if not re.fullmatch(r"[^\W_][\w-]{0,79}", text):
        raise SigsheetError("spec.bad-id", id=text)
    return text


def _format(text: str) -> str:
    if text != str(FORMAT):
        raise SigsheetError("input.newer-format", found=text, known=FORMAT)
    return text


FormatField = Annotated[str, read_by(_format), WithJsonSchema({"const": FORMAT})]


class CaseFields(Fields):
    text: TextField | None = None
    """The problem's text. {{ a }} stands for the given a."""
    words: dict[NameField, TextField] = Field(default={})
    """Words for {{ name }} in the text."""
    given: dict[str, Any] = Field(default={}, max_length=limits.GIVENS)
    """The quantities, drawn in this order."""
    where: Several[ConditionField] = Field(default=[])
    """Conditions that every draw must meet, such as a > b."""
    find: Any = None
    """The one question."""
    parts: list[Any] = Field(default=[], max_length=limits.PARTS)
    """Several questions on the same data, in place of find."""


class SpecFields(CaseFields):
    format: FormatField = str(FORMAT)
    id: Annotated[str, read_by(_id), WithJsonSchema({"type": "string"})]
    """Letters, digits and hyphens."""
    topic: TopicField
    level: Level = "basic"
    title: TextField | None = None
    cases: list[CaseFields] = Field(default=[])
    """Alternatives, of which each problem takes one. A case's givens are drawn first."""


@dataclass(frozen=True)
class Placed(Generic[T]):
    item: T
    route: Route


@dataclass(frozen=True)
class Case:
    text: Placed[Text] | None
    words: dict[str, Placed[Text]]
    givens: dict[str, Placed[GivenKind]]
    conditions: tuple[Placed[Condition], ...]
    questions: tuple[Placed[QuestionKind], ...]

    @property
    def is_drawn(self) -> bool:
        return any(
            given.item.known_by not in ("value", "formula") for given in self.givens.values()
        )

    def names_used(self, lang: str) -> set[str]:
        """In any text, formula, condition or question."""
        placed: list[Placed[Any] | None] = [self.text, *self.words.values(), *self.givens.values()]
        placed += [*self.conditions, *self.questions]
        return {name for each in placed if each for name in _names_in(each.item, lang)}

    def within(self, common: "Case") -> "Case":
        rest = {name: given for name, given in common.givens.items() if name not in self.givens}
        return Case(
            self.text or common.text,
            common.words | self.words,
            self.givens | rest,
            self.conditions + common.conditions,
            self.questions or common.questions,
        )


def _names_in(value: object, lang: str) -> Iterator[str]:
    """Of a field's value, whatever its type."""
    match value:
        case Reference():
            yield value
        case Text():
            yield from value.names(lang)
        case Node():
            yield from names_in(value)
        case Condition():
            yield from value.names
        case Fields():
            yield from _names_in(vars(value), lang)
        case dict():
            yield from _names_in(list(value.values()), lang)
        case list():
            yield from (name for item in value for name in _names_in(item, lang))


@dataclass(frozen=True, eq=False)
class Spec:
    id: str
    topic: str
    level: Level
    title: Text
    cases: tuple[Case, ...]
    cases_differ_in_task: bool
    document: Document
    overridden: tuple[str, ...] = ()  # common fields that every case replaces


def load_spec(path: Path) -> Spec:
    return read_spec(read_document(path))


def read_spec(document: Document) -> Spec:
    fields = read_model(SpecFields, document)
    common = _case(fields, document, ())
    own = [_case(each, document, ("cases", index)) for index, each in enumerate(fields.cases)]
    cases = tuple(case.within(common) for case in own) or (common,)
    for index, case in enumerate(cases):
        if not case.questions:
            raise document.place(SigsheetError("input.missing-field", name="find"), "cases", index)
    title = fields.title or Text({"*": fields.id.replace("-", " ").capitalize()})
    # With nothing drawn, the case is all that can differ between students.
    differ = any(case.questions for case in own) and any(case.is_drawn for case in cases)
    overridden = []
    if own and common.text and all(case.text for case in own):
        overridden.append("text")
    if own and common.questions and all(case.questions for case in own):
        overridden.append("parts" if fields.parts else "find")
    return Spec(
        fields.id, fields.topic, fields.level, title, cases, differ, document, tuple(overridden)
    )


def _case(fields: CaseFields, document: Document, route: Route) -> Case:
    if fields.find is not None and fields.parts:
        raise document.place(SigsheetError("spec.find-or-parts"), *route, "parts")
    givens = {}
    for name, data in fields.given.items():
        with document.at(*route, "given", name):
            givens[read_name(name)] = _kind(GivenKind, data, document, (*route, "given", name))  # type: ignore[type-abstract]
    questions: list[tuple[Any, Route]] = [
        (data, (*route, "parts", index)) for index, data in enumerate(fields.parts)
    ]
    if fields.find is not None:
        questions = [(fields.find, (*route, "find"))]
    return Case(
        Placed(fields.text, (*route, "text")) if fields.text else None,
        {name: Placed(text, (*route, "words", name)) for name, text in fields.words.items()},
        givens,
        tuple(Placed(each, (*route, "where", at)) for at, each in enumerate(fields.where)),
        tuple(_kind(QuestionKind, data, document, at) for data, at in questions),  # type: ignore[type-abstract]
    )


def _kind(base: type[K], data: object, document: Document, route: Route) -> Placed[K]:
    """A lone value stands for `{value: …}` among givens, and for `{formula: …}` as a question."""
    known = kinds_of(base)
    if isinstance(data, str):
        data = {"value" if "value" in known else "formula": data}
    if not isinstance(data, dict):
        raise document.place(SigsheetError("input.wants-fields", name=route[-1]), *route)
    fitting = [kind for field, kind in known.items() if field in data]
    if not fitting:
        hint = next(
            filter(None, (nearest(field, known) for field in data if field != "unit")), None
        )
        raise document.place(
            SigsheetError("spec.no-kind", known=", ".join(known), hint=hint), *route
        )
    kind = max(fitting, key=lambda each: len(data.keys() & each.model_fields.keys()))
    return Placed(read_model(kind, document, *route, data=data), (*route, kind.known_by))
