"""Work a lab again from one student's readings, with the kinds of question that made its sample."""

import json
from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache

from sigsheet.errors import SigsheetError
from sigsheet.files.documents import YamlDocument
from sigsheet.marking.keys import LETTERS, ChoiceKey, QuantityKey
from sigsheet.marking.lab_readings import Columns
from sigsheet.notation.blocks import Step
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.formula import Formula
from sigsheet.problems.kinds.measured import MeasuredKind
from sigsheet.problems.labs.freezing import names_worked_with
from sigsheet.problems.problem import KeyedPart, Lab, Part
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.specs.spec import Case, Spec
from sigsheet.problems.specs.spec_files import read_spec
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given


@lru_cache(maxsize=64)
def spec_of(recipe: str) -> Spec:
    try:
        return read_spec(YamlDocument("", json.loads(recipe), {}))
    except (ValueError, SigsheetError):
        raise SigsheetError("assign.damaged") from None


def readings_behind(case: Case) -> list[set[str]]:
    """For each part, the measured givens that it rests on."""
    behind = {
        name: {name} for name, each in case.givens.items() if isinstance(each.item, MeasuredKind)
    }
    found = []
    for question in case.questions:
        used = names_worked_with(question.item, "en")
        found.append({each for name in used for each in behind.get(name, ())})
        if name := getattr(question.item, "name", None):
            behind[name] = found[-1]
    return found


def first_scene(spec: Spec, readings: Mapping[str, Columns], rules: RuleBook, lang: str) -> Scene:
    """With every given but those that the student has not recorded."""
    draws = RandomStream("lab")
    scene = Scene(rules, lang, spec.level, draws, draws, is_picky=False, is_fixed=True)
    for name, given in spec.cases[0].givens.items():
        if not isinstance(given.item, MeasuredKind):
            scene = scene.with_given(name, given.item.draw(name, scene))
        elif name in readings:
            scene = scene.with_given(name, given.item.recorded(name, readings[name], rules))
    return scene


def clashing(case: Case, scene: Scene) -> Iterator[str]:
    """The names in each condition that the readings break."""
    for condition in (each.item for each in case.conditions):
        holds = not condition.names <= scene.givens.keys()
        with suppress(SigsheetError):
            holds = holds or condition.holds(scene.givens, scene.rules.units)
        if not holds:
            yield from condition.names


@dataclass(frozen=True)
class LabQuestion:
    """One part, to be asked of any scene."""

    question: QuestionKind
    stored: KeyedPart | Part  # with the sheet's and the teacher's scoring
    lab: Lab
    index: int

    def asked(self, scene: Scene, results: Mapping[str, Given] | None = None) -> Asked:
        """With `results` in place of the true earlier ones. Raises Redraw if it cannot be."""
        asked = self._asked(replace(scene, givens={**scene.givens, **(results or {})}))
        part = self._scored(self.question.applied_to(asked.part, is_own=True))
        if self.question.explain:
            part = replace(part, steps=(Step(self.question.explain.get(scene.lang)), *part.steps))
        return replace(asked, part=part)

    def _asked(self, scene: Scene) -> Asked:
        """A very good result leaves no figures in its difference from the accepted value. Then any
        digits will do.
        """
        with suppress(SigsheetError):
            return self.question.ask(scene)
        if isinstance(self.question, Formula):
            with suppress(SigsheetError):
                if value_of(self.question.formula, scene.givens, None, scene.rules.units)[0]:
                    return self.question.model_copy(update={"at_least": 1}).ask(scene)
                zero = self.question.model_copy(
                    update={"places": 0, "figures": None, "at_least": None}
                )
                return zero.ask(scene).with_key(digits="exact")
        raise Redraw("unworkable")  # such as a division by a difference of zero

    def _scored(self, part: Part) -> Part:
        key, printed = part.key, self.stored.key
        if isinstance(key, QuantityKey) and isinstance(printed, QuantityKey):
            is_changed = printed.tolerance != self.lab.tolerances[self.index]
            tolerance = printed.tolerance if is_changed else key.tolerance
            part = replace(part, key=replace(key, tolerance=tolerance, unit_rule=printed.unit_rule))
        if isinstance(key, ChoiceKey) and isinstance(printed, ChoiceKey):  # in the sheet's order
            words = key.words[key.right]
            right = printed.words.index(words) if words in printed.words else printed.right
            letter = LETTERS[right]
            part = replace(
                part,
                key=replace(printed, right=right),
                answer=letter,
                shown=letter + part.shown[1:],
            )
        return replace(part, points=self.stored.points, weights=self.stored.weights)
