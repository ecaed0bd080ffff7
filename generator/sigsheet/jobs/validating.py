"""Try exercises over many seeds, and check sheets and rule books."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from sigsheet.assignments.sheet import Sheet, read_sheet
from sigsheet.errors import SigsheetError
from sigsheet.files.documents import read_document
from sigsheet.jobs.platform import IN_SERIES, Platform
from sigsheet.language import LANGUAGES
from sigsheet.problems.generating import problems_of
from sigsheet.problems.plain import PlainProblem, plain_problem
from sigsheet.problems.specs.bank import is_sheet, own_exercises, yaml_files
from sigsheet.problems.specs.spec_files import read_sound_parts
from sigsheet.problems.validating.findings import Finding, validate
from sigsheet.rules.book import RuleBook
from sigsheet.rules.loading import is_rule_book, load_rules
from sigsheet.shipped import BANK

_MOST_SAMPLES = 20
_SECONDS_A_SEED = 0.003


@dataclass(frozen=True)
class Validated:
    files: int
    findings: list[Finding]
    samples: list[PlainProblem]  # only the author can tell that a key in s² should be in metres
    assumptions: list[SigsheetError]  # each with its place; they are no faults


def validate_files(
    files: Sequence[Path], seeds: int, lang: str, rules: str | None, platform: Platform = IN_SERIES
) -> Validated:
    """With no `files`, a folder named "exercises" here, or else the bank."""
    books = {each: load_rules(rules, each) for each in (lang, *LANGUAGES)}
    named = files or own_exercises() or [BANK]
    paths = yaml_files(named)
    if not paths:
        raise SigsheetError("grading.empty-folder").at(named[0])
    validating = platform.map("validating", (len(paths) - 1) * seeds * _SECONDS_A_SEED)
    check = partial(_validate_file, books, seeds, lang)
    checked = list(validating(check, paths))
    findings = {str(each.error): each for found, _ in checked for each in found}
    samples = [sample for _, sample in checked if sample and len(paths) <= _MOST_SAMPLES]
    faults = [each for each in findings.values() if not each.is_assumption]
    assumptions = [each.error for each in findings.values() if each.is_assumption]
    is_bank = named == [BANK]  # whose meanings are tested, and are not the user's to settle
    return Validated(len(paths), faults, samples, [] if is_bank else assumptions)


def _validate_file(
    books: dict[str, RuleBook], seeds: int, lang: str, path: Path
) -> tuple[list[Finding], PlainProblem | None]:
    """Its findings, and a sample problem if it is a sound exercise."""
    try:
        document = read_document(path)
        if is_rule_book(document.data):
            load_rules(path)
            return [], None
        if is_sheet(document.data):
            return _validate_sheet(read_sheet(document), seeds), None
        spec, faults = read_sound_parts(document)
        findings = validate(spec, books, seeds, faults)
        if any(each.is_fatal for each in findings):
            return findings, None
        (sample,) = problems_of(spec, books[lang], lang, 0, 1)
        return findings, plain_problem(sample, books[lang], lang)
    except SigsheetError as error:
        return [Finding(each.at(path)) for each in (error, *error.others)], None


def _validate_sheet(sheet: Sheet, seeds: int) -> list[Finding]:
    sheet.check_questions()
    specs = {slot.spec.document.file: slot.spec for slot in sheet.slots(0)}.values()
    found = [each for spec in specs for each in validate(spec, {sheet.lang: sheet.rules}, seeds)]
    if any(each.is_fatal for each in found):
        return found
    return [*(Finding(each, is_fatal=False) for each in sheet.warnings(0)), *found]
