"""Tell the teacher which marks moved: in sentences, and as a table."""

from collections.abc import Iterator
from pathlib import Path

from sigsheet.errors import SigsheetError
from sigsheet.files.tables import plain_number
from sigsheet.grading import review
from sigsheet.grading.moved import Comparison, Moved
from sigsheet.grading.result_files import MOVED, clipped
from sigsheet.language import say
from sigsheet.reports.result_tables import Cells


def summary(comparison: Comparison, lang: str) -> list[str]:
    """Say what happened to the marks, and how far that is known. It is empty if none moved."""
    sentences = []
    compared = comparison.moved
    if comparison.record.lacks_earlier_marks:
        compared = [each for each in compared if each.before.status != "unknown"]
        sentences.append(say(lang, "report.moved-not-known"))
        if len(compared) < len(comparison.moved):
            sentences.append(say(lang, "report.moved-likeliest"))
    if not compared:
        return sentences
    if all(each.before.is_sure for each in compared):
        return [*sentences, say(lang, "report.moved-sure", count=len(compared))]
    return [*sentences, say(lang, "report.moved-unsure", count=len(compared))]


def old_mark(moved: Moved, lang: str) -> str:
    return _in_words(moved.before.status, moved.before.score, lang)


def new_mark(moved: Moved, lang: str) -> str:
    return _in_words(moved.mark.status, moved.mark.score, lang)


def _in_words(status: str, score: float, lang: str) -> str:
    if status == "unknown":
        return say(lang, "report.status-unknown")
    words = say(lang, f"report.status-{status}")
    return say(lang, "report.score-and-status", score=plain_number(score, lang), status=words)


def warnings(
    comparison: Comparison, out: Path, lang: str, most: int | None = None
) -> list[SigsheetError]:
    """Name the `most` first marks that have newly moved. Those listed before get a reminder."""
    fresh = [each for each in comparison.moved if not each.was_listed]
    if not fresh and not comparison.is_newly_unknown:
        if not comparison.moved:
            return []
        return [SigsheetError("grading.moved-still", count=len(comparison.moved)).at(out / MOVED)]
    told = [SigsheetError("grading.moved", what=each) for each in summary(comparison, lang)]
    named = fresh[:most]
    told += [_one_mark(each, lang) for each in named]
    if rest := len(comparison.moved) - len(named):
        told.append(SigsheetError("grading.moved-more", count=rest, file=out / MOVED))
    if comparison.moved:
        told.append(
            SigsheetError("grading.moved-keep", review=out / review.FILE_NAME, file=out / MOVED)
        )
    return told


def _one_mark(moved: Moved, lang: str) -> SigsheetError:
    return SigsheetError(
        "grading.moved-mark",
        who=moved.result.student.name or moved.result.sheet.code,
        label=moved.mark.label,
        typed=" ".join(moved.mark.typed.split()),
        old=old_mark(moved, lang),
        new=new_mark(moved, lang),
    )


def rows(comparison: Comparison, lang: str) -> Iterator[Cells]:
    yield [
        *("student", "sheet", "question", "typed"),
        *("old_status", "old_score", "new_status", "new_score", "note"),
    ]
    for each in comparison.moved:
        old_score = None if each.before.status == "unknown" else each.before.score
        note = "" if each.before.is_sure else say(lang, "report.moved-note")
        yield [
            *(each.result.student.name, each.result.sheet.code),
            *(each.mark.label, clipped(each.mark.typed)),
            *(each.before.status, old_score, each.mark.status, each.mark.score, note),
        ]
