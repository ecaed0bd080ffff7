"""`sigsheet assign`: print a different worksheet for each student."""

from pathlib import Path
from typing import Any

import click

from sigsheet.assignments.assignment import Paper
from sigsheet.assignments.sheet import load_sheet
from sigsheet.cli import parameters, terminal
from sigsheet.cli.running import command_platform
from sigsheet.jobs.assigning import GRID, HOMEWORK, TEACHER, WORKSHEETS, AssignOptions, assign

MOST_WARNINGS = 100  # enough to name every student whose letters will not print


@click.command("assign")
@click.argument("sheet_name", metavar="SHEET")
@click.option("--roster", type=parameters.PATH, metavar="FILE")
@click.option("--variants", type=click.IntRange(min=1), metavar="N")
@click.option("--spares", type=click.IntRange(min=0), default=0, metavar="N")
@click.option("--out", type=parameters.PATH, required=True, metavar="DIR")
@click.option("--seed", type=int)
@click.option("--overwrite", is_flag=True)
@parameters.paper_option
@parameters.no_pdf_option
@parameters.encoding_option
@parameters.tab_option
@parameters.lang_option(default=None)
@parameters.rules_option
def command(
    sheet_name: str,
    out: Path,
    lang: str | None,
    rules: str | None,
    paper: Paper | None,
    **options: Any,
) -> None:
    """Write the class set, and say what is where and what to do next."""
    sheet = load_sheet(sheet_name, lang, rules).on_paper(paper)
    with command_platform(sheet.lang) as platform:
        assigned = assign(sheet, out, AssignOptions(**options), platform)
    assignment = assigned.assignment
    terminal.warn(assigned.warnings, assignment.lang, most=MOST_WARNINGS)
    terminal.tell(
        assignment.lang,
        "assigned",
        seed=assignment.seed,
        sheets=len(assignment.sheets),
        students=len(assignment.students),
    )
    next_steps = "assigned-no-pdf" if options["no_pdf"] else "assigned-pdf"
    terminal.tell(assignment.lang, next_steps, **paths_to_mention(out))


def paths_to_mention(out: Path) -> dict[str, object]:
    """Return where an assignment's files are, for the sentences that say what to do next."""
    return {
        "worksheets": out / WORKSHEETS,
        "homework": out / HOMEWORK / "index.html",
        "teacher": out / TEACHER,
        "grid": terminal.quoted(out / GRID),
        "folder": terminal.quoted(out),
        "results": terminal.quoted(out / "results"),
    }
