"""review.csv: doubtful answers for the teacher to score. What the teacher wrote is always kept."""

import re
from collections import defaultdict
from dataclasses import dataclass, field
from hashlib import blake2b
from pathlib import Path

from sigsheet import limits
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.codes import tidy_code
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.files.tables import csv_bytes, decode_best, read_grids, without_apostrophe
from sigsheet.grading.columns import read_label
from sigsheet.grading.gradebook import clipped
from sigsheet.grading.marks import Mark, Result, mark_sheet
from sigsheet.grading.matching import name_key
from sigsheet.language import say

FILE_NAME = "review.csv"
COLUMNS = (
    "student",
    "sheet",
    "question",
    "typed",
    "expected",
    "why",
    "out_of",
    "score",
    "comment",
    "check",
)

_OURS = set(COLUMNS) - {"score", "comment"}


def _check(mark: Mark) -> str:
    """Ties a score to the answer that it was given for. A spreadsheet may rewrite `typed`."""
    return "k" + blake2b(mark.typed.encode(errors="replace"), digest_size=3).hexdigest()


@dataclass
class Review:
    path: Path
    entries: list[tuple[int, dict[str, str]]] = field(
        default_factory=list
    )  # rows with the teacher's words
    columns: list[str] = field(default_factory=lambda: list(COLUMNS))
    listed: set[int] = field(default_factory=set)  # the marks that an entry stands for

    @classmethod
    def read(cls, folder: Path, names: list[str]) -> "Review":
        review = cls(folder / FILE_NAME)
        if not review.path.exists():
            return review
        data, some = read_bytes(review.path, limits.TABLE_BYTES), names[:200]
        grid = read_grids(
            str(review.path),
            data,
            lambda raw: decode_best(raw, None, lambda t: sum(n in t for n in some)),
        )[0]
        headings = (
            [cell.lower() if cell.lower() in COLUMNS else cell for cell in grid.rows[0][1]]
            if grid.rows
            else []
        )
        if not {"student", "question", "score"} <= set(headings):
            raise SigsheetError("grading.review-heading").at(review.path, 1)
        review.columns += [heading for heading in dict.fromkeys(headings) if heading not in COLUMNS]
        for line, cells in grid.rows[1:]:
            row = dict(zip(headings, map(without_apostrophe, cells), strict=False))
            if any(cells[len(headings) :]) or (row.get("check") or "k")[0] != "k":
                raise SigsheetError("grading.split-row").at(review.path, line)
            if any(text for heading, text in row.items() if heading not in _OURS):
                review.entries.append((line, row))
        return review

    def apply(self, results: list[Result], assignment: Assignment) -> list[SigsheetError]:
        """Set the teacher's scores, and give a warning for each that no longer fits."""
        by_name = defaultdict(list)
        for result in results if self.entries else ():
            by_name[name_key(result.student.name)].append(result)
        warnings = []
        for line, row in self.entries:
            code = tidy_code(row.get("sheet", ""))
            named = by_name.get(name_key(row.get("student", "")), [])
            if not named and code:
                named = [
                    each for each in results if each.sheet.code == code and not row.get("student")
                ]
            found = [each for each in named if code in ("", each.sheet.code)]
            try:
                if fault := self.set_score(found, row, assignment):
                    warnings.append(SigsheetError(f"grading.{fault}").at(self.path, line))
            except SigsheetError as error:
                raise error.at(self.path, line) from None
        return warnings

    def set_score(self, found: list[Result], row: dict[str, str], assignment: Assignment) -> str:
        label, text = read_label(row.get("question", ""))[0], row.get("score", "")
        if len(found) != 1 or all(label != own for own, _, _ in found[0].sheet.questions()):
            return "review-no-match"
        result = found[0]
        if not result.marks and text and not row.get("check"):  # marked by hand, with no file
            result.marks = mark_sheet({}, result.sheet, assignment)
        mark = next((each for each in result.marks if each.label == label), None)
        if mark is None or row.get("check") not in (None, "", _check(mark)):
            return "review-outdated"
        self.listed.add(id(mark))
        mark.comment = row.get("comment", "")
        if text:
            is_number = re.fullmatch(r"[0-9]*[.,]?[0-9]+", text)
            score = float(text.replace(",", ".")) if is_number else -1
            if not 0 <= score <= mark.part.points:
                raise SigsheetError(
                    "grading.review-range", score=text, most=f"{mark.part.points:g}"
                )
            mark.override(score)
        return ""

    def to_bytes(self, results: list[Result], lang: str) -> bytes:
        rows: list[dict[str, str | float]] = [dict(row) for _, row in self.entries]
        rows += [
            {
                "student": result.student.name,
                "sheet": result.sheet.code,
                "question": mark.label,
                "typed": clipped(mark.typed),
                "expected": mark.part.answer,
                "why": say(lang, f"mistakes.{mark.verdict.reasons[0]}"),
                "out_of": mark.part.points,
                "check": _check(mark),
            }
            for result in results
            for mark in result.marks
            if mark.verdict.status == "review" and id(mark) not in self.listed
        ]
        return csv_bytes(
            [self.columns, *([row.get(name, "") for name in self.columns] for row in rows)], lang
        )
