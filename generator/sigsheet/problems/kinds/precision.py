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
from sigsheet.problems.kinds.checked_givens import measured_given, uncertain_given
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

_CLEAR_LEAD = Fraction(13, 10)  # of two sizes nearer than this, rounding could reverse the order


class Relative(Naming):
    """Ask for a given's relative uncertainty, in per cent."""

    known_by = "relative"

    relative: ReferenceField
    """The relative uncertainty of this given, in per cent."""
    unit: UnitField | None = None
    """Work it out in this unit instead."""
    quick: bool = False
    """Ask for the quick bound, which divides by the value cut to its first digit."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the uncertainty over the value, or for the quick bound on that."""
        given, uncertainty = uncertain_given(scene, self.relative)
        if self.unit:
            value = self._converted_value(given, scene)
            uncertainty *= divide(value, given.value)
            given = Given(value, place=None, unit=self.unit)
        steps = []
        if self.quick:
            first_digit = Fraction(round_to_figures(given.value, 1, "down"))
            cut = Given(first_digit, place=None, unit=given.unit)
            write = scene.writer.given
            steps.append(scene.step("uncertainty.cut", value=write(given), cut=write(cut)))
            given = cut
        per_cent = _per_cent_of(uncertainty, given)
        steps.append(_relative_step(uncertainty, given, scene))
        prompt = scene.say("questions.quick-bound" if self.quick else "questions.want-relative")
        symbol = self.symbol or "δ"
        mistakes = mistaken_results(tasks.RelativeUncertainty(given.value, uncertainty))
        asked = uncertainty_part(
            scene, prompt, per_cent, PER_CENT, steps, symbol, mistakes, rounds_up=self.quick
        )
        asked = replace(asked, needs=(self.relative,))
        result = Given(per_cent, place=0, unit=PER_CENT, symbol=symbol)
        return named(asked, self.name, scene, result)

    def _converted_value(self, given: Given, scene: Scene) -> Fraction:
        """Return the given's value in `unit`. A temperature converts as a difference does."""
        givens = {self.relative: replace(given, difference=True)}
        value, _ = value_of(parse_formula(self.relative), givens, self.unit, scene.rules.units)
        return value


class Implied(QuestionKind):
    """Ask for the uncertainty that a number's last written digit implies."""

    known_by = "implied"

    implied: ReferenceField
    """The uncertainty that this given's last place implies, by the rule book."""
    want: Literal["absolute", "relative"] = "absolute"
    """absolute is in the given's unit; relative is in per cent."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the uncertainty, and state the convention once for each given."""
        reminder = _implied_convention(scene)
        is_already_stated = any(
            earlier.reminder == reminder and self.implied in earlier.needs
            for earlier in scene.earlier
        )
        if is_already_stated:
            reminder = ""
        return replace(self._ask_uncertainty(scene), reminder=reminder, needs=(self.implied,))

    def _ask_uncertainty(self, scene: Scene) -> Asked:
        """Return the part for the absolute or the relative uncertainty, with no reminder."""
        writer = scene.writer
        given = measured_given(scene, self.implied)
        assert given.place is not None
        one_in_last_place = Fraction(one_in(given.place))
        implied_error = scene.rules.implied_error
        uncertainty = one_in_last_place * Fraction(implied_error)
        first_step = scene.step(
            "uncertainty.implied-one" if implied_error == 1 else "uncertainty.implied",
            f"Δx = {upright(writer.exact_quantity(uncertainty, given.unit))}",
            number=writer.given(given),
            place=writer.exact_quantity(one_in_last_place, given.unit),
            units=writer.exact(implied_error),
        )
        prompt = scene.say(f"questions.implied-{self.want}")
        if self.want == "absolute":
            return exact_part(
                scene, prompt, uncertainty, [first_step], given.unit, is_uncertainty=True
            )
        steps = [first_step, _relative_step(uncertainty, given, scene)]
        per_cent = _per_cent_of(uncertainty, given)
        return uncertainty_part(scene, prompt, per_cent, PER_CENT, steps, symbol="δ")


class FiguresNeeded(QuestionKind):
    """Ask how many significant figures a number needs to be precise to some per cent."""

    known_by = "figures_for"

    figures_for: ReferenceField
    """How many figures of this given keep its implied uncertainty within a per cent."""
    within: ReferenceField
    """The given that is that per cent."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the fewest figures that will do. Redraw if one more or fewer nearly would."""
        given = scene.given(self.figures_for)
        per_cent = scene.given(self.within)
        if per_cent.unit != PER_CENT or per_cent.value <= 0:
            raise SigsheetError("spec.needs-per-cent", name=self.within)
        allowed = abs(given.value) * per_cent.value / 100
        if not allowed:
            raise SigsheetError("input.zero-has-no-figures")
        implied_error = Fraction(scene.rules.implied_error)
        last_place = magnitude(allowed / implied_error)
        implied = implied_error * Fraction(one_in(last_place))
        figures = magnitude(given.value) - last_place + 1
        is_clearly_enough = implied * _CLEAR_LEAD < allowed
        is_one_fewer_clearly_too_few = allowed * _CLEAR_LEAD < 10 * implied
        if figures < 1 or not is_clearly_enough or not is_one_fewer_clearly_too_few:
            raise Redraw("border")
        writer = scene.writer
        size = writer.roughly(abs(given.value), given.unit, figures=4)
        product = upright(writer.given(per_cent)) + writer.times + upright(size)
        steps = [
            scene.step("uncertainty.allowed", product + writer.equals(allowed, given.unit)),
            _fewest_figures_step(figures, implied, given, scene),
        ]
        prompt = scene.say("questions.figures-needed", share=show(self.within, scene))
        return replace(
            exact_part(scene, prompt, figures, steps).with_key(counts="figures"),
            reminder=_implied_convention(scene),
            needs=(self.figures_for, self.within),
            shows=(self.within,),
        )


class MostPrecise(QuestionKind):
    """Ask which of several results is the most precise."""

    known_by = "most_precise"

    most_precise: list[ReferenceField] = Field(min_length=2, max_length=8)
    """Which of these givens has the least relative uncertainty."""

    def ask(self, scene: Scene) -> Asked:
        """Ask the choice. Redraw unless one result is clearly the most precise."""
        results = [uncertain_given(scene, name) for name in self.most_precise]
        per_cents = [_per_cent_of(uncertainty, given) for given, uncertainty in results]
        least, second_least = sorted(per_cents)[:2]
        if least * _CLEAR_LEAD > second_least:
            raise Redraw("border")
        right = per_cents.index(least)
        options = [show(name, scene) for name in self.most_precise]
        rows = tuple(
            (option, scene.writer.roughly(per_cent, PER_CENT, figures=2))
            for option, per_cent in zip(options, per_cents, strict=True)
        )
        table = Table((scene.say("uncertainty.column-result"), inline("δ")), rows)
        steps = [
            Step(scene.say("uncertainty.compare-relative"), table=table),
            scene.step("uncertainty.least-relative", option=options[right]),
        ]
        asked = choice_part(scene, scene.say("questions.most-precise"), options, right, steps)
        return replace(asked, needs=tuple(self.most_precise), shows=tuple(self.most_precise))


def _per_cent_of(uncertainty: Fraction, given: Given) -> Fraction:
    """Return an uncertainty in per cent of the given's value."""
    return 100 * divide(uncertainty, abs(given.value))


def _relative_step(uncertainty: Fraction, given: Given, scene: Scene) -> Step:
    """Return the step that divides an uncertainty by the given's value."""
    writer = scene.writer
    result = writer.equals(_per_cent_of(uncertainty, given), PER_CENT)
    top = upright(writer.exact_quantity(uncertainty, given.unit, figures=8))
    bottom = upright(writer.given(replace(given, value=abs(given.value))))
    return scene.step("uncertainty.relative", rf"δ = \frac{{{top}}}{{{bottom}}}{result}")


def _fewest_figures_step(figures: int, implied: Fraction, given: Given, scene: Scene) -> Step:
    """Return the step that sets the uncertainty implied by `figures` beside that of one fewer."""
    rows = []
    if figures > 1:
        rows.append((str(figures - 1), scene.writer.exact_quantity(implied * 10, given.unit)))
    rows.append((str(figures), scene.writer.exact_quantity(implied, given.unit)))
    table = Table((scene.say("uncertainty.column-figures"), inline("Δx")), tuple(rows))
    return Step(scene.say("uncertainty.fewest", count=figures), table=table)


def _implied_convention(scene: Scene) -> str:
    """Return the sentence on what uncertainty the rule book takes a last digit to imply.

    It goes into the question, and not among the sheet's conventions, since it holds only there.
    """
    return "".join(state_conventions(scene.rules, scene.lang, ["implied"]))
