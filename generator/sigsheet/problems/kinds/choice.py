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
    """Ask the student to choose one of your own options."""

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
    def _check_right_option_is_set_one_way(self) -> Self:
        if bool(self.when) == bool(self.right):
            raise SigsheetError("spec.just-one", fields="when, right")
        return self

    def ask(self, scene: Scene) -> Asked:
        """Ask the choice, with the givens filled into its options."""
        option_names = list(self.options)
        right_name = self._name_of_right_option(scene)
        if right_name not in option_names:
            raise not_one_of(right_name, option_names)
        right = option_names.index(right_name)
        options = [render(text, scene) for text in self.options.values()]
        step = scene.step("questions.right-option", option=options[right])
        asked = choice_part(scene, "", options, right, [step], shuffle=self.shuffle)
        shown_names: list[str] = []
        for text in self.options.values():
            shown_names += names_shown(text, scene)
        return replace(asked, shows=tuple(shown_names))

    def _name_of_right_option(self, scene: Scene) -> str:
        """Return the option that `right` names, or else the only one whose condition holds."""
        if self.right:
            return render(self.right, scene)
        assert self.when
        true_options = [
            name
            for name, condition in self.when.items()
            if condition.holds(scene.givens, scene.rules.units)
        ]
        if len(true_options) != 1:
            raise Redraw("options")
        return true_options[0]
