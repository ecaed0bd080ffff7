"""Draw problems from a spec."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from sigsheet import limits
from sigsheet.errors import Phrase, SigsheetError
from sigsheet.files.documents import Route
from sigsheet.language import say
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import parse_markup
from sigsheet.problems.answers import in_named_unit
from sigsheet.problems.conditions import Condition
from sigsheet.problems.doubts import doubt_mistakable
from sigsheet.problems.draws import Draws
from sigsheet.problems.kind import QuestionKind
from sigsheet.problems.problem import Part, Problem
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.problems.spec import Case, Placed, Spec
from sigsheet.rules.book import RuleBook
from sigsheet.units.factors import factor_notes
from sigsheet.units.reading import read_unit

_PICKY_TRIES = 30
_MOST_FAILURES = 200
_SOLVING_COST = 10

# What a question is about unless it says: the wrong method of its topic.
_ABOUT_BY_TOPIC = {
    "propagation": ("linear-for-quadrature", "quadrature-for-linear", "exponent-forgotten"),
    "series": ("s-for-mean",),
}

# Errors that other numbers may avoid. Any other is in the spec itself, and is raised at once.
_CHANCE_ERRORS = {
    "input.zero-has-no-figures",
    *(
        f"formula.{name}"
        for name in (
            "division-by-zero",
            "negative-root",
            "logarithm",
            "tangent",
            "no-derivative",
            "flat",
            "uncertainty-rounded-away",
            "uncertainty-too-wide",
            "zero-factor",
        )
    ),
}


def generate(
    spec: Spec, rules: RuleBook, lang: str, draws: Draws, shared: Draws | None = None
) -> Problem:
    """Problems with the same `shared` stream have the same traps."""
    return draw_scene(spec, rules, lang, draws, shared)[0]


def problems_of(
    spec: Spec, rules: RuleBook, lang: str, seed: object, count: int
) -> Iterator[Problem]:
    return (generate(spec, rules, lang, Draws(seed, spec.id, index)) for index in range(count))


def draw_scene(
    spec: Spec, rules: RuleBook, lang: str, draws: Draws, shared: Draws | None = None
) -> tuple[Problem, Scene]:
    shared = shared or draws.fork("shared")
    case = (shared if spec.cases_differ_in_task else draws).fork("case").choice(spec.cases)
    causes: Counter[tuple[Route, str]] = Counter()
    effort = picks = failures = 0
    while effort < limits.DRAWS:
        insists = 2 * effort < limits.DRAWS
        is_picky = insists and picks < _PICKY_TRIES
        scene = Scene(rules, lang, spec.level, draws, shared, is_picky, insists)
        try:
            return _Attempt(spec, case, scene).problem(), scene
        except Redraw as redraw:
            picks += redraw.args[0] == "degenerate"
            causes[scene.route, f"spec.cause-{redraw.args[0]}"] += 1
        except SigsheetError as error:
            failures += 1
            if error.key not in _CHANCE_ERRORS or failures >= _MOST_FAILURES:
                raise spec.document.place(error, *scene.route) from None
            continue
        effort += 1 + _SOLVING_COST * (scene.solved + scene.part) + len(scene.givens) // 2
    route, cause = causes.most_common(1)[0][0]
    raise spec.document.place(SigsheetError("spec.no-draw", cause=Phrase(cause)), *route)


class _Attempt:
    def __init__(self, spec: Spec, case: Case, scene: Scene) -> None:
        self.spec, self.case, self.scene = spec, case, scene
        self.waiting: list[Placed[Condition]] = list(case.conditions)

    def problem(self) -> Problem:
        spec, case, scene = self.spec, self.case, self.scene
        for name, given in case.givens.items():
            scene.route = given.route
            given.item.draw(name, scene)
            self.test_conditions()
        for name, words in case.words.items():
            scene.route = words.route
            scene.words[name] = scene.render(words.item)
        parts = []
        for scene.part, question in enumerate(case.questions):
            parts.append(self.part(question))
            self.test_conditions()
        self.test_conditions(all_of_them=True)
        for index in scene.guessable:
            key = parts[index].key
            if isinstance(key, QuantityKey) and not key.resolution:
                parts[index] = replace(parts[index], key=replace(key, is_guessable=True))
        scene.route = case.text.route if case.text else ()
        text = scene.render(case.text.item) if case.text else ""
        if "\\" in text:
            parse_markup(text)
        if any(scene.givens[name].zeros for name in scene.needed):
            scene.conventions.add("zeros")
        if (notes := self.notes()) and text:
            text += f" {notes}"
        elif notes:
            parts[0] = replace(parts[0], prompt=f"{parts[0].prompt} {notes}")
        return Problem(
            spec.id,
            spec.topic,
            spec.level,
            spec.title.get(scene.lang),
            text,
            tuple(_in_per_cent_if_asked(part, text, scene.lang) for part in parts),
            tuple(scene.tables),
            tuple(scene.figures),
            tuple(sorted(scene.conventions)),
        )

    def notes(self) -> str:
        scene = self.scene
        shown = [scene.givens[name].unit for name in scene.givens if name in scene.shown]
        factors = factor_notes(
            shown if scene.solved else [], scene.converted_units, scene.rules.calorie, scene.lang
        )
        joined = f"{scene.writer.separator} ".join(factors)
        return scene.say("questions.factors", factors=joined) if factors else ""

    def test_conditions(self, all_of_them: bool = False) -> None:
        """Each is tested as soon as its names have values, to waste no work on a bad draw."""
        scene = self.scene
        for condition in list(self.waiting):
            if all_of_them or condition.item.names <= scene.givens.keys():
                scene.route = condition.route
                scene.used |= condition.item.names
                if not condition.item.holds(scene.givens, scene.rules.calorie):
                    raise Redraw("condition")
                self.waiting.remove(condition)

    def part(self, placed: Placed[QuestionKind]) -> Part:
        question, scene = placed.item, self.scene
        scene.route = placed.route
        scene.invited = {}
        part = question.applied_to(question.ask(scene), is_own=True)
        _check_scoring(question, part, scene)
        _keep_the_trap(question, self.spec.topic, scene)
        scene.route = (*placed.route[:-1], "prompt")
        prompt = scene.render(question.prompt) if question.prompt else part.prompt
        prompt = " ".join(filter(None, (prompt, question.reminder(scene))))
        steps = part.steps
        if question.explain:
            scene.route = (*placed.route[:-1], "explain")
            steps = (Step(scene.render(question.explain)), *steps)
        return replace(part, prompt=prompt, steps=steps)


def _check_scoring(question: QuestionKind, part: Part, scene: Scene) -> None:
    if isinstance(part.key, QuantityKey):
        if part.key.unit:
            doubt_mistakable(read_unit(part.key.unit), scene)
        return
    for name in ("tolerance", "weights"):
        if getattr(question, name):
            scene.ignores(name, "not-a-number")


def _keep_the_trap(question: QuestionKind, topic: str, scene: Scene) -> None:
    """Draw again if the mistake that the question is about would be marked right."""
    about = question.about or _ABOUT_BY_TOPIC.get(topic, ())
    harmless = [mistake for mistake in about if scene.invited.get(mistake)]
    if question.about and harmless and scene.insists:
        raise Redraw("mistake")
    scene.avoid(harmless)
    if harmless:
        scene.doubt("harmless-mistake", mistake=harmless[0])
    if question.about and "none" not in about and scene.invited.keys().isdisjoint(about):
        scene.doubt("uninvited-mistake", known=", ".join(scene.invited) or "none")


def _in_per_cent_if_asked(part: Part, text: str, lang: str) -> Part:
    """A question that says "in per cent" has named its unit, so the bare fraction will not do."""
    key = part.key
    if not (isinstance(key, QuantityKey) and key.unit == "%" and key.unit_rule == "any"):
        return part
    if not re.search(say(lang, "questions.asks-per-cent"), f"{text} {part.prompt}", re.IGNORECASE):
        return part
    return in_named_unit(part)
