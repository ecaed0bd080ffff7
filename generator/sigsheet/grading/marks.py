"""Mark each student's answers, and choose among several submissions."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from sigsheet.assignments.assignment import Assignment, Student, part_labels
from sigsheet.assignments.headings import role_of
from sigsheet.assignments.storage import KeyedProblem, KeyedSheet
from sigsheet.files.tables import Doubtful
from sigsheet.grading.matching import Match, Matcher, Unmatched
from sigsheet.grading.spreadsheet_damage import lost_zeros, needs_review
from sigsheet.grading.submissions import Intake, Submission
from sigsheet.marking.marker import mark_parts
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.problems.problem import KeyedPart

Keep = Literal["first", "last", "best"]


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

    def override(self, score: float) -> None:
        """The teacher's own score takes the verdict's place."""
        self.status = "correct" if score >= self.part.points else "partial" if score else "wrong"
        self.score, self.is_overridden = score, True

    @property
    def reasons(self) -> tuple[str, ...]:
        return self.verdict.reasons + ("set-by-teacher",) * self.is_overridden


@dataclass(slots=True)
class Result:
    student: Student
    sheet: KeyedSheet
    marks: list[Mark]  # none if nothing was handed in

    @property
    def score(self) -> float:
        return sum(mark.score for mark in self.marks)

    @property
    def out_of(self) -> float:
        return sum(part.points for problem in self.sheet.problems for part in problem.parts)

    @property
    def percent(self) -> float:
        out_of = self.out_of
        return round(100 * self.score / out_of, 2) if out_of else 0.0

    @property
    def to_review(self) -> int:
        return sum(mark.status == "review" for mark in self.marks)

    def grade(self, assignment: Assignment) -> str:
        percent = self.percent if assignment.scale else 0
        return next((name for name, least in assignment.scale if percent >= least), "")


def mark_sheet(answers: dict[str, str], sheet: KeyedSheet, assignment: Assignment) -> list[Mark]:
    marks, lang = [], assignment.lang
    for number, problem in enumerate(sheet.problems, 1):
        labels = part_labels(number, len(problem.parts))
        typed = [answers.get(label, "") for label in labels]
        verdicts = mark_parts(typed, problem.parts, assignment.rules, lang)
        for label, part, text, found in zip(labels, problem.parts, typed, verdicts, strict=True):
            if isinstance(text, Doubtful) and needs_review(text.doubt, found):
                found = verdict(lang, "review", reasons=(text.doubt,))
            marks.append(
                Mark(label, problem, part, text, found, found.status, found.score * part.points)
            )
    return marks


@dataclass
class Grader:
    assignment: Assignment
    sheets: Sequence[KeyedSheet]
    keep: Keep = "last"
    trust_codes: bool = False

    def __post_init__(self) -> None:
        self.by_code = {sheet.code: sheet for sheet in self.sheets}

    def results(
        self, intake: Intake, progress: Callable[[Sequence[Student]], Iterable[Student]] = iter
    ) -> list[Result]:
        """In the roster's order. What cannot be placed is added to `intake.left_out`."""
        matcher = Matcher(self.assignment, self.sheets, self.trust_codes)
        handed: dict[Student, list[tuple[Submission, Match]]] = defaultdict(list)
        for submission in intake.submissions:
            if _is_absent(submission):
                intake.skip(submission.file, submission.lines[0], "ignored-empty")
                continue
            try:
                match = matcher.match(submission)
                handed[match.student].append((submission, match))
            except Unmatched as why:
                intake.leave_out(submission, why.key, **why.values)
        students = list(dict.fromkeys((*self.assignment.students, *handed)))
        results = [self.result(each, handed.get(each, []), intake) for each in progress(students)]
        intake.warnings += lost_zeros(
            [pair for each in handed.values() for pair in each], self.by_code
        )
        return results

    def result(
        self, student: Student, handed: list[tuple[Submission, Match]], intake: Intake
    ) -> Result:
        if not handed:
            return Result(student, self.by_code[student.sheet], [])
        ranked = self.ranked(handed) if len(handed) > 1 else handed
        chosen, code = ranked[0][0], ranked[0][1].sheet
        answers = dict(chosen.answers)
        # A submission that has no place for some questions, such as the other half of a test,
        # leaves them to the next one.
        for submission, match in ranked[1:]:
            fresh = submission.answers.keys() - answers.keys() if match.sheet == code else set()
            answers |= {label: submission.answers[label] for label in fresh}
            if len(fresh) < len(submission.answers):
                intake.leave_out(
                    _without(submission, fresh),
                    "replaced",
                    who=student.name,
                    file=chosen.file,
                    line=chosen.lines[0],
                )
        return Result(
            student, self.by_code[code], mark_sheet(answers, self.by_code[code], self.assignment)
        )

    def ranked(self, handed: list[tuple[Submission, Match]]) -> list[tuple[Submission, Match]]:
        if all(submission.time for submission, _ in handed):
            handed = sorted(handed, key=lambda pair: pair[0].time or 0)
        if self.keep == "first":
            return handed
        latest_first = handed[::-1]
        if self.keep == "last":
            return latest_first

        def score(pair: tuple[Submission, Match]) -> float:
            marks = mark_sheet(pair[0].answers, self.by_code[pair[1].sheet], self.assignment)
            return -sum(mark.score for mark in marks)

        return sorted(latest_first, key=score)


def _is_absent(submission: Submission) -> bool:
    """An empty row of a grid, or one that only says so. An empty form that was sent is a zero."""
    typed = {text for text in submission.answers.values() if text}
    says_so = len(typed) == 1 and role_of(min(typed)) == "absent"
    return (not typed or says_so) and not submission.time


def _without(submission: Submission, kept: set[str]) -> Submission:
    """Only the rows whose answers were not kept, where each answer has a row."""
    if len(submission.lines) != len(submission.answers):
        return submission
    rows = zip(submission.lines, submission.answers, strict=True)
    return Submission(submission.file, [line for line, label in rows if label not in kept])
