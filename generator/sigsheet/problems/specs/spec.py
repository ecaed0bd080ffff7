"""An exercise, checked and ready to draw from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Generic, TypeVar

from sigsheet.files.documents import Route, YamlDocument
from sigsheet.files.models import Fields
from sigsheet.notation.blocks import Figure
from sigsheet.notation.text import as_text
from sigsheet.problems.fields.conditions import Condition
from sigsheet.problems.fields.types import Text, reference_fields
from sigsheet.problems.kinds.base import GivenKind, QuestionKind
from sigsheet.problems.kinds.measured import MeasuredKind
from sigsheet.problems.problem import Level
from sigsheet.problems.specs.fields import ExampleFields
from sigsheet.solving.formula.tree import Node, names_in

T = TypeVar("T")


@dataclass(frozen=True)
class Placed(Generic[T]):
    """Something read from an exercise's file, with the route to it there.

    The route of a given or a question ends at the field that its kind is known by.
    """

    item: T
    route: Route

    @property
    def parent_route(self) -> Route:
        """Return the route less its last step, which leads to the whole of a given or question."""
        return self.route[:-1]


@dataclass(frozen=True)
class OwnPicture:
    """An author's picture, with its description in each language."""

    figure: Figure
    description: Text
    source: str  # its file and width, as the exercise gives them

    def figure_in(self, lang: str) -> Figure:
        """Return the picture as a figure that is described in one language."""
        return replace(self.figure, description=as_text(self.description.get(lang)))


@dataclass(frozen=True)
class Case:
    """One version of an exercise. An exercise that lists no cases has just one."""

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
        """Say whether any given is drawn at random."""
        return any(given.item.is_drawn for given in self.givens.values())

    @property
    def is_lab(self) -> bool:
        """Say whether the student measures any given."""
        return any(isinstance(given.item, MeasuredKind) for given in self.givens.values())

    def names_used(self, lang: str) -> set[str]:
        """Return the names that any text, formula, condition or question uses."""
        contents: list[Placed[Any] | None] = [
            self.text,
            *self.words.values(),
            *self.givens.values(),
            *self.conditions,
            *self.questions,
            self.table,
        ]
        names: set[str] = set()
        for placed in contents:
            if placed:
                names.update(names_used_in(placed.item, lang))
        return names

    def within(self, common: "Case") -> "Case":
        """Return this case completed with what the exercise states for all of its cases.

        Where both state a thing, the case's own stands. The conditions of both apply.
        """
        other_givens = {
            name: given for name, given in common.givens.items() if name not in self.givens
        }
        return Case(
            text=self.text or common.text,
            words=common.words | self.words,
            givens=self.givens | other_givens,
            conditions=self.conditions + common.conditions,
            questions=self.questions or common.questions,
            table=self.table or common.table,
            picture=self.picture or common.picture,
            example=self.example or common.example,
        )

    def without(self, route: Route) -> "Case":
        """Return the case without whatever the route leads into, and without its example."""

        def stays(place: Route) -> bool:
            return route[: len(place)] != place

        givens = {name: given for name, given in self.givens.items() if stays(given.parent_route)}
        questions = [question for question in self.questions if stays(question.parent_route)]
        return Case(
            text=self.text if self.text and stays(self.text.route) else None,
            words={name: text for name, text in self.words.items() if stays(text.route)},
            givens=givens,
            conditions=tuple(condition for condition in self.conditions if stays(condition.route)),
            questions=tuple(questions),
            table=self.table if self.table and stays(self.table.route) else None,
            picture=self.picture,
        )


def names_used_in(value: object, lang: str) -> Iterator[str]:
    """Yield each name of a given, a word or a result that a field's value uses, at any depth."""
    match value:
        case Text():
            yield from value.names(lang)
        case Node():
            yield from names_in(value)
        case Condition():
            yield from value.names
        case Fields():
            yield from _names_referred_to(value)
            yield from names_used_in(vars(value), lang)
        case dict():
            yield from names_used_in(list(value.values()), lang)
        case list():
            for item in value:
                yield from names_used_in(item, lang)


def _names_referred_to(fields: Fields) -> Iterator[str]:
    """Yield the names in those fields that hold a name or a list of them, such as `round: a`."""
    for field_name in reference_fields(type(fields)):
        value = getattr(fields, field_name)
        if isinstance(value, list):
            yield from value
        elif value is not None:
            yield value


@dataclass(frozen=True, eq=False)
class Spec:
    """An exercise as it was read from its file."""

    id: str
    topic: str
    level: Level
    title: Text
    cases: tuple[Case, ...]
    cases_differ_in_task: bool  # If they do, a whole class gets the same case.
    document: YamlDocument
    overridden: tuple[str, ...] = ()  # common fields that every case replaces
    states_factors: bool = True
    translations: Mapping[str, "Spec"] = field(default_factory=dict)  # if symbols or units differ

    def in_language(self, lang: str) -> "Spec":
        """Return the exercise with the symbols and units of one language."""
        return self.translations.get(lang, self)

    @property
    def is_drawn(self) -> bool:
        """Say whether any given of any case is drawn at random."""
        return any(case.is_drawn for case in self.cases)

    @property
    def is_lab(self) -> bool:
        """Say whether the student measures something."""
        return any(case.is_lab for case in self.cases)

    @property
    def picture_names(self) -> tuple[str, ...]:
        return tuple(case.picture.figure.name for case in self.cases if case.picture)
