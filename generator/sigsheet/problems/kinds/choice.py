"""A choice among an author's own options."""

from dataclasses import replace
from typing import Self

from pydantic import Field, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError, not_one_of
from sigsheet.problems.fields.conditions import ConditionField
from sigsheet.problems.fields.types import TextField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.building import choice_part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import names_shown, render


class Choice(QuestionKind):
    known_by = "options"

    options: dict[str, TextField] = Field(min_length=2, max_length=limits.PARTS)
    """Each option under a name of your own."""
    shuffle: bool = True
    """Whether each student gets them in another order."""
    when: dict[str, ConditionField] | None = None
    """For each option that can be right, the condition that makes it so."""
    right: TextField | None = None
    """The name of the right option, or {{ word }} where each case says which it is."""

    @model_validator(mode="after")
    def _says_which_is_right(self) -> Self:
        if bool(self.when) == bool(self.right):
            raise SigsheetError("spec.just-one", fields="when, right")
        return self

    def ask(self, scene: Scene) -> Asked:
        names = list(self.options)
        right = render(self.right, scene) if self.right else self.by_condition(scene)
        if right not in names:
            raise not_one_of(right, names)
        options = [render(text, scene) for text in self.options.values()]
        step = scene.step("questions.right-option", option=options[names.index(right)])
        asked = choice_part(scene, "", options, names.index(right), [step], self.shuffle)
        shown = (name for text in self.options.values() for name in names_shown(text, scene))
        return replace(asked, shows=tuple(shown))

    def by_condition(self, scene: Scene) -> str:
        conditions = self.when or {}
        held = [name for name, c in conditions.items() if c.holds(scene.givens, scene.rules.units)]
        if len(held) != 1:
            raise Redraw("options")
        return held[0]
