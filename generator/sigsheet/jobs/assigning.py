"""Make an assignment's folder, or print it again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sigsheet.assignments.assigning import draw_assignment, new_seed
from sigsheet.assignments.assignment import Assignment, Paper
from sigsheet.assignments.key_files import blank_grid, key_csv
from sigsheet.assignments.packing import opened
from sigsheet.assignments.sheet import Sheet
from sigsheet.assignments.storage import (
    FILE_NAME,
    read_assignment,
    write_assignment,
)
from sigsheet.classes.roster import read_roster
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.output import recover, staged
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.paper import documents
from sigsheet.paper.typesetting import seconds_for, typeset
from sigsheet.scans.printouts import BOXES, Printouts, printouts_bytes, read_printouts

STUDENTS, TEACHER = "for-students", "for-teacher"
WORKSHEETS, HOMEWORK = f"{STUDENTS}/worksheets.pdf", f"{STUDENTS}/homework"
GRID = f"{TEACHER}/answers.xlsx"

_PDFS = {  # the longest first
    f"{TEACHER}/solutions.pdf": documents.solutions,
    WORKSHEETS: documents.worksheets,
    f"{TEACHER}/key.pdf": documents.key,
}
SECONDS_A_PROBLEM = 0.001


@dataclass(frozen=True)
class AssignOptions:
    roster: Path | None = None
    variants: int | None = None
    spares: int = 0
    seed: int | None = None
    overwrite: bool = False
    no_pdf: bool = False
    encoding: str | None = None
    tabs: Sequence[str] = ()


@dataclass(frozen=True)
class Assigned:
    assignment: Assignment
    folder: Path
    warnings: list[SigsheetError]


def assign(
    sheet: Sheet, out: Path, options: AssignOptions, platform: Platform = IN_SERIES
) -> Assigned:
    """Draw the sheets, and write all of the folder or none of it."""
    with speaking(sheet.lang):
        if not options.roster and not options.variants:
            raise SigsheetError("assign.roster-or-variants")
        warnings = recover(out)
        is_replaced = (out / FILE_NAME).exists()
        if is_replaced and not options.overwrite:
            raise SigsheetError("assign.exists").at(out)
        students, notes = (
            read_roster(options.roster, options.encoding, sheet.lang, options.tabs)
            if options.roster
            else ([], [])
        )
        seed = new_seed() if options.seed is None else options.seed
        problems = ((options.variants or len(students)) + options.spares) * sheet.length
        drawing = platform.map("drawing", problems * SECONDS_A_PROBLEM)
        assignment = draw_assignment(
            sheet, seed, students, options.variants, options.spares, drawing
        )
        warnings += notes + sheet.warnings(seed)
        with staged(
            out, drop=_is_handout, replace=lambda _: is_replaced, irreplaceable=[FILE_NAME]
        ) as stage:
            names = [FILE_NAME, GRID] if options.no_pdf else [FILE_NAME, GRID, *_PDFS]
            warnings += _write_handouts(assignment, stage.path, names, platform, {})
    return Assigned(assignment, out, warnings + stage.notes)


def reprint(
    place: Path, out: Path | None = None, platform: Platform = IN_SERIES, paper: Paper | None = None
) -> Assigned:
    """A grid that is there already is left alone, since it may be filled in."""
    with opened(place) as (file, is_packed):
        if is_packed and not out:
            raise SigsheetError("assign.packed-needs-out").at(place)
        return _reprint(file, out, paper, platform)


def _reprint(file: Path, out: Path | None, paper: Paper | None, platform: Platform) -> Assigned:
    assignment, own = read_assignment(file), file.parent
    if paper:
        assignment = replace(assignment, look=replace(assignment.look, paper=paper))
    folder = out or own
    is_own = folder.resolve() == own.resolve()
    with speaking(assignment.lang), staged(folder, replace=lambda _: is_own) as stage:
        names = [*_PDFS] if (folder / GRID).exists() else [*_PDFS, GRID]
        warnings = _write_handouts(assignment, stage.path, names, platform, read_printouts(own))
    return Assigned(assignment, folder, warnings + stage.notes)


def _is_handout(name: str) -> bool:
    return name.startswith((STUDENTS, TEACHER))


def _write_handouts(
    assignment: Assignment, folder: Path, wanted: list[str], platform: Platform, earlier: Printouts
) -> list[SigsheetError]:
    """The homework, key.csv and the `wanted` files. Gives warnings of text that will not print.

    The boxes of `earlier` printings stay known, since those sheets may have been handed out.
    """
    names = [name for name in _PDFS if name in wanted]
    printed = [_PDFS[name](assignment) for name in names]
    pdfs = typeset(printed, platform.typesetter, platform.map("typesetting", seconds_for(printed)))
    from sigsheet.web.homework import write_homework  # slow to load, so it waits for Typst to start

    write_homework(assignment, folder / HOMEWORK)
    (folder / TEACHER).mkdir()
    (folder / TEACHER / "key.csv").write_bytes(key_csv(assignment))
    if FILE_NAME in wanted:
        write_assignment(assignment, folder / FILE_NAME)
    if GRID in wanted:
        (folder / GRID).write_bytes(blank_grid(assignment))
    for name, (pdf, printouts) in zip(names, pdfs, strict=True):
        (folder / name).write_bytes(pdf)
        if printouts:
            (folder / BOXES).write_bytes(printouts_bytes({**earlier, **printouts}))
    return documents.font_warnings(assignment, platform.typesetter) if names else []
