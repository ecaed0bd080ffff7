"""Mark one student's answers."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cache, partial

from sigsheet.answers.spreadsheet_damage import needs_review
from sigsheet.answers.teacher_marks import Judged
from sigsheet.assignments.assignment import Assignment, part_labels
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.students import Student
from sigsheet.files.grids import Doubtful
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.numbers.rounding import round_to_place
from sigsheet.numbers.typed_numbers import UNCLEAR_COMMA, UNCLEAR_POINT
from sigsheet.problems.marking import mark_problem
from sigsheet.problems.problem import KeyedPart, KeyedProblem, MarkedPart


@dataclass(slots=True)
class Mark:
    label: str
    problem: KeyedProblem
    part: KeyedPart
    typed: str
    verdict: Verdict
    status: str
    score: float  # in points
    marked: MarkedPart  # it has the solution in this student's own numbers
    is_overridden: bool = False
    comment: str = ""  # the teacher's

    def override(self, score: float) -> None:
        """The teacher's own score takes the verdict's place."""
        self.status = "correct" if score >= self.part.points else "partial" if score else "wrong"
        self.score, self.is_overridden = score, True

    @property
    def reasons(self) -> tuple[str, ...]:
        if self.is_overridden:
            return (*self.verdict.reasons, "set-by-teacher")
        return self.verdict.reasons


@dataclass(slots=True)
class Result:
    student: Student
    sheet: KeyedSheet
    marks: list[Mark]  # none if nothing was handed in

    @property
    def score(self) -> float:
        return sum([mark.score for mark in self.marks])

    @property
    def out_of(self) -> float:
        if self.marks:
            return sum([mark.part.points for mark in self.marks])
        return sum(part.points for problem in self.sheet.problems for part in problem.parts)

    @property
    def percent(self) -> float:
        out_of = self.out_of
        return round(100 * self.score / out_of, 2) if out_of else 0.0

    @property
    def to_review(self) -> int:
        return [mark.status for mark in self.marks].count("review")

    def grade(self, assignment: Assignment) -> str:
        percent = self.percent if assignment.scale else 0
        return next((name for name, least in assignment.scale if percent >= least), "")


def shown_percent(percent: float, decimals: int) -> float:
    """A half goes up, as in a spreadsheet and on the desk. Python's `round` takes it to even."""
    return float(round_to_place(Decimal(f"{percent:.9f}"), -decimals))


def mark_sheet(answers: dict[str, str], sheet: KeyedSheet, assignment: Assignment) -> list[Mark]:
    marks, lang = list[Mark](), assignment.lang
    for number, problem in enumerate(sheet.problems, 1):
        labels = part_labels(number, len(problem.parts))
        typed = [answers.get(label, "") for label in labels]
        marked = _marked_parts(typed, problem, answers, assignment)
        for label, part, text, each in zip(labels, problem.parts, typed, marked, strict=True):
            marks.append(_mark(label, problem, part, text, each, lang))
    return marks


def _mark(
    label: str, problem: KeyedProblem, part: KeyedPart, text: str, marked: MarkedPart, lang: str
) -> Mark:
    """What a spreadsheet did to the answer, or what the teacher saw, comes before the verdict."""
    part = marked.with_students_key(part)
    found = marked.verdict
    if isinstance(text, Doubtful) and needs_review(text.doubt, found):
        found = verdict(lang, "review", reasons=(text.doubt,))
    elif _judgement(text) == "wrong":
        found = verdict(lang, "wrong")
    elif _judgement(text) == "unseen":
        found = verdict(lang, "review", reasons=("not-seen",))
    return Mark(label, problem, part, text, found, found.status, found.score * part.points, marked)


def _judgement(text: str) -> str:
    return text.judgement if isinstance(text, Judged) else ""


def _marked_parts(
    typed: list[str], problem: KeyedProblem, answers: dict[str, str], assignment: Assignment
) -> Sequence[MarkedPart]:
    """Mark the parts of one problem. `answers` are all of this student's."""
    meant = [None if _judgement(text) == "right" else text for text in typed]
    # Most answers are the keys' own words, and `validate` has shown that those are right.
    if meant == [part.answer for part in problem.parts] and problem.has_fixed_keys:
        return [_right_part(assignment.lang)] * len(meant)
    habit = partial(_writes_decimal_commas, answers)
    return mark_problem(problem, meant, assignment.rules, assignment.lang, habit)


@cache
def _right_part(lang: str) -> MarkedPart:
    return MarkedPart(verdict(lang, "correct", 1.0))


def _writes_decimal_commas(answers: dict[str, str]) -> bool:
    """Whether the answers that leave no doubt have a decimal comma, and none a decimal point."""
    # A number cell is written with a point whatever was typed.
    typed = " ".join(text for text in answers.values() if not isinstance(text, Doubtful))
    clear = re.sub(f"{UNCLEAR_COMMA}|{UNCLEAR_POINT}", "", typed)
    has_comma = re.search(r"(?<![0-9,])[0-9]+,[0-9]+(?![0-9]|,[0-9])", clear)
    return bool(has_comma) and not re.search(r"[0-9]\.[0-9]", clear)
