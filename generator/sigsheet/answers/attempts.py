"""Submissions with their students, and warnings of the names that were not matched exactly."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from sigsheet.answers.intake import Intake
from sigsheet.answers.matching import Match, Matcher
from sigsheet.answers.roster_index import Unmatched
from sigsheet.answers.stamps import has_clock
from sigsheet.answers.submissions import Submission
from sigsheet.classes.headings import meaning_of, some_of
from sigsheet.classes.names import outline
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError


class Attempt(NamedTuple):
    """A submission whose student and sheet are known."""

    submission: Submission
    match: Match


def match_file(submissions: list[Submission], matcher: Matcher, intake: Intake) -> list[Attempt]:
    """Match the submissions of one file. Those that are empty or uncertain are left out."""
    matcher.roster.drop_foreign_ids(submissions)
    attempts = []
    for submission in submissions:
        if _is_absent(submission):
            why = SigsheetError("grading.ignored-empty")
            intake.leave_out_line(submission.file, submission.lines[0], why, "ignored")
            continue
        try:
            attempts.append(Attempt(submission, matcher.match(submission)))
        except Unmatched as error:
            # A traceback would keep the matcher alive for as long as the results.
            intake.leave_out(submission, error.with_traceback(None), "unplaced")
    return attempts


def _is_absent(submission: Submission) -> bool:
    """Tell whether a row is empty or only says "absent". An empty form that was sent is a zero."""
    if submission.is_teachers:
        return not submission.answers
    texts = {answer.text for answer in submission.answers.values()} - {""}
    if not texts:
        was_sent = submission.is_finished and has_clock(submission.sent)
        return not was_sent
    return len(texts) == 1 and meaning_of(texts.pop()) == "absent"


def warn_of_other_names(attempts: list[Attempt], intake: Intake) -> None:
    """List each written name that was taken for another of the roster, the unsure ones first."""
    matches = [attempt.match for attempt in attempts if attempt.match.written_name]
    matches.sort(key=lambda match: match.is_sure)
    arrows = (f"{match.written_name} → {match.student.name}" for match in matches)
    pairs = list(dict.fromkeys(arrows))
    if pairs:
        intake.warnings.append(SigsheetError("grading.other-names", count=len(pairs), pairs=pairs))


def warn_of_look_alikes(newcomers: Iterable[Student], intake: Intake) -> None:
    """Warn of the names on one sheet that were kept apart although they look alike."""
    groups = defaultdict(list)
    for student in newcomers:
        groups[outline(student.name), student.sheet].append(student.name)
    for names in groups.values():
        if len(names) > 1:
            intake.warnings.append(SigsheetError("grading.look-alike", names=some_of(names)))
