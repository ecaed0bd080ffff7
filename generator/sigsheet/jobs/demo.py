"""The whole job on the built-in bank, with a made-up class."""

from pathlib import Path

from sigsheet.assignments.sheet import load_sheet
from sigsheet.assignments.storage import FILE_NAME
from sigsheet.errors import SigsheetError
from sigsheet.files.manifest import written_files
from sigsheet.files.output import staged
from sigsheet.files.tables import csv_bytes
from sigsheet.jobs.assigning import AssignOptions, assign
from sigsheet.jobs.grading import Graded, GradeOptions, grade
from sigsheet.jobs.made_up_answers import made_up_answers
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.jobs.site import SiteOptions, write_site
from sigsheet.jobs.starting import starter_folder

# These are the folders within the demo's own.
ASSIGNMENT = "assignment"
RESULTS = "results"
SITE = "site"

_ANSWERS = "made-up-answers.csv"  # A folder to which we wrote this file is known to be a demo's.


def run_demo(out: Path, lang: str, rules: str | None, platform: Platform = IN_SERIES) -> Graded:
    """Assign a quiz to a made-up class, grade made-up answers, and build the site with the desk.

    The warnings of every step are in the result's intake.
    """
    quiz_folder = out / ASSIGNMENT
    if (quiz_folder / FILE_NAME).exists() and _ANSWERS not in written_files(out):
        raise SigsheetError("terminal.not-a-demo").at(quiz_folder)
    sheet = load_sheet("basic", lang, rules)
    # An empty file comes first, so that the folder is a demo's also if the next step is cut short.
    notes_on_answers = _write_answers(out, b"")

    roster = starter_folder(lang) / "roster.csv"
    options = AssignOptions(roster=roster, spares=1, seed=1, overwrite=True)
    assigned = assign(sheet, quiz_folder, options, platform)
    _write_answers(out, csv_bytes(made_up_answers(assigned.assignment), lang))
    graded = grade(quiz_folder, [out / _ANSWERS], out / RESULTS, GradeOptions(), platform)
    notes_on_site = write_site(out / SITE, SiteOptions(lang=lang, rules=rules, desk=True), platform)
    graded.intake.warnings += [*notes_on_answers, *assigned.warnings, *notes_on_site]
    return graded


def _write_answers(out: Path, content: bytes) -> list[SigsheetError]:
    """Write the file of made-up answers, and return a note if a changed one had to be kept."""
    with staged(out) as stage:
        (stage.path / _ANSWERS).write_bytes(content)
    return stage.notes
