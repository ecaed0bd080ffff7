from pathlib import Path
from typing import Any

import click

from sigsheet.assignments.assignment import Paper
from sigsheet.assignments.sheet import load_sheet
from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.assigning import GRID, HOMEWORK, TEACHER, WORKSHEETS, AssignOptions, assign

MOST_WARNINGS = 100  # enough to name every student whose letters will not print


@click.command("assign")
@click.argument("sheet_name", metavar="SHEET")
@click.option("--roster", type=terminal.PATH, metavar="FILE")
@click.option("--variants", type=click.IntRange(min=1), metavar="N")
@click.option("--spares", type=click.IntRange(min=0), default=0, metavar="N")
@click.option("--out", type=terminal.PATH, required=True, metavar="DIR")
@click.option("--seed", type=int)
@click.option("--overwrite", is_flag=True)
@terminal.paper_option
@terminal.no_pdf_option
@terminal.encoding_option
@terminal.tab_option
@terminal.lang_option(default=None)
@terminal.rules_option
def command(
    sheet_name: str,
    out: Path,
    lang: str | None,
    rules: str | None,
    paper: Paper | None,
    **options: Any,
) -> None:
    sheet = load_sheet(sheet_name, lang, rules).on_paper(paper)
    with this_computer(sheet.lang) as platform:
        assigned = assign(sheet, out, AssignOptions(**options), platform)
    made = assigned.assignment
    terminal.warn(assigned.warnings, made.lang, MOST_WARNINGS)
    counts = {"sheets": len(made.sheets), "students": len(made.students)}
    terminal.tell(made.lang, "assigned", seed=made.seed, **counts)
    terminal.tell(
        made.lang, "assigned-no-pdf" if options["no_pdf"] else "assigned-pdf", **places(out)
    )


def places(out: Path) -> dict[str, object]:
    """Where the files are, for the sentences that say what to do next."""
    return {
        "worksheets": out / WORKSHEETS,
        "homework": out / HOMEWORK / "index.html",
        "teacher": out / TEACHER,
        "grid": terminal.quoted(out / GRID),
        "folder": terminal.quoted(out),
        "results": terminal.quoted(out / "results"),
    }
