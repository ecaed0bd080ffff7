from pathlib import Path

import click

from sigsheet import limits
from sigsheet.assignments.sheet import load_sheet
from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.exporting import VARIANTS, export_scorm


@click.command("export")
@click.argument("sheet_name", metavar="SHEET")
@click.option("--to", type=click.Choice(["scorm"]), required=True, expose_value=False)
@click.option("--out", type=terminal.PATH, required=True, metavar="FILE")
@click.option("--variants", type=click.IntRange(1, limits.SCORM_VARIANTS), default=VARIANTS)
@click.option("--seed", type=int)
@terminal.lang_option(default=None)
@terminal.rules_option
def command(
    sheet_name: str, out: Path, variants: int, seed: int | None, lang: str | None, rules: str | None
) -> None:
    sheet = load_sheet(sheet_name, lang, rules)
    with this_computer(sheet.lang) as platform:
        warnings = export_scorm(sheet, out, variants, seed, platform)
    terminal.warn(warnings, sheet.lang)
    terminal.tell(sheet.lang, "exported", file=out)
