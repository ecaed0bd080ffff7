"""Write quantities properly: choose the proper form, name the broken rule, or rewrite."""

from typing import Annotated, Literal

from pydantic import WithJsonSchema

from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.marking.keys import QuantityKey
from sigsheet.problems.fields.types import Several, read_by
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.building import choice_part, quantity_part
from sigsheet.problems.parts.faulty_forms import RULES, forms_for
from sigsheet.problems.scenes.scene import Asked, Scene
from sigsheet.units.typed_units import read_unit

_MOST_OPTIONS = 4  # as in a usual multiple-choice question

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


def _checked_rule(text: str) -> str:
    """Return the text, or refuse it if it names no rule of writing."""
    if text not in RULES:
        raise not_one_of(text, RULES)
    return text


class Writing(QuestionKind):
    """Ask about the rules for writing numbers and units."""

    known_by = "writing"

    writing: Several[Annotated[str, read_by(_checked_rule), WithJsonSchema({"enum": list(RULES)})]]
    """The rules of writing to draw from."""
    want: Literal["proper", "rule", "rewrite"] = "proper"
    """Choose the proper form, name the rule that a faulty form breaks, or rewrite that form."""

    def ask(self, scene: Scene) -> Asked:
        """Ask what `want` names, about rules that are the same for the whole class."""
        distinct_rules = list(dict.fromkeys(self.writing))
        rules = scene.shared.fork("writing", scene.part).shuffled(distinct_rules)
        if self.want == "proper":
            return _ask_proper_form(rules[:_MOST_OPTIONS], scene)
        rule = rules[0]
        forms = forms_for(rule, scene.draws, scene.lang)
        steps = [scene.step(f"writing.{rule}"), scene.step("writing.proper-is", form=forms.proper)]
        prompt = scene.say(f"writing.ask-{self.want}", form=forms.faulty)
        if self.want == "rule":
            return choice_part(scene, prompt, _rule_options(rule, scene), right=0, steps=steps)
        if forms.value is None:
            raise SigsheetError("spec.cannot-be-typed", rule=rule)
        key = QuantityKey(
            forms.value,
            uncertainty=forms.uncertainty,
            resolution=forms.uncertainty is not None,
            unit=read_unit(forms.unit).typed,
            unit_rule="asked",
            strict_style=True,
        )
        return quantity_part(scene, prompt, key, steps)


def _rule_options(broken_rule: str, scene: Scene) -> list[str]:
    """Return the words of the broken rule, and then of some that are clearly not broken."""
    arguably_broken = {broken_rule}
    for group in _OVERLAPPING:
        if broken_rule in group:
            arguably_broken |= group
    unbroken = [rule for rule in RULES if rule not in arguably_broken]
    rules = [broken_rule, *scene.draws.shuffled(unbroken)]
    return [scene.say(f"writing.{rule}") for rule in rules[:_MOST_OPTIONS]]


def _ask_proper_form(rules: list[str], scene: Scene) -> Asked:
    """Ask which option is written properly. Each of the others breaks one of these rules."""
    if len(rules) < 2:
        raise SigsheetError("input.bound-min_length", name="writing", limit=2)
    kept_rule, *broken_rules = scene.draws.shuffled(rules)
    proper = forms_for(kept_rule, scene.draws, scene.lang).proper
    options = [proper]
    steps = []
    for rule in broken_rules:
        forms = forms_for(rule, scene.draws, scene.lang)
        options.append(forms.faulty)
        wording = scene.say(f"writing.{rule}")
        steps.append(
            scene.step("writing.breaks", form=forms.faulty, rule=wording, proper=forms.proper)
        )
    steps.append(scene.step("writing.proper-is", form=proper))
    return choice_part(scene, scene.say("writing.ask-proper"), options, right=0, steps=steps)
