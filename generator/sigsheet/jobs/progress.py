"""Put several folders of results side by side, and write each student's progress."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations, pairwise
from pathlib import Path

from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.archives import write_files
from sigsheet.files.output import staged
from sigsheet.files.tables import csv_bytes
from sigsheet.reports.progress.folders import folder_title, read_quiz, results_folder
from sigsheet.reports.progress.page import progress_page
from sigsheet.reports.progress.record import QuizRecord
from sigsheet.reports.progress.term import Term, mistake_rows, percent_rows, term_of

PAGE = "progress.html"
TABLE = "progress.csv"
MISTAKES = "mistakes.csv"

_NUMBER = re.compile("[0-9]{1,9}")


@dataclass(frozen=True)
class WrittenProgress:
    """The term that was written, its language, and all that the teacher should check."""

    term: Term
    lang: str
    notes: list[SigsheetError]


def write_progress(places: Sequence[Path], out: Path, lang: str | None = None) -> WrittenProgress:
    """Write progress through the quizzes, in the given order, by default in the last's language."""
    notes = []
    folders: dict[Path, Path] = {}  # as they were named, by where they really are
    for place in places:
        folder = results_folder(place)
        if folder.resolve() in folders:
            notes.append(SigsheetError("progress.named-twice").at(place))
        folders.setdefault(folder.resolve(), folder)
    records = []
    for folder in folders.values():
        record, folder_notes = read_quiz(folder)
        records.append(record)
        notes += folder_notes
    lang = lang or records[-1].lang
    folder_titles = [folder_title(folder) for folder in folders]
    term = term_of(records, folder_titles)
    notes += _notes_on_order(folder_titles) + _notes_on_copies(records, term.titles) + term.notes
    files = {
        PAGE: progress_page(term, notes, lang).encode(),
        TABLE: csv_bytes(percent_rows(term), lang),
        MISTAKES: csv_bytes(mistake_rows(term, lang), lang),
    }
    with speaking(lang), staged(out) as stage:
        write_files(stage.path, files.items())
    return WrittenProgress(term, lang, notes + stage.notes)


def _notes_on_order(names: list[str]) -> list[SigsheetError]:
    """Return a note if quiz-10 comes before quiz-2, as it does where a shell lists the folders."""
    for earlier, later in pairwise(names):
        if _NUMBER.sub("", earlier) != _NUMBER.sub("", later) or earlier > later:
            continue
        if list(map(int, _NUMBER.findall(earlier))) > list(map(int, _NUMBER.findall(later))):
            return [SigsheetError("progress.out-of-order", earlier=earlier, later=later)]
    return []


def _notes_on_copies(records: list[QuizRecord], titles: list[str]) -> list[SigsheetError]:
    """Return a note on each two folders in which one student has handed in the very same sheet."""
    notes = []
    for first, second in combinations(range(len(records)), 2):
        if not records[first].id or records[first].id != records[second].id:
            continue
        students = {each.student for each in records[first].sittings if each.percent is not None}
        handed_in = [each.student for each in records[second].sittings if each.percent is not None]
        if not students.isdisjoint(handed_in):
            note = SigsheetError("progress.same-quiz", quiz=titles[second], other=titles[first])
            notes.append(note)
    return notes
