"""Givens that are one number: drawn from a range or a pattern, fixed, listed or derived."""

import re
from collections.abc import Iterator
from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from math import ceil, floor
from typing import Annotated, Self

from pydantic import Field, WithJsonSchema, model_validator

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import (
    magnitude,
    one_in,
    place_of,
    round_to_figures,
    round_to_place,
    to_decimal,
)
from sigsheet.numbers.typed_numbers import read_number
from sigsheet.numbers.writing import Notation
from sigsheet.problems.fields.conditions import planned_value
from sigsheet.problems.fields.types import (
    Amount,
    AmountField,
    Figures,
    FormulaField,
    NumberField,
    Places,
    QuantityField,
    Several,
    SymbolField,
    UnitField,
    read_by,
)
from sigsheet.problems.kinds.base import GivenKind
from sigsheet.problems.parts.building import hides_zeros
from sigsheet.problems.scenes.scene import Doubt, DrawnGiven, Redraw, Scene, idle
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.temperature_names import names_a_difference
from sigsheet.solving.formula.units import plan_units

_PATTERN_DIGITS = {
    "D": "123456789",
    "x": "0123456789",
    "E": "02468",
    "O": "13579",
    "L": "1234",
    "H": "6789",
}
_TRIES_FOR_A_CLEAR_NUMBER = 8


def size_of(amount: Amount, value: Fraction) -> Fraction:
    size = Fraction(amount.written.value)
    return abs(value) * size / 100 if amount.is_per_cent else size


class OneNumber(GivenKind):
    unit: UnitField | None = None
    uncertainty: Several[AmountField] | None = None
    """Such as 0.05 or 2%, or a list to choose from. At the advanced level it is standard."""
    limit: Several[AmountField] | None = None
    """A maximum uncertainty. A standard result divides it by √3."""
    exact: bool = False
    """A count or a defined number, which limits nothing."""
    symbol: SymbolField = ""
    difference: bool | None = None
    """Whether a temperature is a difference, which converts with no 273.15."""
    notation: Notation = "auto"

    @model_validator(mode="after")
    def _has_one_kind_of_uncertainty(self) -> Self:
        if bool(self.uncertainty) + bool(self.limit) + self.exact > 1:
            raise SigsheetError("spec.only-one", fields="uncertainty, limit, exact")
        return self

    @property
    def may_hide_zeros(self) -> bool:
        """Whether 300 would have to be printed as 3.00 × 10² to show its figures."""
        return not (self.exact or self.uncertainty or self.limit)

    def completed(self, given: Given, scene: Scene) -> DrawnGiven:
        """The bare number with its unit, its uncertainty and the other common fields."""
        if given.unit and self.unit not in (None, given.unit):
            raise SigsheetError("spec.unit-twice")
        spread, spread_place, place = given.uncertainty, given.uncertainty_place, given.place
        if self.exact and spread is not None:
            raise SigsheetError("spec.only-one", fields="±, exact")
        if amounts := self.uncertainty or self.limit:
            if place is None:  # exact(9.81) with an uncertainty is a measurement after all
                place = place_of(to_decimal(given.value))
            amount = scene.draws.choice(amounts)
            place -= given.zeros
            spread, spread_place = size_of(amount, given.value), amount.written.place
            if amount.is_per_cent:
                rounded = round_to_place(spread, place) or one_in(place)
                spread, spread_place = Fraction(rounded), place
        whole = Given(
            given.value,
            None if self.exact else place,
            given.unit if self.unit is None else self.unit,
            spread,
            spread_place,
            is_limit=bool(self.limit),
            difference=self.difference,
            symbol=self.symbol,
            notation=given.notation if self.notation == "auto" else self.notation,
            zeros=given.zeros if self.may_hide_zeros else 0,
            spelling=given.spelling if spread is None else "",
        )
        return DrawnGiven(whole, doubts=tuple(self.doubts(given, whole)))

    def doubts(self, bare: Given, whole: Given) -> Iterator[Doubt]:
        if bare.uncertainty is not None and (self.uncertainty or self.limit):
            yield idle("±", "replaced")
        if self.difference is not None and not is_temperature(whole.unit):
            yield idle("difference", "not-a-temperature")
        if self.notation != "auto" and (whole.place is None or whole.uncertainty is not None):
            yield idle("notation", "notation")


class FromRange(OneNumber):
    known_by = "from"

    low: NumberField = Field(alias="from")
    """The least value. Numbers are drawn to the places that the bounds show."""
    to: NumberField
    step: NumberField | None = None
    figures: Several[Figures] | None = None
    """Draw to this many figures instead, evenly over the powers of ten in the range."""

    @model_validator(mode="after")
    def _is_a_range(self) -> Self:
        if self.low.value > self.to.value:
            raise SigsheetError("spec.empty-range")
        if self.step and self.step.value <= 0:
            raise SigsheetError("input.bad-setting", name="step", example="0.5")
        if self.figures and self.low.value <= 0:
            raise SigsheetError("input.bad-setting", name="from", example="0.01")
        return self

    def doubts(self, bare: Given, whole: Given) -> Iterator[Doubt]:
        yield from super().doubts(bare, whole)
        if self.step and self.figures:
            yield idle("step", "step")

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        for _ in range(_TRIES_FOR_A_CLEAR_NUMBER):
            value = self.number(name, scene)
            if not (self.may_hide_zeros and value and hides_zeros(value)):
                break
        return self.completed(Given(Fraction(value), place_of(value)), scene)

    def number(self, name: str, scene: Scene) -> Decimal:
        """One from the range, to its figures or its step."""
        low, high = self.low, self.to
        figures = scene.choose_for_class(f"{name}.figures", self.figures) if self.figures else None
        if (
            not self.step
            and low.value > 0
            and low.place != high.place
            and low.figures == high.figures
        ):
            figures = figures or low.figures  # from 1.0e-5 to 9.9e-3
        if figures:
            first = scene.draws.between(magnitude(low.value), magnitude(high.value))
            place = first - figures + 1
            step = Fraction(one_in(place))
            least = max(10 ** (figures - 1), ceil(Fraction(low.value) / step))
            most = min(10**figures - 1, floor(Fraction(high.value) / step))
            if least > most:
                raise Redraw("range")
            return round_to_place(scene.draws.between(least, most) * step, place)
        place = min(low.place, high.place, self.step.place if self.step else high.place)
        step = Fraction(self.step.value if self.step else one_in(place))
        steps = floor((Fraction(high.value) - Fraction(low.value)) / step)
        return round_to_place(Fraction(low.value) + step * scene.draws.between(0, steps), place)


class Fixed(OneNumber):
    known_by = "value"

    value: QuantityField
    """A written quantity, such as 9.81 m/s^2, (35.8 ± 0.1) g or exact(12)."""

    @property
    def is_drawn(self) -> bool:
        return False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        return self.completed(self.value, scene)


class OneOfAList(OneNumber):
    known_by = "one_of"

    one_of: Several[QuantityField]
    """Written quantities to choose from."""

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        return self.completed(scene.draws.choice(self.one_of), scene)


class Derived(OneNumber):
    known_by = "formula"

    formula: FormulaField
    """Worked out from the givens above, then rounded as if it had been measured."""
    scatter: AmountField | None = None
    """The most by which it may miss the formula, such as 2% or 0.3."""
    figures: Figures | None = None
    places: Places | None = None

    @model_validator(mode="after")
    def _says_how_to_round(self) -> Self:
        if (self.figures is not None) + (self.places is not None) + self.exact != 1:
            raise SigsheetError("spec.just-one", fields="figures, places, exact")
        return self

    @property
    def is_drawn(self) -> bool:
        return bool(self.scatter)

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        difference = self.difference
        if difference is None and names_a_difference(name):
            difference = True
        plan = plan_units(self.formula, scene.givens, self.unit, scene.rules.units, difference)
        value = planned_value(plan, scene.givens)
        unit = plan.tree.unit
        if self.scatter:
            value += size_of(self.scatter, value) * scene.draws.spread()
        given = Given(value, None, unit)
        if not self.exact:
            places = self.places or 0
            rounded = (
                round_to_figures(value, self.figures)
                if self.figures
                else round_to_place(value, -places)
            )
            scene.avoid(
                self.may_hide_zeros and rounded and place_of(rounded) == 0 and hides_zeros(rounded)
            )
            given = Given(Fraction(rounded), place_of(rounded), unit)
        # T2 - T1 stays a difference in later formulas, whatever it is called.
        is_rise = plan.is_difference and self.difference is None
        fields = self.model_copy(update={"difference": True}) if is_rise else self
        return fields.completed(given, scene)


def _pattern(text: str) -> str:
    digit = f"[0-9{''.join(_PATTERN_DIGITS)}]"
    shape = rf"-?(?:{digit}\??)+(?:\.(?:{digit}\??)*)?(?:e-?{digit}{{1,2}})?"
    if len(text) > limits.NUMBER_DIGITS or not re.fullmatch(shape, text) or "?" in text[:2]:
        raise SigsheetError("spec.bad-pattern", text=text)
    return text


class Patterned(OneNumber):
    known_by = "pattern"

    pattern: Several[Annotated[str, read_by(_pattern), WithJsonSchema({"type": "string"})]]
    """Such as 0.00?Dx0. D is 1-9, x 0-9, E even, O odd, L 1-4, H 6-9; ? makes a digit optional."""

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        draws, pattern = scene.draws, scene.choose_for_class(f"{name}.pattern", self.pattern)
        kept = re.sub(r"(.)\?", lambda optional: draws.choice(("", optional[1])), pattern)
        text = "".join(draws.choice(_PATTERN_DIGITS.get(sign, sign)) for sign in kept)
        written = read_number(text)
        notation: Notation = "scientific" if "e" in pattern else "plain"
        if written.place == 0 and not written.zeros and hides_zeros(written.value):
            notation = "scientific"  # `100.` is read, but never printed
        return self.completed(replace(Given.of(written), notation=notation), scene)
