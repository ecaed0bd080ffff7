"""Try an exercise over many seeds, and report what would go wrong in class."""

from collections.abc import Iterator
from dataclasses import dataclass

from sigsheet.errors import SigsheetError
from sigsheet.files.documents import Route
from sigsheet.language import LANGUAGES
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.marker import mark_parts
from sigsheet.problems.draws import Draws
from sigsheet.problems.generating import draw_scene
from sigsheet.problems.problem import Problem, face
from sigsheet.problems.scene import Scene
from sigsheet.problems.spec import Spec
from sigsheet.rules.book import RuleBook

_ENOUGH_PROBLEMS = 30  # a class
_ENOUGH_FACTS = 5  # where the question is a fact to recall, such as a unit


@dataclass(frozen=True)
class Finding:
    error: SigsheetError
    is_fatal: bool = True


def validate(spec: Spec, books: dict[str, RuleBook], tries: int) -> list[Finding]:
    """`books` gives the rule book for each language to try."""
    findings = list(_translations(spec.document.data, (), spec))
    try:
        for lang, rules in books.items():
            drawn = [draw_scene(spec, rules, lang, Draws("validate", n)) for n in range(tries)]
            findings += _faults(spec, drawn)
    except SigsheetError as error:
        findings.append(Finding(error))
    first = {(each.error.key, each.error.line): each for each in reversed(findings)}
    return sorted(first.values(), key=lambda each: each.error.line or 0)


def _finding(
    spec: Spec, route: Route, key: str, is_fatal: bool = True, **values: object
) -> Finding:
    return Finding(spec.document.place(SigsheetError(key, hint=None, **values), *route), is_fatal)


def _translations(data: object, route: Route, spec: Spec) -> Iterator[Finding]:
    """A text given in no particular language is taken to be meant for every class that uses it."""
    if isinstance(data, dict) and data and data.keys() <= set(LANGUAGES):
        for lang in LANGUAGES:
            if not data.get(lang):
                yield _finding(spec, route, "spec.missing-translation", lang=lang)
    elif isinstance(data, dict | list):
        for step, inner in data.items() if isinstance(data, dict) else enumerate(data):
            yield from _translations(inner, (*route, step), spec)


def _faults(spec: Spec, drawn: list[tuple[Problem, Scene]]) -> Iterator[Finding]:
    routes = {name: given.route[:-1] for case in spec.cases for name, given in case.givens.items()}
    asked = spec.cases[0].questions[0].route[:-1]
    for problem, scene in drawn:
        answers = [part.answer for part in problem.parts]
        for answer, verdict in zip(
            answers, mark_parts(answers, problem.parts, scene.rules, scene.lang), strict=True
        ):
            if verdict.status != "correct":
                yield _finding(
                    spec, asked, "spec.key-fails", answer=answer, reasons=", ".join(verdict.reasons)
                )
        if not problem.text and not problem.parts[0].prompt:
            yield _finding(spec, asked, "spec.asks-nothing")
        for name in scene.needed - scene.shown:
            if scene.givens[name].place is not None:
                yield _finding(spec, routes.get(name, ()), "spec.not-shown", name=name)
        for name in scene.needed:
            if scene.givens[name].zeros:
                yield _finding(
                    spec, routes.get(name, ()), "spec.round-number", is_fatal=False, name=name
                )
        if scene.cannot_carry:
            yield _finding(spec, asked, "spec.cannot-carry", is_fatal=False)
    drawn_names = {name for _, scene in drawn for name in (*scene.givens, *scene.data)}
    for name in sorted(routes.keys() & drawn_names - {name for _, s in drawn for name in s.used}):
        yield _finding(spec, routes[name], "spec.unused-name", name=name)
    yield from _sameness(spec, [problem for problem, _ in drawn], asked)


def _sameness(spec: Spec, problems: list[Problem], asked: Route) -> Iterator[Finding]:
    distinct = len({face(problem) for problem in problems})
    is_drawn = any(case.is_drawn for case in spec.cases)
    if distinct == 1 and not is_drawn:
        return  # fixed numbers, from the teacher's own notes
    answers = {tuple(part.answer for part in problem.parts) for problem in problems}
    if len(answers) == 1 < len(problems):
        yield _finding(spec, asked, "spec.same-answer", answer="; ".join(answers.pop()))
    is_sum = is_drawn and any(isinstance(part.key, QuantityKey) for part in problems[0].parts)
    if distinct < min(_ENOUGH_PROBLEMS if is_sum else _ENOUGH_FACTS, len(problems) // 2):
        yield _finding(spec, ("given",), "spec.few-problems", count=distinct, tries=len(problems))
