"""quiz-record.json: what one graded quiz shows of each student, for progress and a follow-up."""

import json
from collections.abc import Collection
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import FiniteFloat, TypeAdapter

from sigsheet import limits
from sigsheet.answers.answer import JudgedAnswer
from sigsheet.assignments.assignment import Assignment, question_of
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError, known_language
from sigsheet.files.decoding import read_bytes
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.rescoring import MarkingFields
from sigsheet.problems.problem import as_data
from sigsheet.reports.progress.evidence import SeenAnswer, avoided_in, made_in

FORMAT = 1
FILE_NAME = "quiz-record.json"


@dataclass(frozen=True, slots=True)
class Slip:
    """An answer that did not earn all its points."""

    exercise: str
    mistake: str = ""  # empty if it has no name, as for a blank


@dataclass(frozen=True, slots=True)
class Sitting:
    """How one student did in one quiz."""

    student: Student
    percent: FiniteFloat | None = None  # None for one who was absent or excused
    is_excused: bool = False
    exercises: tuple[str, ...] = ()  # those on the student's sheet, in order
    slips: tuple[Slip, ...] = ()
    awaiting: tuple[str, ...] = ()  # the exercise of each answer that awaits review
    avoided: tuple[str, ...] = ()  # mistakes that could have been made, and were not
    solved: tuple[str, ...] = ()  # exercises in which every answer was right


@dataclass(frozen=True)
class QuizRecord:
    """One graded quiz. Its fields are the file's."""

    id: str
    title: str
    lang: str
    date: str  # as the sheets print it
    sittings: tuple[Sitting, ...]
    # The assignment's data with no sheets or students. A follow-up needs nothing else.
    head: dict[str, Any] | None = None
    marking: dict[str, Any] = field(default_factory=dict)  # what a follow-up takes of marking.yml

    def to_bytes(self) -> bytes:
        """Return the record's file, as compact JSON."""
        data = {"format": FORMAT, **vars(self), "sittings": as_data(self.sittings)}
        return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")


def record_of(
    assignment: Assignment, results: list[Result], decisions: MarkingFields
) -> QuizRecord:
    """Return the record of a grading."""
    record = record_with(assignment, [_sitting_of(result) for result in results])
    return replace(record, marking=_lasting_decisions(decisions))


def _lasting_decisions(decisions: MarkingFields) -> dict[str, Any]:
    """Return the decisions that are about the teacher's way of marking, with numbers as text."""
    fields: dict[str, Any] = {}
    if decisions.round_points:
        fields["round_points"] = f"{decisions.round_points:g}"
    if decisions.weights:
        weights = decisions.weights.model_dump(exclude_none=True)
        fields["weights"] = {name: f"{weight:g}" for name, weight in weights.items()}
    return fields


def record_with(assignment: Assignment, sittings: list[Sitting]) -> QuizRecord:
    """Return the record of an assignment that these students sat."""
    return QuizRecord(
        id=assignment.id,
        title=assignment.title,
        lang=assignment.lang,
        date=assignment.look.date,
        sittings=tuple(sittings),
        head=as_data(replace(assignment, sheets=(), students=(), handed_out=())),
    )


def _sitting_of(result: Result) -> Sitting:
    exercises = exercises_on(result.sheet, left_out=result.rulings)
    if not result.has_grade:
        return Sitting(result.student, is_excused=not result.is_missing, exercises=exercises)
    # A part that was dropped, given to all or excused shows nothing of the student.
    counted = [mark for mark in result.marks if mark.part.points and not mark.is_ruled]
    answers = [_seen_answer(mark) for mark in counted]
    return with_answers(Sitting(result.student, result.percent, exercises=exercises), answers)


def exercises_on(sheet: KeyedSheet, left_out: Collection[str] = ()) -> tuple[str, ...]:
    """Return the exercise of each problem on a sheet, and of each item of a mixed drill.

    `left_out` has the labels of the parts that do not count.
    """
    exercise_at = {}
    for label, problem, part in sheet.questions():
        if label not in left_out:
            place = label if part.exercise else question_of(label)
            exercise_at[place] = part.exercise or problem.exercise
    return tuple(exercise_at.values())


def _seen_answer(mark: Mark) -> SeenAnswer:
    """Return a mark as evidence. The reasons of a doubtful answer name only the doubt."""
    answer = mark.student_answer
    is_crossed_out = isinstance(answer, JudgedAnswer) and answer.judgement == "wrong"
    return SeenAnswer(
        exercise=mark.part.exercise or mark.problem.exercise,
        key=mark.part.key,
        status=mark.status,
        reasons=() if mark.verdict.status == "review" else mark.verdict.reasons,
        is_by_hand=is_crossed_out or mark.is_overridden,
    )


def with_answers(sitting: Sitting, answers: list[SeenAnswer]) -> Sitting:
    """Return the sitting with what its answers show."""
    slips = []
    for answer in answers:
        if answer.status in ("partial", "wrong", "blank"):
            mistakes = made_in(answer) or [""]
            slips += [Slip(answer.exercise, mistake) for mistake in mistakes]
    unsolved = {answer.exercise for answer in answers if answer.status != "correct"}
    solved = {answer.exercise for answer in answers if answer.exercise} - unsolved
    return replace(
        sitting,
        slips=tuple(slips),
        awaiting=tuple(answer.exercise for answer in answers if answer.status == "review"),
        avoided=tuple(sorted(avoided_in(answers))),
        solved=tuple(sorted(solved)),
    )


def read_quiz_record(path: Path) -> QuizRecord | None:
    """Read a record. Return None for a file that is missing, damaged or of a later format."""
    try:
        data = json.loads(read_bytes(path, limits.UNPACKED_BYTES))
        if data["format"] != FORMAT:
            return None
        record = _adapter().validate_python(data)
        known_language(record.lang)
    except (SigsheetError, ValueError, LookupError, TypeError, RecursionError):
        return None
    return record


@cache
def _adapter() -> TypeAdapter[QuizRecord]:
    return TypeAdapter(QuizRecord)
