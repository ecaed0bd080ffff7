"""Read a class list, show a sheet as it will print, and make the class set."""

from pathlib import Path
from typing import Any, TypedDict

from sigsheet.assignments.assigning import draw_assignment
from sigsheet.assignments.sheet import Sheet, load_sheet
from sigsheet.classes.roster import read_roster
from sigsheet.classes.students import Student
from sigsheet.desk.caller import OUT, Caller, PageNote, RulesChoice
from sigsheet.desk.keeping import zip_homework
from sigsheet.desk.summaries import AssignmentSummary, summary_of
from sigsheet.files.documents import as_yaml
from sigsheet.jobs.assigning import AssignOptions, assign
from sigsheet.jobs.exporting import export_scorm
from sigsheet.paper import documents
from sigsheet.paper.typesetting import typeset
from sigsheet.problems.generating import generate
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import find_spec
from sigsheet.rules.loading import load_rules
from sigsheet.web.content import example_html

_SHEET_FILE = Path("sheet.yml")


class ClassList(TypedDict):
    """The students in a class list, and a note on all that was guessed or left out."""

    names: list[str]
    students: list[Student]
    notes: list[PageNote]


class MadeAssignment(TypedDict):
    """An assignment that has just been drawn, and the warnings about its sheet and class."""

    summary: AssignmentSummary
    notes: list[PageNote]


def roster(caller: Caller, file: str) -> ClassList:
    """Read the class list that was sent under this name."""
    students, notes = read_roster(Path(file), lang=caller.lang, is_for_review=True)
    return {
        "names": [student.name for student in students],
        "students": students,
        "notes": [caller.note(note) for note in notes],
    }


def sample(caller: Caller, exercise: str, rules: RulesChoice, lang: str, seed: int) -> str:
    """Return a solved problem as HTML. `exercise` is an id in the bank or a sent file's path."""
    spec = find_spec(exercise)
    problem = generate(spec, load_rules(rules, lang), lang, RandomStream("desk", seed))
    return example_html(problem, lang)


def preview(
    caller: Caller, sheet: dict[str, Any], seed: int, name: str, variants: int | None
) -> None:
    """Leave the first sheet in out/preview.pdf. `name` is the first student's, or empty."""
    students = [Student(name)] if name else []
    is_for_a_group = bool(variants) or not name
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
    roster: str | None,
    variants: int | None,
    spares: int,
) -> MadeAssignment:
    """Leave a whole assignment's folder in `out`. `roster` names a class list that was sent."""
    roster_file = Path(roster) if roster else None
    options = AssignOptions(roster=roster_file, variants=variants, spares=spares, seed=seed)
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


CALLS = (roster, sample, preview, make, scorm)
