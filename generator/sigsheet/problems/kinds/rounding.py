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
from sigsheet.problems.aims import Aim
from sigsheet.problems.answers import quantity_part
from sigsheet.problems.calculating import key_of, solve_in
from sigsheet.problems.fields import Figures, NameField, Places, Several
from sigsheet.problems.kind import QuestionKind
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.solving.givens import Given
from sigsheet.solving.parsing import parse_formula
from sigsheet.solving.working import Request, Working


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


class Rounding(QuestionKind):
    known_by = "round"

    round: NameField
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

    def ask(self, scene: Scene) -> Part:
        given = measured(scene, self.round)
        figures = scene.draws.choice(self.figures) if self.figures else None
        places = scene.draws.choice(self.places) if self.places else None
        if self.drop and (figures := figures_of(given.digits) - self.drop) < 1:
            raise Redraw("aim")
        request = Request(scene.rules, scene.lang, None, figures, places, value_only=True)
        working = solve_in(scene, parse_formula(self.round), request, self.aim)
        scene.avoid(working.value == given.value)
        number = scene.show(self.round, "value")
        if places is None:
            prompt = scene.say("questions.round-figures", number=number, count=figures)
        else:
            prompt = say_places(scene, "round", places, number=number)
        key = key_of(working, scene)
        if places is not None and places <= 0:  # 1200 is a plain answer to "the nearest 10"
            key = replace(key, digits="exact", unrounded=None)
        if figures and -4 < magnitude(given.value) < -1:
            counted = round_to_place(given.value, -figures + 1, scene.rules.ties)
            key = replace(key, mistakes=(*key.mistakes, Mistake("leading-zeros-counted", counted)))
        if working.is_tie:
            scene.conventions.add("ties")
        return quantity_part(
            scene, prompt, key, (_finding_step(working, given, scene), *working.steps)
        )


def _finding_step(working: Working, given: Given, scene: Scene) -> Step:
    place = place_of(working.value) - (magnitude(working.value) > magnitude(given.value))
    place = place_of(working.value) if working.digits == "places" else place
    notation: Notation = "scientific" if given.notation == "scientific" else "plain"
    digits = round_to_place(given.value, min(place_of(given.digits) - given.zeros, place))
    marked = scene.writer.number(digits, notation, mark=place)
    next_digit = round_to_place(given.value, place - 1, "down").as_tuple().digits[-1]
    way = "tie" if working.is_tie else "up" if next_digit >= 5 else "down"
    return scene.step(f"counting.next-digit-{way}", upright(marked), digit=next_digit)


class Scientific(QuestionKind):
    known_by = "scientific"

    scientific: NameField
    """Write this given in scientific notation, with all its significant figures."""

    def ask(self, scene: Scene) -> Part:
        given, writer = measured(scene, self.scientific), scene.writer
        power = magnitude(given.value)
        if not given.value or not power:
            raise Redraw("aim")
        number = scene.show(self.scientific, "value")
        result = writer.quantity(given.digits, given.unit, "scientific")
        steps = (
            scene.step(f"counting.move-{'left' if power > 0 else 'right'}", count=abs(power)),
            scene.step("counting.keep-figures", f"{upright(number)} = {upright(result)}"),
        )
        if given.zeros:
            scene.conventions.add("zeros")
        key = QuantityKey(given.digits, unit=given.unit.typed, unit_rule="named", scientific=True)
        return quantity_part(scene, scene.say("questions.scientific", number=number), key, steps)
