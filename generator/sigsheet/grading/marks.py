"""The mark of one answer, and the result of one student."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Decimal
from typing import Literal, NamedTuple, get_args

from sigsheet.answers.answer import Answer
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.class_order import place_of_class
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.students import Student
from sigsheet.files.tables import plain_number
from sigsheet.marking.verdict import Status, Verdict
from sigsheet.problems.problem import KeyedPart, KeyedProblem, MarkedPart

SET_BY_TEACHER = "set-by-teacher"  # the reason that a mark gains when it is overridden

# What the teacher can decide of a part whatever the answer was. It becomes the mark's status.
Ruling = Literal["dropped", "given", "excused"]
RULINGS = get_args(Ruling)
MarkStatus = Status | Ruling

_TRUE_DECIMALS = 9  # beyond them a sum of floats is noise, which would hide a tie


class HandScore(NamedTuple):
    """A score as the teacher wrote it, and the points that the part had then."""

    score: float
    out_of: float


@dataclass(slots=True)
class Mark:
    """One student's answer to one part, with the verdict on it and the score that counts."""

    label: str
    problem: KeyedProblem
    part: KeyedPart  # with the key that holds for this student
    student_answer: Answer
    verdict: Verdict
    status: MarkStatus  # the verdict's, until the teacher overrides it or rules on the part
    score: float  # in points
    marked: MarkedPart  # it has the solution in this student's own numbers
    is_overridden: bool = False
    comment: str = ""  # the teacher's
    hand_score: HandScore | None = None  # if it was written without the points that it is out of

    @property
    def is_ruled(self) -> bool:
        """Tell whether the part was dropped, given to all or excused, so that no answer matters."""
        return self.status in RULINGS

    @property
    def typed(self) -> str:
        """Return the student's answer as the tables of results show it."""
        return self.student_answer.text

    @property
    def reasons(self) -> tuple[str, ...]:
        """Return the codes of the verdict's reasons, and one more if the teacher set the score."""
        if self.is_ruled:
            return ()
        if self.is_overridden:
            return (*self.verdict.reasons, SET_BY_TEACHER)
        return self.verdict.reasons

    def override(self, score: float, out_of: float) -> None:
        """Give the answer the share of its points that the teacher's score is of `out_of`."""
        points = self.part.points
        self.score = score if out_of == points else points * score / out_of
        self.is_overridden = True
        if score >= out_of:
            self.status = "correct"
        elif score > 0:
            self.status = "partial"
        else:
            self.status = "wrong"

    def rule(self, ruling: Ruling) -> None:
        """Give the part its full points, or else take it out of the student's total."""
        if ruling != "given":
            self.part = replace(self.part, points=0)
        self.score = self.part.points
        self.status = ruling


@dataclass(slots=True)
class Result:
    """One student's marks for a whole sheet."""

    student: Student
    sheet: KeyedSheet
    marks: list[Mark]  # none if nothing was handed in, or the student is excused from the quiz
    former_student: Student | None = None  # whose paper it was, before the teacher changed that
    rulings: dict[str, Ruling] = field(default_factory=dict)  # by label
    is_excused: bool = False  # from the whole quiz
    marks_set_aside: list[Mark] = field(default_factory=list)  # of a student who is so excused
    points_step: Decimal | None = None  # to a multiple of which the total is rounded

    @property
    def has_grade(self) -> bool:
        """Tell whether the student has marks, and any points to earn. Only then do they count."""
        return any(mark.part.points for mark in self.marks)

    @property
    def is_missing(self) -> bool:
        """Tell whether the student owes the quiz."""
        return not self.marks and not self.is_excused

    @property
    def excused_from(self) -> list[str]:
        """Return the labels of the single parts from which the student is excused."""
        return [
            label for label, _, _ in self.sheet.questions() if self.rulings.get(label) == "excused"
        ]

    @property
    def exact_score(self) -> float:
        """Return the sum of the marks, before any rounding."""
        return sum([mark.score for mark in self.marks])

    @property
    def score(self) -> float:
        """Return the total to write on the paper, from which the per cent and the grade follow.

        A tie is rounded up. Rounding neither passes full marks nor takes them away.
        """
        if not self.points_step:
            return self.exact_score
        exact = _without_noise(self.exact_score)
        most = _without_noise(self.out_of)
        steps = (exact / self.points_step).to_integral_value(ROUND_HALF_UP)
        rounded = steps * self.points_step
        if exact == most or rounded > most:
            return self.out_of
        return float(rounded)

    @property
    def out_of(self) -> float:
        """Return the most points that this student can earn."""
        if self.marks:
            return sum([mark.part.points for mark in self.marks])
        return sum(
            part.points
            for label, _, part in self.sheet.questions()
            if self.rulings.get(label) in (None, "given")
        )

    @property
    def percent(self) -> float:
        """Return the score in per cent, to the two decimals that the tables of results have."""
        out_of = self.out_of
        return round(100 * self.score / out_of, 2) if out_of else 0.0

    @property
    def to_review(self) -> int:
        """Count the answers that wait for the teacher's score."""
        return [mark.status for mark in self.marks].count("review")

    def written_total(self, lang: str) -> str:
        """Return the total as it goes on the paper, such as "7.5 / 10", or "" with no grade."""
        if not self.has_grade:
            return ""
        return f"{plain_number(self.score, lang)} / {plain_number(self.out_of, lang)}"

    def grade(self, assignment: Assignment) -> str:
        """Return the grade on the assignment's scale, or "" if there is no scale or no grade."""
        if not assignment.scale or not self.has_grade:
            return ""
        percent = self.percent
        for name, least_percent in assignment.scale:
            if percent >= least_percent:
                return name
        return ""


def by_class(results: Iterable[Result]) -> dict[str, list[Result]]:
    """Return each class's results, in the classes' order. Those with no class come under ""."""
    classes: dict[str, list[Result]] = {}
    for result in results:
        classes.setdefault(result.student.school_class, []).append(result)
    return {name: classes[name] for name in sorted(classes, key=place_of_class)}


def _without_noise(points: float) -> Decimal:
    return Decimal(f"{points:.{_TRUE_DECIMALS}f}")
