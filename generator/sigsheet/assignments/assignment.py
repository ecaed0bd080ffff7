"""An assignment, frozen when it is printed. Grading reads it and never generates anything."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from functools import cache
from itertools import repeat
from string import ascii_lowercase
from typing import Literal, NamedTuple

from sigsheet import limits
from sigsheet.assignments.class_order import place_of_class
from sigsheet.assignments.recipe import Recipe
from sigsheet.classes.students import Student
from sigsheet.problems.problem import Part, Problem, pictures_in, with_pictures
from sigsheet.rules.book import RuleBook

Paper = Literal["a4", "letter"]
Layout = Literal["normal", "compact", "drill"]
Room = Literal["none", "some", "much"]
TypeSize = Literal["normal", "large"]
Scale = tuple[tuple[str, float], ...]  # each grade with the least per cent that earns it

# The numbers of handouts that are added later. They lie above those of any first printing, and end
# where the three signs of a corner code do.
LATE_HANDOUTS: range = range(2 * limits.SHEETS, 36**3)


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


def labels_in_order(labels: Iterable[str]) -> list[str]:
    """Return each label once, by question: sheets may differ in their parts."""
    return sorted(set(labels), key=lambda label: (int(question_of(label)), label))


@dataclass(frozen=True, slots=True)
class WorkedExample:
    """A solved problem that a follow-up prints above the problem with this number."""

    before: int
    problem: Problem


@dataclass(frozen=True, slots=True)
class Worksheet:
    """The problems that one student or group gets, under the code that is printed on them."""

    code: str
    problems: tuple[Problem, ...]
    group: str = ""  # A, B, C where several students share it
    left_off: tuple[int, ...] = ()  # never stored: one student's, whose version is shorter
    examples: tuple[WorkedExample, ...] = ()

    def example_before(self, number: int) -> Problem | None:
        """Return the worked example that stands above a problem, if there is one."""
        return next((each.problem for each in self.examples if each.before == number), None)

    def numbered_problems(self) -> list[tuple[int, Problem]]:
        """Return each problem that is not left off, after the number that the class knows it by."""
        numbered = enumerate(self.problems, 1)
        return [(number, problem) for number, problem in numbered if number not in self.left_off]

    def questions(self) -> Iterator[tuple[str, Problem, Part]]:
        """Yield each part after its label (1, 2a, 2b) and its problem."""
        for number, problem in self.numbered_problems():
            labels = part_labels(number, len(problem.parts))
            yield from zip(labels, repeat(problem), problem.parts)

    def with_pictures(self, pictures: Mapping[str, str]) -> "Worksheet":
        """Return the worksheet with the SVG of each named figure put back from `pictures`."""
        if not pictures:
            return self
        problems = tuple(with_pictures(problem, pictures) for problem in self.problems)
        examples = tuple(
            replace(each, problem=with_pictures(each.problem, pictures)) for each in self.examples
        )
        return replace(self, problems=problems, examples=examples)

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
class Handout:
    """One printed copy of a sheet."""

    number: int  # Its corner codes hold this.
    sheet: str
    student: int | None = None  # an index among the students; a spare has none


class Copy(NamedTuple):
    """A handout with its student, and the sheet as they get it."""

    handout: Handout
    student: Student  # with no name, for a spare
    sheet: Worksheet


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
    recipe: Recipe | None = None  # Older files have none.
    handed_out: tuple[Handout, ...] = ()  # empty until a handout is added to the first printing
    follows: str = ""  # the id of the quiz that it follows up, with other exercises on each sheet

    @property
    def pictures(self) -> dict[str, str]:
        """Return the SVG of each named figure on any worksheet."""
        problems = [problem for sheet in self.sheets for problem in sheet.problems]
        examples = [example.problem for sheet in self.sheets for example in sheet.examples]
        return pictures_in(problems + examples)

    @property
    def all_handouts(self) -> tuple[Handout, ...]:
        """Return every handout that was made, also those that a make-up has replaced.

        The first printing numbers the students' in order, and then the sheets that are nobody's.
        """
        if self.handed_out:
            return self.handed_out
        handouts = [Handout(at, student.sheet, at) for at, student in enumerate(self.students)]
        taken_codes = {student.sheet for student in self.students}
        for sheet in self.sheets:
            if sheet.code not in taken_codes:
                handouts.append(Handout(len(handouts), sheet.code))
        return tuple(handouts)

    @property
    def first_sheets(self) -> list[Worksheet]:
        """Return the sheets of the first printing."""
        codes = {each.sheet for each in self.all_handouts if each.number not in LATE_HANDOUTS}
        return [sheet for sheet in self.sheets if sheet.code in codes]

    @property
    def was_made_for_a_roster(self) -> bool:
        """Tell whether the first printing had students' names."""
        if self.handed_out:
            return self.handed_out[0].student is not None
        return bool(self.students)

    def all_copies(self) -> list[Copy]:
        """Return every handout with its student and sheet, class by class and then the spares."""
        by_code = {sheet.code: sheet for sheet in self.sheets}
        copies = []
        for handout in self.all_handouts:
            student = Student("", sheet=handout.sheet)
            if handout.student is not None:
                student = self.students[handout.student]
            sheet = replace(by_code[handout.sheet], left_off=student.left_off)
            copies.append(Copy(handout, student, sheet))
        return sorted(copies, key=_place_in_pile)

    def copies(self) -> list[Copy]:
        """Return the copies that there are to print, which are all that no make-up has replaced."""
        return [copy for copy in self.all_copies() if copy.student.sheet == copy.sheet.code]

    def handouts(self) -> Iterator[tuple[str, Worksheet]]:
        """Yield each student's name and sheet, then "" and each sheet that is nobody's yet."""
        for copy in self.copies():
            yield copy.student.name, copy.sheet


def _place_in_pile(copy: Copy) -> tuple[object, ...]:
    index = copy.handout.student
    return index is None, place_of_class(copy.student.school_class), index or 0
