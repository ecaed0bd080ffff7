"""Make an assignment's folder, or print it again."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from sigsheet.assignments.assigning import draw_assignment, new_seed
from sigsheet.assignments.assignment import Assignment, Paper
from sigsheet.assignments.key_files import blank_grid, key_csv
from sigsheet.assignments.packing import opened
from sigsheet.assignments.sheet import Sheet
from sigsheet.assignments.storage import FILE_NAME, read_assignment, write_assignment
from sigsheet.classes.roster import read_roster
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.output import recover, staged
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.paper import documents
from sigsheet.paper.typesetting import seconds_for, typeset
from sigsheet.scans.printouts import BOXES, Printouts, printouts_bytes, read_printouts

# These are paths within an assignment's folder.
STUDENTS = "for-students"
TEACHER = "for-teacher"
WORKSHEETS = f"{STUDENTS}/worksheets.pdf"
HOMEWORK = f"{STUDENTS}/homework"
GRID = f"{TEACHER}/answers.xlsx"

# The longest comes first, so that it is the first to be started where there are several cores.
_PDFS = {
    f"{TEACHER}/solutions.pdf": documents.solutions,
    WORKSHEETS: documents.worksheets,
    f"{TEACHER}/key.pdf": documents.key,
}
SECONDS_A_PROBLEM = 0.001  # about how long it takes to draw one


@dataclass(frozen=True)
class AssignOptions:
    """The options of `sigsheet assign` that do not change the sheet itself."""

    roster: Path | None = None
    variants: int | None = None
    spares: int = 0
    seed: int | None = None
    overwrite: bool = False
    no_pdf: bool = False
    encoding: str | None = None
    tabs: Sequence[str] = ()
    students: Sequence[Student] = ()  # a ready list, in place of `roster`


@dataclass(frozen=True)
class Assigned:
    """An assignment, the folder that it was written to, and what the teacher should know."""

    assignment: Assignment
    folder: Path
    warnings: list[SigsheetError]


def assign(
    sheet: Sheet, out: Path, options: AssignOptions, platform: Platform = IN_SERIES
) -> Assigned:
    """Draw the sheets, and write all of the folder or none of it."""
    with speaking(sheet.lang):
        if not options.roster and not options.students and not options.variants:
            raise SigsheetError("assign.roster-or-variants")
        warnings = recover(out)
        is_replacing = (out / FILE_NAME).exists()
        if is_replacing and not options.overwrite:
            raise SigsheetError("assign.exists").at(out)
        students = list(options.students)
        if options.roster:
            students, notes = read_roster(
                options.roster, options.encoding, sheet.lang, options.tabs
            )
            warnings += notes
        assignment = _draw(sheet, students, options, platform)
        warnings += sheet.warnings(assignment.seed)
        wanted = [FILE_NAME, GRID]
        if not options.no_pdf:
            wanted.extend(_PDFS)
        with staged(
            out, drop=_is_handout, replace=lambda _: is_replacing, irreplaceable=[FILE_NAME]
        ) as stage:
            warnings += _write_handouts(
                assignment, stage.path, wanted, platform, earlier_printouts={}
            )
    return Assigned(assignment, out, warnings + stage.notes)


def _draw(
    sheet: Sheet, students: list[Student], options: AssignOptions, platform: Platform
) -> Assignment:
    """Draw the assignment from the teacher's seed, or else from a new one."""
    seed = new_seed() if options.seed is None else options.seed
    sheet_count = (options.variants or len(students)) + options.spares
    seconds = sheet_count * sheet.length * SECONDS_A_PROBLEM
    return draw_assignment(
        sheet,
        seed,
        roster=students,
        variants=options.variants,
        spares=options.spares,
        map=platform.map("drawing", seconds),
    )


def reprint(
    place: Path, out: Path | None = None, platform: Platform = IN_SERIES, paper: Paper | None = None
) -> Assigned:
    """Write a stored assignment's handouts again, into `out` or else into its own folder.

    A grid that is there already is left alone, since it may be filled in.
    """
    with opened(place) as (file, is_packed):
        if is_packed and not out:
            raise SigsheetError("assign.packed-needs-out").at(place)
        return _reprint_file(file, out or file.parent, paper, platform)


def _reprint_file(file: Path, folder: Path, paper: Paper | None, platform: Platform) -> Assigned:
    """Write the handouts of an assignment.json into a folder, on other paper if it is given."""
    assignment = read_assignment(file)
    if paper:
        assignment = replace(assignment, look=replace(assignment.look, paper=paper))
    is_its_own_folder = folder.resolve() == file.parent.resolve()
    with speaking(assignment.lang), staged(folder, replace=lambda _: is_its_own_folder) as stage:
        wanted = list(_PDFS)
        if not (folder / GRID).exists():
            wanted.append(GRID)
        earlier_printouts = read_printouts(file.parent)
        warnings = _write_handouts(assignment, stage.path, wanted, platform, earlier_printouts)
    return Assigned(assignment, folder, warnings + stage.notes)


def _is_handout(name: str) -> bool:
    return name.startswith((STUDENTS, TEACHER))


def _write_handouts(
    assignment: Assignment,
    folder: Path,
    wanted: list[str],
    platform: Platform,
    earlier_printouts: Printouts,
) -> list[SigsheetError]:
    """Write the homework, key.csv and the `wanted` files, and warn of text that will not print.

    The answer boxes of earlier printouts stay known, since those sheets may have been handed out.
    """
    pdf_names = [name for name in _PDFS if name in wanted]
    to_typeset = [_PDFS[name](assignment) for name in pdf_names]
    typesetting_map = platform.map("typesetting", seconds_for(to_typeset))
    pdfs = typeset(to_typeset, platform.typesetter, typesetting_map)
    # This is slow to load, so it is loaded once Typst is at work on other cores.
    from sigsheet.web.homework import write_homework

    write_homework(assignment, folder / HOMEWORK)
    (folder / TEACHER).mkdir()
    (folder / TEACHER / "key.csv").write_bytes(key_csv(assignment))
    if FILE_NAME in wanted:
        write_assignment(assignment, folder / FILE_NAME)
    if GRID in wanted:
        (folder / GRID).write_bytes(blank_grid(assignment))
    for name, (pdf, printouts) in zip(pdf_names, pdfs, strict=True):
        (folder / name).write_bytes(pdf)
        if printouts:
            (folder / BOXES).write_bytes(printouts_bytes({**earlier_printouts, **printouts}))
    if not pdf_names:
        return []
    return documents.font_warnings(assignment, platform.typesetter)
