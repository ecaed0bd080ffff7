"""An assignment, frozen when it is printed. Grading reads it and never generates anything."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import repeat
from string import ascii_lowercase
from typing import Literal

from sigsheet.classes.students import Student
from sigsheet.problems.problem import Part, Problem, pictures_in, with_pictures
from sigsheet.rules.book import RuleBook

Paper = Literal["a4", "letter"]
Layout = Literal["normal", "compact", "drill"]
Room = Literal["none", "some", "much"]
TypeSize = Literal["normal", "large"]
Scale = tuple[tuple[str, float], ...]  # each grade with the least per cent that earns it


def part_letter(index: int, parts: int) -> str:
    """Return the letter of a problem's part, or "" if the problem has no other `parts`."""
    return chr(ord("a") + index) if parts > 1 else ""


@cache
def part_labels(number: int, parts: int) -> tuple[str, ...]:
    """Return the labels of a problem with so many parts: 3a and 3b, or 3 alone."""
    return tuple(f"{number}{part_letter(index, parts)}" for index in range(parts))


def question_of(label: str) -> str:
    """Return the problem's number in a part's label: 3 for 3b."""
    return label.rstrip(ascii_lowercase)


@dataclass(frozen=True, slots=True)
class Worksheet:
    """The problems that one student or group gets, under the code that is printed on them."""

    code: str
    problems: tuple[Problem, ...]
    group: str = ""  # A, B, C where several students share it

    def questions(self) -> Iterator[tuple[str, Problem, Part]]:
        """Yield each part after its label (1, 2a, 2b) and its problem."""
        for number, problem in enumerate(self.problems, 1):
            labels = part_labels(number, len(problem.parts))
            yield from zip(labels, repeat(problem), problem.parts)

    def with_pictures(self, pictures: Mapping[str, str]) -> "Worksheet":
        """Return the worksheet with the SVG of each named figure put back from `pictures`."""
        if not pictures:
            return self
        problems = tuple(with_pictures(problem, pictures) for problem in self.problems)
        return replace(self, problems=problems)

    @property
    def conventions(self) -> set[str]:
        """Return the names of the conventions that the worksheet must state.

        Ties and zeros are always stated, so that stating them gives nothing away.
        """
        conventions = {"ties", "zeros"}
        for problem in self.problems:
            conventions.update(problem.conventions)
        return conventions


@dataclass(frozen=True, slots=True)
class Look:
    """How the worksheets are laid out on paper, and what stands at their top."""

    date: str = ""
    instructions: str = ""
    paper: Paper = "a4"
    layout: Layout = "normal"
    sides: int = 2
    corner_codes: bool = True
    room: Room = "some"  # for working
    type_size: TypeSize = "normal"


@dataclass(frozen=True, slots=True)
class Assignment:
    """Every worksheet of a class set with its keys, and which student has which."""

    id: str  # public: it tells assignments apart and gives nothing of the seed away
    title: str
    lang: str
    rules: RuleBook
    seed: int
    sheets: tuple[Worksheet, ...]  # those that no student has are spares, or plain variants
    students: tuple[Student, ...] = ()
    look: Look = Look()
    scale: Scale = ()

    @property
    def pictures(self) -> dict[str, str]:
        """Return the SVG of each named figure on any worksheet."""
        return pictures_in(problem for sheet in self.sheets for problem in sheet.problems)

    def handouts(self) -> Iterator[tuple[str, Worksheet]]:
        """Yield each student's name and sheet, then "" and each sheet that is nobody's yet."""
        by_code = {sheet.code: sheet for sheet in self.sheets}
        for student in self.students:
            yield student.name, by_code[student.sheet]
        taken_codes = {student.sheet for student in self.students}
        for sheet in self.sheets:
            if sheet.code not in taken_codes:
                yield "", sheet
