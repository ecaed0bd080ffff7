"""Estimate a formula: its order of magnitude, or its value from one-figure numbers."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from sigsheet.marking.keys import QuantityKey, Tolerance
from sigsheet.marking.tolerance import allowed_range
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import magnitude, one_in, round_to_figures
from sigsheet.numbers.writing import superscript
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import FormulaField, UnitField
from sigsheet.problems.kinds.base import QuestionKind
from sigsheet.problems.parts.building import exact_part, quantity_part, with_wrong_values
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import names_in
from sigsheet.solving.formula.units import plan_units
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.units.unit import Unit

# The nearest power of ten changes at √10 by one custom, and at 5 by another, so a value whose
# mantissa lies between these two has no clear order of magnitude.
_UNCLEAR_MANTISSA_LOW = Fraction(5, 2)
_UNCLEAR_MANTISSA_HIGH = Fraction(6)
_ROUGH_MARGIN = Fraction(3, 10)  # of the value; students round the givens in different ways
_WIDEST_RANGE = Fraction(2, 3)  # of the key, either way; a wider one would let a guess pass
_ROUGH_FIGURES = 2  # an answer with more is a calculator's result, and loses marks


class Estimate(QuestionKind):
    """Ask for a rough value of a formula, or for its order of magnitude."""

    known_by = "estimate"

    estimate: FormulaField
    """The formula to estimate."""
    unit: UnitField | None = None
    """The key's unit."""
    want: Literal["value", "order"] = "value"
    """value is rough, from givens rounded to one figure; order is the nearest power of ten."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for the estimate. The solution rounds each given to one figure."""
        writer = scene.writer
        givens = {name: scene.given(name) for name in names_in(self.estimate)}
        true_value, unit = value_of(self.estimate, givens, self.unit, scene.rules.units)
        rounded_givens = {name: _to_one_figure(given) for name, given in givens.items()}
        rough_value, _ = value_of(self.estimate, rounded_givens, unit, scene.rules.units)
        if true_value <= 0 or rough_value <= 0:
            raise Redraw("aim")
        rough_calculation = replace(writer, givens=rounded_givens).in_numbers(self.estimate)
        rough_result = upright(writer.roughly(rough_value, unit, figures=_ROUGH_FIGURES))
        rounding = scene.step("estimates.round", f"{rough_calculation} ≈ {rough_result}")
        if self.want == "order":
            asked = _ask_order(true_value, rough_value, unit, rounding, scene)
        else:
            asked = _ask_rough_value(true_value, rough_value, unit, rounding, scene)
            tree = plan_units(self.estimate, rounded_givens, unit, scene.rules.units).tree
            mistakes = mistaken_results(tasks.Evaluating(tree, rounded_givens))
            asked = with_wrong_values(asked, mistakes)
        words = {"calculation": inline(writer.in_numbers(self.estimate))}
        return replace(asked, needs=tuple(givens), words=words)


def _to_one_figure(given: Given) -> Given:
    """Round a given to one figure, unless it is exact, zero, or on a scale such as °C."""
    if given.place is None or not given.value or given.unit.offset:
        return given
    value = Fraction(round_to_figures(given.value, 1))
    return Given(value, place=None, unit=given.unit, difference=given.difference)


def _ask_order(
    true_value: Fraction, rough_value: Fraction, unit: Unit, first_step: Step, scene: Scene
) -> Asked:
    """Ask for the exponent of the nearest power of ten. Redraw if the two values differ in it."""
    writer = scene.writer
    order = _clear_order(true_value, scene)
    if _clear_order(rough_value, scene) != order:
        raise Redraw("border")
    nearest_power = upright(writer.with_unit(f"10{superscript(order)}", unit))
    last_step = scene.step(
        "estimates.nearest-power", nearest_power, order=writer.exact(Fraction(order))
    )
    unknown_power = inline("10^n")
    if unit:
        unknown_power += f"\u00a0{unit}"
    prompt = scene.say("estimates.ask-order", power=unknown_power)
    mistakes = mistaken_results(tasks.OrderOfMagnitude(true_value))
    asked = exact_part(scene, prompt, order, [first_step, last_step], mistakes=mistakes)
    asked = asked.with_key(power_unit=unit.typed)
    if abs(order) > 1:  # the power itself is right too, where it cannot be taken for an exponent
        return asked.with_key(also=(one_in(order),))
    return asked


def _clear_order(value: Fraction, scene: Scene) -> int:
    """Return the exponent of the nearest power of ten. Redraw where customs differ about it."""
    power = magnitude(value)
    mantissa = value / Fraction(one_in(power))
    scene.avoid_border(_UNCLEAR_MANTISSA_LOW < mantissa < _UNCLEAR_MANTISSA_HIGH)
    is_past_root_ten = mantissa**2 > 10
    return power + 1 if is_past_root_ten else power


def _ask_rough_value(
    true_value: Fraction, rough_value: Fraction, unit: Unit, first_step: Step, scene: Scene
) -> Asked:
    """Ask for any number between the rough and the true value, or a margin beyond either.

    Redraw if that range is so wide that a guess would pass, unless the author gave every number.
    """
    key_value = round_to_figures(rough_value, 1)
    farthest = max(abs(value - Fraction(key_value)) for value in (true_value, rough_value))
    allowance = farthest + _ROUGH_MARGIN * min(true_value, rough_value)
    scene.avoid_border(allowance > Fraction(key_value) * _WIDEST_RANGE)
    tolerance = Tolerance(round_to_figures(allowance, 2, "up"), "absolute")
    least, greatest = _rough_ends(tolerance, key_value)
    low = scene.writer.exact_quantity(least, unit)
    high = scene.writer.exact_quantity(greatest, unit)
    steps = [first_step, scene.step("estimates.any-from", low=low, high=high)]
    key = QuantityKey(
        key_value, digits="exact", tolerance=tolerance, unit=unit.typed, is_estimate=True
    )
    asked = quantity_part(scene, scene.say("estimates.ask-value"), key, steps)
    shown = scene.say("graphs.with-range", value=asked.part.shown, low=low, high=high)
    return asked.with_part(shown=shown)


def _rough_ends(tolerance: Tolerance, value: Decimal) -> tuple[Decimal, Decimal]:
    """Return the least and the greatest right answers that are short enough for an estimate."""
    low, high = allowed_range(tolerance, value)
    return (
        round_to_figures(low, _ROUGH_FIGURES, "up"),
        round_to_figures(high, _ROUGH_FIGURES, "down"),
    )
