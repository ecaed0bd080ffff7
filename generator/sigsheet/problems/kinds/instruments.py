"""A drawn instrument that shows one reading."""

from dataclasses import dataclass, replace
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
from sigsheet.problems.figures import instruments as drawn
from sigsheet.problems.kinds.base import GivenKind
from sigsheet.problems.scenes.scene import DrawnGiven, Redraw, Scene, idle
from sigsheet.solving.formula.evaluation import ZERO
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import names_in
from sigsheet.units.unit import PER_CENT

Name = Literal[
    "ruler", "caliper", "micrometer", "cylinder", "burette", "thermometer", "meter", "display"
]
# How the uncertainty of one reading is found. "length" is half a division at each of two ends.
Method = Literal["division", "half", "length", "digit", "maker"]

_MARKS_TO_A_NUMBER = {1: 10, 2: 5, 5: 10}  # by the resolution's digit
_THIMBLE = 50  # divisions in one turn of a micrometer
_WIDTH_MM = {"cylinder": 30, "burette": 30, "thermometer": 30, "display": 55, "meter": 75}
_USUAL_WIDTH_MM = 90
_METER_MARKS = range(10, 101)
_DISPLAY_DIGITS = 5
_PLAIN_SCALES = (
    "ruler",
    "cylinder",
    "burette",
    "thermometer",
    "meter",
)  # can be read between marks
_LENGTHS = ("ruler", "caliper", "micrometer")
_FAIR_ESTIMATE = Fraction(1, 5)  # of a division, either way


@dataclass(frozen=True)
class ScaleReading:
    instrument: "Instrument"
    resolution: Fraction
    major: int
    limit: Fraction
    accuracy_class: Fraction | None  # the maker's per cent
    method: Method
    is_estimated: bool


class Instrument(GivenKind):
    known_by = "instrument"

    instrument: Name
    shows: FormulaField
    """The true value, as a formula over the givens above. It is rounded to the resolution."""
    resolution: Several[NumberField]
    """One division, or one unit of the last digit: 1, 2 or 5 times a power of ten."""
    unit: UnitField
    symbol: SymbolField = ""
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
    def _can_be_drawn(self) -> Self:
        allowed = (
            (1,)
            if self.instrument in ("caliper", "micrometer", "display")
            else tuple(_MARKS_TO_A_NUMBER)
        )
        for step in self.resolution:
            if step.value <= 0 or _leading(Fraction(step.value)) not in allowed:
                raise SigsheetError("spec.bad-resolution", digits=", ".join(map(str, allowed)))
            marks = Fraction(self.range.value) / Fraction(step.value) if self.range else None
            if (self.instrument == "meter" or self.accuracy_class) and marks not in _METER_MARKS:
                raise SigsheetError("spec.bad-range", least=_METER_MARKS[0], most=_METER_MARKS[-1])
        if any(each.value <= 0 for each in (*(self.accuracy_class or ()), *(self.per_cent or ()))):
            raise SigsheetError("input.bad-setting", name="accuracy_class, per_cent", example="0.5")
        return self

    @property
    def is_drawn(self) -> bool:
        return False

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        step = Fraction(scene.choose_for_class(f"{name}.resolution", self.resolution).value)
        value, place = self.shown(step, scene)
        mark = value / step
        last = int(Fraction(self.range.value) / step) if self.range else None
        is_off_scale = mark <= 0 and self.instrument not in ("thermometer", "display")
        if is_off_scale or (last and mark >= last) or abs(mark) >= 10**_DISPLAY_DIGITS:
            raise Redraw("scale")
        major = self.major(step, last)
        scene.avoid(self.instrument != "display" and mark % major == 0)
        reading = self.reading(value, step, major, scene)
        if reading.method == "half":
            place = min(place, place_of(to_decimal(reading.limit)))
        is_written = reading.method != "maker" or reading.limit == step
        leeway = _fair_leeway(step) if reading.is_estimated else ZERO
        given = Given(value, place, self.unit, reading.limit, place if is_written else None, True)
        has_class = self.accuracy_class and self.range
        doubts = [
            idle(each, "class")
            for each in ("per_cent", "counts")
            if has_class and getattr(self, each)
        ]
        if self.estimate and not reading.is_estimated:
            doubts.append(idle("estimate", "estimate"))
        return DrawnGiven(
            replace(given, symbol=self.symbol, leeway=leeway),
            data=reading,
            words=self.accuracy_words(name, reading, scene),
            figures=(self.figure(mark, reading, last or 0, scene),),
            doubts=tuple(doubts),
        )

    def is_estimated(self, scene: Scene) -> bool:
        if (
            self.instrument not in _PLAIN_SCALES
            or self.accuracy_class
            or self.per_cent
            or self.counts
        ):
            return False
        by_book = scene.rules.scale_reading == "estimated-digit"
        return by_book if self.estimate is None else self.estimate

    def shown(self, step: Fraction, scene: Scene) -> tuple[Fraction, int]:
        """The value in the drawing, and its last place."""
        true, _ = value_of(self.shows, scene.givens, self.unit, scene.rules.units)
        if not self.is_estimated(scene):
            return round(true / step) * step, magnitude(step)
        last_place = estimated_place(step)
        places = [scene.givens[name].place for name in names_in(self.shows)]
        is_fine = any(place is not None and place <= last_place for place in places)
        if not is_fine and true % step == 0:  # the author's numbers do not go so far
            true += step * scene.draws.between(1, 9) / 10
        return Fraction(round_to_place(true, last_place)), last_place

    def major(self, step: Fraction, last: int | None) -> int:
        """Divisions from one numbered mark to the next."""
        if self.instrument == "micrometer":
            return _THIMBLE
        if last and (last % 10 or last > 60):
            return 5 if last % 10 and last <= 60 else 10
        return _MARKS_TO_A_NUMBER[int(_leading(step))]

    def reading(self, value: Fraction, step: Fraction, major: int, scene: Scene) -> ScaleReading:
        if self.accuracy_class and self.range:
            share = Fraction(scene.draws.choice(self.accuracy_class).value)
            limit = share * Fraction(self.range.value) / 100
            return ScaleReading(self, step, major, limit, share, "maker", False)
        if self.per_cent:
            share = Fraction(scene.draws.choice(self.per_cent).value)
            limit = share * abs(value) / 100 + self.counts * step
            return ScaleReading(self, step, major, limit, share, "maker", False)
        if self.counts:
            return ScaleReading(self, step, major, self.counts * step, None, "maker", False)
        method = self.method(scene)
        limit = {"half": step / 2, "digit": Fraction(one_in(estimated_place(step)))}.get(
            method, step
        )
        return ScaleReading(self, step, major, limit, None, method, self.is_estimated(scene))

    def method(self, scene: Scene) -> Method:
        by_book = scene.rules.reading_uncertainty
        if self.is_estimated(scene):
            return "digit" if by_book == "last-digit" else "half"
        if by_book != "half-division" or self.instrument == "display":
            return "division"
        return "length" if self.instrument in _LENGTHS else "half"

    def accuracy_words(self, name: str, reading: ScaleReading, scene: Scene) -> dict[str, str]:
        """For `{{ x_class }}` or `{{ x_accuracy }}` in the text."""
        share = reading.accuracy_class
        if share and self.accuracy_class and self.range:
            return {f"{name}_class": scene.writer.exact(share)}
        if share:
            per_cent = scene.writer.exact_quantity(share, PER_CENT)
            accuracy = scene.say("instruments.accuracy", per_cent=per_cent, count=self.counts)
            return {f"{name}_accuracy": accuracy}
        if self.counts:
            return {f"{name}_accuracy": scene.say("instruments.counts", count=self.counts)}
        return {}

    def figure(self, mark: Fraction, reading: ScaleReading, last: int, scene: Scene) -> Figure:
        step, write, unit = reading.resolution, scene.writer, self.unit.printed
        scale = drawn.Scale(
            mark, reading.major, lambda n: write.exact(n * step), unit, reading.is_estimated
        )
        match self.instrument:
            case "display":
                svg = drawn.display(
                    f"{round_to_place(mark * step, min(magnitude(step), 0)):f}", unit
                )
            case "meter":
                share = reading.accuracy_class if self.accuracy_class else None
                text = scene.say("instruments.class", number=write.exact(share)) if share else ""
                svg = drawn.meter(scale, last, text)
            case _:
                svg = getattr(drawn, self.instrument)(scale)
        numbered = write.exact_quantity(step * reading.major, self.unit)
        description = scene.say(
            f"instruments.alt-{self.instrument}", unit=unit, numbered=numbered, count=reading.major
        )
        return Figure(svg, description, _WIDTH_MM.get(self.instrument, _USUAL_WIDTH_MM))


def estimated_place(step: Fraction) -> int:
    """Return the place of the first digit that the marks leave open.

    It is the tenths between marks of 1, and the units between marks of 2 or 5.
    """
    return magnitude(step / 2)


def _fair_leeway(step: Fraction) -> Fraction:
    """Return how far a fair estimate may miss, which is at least 1 in the estimated digit."""
    return max(step * _FAIR_ESTIMATE, Fraction(one_in(estimated_place(step))))


def _leading(step: Fraction) -> Fraction:
    return step / Fraction(one_in(magnitude(step)))
