"""The whole job on the built-in bank, with a made-up class."""

from pathlib import Path

from sigsheet.assignments.sheet import load_sheet
from sigsheet.assignments.storage import FILE_NAME
from sigsheet.errors import SigsheetError
from sigsheet.files.manifest import written_files
from sigsheet.files.output import staged
from sigsheet.files.tables import csv_bytes
from sigsheet.grading.made_up import made_up_answers
from sigsheet.jobs.assigning import AssignOptions, assign
from sigsheet.jobs.grading import Graded, GradeOptions, grade
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.jobs.site import SiteOptions, write_site
from sigsheet.jobs.starting import starter

ASSIGNMENT, RESULTS, SITE = "assignment", "results", "site"

_ANSWERS = "made-up-answers.csv"


def run_demo(out: Path, lang: str, rules: str | None, platform: Platform = IN_SERIES) -> Graded:
    """The warnings of every step are in the result's intake."""
    quiz = out / ASSIGNMENT
    if (quiz / FILE_NAME).exists() and _ANSWERS not in written_files(out):
        raise SigsheetError("terminal.not-a-demo").at(quiz)
    sheet = load_sheet("basic", lang, rules)
    with staged(out) as stage:  # marks the folder as a demo's, also if the next step is cut short
        (stage.path / _ANSWERS).touch()
    options = AssignOptions(starter(lang) / "roster.csv", spares=1, seed=1, overwrite=True)
    assigned = assign(sheet, quiz, options, platform)
    with staged(out) as refilled:
        (refilled.path / _ANSWERS).write_bytes(
            csv_bytes(made_up_answers(assigned.assignment), lang)
        )
    graded = grade(quiz, [out / _ANSWERS], out / RESULTS, GradeOptions(), platform)
    notes = write_site(out / SITE, SiteOptions(lang=lang, rules=rules, desk=True), platform)
    graded.intake.warnings += [*stage.notes, *assigned.warnings, *notes]
    return graded
