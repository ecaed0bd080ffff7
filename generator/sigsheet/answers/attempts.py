"""Choose among one student's submissions."""

from collections.abc import Callable
from typing import Literal, NamedTuple

from sigsheet.answers.matching import Match
from sigsheet.answers.stamps import has_clock
from sigsheet.answers.submissions import Intake, Submission
from sigsheet.classes.headings import meaning_of
from sigsheet.errors import SigsheetError

Keep = Literal["first", "last", "best"]


class Attempt(NamedTuple):
    submission: Submission
    match: Match


def is_absent(submission: Submission) -> bool:
    """An empty row of a grid, or one that only says so. An empty form that was sent is a zero."""
    if submission.is_teachers:
        return not submission.answers
    typed = {answer.text for answer in submission.answers.values()} - {""}
    if len(typed) == 1 and meaning_of(min(typed)) == "absent":
        return True
    return not typed and not (submission.is_finished and has_clock(submission.sent))


def surely_own(attempts: list[Attempt], intake: Intake) -> list[Attempt]:
    """Work under a name that may be someone else's never competes with the student's own."""
    kept = [each for each in attempts if each.match.is_sure] or [
        each for each in attempts if each.match.written == attempts[0].match.written
    ]
    for each in attempts:
        if not any(each is own for own in kept):
            values = {"who": each.match.written, "student": each.match.student.name}
            intake.leave_out(each.submission, "maybe-another", **values)
    return kept


def ranked(
    attempts: list[Attempt], keep: Keep, score: Callable[[Attempt], float], intake: Intake
) -> list[Attempt]:
    """The one that counts comes first: the teacher's own marks, if there are any. An unfinished
    or empty one comes after all the others.
    """
    teachers = [each for each in attempts if each.submission.is_teachers]
    sent = [each for each in attempts if not each.submission.is_teachers]
    if teachers and sent and keep != "best":
        return ranked(teachers, keep, score, intake) + ranked(sent, keep, score, intake)
    whole = [each for each in attempts if _is_whole(each.submission)]
    rest = [each for each in attempts if not _is_whole(each.submission)]
    if whole and rest:
        return ranked(whole, keep, score, intake) + rest
    if len(attempts) == 1:
        return attempts
    ordered, doubt = _in_order_of_time(attempts)
    if keep != "first":
        ordered.reverse()
    if keep == "best":
        return sorted(ordered, key=score, reverse=True)
    if doubt:
        chosen, name = ordered[0].submission, attempts[0].match.student.name
        times = " | ".join(each.submission.sent or "–" for each in attempts)
        error = SigsheetError(f"grading.{doubt}", who=name, times=times)
        intake.warnings.append(error.at(chosen.file, chosen.lines[0]))
        intake.needs_teacher |= doubt != "times-missing"
    return ordered


def _is_whole(submission: Submission) -> bool:
    return submission.is_finished and any(answer.text for answer in submission.answers.values())


def _in_order_of_time(attempts: list[Attempt]) -> tuple[list[Attempt], str]:
    """The earliest first, and the sentence that says why that order is in doubt, if it is."""
    submissions = [each.submission for each in attempts]
    is_one_file = len({each.file for each in submissions}) == 1
    if is_one_file and all(each.attempt for each in submissions):
        return sorted(attempts, key=lambda each: each.submission.attempt), ""
    stamps = [each.stamp for each in submissions if each.stamp]
    if len(stamps) == len(attempts):
        likely = sorted(range(len(stamps)), key=lambda index: stamps[index].likely)
        other = sorted(range(len(stamps)), key=lambda index: stamps[index].other)
        return [attempts[index] for index in likely], "" if likely == other else "dates-unclear"
    labels = [label for each in submissions for label in each.answers]
    if len(set(labels)) == len(labels):  # halves of one test, which do not compete
        return list(attempts), ""
    if any(each.sent and not each.stamp for each in submissions):
        return list(attempts), "times-unreadable"
    return list(attempts), "times-missing" if stamps or not is_one_file else ""
