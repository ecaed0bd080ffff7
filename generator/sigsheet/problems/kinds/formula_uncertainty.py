"""The parts that ask about a formula's uncertainty alone, and not for its result."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Expression, QuantityKey
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import round_to_figures, round_to_place
from sigsheet.problems.parts.building import (
    choice_part,
    quantity_part,
    stored,
    uncertainty_part,
    with_wrong_values,
)
from sigsheet.problems.parts.carrying import carry_of
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.calculation import Calculation
from sigsheet.solving.figures.rule_steps import rounding_step
from sigsheet.solving.formula.functions import divide
from sigsheet.solving.uncertainty.propagation import Budget
from sigsheet.solving.uncertainty.result_steps import spread_symbol
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import PER_CENT

_CLEAR_LEAD = Fraction(13, 10)  # of the largest contribution over the next


@dataclass(frozen=True)
class AnswerForm:
    """The digits and the unit that a question demands of its answer, beyond the rule book."""

    figures: int | None
    places: int | None
    allows_more_figures: bool
    names_unit: bool


def ask_absolute(
    calculation: Calculation, budget: Budget, symbol: str, form: AnswerForm, scene: Scene
) -> Asked:
    """Ask for the uncertainty of the result, in the result's unit."""
    carry = carry_of(calculation.tree, budget, scene)
    asked = uncertainty_part(
        scene,
        scene.say("questions.want-uncertainty"),
        budget.total,
        calculation.unit,
        steps=_budget_steps(calculation),
        symbol=spread_symbol(symbol, calculation.standard),
        mistakes=calculation.mistaken_uncertainties,
        also=calculation.also_uncertainties,
    )
    if carry and carry.uncertainty:
        carry = replace(carry, value=carry.uncertainty, uncertainty=None)
    return _in_form(asked, budget.total, form, scene).with_key(carry=carry)


def ask_relative(calculation: Calculation, budget: Budget, form: AnswerForm, scene: Scene) -> Asked:
    """Ask for the uncertainty of the result, in per cent of the result."""
    writer = scene.writer
    carry = carry_of(calculation.tree, budget, scene)
    to_per_cent = divide(Fraction(100), abs(calculation.unrounded))
    per_cent = budget.total * to_per_cent
    top = upright(writer.roughly(budget.total, calculation.unit, figures=4))
    bottom = upright(writer.roughly(abs(budget.value), calculation.unit, figures=4))
    maths = rf"δ = \frac{{{top}}}{{{bottom}}}{writer.equals(per_cent, PER_CENT)}"
    mistakes = [(code, value * to_per_cent) for code, value in calculation.mistaken_uncertainties]
    asked = uncertainty_part(
        scene,
        scene.say("questions.want-relative"),
        per_cent,
        PER_CENT,
        steps=[*_budget_steps(calculation), scene.step("uncertainty.relative", maths)],
        symbol="δ",
        mistakes=mistakes,
        also=[value * to_per_cent for value in calculation.also_uncertainties],
    )
    if carry and carry.uncertainty:
        share: Expression = ["/", carry.uncertainty, ["abs", carry.value]]
        carry = replace(carry, value=["*", "100", share], uncertainty=None)
    return _in_form(asked, per_cent, form, scene).with_key(carry=carry)


def ask_largest_contribution(calculation: Calculation, budget: Budget, scene: Scene) -> Asked:
    """Ask which input contributes most to the uncertainty. Redraw unless one clearly does."""
    contributions = budget.contributions
    names = list(contributions)
    if len(names) < 2:
        raise SigsheetError("spec.needs-two-inputs")
    largest, second_largest = sorted(names, key=lambda name: contributions[name], reverse=True)[:2]
    if contributions[largest] < contributions[second_largest] * _CLEAR_LEAD:
        raise Redraw("border")
    options = [scene.writer.named(name) for name in names]
    prompt = scene.say("questions.want-largest")
    return choice_part(scene, prompt, options, names.index(largest), _budget_steps(calculation))


def ask_value_as_uncertainty(
    calculation: Calculation, symbol: str, form: AnswerForm, scene: Scene
) -> Asked:
    """Ask for the value of a formula that is itself an uncertainty, and is rounded like one.

    Redraw if it is not above zero.
    """
    if calculation.unrounded <= 0:
        raise Redraw("aim")
    steps_before_rounding = calculation.steps[:-1]
    asked = uncertainty_part(
        scene, "", calculation.unrounded, calculation.unit, steps_before_rounding, symbol
    )
    asked = _in_form(asked, calculation.unrounded, form, scene)
    asked = with_wrong_values(asked, calculation.wrong_values)
    return asked.with_key(carry=carry_of(calculation.tree, None, scene))


def _budget_steps(calculation: Calculation) -> tuple[Step, ...]:
    """Return the steps as far as the unrounded uncertainty."""
    return calculation.steps[: calculation.budget_steps]


def _in_form(asked: Asked, uncertainty: Fraction, form: AnswerForm, scene: Scene) -> Asked:
    """Give the key of an uncertainty the digits and the unit that the question demands, if any."""
    if form.figures or form.places is not None:
        asked = _rounded_as_demanded(asked, uncertainty, form, scene)
    if form.names_unit:
        asked = asked.with_key(unit_rule="named")
    return asked


def _rounded_as_demanded(
    asked: Asked, uncertainty: Fraction, form: AnswerForm, scene: Scene
) -> Asked:
    """Replace the rule book's rounding with the question's, in the key and in the last step."""
    assert isinstance(asked.part.key, QuantityKey)
    digits: Literal["at-least", "figures", "places"]
    if form.figures:
        digits = "at-least" if form.allows_more_figures else "figures"
        value = round_to_figures(uncertainty, form.figures, scene.rules.ties)
    else:
        assert form.places is not None
        digits = "places"
        value = round_to_place(uncertainty, -form.places, scene.rules.ties)
    if not value:
        raise SigsheetError("formula.uncertainty-rounded-away")
    key = QuantityKey(
        value, stored(uncertainty, value), digits=digits, unit=asked.part.key.unit, difference=True
    )
    by_places = digits == "places"
    unit = read_unit(key.unit)
    last_step = rounding_step(uncertainty, value, unit, by_places, scene.writer, scene.rules)
    steps = (*asked.part.steps[:-1], last_step)
    return quantity_part(scene, asked.part.prompt, key, steps).adding(invited=asked.invited)
