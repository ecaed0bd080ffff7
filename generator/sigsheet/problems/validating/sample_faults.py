"""Faults that a sample of drawn problems shows: failing keys, hidden givens and sameness."""

from collections.abc import Iterator

from sigsheet.errors import SigsheetError
from sigsheet.files.documents import Route
from sigsheet.marking.keys import QuantityKey
from sigsheet.problems.generating import DrawnProblem
from sigsheet.problems.marking import mark_problem
from sigsheet.problems.problem import Problem, appearance
from sigsheet.problems.specs.spec import Spec

_ENOUGH_PROBLEMS = 30  # one for each student in a class
_ENOUGH_FACTS = 5  # where the question is a fact to recall, such as a unit


def faults_in_sample(spec: Spec, sample: list[DrawnProblem], lang: str) -> Iterator[SigsheetError]:
    """Yield the faults of each problem, and then those of the sample as a whole."""
    given_routes = {}
    for case in spec.cases:
        for name, given in case.givens.items():
            given_routes[name] = given.parent_route
    question_route = spec.cases[0].questions[0].parent_route
    for draw in sample:
        for error in _failing_keys(draw):
            yield spec.document.place(error, *question_route)
        if not draw.problem.text and not draw.problem.parts[0].prompt:
            yield spec.document.place(SigsheetError("spec.asks-nothing"), *question_route)
        for name in _needed_but_not_shown(draw):
            error = SigsheetError("spec.not-shown", name=name)
            yield spec.document.place(error, *given_routes.get(name, ()))
    yield from _too_few_problems(spec, [draw.problem for draw in sample])
    yield from _unused_names(spec, sample, lang)


def _failing_keys(draw: DrawnProblem) -> Iterator[SigsheetError]:
    """Yield a fault for each part whose own answer is not marked correct."""
    answers = [part.answer for part in draw.problem.parts]
    marked_parts = mark_problem(draw.problem, answers, draw.scene.rules, draw.scene.lang)
    for answer, marked_part in zip(answers, marked_parts, strict=True):
        verdict = marked_part.verdict
        if verdict.status != "correct":
            yield SigsheetError("spec.key-fails", answer=answer, reasons=", ".join(verdict.reasons))


def _needed_but_not_shown(draw: DrawnProblem) -> list[str]:
    """Return the givens that an answer needs and the student never sees, but for exact ones."""
    needed: set[str] = set()
    for asked in draw.scene.earlier:
        needed.update(asked.needs)
    hidden = sorted(needed - draw.shown)
    return [name for name in hidden if draw.scene.givens[name].place is not None]


def _too_few_problems(spec: Spec, problems: list[Problem]) -> Iterator[SigsheetError]:
    """Yield a fault if so many problems look alike that students would get the same one."""
    if not all(problem.has_fixed_keys for problem in problems):
        return  # The numbers are the student's own.
    distinct = len({appearance(problem) for problem in problems})
    if distinct == 1 and not spec.is_drawn:
        return  # The numbers are fixed ones, from the teacher's own notes.
    asks_for_number = any(isinstance(part.key, QuantityKey) for part in problems[0].parts)
    enough = _ENOUGH_PROBLEMS if spec.is_drawn and asks_for_number else _ENOUGH_FACTS
    # A small sample cannot show that many, so it is enough that half of its problems differ.
    if distinct < min(enough, len(problems) // 2):
        error = SigsheetError("spec.few-problems", count=distinct, tries=len(problems))
        yield spec.document.place(error, "given")


def _unused_names(spec: Spec, sample: list[DrawnProblem], lang: str) -> Iterator[SigsheetError]:
    """Yield a fault for each given or word that nothing uses and no problem shows."""
    used: set[str] = set()
    routes: dict[str, Route] = {}
    for draw in sample:
        used.update(draw.shown)
        for name, given in draw.case.givens.items():
            routes[name] = given.parent_route
    for case in spec.cases:
        used.update(case.names_used(lang))
        for name, words in case.words.items():
            routes[name] = words.route
    for name in sorted(routes.keys() - used):
        yield spec.document.place(SigsheetError("spec.unused-name", name=name), *routes[name])
