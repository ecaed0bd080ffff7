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
from sigsheet.problems.labs.freezing import RECIPE_LANGUAGE, names_worked_with
from sigsheet.problems.problem import KeyedPart, Lab, Part
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.specs.spec import Case, Spec
from sigsheet.problems.specs.spec_files import read_spec
from sigsheet.rules.book import RuleBook


@lru_cache(maxsize=64)
def spec_of(recipe: str) -> Spec:
    """Read the exercise that a lab's stored recipe holds."""
    try:
        return read_spec(YamlDocument("", json.loads(recipe), {}))
    except (ValueError, SigsheetError):
        raise SigsheetError("assign.damaged") from None


def readings_behind(case: Case) -> list[set[str]]:
    """Return, for each part, the names of the measured givens that it rests on."""
    behind_name = {
        name: {name} for name, given in case.givens.items() if isinstance(given.item, MeasuredKind)
    }
    behind_parts = []
    for question in case.questions:
        readings: set[str] = set()
        for name in names_worked_with(question.item, RECIPE_LANGUAGE):
            readings.update(behind_name.get(name, ()))
        behind_parts.append(readings)
        if result_name := getattr(question.item, "name", None):
            behind_name[result_name] = readings
    return behind_parts


def first_scene(spec: Spec, readings: Mapping[str, Columns], rules: RuleBook, lang: str) -> Scene:
    """Return the scene before the first part. It lacks any given that was not recorded."""
    draws = RandomStream("lab")
    scene = Scene(rules, lang, spec.level, draws, draws, is_picky=False, is_fixed=True)
    for name, given in spec.cases[0].givens.items():
        if not isinstance(given.item, MeasuredKind):
            scene = scene.with_given(name, given.item.draw(name, scene))
        elif name in readings:
            scene = scene.with_given(name, given.item.recorded(name, readings[name], rules))
    return scene


def names_in_broken_conditions(case: Case, scene: Scene) -> Iterator[str]:
    """Yield the names in each `where` that the readings break, or leave with no value."""
    for placed in case.conditions:
        condition = placed.item
        if not condition.names <= scene.givens.keys():
            continue  # one of its readings is missing
        try:
            holds = condition.holds(scene.givens, scene.rules.units)
        except SigsheetError:
            holds = False
        if not holds:
            yield from condition.names


@dataclass(frozen=True)
class LabQuestion:
    """One part of a lab, to be asked of any student's readings."""

    question: QuestionKind
    stored: KeyedPart | Part  # with the sheet's and the teacher's scoring
    lab: Lab
    index: int

    def asked(self, scene: Scene) -> Asked:
        """Work the part from the scene's numbers. Raises Redraw if they do not give it."""
        asked = self._ask_leniently(scene)
        part = self._scored_as_stored(self.question.applied_to(asked.part, is_own=True))
        if self.question.explain:
            explanation = Step(self.question.explain.get(scene.lang))
            part = replace(part, steps=(explanation, *part.steps))
        return replace(asked, part=part)

    def _ask_leniently(self, scene: Scene) -> Asked:
        """Ask the question, and accept any digits where the rules would leave the result none.

        A very good result leaves no figures in its difference from the accepted value.

        Raise Redraw if the readings give no result even so.
        """
        with suppress(SigsheetError):
            return self.question.ask(scene)
        if isinstance(self.question, Formula):
            with suppress(SigsheetError):
                return _ask_for_any_digits(self.question, scene)
        raise Redraw("unworkable")  # such as a division by a difference of zero

    def _scored_as_stored(self, part: Part) -> Part:
        """Return the part with the sheet's scoring, and with its options in the sheet's order."""
        key = part.key
        stored_key = self.stored.key
        if isinstance(key, QuantityKey) and isinstance(stored_key, QuantityKey):
            key = replace(key, unit_rule=stored_key.unit_rule)
            if stored_key.tolerance != self.lab.tolerances[self.index]:  # the teacher changed it
                key = replace(key, tolerance=stored_key.tolerance)
            part = replace(part, key=key)
        elif isinstance(key, ChoiceKey) and isinstance(stored_key, ChoiceKey):
            part = _with_printed_options(part, key, stored_key)
        return replace(part, points=self.stored.points, weights=self.stored.weights)


def _ask_for_any_digits(question: Formula, scene: Scene) -> Asked:
    """Ask the formula with a key that accepts any number of figures, even for a result of 0."""
    value, _ = value_of(question.formula, scene.givens, None, scene.rules.units)
    if value:
        return question.model_copy(update={"at_least": 1}).ask(scene)
    as_whole_number = question.model_copy(update={"places": 0, "figures": None, "at_least": None})
    return as_whole_number.ask(scene).with_key(digits="exact")


def _with_printed_options(part: Part, key: ChoiceKey, printed: ChoiceKey) -> Part:
    """Return the part with the letter that its right option has on the student's sheet."""
    words = key.words[key.right]
    right = printed.words.index(words) if words in printed.words else printed.right
    letter = LETTERS[right]
    key = replace(printed, right=right, carry=key.carry)
    return replace(part, key=key, answer=letter, shown=letter + part.shown[1:])
