"""Write quantities properly: choose the proper form, name the broken rule, or rewrite."""

from typing import Annotated, Literal

from pydantic import WithJsonSchema

from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Step
from sigsheet.problems.fields.types import Several, read_by
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.building import choice_part, quantity_part
from sigsheet.problems.parts.faulty_forms import RULES, forms_for
from sigsheet.problems.scenes.scene import Asked, Scene
from sigsheet.units.typed_units import read_unit

_OPTIONS = 4

# A faulty form of one of these could fairly be said to break another of its group.
_OVERLAPPING = (
    {"double-prefix", "prefix-on-kilogram", "odd-prefix"},
    {"two-slashes", "denominator-brackets"},
    {"names-and-symbols", "names-with-signs"},
    {"unit-case", "name-case", "prefix-alone"},
    {"unit-abbreviation", "unit-plural", "unit-full-stop"},
    {"every-value", "result-brackets", "concise-form"},
    {"decimal-mark", "digit-grouping"},
    {"unit-spacing", "angle-spacing"},
    {"unit-product", "unit-plural"},
    {"prefix-apart", "prefix-alone"},
    {"italic-unit", "upright-symbol"},
)


def _rule(text: str) -> str:
    if text not in RULES:
        raise not_one_of(text, RULES)
    return text


class Writing(QuestionKind):
    known_by = "writing"

    writing: Several[Annotated[str, read_by(_rule), WithJsonSchema({"enum": list(RULES)})]]
    """The rules of writing to draw from."""
    want: Literal["proper", "rule", "rewrite"] = "proper"

    def ask(self, scene: Scene) -> Asked:
        rules = scene.shared.fork("writing", scene.part).shuffled(list(dict.fromkeys(self.writing)))
        if self.want == "proper":
            return _choose_proper(rules[:_OPTIONS], scene)
        forms = forms_for(rules[0], scene.draws, scene.lang)
        steps = [
            scene.step(f"writing.{rules[0]}"),
            scene.step("writing.proper-is", form=forms.proper),
        ]
        prompt = scene.say(f"writing.ask-{self.want}", form=forms.faulty)
        if self.want == "rule":
            options = [scene.say(f"writing.{rule}") for rule in _with_distractors(rules[0], scene)]
            return choice_part(scene, prompt, options, 0, steps)
        if forms.value is None:
            raise SigsheetError("spec.cannot-be-typed", rule=rules[0])
        key = QuantityKey(
            forms.value,
            uncertainty=forms.uncertainty,
            resolution=forms.uncertainty is not None,
            unit=read_unit(forms.unit).typed,
            unit_rule="asked",
            strict_style=True,
        )
        return quantity_part(scene, prompt, key, steps)


def _with_distractors(rule: str, scene: Scene) -> list[str]:
    near = {rule}.union(*(group for group in _OVERLAPPING if rule in group))
    return [rule, *scene.draws.shuffled([each for each in RULES if each not in near])][:_OPTIONS]


def _choose_proper(rules: list[str], scene: Scene) -> Asked:
    if len(rules) < 2:
        raise SigsheetError("input.bound-min_length", name="writing", limit=2)
    rules = scene.draws.shuffled(rules)
    proper, *faulty = (forms_for(rule, scene.draws, scene.lang) for rule in rules)
    steps = [
        Step(
            scene.say(
                "writing.breaks",
                form=forms.faulty,
                rule=scene.say(f"writing.{rule}"),
                proper=forms.proper,
            )
        )
        for rule, forms in zip(rules[1:], faulty, strict=True)
    ]
    steps.append(scene.step("writing.proper-is", form=proper.proper))
    options = [proper.proper, *(forms.faulty for forms in faulty)]
    return choice_part(scene, scene.say("writing.ask-proper"), options, 0, steps)
