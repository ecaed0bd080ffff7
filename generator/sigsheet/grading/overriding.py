"""Give each mark the score and the comment that the teacher wrote for it in the review."""

import re
from collections import defaultdict
from fnmatch import fnmatchcase

from sigsheet.answers.labels import read_label
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.codes import tidy_code
from sigsheet.classes.names import Words, bare_words, name_words
from sigsheet.errors import SigsheetError
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.review import Review, ReviewedRow, check_of
from sigsheet.grading.sheet_marking import mark_sheet

_SCORE = re.compile(r"[0-9]*[.,]?[0-9]+")


def apply_review(
    review: Review, results: list[Result], assignment: Assignment
) -> list[SigsheetError]:
    """Set the teacher's scores, and return a warning for each that is not applied."""
    warnings = review.warnings_of_copies()
    if not review.rows:
        return warnings
    index = _ResultIndex(results)
    applier = _RowApplier(review, assignment)
    for row in review.rows:
        warning = applier.apply(row, index.results_for(row))
        if warning:
            warnings.append(warning.at(row.path, row.line))
    return warnings


class _ResultIndex:
    """A class's results by the names of their students."""

    def __init__(self, results: list[Result]) -> None:
        self.results = results
        self.by_name: dict[Words, list[Result]] = defaultdict(list)
        self.by_bare_name: dict[Words, list[Result]] = defaultdict(list)  # with no diacritics
        for result in results:
            self.by_name[name_words(result.student.name)].append(result)
            self.by_bare_name[bare_words(result.student.name)].append(result)

    def results_for(self, row: ReviewedRow) -> list[Result]:
        """Return the results that fit a row's name and sheet code. Either of them may be empty."""
        name = row.cell("student")
        code = tidy_code(row.cell("sheet"))
        if not code:
            return self.results_named(name)
        candidates = self.results_named(name) if name else self.results
        return [result for result in candidates if result.sheet.code == code]

    def results_named(self, name: str) -> list[Result]:
        """Return the results under this name, spelt exactly so if there are any."""
        named = self.by_name.get(name_words(name)) or self.by_bare_name.get(bare_words(name), [])
        if not named and "?" in name:  # saved in a code page that lacks its letters
            return [result for result in self.results if fnmatchcase(result.student.name, name)]
        return named


class _RowApplier:
    """Applies the rows of one review in turn, remembering which marks they have scored."""

    def __init__(self, review: Review, assignment: Assignment) -> None:
        self.review = review
        self.assignment = assignment
        self.scored_marks: set[int] = set()  # by id

    def apply(self, row: ReviewedRow, candidates: list[Result]) -> SigsheetError | None:
        """Apply a row to the one result that it fits. Return the warning that it needs, if any."""
        label = read_label(row.cell("question")).label
        has_score = bool(row.cell("score"))
        if len(candidates) != 1 or not _has_part(candidates[0], label):
            return SigsheetError("grading.review-no-match") if has_score or label else None
        (result,) = candidates
        if not result.marks and has_score and not row.cell("check"):  # marked with no file
            result.marks = mark_sheet({}, result.sheet, self.assignment)
        mark = next((mark for mark in result.marks if mark.label == label), None)
        if mark is None:
            return SigsheetError("grading.review-no-answers") if has_score else None
        if row.cell("check") not in ("", check_of(mark.typed)):
            return SigsheetError("grading.review-outdated") if has_score else None
        self.review.marks_with_rows.add(id(mark))
        if row.cell("comment"):
            mark.comment = row.cell("comment")
        return self.set_score(mark, _read_score(row, mark)) if has_score else None

    def set_score(self, mark: Mark, score: float) -> SigsheetError | None:
        """Override a mark. Return a warning if an earlier row gave it another score."""
        contradicts_earlier_row = id(mark) in self.scored_marks and score != mark.score
        self.scored_marks.add(id(mark))
        mark.override(score)
        return SigsheetError("grading.review-twice") if contradicts_earlier_row else None


def _has_part(result: Result, label: str) -> bool:
    return any(part_label == label for part_label, _, _ in result.sheet.questions())


def _read_score(row: ReviewedRow, mark: Mark) -> float:
    """Return a row's score. Refuse one that is not a number from 0 to the part's points."""
    text = row.cell("score")
    if _SCORE.fullmatch(text):
        score = float(text.replace(",", "."))
        if score <= mark.part.points:
            return score
    error = SigsheetError("grading.review-range", score=text, most=f"{mark.part.points:g}")
    raise error.at(row.path, row.line)
