"""`sigsheet export`: write a sheet as a SCORM package."""

from pathlib import Path

import click

from sigsheet import limits
from sigsheet.assignments.sheet import load_sheet
from sigsheet.cli import parameters, terminal
from sigsheet.cli.running import command_platform
from sigsheet.jobs.exporting import DEFAULT_VARIANTS, export_scorm


@click.command("export")
@click.argument("sheet_name", metavar="SHEET")
@click.option("--to", type=click.Choice(["scorm"]), required=True, expose_value=False)
@click.option("--out", type=parameters.PATH, required=True, metavar="FILE")
@click.option("--variants", type=click.IntRange(1, limits.SCORM_VARIANTS), default=DEFAULT_VARIANTS)
@click.option("--seed", type=int)
@parameters.lang_option(default=None)
@parameters.rules_option
def command(
    sheet_name: str, out: Path, variants: int, seed: int | None, lang: str | None, rules: str | None
) -> None:
    """Write the package, and say where it is."""
    sheet = load_sheet(sheet_name, lang, rules)
    with command_platform(sheet.lang) as platform:
        warnings = export_scorm(sheet, out, variants=variants, seed=seed, platform=platform)
    terminal.warn(warnings, sheet.lang)
    terminal.tell(sheet.lang, "exported", file=out)
