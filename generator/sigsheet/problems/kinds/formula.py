"""Work out a formula: by significant figures, or with its uncertainty."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Literal, Self

from pydantic import model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, QuantityKey
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import round_to_figures, round_to_place
from sigsheet.problems.fields.types import Figures, FormulaField, Places, Several, UnitField
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.parts.aims import Aim
from sigsheet.problems.parts.building import (
    choice_part,
    named,
    quantity_part,
    stored,
    uncertainty_part,
    with_wrong_values,
)
from sigsheet.problems.parts.calculating import (
    calculate_in,
    calculated_part,
    key_of,
    resting_on,
    result_of,
    sources_of,
)
from sigsheet.problems.parts.carrying import carry_of
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.scene import Asked, Doubt, Redraw, Scene, idle
from sigsheet.rules.book import Propagation
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.figures.steps import rounding_step
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.functions import divide
from sigsheet.solving.formula.temperature_names import names_a_difference
from sigsheet.solving.formula.tree import Name, names_in
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.uncertainty.propagation import Budget
from sigsheet.solving.uncertainty.steps import spread_symbol
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import PER_CENT

_CLEAR_LEAD = Fraction(13, 10)  # of the largest contribution over the next


class Formula(Naming):
    known_by = "formula"

    formula: FormulaField
    unit: UnitField | None = None
    """The key's unit. Any equivalent unit is right, unless name_unit is true."""
    name_unit: bool = False
    figures: Figures | None = None
    """Ask for this many significant figures, whatever the rules would give."""
    places: Places | None = None
    at_least: Figures | None = None
    """Accept this many significant figures or more."""
    aim: Several[Aim] | None = None
    """The trap that every draw must hold. Of a list, each problem takes one."""
    method: Propagation | None = None
    """How to propagate, in place of the rule book's method."""
    want: Literal["result", "value", "uncertainty", "relative", "largest", "as-uncertainty"] = (
        "result"
    )
    """value leaves uncertainties aside; as-uncertainty rounds the formula's value like one."""
    difference: bool | None = None
    """Whether a result that is a temperature is a difference."""

    @model_validator(mode="after")
    def _rounds_one_way(self) -> Self:
        if sum(x is not None for x in (self.figures, self.places, self.at_least)) > 1:
            raise SigsheetError("spec.only-one", fields="figures, places, at_least")
        if self.name_unit and not self.unit:
            raise SigsheetError("input.missing-field", name="unit")
        return self

    def reminder(self, scene: Scene) -> str:
        """What the question orders, which is said whatever its prompt."""
        said = []
        if self.figures:
            said.append(scene.say("questions.give-figures", count=self.figures))
        if self.places is not None:
            said.append(say_places(scene, "give", self.places))
        if self.at_least:
            said.append(scene.say("questions.give-at-least", count=self.at_least))
        if self.name_unit and self.want not in ("relative", "largest"):
            said.append(scene.say("questions.give-unit", unit=self.unit))
        if self.method:
            said.append(scene.say(f"questions.use-{self.method}"))
        limits = any(scene.givens[name].is_limit for name in names_in(self.formula))
        is_standard = scene.is_advanced and (self.method or scene.rules.propagation) != "worst-case"
        if limits and is_standard and self.want not in ("value", "as-uncertainty"):
            said.append(scene.say("questions.limits-to-standard"))
        return " ".join(said)

    def is_difference(self) -> bool | None:
        """Return what the author says of the result, by the field or by a name such as dT."""
        if self.difference is None and names_a_difference(self.name or ""):
            return True
        return self.difference

    def is_rough(self, scene: Scene) -> bool:
        """Whether it rests on a value from a graph, with no step between that sets its digits."""
        return any(scene.given(name).is_rough for name in names_in(self.formula))

    def ask(self, scene: Scene) -> Asked:
        is_ordered = self.figures or self.at_least or self.places is not None
        if self.is_rough(scene) and self.want in ("result", "value") and not is_ordered:
            return self.model_copy(update={"at_least": 2}).ask(scene)
        lone = self.formula.name if isinstance(self.formula, Name) else ""
        symbol = self.symbol_or(lone and (scene.given(lone).symbol or symbol_of(lone)))
        rules = replace(scene.rules, propagation=self.method) if self.method else scene.rules
        is_bound, is_result = self.want == "as-uncertainty", self.want in ("result", "value")
        figures = self.figures or self.at_least
        request = Request(
            rules,
            scene.lang,
            self.unit,
            3 if is_bound else figures if is_result else None,
            self.places if is_result else None,
            symbol,
            standard=scene.is_advanced,
            difference=is_bound or self.is_difference(),
            value_only=is_bound or self.want == "value",
        )
        calculation = calculate_in(scene, self.formula, request, self.aim)
        symbol, writer = symbol or "y", scene.writer
        asked = resting_on(
            self.wanted(calculation, symbol, scene), self.formula, calculation, scene
        )
        words = {
            "calculation": inline(writer.in_numbers(self.formula)),
            "formula": inline(f"{symbol} = {writer.in_symbols(self.formula)}"),
        }
        # A question that names its own method does not state the rule book's.
        conventions = [
            each for each in asked.conventions if each != "propagation" or not self.method
        ]
        asked = replace(
            asked, words=words, conventions=tuple(conventions), reminder=self.reminder(scene)
        )
        return asked.adding(doubts=self.doubts(asked.part, calculation, scene))

    def wanted(self, calculation: Calculation, symbol: str, scene: Scene) -> Asked:
        """The part that `want` names."""
        if self.want == "as-uncertainty":
            return self.as_uncertainty(calculation, symbol, scene)
        if self.want in ("result", "value"):
            return self.result(calculation, symbol, scene)
        if not calculation.budget or not calculation.budget.total:
            raise SigsheetError("spec.needs-uncertainty", name=", ".join(names_in(self.formula)))
        if self.want == "largest":
            return _largest(calculation, calculation.budget, scene)
        return self.uncertainty(calculation, calculation.budget, symbol, scene)

    def doubts(self, part: Part, calculation: Calculation, scene: Scene) -> Iterator[Doubt]:
        follows_earlier = any(name in scene.origins for name in names_in(self.formula))
        if follows_earlier and isinstance(part.key, QuantityKey) and not part.key.carry:
            yield Doubt("cannot-carry")
        if self.method and not calculation.budget:
            yield idle("method", "no-uncertainty")
        if self.difference is not None and not is_temperature(calculation.unit):
            yield idle("difference", "not-a-temperature")
        if self.aim and calculation.budget:
            yield idle("aim", "aim")
        unused = {
            "relative": ["name_unit"],
            "largest": ["name_unit", "figures", "places", "at_least"],
        }
        for name in unused.get(self.want, ()):
            if name in self.model_fields_set:
                yield idle(name, "want")

    def rounded_to_order(self, asked: Asked, size: Fraction, scene: Scene) -> Asked:
        """An uncertainty keeps the digits and the unit that the question orders, if it does."""
        assert isinstance(asked.part.key, QuantityKey)
        figures, ties = self.figures or self.at_least, scene.rules.ties
        if figures or self.places is not None:
            places = self.places or 0
            value = (
                round_to_figures(size, figures, ties)
                if figures
                else round_to_place(size, -places, ties)
            )
            if not value:
                raise SigsheetError("formula.uncertainty-rounded-away")
            digits: Literal["at-least", "figures", "places"] = (
                "at-least" if self.at_least else "figures" if figures else "places"
            )
            key = QuantityKey(
                value, stored(size, value), (), digits, unit=asked.part.key.unit, difference=True
            )
            unit = read_unit(key.unit)
            last = rounding_step(size, value, unit, not figures, scene.writer, scene.rules)
            ordered = quantity_part(scene, asked.part.prompt, key, (*asked.part.steps[:-1], last))
            asked = ordered.adding(invited=asked.invited)
        return asked.with_key(unit_rule="named") if self.name_unit else asked

    def result(self, calculation: Calculation, symbol: str, scene: Scene) -> Asked:
        key = key_of(calculation, scene)
        if len(names_in(self.formula)) > 1 and key.uncertainty is None:
            scene.avoid(
                any(scene.givens[name].value == key.value for name in names_in(self.formula))
            )
        if self.at_least:
            key = replace(key, digits="at-least", copied=None, mistakes=())
        if self.name_unit:
            key = replace(key, unit_rule="named")
        prompt = (
            scene.say("questions.with-uncertainty")
            if calculation.budget and calculation.tree.operands
            else ""
        )
        asked = calculated_part(scene, prompt, key, calculation, symbol)
        is_rough = bool(self.at_least) and self.is_rough(scene)
        result = replace(result_of(calculation, symbol), is_rough=is_rough)
        return named(asked, self.name, scene, result, sources_of(scene, calculation))

    def as_uncertainty(self, calculation: Calculation, symbol: str, scene: Scene) -> Asked:
        if calculation.unrounded <= 0:
            raise Redraw("aim")
        asked = uncertainty_part(
            scene, "", calculation.unrounded, calculation.unit, calculation.steps[:-1], symbol
        )
        asked = self.rounded_to_order(asked, calculation.unrounded, scene)
        asked = with_wrong_values(asked, calculation.wrong_values)
        asked = asked.with_key(carry=carry_of(calculation.tree, None, scene))
        return named(asked, self.name, scene, result_of(calculation, symbol))

    def uncertainty(
        self, calculation: Calculation, budget: Budget, symbol: str, scene: Scene
    ) -> Asked:
        """Ask for the uncertainty alone, absolute or relative."""
        writer, spread = scene.writer, spread_symbol(symbol, calculation.standard)
        steps = list(calculation.steps[: calculation.budget_steps])
        carry = carry_of(calculation.tree, budget, scene)
        scale, unit = Fraction(1), calculation.unit
        if self.want == "relative":
            scale, unit = divide(Fraction(100), abs(calculation.unrounded)), PER_CENT
            top, bottom = (
                upright(writer.roughly(x, calculation.unit, 4))
                for x in (budget.total, abs(budget.value))
            )
            maths = rf"δ = \frac{{{top}}}{{{bottom}}}{writer.equals(budget.total * scale, unit)}"
            steps.append(scene.step("uncertainty.relative", maths))
            spread = "δ"
        asked = uncertainty_part(
            scene,
            scene.say(f"questions.want-{self.want}"),
            budget.total * scale,
            unit,
            steps,
            spread,
            [(reason, value * scale) for reason, value in calculation.mistaken_uncertainties],
            [value * scale for value in calculation.also_uncertainties],
        )
        asked = self.rounded_to_order(asked, budget.total * scale, scene)
        if carry and carry.uncertainty:
            per_cent = ["*", "100", ["/", carry.uncertainty, ["abs", carry.value]]]
            carry = Carry(
                per_cent if self.want == "relative" else carry.uncertainty, None, carry.inputs
            )
        return asked.with_key(carry=carry)


def _largest(calculation: Calculation, budget: Budget, scene: Scene) -> Asked:
    """Ask which input contributes most to the uncertainty."""
    names = list(budget.contributions)
    if len(names) < 2:
        raise SigsheetError("spec.needs-two-inputs")
    first, second, *_ = sorted(names, key=budget.contributions.__getitem__, reverse=True)
    if budget.contributions[first] < budget.contributions[second] * _CLEAR_LEAD:
        raise Redraw("border")
    options = [scene.writer.named(name) for name in names]
    prompt, steps = (
        scene.say("questions.want-largest"),
        calculation.steps[: calculation.budget_steps],
    )
    return choice_part(scene, prompt, options, names.index(first), steps)
