from pathlib import Path

import click

from sigsheet.assignments.sheet import read_sheet
from sigsheet.cli import BAD_INPUT, terminal
from sigsheet.errors import SigsheetError
from sigsheet.files.documents import read_document
from sigsheet.language import LANGUAGES
from sigsheet.problems.bank import is_sheet, own_exercises, yaml_files
from sigsheet.problems.generating import problems_of
from sigsheet.problems.plain import plain_problem
from sigsheet.problems.spec import Spec, read_spec
from sigsheet.problems.validating import Finding, validate
from sigsheet.rules.book import RuleBook
from sigsheet.rules.loading import is_rule_book, load_rules
from sigsheet.shipped import BANK

_MOST_SAMPLES = 20


@click.command("validate")
@click.argument("files", metavar="[FILE]...", nargs=-1, type=terminal.PATH)
@click.option(
    "--seeds",
    type=click.IntRange(2, 10_000),
    default=60,
    show_default=True,
    help="Draws in each language.",
)
@terminal.lang_option()
@terminal.rules_option
def command(files: tuple[Path, ...], seeds: int, lang: str, rules: str | None) -> None:
    """Try exercises over many seeds, and check sheets and rule books.

    FILE may be a folder. With none, a folder named "exercises" here is tried, or else the bank.

    \b
    Examples:
      sigsheet validate exercises/plate-area.yml
      sigsheet validate .
    """
    books = {each: load_rules(rules, each) for each in LANGUAGES}
    named = files or own_exercises() or [BANK]
    paths = yaml_files(named)
    if not paths:
        raise SigsheetError("grading.empty-folder").at(named[0])
    sample_in = lang if len(paths) <= _MOST_SAMPLES else None
    found = [
        each
        for path in terminal.progress(lang, "validating")(paths)
        for each in _findings(path, books, seeds, sample_in)
    ]
    findings = list({str(each.error): each for each in found}.values())
    terminal.warn([each.error for each in findings], lang, most=len(findings))
    if any(each.is_fatal for each in findings):
        raise SystemExit(BAD_INPUT)
    terminal.tell(lang, "valid-with-warnings" if findings else "valid", count=len(paths))


def _findings(
    path: Path, books: dict[str, RuleBook], seeds: int, sample_in: str | None
) -> list[Finding]:
    try:
        document = read_document(path)
        if is_rule_book(document.data):
            load_rules(path)
            return []
        if not is_sheet(document.data):
            spec = read_spec(document)
            findings = validate(spec, books, seeds)
            if sample_in and not any(each.is_fatal for each in findings):
                _show_sample(spec, books[sample_in], sample_in)
            return findings
        sheet = read_sheet(document)
        specs = {slot.spec.document.file: slot.spec for slot in sheet.slots(0)}.values()
        found = [
            each for spec in specs for each in validate(spec, {sheet.lang: sheet.rules}, seeds)
        ]
        return [*(Finding(each, is_fatal=False) for each in sheet.warnings(0)), *found]
    except SigsheetError as error:
        return [Finding(error.at(path))]


def _show_sample(spec: Spec, rules: RuleBook, lang: str) -> None:
    """Only the author can tell that a key in s² was meant to be in metres."""
    problem = plain_problem(next(problems_of(spec, rules, lang, 0, 1)), rules, lang)
    answers = "; ".join(part["answer"] for part in problem["parts"])
    terminal.tell(lang, "sample", id=spec.id, text=problem["text"].split("\n")[0], answers=answers)
