"""Give each mark the score and the comment that the teacher wrote for it."""

import re
from dataclasses import dataclass, field

from sigsheet.answers.labels import read_label
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.codes import tidy_code
from sigsheet.errors import SigsheetError
from sigsheet.files.tables import plain_number
from sigsheet.grading.earlier_points import EarlierPoints
from sigsheet.grading.marks import HandScore, Mark, Result
from sigsheet.grading.name_index import ResultIndex, why_not_one
from sigsheet.grading.review import Review, ReviewedRow, check_of
from sigsheet.grading.sheet_marking import mark_sheet
from sigsheet.grading.unfit import Unfit

_SCORE = re.compile(r"[0-9]{0,20}[.,]?[0-9]{1,20}")


@dataclass
class HandScoring:
    """Applies the teacher's rows in turn, from review.csv and marking.yml alike."""

    review: Review
    assignment: Assignment
    earlier_points: EarlierPoints
    refuses_slips: bool  # a score in review.csv that never fitted stops the grading
    warnings: list[SigsheetError] = field(default_factory=list)
    unfit: list[Unfit] = field(default_factory=list)
    _scored_marks: set[int] = field(default_factory=set)  # by id

    def apply(self, results: list[Result]) -> None:
        """Set the teacher's scores, and note each that is not applied."""
        self.warnings += self.review.warnings_of_copies()
        if not self.review.rows:
            return
        index = ResultIndex(results)
        for row in self.review.rows:
            self._apply_row(row, index.papers(row.cell("student"), tidy_code(row.cell("sheet"))))

    def _apply_row(self, row: ReviewedRow, candidates: list[Result]) -> None:
        """Apply a row to the one result that it fits."""
        label = read_label(row.cell("question")).label
        has_score = bool(row.cell("score"))
        if len(candidates) != 1 or not _has_part(candidates[0], label):
            if has_score or label:
                self._note_unfit(row, _why_no_part(row, len(candidates)), "grading.review-no-match")
            return
        (result,) = candidates
        if not result.marks and has_score and not row.cell("check"):  # marked with no file
            result.marks = mark_sheet({}, result.sheet, self.assignment)
        mark = next((mark for mark in result.marks if mark.label == label), None)
        if mark and row.cell("check") in ("", check_of(mark.typed)):
            self.review.marks_with_rows.add(id(mark))
            mark.comment = row.cell("comment") or mark.comment
            if has_score:
                self._set_score(row, result, mark)
        elif has_score and mark:
            why = SigsheetError("grading.unfit-changed", who=result.student.name, label=label)
            self._note_unfit(row, why, "grading.review-outdated")
        elif has_score:
            why = SigsheetError("grading.unfit-no-answers", who=result.student.name, label=label)
            self._note_unfit(row, why, "grading.review-no-answers")

    def _set_score(self, row: ReviewedRow, result: Result, mark: Mark) -> None:
        """Override a mark with a row's score, as a share of the points that it was given out of."""
        score = _read_points(row.cell("score"))
        out_of = None if score is None else self._points_then(row, score, result, mark)
        if score is None or out_of is None:
            if mark.part.points or score is None:  # With no points, no score can matter.
                self._reject_score(row, result, mark)
            return
        earlier_score = mark.score
        mark.override(score, out_of)
        if id(mark) in self._scored_marks and mark.score != earlier_score:
            self.warnings.append(SigsheetError("grading.review-twice").at(row.path, row.line))
        self._scored_marks.add(id(mark))
        if out_of and not row.cell("out_of"):
            self._remember_points(row, result, mark, HandScore(score, out_of))

    def _points_then(
        self, row: ReviewedRow, score: float, result: Result, mark: Mark
    ) -> float | None:
        """Return the points that a score was given out of, or None if it is beyond them.

        The row may say so itself, or an earlier grading may. Otherwise they are the present ones.
        """
        out_of = _read_points(row.cell("out_of"))
        if not out_of:
            out_of = self.earlier_points.behind(score, result, mark.label)
        if out_of and score <= out_of:
            return out_of
        if score == 0:
            return mark.part.points or 1
        return mark.part.points if score <= mark.part.points else None

    def _remember_points(
        self, row: ReviewedRow, result: Result, mark: Mark, hand_score: HandScore
    ) -> None:
        """Keep what a bare score is out of, in its row of review.csv and in the record."""
        lang = self.assignment.lang
        mark.hand_score = hand_score
        row.cells["out_of"] = plain_number(hand_score.out_of, lang)
        if mark.part.points and mark.score != hand_score.score:
            warning = SigsheetError(
                "grading.share-kept",
                who=result.student.name,
                label=mark.label,
                score=row.cell("score"),
                then=row.cell("out_of"),
                new=plain_number(mark.score, lang),
                now=plain_number(mark.part.points, lang),
            )
            self.warnings.append(warning.at(row.path, row.line))

    def _reject_score(self, row: ReviewedRow, result: Result, mark: Mark) -> None:
        """Note a score that is no number from 0 to the part's points, or refuse it as a slip."""
        score = row.cell("score")
        most = f"{mark.part.points:g}"
        if self.refuses_slips and row.position is None:
            error = SigsheetError("grading.review-range", score=score, most=most)
            raise error.at(row.path, row.line)
        who = result.student.name
        why = SigsheetError(
            "grading.unfit-range", who=who, label=mark.label, score=score, most=most
        )
        self._note_unfit(row, why, "grading.review-range", score=score, most=most)

    def _note_unfit(
        self, row: ReviewedRow, why: SigsheetError, row_key: str, **values: str
    ) -> None:
        """Note that a row is not applied. `row_key` names the wording for a row of review.csv."""
        if row.position is None:
            about_row = SigsheetError(row_key, hint=None, **values).at(row.path, row.line)
            self.unfit.append(Unfit("review", row.line, why, about_row=about_row))
        else:
            self.unfit.append(Unfit("scores", row.position, why))


def _has_part(result: Result, label: str) -> bool:
    return any(part_label == label for part_label, _, _ in result.sheet.questions())


def _why_no_part(row: ReviewedRow, student_count: int) -> SigsheetError:
    """Return why a row fits no part, when so many students fit its name and sheet."""
    who = row.cell("student") or row.cell("sheet")
    if student_count != 1:
        return why_not_one(student_count, who)
    return SigsheetError("grading.unfit-part", who=who, label=row.cell("question"))


def _read_points(text: str) -> float | None:
    """Return the number in a cell, or None if it is not a plain one."""
    return float(text.replace(",", ".")) if _SCORE.fullmatch(text) else None
