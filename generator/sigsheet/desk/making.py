"""Read a class list, show a sheet as it will print, and make the class set."""

from pathlib import Path
from typing import Any

from sigsheet.assignments.assigning import draw_assignment
from sigsheet.assignments.sheet import Sheet, load_sheet
from sigsheet.classes.roster import read_roster
from sigsheet.classes.students import Student
from sigsheet.desk.caller import OUT, Caller
from sigsheet.desk.keeping import described, zip_homework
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

SHEET = Path("sheet.yml")


def _sheet(data: dict[str, Any]) -> Sheet:
    SHEET.write_bytes(as_yaml(data).encode())
    return load_sheet(str(SHEET))


def roster(call: Caller, file: str) -> dict[str, Any]:
    students, notes = read_roster(Path(file), None, call.lang)
    return {
        "names": [each.name for each in students],
        "notes": [call.note(each)["message"] for each in notes],
    }


def sample(call: Caller, exercise: str, rules: Any, lang: str, seed: int) -> str:
    problem = generate(
        find_spec(exercise), load_rules(rules, lang), lang, RandomStream("desk", seed)
    )
    return example_html(problem, lang)


def preview(
    call: Caller, sheet: dict[str, Any], seed: int, name: str, variants: int | None
) -> None:
    """The first student's sheet, in out/preview.pdf."""
    students = [Student(name)] if name else []
    made = draw_assignment(
        _sheet(sheet | {"sides": "1"}), seed, students, 1 if variants or not name else None
    )
    (printed,) = typeset([documents.worksheets(made)], call.platform.typesetter)
    (OUT / "preview.pdf").write_bytes(printed.pdf)


def make(
    call: Caller,
    sheet: dict[str, Any],
    seed: int,
    roster: str | None,
    variants: int | None,
    spares: int,
) -> dict[str, Any]:
    options = AssignOptions(Path(roster) if roster else None, variants, spares, seed)
    made = assign(_sheet(sheet), OUT, options, call.platform)
    SHEET.replace(OUT / SHEET)
    zip_homework()
    return described(made.assignment) | {
        "notes": [call.note(each)["message"] for each in made.warnings]
    }


def scorm(call: Caller, sheet: dict[str, Any], seed: int) -> list[str]:
    """The package is out/scorm.zip."""
    notes = export_scorm(_sheet(sheet), OUT / "scorm.zip", seed=seed, platform=call.platform)
    return [call.note(each)["message"] for each in notes]
