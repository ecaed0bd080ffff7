"""A drawn instrument that shows one reading."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sigsheet.errors import SigsheetError
from sigsheet.notation.blocks import Figure
from sigsheet.numbers.rounding import magnitude, one_in, place_of, round_to_place, to_decimal
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    FormulaField,
    NumberField,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.figures import instruments as drawings
from sigsheet.problems.figures.displays import display
from sigsheet.problems.kinds.base import GivenKind
from sigsheet.problems.scenes.scene import Doubt, DrawnGiven, Redraw, Scene, idle
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import names_in
from sigsheet.units.unit import PER_CENT

InstrumentName = Literal[
    "ruler", "caliper", "micrometer", "cylinder", "burette", "thermometer", "meter", "display"
]
# How the maximum uncertainty of one reading is found.
LimitMethod = Literal[
    "division",  # one division
    "half",  # half a division
    "length",  # half a division at each of two ends
    "digit",  # one in the estimated digit
    "maker",  # from the accuracy that the maker states
]

_READ_BETWEEN_MARKS = ("ruler", "cylinder", "burette", "thermometer", "meter")
_MEASURING_LENGTH = ("ruler", "caliper", "micrometer")
_WITH_DECIMAL_STEPS = ("caliper", "micrometer", "display")  # never steps of 2 or 5
_READ_BELOW_ZERO = ("thermometer", "display")

# By the resolution's first digit, the divisions between numbers that keep those numbers round.
_DIVISIONS_PER_NUMBER = {1: 10, 2: 5, 5: 10}
_THIMBLE_DIVISIONS = 50  # in one turn of a micrometer
_METER_DIVISIONS = range(10, 101)  # as many as a dial can show apart
_MOST_DIVISIONS_NUMBERED_BY_FIVES = 60  # with more, a dial's numbers would run together
_DISPLAY_DIGITS = 5  # as many as fit in the drawing
_FAIR_ESTIMATE = Fraction(1, 5)  # of a division, either way

_WIDTH_MM = {"cylinder": 30, "burette": 30, "thermometer": 30, "display": 55, "meter": 75}
_USUAL_WIDTH_MM = 90
_SCALE_DRAWINGS = {
    "ruler": drawings.ruler,
    "caliper": drawings.caliper,
    "micrometer": drawings.micrometer,
    "cylinder": drawings.cylinder,
    "burette": drawings.burette,
    "thermometer": drawings.thermometer,
}


@dataclass(frozen=True)
class ScaleReading:
    """What a question needs to know of how one drawn instrument is read."""

    instrument: "Instrument"
    resolution: Fraction
    major: int  # divisions from one numbered mark to the next
    limit: Fraction  # the maximum uncertainty of the reading
    maker_per_cent: Fraction | None  # of a meter's range, or of a display's reading
    method: LimitMethod
    is_estimated: bool  # its last digit is judged between two marks


class Instrument(GivenKind):
    """A picture of an instrument that shows one reading."""

    known_by = "instrument"

    instrument: InstrumentName
    """Which instrument to draw."""
    shows: FormulaField
    """The true value, as a formula over the givens above. It is rounded to the resolution."""
    resolution: Several[NumberField]
    """One division, or one unit of the last digit: 1, 2 or 5 times a power of ten."""
    unit: UnitField
    """The unit that is written on the instrument."""
    symbol: SymbolField = ""
    """The reading's symbol, where the given's name does not serve."""
    range: NumberField | None = None
    """A meter's full scale."""
    accuracy_class: Several[NumberField] | None = None
    """A meter's maximum uncertainty, in per cent of its range."""
    per_cent: Several[NumberField] | None = None
    """A display's maximum uncertainty is this per cent of the reading, plus `counts`."""
    counts: Annotated[int, Field(ge=0, le=100)] = 0
    """The maximum uncertainty in units of the last digit, alone or added to `per_cent`."""
    estimate: bool | None = None
    """Whether to read one digit between the marks, whatever the rule book says."""

    @model_validator(mode="after")
    def _check_scale_can_be_drawn(self) -> Self:
        """Refuse a resolution, a range or an accuracy that no such instrument has."""
        for resolution in self.resolution:
            step = Fraction(resolution.value)
            self._check_resolution(step)
            self._check_range(step)
        for per_cents in (self.accuracy_class, self.per_cent):
            if per_cents and any(per_cent.value <= 0 for per_cent in per_cents):
                raise SigsheetError(
                    "input.bad-setting", name="accuracy_class, per_cent", example="0.5"
                )
        return self

    def _check_resolution(self, step: Fraction) -> None:
        """Refuse a step that no such instrument has."""
        digits = [1] if self.instrument in _WITH_DECIMAL_STEPS else list(_DIVISIONS_PER_NUMBER)
        if step <= 0 or _mantissa(step) not in digits:
            raise SigsheetError("spec.bad-resolution", digits=", ".join(map(str, digits)))

    def _check_range(self, step: Fraction) -> None:
        """Refuse a meter whose range is missing, or is not a drawable number of divisions."""
        if self.instrument != "meter" and not self.accuracy_class:
            return
        if not self.range or Fraction(self.range.value) / step not in _METER_DIVISIONS:
            raise SigsheetError(
                "spec.bad-range", least=_METER_DIVISIONS[0], most=_METER_DIVISIONS[-1]
            )

    @property
    def is_drawn(self) -> bool:
        return False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Draw the instrument. Redraw a reading off its scale, and avoid a numbered mark."""
        step = Fraction(scene.choose_for_class(f"{name}.resolution", self.resolution).value)
        value, place = self._value_and_last_place(step, scene)
        position = value / step
        last_mark = int(Fraction(self.range.value) / step) if self.range else 0
        if self._is_off_scale(position, last_mark):
            raise Redraw("scale")
        major = self._divisions_per_number(step, last_mark)
        scene.avoid(self.instrument != "display" and position % major == 0)
        reading = self._scale_reading(value, step, major, scene)
        return DrawnGiven(
            self._as_given(value, place, reading),
            data=reading,
            words=self._accuracy_words(name, reading, scene),
            figures=(self._figure(position, reading, last_mark, scene),),
            doubts=tuple(self._doubts(reading)),
        )

    def _is_off_scale(self, position: Fraction, last_mark: int) -> bool:
        """Tell whether a reading so many divisions from zero cannot be shown.

        `last_mark` is 0 for an instrument with no stated range.
        """
        if position <= 0 and self.instrument not in _READ_BELOW_ZERO:
            return True
        if last_mark and position >= last_mark:
            return True
        return bool(abs(position) >= 10**_DISPLAY_DIGITS)

    def _is_estimated(self, scene: Scene) -> bool:
        """Tell whether the student is to judge one more digit between the marks."""
        has_maker_accuracy = self.accuracy_class or self.per_cent or self.counts
        if self.instrument not in _READ_BETWEEN_MARKS or has_maker_accuracy:
            return False
        if self.estimate is not None:
            return self.estimate
        return scene.rules.scale_reading == "estimated-digit"

    def _value_and_last_place(self, step: Fraction, scene: Scene) -> tuple[Fraction, int]:
        """Return the value that the drawing shows, and the place to which it is read.

        Where a digit is to be estimated but the author's numbers stop at the marks, some tenths of
        a division are drawn at random and added.
        """
        true_value, _ = value_of(self.shows, scene.givens, self.unit, scene.rules.units)
        if not self._is_estimated(scene):
            return round(true_value / step) * step, magnitude(step)
        last_place = estimated_place(step)
        given_places = [scene.givens[name].place for name in names_in(self.shows)]
        givens_reach_it = any(place is not None and place <= last_place for place in given_places)
        if not givens_reach_it and true_value % step == 0:
            # The author's numbers stop at the marks, so the tenths of a division are drawn here.
            true_value += step * scene.draws.between(1, 9) / 10
        return Fraction(round_to_place(true_value, last_place)), last_place

    def _divisions_per_number(self, step: Fraction, last_mark: int) -> int:
        """Return how many divisions lie from one numbered mark to the next."""
        if self.instrument == "micrometer":
            return _THIMBLE_DIVISIONS
        if last_mark > _MOST_DIVISIONS_NUMBERED_BY_FIVES:
            return 10
        if last_mark % 10:  # numbering by tens would leave the full scale with no number
            return 5
        return _DIVISIONS_PER_NUMBER[int(_mantissa(step))]

    def _scale_reading(
        self, value: Fraction, step: Fraction, major: int, scene: Scene
    ) -> ScaleReading:
        """Return how the reading is taken, with its uncertainty by the maker or by the rule book.

        Where the author lists several accuracies, one is drawn.
        """
        per_cent = None
        method: LimitMethod = "maker"
        if self.accuracy_class and self.range:
            per_cent = Fraction(scene.draws.choice(self.accuracy_class).value)
            limit = per_cent * Fraction(self.range.value) / 100
        elif self.per_cent:
            per_cent = Fraction(scene.draws.choice(self.per_cent).value)
            limit = per_cent * abs(value) / 100 + self.counts * step
        elif self.counts:
            limit = self.counts * step
        else:
            method = self._rule_book_method(scene)
            limit = _limit_of_scale(method, step)
        return ScaleReading(
            instrument=self,
            resolution=step,
            major=major,
            limit=limit,
            maker_per_cent=per_cent,
            method=method,
            is_estimated=self._is_estimated(scene),
        )

    def _rule_book_method(self, scene: Scene) -> LimitMethod:
        """Return how the rule book finds the uncertainty of a reading from this instrument."""
        setting = scene.rules.reading_uncertainty
        if self._is_estimated(scene):
            return "digit" if setting == "last-digit" else "half"
        if setting != "half-division" or self.instrument == "display":
            return "division"
        return "length" if self.instrument in _MEASURING_LENGTH else "half"

    def _as_given(self, value: Fraction, place: int, reading: ScaleReading) -> Given:
        """Return the reading with its maximum uncertainty, for formulas to use."""
        if reading.method == "half":  # the reading is written as finely as half a division is
            place = min(place, place_of(to_decimal(reading.limit)))
        is_limit_worked_out = reading.method == "maker" and reading.limit != reading.resolution
        return Given(
            value,
            place,
            self.unit,
            uncertainty=reading.limit,
            uncertainty_place=None if is_limit_worked_out else place,
            is_limit=True,
            symbol=self.symbol,
            leeway=_fair_leeway(reading.resolution) if reading.is_estimated else ZERO,
        )

    def _doubts(self, reading: ScaleReading) -> Iterator[Doubt]:
        """Yield a doubt about each field that has no effect on this instrument."""
        if self.accuracy_class and self.range:
            if self.per_cent:
                yield idle("per_cent", "class")
            if self.counts:
                yield idle("counts", "class")
        if self.estimate and not reading.is_estimated:
            yield idle("estimate", "estimate")

    def _accuracy_words(self, name: str, reading: ScaleReading, scene: Scene) -> dict[str, str]:
        """Return the maker's accuracy as words for `{{ x_class }}` or `{{ x_accuracy }}`."""
        if reading.maker_per_cent and self.accuracy_class and self.range:
            return {f"{name}_class": scene.writer.exact(reading.maker_per_cent)}
        if reading.maker_per_cent:
            per_cent = scene.writer.exact_quantity(reading.maker_per_cent, PER_CENT)
            accuracy = scene.say("instruments.accuracy", per_cent=per_cent, count=self.counts)
            return {f"{name}_accuracy": accuracy}
        if self.counts:
            return {f"{name}_accuracy": scene.say("instruments.counts", count=self.counts)}
        return {}

    def _figure(
        self, position: Fraction, reading: ScaleReading, last_mark: int, scene: Scene
    ) -> Figure:
        """Return the picture, with a description that does not give the reading away."""
        svg = self._svg(position, reading, last_mark, scene)
        description = scene.say(
            f"instruments.alt-{self.instrument}",
            unit=self.unit.printed,
            numbered=scene.writer.exact_quantity(reading.resolution * reading.major, self.unit),
            count=reading.major,
        )
        return Figure(svg, description, _WIDTH_MM.get(self.instrument, _USUAL_WIDTH_MM))

    def _svg(self, position: Fraction, reading: ScaleReading, last_mark: int, scene: Scene) -> str:
        """Draw the instrument with its reading so many divisions from zero."""
        step = reading.resolution
        if self.instrument == "display":
            digits = round_to_place(position * step, min(magnitude(step), 0))
            return display(f"{digits:f}", self.unit.printed)
        scale = drawings.Scale(
            position,
            major=reading.major,
            number_at=lambda mark: scene.writer.exact(mark * step),
            unit=self.unit.printed,
            is_close_up=reading.is_estimated,
        )
        if self.instrument != "meter":
            return _SCALE_DRAWINGS[self.instrument](scale)
        class_text = ""
        if self.accuracy_class and reading.maker_per_cent:
            number = scene.writer.exact(reading.maker_per_cent)
            class_text = scene.say("instruments.class", number=number)
        return drawings.meter(scale, last_mark, class_text)


def estimated_place(step: Fraction) -> int:
    """Return the place of the first digit that the marks leave open.

    It is the tenths between marks of 1, and the units between marks of 2 or 5.
    """
    return magnitude(step / 2)


def _limit_of_scale(method: LimitMethod, step: Fraction) -> Fraction:
    """Return the maximum uncertainty of a reading from marks that are `step` apart."""
    if method == "half":
        return step / 2
    if method == "digit":
        return Fraction(one_in(estimated_place(step)))
    return step


def _fair_leeway(step: Fraction) -> Fraction:
    """Return how far a fair estimate may miss, which is at least 1 in the estimated digit."""
    return max(step * _FAIR_ESTIMATE, Fraction(one_in(estimated_place(step))))


def _mantissa(step: Fraction) -> Fraction:
    """Return the step without its power of ten, such as 5 for 0.05."""
    return step / Fraction(one_in(magnitude(step)))
