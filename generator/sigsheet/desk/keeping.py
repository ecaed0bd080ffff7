"""An assignment's files: open a folder or a saved file, print it again, save it as one file."""

import shutil
from dataclasses import replace
from pathlib import Path
from typing import Any

from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.packing import ANSWERS, unpack
from sigsheet.assignments.storage import FILE_NAME, read_assignment, read_keys
from sigsheet.desk.caller import OUT, Caller
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import files_below, write_files, zip_of
from sigsheet.files.documents import read_document
from sigsheet.files.tables import read_grids
from sigsheet.grading import record, review
from sigsheet.grading.earlier import earlier_marks
from sigsheet.grading.rescoring import read_marking
from sigsheet.grading.result_files import MARKS
from sigsheet.jobs import assigning
from sigsheet.jobs.grading import MARKING, RESULTS
from sigsheet.scans.printouts import BOXES

DROPPED = Path("dropped")

_TRAVELLING = (FILE_NAME, "sheet.yml", "exercises/", f"{ANSWERS}/", "scans/", BOXES)


def described(assignment: Assignment) -> dict[str, Any]:
    """What the page needs to know of it with no engine."""
    labels = dict.fromkeys(
        label for sheet in assignment.sheets for label, _, _ in sheet.questions()
    )
    return {
        "id": assignment.id,
        "title": assignment.title,
        "lang": assignment.lang,
        "labels": list(labels),
        "students": [{"name": each.name, "sheet": each.sheet} for each in assignment.students],
        "sheets": [{"code": each.code, "group": each.group} for each in assignment.sheets],
    }


def zip_homework() -> None:
    """A browser downloads no folders."""
    folder = OUT / assigning.HOMEWORK
    folder.with_suffix(".zip").write_bytes(zip_of(files_below(folder)))
    shutil.rmtree(folder)


def reprint(call: Caller) -> None:
    assigning.reprint(Path(), OUT, call.platform)
    zip_homework()


def save(call: Caller) -> None:
    """All that the page has sent, as out/saved.zip."""
    (OUT / "saved.zip").write_bytes(zip_of(list(files_below(Path()))))


def open_dropped(call: Caller) -> dict[str, Any]:
    """Of a saved file, a folder or a lone assignment.json, all that grading needs goes to `out`."""
    folder = _own_folder()
    assignment = read_assignment(folder)
    about = described(assignment)
    about["marking"] = {}
    if (folder / MARKING).is_file():
        read_marking(folder / MARKING, about["labels"])
        about["marking"] = read_document(folder / MARKING).data
    kept = {name: data for name, data in files_below(folder) if name.startswith(_TRAVELLING)}
    grid = folder / assigning.GRID
    if grid.is_file() and _has_answers(grid):
        kept[f"{ANSWERS}/{grid.name}"] = grid.read_bytes()
    for name in (review.FILE_NAME, review.WORKBOOK_NAME):
        for file in sorted(folder.glob(f"*/{name}"), key=lambda each: each.parent.name == RESULTS):
            kept[f"{RESULTS}/{name}"] = file.read_bytes()
    if earlier := _earlier_marks(folder, assignment):
        kept[f"{RESULTS}/{record.FILE_NAME}"] = earlier.to_bytes()
    write_files(OUT, kept.items())
    return about


def _earlier_marks(folder: Path, assignment: Assignment) -> record.MarksRecord | None:
    """Return the marks of a folder of results inside this one, apart from the files beside them."""
    places = {
        file.parent for name in (record.FILE_NAME, MARKS) for file in folder.glob(f"*/{name}")
    }
    for place in sorted(places, key=lambda each: (each.name != RESULTS, each.name)):
        if place.name == ANSWERS:
            continue
        if earlier := earlier_marks(place, assignment, read_keys(folder)):
            return replace(earlier, table="", is_listed=False)
    return None


def _own_folder() -> Path:
    found = sorted(DROPPED.rglob(FILE_NAME), key=lambda each: len(each.parts))
    files = [each for each in DROPPED.rglob("*") if each.is_file()]
    if found:
        return found[0].parent
    if len(files) != 1:
        raise SigsheetError("desk.nothing-to-open")
    folder = Path("unpacked")
    if files[0].suffix == ".json":  # such as "assignment (1).json"
        folder.mkdir()
        files[0].replace(folder / FILE_NAME)
    else:
        unpack(files[0], folder)
    return folder


def _has_answers(grid: Path) -> bool:
    rows = (
        cells for each in read_grids(grid.name, grid.read_bytes()) for _, cells in each.rows[1:]
    )
    return any(any(cells[2:]) for cells in rows)
