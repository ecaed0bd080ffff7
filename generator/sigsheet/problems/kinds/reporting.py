"""Read a result in the concise form, or find what is wrong with a written one."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, place_of, round_to_figures, round_to_place
from sigsheet.problems.fields.types import ReferenceField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.precision import uncertain
from sigsheet.problems.parts.building import choice_part, exact_part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.units.unit import NO_UNIT

_FAULTS = ("value-too-long", "value-too-short", "uncertainty-too-long", "no-unit", "none")


class ConciseForm(QuestionKind):
    known_by = "read_concise"

    read_concise: ReferenceField
    """Show this given like 100.047(35) g, and ask for its uncertainty."""

    def ask(self, scene: Scene) -> Asked:
        given, spread = uncertain(scene, self.read_concise)
        if given.place is None or given.place != given.uncertainty_place:
            raise SigsheetError("spec.needs-same-place", name=self.read_concise)
        digits = round_to_place(spread, given.place)
        write = scene.writer
        steps = [
            scene.step(
                "uncertainty.concise-digits",
                upright(write.with_unit(write.number(given.digits, mark=given.place), given.unit)),
            ),
            scene.step(
                "uncertainty.concise-value", f"u = {upright(write.quantity(digits, given.unit))}"
            ),
        ]
        prompt = scene.say("questions.concise", result=show(self.read_concise, scene, "concise"))
        asked = exact_part(scene, prompt, spread, steps, given.unit, is_uncertainty=True)
        return replace(asked, needs=(self.read_concise,), shows=(self.read_concise,))


class FaultyResult(QuestionKind):
    known_by = "find_fault"

    find_fault: ReferenceField
    """Write this unrounded given with one fault or none, and ask which it has."""

    def ask(self, scene: Scene) -> Asked:
        given, spread = uncertain(scene, self.find_fault)
        if not given.unit:
            raise SigsheetError("input.missing-field", name="unit")
        fault, rules = scene.choose_once("fault", _FAULTS), scene.rules
        uncertainty = rules.round_uncertainty(spread)
        place = place_of(uncertainty)
        value = round_to_place(given.value, place, rules.ties)
        if place > -2 or figures_of(value) < 3:
            raise Redraw("aim")
        pair = _spoiled(fault, given.value, spread, (value, uncertainty))
        written = scene.writer.result(*pair, NO_UNIT if fault == "no-unit" else given.unit)
        proper = scene.writer.result(value, uncertainty, given.unit)
        options = [scene.say(f"uncertainty.fault-{each}") for each in _FAULTS]
        steps = [
            scene.step("uncertainty.fault-checks"),
            scene.step(f"uncertainty.mend-{fault}", upright(proper)),
        ]
        prompt = scene.say("questions.find-fault", result=written)
        asked = choice_part(scene, prompt, options, _FAULTS.index(fault), steps, shuffle=False)
        return replace(asked, needs=(self.find_fault,), shows=(self.find_fault,))


def _spoiled(
    fault: str, value: Fraction, spread: Fraction, proper: tuple[Decimal, Decimal]
) -> tuple[Decimal, Decimal]:
    place = place_of(proper[1])
    if fault == "uncertainty-too-long":
        long = round_to_figures(spread, 4)
        return round_to_place(value, place_of(long)), long
    shift = {"value-too-long": -2, "value-too-short": 1}.get(fault)
    return (round_to_place(value, place + shift), proper[1]) if shift else proper
