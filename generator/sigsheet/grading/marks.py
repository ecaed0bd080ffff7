"""Mark one student's answers."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from sigsheet.answers.spreadsheet_damage import needs_review
from sigsheet.answers.teacher_marks import Judged
from sigsheet.assignments.assignment import Assignment, part_labels
from sigsheet.assignments.storage import KeyedProblem, KeyedSheet
from sigsheet.classes.students import Student
from sigsheet.files.grids import Doubtful
from sigsheet.marking.marker import mark_parts
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.numbers.rounding import round_to_place
from sigsheet.numbers.typed_numbers import UNCLEAR_COMMA, UNCLEAR_POINT, with_other_separator
from sigsheet.problems.labs.marking import Marked, mark_lab
from sigsheet.problems.problem import KeyedPart


@dataclass(slots=True)
class Mark:
    label: str
    problem: KeyedProblem
    part: KeyedPart
    typed: str
    verdict: Verdict
    status: str
    score: float  # in points
    is_overridden: bool = False
    comment: str = ""  # the teacher's
    lab: Marked | None = None  # the part worked from this student's readings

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
        if problem.lab:
            marks += _lab_marks(labels, typed, problem, answers, assignment)
            continue
        meant = [
            part.answer if _judgement(text) == "right" else text
            for text, part in zip(typed, problem.parts, strict=True)
        ]
        verdicts = _verdicts(meant, problem, answers, assignment)
        for label, part, text, found in zip(labels, problem.parts, typed, verdicts, strict=True):
            marks.append(_mark(label, problem, part, text, found, lang))
    return marks


def _mark(
    label: str, problem: KeyedProblem, part: KeyedPart, text: str, found: Verdict, lang: str
) -> Mark:
    """What a spreadsheet did to the answer, or what the teacher saw, comes before the verdict."""
    if isinstance(text, Doubtful) and needs_review(text.doubt, found):
        found = verdict(lang, "review", reasons=(text.doubt,))
    elif _judgement(text) == "wrong":
        found = verdict(lang, "wrong")
    elif _judgement(text) == "unseen":
        found = verdict(lang, "review", reasons=("not-seen",))
    return Mark(label, problem, part, text, found, found.status, found.score * part.points)


def _lab_marks(
    labels: Sequence[str],
    typed: list[str],
    problem: KeyedProblem,
    answers: dict[str, str],
    assignment: Assignment,
) -> Iterator[Mark]:
    """Each with the student's own key in place of the sample's."""
    assert problem.lab
    meant = [None if _judgement(text) == "right" else text for text in typed]
    if _writes_decimal_commas(answers):  # each slip is followed, so all must be read alike
        meant = [text and with_other_separator(text, "en") for text in meant]
    worked = mark_lab(problem.lab, problem.parts, meant, assignment.rules, assignment.lang)
    for label, part, text, own in zip(labels, problem.parts, typed, worked, strict=True):
        key, answer = (own.part.key, own.part.answer) if own.part else (part.key, "")
        answer = "" if key.kind == "readings" else answer
        keyed = replace(part, key=key, answer=answer)
        yield replace(_mark(label, problem, keyed, text, own.verdict, assignment.lang), lab=own)


def _judgement(text: str) -> str:
    return text.judgement if isinstance(text, Judged) else ""


def _verdicts(
    typed: list[str], problem: KeyedProblem, answers: dict[str, str], assignment: Assignment
) -> list[Verdict]:
    """On the parts of one problem. `answers` are all of this student's."""
    rules, lang = assignment.rules, assignment.lang
    if typed == [part.answer for part in problem.parts]:  # most answers, and `validate` tries these
        return [verdict(lang, "correct", 1.0)] * len(typed)
    verdicts = mark_parts(typed, problem.parts, rules, lang)
    unclear = ["ambiguous-separator" in each.reasons for each in verdicts]
    if not (any(unclear) and _writes_decimal_commas(answers)):
        return verdicts
    meant = [
        with_other_separator(text, lang) if is_unclear else text
        for text, is_unclear in zip(typed, unclear, strict=True)
    ]
    return mark_parts(meant, problem.parts, rules, lang)


def _writes_decimal_commas(answers: dict[str, str]) -> bool:
    """Whether the answers that leave no doubt have a decimal comma, and none a decimal point."""
    # A number cell is written with a point whatever was typed.
    typed = " ".join(text for text in answers.values() if not isinstance(text, Doubtful))
    clear = re.sub(f"{UNCLEAR_COMMA}|{UNCLEAR_POINT}", "", typed)
    has_comma = re.search(r"(?<![0-9,])[0-9]+,[0-9]+(?![0-9]|,[0-9])", clear)
    return bool(has_comma) and not re.search(r"[0-9]\.[0-9]", clear)
