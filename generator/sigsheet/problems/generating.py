"""Draw problems from a spec: try, and try again until a draw will do."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

from sigsheet import limits
from sigsheet.errors import Phrase, SigsheetError
from sigsheet.files.documents import Route
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Step, Table
from sigsheet.problems.assembling import assembled
from sigsheet.problems.fields.types import Text
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.labs.freezing import as_lab
from sigsheet.problems.problem import Part, Problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.scenes.scene import Asked, Doubt, Redraw, Scene, idle
from sigsheet.problems.scenes.showing import names_shown, render
from sigsheet.problems.specs.spec import Case, Placed, Spec
from sigsheet.problems.topics import topic_named
from sigsheet.rules.book import RuleBook

_PICKY_TRIES = 30
_MOST_FAILURES = 200
_CALCULATION_COST = 10  # in tries

# Errors that other numbers may avoid. Any other is in the spec itself, and is raised at once.
_CHANCE_ERRORS = {
    "input.zero-has-no-figures",
    "formula.division-by-zero",
    "formula.negative-root",
    "formula.logarithm",
    "formula.tangent",
    "formula.no-angle",
    "formula.no-derivative",
    "formula.flat",
    "formula.uncertainty-rounded-away",
    "formula.uncertainty-too-wide",
    "formula.zero-factor",
    "formula.given-below-zero",
    "formula.result-below-zero",
}


@dataclass(frozen=True)
class DrawnProblem:
    """A problem, with what `validate` needs to know of how it came about."""

    problem: Problem
    case: Case
    scene: Scene  # the last one
    shown: frozenset[str]  # the names that a student sees


def generate(
    spec: Spec, rules: RuleBook, lang: str, draws: RandomStream, shared: RandomStream | None = None
) -> Problem:
    """Problems with the same `shared` stream have the same traps."""
    return draw_problem(spec, rules, lang, draws, shared).problem


def problems_of(
    spec: Spec, rules: RuleBook, lang: str, seed: object, count: int
) -> Iterator[Problem]:
    return (
        generate(spec, rules, lang, RandomStream(seed, spec.id, index)) for index in range(count)
    )


def draw_problem(
    spec: Spec, rules: RuleBook, lang: str, draws: RandomStream, shared: RandomStream | None = None
) -> DrawnProblem:
    """Late tries are less choosy, so that narrow ranges still give a problem."""
    spec, shared = spec.in_language(lang), shared or draws.fork("shared")
    case = (shared if spec.cases_differ_in_task else draws).fork("case").choice(spec.cases)
    causes: Counter[tuple[Route, str]] = Counter()
    effort = trivial = failures = 0
    while effort < limits.DRAWS:
        insists = 2 * effort < limits.DRAWS
        is_picky = insists and trivial < _PICKY_TRIES
        scene = Scene(rules, lang, spec.level, draws, shared, is_picky, not case.is_drawn)
        attempt = _Attempt(spec, case, scene, insists)
        try:
            return attempt.run()
        except Redraw as redraw:
            cause = redraw.args[0]
            causes[attempt.route, f"spec.cause-{cause}"] += 1
            effort += attempt.effort(cause)
            if cause == "degenerate":
                trivial += 1
        except SigsheetError as error:
            failures += 1
            if error.key not in _CHANCE_ERRORS or failures >= _MOST_FAILURES:
                raise spec.document.place(error, *attempt.route) from None
    route, cause = causes.most_common(1)[0][0]
    raise spec.document.place(SigsheetError("spec.no-draw", cause=Phrase(cause)), *route)


def draw_as_given(
    spec: Spec, case: Case, rules: RuleBook, lang: str, draws: RandomStream
) -> DrawnProblem:
    """Make one try with an author's own numbers, which no trap may spoil. It may raise Redraw."""
    scene = Scene(rules, lang, spec.level, draws, draws.fork("shared"), False, is_fixed=True)
    return _Attempt(spec, case, scene, insists=False).run()


class _Attempt:
    """One try. It remembers how far it got, so that a failure can be placed and costed."""

    def __init__(self, spec: Spec, case: Case, scene: Scene, insists: bool) -> None:
        self.spec, self.case, self.scene = spec, case, scene
        self.insists = insists  # there are tries left to keep the mistake that a question is about
        self.route: Route = ()
        self.calculations = 0
        self.untested = list(case.conditions)
        self.shown: set[str] = set()

    def run(self) -> DrawnProblem:
        """Draw the givens, fill in the words, ask the questions, and write the text."""
        case = self.case
        for name, given in case.givens.items():
            self.route = given.route
            self.calculations += given.item.effort
            self.scene = self.scene.with_given(name, given.item.draw(name, self.scene))
            self.test_conditions()
        for name, words in case.words.items():
            filled = {**self.scene.words, name: self.render(words.item, words.route)}
            self.scene = replace(self.scene, words=filled)
        parts = []
        for question in case.questions:
            parts.append(self.ask(question))
            self.test_conditions()
        self.test_conditions(all_of_them=True)
        text = self.render(case.text.item, case.text.route) if case.text else ""
        tables = self.own_tables()
        shown = frozenset(self.shown | self.shown_with_no_text())
        problem = assembled(self.spec, self.scene, text, parts, shown)
        if tables or case.picture:
            figures = (case.picture.figure_in(self.scene.lang),) if case.picture else ()
            problem = replace(
                problem, tables=(*tables, *problem.tables), figures=(*figures, *problem.figures)
            )
        if case.is_lab:
            problem = as_lab(problem, self.spec, case, self.scene)
        return DrawnProblem(problem, case, self.scene, shown)

    def own_tables(self) -> list[Table]:
        table = self.case.table
        if not table:
            return []
        header, *rows = (
            tuple(self.render(cell, table.route) for cell in row) for row in table.item
        )
        return [Table(header, tuple(rows)) if rows else Table((), (header,))]

    def effort(self, cause: str) -> int:
        """In tries. A missed aim or trap is found before the question is worked out."""
        calculations = self.calculations - 1 if cause in ("aim", "mistake") else self.calculations
        return 1 + _CALCULATION_COST * max(calculations, 0) + len(self.scene.givens) // 2

    def render(self, text: Text, route: Route) -> str:
        self.route = route
        self.shown.update(names_shown(text, self.scene))
        return render(text, self.scene)

    def shown_with_no_text(self) -> set[str]:
        """What a table, a drawing or a usual prompt shows, and the student's own results."""
        drawn = {name for name, each in self.scene.drawn.items() if each.tables or each.figures}
        return drawn.union(*((*each.shows, *each.results) for each in self.scene.earlier))

    def test_conditions(self, all_of_them: bool = False) -> None:
        """Each is tested as soon as its names have values, to waste no work on a bad draw."""
        for condition in list(self.untested):
            if all_of_them or condition.item.names <= self.scene.givens.keys():
                self.route = condition.route
                if not condition.item.holds(self.scene.givens, self.scene.rules.units):
                    raise Redraw("condition")
                self.untested.remove(condition)

    def ask(self, placed: Placed[QuestionKind]) -> Part:
        """The question's part, with the author's own prompt, explanation and scoring."""
        question, self.route = placed.item, placed.route
        self.calculations += 1
        scene = (
            replace(self.scene, about=question.about)
            if question.about and self.insists
            else self.scene
        )
        asked = question.ask(scene)
        scene.keep_the_trap(asked.invited)
        part = question.applied_to(asked.part, is_own=True)
        doubts = [*_doubts_about_scoring(question, part), *self.doubts_about_trap(question, asked)]
        if question.prompt:
            asked = replace(asked, brief=None)
        self.scene = self.scene.with_question(asked.adding(doubts=doubts) if doubts else asked)
        prompt, steps = part.prompt, part.steps
        if question.prompt:
            prompt = self.render(question.prompt, (*placed.route[:-1], "prompt"))
        if question.explain:
            steps = (Step(self.render(question.explain, (*placed.route[:-1], "explain"))), *steps)
        return replace(part, prompt=" ".join(filter(None, (prompt, asked.reminder))), steps=steps)

    def doubts_about_trap(self, question: QuestionKind, asked: Asked) -> Iterator[Doubt]:
        """A topic's own mistakes are kept apart from the key only while that is easy."""
        about = question.about or topic_named(self.spec.topic).about
        harmless = [mistake for mistake in about if (mistake, True) in asked.invited]
        self.scene.avoid(harmless)
        if harmless:
            yield Doubt("harmless-mistake", {"mistake": harmless[0]})
        invited = dict(asked.invited)
        if question.about and "none" not in about and invited.keys().isdisjoint(about):
            yield Doubt("uninvited-mistake", {"known": ", ".join(invited) or "none"})


def _doubts_about_scoring(question: QuestionKind, part: Part) -> list[Doubt]:
    if isinstance(part.key, QuantityKey):
        return []
    stated = (name for name in ("tolerance", "weights") if getattr(question, name))
    return [idle(name, "not-a-number") for name in stated]
