"""What an assignment keeps of its sheet and exercises, so that more worksheets can be drawn."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, replace

from sigsheet.files.documents import YamlDocument
from sigsheet.notation.blocks import Figure
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.specs.spec_files import read_spec


@dataclass(frozen=True, slots=True)
class KeptPicture:
    """An author's picture, under the text by which its exercise asks for it."""

    source: str
    figure: Figure


@dataclass(frozen=True, slots=True)
class KeptExercise:
    """An exercise as it was when the assignment was made."""

    fields: str  # its file's data, as JSON
    pictures: tuple[KeptPicture, ...] = ()

    @classmethod
    def of(cls, spec: Spec) -> "KeptExercise":
        """Return all that is needed to read the exercise again without its files."""
        figures = {}
        for version in (spec, *spec.translations.values()):
            for case in version.cases:
                if case.picture:
                    figures[case.picture.source] = case.picture.figure
        pictures = tuple(KeptPicture(source, figure) for source, figure in figures.items())
        return cls(json.dumps(spec.document.data, ensure_ascii=False), pictures)

    def spec(self) -> Spec:
        """Read the exercise again."""
        figures = {picture.source: picture.figure for picture in self.pictures}
        return read_spec(YamlDocument("", json.loads(self.fields), {}), figures)


@dataclass(frozen=True, slots=True)
class KeptSlot:
    """The place of one problem, with what was picked and set for it."""

    exercise: int  # its index among the recipe's exercises
    label: str  # It seeds the traps that the whole class shares.
    scoring: str  # the sheet's points, tolerance and weights and then the question's, as JSON

    def without_question(self) -> "KeptSlot":
        """Return the slot with only the scoring of the whole sheet."""
        return replace(self, scoring=json.dumps(json.loads(self.scoring)[:1]))


@dataclass(frozen=True, slots=True)
class Recipe:
    """The exercises of an assignment, and their places on every worksheet."""

    exercises: tuple[KeptExercise, ...]
    questions: tuple[tuple[KeptSlot, ...], ...]  # Only a drill has more than one slot.

    def with_pictures(self, pictures: Mapping[str, str]) -> "Recipe":
        """Return the recipe with the SVG of each figure that `pictures` names taken from there."""
        exercises = []
        for exercise in self.exercises:
            kept = []
            for picture in exercise.pictures:
                svg = pictures.get(picture.figure.name, picture.figure.svg)
                kept.append(replace(picture, figure=replace(picture.figure, svg=svg)))
            exercises.append(replace(exercise, pictures=tuple(kept)))
        return replace(self, exercises=tuple(exercises))
