"""Draw problems from a spec: try, and try again until a draw will do.

`scenes.scene` defines the words redraw, picky and trap.
"""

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

_MOST_TRIVIAL_DRAWS = 30  # After so many, the ranges probably give no other kind, so one will do.
_MOST_CHANCE_ERRORS = 200  # After so many, the error is taken to be the spec's own.

# The search is bounded by its effort, which is counted in the simplest of tries.
_CALCULATION_COST = 10
_GIVENS_PER_TRY = 2
# A missed aim or trap is noticed before its question is worked out, which saves a calculation.
_EARLY_CAUSES = ("aim", "mistake")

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
    """Return one problem, or raise SigsheetError if no draw will do.

    `draws` is the student's own stream. Problems with the same `shared` stream agree in the choices
    that bear on difficulty, such as the aim and the number of figures.
    """
    return draw_problem(spec, rules, lang, draws, shared).problem


def problems_of(
    spec: Spec, rules: RuleBook, lang: str, seed: object, count: int
) -> Iterator[Problem]:
    """Yield `count` problems of one exercise, each from a stream of its own."""
    for index in range(count):
        yield generate(spec, rules, lang, RandomStream(seed, spec.id, index))


def draw_problem(
    spec: Spec, rules: RuleBook, lang: str, draws: RandomStream, shared: RandomStream | None = None
) -> DrawnProblem:
    """Try until a draw will do, or else raise an error with the commonest cause of redrawing.

    Late tries are less choosy, so that narrow ranges still give a problem.
    """
    spec = spec.in_language(lang)
    if shared is None:
        shared = draws.fork("shared")
    stream_for_case = shared if spec.cases_differ_in_task else draws
    case = stream_for_case.fork("case").choice(spec.cases)
    redraws: Counter[tuple[Route, str]] = Counter()  # by place and cause
    effort = 0
    trivial_draws = 0
    chance_errors = 0
    while effort < limits.DRAWS:
        is_first_half = 2 * effort < limits.DRAWS
        is_picky = is_first_half and trivial_draws < _MOST_TRIVIAL_DRAWS
        scene = Scene(
            rules, lang, spec.level, draws, shared, is_picky=is_picky, is_fixed=not case.is_drawn
        )
        attempt = _Attempt(spec, case, scene, insists_on_trap=is_first_half)
        try:
            return attempt.run()
        except Redraw as redraw:
            redraws[attempt.route, redraw.cause] += 1
            effort += attempt.effort_spent(redraw.cause)
            if redraw.cause == "degenerate":
                trivial_draws += 1
        except SigsheetError as error:
            chance_errors += 1
            if error.key not in _CHANCE_ERRORS or chance_errors >= _MOST_CHANCE_ERRORS:
                raise spec.document.place(error, *attempt.route) from None
    route, cause = max(redraws, key=lambda place_and_cause: redraws[place_and_cause])
    no_draw = SigsheetError("spec.no-draw", cause=Phrase(f"spec.cause-{cause}"))
    raise spec.document.place(no_draw, *route)


def draw_as_given(
    spec: Spec, case: Case, rules: RuleBook, lang: str, draws: RandomStream
) -> DrawnProblem:
    """Make one try with an author's own numbers, which no trap may spoil. It may raise Redraw."""
    shared = draws.fork("shared")
    scene = Scene(rules, lang, spec.level, draws, shared, is_picky=False, is_fixed=True)
    return _Attempt(spec, case, scene, insists_on_trap=False).run()


class _Attempt:
    """One try. It remembers how far it got, so that a failure can be placed and costed."""

    def __init__(self, spec: Spec, case: Case, scene: Scene, insists_on_trap: bool) -> None:
        self.spec = spec
        self.case = case
        self.scene = scene
        # If so, it redraws where the mistake that a question is about gives the right answer.
        self.insists_on_trap = insists_on_trap
        self.route: Route = ()  # to what it is working on
        self.calculations = 0
        self.untested_conditions = list(case.conditions)
        self.shown_in_texts: set[str] = set()

    def run(self) -> DrawnProblem:
        """Draw the givens, fill in the words, ask the questions, and write the text."""
        case = self.case
        self.draw_givens()
        self.fill_in_words()
        parts = []
        for question in case.questions:
            parts.append(self.ask(question))
            self.test_conditions()
        self.test_conditions(all_of_them=True)
        text = self.render(case.text.item, case.text.route) if case.text else ""
        table = self.authors_table()
        shown = frozenset(self.shown_in_texts | self.shown_outside_texts())
        problem = assembled(self.spec, self.scene, text, parts, shown)
        if table is not None:
            problem = replace(problem, tables=(table, *problem.tables))
        if case.picture:
            figure = case.picture.figure_in(self.scene.lang)
            problem = replace(problem, figures=(figure, *problem.figures))
        if case.is_lab:
            problem = as_lab(problem, self.spec, case, self.scene)
        return DrawnProblem(problem, case, self.scene, shown)

    def draw_givens(self) -> None:
        for name, given in self.case.givens.items():
            self.route = given.route
            self.calculations += given.item.effort
            drawn_given = given.item.draw(name, self.scene)
            self.scene = self.scene.with_given(name, drawn_given)
            self.test_conditions()

    def fill_in_words(self) -> None:
        """Add the author's `words` to the scene in order, so that each can use earlier ones."""
        for name, words in self.case.words.items():
            markup = self.render(words.item, words.route)
            self.scene = replace(self.scene, words={**self.scene.words, name: markup})

    def authors_table(self) -> Table | None:
        """Return the case's `table`, filled in. A table of one row has no headings."""
        table = self.case.table
        if not table:
            return None
        rows = []
        for row in table.item:
            rows.append(tuple(self.render(cell, table.route) for cell in row))
        if len(rows) == 1:
            return Table((), tuple(rows))
        return Table(rows[0], tuple(rows[1:]))

    def effort_spent(self, cause: str) -> int:
        """Return what this try cost before it was given up, counted in the simplest of tries."""
        calculations = self.calculations
        if cause in _EARLY_CAUSES:
            calculations = max(calculations - 1, 0)
        cost_of_givens = len(self.scene.givens) // _GIVENS_PER_TRY
        return 1 + _CALCULATION_COST * calculations + cost_of_givens

    def render(self, text: Text, route: Route) -> str:
        """Return a text filled in, and remember the names that it shows."""
        self.route = route
        self.shown_in_texts.update(names_shown(text, self.scene))
        return render(text, self.scene)

    def shown_outside_texts(self) -> set[str]:
        """Return what a table, a drawing or a usual prompt shows, and the student's own results."""
        names = set()
        for name, drawn_given in self.scene.drawn.items():
            if drawn_given.tables or drawn_given.figures:
                names.add(name)
        for asked in self.scene.earlier:
            names.update(asked.shows, asked.results)
        return names

    def test_conditions(self, all_of_them: bool = False) -> None:
        """Redraw if a condition fails.

        Each is tested as soon as its names have values, to waste no work on a bad draw. With
        `all_of_them`, the rest are tested too, so that an unknown name raises its error.
        """
        for condition in list(self.untested_conditions):
            if all_of_them or condition.item.names <= self.scene.givens.keys():
                self.route = condition.route
                if not condition.item.holds(self.scene.givens, self.scene.rules.units):
                    raise Redraw("condition")
                self.untested_conditions.remove(condition)

    def ask(self, placed: Placed[QuestionKind]) -> Part:
        """Add a question to the scene, and return its part with the author's words and scoring.

        Raise Redraw if the numbers will not do, as when the trap gives the right answer.
        """
        question = placed.item
        self.route = placed.route
        self.calculations += 1
        scene = self.scene
        if question.about and self.insists_on_trap:
            scene = replace(scene, about=question.about)
        asked = question.ask(scene)
        scene.keep_the_trap(asked.invited)
        part = question.applied_to(asked.part, is_own=True)
        doubts = [*_doubts_about_scoring(question, part), *self.doubts_about_trap(question, asked)]
        if doubts:
            asked = asked.adding(doubts=doubts)
        if question.prompt:
            asked = replace(asked, brief=None)  # A brief stands only for the usual prompt.
        self.scene = self.scene.with_question(asked)
        return self.with_authors_words(part, placed, asked.reminder)

    def with_authors_words(self, part: Part, question: Placed[QuestionKind], reminder: str) -> Part:
        """Return the part with any prompt and explanation of the author's, and its reminder."""
        prompt = part.prompt
        if question.item.prompt:
            prompt = self.render(question.item.prompt, (*question.parent_route, "prompt"))
        steps = part.steps
        if question.item.explain:
            explanation = self.render(question.item.explain, (*question.parent_route, "explain"))
            steps = (Step(explanation), *steps)
        sentences = [sentence for sentence in (prompt, reminder) if sentence]
        return replace(part, prompt=" ".join(sentences), steps=steps)

    def doubts_about_trap(self, question: QuestionKind, asked: Asked) -> Iterator[Doubt]:
        """Yield a doubt if the mistake that the question is about does no harm, or cannot be made.

        A question that names no mistake is about those of its topic. While the scene is picky, a
        mistake that gives the right answer raises Redraw instead.
        """
        about = question.about or topic_named(self.spec.topic).about
        marked_right = {mistake.code for mistake in asked.invited if mistake.is_marked_right}
        harmless = [code for code in about if code in marked_right]
        self.scene.avoid(harmless)
        if harmless:
            yield Doubt("harmless-mistake", {"mistake": harmless[0]})
        invited = dict.fromkeys(mistake.code for mistake in asked.invited)
        if question.about and "none" not in about and invited.keys().isdisjoint(about):
            yield Doubt("uninvited-mistake", {"known": ", ".join(invited) or "none"})


def _doubts_about_scoring(question: QuestionKind, part: Part) -> Iterator[Doubt]:
    """Yield a doubt for a tolerance or weights on a question whose answer is not a number."""
    if isinstance(part.key, QuantityKey):
        return
    if question.tolerance:
        yield idle("tolerance", "not-a-number")
    if question.weights:
        yield idle("weights", "not-a-number")
