"""Absolute and relative uncertainty of one written number."""

from dataclasses import replace
from fractions import Fraction
from typing import Literal

from pydantic import Field

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import magnitude, one_in, round_to_figures
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import ReferenceField, UnitField
from sigsheet.problems.kinds.base import Naming, QuestionKind
from sigsheet.problems.kinds.rounding import measured
from sigsheet.problems.parts.building import choice_part, exact_part, named, uncertainty_part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.scenes.showing import show
from sigsheet.rules.conventions import state_conventions
from sigsheet.solving.formula.functions import divide
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.parsing import parse_formula
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.units.unit import PER_CENT

_CLEAR_LEAD = Fraction(13, 10)


def uncertain(scene: Scene, name: str) -> tuple[Given, Fraction]:
    given = scene.given(name)
    if not given.uncertainty:
        raise SigsheetError("spec.needs-uncertainty", name=name)
    return given, given.uncertainty


def _ratio(top: Fraction, bottom: Given, scene: Scene) -> tuple[Fraction, str]:
    """In per cent, and the line that works it out."""
    ratio, writer = 100 * divide(top, abs(bottom.value)), scene.writer
    above = upright(scene.writer.exact_quantity(top, bottom.unit, 8))
    below = upright(writer.given(replace(bottom, value=abs(bottom.value))))
    return ratio, rf"δ = \frac{{{above}}}{{{below}}}{writer.equals(ratio, PER_CENT)}"


class Relative(Naming):
    known_by = "relative"

    relative: ReferenceField
    """The relative uncertainty of this given, in per cent."""
    unit: UnitField | None = None
    """Work it out in this unit instead."""
    quick: bool = False
    """Ask for the quick bound, which divides by the value cut to its first digit."""

    def ask(self, scene: Scene) -> Asked:
        given, spread = uncertain(scene, self.relative)
        steps = []
        if self.unit:
            formula = parse_formula(self.relative)
            value, _ = value_of(
                formula,
                {self.relative: replace(given, difference=True)},
                self.unit,
                scene.rules.units,
            )
            given, spread = Given(value, None, self.unit), spread * divide(value, given.value)
        if self.quick:
            cut = Given(Fraction(round_to_figures(given.value, 1, "down")), None, given.unit)
            shown = {"value": scene.writer.given(given), "cut": scene.writer.given(cut)}
            given, steps = cut, [scene.step("uncertainty.cut", "", **shown)]
        ratio, maths = _ratio(spread, given, scene)
        steps.append(scene.step("uncertainty.relative", maths))
        prompt = scene.say("questions.quick-bound" if self.quick else "questions.want-relative")
        symbol = self.symbol or "δ"
        mistakes = mistaken_results(tasks.RelativeUncertainty(given.value, spread))
        asked = uncertainty_part(
            scene, prompt, ratio, PER_CENT, steps, symbol, mistakes, rounds_up=self.quick
        )
        asked = replace(asked, needs=(self.relative,))
        return named(asked, self.name, scene, Given(ratio, 0, PER_CENT, symbol=symbol))


def _implied_convention(scene: Scene) -> str:
    """Said in the question itself, since it holds nowhere else on a sheet."""
    return "".join(state_conventions(scene.rules, scene.lang, ["implied"]))


class Implied(QuestionKind):
    known_by = "implied"

    implied: ReferenceField
    """The uncertainty that this given's last place implies, by the rule book."""
    want: Literal["absolute", "relative"] = "absolute"

    def ask(self, scene: Scene) -> Asked:
        reminder = _implied_convention(scene)
        if any(each.reminder == reminder and self.implied in each.needs for each in scene.earlier):
            reminder = ""
        return replace(self.uncertainty(scene), reminder=reminder, needs=(self.implied,))

    def uncertainty(self, scene: Scene) -> Asked:
        given, write = measured(scene, self.implied), scene.writer.exact_quantity
        last = Fraction(one_in(given.place or 0))
        spread = last * Fraction(scene.rules.implied_error)
        first = scene.step(
            "uncertainty.implied" if scene.rules.implied_error != 1 else "uncertainty.implied-one",
            f"Δx = {upright(write(spread, given.unit))}",
            number=scene.writer.given(given),
            place=write(last, given.unit),
            units=scene.writer.exact(scene.rules.implied_error),
        )
        prompt = scene.say(f"questions.implied-{self.want}")
        if self.want == "absolute":
            return exact_part(scene, prompt, spread, [first], given.unit, is_uncertainty=True)
        ratio, maths = _ratio(spread, given, scene)
        steps = [first, scene.step("uncertainty.relative", maths)]
        return uncertainty_part(scene, prompt, ratio, PER_CENT, steps, "δ")


class FiguresNeeded(QuestionKind):
    known_by = "figures_for"

    figures_for: ReferenceField
    """How many figures of this given keep its implied uncertainty within a per cent."""
    within: ReferenceField

    def ask(self, scene: Scene) -> Asked:
        given, share = scene.given(self.figures_for), scene.given(self.within)
        if share.unit != PER_CENT or share.value <= 0:
            raise SigsheetError("spec.needs-per-cent", name=self.within)
        writer, units = scene.writer, Fraction(scene.rules.implied_error)
        allowed = abs(given.value) * share.value / 100
        if not allowed:
            raise SigsheetError("input.zero-has-no-figures")
        place = magnitude(allowed / units)
        implied = units * Fraction(one_in(place))
        figures = magnitude(given.value) - place + 1
        if figures < 1 or not implied * _CLEAR_LEAD < allowed < 10 * implied / _CLEAR_LEAD:
            raise Redraw("border")
        size = writer.roughly(abs(given.value), given.unit, 4)
        product = upright(writer.given(share)) + writer.times + upright(size)
        rows = tuple(
            (str(count), scene.writer.exact_quantity(implied * 10 ** (figures - count), given.unit))
            for count in range(max(figures - 1, 1), figures + 1)
        )
        table = Table((scene.say("uncertainty.column-figures"), inline("Δx")), rows)
        steps = [
            scene.step("uncertainty.allowed", product + writer.equals(allowed, given.unit)),
            Step(scene.say("uncertainty.fewest", count=figures), table=table),
        ]
        prompt = scene.say("questions.figures-needed", share=show(self.within, scene))
        return replace(
            exact_part(scene, prompt, figures, steps).with_key(counts="figures"),
            reminder=_implied_convention(scene),
            needs=(self.figures_for, self.within),
            shows=(self.within,),
        )


class MostPrecise(QuestionKind):
    known_by = "most_precise"

    most_precise: list[ReferenceField] = Field(min_length=2, max_length=8)
    """Which of these givens has the least relative uncertainty."""

    def ask(self, scene: Scene) -> Asked:
        pairs = [uncertain(scene, name) for name in self.most_precise]
        ratios = [100 * divide(spread, abs(given.value)) for given, spread in pairs]
        least, second, *_ = sorted(ratios)
        right = ratios.index(least)
        if least * _CLEAR_LEAD > second:
            raise Redraw("border")
        options = [show(name, scene) for name in self.most_precise]
        rows = tuple(
            (o, scene.writer.roughly(x, PER_CENT, 2)) for o, x in zip(options, ratios, strict=True)
        )
        table = Table((scene.say("uncertainty.column-result"), inline("δ")), rows)
        steps = [
            Step(scene.say("uncertainty.compare-relative"), table=table),
            scene.step("uncertainty.least-relative", option=options[right]),
        ]
        asked = choice_part(scene, scene.say("questions.most-precise"), options, right, steps)
        return replace(asked, needs=tuple(self.most_precise), shows=tuple(self.most_precise))
