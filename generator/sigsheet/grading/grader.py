"""From submissions to a result for each student."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from sigsheet.answers.answer import UNSEEN
from sigsheet.answers.attempts import Attempt, Keep, is_absent, ranked, surely_own
from sigsheet.answers.matching import Matcher, Unmatched
from sigsheet.answers.spreadsheet_damage import lost_zeros
from sigsheet.answers.submissions import Intake, LeftOut, Submission
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.headings import some_of
from sigsheet.classes.names import outline
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.scores import could_be_score, look_like_scores
from sigsheet.grading.sheet_marking import mark_sheet
from sigsheet.mapping import Map

_FEWEST_TO_DOUBT = 3  # students
_NEARLY_ALL_WRONG = 0.1  # share of the answers that earn anything


@dataclass
class Grader:
    assignment: Assignment
    sheets: Sequence[KeyedSheet]
    keep: Keep = "last"
    trust_codes: bool = False
    owners: Mapping[str, Student] = field(default_factory=dict)  # as the teacher has decided

    def __post_init__(self) -> None:
        self.by_code = {sheet.code: sheet for sheet in self.sheets}

    def results(self, intake: Intake, map: Map = map) -> list[Result]:
        """In the roster's order. What cannot be placed is added to `intake.left_out`.

        The `map` may count the students, but must stay in this process.
        """
        matcher = Matcher(self.assignment, self.sheets, self.trust_codes, self.owners)
        files: dict[str, list[Submission]] = defaultdict(list)
        for submission in intake.submissions:
            files[submission.file].append(submission)
        attempts = [a for own in files.values() for a in self.attempts_in(own, matcher, intake)]
        by_student: dict[Student, list[Attempt]] = defaultdict(list)
        for attempt in attempts:
            by_student[attempt.match.student].append(attempt)
        students = list(dict.fromkeys((*self.assignment.students, *by_student)))
        results = list(
            map(lambda each: self.result(each, by_student.get(each, []), intake), students)
        )
        intake.warnings += _notes_on_names(attempts, list(matcher.newcomers.values()))
        intake.warnings += lost_zeros(attempts, self.by_code)
        intake.warnings += _nearly_all_wrong(results, by_student)
        return results

    def attempts_in(
        self, submissions: list[Submission], matcher: Matcher, intake: Intake
    ) -> list[Attempt]:
        """Each submission of one file, with its student."""
        matcher.drop_foreign_ids(submissions)
        attempts = []
        for submission in submissions:
            if is_absent(submission):
                intake.skip(submission.file, submission.lines[0], "ignored-empty")
                continue
            try:
                attempts.append(Attempt(submission, matcher.match(submission)))
            except Unmatched as why:
                intake.leave_out(submission, why.key, **why.values)
        if len(attempts) > 1 and not submissions[0].is_teachers and self.hold_scores(attempts):
            error = SigsheetError("grading.scores").at(submissions[0].file)
            intake.left_out.append(LeftOut(error, kind="damaged"))
            return []
        return attempts

    def hold_scores(self, attempts: list[Attempt]) -> bool:
        typed = (a.text for each in attempts for a in each.submission.answers.values() if a.text)
        if not all(map(could_be_score, typed)):
            return False
        marks = [mark for each in attempts for mark in self.marks_of(each) if mark.typed]
        return look_like_scores(marks)

    def marks_of(self, attempt: Attempt) -> list[Mark]:
        sheet = self.by_code[attempt.match.sheet]
        return mark_sheet(attempt.submission.answers, sheet, self.assignment)

    def score_of(self, attempt: Attempt) -> float:
        return sum(mark.score for mark in self.marks_of(attempt))

    def result(self, student: Student, attempts: list[Attempt], intake: Intake) -> Result:
        """The marks of the attempt that counts."""
        if not attempts:
            return Result(student, self.by_code[student.sheet], [])
        (chosen, match), *others = ranked(
            surely_own(attempts, intake), self.keep, self.score_of, intake
        )
        if not chosen.is_finished:
            error = SigsheetError("grading.unfinished", who=student.name)
            intake.warnings.append(error.at(chosen.file, chosen.lines[0]))
        answers = dict(chosen.answers)
        # A submission that has no place for some questions, such as the other half of a test,
        # leaves them to the next one.
        for submission, other in others:
            fresh = (
                submission.answers.keys() - answers.keys() if other.sheet == match.sheet else set()
            )
            answers |= {label: submission.answers[label] for label in fresh}
            if len(fresh) < len(submission.answers):
                values = {"who": student.name, "file": chosen.file, "line": chosen.lines[0]}
                intake.leave_out(_without(submission, fresh), "replaced", **values)
        answered = {label for each, _ in others for label, a in each.answers.items() if a.text}
        if lost := [label for label, a in answers.items() if not a.text and label in answered]:
            error = SigsheetError("grading.left-blank", who=student.name, labels=" ".join(lost))
            intake.warnings.append(error.at(chosen.file, chosen.lines[0]))
        sheet = self.by_code[match.sheet]
        if any(each.submission.is_teachers for each in attempts):
            answers = {label: UNSEEN for label, _, _ in sheet.questions()} | answers
        return Result(student, sheet, mark_sheet(answers, sheet, self.assignment))


def _without(submission: Submission, kept: set[str]) -> Submission:
    """Only the rows whose answers were not kept, where each answer has a row."""
    if len(submission.lines) != len(submission.answers):
        return submission
    rows = zip(submission.lines, submission.answers, strict=True)
    return Submission(submission.file, [line for line, label in rows if label not in kept])


def _notes_on_names(attempts: list[Attempt], newcomers: list[Student]) -> list[SigsheetError]:
    """Names that were taken for others, and names that were kept apart though they look alike."""
    notes = []
    matches = sorted(
        (each.match for each in attempts if each.match.written), key=lambda m: m.is_sure
    )
    if pairs := list(dict.fromkeys(f"{m.written} → {m.student.name}" for m in matches)):
        notes.append(SigsheetError("grading.other-names", count=len(pairs), pairs=pairs))
    alike = defaultdict(list)
    for student in newcomers:
        alike[outline(student.name), student.sheet].append(student.name)
    groups = (names for names in alike.values() if len(names) > 1)
    return notes + [SigsheetError("grading.look-alike", names=some_of(names)) for names in groups]


def _nearly_all_wrong(
    results: list[Result], attempts: dict[Student, list[Attempt]]
) -> list[SigsheetError]:
    """A whole file of wrong answers is more likely for another assignment, or has moved columns."""
    by_file = defaultdict(list)
    for result in results:
        if result.marks:
            by_file[attempts[result.student][0].submission.file].append(result)
    doubted = []
    for file, own in by_file.items():
        judged = [
            m.score > 0 for each in own for m in each.marks if m.status not in ("blank", "review")
        ]
        if len(own) >= _FEWEST_TO_DOUBT and sum(judged) < _NEARLY_ALL_WRONG * len(judged):
            doubted.append(SigsheetError("grading.nearly-all-wrong").at(file))
    return doubted
