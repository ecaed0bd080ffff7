"""`sigsheet validate`: try exercises, sheets and rule books."""

from pathlib import Path

import click

from sigsheet.cli import parameters, terminal
from sigsheet.cli.running import command_platform
from sigsheet.jobs.validating import validate_files


@click.command("validate")
@click.argument("files", metavar="[FILE]...", nargs=-1, type=parameters.PATH)
@click.option("--seeds", type=click.IntRange(2, 10_000), default=60)
@parameters.lang_option()
@parameters.rules_option
def command(files: tuple[Path, ...], seeds: int, lang: str, rules: str | None) -> None:
    """Print a sample of each exercise, what was assumed, and every fault that was found."""
    with command_platform(lang) as platform:
        validated = validate_files(files, seeds, lang, rules, platform)
    for sample in validated.samples:
        answers = "; ".join(part.answer for part in sample.parts)
        first_line = sample.text.split("\n")[0]
        terminal.tell(lang, "sample", id=sample.exercise, text=first_line, answers=answers)
    for assumption in validated.assumptions:
        terminal.tell(lang, "assumed", sentence=assumption.say(lang))
    findings = validated.findings
    terminal.warn([finding.error for finding in findings], lang, most=len(findings))
    if any(finding.is_fatal for finding in findings):
        raise SystemExit(terminal.BAD_INPUT)
    outcome = "valid-with-warnings" if findings else "valid"
    terminal.tell(lang, outcome, count=validated.file_count)
