"""Absolute and relative uncertainty of one written number."""

from dataclasses import replace
from fractions import Fraction
from typing import Literal

from pydantic import Field

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import magnitude, one_in, round_to_figures
from sigsheet.problems.answers import choice_part, exact_part, remember, uncertainty_part
from sigsheet.problems.conditions import value_of
from sigsheet.problems.fields import NameField, UnitField
from sigsheet.problems.kind import Naming, QuestionKind
from sigsheet.problems.kinds.rounding import measured
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.rules.conventions import state_conventions
from sigsheet.solving.functions import divide
from sigsheet.solving.givens import Given
from sigsheet.solving.parsing import parse_formula
from sigsheet.units.unit import PER_CENT

_CLEAR_LEAD = Fraction(13, 10)


def uncertain(scene: Scene, name: str) -> tuple[Given, Fraction]:
    given = scene.given(name)
    if not given.uncertainty:
        raise SigsheetError("spec.needs-uncertainty", name=name)
    scene.needs([name])
    return given, given.uncertainty


def _ratio(top: Fraction, bottom: Given, scene: Scene) -> tuple[Fraction, str]:
    """In per cent, and the line that works it out."""
    ratio, board = 100 * divide(top, abs(bottom.value)), scene.board
    above = upright(scene.writer.exact_quantity(top, bottom.unit, 8))
    below = upright(board.given(replace(bottom, value=abs(bottom.value))))
    return ratio, rf"δ = \frac{{{above}}}{{{below}}}{board.equals(ratio, PER_CENT)}"


class Relative(Naming):
    known_by = "relative"

    relative: NameField
    """The relative uncertainty of this given, in per cent."""
    unit: UnitField | None = None
    """Work it out in this unit instead."""
    quick: bool = False
    """Ask for the quick bound, which divides by the value cut to its first digit."""

    def ask(self, scene: Scene) -> Part:
        given, spread = uncertain(scene, self.relative)
        steps = []
        if self.unit:
            formula = parse_formula(self.relative)
            value, _ = value_of(
                formula,
                {self.relative: replace(given, difference=True)},
                self.unit,
                scene.rules.calorie,
            )
            given, spread = Given(value, None, self.unit), spread * divide(value, given.value)
        if self.quick:
            cut = Given(Fraction(round_to_figures(given.value, 1, "down")), None, given.unit)
            shown = {"value": scene.board.given(given), "cut": scene.board.given(cut)}
            given, steps = cut, [scene.step("uncertainty.cut", "", **shown)]
        ratio, maths = _ratio(spread, given, scene)
        steps.append(scene.step("uncertainty.relative", maths))
        prompt = scene.say("questions.quick-bound" if self.quick else "questions.want-relative")
        symbol = self.symbol or "δ"
        part = uncertainty_part(scene, prompt, ratio, PER_CENT, steps, symbol, rounds_up=self.quick)
        return remember(scene, self.name, part, Given(ratio, 0, PER_CENT, symbol=symbol))


def _implied_convention(scene: Scene, name: str) -> str:
    """Said in the question itself, since it holds nowhere else on a sheet."""
    scene.reminded.add(name)
    return "".join(state_conventions(scene.rules, scene.lang, ["implied"]))


class Implied(QuestionKind):
    known_by = "implied"

    implied: NameField
    """The uncertainty that this given's last place implies, by the rule book."""
    want: Literal["absolute", "relative"] = "absolute"

    def reminder(self, scene: Scene) -> str:
        return "" if self.implied in scene.reminded else _implied_convention(scene, self.implied)

    def ask(self, scene: Scene) -> Part:
        given, write = measured(scene, self.implied), scene.writer.exact_quantity
        scene.needs([self.implied])
        last = Fraction(one_in(given.place or 0))
        spread = last * Fraction(scene.rules.implied_error)
        first = scene.step(
            "uncertainty.implied" if scene.rules.implied_error != 1 else "uncertainty.implied-one",
            f"Δx = {upright(write(spread, given.unit))}",
            number=scene.board.given(given),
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

    figures_for: NameField
    """How many figures of this given keep its implied uncertainty within a per cent."""
    within: NameField

    def reminder(self, scene: Scene) -> str:
        return _implied_convention(scene, self.figures_for)

    def ask(self, scene: Scene) -> Part:
        given, share = scene.given(self.figures_for), scene.given(self.within)
        scene.needs([self.figures_for, self.within])
        if share.unit != PER_CENT or share.value <= 0:
            raise SigsheetError("spec.needs-per-cent", name=self.within)
        board, units = scene.board, Fraction(scene.rules.implied_error)
        allowed = abs(given.value) * share.value / 100
        if not allowed:
            raise SigsheetError("input.zero-has-no-figures")
        place = magnitude(allowed / units)
        implied = units * Fraction(one_in(place))
        figures = magnitude(given.value) - place + 1
        if figures < 1 or not implied * _CLEAR_LEAD < allowed < 10 * implied / _CLEAR_LEAD:
            raise Redraw("border")
        size = board.roughly(abs(given.value), given.unit, 4)
        product = upright(board.given(share)) + board.times + upright(size)
        rows = tuple(
            (str(count), scene.writer.exact_quantity(implied * 10 ** (figures - count), given.unit))
            for count in range(max(figures - 1, 1), figures + 1)
        )
        table = Table((scene.say("uncertainty.column-figures"), inline("Δx")), rows)
        steps = [
            scene.step("uncertainty.allowed", product + board.equals(allowed, given.unit)),
            Step(scene.say("uncertainty.fewest", count=figures), table=table),
        ]
        prompt = scene.say("questions.figures-needed", share=scene.show(self.within))
        return exact_part(scene, prompt, figures, steps)


class MostPrecise(QuestionKind):
    known_by = "most_precise"

    most_precise: list[NameField] = Field(min_length=2, max_length=8)
    """Which of these givens has the least relative uncertainty."""

    def ask(self, scene: Scene) -> Part:
        pairs = [uncertain(scene, name) for name in self.most_precise]
        ratios = [100 * divide(spread, abs(given.value)) for given, spread in pairs]
        least, second, *_ = sorted(ratios)
        right = ratios.index(least)
        if least * _CLEAR_LEAD > second:
            raise Redraw("border")
        options = [scene.show(name) for name in self.most_precise]
        rows = tuple(
            (o, scene.board.roughly(x, PER_CENT, 2)) for o, x in zip(options, ratios, strict=True)
        )
        table = Table((scene.say("uncertainty.column-result"), inline("δ")), rows)
        steps = [
            Step(scene.say("uncertainty.compare-relative"), table=table),
            scene.step("uncertainty.least-relative", option=options[right]),
        ]
        return choice_part(scene, scene.say("questions.most-precise"), options, right, steps)
