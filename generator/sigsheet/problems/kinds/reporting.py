"""Read a result in the concise form, or find what is wrong with a written one."""

from dataclasses import replace

from sigsheet.errors import SigsheetError
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, place_of, round_to_figures, round_to_place
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.checked_givens import uncertain_given
from sigsheet.problems.parts.building import choice_part, exact_part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.units.unit import NO_UNIT

_FAULTS = ("value-too-long", "value-too-short", "uncertainty-too-long", "no-unit", "none")
# The proper result must have this many digits, so that it can lose one and still look like one.
_FEWEST_PLACES = 2
_FEWEST_FIGURES = 3
_TOO_MANY_FIGURES = 4  # for an uncertainty, by any rule book


class ConciseForm(QuestionKind):
    """Ask for the uncertainty of a result that is written in the concise form."""

    known_by = "read_concise"

    read_concise: ReferenceField
    """Show this given like 100.047(35) g, and ask for its uncertainty."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the uncertainty that the digits in brackets stand for."""
        given, uncertainty = uncertain_given(scene, self.read_concise)
        if given.place is None or given.place != given.uncertainty_place:
            raise SigsheetError("spec.needs-same-place", name=self.read_concise)
        writer = scene.writer
        marked_value = writer.with_unit(writer.number(given.digits, mark=given.place), given.unit)
        written_out = writer.quantity(round_to_place(uncertainty, given.place), given.unit)
        steps = [
            scene.step("uncertainty.concise-digits", upright(marked_value)),
            scene.step("uncertainty.concise-value", f"u = {upright(written_out)}"),
        ]
        prompt = scene.say("questions.concise", result=show(self.read_concise, scene, "concise"))
        asked = exact_part(scene, prompt, uncertainty, steps, given.unit, is_uncertainty=True)
        return replace(asked, needs=(self.read_concise,), shows=(self.read_concise,))


class FaultyResult(QuestionKind):
    """Ask what is wrong, if anything, with the way that a result is written."""

    known_by = "find_fault"

    find_fault: ReferenceField
    """Write this unrounded given with one fault or none, and ask which it has."""

    def ask(self, scene: Scene) -> Asked:
        """Write the result with a fault that is chosen for this student, and ask which it is."""
        given, unrounded_uncertainty = uncertain_given(scene, self.find_fault)
        if not given.unit:
            raise SigsheetError("input.missing-field", name="unit")
        fault = scene.choose_once("fault", _FAULTS)
        uncertainty = scene.rules.round_uncertainty(unrounded_uncertainty)
        place = place_of(uncertainty)
        value = round_to_place(given.value, place, scene.rules.ties)
        if -place < _FEWEST_PLACES or figures_of(value) < _FEWEST_FIGURES:
            raise Redraw("aim")
        proper = scene.writer.result(value, uncertainty, given.unit)
        unit = given.unit
        if fault == "value-too-long":
            value = round_to_place(given.value, place - 2)
        elif fault == "value-too-short":
            value = round_to_place(given.value, place + 1)
        elif fault == "uncertainty-too-long":
            uncertainty = round_to_figures(unrounded_uncertainty, _TOO_MANY_FIGURES)
            value = round_to_place(given.value, place_of(uncertainty))
        elif fault == "no-unit":
            unit = NO_UNIT
        written = scene.writer.result(value, uncertainty, unit)
        options = [scene.say(f"uncertainty.fault-{name}") for name in _FAULTS]
        steps = [
            scene.step("uncertainty.fault-checks"),
            scene.step(f"uncertainty.mend-{fault}", upright(proper)),
        ]
        prompt = scene.say("questions.find-fault", result=written)
        asked = choice_part(scene, prompt, options, _FAULTS.index(fault), steps, shuffle=False)
        return replace(asked, needs=(self.find_fault,), shows=(self.find_fault,))
