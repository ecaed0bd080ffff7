"""Work out a formula: by significant figures, or with its uncertainty."""

from dataclasses import replace
from fractions import Fraction
from typing import Literal, Self

from pydantic import model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, QuantityKey
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import round_to_figures, round_to_place
from sigsheet.problems.aims import Aim
from sigsheet.problems.answers import (
    choice_part,
    in_named_unit,
    quantity_part,
    remember,
    stored,
    uncertainty_part,
)
from sigsheet.problems.calculating import carrying, key_of, result_of, solve_in, sources_of
from sigsheet.problems.carry import carry_of
from sigsheet.problems.fields import Figures, FormulaField, Places, Several, UnitField
from sigsheet.problems.kind import Naming
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.problem import Part
from sigsheet.problems.scene import Redraw, Scene
from sigsheet.rules.book import Propagation
from sigsheet.solving.board import symbol_of
from sigsheet.solving.budget_steps import spread_symbol
from sigsheet.solving.figure_steps import rounding_step
from sigsheet.solving.functions import divide
from sigsheet.solving.propagation import Budget
from sigsheet.solving.temperatures import is_temperature
from sigsheet.solving.tree import Name, names_in
from sigsheet.solving.working import Request, Working
from sigsheet.units.reading import read_unit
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

    def ask(self, scene: Scene) -> Part:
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
            difference=is_bound or self.difference,
            value_only=is_bound or self.want == "value",
        )
        had_method = "propagation" in scene.conventions
        working = solve_in(scene, self.formula, request, self.aim)
        self.check_fields(working, scene)
        if self.method and not had_method:
            scene.conventions.discard("propagation")
        board, symbol = scene.board, symbol or "y"
        scene.words["calculation"] = inline(board.in_numbers(self.formula))
        scene.words["formula"] = inline(f"{symbol} = {board.in_symbols(self.formula)}")
        scene.calculated = names_in(self.formula)
        if is_bound:
            return self.as_uncertainty(working, symbol, scene)
        if is_result:
            return self.result(working, symbol, scene)
        if not working.budget or not working.budget.total:
            raise SigsheetError("spec.needs-uncertainty", name=", ".join(names_in(self.formula)))
        if self.want == "largest":
            return _largest(working, working.budget, scene)
        return self.uncertainty(working, working.budget, symbol, scene)

    def check_fields(self, working: Working, scene: Scene) -> None:
        if self.method and not working.budget:
            scene.ignores("method", "no-uncertainty")
        if self.difference is not None and not is_temperature(working.unit):
            scene.ignores("difference", "not-a-temperature")
        if self.aim and working.budget:
            scene.ignores("aim", "aim")
        unused = {
            "relative": ["name_unit"],
            "largest": ["name_unit", "figures", "places", "at_least"],
        }
        for name in unused.get(self.want, ()):
            if name in self.model_fields_set:
                scene.ignores(name, "want")

    def rounded_to_order(self, part: Part, size: Fraction, scene: Scene) -> Part:
        """An uncertainty keeps the digits and the unit that the question orders, if it does."""
        assert isinstance(part.key, QuantityKey)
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
                value, stored(size, value), (), digits, unit=part.key.unit, difference=True
            )
            unit = read_unit(key.unit)
            last = rounding_step(size, value, unit, not figures, scene.board, scene.rules)
            part = quantity_part(scene, part.prompt, key, (*part.steps[:-1], last))
        return in_named_unit(part) if self.name_unit else part

    def result(self, working: Working, symbol: str, scene: Scene) -> Part:
        key = key_of(working, scene)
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
            if working.budget and working.tree.operands
            else ""
        )
        part = quantity_part(scene, prompt, key, working.steps, symbol)
        return remember(
            scene, self.name, part, result_of(working, symbol), sources_of(scene, working)
        )

    def as_uncertainty(self, working: Working, symbol: str, scene: Scene) -> Part:
        if working.unrounded <= 0:
            raise Redraw("aim")
        part = uncertainty_part(
            scene, "", working.unrounded, working.unit, working.steps[:-1], symbol
        )
        part = self.rounded_to_order(part, working.unrounded, scene)
        part = carrying(part, carry_of(working.tree, None, scene))
        return remember(scene, self.name, part, result_of(working, symbol))

    def uncertainty(self, working: Working, budget: Budget, symbol: str, scene: Scene) -> Part:
        board, spread = scene.board, spread_symbol(symbol, working.standard)
        steps = list(working.steps[: working.budget_steps])
        carry = carry_of(working.tree, budget, scene)
        scale, unit = Fraction(1), working.unit
        if self.want == "relative":
            scale, unit = divide(Fraction(100), abs(working.unrounded)), PER_CENT
            top, bottom = (
                upright(board.roughly(x, working.unit, 4))
                for x in (budget.total, abs(budget.value))
            )
            maths = rf"δ = \frac{{{top}}}{{{bottom}}}{board.equals(budget.total * scale, unit)}"
            steps.append(scene.step("uncertainty.relative", maths))
            spread = "δ"
        part = uncertainty_part(
            scene,
            scene.say(f"questions.want-{self.want}"),
            budget.total * scale,
            unit,
            steps,
            spread,
            [(reason, value * scale) for reason, value in working.mistaken_uncertainties],
            [value * scale for value in working.also_uncertainties],
        )
        part = self.rounded_to_order(part, budget.total * scale, scene)
        if carry and carry.uncertainty:
            per_cent = ["*", "100", ["/", carry.uncertainty, ["abs", carry.value]]]
            carry = Carry(
                per_cent if self.want == "relative" else carry.uncertainty, None, carry.inputs
            )
        return carrying(part, carry)


def _largest(working: Working, budget: Budget, scene: Scene) -> Part:
    names = list(budget.contributions)
    if len(names) < 2:
        raise SigsheetError("spec.needs-two-inputs")
    first, second, *_ = sorted(names, key=budget.contributions.__getitem__, reverse=True)
    if budget.contributions[first] < budget.contributions[second] * _CLEAR_LEAD:
        raise Redraw("border")
    options = [scene.board.named(name) for name in names]
    prompt, steps = scene.say("questions.want-largest"), working.steps[: working.budget_steps]
    return choice_part(scene, prompt, options, names.index(first), steps)
