"""Round a given number, or write it in scientific notation."""

from dataclasses import replace
from typing import Self

from pydantic import model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Mistake, QuantityKey
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import figures_of, magnitude, one_in, place_of, round_to_place
from sigsheet.numbers.writing import Notation
from sigsheet.problems.fields.types import Figures, Places, ReferenceField, Several
from sigsheet.problems.kinds.base import QuestionKind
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


def say_places(scene: Scene, verb: str, places: int, **values: object) -> str:
    if places > 0:
        return scene.say(f"questions.{verb}-places", count=places, **values)
    step = scene.writer.exact(one_in(-places))
    return scene.say(f"questions.{verb}-{'step' if places else 'whole'}", step=step, **values)


def measured(scene: Scene, name: str) -> Given:
    given = scene.given(name)
    if given.place is None:
        raise SigsheetError("spec.needs-measured", name=name)
    return given


class RoundGiven(QuestionKind):
    known_by = "round"

    round: ReferenceField
    figures: Several[Figures] | None = None
    places: Several[Places] | None = None
    drop: Figures | None = None
    """Ask for so many figures that this many of the given's are dropped."""
    aim: Several[Aim] | None = None

    @model_validator(mode="after")
    def _rounds_one_way(self) -> Self:
        if sum(x is not None for x in (self.figures, self.places, self.drop)) != 1:
            raise SigsheetError("spec.just-one", fields="figures, places, drop")
        return self

    def ask(self, scene: Scene) -> Asked:
        given = measured(scene, self.round)
        figures = scene.draws.choice(self.figures) if self.figures else None
        places = scene.draws.choice(self.places) if self.places else None
        if self.drop and (figures := figures_of(given.digits) - self.drop) < 1:
            raise Redraw("aim")
        request = Request(scene.rules, scene.lang, None, figures, places, value_only=True)
        formula = parse_formula(self.round)
        calculation = calculate_in(scene, formula, request, self.aim)
        scene.avoid(calculation.value == given.value)
        number = show(self.round, scene, "value")
        if places is None:
            prompt = scene.say("questions.round-figures", number=number, count=figures)
        else:
            prompt = say_places(scene, "round", places, number=number)
        key = key_of(calculation, scene)
        if places is not None and places <= 0:  # 1200 is a plain answer to "the nearest 10"
            key = replace(key, digits="exact", unrounded=None)
        if figures:
            more = mistaken_results(tasks.FindingTheLastFigure(given.value, figures, scene.rules))
            key = replace(key, mistakes=(*key.mistakes, *(Mistake(*each) for each in more)))
        steps = _finding_step(calculation, given, scene), *calculation.steps
        asked = resting_on(quantity_part(scene, prompt, key, steps), formula, calculation, scene)
        asked = asked.adding(conventions=["ties"] if calculation.is_tie else [])
        if places is None:
            how = scene.say("questions.drill-figures", count=figures)
        else:
            step = scene.writer.exact(one_in(-places))
            how = scene.say(
                f"questions.drill-{'places' if places > 0 else 'step'}", count=places, step=step
            )
        brief = Brief(scene.say("questions.drill-round"), f"{number} ({how})")
        return replace(asked, shows=(self.round,), brief=brief)


def _finding_step(calculation: Calculation, given: Given, scene: Scene) -> Step:
    """Underline the last digit to keep, and look at the next."""
    place = place_of(calculation.value)
    if calculation.digits != "places" and magnitude(calculation.value) > magnitude(given.value):
        place -= 1  # 9.96 became 10, so the last figure was one place finer
    notation: Notation = "scientific" if given.notation == "scientific" else "plain"
    digits = round_to_place(given.value, min(place_of(given.digits) - given.zeros, place))
    marked = scene.writer.number(digits, notation, mark=place)
    next_digit = round_to_place(given.value, place - 1, "down").as_tuple().digits[-1]
    way = "tie" if calculation.is_tie else "up" if next_digit >= 5 else "down"
    return scene.step(f"counting.next-digit-{way}", upright(marked), digit=next_digit)


class Scientific(QuestionKind):
    known_by = "scientific"

    scientific: ReferenceField
    """Write this given in scientific notation, with all its significant figures."""

    def ask(self, scene: Scene) -> Asked:
        given, writer = measured(scene, self.scientific), scene.writer
        power = magnitude(given.value)
        if not given.value or not power:
            raise Redraw("aim")
        number = show(self.scientific, scene, "value")
        result = writer.quantity(given.digits, given.unit, "scientific")
        steps = (
            scene.step(f"counting.move-{'left' if power > 0 else 'right'}", count=abs(power)),
            scene.step("counting.keep-figures", f"{upright(number)} = {upright(result)}"),
        )
        key = QuantityKey(given.digits, unit=given.unit.typed, unit_rule="named", scientific=True)
        asked = quantity_part(scene, scene.say("questions.scientific", number=number), key, steps)
        asked = asked.adding(conventions=["zeros"] if given.zeros else [])
        return replace(
            asked,
            shows=(self.scientific,),
            brief=Brief(scene.say("questions.drill-scientific"), number),
        )
