"""Make an assignment's folder, add to it, or print it again."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from sigsheet import limits
from sigsheet.assignments import amending, filled_grid
from sigsheet.assignments.assigning import draw_assignment, new_seed
from sigsheet.assignments.assignment import Assignment, Copy, Paper
from sigsheet.assignments.key_files import blank_grid, key_csv
from sigsheet.assignments.packing import ANSWERS, opened
from sigsheet.assignments.sheet import Sheet
from sigsheet.assignments.storage import FILE_NAME, read_assignment, write_assignment
from sigsheet.classes.roster import read_roster
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.archives import write_files
from sigsheet.files.decoding import read_bytes
from sigsheet.files.manifest import digest_of_file
from sigsheet.files.output import recover, staged
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.paper import documents
from sigsheet.paper.typesetting import seconds_for, typeset
from sigsheet.scans.printouts import BOXES, Printouts, printouts_bytes, read_printouts

# These are paths within an assignment's folder.
STUDENTS = "for-students"
TEACHER = "for-teacher"
WORKSHEETS = f"{STUDENTS}/worksheets.pdf"
SOME_WORKSHEETS = f"{STUDENTS}/new-sheets.pdf"  # those last added, adapted or reprinted by name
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
    printed: tuple[Student, ...] = ()  # those whose sheets are in SOME_WORKSHEETS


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
        irreplaceable = [FILE_NAME]
        if _filled_rows(out / GRID):
            irreplaceable.append(GRID)
        with staged(
            out, drop=_is_handout, replace=lambda _: is_replacing, irreplaceable=irreplaceable
        ) as stage:
            warnings += write_new_handouts(assignment, stage.path, platform, options.no_pdf)
    return Assigned(assignment, out, warnings + stage.notes)


def write_new_handouts(
    assignment: Assignment, folder: Path, platform: Platform, no_pdf: bool
) -> list[SigsheetError]:
    """Write a new assignment with all its handouts, and warn of text that will not print."""
    wanted = [FILE_NAME, GRID]
    if not no_pdf:
        wanted.extend(_PDFS)
    return _write_handouts(assignment, folder, wanted, platform, earlier_printouts={})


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
    place: Path,
    out: Path | None = None,
    platform: Platform = IN_SERIES,
    paper: Paper | None = None,
    names: Sequence[str] = (),
    school_class: str = "",
) -> Assigned:
    """Write a stored assignment's handouts again, into `out` or else into its own folder.

    A grid that is there already is left alone, since it may be filled in. With `names` or a
    `school_class`, only those students' sheets are written, to SOME_WORKSHEETS, with the codes that
    they had. A name may also be a student's id, e-mail address or sheet code.
    """
    with opened(place) as (file, is_packed):
        if is_packed and not out:
            raise SigsheetError("assign.packed-needs-out").at(place)
        assignment = read_assignment(file)
        if paper:
            assignment = replace(assignment, look=replace(assignment.look, paper=paper))
        folder = out or file.parent
        with speaking(assignment.lang):
            if not names and not school_class:
                return _reprint_all(assignment, file.parent, folder, platform)
            indexes = _students_meant(assignment, names, school_class)
            return print_some(assignment, indexes, file.parent, folder, platform)


def _students_meant(assignment: Assignment, names: Sequence[str], school_class: str) -> list[int]:
    """Return the indexes of the named students, or with no names those of a whole class."""
    if names:
        wanted = [Student(name, school_class=school_class) for name in names]
        return [amending.find_student(assignment, student) for student in wanted]
    classes = [student.school_class for student in assignment.students]
    indexes = [at for at, name in enumerate(classes) if name.casefold() == school_class.casefold()]
    if not indexes:
        known = ", ".join(name for name in dict.fromkeys(classes) if name) or "–"
        raise SigsheetError("assign.no-such-class", name=school_class, known=known)
    return indexes


def print_some(
    assignment: Assignment, indexes: Sequence[int], home: Path, folder: Path, platform: Platform
) -> Assigned:
    """Write the sheets of the students at these indexes. `home` is the assignment's own folder."""
    with staged(folder) as stage:
        copies = _copies_of(assignment, indexes)
        _write_some_worksheets(assignment, copies, stage.path, platform, read_printouts(home))
    return Assigned(assignment, folder, stage.notes, tuple(copy.student for copy in copies))


def _reprint_all(assignment: Assignment, home: Path, folder: Path, platform: Platform) -> Assigned:
    """Write all of the handouts into a folder. `home` is the assignment's own."""
    is_its_own_folder = folder.resolve() == home.resolve()
    with staged(folder, replace=lambda _: is_its_own_folder) as stage:
        wanted = list(_PDFS)
        if not (folder / GRID).exists():
            wanted.append(GRID)
        warnings = _write_handouts(assignment, stage.path, wanted, platform, read_printouts(home))
    return Assigned(assignment, folder, warnings + stage.notes)


def add_students(
    place: Path,
    students: Sequence[Student],
    platform: Platform = IN_SERIES,
    *,
    make_up: bool = False,
    large_print: bool | None = None,
    left_off: Sequence[int] | None = None,
) -> Assigned:
    """Give late students sheets in an assignment's folder. Either all get one, or nothing changes.

    A student needs only a `name`, and may have a `school_class`. One who is there already is
    refused. With `make_up`, each must be there already, and gets a new sheet whose result will
    replace their first. `large_print` and `left_off` are as for `adapt_sheets`.

    The key, the grid and all other handouts follow, and SOME_WORKSHEETS holds just the new sheets.
    `printed` has the students with their codes. The warnings say where a sheet came from, if it
    could not be drawn from the assignment's own exercises.
    """
    folder = _own_folder(place)
    digests = _digests_of_records(folder)
    assignment = read_assignment(folder)
    used_codes = _codes_worked_on(assignment, folder)
    indexes: list[int] = []
    notes = []
    with speaking(assignment.lang):
        for student in students:
            if make_up:
                index = amending.find_student(assignment, student)
                if index in indexes:
                    continue
                added = amending.with_make_up(assignment, index, used_codes)
            else:
                added = amending.with_late_student(assignment, student, used_codes)
            notes += _notes_on(added)
            indexes.append(added.student)
            assignment = amending.adapted(added.assignment, added.student, large_print, left_off)
        amended = _write_amended(assignment, indexes, folder, digests, platform, are_new=True)
    return replace(amended, warnings=notes + amended.warnings)


def adapt_sheets(
    place: Path,
    students: Sequence[Student],
    platform: Platform = IN_SERIES,
    *,
    large_print: bool | None = None,
    left_off: Sequence[int] | None = None,
) -> Assigned:
    """Give students of an assignment large print or a shorter version, under the codes they have.

    `left_off` has the numbers of the questions that they are spared, and they are marked out of the
    rest. False and an empty list undo these, and None changes nothing. The folder's handouts
    follow, and SOME_WORKSHEETS holds just these sheets.
    """
    folder = _own_folder(place)
    digests = _digests_of_records(folder)
    assignment = read_assignment(folder)
    with speaking(assignment.lang):
        indexes = [amending.find_student(assignment, student) for student in students]
        for index in indexes:
            assignment = amending.adapted(assignment, index, large_print, left_off)
        return _write_amended(assignment, indexes, folder, digests, platform, are_new=False)


def _own_folder(place: Path) -> Path:
    """Return the folder of an assignment that is to be changed. Refuse a saved file."""
    with opened(place) as (file, is_packed):
        if is_packed or file.name != FILE_NAME:
            raise SigsheetError("assign.needs-folder").at(place)
        return file.parent


def _digests_of_records(folder: Path) -> dict[str, str]:
    """Return the digest of each file whose content a changed assignment carries on."""
    names = [name for name in (FILE_NAME, BOXES) if (folder / name).is_file()]
    return {name: digest_of_file(folder / name) for name in names}


def _notes_on(added: amending.Addition) -> list[SigsheetError]:
    """Say where a late sheet came from, unless it was simply drawn, and that a class is lacking."""
    students = added.assignment.students
    student = students[added.student]
    notes = []
    if added.origin != "drawn":
        sheet = next(sheet for sheet in added.assignment.sheets if sheet.code == student.sheet)
        values = {"name": student.name, "code": sheet.code, "group": sheet.group or sheet.code}
        notes.append(SigsheetError(f"assign.late-from-{added.origin}", **values))
    if not student.school_class and any(other.school_class for other in students):
        notes.append(SigsheetError("assign.late-in-no-class", name=student.name))
    return notes


def _codes_worked_on(assignment: Assignment, folder: Path) -> set[str]:
    """Return the codes of the spares that the folder's grid, answers or grades show to be used."""
    spares = {handout.sheet for handout in assignment.all_handouts if handout.student is None}
    if not spares:
        return set()
    texts = [" ".join(row) for row in _filled_rows(folder / GRID)]
    for file in [*folder.glob(f"{ANSWERS}/**/*"), *folder.glob("*/grades.csv")]:
        if file.suffix == ".xlsx":
            texts += [" ".join(row) for row in _filled_rows(file)]
        elif file.is_file():
            texts.append(file.read_text("utf-8", errors="ignore").replace("\0", ""))
    return {code for code in spares if any(code in text.upper() for text in texts)}


def _filled_rows(grid: Path) -> list[list[str]]:
    """Return a grid's rows that have answers. One that is missing or damaged has none."""
    with suppress(SigsheetError):
        return list(filled_grid.rows_with_answers(read_bytes(grid, limits.UNPACKED_BYTES)))
    return []


def _write_amended(
    assignment: Assignment,
    indexes: list[int],
    folder: Path,
    digests: dict[str, str],
    platform: Platform,
    are_new: bool,
) -> Assigned:
    """Store a changed assignment, with the sheets at `indexes` and each handout that it had.

    Refuse if any file of `digests` has changed, since that change would be lost.
    """
    if not indexes:
        raise SigsheetError("assign.nobody-named")
    copies = _copies_of(assignment, indexes)
    wanted = [FILE_NAME, *(name for name in _PDFS if (folder / name).exists())]
    grid = folder / GRID
    new_grid = None
    merged = dict(digests)
    warnings = []
    if are_new and grid.is_file():
        digest = digest_of_file(grid)
        handouts = [copy.handout for copy in copies]
        new_grid = filled_grid.with_rows_for(grid.read_bytes(), assignment, handouts)
        if new_grid:
            merged[GRID] = digest
        else:
            rows = "; ".join(f"{copy.student.name}, {copy.sheet.code}" for copy in copies)
            warnings.append(SigsheetError("assign.grid-left-alone", rows=rows).at(grid))
    with staged(folder, replace=lambda _: True, merged=merged) as stage:
        earlier_printouts = read_printouts(folder)
        warnings += _write_handouts(assignment, stage.path, wanted, platform, earlier_printouts)
        printouts = read_printouts(stage.path) or earlier_printouts
        _write_some_worksheets(assignment, copies, stage.path, platform, printouts)
        if new_grid:
            (stage.path / GRID).write_bytes(new_grid)
        if any(digest_of_file(folder / name) != digest for name, digest in merged.items()):
            raise SigsheetError("assign.changed-meanwhile").at(folder)
    students = tuple(copy.student for copy in copies)
    if wanted == [FILE_NAME]:  # Otherwise the names were checked with the other PDFs.
        names = {student.name: student.name for student in students}
        warnings += documents.font_warnings_for(names, platform.typesetter)
    return Assigned(assignment, folder, warnings + stage.notes, students)


def _copies_of(assignment: Assignment, indexes: Sequence[int]) -> list[Copy]:
    return [copy for copy in assignment.copies() if copy.handout.student in indexes]


def _write_some_worksheets(
    assignment: Assignment,
    copies: list[Copy],
    folder: Path,
    platform: Platform,
    earlier_printouts: Printouts,
) -> None:
    """Write the PDF of some copies, and add their answer boxes to those that are known."""
    (printed,) = typeset([documents.worksheets(assignment, copies)], platform.typesetter)
    write_files(folder, [(SOME_WORKSHEETS, printed.pdf)])
    _write_boxes(folder, earlier_printouts, printed.printouts)


def _write_boxes(folder: Path, earlier: Printouts, latest: Printouts) -> None:
    """Write boxes.json with the latest printouts last, since those are expected back."""
    if latest:
        others = {name: printout for name, printout in earlier.items() if name not in latest}
        write_files(folder, [(BOXES, printouts_bytes({**others, **latest}))])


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
        _write_boxes(folder, earlier_printouts, printouts)
    if not pdf_names:
        return []
    return documents.font_warnings(assignment, platform.typesetter)
