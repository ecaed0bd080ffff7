"""Try an exercise over many seeds, and report what would go wrong in class."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import NamedTuple

from sigsheet.errors import SigsheetError, nearest
from sigsheet.files.documents import Route
from sigsheet.language import LANGUAGES
from sigsheet.problems.generating import DrawnProblem, draw_problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.scenes.scene import Doubt
from sigsheet.problems.specs.languages import is_by_language, languages_of
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import TOPICS
from sigsheet.problems.validating.assumptions import assumptions_in
from sigsheet.problems.validating.examples import faults_of_examples
from sigsheet.problems.validating.free_marks import faults_of_free_marks
from sigsheet.problems.validating.further_faults import with_further_faults
from sigsheet.problems.validating.sample_faults import faults_in_sample
from sigsheet.rules.book import RuleBook
from sigsheet.shipped import BANK

_FEW_DRAWS_PER_CASE = 5  # enough to meet each case, and quick enough to do before every sheet
_LIKENESS_OF_A_SLIP = 0.8  # A topic that is less like one of ours is a teacher's own.
# These may arise in some draws by chance, so they are faults only if they arise in most.
_DOUBTS_ABOUT_TRAPS = ("harmless-mistake", "uninvited-mistake")


@dataclass(frozen=True)
class Finding:
    """One thing that `validate` reports: a fault, a warning or an assumption."""

    error: SigsheetError
    is_fatal: bool = True
    is_assumption: bool = False  # It only says which meaning was taken, and asks for nothing.


class _DoubtIdentity(NamedTuple):
    """What makes the doubts of two draws the same doubt: its sentence and its place in the spec."""

    key: str
    route: Route


def validate(
    spec: Spec, books: dict[str, RuleBook], tries: int, faults: Sequence[SigsheetError] = ()
) -> list[Finding]:
    """Return all that there is to report about an exercise, in the order of its lines.

    `books` gives the rule book for each language to try. `faults` were found in reading.
    """
    findings = [*_missing_translations(spec, spec.document.data, ()), *_misspelt_topic(spec)]
    if not faults:
        try:
            findings += _findings_from_samples(spec, books, tries)
        except SigsheetError as error:
            faults = [error]
    if faults:
        findings += [Finding(fault) for fault in with_further_faults(spec, books, faults)]
        findings = _without_repeats(findings, by_whole_message=True)
    else:
        findings = _without_repeats(findings, by_whole_message=False)
        lang = _main_language(spec, books)
        findings += _findings_on_meaning(spec, books[lang], lang)
    return sorted(findings, key=lambda finding: finding.error.line or 0)


def warnings_for(spec: Spec, rules: RuleBook, lang: str) -> list[SigsheetError]:
    """Return what `validate` would say of fields, units and examples, for those who never run it.

    A shipped exercise has no warnings.
    """
    if Path(spec.document.file).is_relative_to(BANK):
        return []
    sample = _small_sample(spec, rules, lang)
    findings = [*_doubts(spec, sample), *_assumptions(spec, sample, lang)]
    warnings = [finding.error for finding in findings if not finding.is_assumption]
    return [*warnings, *faults_of_examples(spec, rules, lang)]


def _without_repeats(findings: list[Finding], by_whole_message: bool) -> list[Finding]:
    """Return the first finding with each message, or else the first of each kind on each line.

    They come in reverse order. Findings from many draws differ in their numbers, so their whole
    messages would not show that they are repeats.
    """
    first_findings: dict[object, Finding] = {}
    for finding in reversed(findings):
        error = finding.error
        identity = str(error) if by_whole_message else (error.key, error.line)
        first_findings[identity] = finding
    return list(first_findings.values())


def _main_language(spec: Spec, books: dict[str, RuleBook]) -> str:
    """Return the one language that the exercise is written in, or else the first to be tried."""
    written_in = languages_of(spec.document.data) & books.keys()
    if len(written_in) == 1:
        return written_in.pop()
    return next(iter(books))


def _missing_translations(spec: Spec, data: object, route: Route) -> Iterator[Finding]:
    """Yield a fault for each language that a value written by language lacks, at any depth.

    A text given in no particular language is taken to be meant for every class that uses it.
    """
    if isinstance(data, dict) and is_by_language(data):
        for lang in LANGUAGES:
            if not data.get(lang):
                error = SigsheetError("spec.missing-translation", lang=lang)
                yield Finding(spec.document.place(error, *route))
    elif isinstance(data, dict):
        for name, value in data.items():
            yield from _missing_translations(spec, value, (*route, name))
    elif isinstance(data, list):
        for index, item in enumerate(data):
            yield from _missing_translations(spec, item, (*route, index))


def _misspelt_topic(spec: Spec) -> Iterator[Finding]:
    """Yield a warning if the topic is nearly one of ours. Any other name will do."""
    if spec.topic in TOPICS:
        return
    if topic_meant := nearest(spec.topic, TOPICS, _LIKENESS_OF_A_SLIP):
        error = SigsheetError("spec.topic-near", topic=spec.topic, hint=topic_meant)
        yield Finding(spec.document.place(error, "topic"), is_fatal=False)


def _findings_from_samples(spec: Spec, books: dict[str, RuleBook], tries: int) -> list[Finding]:
    """Draw `tries` problems in each language, and return what is wrong with them."""
    findings = []
    for lang, rules in books.items():
        draw_numbered = cache(partial(_draw_numbered, spec, rules, lang))
        sample = [draw_numbered(number) for number in range(tries)]
        findings += [Finding(fault) for fault in faults_in_sample(spec, sample, lang)]
        findings += _doubts(spec, sample)
        findings += [Finding(fault) for fault in faults_of_free_marks(spec, sample, draw_numbered)]
    return findings


def _findings_on_meaning(spec: Spec, rules: RuleBook, lang: str) -> Iterator[Finding]:
    """Yield what the formulas were taken to mean, and where the author's example disagrees."""
    yield from _assumptions(spec, _small_sample(spec, rules, lang), lang)
    for fault in faults_of_examples(spec, rules, lang):
        yield Finding(fault)


def _draw_numbered(spec: Spec, rules: RuleBook, lang: str, number: int) -> DrawnProblem:
    """Draw the problem with this number, which is the same in every run."""
    return draw_problem(spec, rules, lang, RandomStream("validate", number))


def _small_sample(spec: Spec, rules: RuleBook, lang: str) -> list[DrawnProblem]:
    size = _FEW_DRAWS_PER_CASE * len(spec.cases)
    return [_draw_numbered(spec, rules, lang, number) for number in range(size)]


def _assumptions(spec: Spec, sample: list[DrawnProblem], lang: str) -> Iterator[Finding]:
    """Yield each assumption once, at the first place where it was made."""
    reported_messages = set()
    for draw in sample:
        for assumption, route in assumptions_in(draw):
            error = assumption.as_error(lang, in_exercise=True)
            message = error.say(lang)
            if message in reported_messages:
                continue
            reported_messages.add(message)
            yield Finding(
                spec.document.place(error, *route),
                is_fatal=assumption.concern == "fault",
                is_assumption=assumption.concern == "note",
            )


def _doubts(spec: Spec, sample: list[DrawnProblem]) -> Iterator[Finding]:
    """Yield the doubts that are the spec's fault, and the fields that every case overrides."""
    doubts: dict[_DoubtIdentity, Doubt] = {}
    draws_with_doubt: Counter[_DoubtIdentity] = Counter()
    for draw in sample:
        for identity, doubt in _doubts_of_draw(draw).items():
            doubts[identity] = doubt
            draws_with_doubt[identity] += 1
    for identity, doubt in doubts.items():
        is_about_trap = doubt.key in _DOUBTS_ABOUT_TRAPS
        is_in_most_draws = 2 * draws_with_doubt[identity] > len(sample)
        if is_about_trap and not is_in_most_draws:
            continue
        if doubt.key == "harmless-mistake" and not spec.is_drawn:
            continue  # The numbers are fixed ones, from the teacher's own notes.
        error = SigsheetError(f"spec.{doubt.key}", hint=None, **doubt.values)
        is_fatal = bool(doubt.idle_field) or is_about_trap
        yield Finding(spec.document.place(error, *identity.route), is_fatal=is_fatal)
    for name in spec.overridden:
        error = SigsheetError("spec.idle-overridden", name=name)
        yield Finding(spec.document.place(error, name))


def _doubts_of_draw(draw: DrawnProblem) -> dict[_DoubtIdentity, Doubt]:
    """Return the doubts that the givens and questions of one problem raised."""
    routes = [given.parent_route for given in draw.case.givens.values()]
    routes += [question.parent_route for question in draw.case.questions]
    doubts_at_routes = [drawn_given.doubts for drawn_given in draw.scene.drawn.values()]
    doubts_at_routes += [asked.doubts for asked in draw.scene.earlier]
    doubts = {}
    for route, doubts_at_route in zip(routes, doubts_at_routes, strict=True):
        for doubt in doubts_at_route:
            identity = _DoubtIdentity(doubt.key, (*route, doubt.idle_field))
            doubts[identity] = doubt
    return doubts
