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
Scale = tuple[tuple[str, float], ...]  # each grade with the least per cent that earns it


def part_letter(index: int, parts: int) -> str:
    return chr(ord("a") + index) if parts > 1 else ""


@cache
def part_labels(number: int, parts: int) -> tuple[str, ...]:
    return tuple(f"{number}{part_letter(index, parts)}" for index in range(parts))


def question_of(label: str) -> str:
    """3 for 3b."""
    return label.rstrip(ascii_lowercase)


@dataclass(frozen=True, slots=True)
class Worksheet:
    code: str
    problems: tuple[Problem, ...]
    group: str = ""  # A, B, C where several students share it

    def questions(self) -> Iterator[tuple[str, Problem, Part]]:
        """Every part under its label: 1, 2a, 2b."""
        for number, problem in enumerate(self.problems, 1):
            labels = part_labels(number, len(problem.parts))
            yield from zip(labels, repeat(problem), problem.parts)

    def with_pictures(self, pictures: Mapping[str, str]) -> "Worksheet":
        if not pictures:
            return self
        return replace(
            self, problems=tuple(with_pictures(each, pictures) for each in self.problems)
        )

    @property
    def conventions(self) -> set[str]:
        """Ties and zeros are always stated, so that stating them gives nothing away."""
        return {"ties", "zeros"}.union(*(problem.conventions for problem in self.problems))


@dataclass(frozen=True, slots=True)
class Look:
    date: str = ""
    instructions: str = ""
    paper: Paper = "a4"
    layout: Layout = "normal"
    sides: int = 2
    corner_codes: bool = True


@dataclass(frozen=True, slots=True)
class Assignment:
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
        return pictures_in(problem for sheet in self.sheets for problem in sheet.problems)

    def handouts(self) -> Iterator[tuple[str, Worksheet]]:
        """Each student's name and sheet, then every sheet that is nobody's yet."""
        by_code = {sheet.code: sheet for sheet in self.sheets}
        yield from ((student.name, by_code[student.sheet]) for student in self.students)
        taken = {student.sheet for student in self.students}
        yield from (("", sheet) for sheet in self.sheets if sheet.code not in taken)
