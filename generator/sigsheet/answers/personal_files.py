"""Build the submission of a file that one student wrote, whatever its syntax."""

from sigsheet.answers.answer import BLANK, TypedAnswer, read_answer
from sigsheet.answers.intake import Intake
from sigsheet.answers.settings import ReadingSettings
from sigsheet.answers.stamps import read_stamps
from sigsheet.answers.submissions import Submission
from sigsheet.classes.headings import is_class_heading, role_of
from sigsheet.errors import SigsheetError


class SubmissionBuilder:
    """Gathers one student's answers and details. What cannot be used is recorded in the intake."""

    def __init__(self, file: str, settings: ReadingSettings, intake: Intake) -> None:
        self.submission = Submission(file, [])
        self.settings = settings
        self.intake = intake

    def add_answer(self, written_label: str, text: str, line: int) -> None:
        """Add one answer. A second answer to the same question sends both to review."""
        answers = self.submission.answers
        label = self.settings.assigned_label(written_label)
        if label is None:
            self.leave_out(line, SigsheetError("grading.unknown-question", label=written_label))
            return
        earlier_text = answers.get(label, BLANK).text
        if earlier_text:
            self.leave_out(line, SigsheetError("grading.answered-twice", label=label))
            answers[label] = TypedAnswer(f"{earlier_text} | {text}", "cell-twice")
        else:
            answers[label] = read_answer(text, doubt=None)
            self.submission.lines.append(line)

    def add_field(self, heading: str, value: str) -> None:
        """Note the sender's detail, the time or the assignment, if the heading names one."""
        role = role_of(heading)
        if role == "time":
            self.submission.sent = value
            self.submission.stamp = read_stamps([value])[0]
        elif role == "assignment":
            self.submission.assignment = value
        elif role:
            self.submission.add_detail(role, value)
        elif is_class_heading(heading):
            self.submission.add_detail("class", value)

    def leave_out(self, line: int, why: SigsheetError) -> None:
        self.intake.leave_out_line(self.submission.file, line, why, "unplaced")

    def finish(self) -> None:
        """Add the submission to the intake, with its first and last names joined into one."""
        submission = self.submission
        names = (submission.first_detail("first"), submission.first_detail("last"))
        submission.add_detail("name", " ".join(name for name in names if name))
        self.intake.submissions.append(submission)
