"""Round a given number, or write it in scientific notation."""

from dataclasses import replace
from typing import Literal, Self

from pydantic import model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Mistake, QuantityKey
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, magnitude, one_in, place_of, round_to_place
from sigsheet.numbers.writing import Notation
from sigsheet.problems.fields.types import Figures, Places, ReferenceField, Several
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.kinds.checked_givens import measured_given
from sigsheet.problems.parts.aims import Aim
from sigsheet.problems.parts.building import quantity_part
from sigsheet.problems.parts.calculating import calculate_in, key_of, resting_on
from sigsheet.problems.problem import Brief
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.parsing import parse_formula
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results


def say_places(scene: Scene, verb: Literal["give", "round"], places: int, **values: object) -> str:
    """Return the sentence that says to give or to round a number to so many decimal places.

    Zero places are said as a whole number, and fewer as the nearest 10, 100 and so on.
    """
    if places > 0:
        return scene.say(f"questions.{verb}-places", count=places, **values)
    step = scene.writer.exact(one_in(-places))
    wording = "whole" if places == 0 else "step"
    return scene.say(f"questions.{verb}-{wording}", step=step, **values)


class RoundGiven(QuestionKind):
    """Ask the student to round a given to some significant figures or decimal places."""

    known_by = "round"

    round: ReferenceField
    """The given to round."""
    figures: Several[Figures] | None = None
    """How many significant figures to keep, or a list to choose from."""
    places: Several[Places] | None = None
    """How many decimal places to keep, or a list to choose from. -1 is the nearest 10."""
    drop: Figures | None = None
    """Ask for so many figures that this many of the given's are dropped."""
    aim: Several[Aim] | None = None
    """The trap that every draw must hold. Of a list, each problem takes one."""

    @model_validator(mode="after")
    def _check_rounds_one_way(self) -> Self:
        ways = [way for way in (self.figures, self.places, self.drop) if way is not None]
        if len(ways) != 1:
            raise SigsheetError("spec.just-one", fields="figures, places, drop")
        return self

    def ask(self, scene: Scene) -> Asked:
        """Ask for the rounded number, which is to differ from the given one."""
        given = measured_given(scene, self.round)
        figures = self._figures_to_keep(given, scene)
        places = scene.draws.choice(self.places) if self.places else None
        request = Request(scene.rules, scene.lang, figures=figures, places=places, value_only=True)
        formula = parse_formula(self.round)
        calculation = calculate_in(scene, formula, request, self.aim)
        scene.avoid(calculation.value == given.value)
        number = show(self.round, scene, "value")
        key = key_of(calculation, scene)
        if places is None:
            prompt = scene.say("questions.round-figures", number=number, count=figures)
            drill_order = scene.say("questions.drill-figures", count=figures)
        else:
            prompt = say_places(scene, "round", places, number=number)
            drill_order = _drill_order_for_places(places, scene)
            if places <= 0:  # 1200 is a plain answer to "the nearest 10"
                key = replace(key, digits="exact", unrounded=None)
        if figures:
            task = tasks.FindingTheLastFigure(given.value, figures, scene.rules)
            miscounts = [Mistake(code, value) for code, value in mistaken_results(task)]
            key = replace(key, mistakes=(*key.mistakes, *miscounts))
        steps = [_next_digit_step(calculation, given, scene), *calculation.steps]
        asked = quantity_part(scene, prompt, key, steps)
        asked = resting_on(asked, formula, calculation, scene)
        if calculation.is_tie:
            asked = asked.adding(conventions=["ties"])
        brief = Brief(scene.say("questions.drill-round"), f"{number} ({drill_order})")
        return replace(asked, shows=(self.round,), brief=brief)

    def _figures_to_keep(self, given: Given, scene: Scene) -> int | None:
        """Return how many figures to ask for, or None if the question is about places."""
        if self.figures:
            return scene.draws.choice(self.figures)
        if not self.drop:
            return None
        figures = figures_of(given.digits) - self.drop
        if figures < 1:
            raise Redraw("aim")
        return figures


def _drill_order_for_places(places: int, scene: Scene) -> str:
    """Say to which place to round, in the few words that an item of a drill has room for."""
    step = scene.writer.exact(one_in(-places))
    wording = "places" if places > 0 else "step"
    return scene.say(f"questions.drill-{wording}", count=places, step=step)


def _next_digit_step(calculation: Calculation, given: Given, scene: Scene) -> Step:
    """Return the step that underlines the last digit to keep, and looks at the next."""
    place = place_of(calculation.value)
    if calculation.digits != "places" and magnitude(calculation.value) > magnitude(given.value):
        place -= 1  # 9.96 became 10, so the last figure was one place finer
    notation: Notation = "scientific" if given.notation == "scientific" else "plain"
    last_written_place = place_of(given.digits) - given.zeros
    digits = round_to_place(given.value, min(last_written_place, place))
    marked = scene.writer.number(digits, notation, mark=place)
    next_digit = round_to_place(given.value, place - 1, "down").as_tuple().digits[-1]
    if calculation.is_tie:
        direction = "tie"
    elif next_digit >= 5:
        direction = "up"
    else:
        direction = "down"
    return scene.step(f"counting.next-digit-{direction}", upright(marked), digit=next_digit)


class Scientific(QuestionKind):
    """Ask the student to write a given in scientific notation."""

    known_by = "scientific"

    scientific: ReferenceField
    """Write this given in scientific notation, with all its significant figures."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the notation. Redraw a number whose decimal mark would not have to move."""
        given = measured_given(scene, self.scientific)
        power = magnitude(given.value)
        if not given.value or not power:
            raise Redraw("aim")
        number = show(self.scientific, scene, "value")
        result = scene.writer.quantity(given.digits, given.unit, "scientific")
        direction = "left" if power > 0 else "right"
        steps = [
            scene.step(f"counting.move-{direction}", count=abs(power)),
            scene.step("counting.keep-figures", f"{upright(number)} = {upright(result)}"),
        ]
        key = QuantityKey(given.digits, unit=given.unit.typed, unit_rule="named", scientific=True)
        asked = quantity_part(scene, scene.say("questions.scientific", number=number), key, steps)
        if given.zeros:
            asked = asked.adding(conventions=["zeros"])
        brief = Brief(scene.say("questions.drill-scientific"), number)
        return replace(asked, shows=(self.scientific,), brief=brief)
