"""Work out a formula: by significant figures, or with its uncertainty."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Literal, Self

from pydantic import model_validator

from sigsheet.errors import SigsheetError
from sigsheet.notation.maths import inline
from sigsheet.problems.fields.types import Figures, FormulaField, Places, Several, UnitField
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.formula_uncertainty import (
    AnswerForm,
    ask_absolute,
    ask_largest_contribution,
    ask_relative,
    ask_value_as_uncertainty,
)
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.parts.aims import Aim
from sigsheet.problems.parts.building import named
from sigsheet.problems.parts.calculating import (
    calculate_in,
    calculated_part,
    key_of,
    resting_on,
    result_of,
    sources_of,
)
from sigsheet.problems.scenes.scene import Asked, Doubt, Scene, idle
from sigsheet.rules.book import Propagation
from sigsheet.solving.calculation import Calculation, Request
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.temperature_names import names_a_difference
from sigsheet.solving.formula.tree import Name, names_in
from sigsheet.solving.formula.writing import symbol_of

_Wanted = Literal["result", "value", "uncertainty", "relative", "largest", "as-uncertainty"]

_FEWEST_FIGURES_FROM_GRAPH = 2  # a graph gives so many at least, but does not say how many more
_WORKING_FIGURES = 3  # of a value that is then rounded again, as an uncertainty is
# The fields that have no effect with each of these values of `want`.
_IDLE_FIELDS = {
    "relative": ("name_unit",),
    "largest": ("name_unit", "figures", "places", "at_least"),
}


class Formula(Naming):
    """Ask the student to work out a formula, with its uncertainty if the givens have any."""

    known_by = "formula"

    formula: FormulaField
    """The formula, over the givens and the named results of earlier parts."""
    unit: UnitField | None = None
    """The key's unit. Any equivalent unit is right, unless name_unit is true."""
    name_unit: bool = False
    """Tell the student to answer in `unit`."""
    figures: Figures | None = None
    """Ask for this many significant figures, whatever the rules would give."""
    places: Places | None = None
    """Ask for this many decimal places, whatever the rules would give."""
    at_least: Figures | None = None
    """Accept this many significant figures or more."""
    aim: Several[Aim] | None = None
    """The trap that every draw must hold. Of a list, each problem takes one."""
    method: Propagation | None = None
    """How to propagate, in place of the rule book's method."""
    want: _Wanted = "result"
    """value leaves uncertainties aside; as-uncertainty rounds the formula's value like one."""
    difference: bool | None = None
    """Whether a result that is a temperature is a difference."""

    @model_validator(mode="after")
    def _check_fields_go_together(self) -> Self:
        roundings = [way for way in (self.figures, self.places, self.at_least) if way is not None]
        if len(roundings) > 1:
            raise SigsheetError("spec.only-one", fields="figures, places, at_least")
        if self.name_unit and not self.unit:
            raise SigsheetError("input.missing-field", name="unit")
        return self

    def ask(self, scene: Scene) -> Asked:
        """Work the formula out, and ask for what `want` names."""
        has_demanded_digits = self.figures or self.at_least or self.places is not None
        if self._rests_on_graph(scene) and self._wants_result and not has_demanded_digits:
            return self.model_copy(update={"at_least": _FEWEST_FIGURES_FROM_GRAPH}).ask(scene)
        known_symbol = self._symbol(scene)
        calculation = calculate_in(
            scene, self.formula, self._request(known_symbol, scene), self.aim
        )
        symbol = known_symbol or "y"
        asked = self._ask_wanted(calculation, symbol, scene)
        asked = resting_on(asked, self.formula, calculation, scene)
        if self.method:  # a question that names its own method does not state the rule book's
            conventions = tuple(name for name in asked.conventions if name != "propagation")
            asked = replace(asked, conventions=conventions)
        words = {
            "calculation": inline(scene.writer.in_numbers(self.formula)),
            "formula": inline(f"{symbol} = {scene.writer.in_symbols(self.formula)}"),
        }
        asked = replace(asked, words=words, reminder=self._reminder(scene))
        return asked.adding(doubts=self._doubts(calculation))

    @property
    def _wants_result(self) -> bool:
        """Tell whether the answer is the formula's result, and not an uncertainty or a choice."""
        return self.want in ("result", "value")

    @property
    def _leaves_uncertainties_aside(self) -> bool:
        return self.want in ("value", "as-uncertainty")

    def _rests_on_graph(self, scene: Scene) -> bool:
        """Tell whether it uses a value from a graph, with no step between that sets its digits."""
        return any(scene.given(name).is_rough for name in names_in(self.formula))

    def _symbol(self, scene: Scene) -> str:
        """Return the result's symbol, or "" if it has none.

        A formula that is only one given falls back on that given's symbol.
        """
        if isinstance(self.formula, Name):
            name = self.formula.name
            return self.symbol_or(scene.given(name).symbol or symbol_of(name))
        return self.symbol_or("")

    def _is_difference(self) -> bool | None:
        """Tell whether a temperature result is a difference. None leaves it to the formula.

        An uncertainty always is one. Otherwise the field decides, or else a name such as dT.
        """
        if self.want == "as-uncertainty":
            return True
        if self.difference is None and names_a_difference(self.name or ""):
            return True
        return self.difference

    def _request(self, symbol: str, scene: Scene) -> Request:
        """Return how the formula is to be worked out and rounded."""
        rules = scene.rules
        if self.method:
            rules = replace(rules, propagation=self.method)
        figures = None
        places = None
        if self._wants_result:
            figures = self.figures or self.at_least
            places = self.places
        elif self.want == "as-uncertainty":
            figures = _WORKING_FIGURES
        return Request(
            rules,
            scene.lang,
            unit=self.unit,
            figures=figures,
            places=places,
            symbol=symbol,
            standard=scene.is_advanced,
            difference=self._is_difference(),
            value_only=self._leaves_uncertainties_aside,
        )

    def _ask_wanted(self, calculation: Calculation, symbol: str, scene: Scene) -> Asked:
        """Return the part that `want` names."""
        if self._wants_result:
            return self._ask_result(calculation, symbol, scene)
        form = AnswerForm(
            figures=self.figures or self.at_least,
            places=self.places,
            allows_more_figures=bool(self.at_least),
            names_unit=self.name_unit,
        )
        if self.want == "as-uncertainty":
            asked = ask_value_as_uncertainty(calculation, symbol, form, scene)
            return named(asked, self.name, scene, result_of(calculation, symbol))
        budget = calculation.budget
        if not budget or not budget.total:
            raise SigsheetError("spec.needs-uncertainty", name=", ".join(names_in(self.formula)))
        if self.want == "largest":
            return ask_largest_contribution(calculation, budget, scene)
        if self.want == "relative":
            return ask_relative(calculation, budget, form, scene)
        return ask_absolute(calculation, budget, symbol, form, scene)

    def _ask_result(self, calculation: Calculation, symbol: str, scene: Scene) -> Asked:
        """Ask for the formula's result. Avoid one that could be had by copying a given."""
        key = key_of(calculation, scene)
        names = names_in(self.formula)
        if len(names) > 1 and key.uncertainty is None:
            scene.avoid(any(scene.givens[name].value == key.value for name in names))
        if self.at_least:
            key = replace(key, digits="at-least", copied=None, mistakes=())
        if self.name_unit:
            key = replace(key, unit_rule="named")
        prompt = ""
        if calculation.budget and calculation.tree.operands:
            prompt = scene.say("questions.with-uncertainty")
        asked = calculated_part(scene, prompt, key, calculation, symbol)
        is_rough = bool(self.at_least) and self._rests_on_graph(scene)
        result = replace(result_of(calculation, symbol), is_rough=is_rough)
        return named(asked, self.name, scene, result, sources_of(scene, calculation))

    def _reminder(self, scene: Scene) -> str:
        """Return the sentences on the digits, unit and method that the question demands.

        They are printed after the prompt, even after an author's own.
        """
        sentences = []
        if self.figures:
            sentences.append(scene.say("questions.give-figures", count=self.figures))
        if self.places is not None:
            sentences.append(say_places(scene, "give", self.places))
        if self.at_least:
            sentences.append(scene.say("questions.give-at-least", count=self.at_least))
        if self.name_unit and self.want not in ("relative", "largest"):
            sentences.append(scene.say("questions.give-unit", unit=self.unit))
        if self.method:
            sentences.append(scene.say(f"questions.use-{self.method}"))
        has_limits = any(scene.givens[name].is_limit for name in names_in(self.formula))
        method = self.method or scene.rules.propagation
        is_standard = scene.is_advanced and method != "worst-case"
        if has_limits and is_standard and not self._leaves_uncertainties_aside:
            sentences.append(scene.say("questions.limits-to-standard"))
        return " ".join(sentences)

    def _doubts(self, calculation: Calculation) -> Iterator[Doubt]:
        """Yield a doubt about each thing in the question that will not do what it seems to."""
        if self.method and not calculation.budget:
            yield idle("method", "no-uncertainty")
        if self.difference is not None and not is_temperature(calculation.unit):
            yield idle("difference", "not-a-temperature")
        if self.aim and calculation.budget:
            yield idle("aim", "aim")
        for name in _IDLE_FIELDS.get(self.want, ()):
            if name in self.model_fields_set:
                yield idle(name, "want")
