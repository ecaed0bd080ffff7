"""review.csv: doubtful answers for the teacher to score. What the teacher wrote is always kept."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from hashlib import blake2b
from itertools import pairwise
from pathlib import Path

from sigsheet import limits
from sigsheet.answers.columns import read_label
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.codes import tidy_code
from sigsheet.classes.names import bare_words, name_words
from sigsheet.errors import SigsheetError
from sigsheet.files.code_pages import decode_guessing
from sigsheet.files.decoding import read_bytes
from sigsheet.files.grids import Grid
from sigsheet.files.manifest import digest_of
from sigsheet.files.tables import csv_bytes, read_grids, without_apostrophe
from sigsheet.grading.marks import Mark, Result
from sigsheet.grading.result_files import clipped
from sigsheet.grading.sheet_marking import mark_sheet
from sigsheet.language import catalogue, say

FILE_NAME = "review.csv"
# A spreadsheet offers to save it as this, which is read too, but never written.
WORKBOOK_NAME = "review.xlsx"
COLUMNS = (
    "student", "sheet", "question", "typed", "expected", "why", "out_of",
    "score", "comment", "check",
)  # fmt: skip


def check_of(typed: str) -> str:
    """Ties a score to the answer that it was given for. A spreadsheet may rewrite `typed`."""
    return "k" + blake2b(typed.encode(errors="replace"), digest_size=3).hexdigest()


@dataclass(frozen=True)
class ReviewedRow:
    """A row in which the teacher has written something."""

    path: Path
    line: int
    cells: dict[str, str]  # by our columns
    notes: list[str]  # in the teacher's own columns

    def cell(self, column: str) -> str:
        return self.cells.get(column, "")


@dataclass
class Review:
    path: Path
    digest: str = ""  # of review.csv as it was read
    entries: list[ReviewedRow] = field(
        default_factory=list
    )  # those of the file saved last come last
    own_headings: list[str] = field(default_factory=list)  # of the teacher's columns in review.csv
    scored: dict[int, ReviewedRow] = field(default_factory=dict)  # by the id of its mark
    listed: set[int] = field(default_factory=set)  # the marks that an entry stands for

    @classmethod
    def read(cls, folder: Path, names: list[str], lang: str) -> "Review":
        review = cls(folder / FILE_NAME)
        paths = [path for path in (folder / WORKBOOK_NAME, review.path) if path.exists()]
        for path in sorted(paths, key=lambda each: each.stat().st_mtime_ns):
            data = read_bytes(path, limits.TABLE_BYTES)
            grids = read_grids(
                str(path), data, lambda raw: decode_guessing(raw, None, lang, names[:200]).text
            )
            headings, entries = _entries(path, max(grids, key=_has_our_heading), lang)
            review.entries += entries
            if path == review.path:
                review.digest, review.own_headings = digest_of(data), headings
        return review

    def moved_to(self, folder: Path) -> "Review":
        """To be written into a folder that has no review yet."""
        path = folder / FILE_NAME
        if path == self.path:
            return self
        own = [
            replace(each, path=path) if each.path == self.path else each for each in self.entries
        ]
        return replace(self, path=path, digest="", entries=own)

    def add(self, path: Path, scores: Iterable[Mapping[str, str]]) -> None:
        """Scores from another file than ours, by our columns."""
        self.entries += [ReviewedRow(path, 0, dict(cells), []) for cells in scores]

    def apply(self, results: list[Result], assignment: Assignment) -> list[SigsheetError]:
        """Set the teacher's scores, and give a warning for each that is not applied."""
        exactly, loosely = defaultdict(list), defaultdict(list)
        for result in results if self.entries else ():
            exactly[name_words(result.student.name)].append(result)
            loosely[bare_words(result.student.name)].append(result)
        warnings = self.unread_copies()
        for entry in self.entries:
            name, code = entry.cell("student"), tidy_code(entry.cell("sheet"))
            named = exactly.get(name_words(name)) or loosely.get(bare_words(name), [])
            if not named and "?" in name:  # saved in a code page that lacks its letters
                named = [each for each in results if fnmatchcase(each.student.name, name)]
            found = [
                each
                for each in (named if name or not code else results)
                if code in ("", each.sheet.code)
            ]
            try:
                fault = self.set_score(found, entry, assignment)
            except SigsheetError as error:
                raise error.at(entry.path, entry.line) from None
            if fault:
                warnings.append(SigsheetError(f"grading.{fault}").at(entry.path, entry.line))
        return warnings

    def unread_copies(self) -> list[SigsheetError]:
        """Such as review.ods or "review (1).csv", which may hold scores."""
        files = sorted(self.path.parent.iterdir()) if self.path.parent.is_dir() else []
        return [
            SigsheetError("grading.review-copy").at(file)
            for file in files
            if "review" in file.name.lower()
            and file.name not in (FILE_NAME, WORKBOOK_NAME)
            and file.name[0] not in ".~"
        ]

    def set_score(self, found: list[Result], entry: ReviewedRow, assignment: Assignment) -> str:
        """Apply one row. Gives the sentence that says why it was not applied, or ""."""
        label, text = read_label(entry.cell("question"))[0], entry.cell("score")
        if len(found) != 1 or all(label != own for own, _, _ in found[0].sheet.questions()):
            return "review-no-match" if text or label else ""
        result = found[0]
        if not result.marks and text and not entry.cell("check"):  # marked by hand, with no file
            result.marks = mark_sheet({}, result.sheet, assignment)
        mark = next((each for each in result.marks if each.label == label), None)
        if mark is None:
            return "review-no-answers" if text else ""
        if entry.cell("check") not in ("", check_of(mark.typed)):
            return "review-outdated" if text else ""
        self.listed.add(id(mark))
        mark.comment = entry.cell("comment") or mark.comment
        if not text:
            return ""
        score, earlier = _read_score(text, mark), mark.score
        mark.override(score)
        is_second = self.scored.setdefault(id(mark), entry) is not entry
        return "review-twice" if is_second and score != earlier else ""

    def to_bytes(self, results: list[Result], lang: str) -> bytes:
        """The teacher's rows as they were, then a new row for each doubtful answer."""
        rows: list[list[str | float]] = [
            [*map(entry.cell, COLUMNS), *entry.notes]
            for entry in self.entries
            if entry.path == self.path
        ]
        rows += [
            [
                *(result.student.name, result.sheet.code, mark.label, clipped(mark.typed)),
                *(mark.part.answer, say(lang, f"mistakes.{mark.verdict.reasons[0]}")),
                *(mark.part.points, "", "", check_of(mark.typed)),
                *("" for _ in self.own_headings),
            ]
            for result in results
            for mark in result.marks
            if mark.verdict.status == "review" and id(mark) not in self.listed
        ]
        return csv_bytes([[*COLUMNS, *self.own_headings], *rows], lang)


def _read_score(text: str, mark: Mark) -> float:
    score = float(text.replace(",", ".")) if re.fullmatch(r"[0-9]*[.,]?[0-9]+", text) else -1
    if not 0 <= score <= mark.part.points:
        raise SigsheetError("grading.review-range", score=text, most=f"{mark.part.points:g}")
    return score


def _has_our_heading(grid: Grid) -> bool:
    return bool(grid.rows) and {"student", "question", "score"} <= set(
        map(str.lower, grid.rows[0][1])
    )


def _entries(path: Path, grid: Grid, lang: str) -> tuple[list[str], list[ReviewedRow]]:
    """The headings of the teacher's own columns, which may be empty or alike, and their rows."""
    if not _has_our_heading(grid):
        raise SigsheetError("grading.review-heading").at(path, 1)
    width = max(len(cells) for _, cells in grid.rows)
    stated, (headings, *rows) = (
        len(grid.rows[0][1]),
        ([*map(without_apostrophe, cells), *[""] * (width - len(cells))] for _, cells in grid.rows),
    )
    lower = [heading.lower() for heading in headings]
    ours = {column: lower.index(column) for column in COLUMNS if column in lower}
    own = [index for index in range(width) if index not in ours.values()]
    entries = []
    for (line, _), row in zip(grid.rows[1:], rows, strict=True):
        cells = {column: row[index] for column, index in ours.items()}
        entry = ReviewedRow(path, line, cells, [row[index] for index in own])
        if grid.separator == "," and _is_split(entry, row, stated):
            raise SigsheetError("grading.split-row").at(path, line)
        if _is_written_in(entry, lang):
            entries.append(entry)
    return [headings[index] for index in own], entries


def _is_split(entry: ReviewedRow, row: list[str], stated: int) -> bool:
    """Whether a bare comma, as in a score of 0,5, has pushed the cells along."""
    if re.fullmatch("k[0-9a-f]{6}", entry.cell("check")):
        return False
    has_cut = any(
        a.isdigit() and b.isdigit() and a == entry.cell("score") for a, b in pairwise(row)
    )
    is_pushed = any(re.fullmatch("k[0-9a-f]{6}", cell) for cell in row)
    return is_pushed or (has_cut and any(row[stated:]))


def _is_written_in(entry: ReviewedRow, lang: str) -> bool:
    """Also where the teacher has typed over the answer or the reason that we wrote."""
    typed = entry.cell("typed")
    is_whole = "\ufffd" not in typed and not typed.endswith("…")
    is_ours = entry.cell("why") in catalogue(lang, "mistakes").values() and (
        entry.cell("check") == check_of(typed) or not is_whole
    )
    return bool(entry.cell("score") or entry.cell("comment") or any(entry.notes)) or not is_ours
