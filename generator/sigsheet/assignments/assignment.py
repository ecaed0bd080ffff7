"""An assignment, frozen when it is printed. Grading reads it and never generates anything."""

from collections.abc import Iterator
from dataclasses import dataclass

from sigsheet.problems.problem import Part, Problem
from sigsheet.rules.book import RuleBook


@dataclass(frozen=True, slots=True)
class Worksheet:
    code: str
    problems: tuple[Problem, ...]
    group: str = ""  # A, B, C where several students share it

    def questions(self) -> Iterator[tuple[str, Problem, Part]]:
        """Every part under its number: 1, 2a, 2b."""
        for number, problem in enumerate(self.problems, 1):
            for index, part in enumerate(problem.parts):
                letter = chr(ord("a") + index) if len(problem.parts) > 1 else ""
                yield f"{number}{letter}", problem, part


@dataclass(frozen=True, slots=True)
class Student:
    name: str
    id: str = ""
    email: str = ""
    sheet: str = ""  # the code of this student's worksheet


@dataclass(frozen=True, slots=True)
class Assignment:
    id: str  # public: it tells assignments apart and gives nothing of the seed away
    title: str
    lang: str
    rules: RuleBook
    seed: int
    sheets: tuple[Worksheet, ...]  # those that no student has are spares, or plain variants
    students: tuple[Student, ...] = ()
