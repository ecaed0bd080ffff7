"""Follow students from quiz to quiz, and make their follow-up."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, TypedDict

from sigsheet.assignments.storage import FILE_NAME
from sigsheet.classes.students import Student
from sigsheet.desk.caller import OUT, Caller, PageNote
from sigsheet.desk.keeping import zip_homework
from sigsheet.desk.summaries import AssignmentSummary, summary_of
from sigsheet.errors import SigsheetError
from sigsheet.files.tables import csv_bytes
from sigsheet.jobs import following_up
from sigsheet.jobs.grading import MARKING, RESULTS, GradeOptions, mark_files, quiz_record_of
from sigsheet.jobs.progress import TABLE
from sigsheet.reports.progress import record
from sigsheet.reports.progress.page import class_html, student_html
from sigsheet.reports.progress.record import QuizRecord, Sitting, read_quiz_record
from sigsheet.reports.progress.term import ClassProgress, percent_rows, term_of


@dataclass(frozen=True)
class KnownStudent:
    """A student as a quiz lists them, with the uid and the name that the desk has for them now."""

    name: str
    sheet: str
    uid: str
    current_name: str


@dataclass(frozen=True)
class SatQuiz:
    """A marked quiz. Its record is sent in a folder that is named by its id."""

    id: str
    title: str
    students: list[KnownStudent]
    is_for_one_class: bool  # so whoever handed it in belongs to the class


@dataclass(frozen=True)
class Classmate:
    """A student on the class's list."""

    uid: str
    name: str


class ShownProgress(TypedDict):
    """Progress as HTML, which is empty if there is none to show."""

    html: str
    notes: list[PageNote]
    unread: list[str]  # the ids of the quizzes whose record cannot be read


class MadeFollowUp(TypedDict):
    """A follow-up that has just been drawn, with the marking that it takes over from its quiz."""

    summary: AssignmentSummary
    marking: dict[str, Any]
    notes: list[PageNote]


def progress(
    caller: Caller, quizzes: list[SatQuiz], classmates: list[Classmate], class_id: str, uid: str
) -> ShownProgress:
    """Return a class's progress, or with a `uid` one student's. Leave the table in `out`."""
    class_list = [Student(each.name, uid=each.uid) for each in classmates]
    uids = {student.uid for student in class_list}
    records = []
    unread = []
    for quiz in quizzes:
        stored = read_quiz_record(Path(quiz.id, record.FILE_NAME))
        if stored is None:
            unread.append(quiz.id)
            continue
        sittings = _sittings_of_class(_as_known_now(stored, quiz.students), quiz, uids)
        if any(sitting.percent is not None for sitting in sittings):
            records.append(replace(stored, title=quiz.title, sittings=sittings))
    term = term_of(records, [""] * len(records), class_list)
    group = ClassProgress("", term.students)
    (OUT / TABLE).write_bytes(csv_bytes(percent_rows(term), caller.lang))
    html = ""
    if records and not uid:
        link_start = f"#progress/{class_id}/"
        html = class_html(term, group, lambda each: _link(link_start, each.uid), caller.lang)
    for student in term.students:
        if uid and student.uid == uid and student.person.sittings:
            html = student_html(term, group, student, caller.lang)
    return {"html": html, "notes": [caller.note(note) for note in term.notes], "unread": unread}


def _link(start: str, uid: str) -> str:
    """Return the address of a student's progress. One who is not on the class's list has none."""
    return start + uid if uid else ""


def _as_known_now(quiz: QuizRecord, known: list[KnownStudent]) -> QuizRecord:
    """Give the students of a record the uids and names that the desk has for them now."""
    known_as = {(each.name, each.sheet): each for each in known}
    sittings = []
    for sitting in quiz.sittings:
        student = sitting.student
        if now := known_as.get((student.name, student.sheet)):
            student = replace(student, name=now.current_name, uid=now.uid)
        sittings.append(replace(sitting, student=student))
    return replace(quiz, sittings=tuple(sittings))


def _sittings_of_class(stored: QuizRecord, quiz: SatQuiz, uids: set[str]) -> tuple[Sitting, ...]:
    """Return the sittings of a class's students, and of anyone else who can only be in it."""
    sittings = []
    for sitting in stored.sittings:
        student = sitting.student
        if student.uid in uids or (not student.uid and quiz.is_for_one_class):
            sittings.append(replace(sitting, student=replace(student, school_class="")))
    return tuple(sittings)


def follow_up(caller: Caller, students: list[KnownStudent], seed: int) -> MadeFollowUp:
    """Mark the quiz that was sent, and leave its follow-up's whole folder in `out`."""
    grade_options = GradeOptions(is_at_desk=True)
    graded, _ = mark_files(Path(FILE_NAME), [], Path(RESULTS), grade_options, caller.platform)
    if not graded.results:
        raise SigsheetError("progress.nothing-to-follow")
    quiz = _as_known_now(quiz_record_of(graded), students)
    options = following_up.FollowUpOptions(seed=seed, exercises=[Path()])
    try:
        followed = following_up.follow_up(quiz, Path(RESULTS), OUT, options, caller.platform)
    except SigsheetError as error:
        if error.key == "progress.lost-exercises":
            raise SigsheetError("progress.lost-exercises-here", ids=error.values["ids"]) from None
        raise
    (OUT / MARKING).unlink(missing_ok=True)  # The page keeps its fields instead.
    zip_homework()
    return {
        "summary": summary_of(followed.assignment),
        "marking": quiz.marking,
        "notes": [caller.note(note) for note in followed.choices + followed.warnings],
    }


CALLS = (progress, follow_up)
