"""An exercise, checked and ready to draw from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from sigsheet.files.documents import Route, YamlDocument
from sigsheet.files.models import Fields
from sigsheet.notation.blocks import Figure
from sigsheet.notation.text import as_text
from sigsheet.problems.fields.conditions import Condition
from sigsheet.problems.fields.types import (
    Reference,
    Text,
)
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.kinds.measured import MeasuredKind
from sigsheet.problems.problem import Level
from sigsheet.problems.specs.fields import ExampleFields
from sigsheet.solving.formula.tree import Node, names_in

T = TypeVar("T")


@dataclass(frozen=True)
class Placed(Generic[T]):
    item: T
    route: Route


@dataclass(frozen=True)
class OwnPicture:
    figure: Figure
    description: Text

    def figure_in(self, lang: str) -> Figure:
        return replace(self.figure, description=as_text(self.description.get(lang)))


@dataclass(frozen=True)
class Case:
    text: Placed[Text] | None
    words: dict[str, Placed[Text]]
    givens: dict[str, Placed[GivenKind]]
    conditions: tuple[Placed[Condition], ...]
    questions: tuple[Placed[QuestionKind], ...]
    table: Placed[list[list[Text]]] | None = None
    picture: OwnPicture | None = None
    example: Placed[ExampleFields] | None = None

    @property
    def is_drawn(self) -> bool:
        return any(given.item.is_drawn for given in self.givens.values())

    @property
    def is_lab(self) -> bool:
        return any(isinstance(given.item, MeasuredKind) for given in self.givens.values())

    def names_used(self, lang: str) -> set[str]:
        """In any text, formula, condition or question."""
        placed: list[Placed[Any] | None] = [self.text, *self.words.values(), *self.givens.values()]
        placed += [*self.conditions, *self.questions, self.table]
        return {name for each in placed if each for name in names_used_in(each.item, lang)}

    def within(self, common: "Case") -> "Case":
        rest = {name: given for name, given in common.givens.items() if name not in self.givens}
        return Case(
            self.text or common.text,
            common.words | self.words,
            self.givens | rest,
            self.conditions + common.conditions,
            self.questions or common.questions,
            self.table or common.table,
            self.picture or common.picture,
            self.example or common.example,
        )

    def without(self, route: Route) -> "Case":
        """Without the given, question, condition or text that the route leads into."""

        def stays(placed: Placed[Any] | None, steps_up: int = 0) -> bool:
            own = placed.route[: len(placed.route) - steps_up] if placed else ()
            return own != route[: len(own)]

        return Case(
            self.text if stays(self.text) else None,
            {name: each for name, each in self.words.items() if stays(each)},
            {name: each for name, each in self.givens.items() if stays(each, 1)},
            tuple(each for each in self.conditions if stays(each)),
            tuple(each for each in self.questions if stays(each, 1)),
            self.table if stays(self.table) else None,
            self.picture,
        )


def names_used_in(value: object, lang: str) -> Iterator[str]:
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
            yield from names_used_in(vars(value), lang)
        case dict():
            yield from names_used_in(list(value.values()), lang)
        case list():
            yield from (name for item in value for name in names_used_in(item, lang))


@dataclass(frozen=True, eq=False)
class Spec:
    id: str
    topic: str
    level: Level
    title: Text
    cases: tuple[Case, ...]
    cases_differ_in_task: bool
    document: YamlDocument
    overridden: tuple[str, ...] = ()  # common fields that every case replaces
    states_factors: bool = True
    translations: Mapping[str, "Spec"] = field(default_factory=dict)  # if symbols or units differ

    def in_language(self, lang: str) -> "Spec":
        return self.translations.get(lang, self)

    @property
    def is_lab(self) -> bool:
        """Whether the student measures something."""
        return any(case.is_lab for case in self.cases)

    @property
    def picture_names(self) -> tuple[str, ...]:
        return tuple(case.picture.figure.name for case in self.cases if case.picture)
