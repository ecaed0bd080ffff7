"""From submissions to a result for each student."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

from sigsheet.answers.answer import UNSEEN, Answer
from sigsheet.answers.attempts import Attempt, match_file, warn_of_look_alikes, warn_of_other_names
from sigsheet.answers.choosing import Keep, counted_answers
from sigsheet.answers.intake import Intake
from sigsheet.answers.lost_zeros import warn_of_lost_zeros
from sigsheet.answers.make_ups import on_latest_sheet
from sigsheet.answers.matching import Matcher
from sigsheet.answers.submissions import Submission
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.paper_changes import StudentWork, change_papers
from sigsheet.grading.rescoring import PaperChange
from sigsheet.grading.scores import could_be_score, look_like_scores
from sigsheet.grading.sheet_marking import mark_sheet
from sigsheet.grading.unfit import Unfit
from sigsheet.mapping import Map

_FEWEST_TO_DOUBT = 3  # students in a file; fewer may truly have everything wrong
_NEARLY_ALL_WRONG = 0.1  # share of the answers that earn anything


@dataclass
class Grader:
    """Has each submission matched with its student, and marks the answers that count."""

    assignment: Assignment
    sheets: Sequence[KeyedSheet]
    keep: Keep = "last"
    trust_codes: bool = False
    owners: Mapping[str, Student] = field(default_factory=dict)  # as the teacher has decided
    paper_changes: Sequence[PaperChange] = ()
    unfit: list[Unfit] = field(default_factory=list)  # those of the changes that did not fit

    def __post_init__(self) -> None:
        self.sheet_by_code = {sheet.code: sheet for sheet in self.sheets}

    def results(self, intake: Intake, map_students: Map = map) -> list[Result]:
        """Return a result for each student of the roster, in its order, and then for newcomers.

        Warnings, and whatever cannot be placed, are added to the intake. So `map_students` may
        report progress, but must stay in this process.
        """
        matcher = Matcher(self.assignment, self.sheets, self.trust_codes, self.owners)
        attempts = self._matched_attempts(matcher, intake)
        works = self._work_of_each_student(attempts)
        self.unfit = change_papers(works, self.paper_changes, self.sheets, intake)

        def result_of(work: StudentWork) -> Result:
            result = self._result(work.student, work.attempts, intake)
            result.former_student = work.former_student
            return result

        results = list(map_students(result_of, works))
        warn_of_other_names(attempts, intake)
        students = {work.student for work in works}
        newcomers = [student for student in matcher.newcomers.values() if student in students]
        warn_of_look_alikes(newcomers, intake)
        warn_of_lost_zeros(attempts, self.sheet_by_code, intake)
        _warn_if_nearly_all_wrong(results, works, intake)
        return results

    def _work_of_each_student(self, attempts: list[Attempt]) -> list[StudentWork]:
        """Gather the attempts by student: all those of the roster, and then the newcomers."""
        works = {
            student: StudentWork(student, [], is_on_roster=True)
            for student in self.assignment.students
        }
        for attempt in attempts:
            student = attempt.match.student
            if student not in works:
                works[student] = StudentWork(student, [], is_on_roster=False)
            works[student].attempts.append(attempt)
        return list(works.values())

    def _matched_attempts(self, matcher: Matcher, intake: Intake) -> list[Attempt]:
        """Return the submissions with their students, leaving out any file that holds scores."""
        submissions_by_file: dict[str, list[Submission]] = defaultdict(list)
        for submission in intake.submissions:
            submissions_by_file[submission.file].append(submission)
        attempts = []
        for file, submissions in submissions_by_file.items():
            attempts_in_file = match_file(submissions, matcher, intake)
            if self._hold_scores(attempts_in_file):
                intake.leave_out_file(SigsheetError("grading.scores").at(file))
            else:
                attempts += attempts_in_file
        return attempts

    def _hold_scores(self, attempts: list[Attempt]) -> bool:
        """Tell whether the rows of one table hold the points for each question, and no answers."""
        if len(attempts) <= 1 or attempts[0].submission.is_teachers:
            return False
        for attempt in attempts:
            for answer in attempt.submission.answers.values():
                if answer.text and not could_be_score(answer.text):
                    return False
        marks = [mark for attempt in attempts for mark in self._marks_of(attempt) if mark.typed]
        return look_like_scores(marks)

    def _marks_of(self, attempt: Attempt) -> list[Mark]:
        sheet = self._sheet_of(attempt.match.student, attempt.match.sheet)
        return mark_sheet(attempt.submission.answers, sheet, self.assignment)

    def _sheet_of(self, student: Student, code: str) -> KeyedSheet:
        """Return a sheet without the questions that the student's shorter version lacks."""
        sheet = self.sheet_by_code[code]
        return replace(sheet, left_off=student.left_off) if student.left_off else sheet

    def _score_of(self, attempt: Attempt) -> float:
        return sum(mark.score for mark in self._marks_of(attempt))

    def _result(self, student: Student, attempts: list[Attempt], intake: Intake) -> Result:
        """Mark the answers that count for a student. With no attempts there are no marks."""
        if not attempts:
            return Result(student, self._sheet_of(student, student.sheet), [])
        attempts = on_latest_sheet(attempts, intake)
        code, answers = counted_answers(attempts, self.keep, self._score_of, intake)
        sheet = self._sheet_of(student, code)
        if self.assignment.follows:
            _warn_of_stray_answers(student, self.sheet_by_code[code], answers, intake)
        if any(attempt.submission.is_teachers for attempt in attempts):
            # On paper, a part with no mark is one that the teacher has not come to, and no blank.
            unseen = {label: UNSEEN for label, _, _ in sheet.questions()}
            answers = unseen | answers
        return Result(student, sheet, mark_sheet(answers, sheet, self.assignment))


def _warn_of_stray_answers(
    student: Student, sheet: KeyedSheet, answers: Mapping[str, Answer], intake: Intake
) -> None:
    """Warn of answers under labels that only other sheets have, such as 1a where this has 1."""
    own_labels = [label for label, _, _ in sheet.questions()]
    stray = [label for label, answer in answers.items() if answer.text and label not in own_labels]
    if stray:
        labels = ", ".join(stray)
        own = ", ".join(own_labels)
        warning = SigsheetError("progress.stray-answers", name=student.name, labels=labels, own=own)
        intake.warnings.append(warning)
        intake.needs_teacher = True


def _warn_if_nearly_all_wrong(
    results: list[Result], works: list[StudentWork], intake: Intake
) -> None:
    """Warn of each file of wrong answers. It may be another test's, or have moved columns."""
    results_by_file = defaultdict(list)
    for result, work in zip(results, works, strict=True):
        if result.marks:
            results_by_file[work.attempts[0].submission.file].append(result)
    for file, results_in_file in results_by_file.items():
        if len(results_in_file) >= _FEWEST_TO_DOUBT and _are_nearly_all_wrong(results_in_file):
            intake.warnings.append(SigsheetError("grading.nearly-all-wrong").at(file))


def _are_nearly_all_wrong(results: list[Result]) -> bool:
    marks = (mark for result in results for mark in result.marks)
    judged = [mark for mark in marks if mark.status not in ("blank", "review")]
    with_points = [mark for mark in judged if mark.score > 0]
    return len(with_points) < _NEARLY_ALL_WRONG * len(judged)
