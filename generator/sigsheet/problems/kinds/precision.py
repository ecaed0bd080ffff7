"""Absolute and relative uncertainty of one written number."""

from fractions import Fraction
from typing import Literal

from pydantic import Field

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import magnitude, one_in, round_to_figures
from sigsheet.problems.answers import choice_part, exact_part, remember, uncertainty_part
from sigsheet.problems.fields import NameField
from sigsheet.problems.kind import Naming, QuestionKind
from sigsheet.problems.kinds.rounding import measured
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.solving.functions import divide
from sigsheet.solving.givens import Given
from sigsheet.units.unit import PER_CENT, Unit

_CLEAR_LEAD = Fraction(13, 10)


def uncertain(scene: Scene, name: str) -> tuple[Given, Fraction]:
    given = scene.given(name)
    if not given.uncertainty:
        raise SigsheetError("spec.needs-uncertainty", name=name)
    scene.needs([name])
    return given, given.uncertainty


def _ratio(top: Fraction, bottom: Fraction, unit: Unit, scene: Scene) -> tuple[Fraction, str]:
    """In per cent, and the line that works it out."""
    ratio = 100 * divide(top, abs(bottom))
    above, below = (upright(scene.writer.exact_quantity(abs(x), unit, 8)) for x in (top, bottom))
    return ratio, rf"δ = \frac{{{above}}}{{{below}}}{scene.board.equals(ratio, PER_CENT)}"


class Relative(Naming):
    known_by = "relative"

    relative: NameField
    """The relative uncertainty of this given, in per cent."""
    quick: bool = False
    """Ask for the quick bound, which divides by the value cut to its first digit."""

    def ask(self, scene: Scene) -> Part:
        given, spread = uncertain(scene, self.relative)
        value, steps = given.value, []
        if self.quick:
            value = Fraction(round_to_figures(value, 1, "down"))
            cut = scene.writer.exact_quantity(value, given.unit)
            steps.append(scene.step("uncertainty.cut", value=scene.board.given(given), cut=cut))
        ratio, maths = _ratio(spread, value, given.unit, scene)
        steps.append(scene.step("uncertainty.relative", maths))
        prompt = scene.say("questions.quick-bound" if self.quick else "questions.want-relative")
        part = uncertainty_part(scene, prompt, ratio, PER_CENT, steps, "δ")
        return remember(scene, self.name, part, Given(ratio, 0, PER_CENT, symbol="δ"))


class Implied(QuestionKind):
    known_by = "implied"

    implied: NameField
    """The uncertainty that this given's last place implies, by the rule book."""
    want: Literal["absolute", "relative"] = "absolute"

    def ask(self, scene: Scene) -> Part:
        given, write = measured(scene, self.implied), scene.writer.exact_quantity
        scene.needs([self.implied])
        scene.conventions.update(("implied", "zeros") if given.zeros else ("implied",))
        last = Fraction(one_in(given.place or 0))
        spread = last * Fraction(scene.rules.implied_error)
        first = scene.step(
            "uncertainty.implied",
            f"Δx = {upright(write(spread, given.unit))}",
            number=scene.board.given(given),
            place=write(last, given.unit),
            units=scene.writer.exact(scene.rules.implied_error),
        )
        prompt = scene.say(f"questions.implied-{self.want}")
        if self.want == "absolute":
            return exact_part(scene, prompt, spread, [first], given.unit)
        ratio, maths = _ratio(spread, given.value, given.unit, scene)
        steps = [first, scene.step("uncertainty.relative", maths)]
        return uncertainty_part(scene, prompt, ratio, PER_CENT, steps, "δ")


class FiguresNeeded(QuestionKind):
    known_by = "figures_for"

    figures_for: NameField
    """How many figures of this given keep its implied uncertainty within a per cent."""
    within: NameField

    def ask(self, scene: Scene) -> Part:
        given, share = scene.given(self.figures_for), scene.given(self.within)
        scene.needs([self.figures_for, self.within])
        if share.unit != PER_CENT or share.value <= 0:
            raise SigsheetError("spec.needs-per-cent", name=self.within)
        scene.conventions.add("implied")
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
