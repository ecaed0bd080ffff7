"""An assignment's files: open a folder or a saved file, print it again, save it as one file."""

import shutil
from dataclasses import replace
from pathlib import Path
from typing import Any, TypedDict

from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.filled_grid import rows_with_answers
from sigsheet.assignments.merging import merged
from sigsheet.assignments.packing import ANSWERS, unpack
from sigsheet.assignments.storage import FILE_NAME, read_assignment, read_keys, write_assignment
from sigsheet.desk.caller import OUT, Caller
from sigsheet.desk.summaries import AssignmentSummary, summary_of
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import files_below, write_files, zip_of
from sigsheet.files.documents import read_document
from sigsheet.grading import record, review
from sigsheet.grading.earlier import earlier_marks
from sigsheet.grading.rescoring import read_marking
from sigsheet.grading.result_files import MARKS
from sigsheet.jobs import assigning
from sigsheet.jobs.grading import MARKING, RESULTS
from sigsheet.scans.printouts import BOXES, printouts_bytes, read_printouts
from sigsheet.web.desk.saved_files import TRAVELLING

_DROPPED = Path("dropped")  # The page sends what the teacher chose to this folder.
_UNPACKED = Path("unpacked")
_OURS = Path("ours")
_THEIRS = Path("theirs")
_DATED_DECISIONS = "desk/decisions.json"  # The page saves its decisions' times in this file.


class OpenedAssignment(TypedDict):
    """An assignment from a file or a folder, with the fields of its marking.yml."""

    summary: AssignmentSummary
    marking: dict[str, Any]


class MergedPapers(TypedDict):
    """An assignment with another copy's papers. `differing` is as in `MergedAssignment`."""

    summary: AssignmentSummary
    added: int
    differing: list[str]


def reprint(caller: Caller) -> None:
    """Leave in `out` all that there is to print or to send out for the assignment that was sent."""
    assigning.reprint(Path(), OUT, caller.platform)
    zip_homework()


def save(caller: Caller) -> None:
    """Pack every file that was sent into out/saved.zip."""
    sent_files = list(files_below(Path()))
    (OUT / "saved.zip").write_bytes(zip_of(sent_files))


def open_dropped(caller: Caller) -> OpenedAssignment:
    """Open the saved file, folder or lone assignment.json that was sent to `dropped`, and leave in
    `out` all that grading needs.
    """
    folder = _dropped_assignment_folder()
    assignment = read_assignment(folder)
    summary = summary_of(assignment)
    marking = _marking_fields(folder / MARKING)
    kept = _files_to_keep(folder)
    if earlier := _earlier_marks(folder, assignment):
        kept[f"{RESULTS}/{record.FILE_NAME}"] = earlier.to_bytes()
    write_files(OUT, kept.items())
    return {"summary": summary, "marking": marking}


def merge_papers(caller: Caller) -> MergedPapers | None:
    """Add the papers of the assignment in `theirs` to that in `ours`, and leave it in `out`.

    Return None if they are not copies of one assignment.
    """
    both = merged(read_assignment(_OURS), read_assignment(_THEIRS))
    if not both:
        return None
    write_assignment(both.assignment, OUT / FILE_NAME)
    printouts = read_printouts(_THEIRS) | read_printouts(_OURS)
    write_files(OUT, [(BOXES, printouts_bytes(printouts))])
    summary = summary_of(both.assignment)
    return {"summary": summary, "added": both.added, "differing": both.differing}


def zip_homework() -> None:
    """Replace the homework's folder in `out` by a zip, since a browser downloads no folders."""
    folder = OUT / assigning.HOMEWORK
    folder.with_suffix(".zip").write_bytes(zip_of(files_below(folder)))
    shutil.rmtree(folder)


def _dropped_assignment_folder() -> Path:
    """Return the folder that holds the dropped assignment.json, unpacking a lone file if needed."""
    assignment_files = list(_DROPPED.rglob(FILE_NAME))
    if assignment_files:
        outermost = min(assignment_files, key=lambda file: len(file.parts))
        return outermost.parent
    files = [path for path in _DROPPED.rglob("*") if path.is_file()]
    if len(files) != 1:
        raise SigsheetError("desk.nothing-to-open")
    if files[0].suffix == ".json":  # A browser may have named it "assignment (1).json".
        _UNPACKED.mkdir()
        files[0].replace(_UNPACKED / FILE_NAME)
    else:
        unpack(files[0], _UNPACKED)
    return _UNPACKED


def _marking_fields(file: Path) -> dict[str, Any]:
    """Return the fields of a marking.yml, if there is one. Refuse one that grading would refuse."""
    if not file.is_file():
        return {}
    read_marking(file)
    return dict(read_document(file).data or {})


def _files_to_keep(folder: Path) -> dict[str, bytes]:
    """Return the files that grading needs from an assignment's folder, by their paths in the desk.

    They include a grid that has been filled in, and the teacher's decisions on doubtful answers.
    """
    wanted = (*TRAVELLING, _DATED_DECISIONS)
    kept = {name: data for name, data in files_below(folder) if name.startswith(wanted)}
    grid = folder / assigning.GRID
    if grid.is_file() and any(rows_with_answers(grid.read_bytes())):
        kept[f"{ANSWERS}/{grid.name}"] = grid.read_bytes()
    for name in (review.FILE_NAME, review.WORKBOOK_NAME):
        # The usual folder of results comes last, so that its file is the one that stays.
        for file in sorted(folder.glob(f"*/{name}"), key=lambda file: file.parent.name == RESULTS):
            kept[f"{RESULTS}/{name}"] = file.read_bytes()
    return kept


def _earlier_marks(folder: Path, assignment: Assignment) -> record.MarksRecord | None:
    """Return the marks of a folder of results inside this one, apart from the files beside them.

    The usual folder of results is tried first.
    """
    candidates = {
        file.parent for name in (record.FILE_NAME, MARKS) for file in folder.glob(f"*/{name}")
    }
    for candidate in sorted(candidates, key=lambda path: (path.name != RESULTS, path.name)):
        if candidate.name == ANSWERS:
            continue
        if earlier := earlier_marks(candidate, assignment, read_keys(folder)):
            return replace(earlier, table="", is_listed=False)
    return None


CALLS = (reprint, save, open_dropped, merge_papers)
