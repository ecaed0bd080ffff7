"""The mark of one answer, and the result of one student."""

from dataclasses import dataclass

from sigsheet.answers.answer import Answer
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.students import Student
from sigsheet.marking.verdict import Status, Verdict
from sigsheet.problems.problem import KeyedPart, KeyedProblem, MarkedPart

SET_BY_TEACHER = "set-by-teacher"  # the reason that a mark gains when it is overridden


@dataclass(slots=True)
class Mark:
    """One student's answer to one part, with the verdict on it and the score that counts."""

    label: str
    problem: KeyedProblem
    part: KeyedPart  # with the key that holds for this student
    student_answer: Answer
    verdict: Verdict
    status: Status  # the verdict's, until the teacher overrides it
    score: float  # in points
    marked: MarkedPart  # it has the solution in this student's own numbers
    is_overridden: bool = False
    comment: str = ""  # the teacher's

    @property
    def typed(self) -> str:
        """Return the student's answer as the tables of results show it."""
        return self.student_answer.text

    @property
    def reasons(self) -> tuple[str, ...]:
        """Return the codes of the verdict's reasons, and one more if the teacher set the score."""
        if self.is_overridden:
            return (*self.verdict.reasons, SET_BY_TEACHER)
        return self.verdict.reasons

    def override(self, score: float) -> None:
        """Put the teacher's own score in the place of the verdict's."""
        self.score = score
        self.is_overridden = True
        if score >= self.part.points:
            self.status = "correct"
        elif score > 0:
            self.status = "partial"
        else:
            self.status = "wrong"


@dataclass(slots=True)
class Result:
    """One student's marks for a whole sheet."""

    student: Student
    sheet: KeyedSheet
    marks: list[Mark]  # none if nothing was handed in

    @property
    def score(self) -> float:
        return sum([mark.score for mark in self.marks])

    @property
    def out_of(self) -> float:
        """Return the most points that the sheet can earn."""
        if self.marks:
            return sum([mark.part.points for mark in self.marks])
        return sum(part.points for problem in self.sheet.problems for part in problem.parts)

    @property
    def percent(self) -> float:
        """Return the score in per cent, to the two decimals that the tables of results have."""
        out_of = self.out_of
        return round(100 * self.score / out_of, 2) if out_of else 0.0

    @property
    def to_review(self) -> int:
        """Count the answers that wait for the teacher's score."""
        return [mark.status for mark in self.marks].count("review")

    def grade(self, assignment: Assignment) -> str:
        """Return the grade on the assignment's scale, or "" if it has no scale."""
        if not assignment.scale:
            return ""
        percent = self.percent
        for name, least_percent in assignment.scale:
            if percent >= least_percent:
                return name
        return ""
