"""Try an exercise over many seeds, and report what would go wrong in class."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from sigsheet.errors import SigsheetError, nearest
from sigsheet.files.documents import Route
from sigsheet.language import LANGUAGES
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.verdict import Verdict
from sigsheet.problems.generating import DrawnProblem, draw_problem
from sigsheet.problems.marking import mark_problem
from sigsheet.problems.problem import Problem, appearance
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.scenes.scene import Doubt, Scene
from sigsheet.problems.specs.languages import is_by_language, languages_of
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import TOPICS
from sigsheet.problems.validating.assumptions import assumptions_in
from sigsheet.problems.validating.examples import faults_of_examples
from sigsheet.problems.validating.free_marks import tricks
from sigsheet.problems.validating.further_faults import with_further_faults
from sigsheet.rules.book import RuleBook
from sigsheet.shipped import BANK

_ENOUGH_PROBLEMS = 30  # a class
_ENOUGH_FACTS = 5  # where the question is a fact to recall, such as a unit

# A fair yes-or-no question is guessed half the time, and a small sample strays far from that. So a
# trick that pays in most of the first draws is tried on many more, with a margin for chance.
_DRAWS_TO_CONFIRM = 300
_MOST = 0.6
_DRAWS_TO_WARN = 5
_LIKE_A_SLIP = 0.8
_BY_CHANCE = ("harmless-mistake", "uninvited-mistake")  # may hold in some draws


@dataclass(frozen=True)
class Finding:
    error: SigsheetError
    is_fatal: bool = True
    is_assumption: bool = False  # it only says which meaning was taken, and asks for nothing


def validate(
    spec: Spec, books: dict[str, RuleBook], tries: int, faults: Sequence[SigsheetError] = ()
) -> list[Finding]:
    """`books` gives the rule book for each language to try. `faults` were found in reading."""
    findings = [*_translations(spec.document.data, (), spec), *_topic(spec)]
    if not faults:
        try:
            findings += [each for pair in books.items() for each in _tried(spec, *pair, tries)]
        except SigsheetError as error:
            faults = [error]
    if faults:
        findings += map(Finding, with_further_faults(spec, books, faults))
    once = {
        str(each.error) if faults else (each.error.key, each.error.line): each
        for each in reversed(findings)
    }
    findings = list(once.values())
    if not faults:
        findings += _on_meaning(spec, *_own_language_and_book(spec, books))
    return sorted(findings, key=lambda each: each.error.line or 0)


def _own_language_and_book(spec: Spec, books: dict[str, RuleBook]) -> tuple[str, RuleBook]:
    """Return the one language that the exercise is written in, or else the first to be tried."""
    written_in = languages_of(spec.document.data) & books.keys()
    lang = written_in.pop() if len(written_in) == 1 else next(iter(books))
    return lang, books[lang]


def _on_meaning(spec: Spec, lang: str, rules: RuleBook) -> Iterator[Finding]:
    """Yield what the formulas were taken to mean, and where the author's example disagrees."""
    yield from _assumptions(spec, _a_few_draws(spec, rules, lang), lang)
    yield from map(Finding, faults_of_examples(spec, rules, lang))


def _assumptions(spec: Spec, drawn: list[DrawnProblem], lang: str) -> Iterator[Finding]:
    """Yield each once, at the first place where it was made."""
    said = set()
    for assumption, route in (each for draw in drawn for each in assumptions_in(draw)):
        error = assumption.as_error(lang, in_exercise=True)
        if error.say(lang) in said:
            continue
        said.add(error.say(lang))
        yield Finding(
            spec.document.place(error, *route),
            is_fatal=assumption.concern == "fault",
            is_assumption=assumption.concern == "note",
        )


def _a_few_draws(spec: Spec, rules: RuleBook, lang: str) -> list[DrawnProblem]:
    return [_draw(spec, rules, lang, number) for number in range(_DRAWS_TO_WARN * len(spec.cases))]


def _tried(spec: Spec, lang: str, rules: RuleBook, tries: int) -> Iterator[Finding]:
    draw = cache(partial(_draw, spec, rules, lang))
    drawn = [draw(number) for number in range(tries)]
    yield from _faults(spec, drawn)
    yield from _unused_names(spec, drawn, lang)
    yield from _doubts(spec, drawn)
    is_drawn = any(case.is_drawn for case in spec.cases)
    has_fixed_keys = all(each.problem.has_fixed_keys for each in drawn)
    if has_fixed_keys and (is_drawn or len({appearance(each.problem) for each in drawn}) > 1):
        yield from _free_marks(spec, drawn, draw)


def _topic(spec: Spec) -> Iterator[Finding]:
    """Any topic will do, but one that is nearly ours may be a slip."""
    if spec.topic not in TOPICS and (meant := nearest(spec.topic, TOPICS, _LIKE_A_SLIP)):
        error = SigsheetError("spec.topic-near", topic=spec.topic, hint=meant)
        yield Finding(spec.document.place(error, "topic"), is_fatal=False)


def warnings_for(spec: Spec, rules: RuleBook, lang: str) -> list[SigsheetError]:
    """What `validate` would say of fields, units and examples, for those who never run it."""
    if Path(spec.document.file).is_relative_to(BANK):
        return []
    drawn = _a_few_draws(spec, rules, lang)
    findings = [*_doubts(spec, drawn), *_assumptions(spec, drawn, lang)]
    doubts = [each.error for each in findings if not each.is_assumption]
    return [*doubts, *faults_of_examples(spec, rules, lang)]


def _draw(spec: Spec, rules: RuleBook, lang: str, number: int) -> DrawnProblem:
    return draw_problem(spec, rules, lang, RandomStream("validate", number))


def _placed_doubts(draw: DrawnProblem) -> dict[tuple[str, Route], Doubt]:
    """By its sentence and its place in the spec."""
    case, scene = draw.case, draw.scene
    routes = [each.route for each in case.givens.values()] + [each.route for each in case.questions]
    doubts = [each.doubts for each in scene.drawn.values()] + [q.doubts for q in scene.earlier]
    return {
        (doubt.key, (*route[:-1], doubt.idle_field)): doubt
        for route, own in zip(routes, doubts, strict=True)
        for doubt in own
    }


def _doubts(spec: Spec, drawn: list[DrawnProblem]) -> Iterator[Finding]:
    """Those that hold in enough draws to be the spec's fault."""
    found = [pair for draw in drawn for pair in _placed_doubts(draw).items()]
    counts = Counter(identity for identity, _ in found)
    for (key, route), doubt in dict(found).items():
        if key in _BY_CHANCE and 2 * counts[key, route] <= len(drawn):
            continue
        if key == "harmless-mistake" and not any(case.is_drawn for case in spec.cases):
            continue  # fixed numbers, from the teacher's own notes
        is_fatal = bool(doubt.idle_field) or key in ("harmless-mistake", "uninvited-mistake")
        yield _finding(spec, route, f"spec.{key}", is_fatal, **doubt.values)
    for name in spec.overridden:
        yield _finding(spec, (name,), "spec.idle-overridden", name=name)


def _free_marks(
    spec: Spec, drawn: list[DrawnProblem], draw: Callable[[int], DrawnProblem]
) -> Iterator[Finding]:
    """Each way to earn a part's marks with no work in most draws."""
    questions = max((case.questions for case in spec.cases), key=len)
    for trick in tricks(drawn):
        if questions[trick.part].item.guessable or trick.share(drawn) <= 0.5:
            continue
        share = trick.share([draw(len(drawn) + number) for number in range(_DRAWS_TO_CONFIRM)])
        if share > _MOST:
            route, values = questions[trick.part].route[:-1], trick.values
            yield _finding(
                spec, route, f"spec.{trick.key}", True, percent=round(100 * share), **values
            )


def _finding(
    spec: Spec, route: Route, key: str, is_fatal: bool = True, **values: object
) -> Finding:
    return Finding(spec.document.place(SigsheetError(key, hint=None, **values), *route), is_fatal)


def _translations(data: object, route: Route, spec: Spec) -> Iterator[Finding]:
    """A text given in no particular language is taken to be meant for every class that uses it."""
    if isinstance(data, dict) and is_by_language(data):
        for lang in LANGUAGES:
            if not data.get(lang):
                yield _finding(spec, route, "spec.missing-translation", lang=lang)
    elif isinstance(data, dict | list):
        for step, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _translations(inner, (*route, step), spec)


def _faults(spec: Spec, drawn: list[DrawnProblem]) -> Iterator[Finding]:
    """Keys that fail, givens that are never shown, and problems that are all alike."""
    routes = {name: given.route[:-1] for case in spec.cases for name, given in case.givens.items()}
    asked = spec.cases[0].questions[0].route[:-1]
    for draw in drawn:
        problem, scene = draw.problem, draw.scene
        answers = [part.answer for part in problem.parts]
        for answer, verdict in zip(answers, _verdicts(answers, problem, scene), strict=True):
            if verdict.status != "correct":
                yield _finding(
                    spec, asked, "spec.key-fails", answer=answer, reasons=", ".join(verdict.reasons)
                )
        if not problem.text and not problem.parts[0].prompt:
            yield _finding(spec, asked, "spec.asks-nothing")
        for name in sorted({name for each in scene.earlier for name in each.needs}):
            route = routes.get(name, ())
            if name not in draw.shown and scene.givens[name].place is not None:
                yield _finding(spec, route, "spec.not-shown", name=name)
    yield from _sameness(spec, [draw.problem for draw in drawn], asked)


def _verdicts(answers: list[str], problem: Problem, scene: Scene) -> list[Verdict]:
    return [each.verdict for each in mark_problem(problem, answers, scene.rules, scene.lang)]


def _unused_names(spec: Spec, drawn: list[DrawnProblem], lang: str) -> Iterator[Finding]:
    used = {name for case in spec.cases for name in case.names_used(lang)}
    used.update(*(draw.shown for draw in drawn))
    routes = {name: given.route[:-1] for draw in drawn for name, given in draw.case.givens.items()}
    routes |= {name: words.route for case in spec.cases for name, words in case.words.items()}
    for name in sorted(routes.keys() - used):
        yield _finding(spec, routes[name], "spec.unused-name", name=name)


def _sameness(spec: Spec, problems: list[Problem], asked: Route) -> Iterator[Finding]:
    distinct = len({appearance(problem) for problem in problems})
    is_drawn = any(case.is_drawn for case in spec.cases)
    has_fixed_keys = all(problem.has_fixed_keys for problem in problems)
    if not has_fixed_keys or (distinct == 1 and not is_drawn):
        return  # the numbers are the student's, or fixed ones from the teacher's own notes
    is_sum = is_drawn and any(isinstance(part.key, QuantityKey) for part in problems[0].parts)
    if distinct < min(_ENOUGH_PROBLEMS if is_sum else _ENOUGH_FACTS, len(problems) // 2):
        yield _finding(spec, ("given",), "spec.few-problems", count=distinct, tries=len(problems))
