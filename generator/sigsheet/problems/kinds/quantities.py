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
from sigsheet.units.unit import Unit

# The digits that each letter of a pattern can become.
_PATTERN_DIGITS = {
    "D": "123456789",
    "x": "0123456789",
    "E": "02468",
    "O": "13579",
    "L": "1234",
    "H": "6789",
}
# About one whole number in ten ends in a zero, so a few tries find another if the range has one.
_TRIES_FOR_A_CLEAR_NUMBER = 8


def size_of(amount: Amount, value: Fraction) -> Fraction:
    """Return how large an amount such as 0.05 or 2% is, where a per cent is of `value`."""
    size = Fraction(amount.written.value)
    if amount.is_per_cent:
        return abs(value) * size / 100
    return size


class OneNumber(GivenKind):
    """The fields of every given that is a single number."""

    unit: UnitField | None = None
    """The number's unit."""
    uncertainty: Several[AmountField] | None = None
    """Such as 0.05 or 2%, or a list to choose from. At the advanced level it is standard."""
    limit: Several[AmountField] | None = None
    """A maximum uncertainty. A standard result divides it by √3."""
    exact: bool = False
    """A count or a defined number, which limits nothing."""
    symbol: SymbolField = ""
    """The symbol in the solution, where the given's name does not serve."""
    difference: bool | None = None
    """Whether a temperature is a difference, which converts with no 273.15."""
    notation: Notation = "auto"
    """Whether the number is printed with a power of ten."""

    @model_validator(mode="after")
    def _check_one_kind_of_uncertainty(self) -> Self:
        kinds = [kind for kind in (self.uncertainty, self.limit, self.exact) if kind]
        if len(kinds) > 1:
            raise SigsheetError("spec.only-one", fields="uncertainty, limit, exact")
        return self

    @property
    def _relies_on_its_digits(self) -> bool:
        """Tell whether only its digits show how precise the number is.

        If so, 300 would have to be printed as 3.00 × 10² to show its figures.
        """
        return not (self.exact or self.uncertainty or self.limit)

    def _with_common_fields(self, bare: Given, scene: Scene) -> DrawnGiven:
        """Give a drawn number its unit, its uncertainty and the other fields of this class."""
        if bare.unit and self.unit not in (None, bare.unit):
            raise SigsheetError("spec.unit-twice")
        if self.exact and bare.uncertainty is not None:
            raise SigsheetError("spec.only-one", fields="±, exact")
        number = bare
        amounts = self.uncertainty or self.limit
        if amounts:
            number = _with_uncertainty(bare, scene.draws.choice(amounts))
        given = Given(
            value=bare.value,
            place=None if self.exact else number.place,
            unit=bare.unit if self.unit is None else self.unit,
            uncertainty=number.uncertainty,
            uncertainty_place=number.uncertainty_place,
            is_limit=bool(self.limit),
            difference=self.difference,
            symbol=self.symbol,
            notation=bare.notation if self.notation == "auto" else self.notation,
            zeros=bare.zeros if self._relies_on_its_digits else 0,
            spelling=bare.spelling if number.uncertainty is None else "",
        )
        return DrawnGiven(given, doubts=tuple(self._doubts(bare, given)))

    def _doubts(self, bare: Given, given: Given) -> Iterator[Doubt]:
        """Yield a doubt about each field that had no effect in making `given` out of `bare`."""
        if bare.uncertainty is not None and (self.uncertainty or self.limit):
            yield idle("±", "replaced")
        if self.difference is not None and not is_temperature(given.unit):
            yield idle("difference", "not-a-temperature")
        if self.notation != "auto" and (given.place is None or given.uncertainty is not None):
            yield idle("notation", "notation")


def _with_uncertainty(bare: Given, amount: Amount) -> Given:
    """Return the number with this uncertainty, which makes all its written zeros count.

    A per cent is rounded to the number's last place, but never to nothing.
    """
    place = bare.place
    if place is None:  # exact(9.81) with an uncertainty is a measurement after all
        place = place_of(to_decimal(bare.value))
    place -= bare.zeros
    uncertainty = size_of(amount, bare.value)
    uncertainty_place = amount.written.place
    if amount.is_per_cent:
        uncertainty = Fraction(round_to_place(uncertainty, place) or one_in(place))
        uncertainty_place = place
    return Given(bare.value, place, uncertainty=uncertainty, uncertainty_place=uncertainty_place)


class FromRange(OneNumber):
    """A number that is drawn for each student from a range."""

    known_by = "from"

    low: NumberField = Field(alias="from")
    """The least value. Numbers are drawn to the places that the bounds show."""
    to: NumberField
    """The greatest value."""
    step: NumberField | None = None
    """Draw only numbers that lie a whole number of these steps above the least value."""
    figures: Several[Figures] | None = None
    """Draw to this many figures instead, evenly over the powers of ten in the range."""

    @model_validator(mode="after")
    def _check_range(self) -> Self:
        """Refuse bounds, or a step, from which no number can be drawn."""
        if self.low.value > self.to.value:
            raise SigsheetError("spec.empty-range")
        if self.step and self.step.value <= 0:
            raise SigsheetError("input.bad-setting", name="step", example="0.5")
        if self.figures and self.low.value <= 0:
            raise SigsheetError("input.bad-setting", name="from", example="0.01")
        return self

    def _doubts(self, bare: Given, given: Given) -> Iterator[Doubt]:
        yield from super()._doubts(bare, given)
        if self.step and self.figures:
            yield idle("step", "step")

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Draw a number, if possible one whose plain digits show all its figures."""
        for _ in range(_TRIES_FOR_A_CLEAR_NUMBER):
            value = self._draw_number(name, scene)
            is_unclear = self._relies_on_its_digits and value != 0 and hides_zeros(value)
            if not is_unclear:
                break
        return self._with_common_fields(Given(Fraction(value), place_of(value)), scene)

    def _draw_number(self, name: str, scene: Scene) -> Decimal:
        """Draw one number from the range, to a count of figures or else in steps."""
        if self.figures:
            figures = scene.choose_for_class(f"{name}.figures", self.figures)
            return self._draw_to_figures(figures, scene)
        if self._bounds_imply_figures:
            return self._draw_to_figures(self.low.figures, scene)
        return self._draw_in_steps(scene)

    @property
    def _bounds_imply_figures(self) -> bool:
        """Tell whether the bounds share a count of figures but no place, as 1.0e-5 to 9.9e-3 do."""
        if self.step or self.low.value <= 0:
            return False
        return self.low.place != self.to.place and self.low.figures == self.to.figures

    def _draw_to_figures(self, figures: int, scene: Scene) -> Decimal:
        """Draw a power of ten within the range, and then a number with so many figures."""
        power = scene.draws.between(magnitude(self.low.value), magnitude(self.to.value))
        place = power - figures + 1
        step = Fraction(one_in(place))
        fewest_steps = max(10 ** (figures - 1), ceil(Fraction(self.low.value) / step))
        most_steps = min(10**figures - 1, floor(Fraction(self.to.value) / step))
        if fewest_steps > most_steps:
            raise Redraw("range")
        return round_to_place(scene.draws.between(fewest_steps, most_steps) * step, place)

    def _draw_in_steps(self, scene: Scene) -> Decimal:
        """Draw evenly from the range, by `step` or else by the finest place of the bounds."""
        place = min(self.low.place, self.to.place)
        if self.step:
            place = min(place, self.step.place)
            step = Fraction(self.step.value)
        else:
            step = Fraction(one_in(place))
        low = Fraction(self.low.value)
        most_steps = floor((Fraction(self.to.value) - low) / step)
        return round_to_place(low + step * scene.draws.between(0, most_steps), place)


class Fixed(OneNumber):
    """A number that is the same for every student."""

    known_by = "value"

    value: QuantityField
    """A written quantity, such as 9.81 m/s^2, (35.8 ± 0.1) g or exact(12)."""

    @property
    def is_drawn(self) -> bool:
        return False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        return self._with_common_fields(self.value, scene)


class OneOfAList(OneNumber):
    """A number that is chosen for each student from your list."""

    known_by = "one_of"

    one_of: Several[QuantityField]
    """Written quantities to choose from."""

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        return self._with_common_fields(scene.draws.choice(self.one_of), scene)


class Derived(OneNumber):
    """A number that is worked out from the givens above, so that they all fit together."""

    known_by = "formula"

    formula: FormulaField
    """Worked out from the givens above, then rounded as if it had been measured."""
    scatter: AmountField | None = None
    """The most by which it may miss the formula, such as 2% or 0.3."""
    figures: Figures | None = None
    """Round it to this many significant figures."""
    places: Places | None = None
    """Round it to this many decimal places."""

    @model_validator(mode="after")
    def _check_rounds_one_way(self) -> Self:
        ways = [self.figures is not None, self.places is not None, self.exact]
        if ways.count(True) != 1:
            raise SigsheetError("spec.just-one", fields="figures, places, exact")
        return self

    @property
    def is_drawn(self) -> bool:
        return bool(self.scatter)

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Work out the formula, add any scatter, and round the result."""
        difference = self.difference
        if difference is None and names_a_difference(name):
            difference = True
        plan = plan_units(self.formula, scene.givens, self.unit, scene.rules.units, difference)
        value = planned_value(plan, scene.givens)
        if self.scatter:
            value += size_of(self.scatter, value) * scene.draws.spread()
        bare = self._rounded(value, plan.tree.unit, scene)
        if plan.is_difference and self.difference is None:
            # T2 - T1 stays a difference in later formulas, whatever it is called.
            as_difference = self.model_copy(update={"difference": True})
            return as_difference._with_common_fields(bare, scene)
        return self._with_common_fields(bare, scene)

    def _rounded(self, value: Fraction, unit: Unit, scene: Scene) -> Given:
        """Round the value as the fields say. Avoid a whole number that hides its last zero."""
        if self.figures:
            rounded = round_to_figures(value, self.figures)
        elif self.places is not None:
            rounded = round_to_place(value, -self.places)
        else:
            return Given(value, place=None, unit=unit)
        if self._relies_on_its_digits and rounded and place_of(rounded) == 0:
            scene.avoid(hides_zeros(rounded))
        return Given(Fraction(rounded), place_of(rounded), unit)


def _checked_pattern(text: str) -> str:
    """Return the text, or refuse it if it is not the pattern of a number."""
    digit = f"[0-9{''.join(_PATTERN_DIGITS)}]"
    maybe_optional_digit = rf"(?:{digit}\??)"
    decimals = rf"(?:\.{maybe_optional_digit}*)?"
    exponent = rf"(?:e-?{digit}{{1,2}})?"
    number = f"-?{maybe_optional_digit}+{decimals}{exponent}"
    starts_with_optional_digit = "?" in text[:2]
    is_too_long = len(text) > limits.NUMBER_DIGITS
    if is_too_long or starts_with_optional_digit or not re.fullmatch(number, text):
        raise SigsheetError("spec.bad-pattern", text=text)
    return text


class Patterned(OneNumber):
    """A number whose digits are drawn to your pattern, to put zeros or a tie where you wish."""

    known_by = "pattern"

    pattern: Several[Annotated[str, read_by(_checked_pattern), WithJsonSchema({"type": "string"})]]
    """Such as 0.00?Dx0. D is 1-9, x 0-9, E even, O odd, L 1-4, H 6-9; ? makes a digit optional."""

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Keep or drop each optional digit, and then draw a digit for each letter."""
        pattern = scene.choose_for_class(f"{name}.pattern", self.pattern)

        def keep_or_drop(optional_digit: re.Match[str]) -> str:
            return scene.draws.choice(("", optional_digit[1]))

        text = ""
        for character in re.sub(r"(.)\?", keep_or_drop, pattern):
            text += scene.draws.choice(_PATTERN_DIGITS.get(character, character))
        written = read_number(text)
        notation: Notation = "scientific" if "e" in pattern else "plain"
        if written.place == 0 and not written.zeros and hides_zeros(written.value):
            notation = "scientific"  # `100.` is read, but never printed
        return self._with_common_fields(replace(Given.of(written), notation=notation), scene)
