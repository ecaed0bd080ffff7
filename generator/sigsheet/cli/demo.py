from pathlib import Path

import click

from sigsheet.assignments.assigning import assign
from sigsheet.assignments.roster import read_roster
from sigsheet.assignments.sheet import load_sheet
from sigsheet.assignments.storage import FILE_NAME
from sigsheet.cli import handouts, terminal
from sigsheet.cli.assign import write_folder
from sigsheet.cli.grade import Grading, summarise
from sigsheet.cli.init import starter
from sigsheet.cli.site import write_site
from sigsheet.errors import SigsheetError
from sigsheet.files.output import staged, written_files
from sigsheet.files.tables import csv_bytes
from sigsheet.grading.made_up import made_up_answers

_SEED = 1
_ANSWERS = "made-up-answers.csv"


@click.command("demo")
@click.option("--out", type=terminal.PATH, default="build/demo", show_default=True, metavar="DIR")
@terminal.lang_option()
@terminal.rules_option
def command(out: Path, lang: str, rules: str | None) -> None:
    """Do the whole job on the built-in bank: site, worksheets and grades.

    \b
    Example:
      sigsheet demo --lang pl
    """
    quiz, results, site = out / "assignment", out / "results", out / "site"
    if (quiz / FILE_NAME).exists() and _ANSWERS not in written_files(out):
        raise SigsheetError("terminal.not-a-demo").at(quiz)
    students, _ = read_roster(starter(lang) / "roster.csv")
    assignment = assign(load_sheet("basic", lang, rules), _SEED, students, spares=1)
    with staged(out) as stage:
        (stage.path / _ANSWERS).write_bytes(csv_bytes(made_up_answers(assignment), lang))
    write_folder(assignment, quiz, with_pdf=True)
    _, graded, intake = Grading(quiz, (out / _ANSWERS,), results).run()
    summarise(lang, graded, intake, results)
    write_site(site, lang=lang, rules=rules)
    terminal.tell(
        lang,
        "demo-done",
        site=site / "index.html",
        report=results / "report.html",
        feedback=results / "feedback.pdf",
        **handouts.places(quiz),
    )
