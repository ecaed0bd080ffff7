"""Let the work on a make-up count in the place of the work on a student's earlier sheets."""

from sigsheet.answers.attempts import Attempt
from sigsheet.answers.intake import Intake
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError

_COUNTS = "assign.make-up-counts"


def on_latest_sheet(attempts: list[Attempt], intake: Intake) -> list[Attempt]:
    """Return one student's attempts at the last make-up that they handed in, or else all of them.

    Until a make-up comes in, the earlier work counts.
    """
    student = attempts[0].match.student
    if not student.earlier_sheets:
        return attempts
    first_code, *make_up_codes = student.all_sheets
    worked_codes = {attempt.match.sheet for attempt in attempts}
    handed_in = [code for code in make_up_codes if code in worked_codes]
    latest = []
    for attempt in attempts:
        submission, match = attempt
        if match.sheet == first_code and not submission.details("sheet"):
            values = {"who": student.name, "first": first_code, "code": student.sheet}
            intake.warn_about(submission, SigsheetError("assign.make-up-needs-code", **values))
        if not handed_in or match.sheet == handed_in[-1]:
            latest.append(attempt)
        else:
            why = SigsheetError("assign.replaced-by-make-up", who=student.name)
            intake.leave_out(submission, why, "replaced")
    if handed_in:
        note = SigsheetError(_COUNTS, who=student.name, code=handed_in[-1])
        intake.warnings.append(note)
    return latest


def withdraw_note_on_make_up(student: Student, code: str, intake: Intake) -> None:
    """Remove the note, if there is one, that this student's result is that of this make-up."""
    values = {"who": student.name, "code": code}
    intake.warnings = [
        note for note in intake.warnings if note.key != _COUNTS or note.values != values
    ]
