import secrets
from pathlib import Path

import click

from sigsheet.assignments.assigning import assign
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.roster import read_roster
from sigsheet.assignments.sheet import load_sheet
from sigsheet.assignments.storage import FILE_NAME, write_assignment
from sigsheet.cli import handouts, terminal
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.output import recover, staged


@click.command("assign")
@click.argument("sheet_name", metavar="SHEET")
@click.option(
    "--roster", type=terminal.PATH, metavar="FILE", help="The class list: CSV, xlsx or plain text."
)
@click.option(
    "--variants",
    type=click.IntRange(min=1),
    metavar="N",
    help="Sheets with no names; with --roster, groups A, B, C.",
)
@click.option(
    "--spares",
    type=click.IntRange(min=0),
    default=0,
    metavar="N",
    help="Extra sheets for latecomers.",
)
@click.option(
    "--out",
    type=terminal.PATH,
    required=True,
    metavar="DIR",
    help="A new folder for this assignment.",
)
@click.option(
    "--seed", type=int, help="The same inputs and seed give the same files. Random if left out."
)
@click.option("--overwrite", is_flag=True, help="Replace an assignment that is in --out.")
@terminal.no_pdf_option
@terminal.encoding_option
@terminal.tab_option
@terminal.lang_option(default=None)
@terminal.rules_option
def command(
    sheet_name: str,
    roster: Path | None,
    variants: int | None,
    spares: int,
    out: Path,
    seed: int | None,
    overwrite: bool,
    no_pdf: bool,
    encoding: str | None,
    tabs: tuple[str, ...],
    lang: str | None,
    rules: str | None,
) -> None:
    """Print a different worksheet for each student, with keys and solutions.

    SHEET is a YAML file, or the name of a ready sheet from "sigsheet list".

    \b
    Examples:
      sigsheet assign sheet.yml --roster roster.csv --spares 2 --out quiz-1
      sigsheet assign figures-quiz --variants 3 --lang pl --out kartkowka
    """
    sheet = load_sheet(sheet_name, lang, rules)
    with speaking(sheet.lang):
        if not roster and not variants:
            raise SigsheetError("assign.roster-or-variants")
        terminal.warn(recover(out), sheet.lang)
        if (out / FILE_NAME).exists() and not overwrite:
            raise SigsheetError("assign.exists").at(out)
        students, warnings = read_roster(roster, encoding, sheet.lang, tabs) if roster else ([], [])
        seed = secrets.randbelow(10**15) if seed is None else seed
        drawing = terminal.progress(sheet.lang, "drawing")
        assignment = assign(sheet, seed, students, variants, spares, drawing)
        warnings += sheet.warnings(seed)
        write_folder(assignment, out, with_pdf=not no_pdf)
    terminal.warn(warnings, sheet.lang)
    terminal.tell(
        sheet.lang, "assigned", sheets=len(assignment.sheets), students=len(students), seed=seed
    )
    terminal.tell(
        sheet.lang, "assigned-no-pdf" if no_pdf else "assigned-pdf", **handouts.places(out)
    )


def write_folder(assignment: Assignment, out: Path, with_pdf: bool) -> None:
    is_replaced = (out / FILE_NAME).exists()
    with staged(
        out, drop=handouts.is_handout, replace=lambda _: is_replaced, irreplaceable=[FILE_NAME]
    ) as stage:
        write_assignment(assignment, stage.path / FILE_NAME)
        handouts.write_handouts(assignment, stage.path, with_pdf)
    terminal.warn(stage.notes, assignment.lang)
