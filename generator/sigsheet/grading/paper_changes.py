"""Rename, move and delete papers as the teacher has decided, before they are marked."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from sigsheet.answers.attempts import Attempt
from sigsheet.answers.intake import Intake
from sigsheet.assignments.codes import tidy_code
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.classes.names import name_words
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.grading.name_index import NameIndex, why_not_one
from sigsheet.grading.rescoring import PaperChange
from sigsheet.grading.unfit import Unfit


@dataclass(eq=False)
class StudentWork:
    """All that one student handed in."""

    student: Student
    attempts: list[Attempt]
    is_on_roster: bool
    former_student: Student | None = None  # whose it was, before the teacher changed that

    def has_sheet(self, code: str) -> bool:
        """Tell whether the student was handed this sheet, or answered it."""
        answered = [attempt.match.sheet for attempt in self.attempts]
        return code in self.student.all_sheets or code in answered


@dataclass
class _Paper:
    """The attempts that one change is about, and whose they were before any change."""

    position: int  # of the change, in its list
    change: PaperChange
    work: StudentWork
    student: Student
    attempts: list[Attempt]


def change_papers(
    works: list[StudentWork],
    changes: Sequence[PaperChange],
    sheets: Sequence[KeyedSheet],
    intake: Intake,
) -> list[Unfit]:
    """Change the students' work in place, and return the changes that do not fit.

    Each change names its paper as it was before any of them, so two papers can be swapped.
    """
    if not changes:
        return []
    index = NameIndex([(work.student.name, work) for work in works])
    codes = {sheet.group: sheet.code for sheet in sheets if sheet.group}
    codes |= {sheet.code: sheet.code for sheet in sheets}
    unfit = []
    papers: list[_Paper] = []
    for position, change in enumerate(changes):
        try:
            _add_paper(_find_paper(position, change, index, codes), papers)
        except SigsheetError as error:
            unfit.append(Unfit("papers", position, error.with_traceback(None)))
    for paper in papers:
        taken = {id(attempt) for attempt in paper.attempts}
        paper.work.attempts = [other for other in paper.work.attempts if id(other) not in taken]
    for paper in papers:
        if paper.change.deleted:
            _delete(paper, intake)
            continue
        why = _put_back(paper, index, codes)
        if why:
            paper.work.attempts += paper.attempts
            unfit.append(Unfit("papers", paper.position, why))
    works[:] = [work for work in works if work.attempts or work.is_on_roster]
    return unfit


def _add_paper(paper: _Paper, papers: list[_Paper]) -> None:
    """List a paper, or lay its change over an earlier one to the same paper."""
    attempts = {id(attempt) for attempt in paper.attempts}
    for earlier in papers:
        if any(id(attempt) in attempts for attempt in earlier.attempts):
            written = paper.change.model_dump(exclude_unset=True)
            earlier.change = earlier.change.model_copy(update=written)
            return
    papers.append(paper)


def _find_paper(
    position: int, change: PaperChange, index: NameIndex[StudentWork], codes: dict[str, str]
) -> _Paper:
    """Return the paper that a change names. Refuse a change that does not fit."""
    written_code = tidy_code(change.sheet)
    code = codes.get(written_code, written_code)
    candidates = [work for work in index.called(change.student) if not code or work.has_sheet(code)]
    if len(candidates) != 1:
        raise why_not_one(len(candidates), change.student)
    if change.to_sheet and tidy_code(change.to_sheet) not in codes:
        raise SigsheetError("grading.unfit-sheet", who=change.student, code=change.to_sheet)
    (work,) = candidates
    attempts = [attempt for attempt in work.attempts if code in ("", attempt.match.sheet)]
    return _Paper(position, change, work, work.student, attempts)


def _delete(paper: _Paper, intake: Intake) -> None:
    for attempt in paper.attempts:
        why = SigsheetError("grading.deleted", who=paper.work.student.name)
        intake.leave_out(attempt.submission, why, "ignored")


def _put_back(
    paper: _Paper, index: NameIndex[StudentWork], codes: dict[str, str]
) -> SigsheetError | None:
    """Give a changed paper to the student whose it now is, or return why that cannot be done."""
    change = paper.change
    first_student = paper.student
    new_code = codes.get(tidy_code(change.to_sheet))
    others = _others_with_new_name(paper, index, new_code)
    if len(others) > 1:
        return why_not_one(len(others), change.name)
    owner = others[0] if others else paper.work
    if others and owner.attempts and paper.work.is_on_roster:
        return SigsheetError("grading.unfit-taken", who=change.student, name=owner.student.name)
    if change.name and not others:
        owner.student = replace(owner.student, name=" ".join(change.name.split()))
    if change.school_class is not None:
        owner.student = replace(owner.student, school_class=change.school_class.strip())
    first_code = paper.attempts[0].match.sheet if paper.attempts else first_student.sheet
    owner.former_student = replace(first_student, sheet=first_code)
    for submission, match in paper.attempts:
        new_match = replace(match, student=owner.student, sheet=new_code or match.sheet)
        owner.attempts.append(Attempt(submission, new_match))
    return None


def _others_with_new_name(
    paper: _Paper, index: NameIndex[StudentWork], new_code: str | None
) -> list[StudentWork]:
    """Return the other students to whom a paper may belong under its new name.

    A namesake in another class is someone else, and so is one who is on no roster and answered
    another sheet.
    """
    change = paper.change
    if not change.name or not paper.attempts:
        return []
    school_class = change.school_class or paper.work.student.school_class
    code = new_code or paper.attempts[0].match.sheet
    others = []
    for work in index.called(change.name):
        has_that_name = name_words(work.student.name) == name_words(change.name)
        is_in_that_class = not school_class or work.student.school_class in ("", school_class)
        may_be_theirs = work.is_on_roster or work.has_sheet(code)
        if work is not paper.work and has_that_name and is_in_that_class and may_be_theirs:
            others.append(work)
    return [work for work in others if work.has_sheet(code)] or others
