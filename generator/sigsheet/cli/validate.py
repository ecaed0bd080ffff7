from pathlib import Path

import click

from sigsheet.cli import terminal
from sigsheet.computer.cores import this_computer
from sigsheet.jobs.validating import validate_files


@click.command("validate")
@click.argument("files", metavar="[FILE]...", nargs=-1, type=terminal.PATH)
@click.option("--seeds", type=click.IntRange(2, 10_000), default=60)
@terminal.lang_option()
@terminal.rules_option
def command(files: tuple[Path, ...], seeds: int, lang: str, rules: str | None) -> None:
    with this_computer(lang) as platform:
        checked = validate_files(files, seeds, lang, rules, platform)
    for sample in checked.samples:
        answers = "; ".join(part.answer for part in sample.parts)
        text = sample.text.split("\n")[0]
        terminal.tell(lang, "sample", id=sample.exercise, text=text, answers=answers)
    for each in checked.assumptions:
        terminal.tell(lang, "assumed", sentence=each.say(lang))
    findings = checked.findings
    terminal.warn([each.error for each in findings], lang, most=len(findings))
    if any(each.is_fatal for each in findings):
        raise SystemExit(terminal.BAD_INPUT)
    terminal.tell(lang, "valid-with-warnings" if findings else "valid", count=checked.files)
