"""Choose the answers that count among one student's attempts."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from sigsheet.answers.answer import Answer
from sigsheet.answers.attempts import Attempt
from sigsheet.answers.intake import Intake
from sigsheet.answers.submissions import Submission
from sigsheet.errors import SigsheetError

Keep = Literal["first", "last", "best"]

_TIMES_MISSING = "grading.times-missing"  # the only doubt of order that need not stop the teacher


class CountedAnswers(NamedTuple):
    """The answers that count for a student, and the code of the sheet that they answer."""

    sheet: str
    answers: dict[str, Answer]


class _TimeOrder(NamedTuple):
    """Attempts from the earliest to the latest."""

    attempts: list[Attempt]
    doubt: str = ""  # the key of the warning that says why the order is not certain


def counted_answers(
    attempts: list[Attempt], keep: Keep, score_of: Callable[[Attempt], float], intake: Intake
) -> CountedAnswers:
    """Return the answers of the attempt that counts, and record what became of the others."""
    chosen, *others = _ranked(_surely_own(attempts, intake), keep, score_of, intake)
    name = chosen.match.student.name
    if not chosen.submission.is_finished:
        intake.warn_about(chosen.submission, SigsheetError("grading.unfinished", who=name))
    answers = _merged_answers(chosen, others, intake)
    lost = _blanks_answered_elsewhere(answers, others)
    if lost:
        warning = SigsheetError("grading.left-blank", who=name, labels=" ".join(lost))
        intake.warn_about(chosen.submission, warning)
    return CountedAnswers(chosen.match.sheet, answers)


def _surely_own(attempts: list[Attempt], intake: Intake) -> list[Attempt]:
    """Leave out work under a name that may be someone else's, so that it replaces nothing.

    If no attempt is surely the student's, those under the first attempt's name are kept.
    """
    has_sure_attempt = any(attempt.match.is_sure for attempt in attempts)
    first_name = attempts[0].match.written_name
    kept = []
    for attempt in attempts:
        match = attempt.match
        if match.is_sure or (not has_sure_attempt and match.written_name == first_name):
            kept.append(attempt)
        else:
            why = SigsheetError(
                "grading.maybe-another", who=match.written_name, student=match.student.name
            )
            intake.leave_out(attempt.submission, why, "unplaced")
    return kept


def _ranked(
    attempts: list[Attempt], keep: Keep, score_of: Callable[[Attempt], float], intake: Intake
) -> list[Attempt]:
    """Order the attempts so that the one that counts comes first.

    The teacher's own marks come before the student's files, unless the best is to be kept.
    An unfinished or empty attempt comes after the whole ones.
    """
    if len(attempts) == 1:
        return attempts
    from_teacher = [attempt for attempt in attempts if attempt.submission.is_teachers]
    from_student = [attempt for attempt in attempts if not attempt.submission.is_teachers]
    if from_teacher and from_student and keep != "best":
        first = _ranked(from_teacher, keep, score_of, intake)
        return first + _ranked(from_student, keep, score_of, intake)
    whole = [attempt for attempt in attempts if _is_whole(attempt.submission)]
    not_whole = [attempt for attempt in attempts if not _is_whole(attempt.submission)]
    if whole and not_whole:
        return _ranked(whole, keep, score_of, intake) + not_whole
    earliest_first, doubt = _in_order_of_time(attempts)
    ordered = earliest_first if keep == "first" else earliest_first[::-1]
    if keep == "best":
        return sorted(ordered, key=score_of, reverse=True)
    if doubt:
        times = " | ".join(attempt.submission.sent or "–" for attempt in attempts)
        warning = SigsheetError(doubt, who=attempts[0].match.student.name, times=times)
        intake.warn_about(ordered[0].submission, warning)
        if doubt != _TIMES_MISSING:
            intake.needs_teacher = True
    return ordered


def _is_whole(submission: Submission) -> bool:
    """Tell whether a submission was finished and has at least one answer."""
    return submission.is_finished and any(answer.text for answer in submission.answers.values())


def _in_order_of_time(attempts: list[Attempt]) -> _TimeOrder:
    """Order the attempts by their numbers, or else their stamps, or else as they were read."""
    submissions = [attempt.submission for attempt in attempts]
    is_one_file = len({submission.file for submission in submissions}) == 1
    if is_one_file and all(submission.attempt for submission in submissions):
        return _TimeOrder(sorted(attempts, key=lambda attempt: attempt.submission.attempt))
    stamps = [submission.stamp for submission in submissions if submission.stamp]
    if len(stamps) == len(attempts):
        likely_order = sorted(range(len(stamps)), key=lambda index: stamps[index].likely)
        other_order = sorted(range(len(stamps)), key=lambda index: stamps[index].other)
        doubt = "" if likely_order == other_order else "grading.dates-unclear"
        return _TimeOrder([attempts[index] for index in likely_order], doubt)
    labels = [label for submission in submissions for label in submission.answers]
    if len(set(labels)) == len(labels):  # halves of one test, which do not compete
        return _TimeOrder(attempts)
    if any(submission.sent and not submission.stamp for submission in submissions):
        return _TimeOrder(attempts, "grading.times-unreadable")
    if stamps or not is_one_file:
        return _TimeOrder(attempts, _TIMES_MISSING)
    return _TimeOrder(attempts)


def _merged_answers(chosen: Attempt, others: list[Attempt], intake: Intake) -> dict[str, Answer]:
    """Return the chosen attempt's answers, and record the others as replaced.

    An attempt that has no place for some questions, such as one half of a test, leaves them to
    the next attempt on the same sheet.
    """
    answers = dict(chosen.submission.answers)
    for submission, match in others:
        taken: set[str] = set()
        if match.sheet == chosen.match.sheet:
            taken = submission.answers.keys() - answers.keys()
        for label in taken:
            answers[label] = submission.answers[label]
        if len(taken) < len(submission.answers):
            why = SigsheetError(
                "grading.replaced",
                who=chosen.match.student.name,
                file=chosen.submission.file,
                line=chosen.submission.lines[0],
            )
            intake.leave_out(_without_rows_of(submission, taken), why, "replaced")
    return answers


def _without_rows_of(submission: Submission, labels: set[str]) -> Submission:
    """Drop the rows that answer these questions, if each answer has a row to itself."""
    if len(submission.lines) != len(submission.answers):
        return submission
    rows = zip(submission.lines, submission.answers, strict=True)
    return Submission(submission.file, [line for line, label in rows if label not in labels])


def _blanks_answered_elsewhere(answers: dict[str, Answer], others: list[Attempt]) -> list[str]:
    """Return the labels of the blank answers that one of the other attempts had filled in."""
    answered = set()
    for attempt in others:
        for label, answer in attempt.submission.answers.items():
            if answer.text:
                answered.add(label)
    return [label for label, answer in answers.items() if label in answered and not answer.text]
