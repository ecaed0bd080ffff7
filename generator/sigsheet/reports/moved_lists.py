"""Tell the teacher which marks moved: in sentences, and as a table."""

from collections.abc import Iterator
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files.tables import plain_number
from sigsheet.grading import review
from sigsheet.grading.moved import Comparison, Moved
from sigsheet.grading.record import RecordedStatus
from sigsheet.grading.result_files import MOVED, clipped
from sigsheet.language import say
from sigsheet.reports.result_tables import ANSWER_COLUMNS, Cells

_CHANGE_COLUMNS = ("old_status", "old_score", "new_status", "new_score", "note")


def summary(comparison: Comparison, lang: str) -> list[str]:
    """Return sentences on how many marks moved, and on whether the earlier marks are known."""
    sentences = []
    compared = comparison.moved
    if comparison.record.lacks_earlier_marks:
        compared = [moved for moved in compared if moved.before.status != "unknown"]
        sentences.append(say(lang, "report.moved-not-known"))
        if len(compared) < len(comparison.moved):
            sentences.append(say(lang, "report.moved-likeliest"))
    if compared:
        are_all_sure = all(moved.before.is_sure for moved in compared)
        key = "report.moved-sure" if are_all_sure else "report.moved-unsure"
        sentences.append(say(lang, key, count=len(compared)))
    return sentences


def old_mark(moved: Moved, lang: str) -> str:
    """Return the score and the status that a moved mark had, in words."""
    return _in_words(moved.before.status, moved.before.score, lang)


def new_mark(moved: Moved, lang: str) -> str:
    """Return the score and the status that a moved mark has now, in words."""
    return _in_words(moved.mark.status, moved.mark.score, lang)


def _in_words(status: RecordedStatus, score: float, lang: str) -> str:
    if status == "unknown":
        return say(lang, "report.status-unknown")
    words = say(lang, f"report.status-{status}")
    return say(lang, "report.score-and-status", score=plain_number(score, lang), status=words)


def warnings(
    comparison: Comparison, out: Path, lang: str, most: int | None = None
) -> list[SigsheetError]:
    """Return warnings that name up to `most` of the marks which have newly moved.

    Marks that were listed before get only a reminder. `out` is the folder of results.
    """
    list_file = out / MOVED
    newly_moved = [moved for moved in comparison.moved if not moved.was_listed]
    if not newly_moved and not comparison.is_newly_unknown:
        if not comparison.moved:
            return []
        return [SigsheetError("grading.moved-still", count=len(comparison.moved)).at(list_file)]
    lines = [SigsheetError("grading.moved", what=text) for text in summary(comparison, lang)]
    named = newly_moved[:most]
    lines += [_warning_of_one(moved, lang) for moved in named]
    unnamed_count = len(comparison.moved) - len(named)
    if unnamed_count:
        lines.append(SigsheetError("grading.moved-more", count=unnamed_count, file=list_file))
    if comparison.moved:
        review_file = out / review.FILE_NAME
        lines.append(SigsheetError("grading.moved-keep", review=review_file, file=list_file))
    return lines


def _warning_of_one(moved: Moved, lang: str) -> SigsheetError:
    """Return the warning that gives one student's answer, with its old and new marks."""
    return SigsheetError(
        "grading.moved-mark",
        who=moved.result.student.name or moved.result.sheet.code,
        label=moved.mark.label,
        typed=" ".join(moved.mark.typed.split()),
        old=old_mark(moved, lang),
        new=new_mark(moved, lang),
    )


def rows(comparison: Comparison, lang: str) -> Iterator[Cells]:
    """Yield the heading of changed-marks.csv, and a row for each moved mark."""
    yield [*ANSWER_COLUMNS, *_CHANGE_COLUMNS]
    for moved in comparison.moved:
        before = moved.before
        yield [
            moved.result.student.name,
            moved.result.sheet.code,
            moved.mark.label,
            clipped(moved.mark.typed),
            before.status,
            None if before.status == "unknown" else before.score,
            moved.mark.status,
            moved.mark.score,
            "" if before.is_sure else say(lang, "report.moved-note"),
        ]
