"""Read a class list, show a sheet as it will print, and make the class set."""

from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any, TypedDict

from sigsheet.assignments.assigning import draw_assignment
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.sheet import Sheet, Slot, load_sheet
from sigsheet.assignments.storage import read_assignment
from sigsheet.classes.roster import read_roster
from sigsheet.classes.students import Student
from sigsheet.desk.caller import OUT, Caller, PageNote, RulesChoice
from sigsheet.desk.keeping import zip_homework
from sigsheet.desk.summaries import AssignmentSummary, summary_of
from sigsheet.errors import SigsheetError
from sigsheet.files.documents import as_yaml, read_document
from sigsheet.jobs.assigning import AssignOptions, assign
from sigsheet.jobs.exporting import export_scorm
from sigsheet.paper import documents
from sigsheet.paper.typesetting import typeset
from sigsheet.problems.generating import generate
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import bank, find_spec
from sigsheet.rules.loading import BOOK_NAMES, load_rules
from sigsheet.web.content import example_html

_SHEET_FILE = Path("sheet.yml")


class ClassList(TypedDict):
    """The students in a class list, and a note on all that was guessed or left out."""

    students: list[Student]
    notes: list[PageNote]


class MadeAssignment(TypedDict):
    """An assignment that has just been drawn, and the warnings about its sheet and class."""

    summary: AssignmentSummary
    notes: list[PageNote]


class PrintedSheet(TypedDict):
    """A sheet's fields, and for each question the exercises that were printed."""

    sheet: dict[str, Any]
    picks: list[list[str]]


def roster(caller: Caller, file: str) -> ClassList:
    """Read the class list that was sent under this name."""
    students, notes = read_roster(Path(file), lang=caller.lang, is_for_review=True)
    return {
        "students": students,
        "notes": [caller.note(note, with_place=False) for note in notes],
    }


def sample(caller: Caller, exercise: str, rules: RulesChoice, lang: str, seed: int) -> str:
    """Return a solved problem as HTML. `exercise` is an id in the bank or a sent file's path."""
    spec = find_spec(exercise)
    problem = generate(spec, load_rules(rules, lang), lang, RandomStream("desk", seed))
    return example_html(problem, lang)


def picks(caller: Caller, sheet: dict[str, Any], seed: int) -> list[list[str]]:
    """Return, for each question of a sheet, the exercise that each of its problems is drawn from.

    The page names these in the sheet that it prints, so that they stay when the numbers change.
    """
    loaded = _load_sent_sheet(sheet)
    slots = list(loaded.slots(seed))
    return [
        [_exercise_name(slot) for slot in slots if slot.question is question]
        for question in loaded.fields.questions
    ]


def _exercise_name(slot: Slot) -> str:
    """Return the id or the path by which a sheet asks for the exercise in this slot."""
    return slot.question.exercise or slot.spec.id


def printed_sheet(caller: Caller) -> PrintedSheet:
    """Return the sheet of the assignment that was sent, with the exercises that it really had."""
    assignment = read_assignment(Path())
    printed_ids = [problem.exercise for problem in assignment.sheets[0].problems]
    all_ids = {problem.exercise for sheet in assignment.sheets for problem in sheet.problems}
    if all_ids != set(printed_ids):  # In a follow-up, each student has exercises of their own.
        raise SigsheetError("classes.not-one-sheet")
    if not _SHEET_FILE.is_file():
        return _sheet_by_its_problems(assignment, printed_ids)
    fields = read_document(_SHEET_FILE).data
    picked = picks(caller, fields, assignment.seed)
    # A later bank may pick otherwise from the same seed. Only a drill does not tell what it had.
    if sum(map(len, picked)) == len(printed_ids):
        ids_left = iter(printed_ids)
        picked = [list(islice(ids_left, len(names))) for names in picked]
    return {"sheet": fields, "picks": picked}


def _sheet_by_its_problems(assignment: Assignment, printed_ids: list[str]) -> PrintedSheet:
    """Make up the sheet of an assignment that came without one, or refuse if that cannot be."""
    bank_ids = {spec.id for spec in bank()}
    books = [name for name in BOOK_NAMES if load_rules(name) == assignment.rules]
    if assignment.look.layout == "drill" or not bank_ids.issuperset(printed_ids) or not books:
        raise SigsheetError("classes.cannot-copy")
    questions = []
    for problem in assignment.sheets[0].problems:
        points = max(part.points for part in problem.parts)
        questions.append({"exercise": problem.exercise, "points": f"{points:g}"})
    fields: dict[str, Any] = {
        "rules": books[0],
        "title": assignment.title,
        "lang": assignment.lang,
        "instructions": assignment.look.instructions,
        "layout": assignment.look.layout,
        "questions": questions,
    }
    if assignment.scale:
        fields["scale"] = {grade: f"{least:g}" for grade, least in assignment.scale}
    return {"sheet": fields, "picks": [[name] for name in printed_ids]}


def preview(
    caller: Caller, sheet: dict[str, Any], seed: int, student: Student | None, variants: int | None
) -> None:
    """Leave the first sheet in out/preview.pdf. `student` is the first, if there are names."""
    students = [student] if student else []
    is_for_a_group = bool(variants) or not student
    without_blank_backs = _load_sent_sheet(sheet | {"sides": "1"})
    assignment = draw_assignment(
        without_blank_backs, seed, students, variants=1 if is_for_a_group else None
    )
    (printed,) = typeset([documents.worksheets(assignment)], caller.platform.typesetter)
    (OUT / "preview.pdf").write_bytes(printed.pdf)


def make(
    caller: Caller,
    sheet: dict[str, Any],
    seed: int,
    roster: list[Student] | str | None,
    variants: int | None,
    spares: int,
) -> MadeAssignment:
    """Leave a whole assignment's folder in `out`.

    `roster` is the students, or the name of a class list that was sent.
    """
    options = AssignOptions(variants=variants, spares=spares, seed=seed)
    if isinstance(roster, str):
        options = replace(options, roster=Path(roster))
    elif roster:
        options = replace(options, students=roster)
    assigned = assign(_load_sent_sheet(sheet), OUT, options, caller.platform)
    _SHEET_FILE.replace(OUT / _SHEET_FILE)
    zip_homework()
    return {
        "summary": summary_of(assigned.assignment),
        "notes": [caller.note(warning) for warning in assigned.warnings],
    }


def scorm(caller: Caller, sheet: dict[str, Any], seed: int) -> list[PageNote]:
    """Leave a package for a learning platform in out/scorm.zip, and return the sheet's warnings."""
    package = OUT / "scorm.zip"
    warnings = export_scorm(_load_sent_sheet(sheet), package, seed=seed, platform=caller.platform)
    return [caller.note(warning) for warning in warnings]


def _load_sent_sheet(fields: dict[str, Any]) -> Sheet:
    """Write the page's sheet as the file that the command line would take, and load that."""
    _SHEET_FILE.write_bytes(as_yaml(fields).encode())
    return load_sheet(str(_SHEET_FILE))


CALLS = (roster, sample, picks, printed_sheet, preview, make, scorm)
