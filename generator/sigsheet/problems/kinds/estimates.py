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

# The nearest power of ten changes at √10 by one custom, and at 5 by another.
_UNCLEAR_MANTISSA = (Fraction(5, 2), Fraction(6))
_ROUGH_MARGIN = Fraction(3, 10)
_ROUGH_FIGURES = 2  # an answer with more is a calculator's result, and loses marks


class Estimate(QuestionKind):
    known_by = "estimate"

    estimate: FormulaField
    unit: UnitField | None = None
    want: Literal["value", "order"] = "value"
    """value is rough, from givens rounded to one figure; order is the nearest power of ten."""

    def ask(self, scene: Scene) -> Asked:
        names, writer = list(dict.fromkeys(names_in(self.estimate))), scene.writer
        givens = {name: scene.given(name) for name in names}
        true, unit = value_of(self.estimate, givens, self.unit, scene.rules.units)
        rounded = {name: _to_one_figure(given) for name, given in givens.items()}
        rough, _ = value_of(self.estimate, rounded, unit, scene.rules.units)
        if true <= 0 or rough <= 0:
            raise Redraw("aim")
        in_numbers = replace(writer, givens=rounded).in_numbers(self.estimate)
        steps = [
            scene.step(
                "estimates.round", f"{in_numbers} ≈ {upright(writer.roughly(rough, unit, 2))}"
            )
        ]
        if self.want == "order":
            asked = _order(true, rough, unit, steps, scene)
        else:
            asked = _rough_value(true, rough, unit, steps, scene)
            tree = plan_units(self.estimate, rounded, unit, scene.rules.units).tree
            asked = with_wrong_values(asked, mistaken_results(tasks.Evaluating(tree, rounded)))
        return replace(
            asked,
            needs=tuple(names),
            words={"calculation": inline(writer.in_numbers(self.estimate))},
        )


def _to_one_figure(given: Given) -> Given:
    if given.place is None or not given.value or given.unit.offset:
        return given
    value = Fraction(round_to_figures(given.value, 1))
    return Given(value, None, given.unit, difference=given.difference)


def _order(true: Fraction, rough: Fraction, unit: Unit, steps: list[Step], scene: Scene) -> Asked:
    orders = set()
    for value in (true, rough):
        mantissa = value / Fraction(one_in(magnitude(value)))
        scene.avoid_border(_UNCLEAR_MANTISSA[0] < mantissa < _UNCLEAR_MANTISSA[1])
        orders.add(magnitude(value) + 1 if mantissa**2 > 10 else magnitude(value))
    if len(orders) > 1:
        raise Redraw("border")
    (order,), writer = orders, scene.writer
    nearest = upright(writer.with_unit(f"10{superscript(order)}", unit))
    steps.append(
        scene.step("estimates.nearest-power", nearest, order=writer.exact(Fraction(order)))
    )
    power = inline("10^n") + (f"\u00a0{unit}" if unit else "")
    mistakes = mistaken_results(tasks.OrderOfMagnitude(true))
    asked = exact_part(
        scene, scene.say("estimates.ask-order", power=power), order, steps, mistakes=mistakes
    )
    asked = asked.with_key(power_unit=unit.typed)
    return asked.with_key(also=(one_in(order),)) if abs(order) > 1 else asked


def _rough_value(
    true: Fraction, rough: Fraction, unit: Unit, steps: list[Step], scene: Scene
) -> Asked:
    """Any number between the rough and the true value will do, with a margin beyond both."""
    shown, writer = round_to_figures(rough, 1), scene.writer
    width = max(abs(x - Fraction(shown)) for x in (true, rough)) + _ROUGH_MARGIN * min(true, rough)
    scene.avoid_border(width > Fraction(shown) * 2 / 3)
    tolerance = Tolerance(round_to_figures(width, 2, "up"), "absolute")
    low, high = (writer.exact_quantity(end, unit) for end in _rough_ends(tolerance, shown))
    steps.append(scene.step("estimates.any-from", low=low, high=high))
    key = QuantityKey(shown, digits="exact", tolerance=tolerance, unit=unit.typed, is_estimate=True)
    asked = quantity_part(scene, scene.say("estimates.ask-value"), key, steps)
    return asked.with_part(
        shown=scene.say("graphs.with-range", value=asked.part.shown, low=low, high=high)
    )


def _rough_ends(tolerance: Tolerance, value: Decimal) -> tuple[Decimal, Decimal]:
    """Return the least and the greatest right answers that are short enough for an estimate."""
    low, high = allowed_range(tolerance, value)
    return (
        round_to_figures(low, _ROUGH_FIGURES, "up"),
        round_to_figures(high, _ROUGH_FIGURES, "down"),
    )
