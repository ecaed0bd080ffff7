"""Try exercises over many seeds, and check sheets and rule books."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from sigsheet.assignments.sheet import Sheet, distinct_specs, read_sheet
from sigsheet.errors import SigsheetError
from sigsheet.files.documents import YamlDocument, read_document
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

_MOST_FILES_WITH_SAMPLES = 20  # Nobody would read the samples of more.
_SECONDS_A_SEED = 0.003  # about how long it takes to try one exercise with one seed
_FIXED_SEED = 0  # for samples and for a sheet's picks, so that every run reports the same


@dataclass(frozen=True)
class Validated:
    """What was found in the files, each finding once."""

    file_count: int
    findings: list[Finding]
    samples: list[PlainProblem]  # only the author can tell that a key in s² should be in metres
    assumptions: list[SigsheetError]  # each with its place; they are no faults


class _ValidatedFile(NamedTuple):
    """What was found in one file, and a sample problem if it is a sound exercise."""

    findings: list[Finding]
    sample: PlainProblem | None = None


def validate_files(
    files: Sequence[Path], seeds: int, lang: str, rules: str | None, platform: Platform = IN_SERIES
) -> Validated:
    """Check the files and folders, and try each exercise with so many seeds.

    With no `files`, check a folder named "exercises" here, or else the bank.
    """
    books = {code: load_rules(rules, code) for code in (lang, *LANGUAGES)}
    places = files or own_exercises() or [BANK]
    paths = yaml_files(places)
    if not paths:
        raise SigsheetError("grading.empty-folder").at(places[0])
    # One file cannot be shared between cores, so only the further ones count.
    validating_map = platform.map("validating", (len(paths) - 1) * seeds * _SECONDS_A_SEED)
    validate_file = partial(_validate_file, books, seeds, lang)

    findings_by_message = {}  # A sheet repeats the findings of its exercises.
    samples = []
    for validated_file in validating_map(validate_file, paths):
        for finding in validated_file.findings:
            findings_by_message[str(finding.error)] = finding
        if validated_file.sample and len(paths) <= _MOST_FILES_WITH_SAMPLES:
            samples.append(validated_file.sample)

    findings = findings_by_message.values()
    faults = [finding for finding in findings if not finding.is_assumption]
    assumptions = [finding.error for finding in findings if finding.is_assumption]
    if places == [BANK]:  # The bank's meanings are tested, and are not the user's to settle.
        assumptions = []
    return Validated(len(paths), faults, samples, assumptions)


def _validate_file(books: dict[str, RuleBook], seeds: int, lang: str, path: Path) -> _ValidatedFile:
    """Check a rule book, a sheet or an exercise, whichever the file holds."""
    try:
        document = read_document(path)
        if is_rule_book(document.data):
            load_rules(path)  # This raises an error if the book has a fault.
            return _ValidatedFile(findings=[])
        if is_sheet(document.data):
            return _ValidatedFile(_validate_sheet(read_sheet(document), seeds))
        return _validate_exercise(document, books, seeds, lang)
    except SigsheetError as first_error:
        errors = [first_error, *first_error.others]
        return _ValidatedFile([Finding(error.at(path)) for error in errors])


def _validate_exercise(
    document: YamlDocument, books: dict[str, RuleBook], seeds: int, lang: str
) -> _ValidatedFile:
    """Try an exercise with each language's rule book, and draw a sample in `lang` if it works."""
    spec, faults = read_sound_parts(document)
    findings = validate(spec, books, seeds, faults)
    if any(finding.is_fatal for finding in findings):
        return _ValidatedFile(findings)
    (sample,) = problems_of(spec, books[lang], lang, seed=_FIXED_SEED, count=1)
    return _ValidatedFile(findings, plain_problem(sample, books[lang], lang))


def _validate_sheet(sheet: Sheet, seeds: int) -> list[Finding]:
    """Try the exercises that a sheet picks, and if they work, add the sheet's own warnings."""
    sheet.check_questions()
    findings = []
    for spec in distinct_specs(sheet.slots(_FIXED_SEED)):
        findings += validate(spec, {sheet.lang: sheet.rules}, seeds)
    if any(finding.is_fatal for finding in findings):
        return findings
    warnings = [Finding(warning, is_fatal=False) for warning in sheet.warnings(_FIXED_SEED)]
    return warnings + findings
