"""Read a drawn instrument, and state the uncertainty of that one reading."""

from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, Expression, QuantityKey
from sigsheet.notation.blocks import Figure, Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import magnitude, one_in, place_of, round_to_place, to_decimal
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    FormulaField,
    NumberField,
    ReferenceField,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.figures import instruments as drawn
from sigsheet.problems.kinds.base import GivenKind, Naming
from sigsheet.problems.parts.building import named, quantity_part, uncertainty_part
from sigsheet.problems.parts.carrying import constant
from sigsheet.problems.scenes.scene import Asked, Drawn, Origin, Redraw, Scene, idle
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.propagation import root_three
from sigsheet.solving.uncertainty.steps import spread_symbol
from sigsheet.units.unit import PER_CENT

Name = Literal["ruler", "caliper", "cylinder", "thermometer", "meter", "display"]

_MARKS_TO_A_NUMBER = {1: 10, 2: 5, 5: 10}  # by the resolution's digit
_WIDTH_MM = {"cylinder": 30, "thermometer": 30, "display": 55, "meter": 75}
_USUAL_WIDTH_MM = 90
_METER_MARKS = range(10, 41)
_DISPLAY_DIGITS = 5


@dataclass(frozen=True)
class Reading:
    instrument: "Instrument"
    resolution: Fraction
    major: int
    limit: Fraction  # the maker's accuracy where it is stated, or else the resolution
    accuracy_class: Fraction | None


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
    """A meter's limiting uncertainty, in per cent of its range."""
    per_cent: Several[NumberField] | None = None
    """A display's limiting uncertainty is this per cent of the reading, plus `counts`."""
    counts: Annotated[int, Field(ge=0, le=100)] = 0
    """The limiting uncertainty in units of the last digit, alone or added to `per_cent`."""

    @model_validator(mode="after")
    def _can_be_drawn(self) -> Self:
        allowed = (1,) if self.instrument in ("caliper", "display") else tuple(_MARKS_TO_A_NUMBER)
        for step in self.resolution:
            if step.value <= 0 or _leading(Fraction(step.value)) not in allowed:
                raise SigsheetError("spec.bad-resolution", digits=", ".join(map(str, allowed)))
            marks = Fraction(self.range.value) / Fraction(step.value) if self.range else None
            if (self.instrument == "meter" or self.accuracy_class) and marks not in _METER_MARKS:
                raise SigsheetError("spec.bad-range", least=_METER_MARKS[0], most=_METER_MARKS[-1])
        if any(each.value <= 0 for each in (*(self.accuracy_class or ()), *(self.per_cent or ()))):
            raise SigsheetError("input.bad-setting", name="accuracy_class, per_cent", example="0.5")
        return self

    def draw(self, name: str, scene: Scene) -> Drawn:
        step = Fraction(scene.choose_for_class(f"{name}.resolution", self.resolution).value)
        true, _ = value_of(self.shows, scene.givens, self.unit, scene.rules.units)
        mark = round(true / step)
        value, place = mark * step, magnitude(step)
        last = int(Fraction(self.range.value) / step) if self.range else None
        is_off_scale = mark <= 0 and self.instrument not in ("thermometer", "display")
        if is_off_scale or (last and mark >= last) or abs(mark) >= 10**_DISPLAY_DIGITS:
            raise Redraw("scale")
        major = 5 if last and last % 10 else _MARKS_TO_A_NUMBER[int(_leading(step))]
        scene.avoid(self.instrument != "display" and mark % major == 0)
        reading = self.reading(value, step, major, scene)
        limit_place = place if reading.limit == step else None
        has_class = self.accuracy_class and self.range
        replaced = [each for each in ("per_cent", "counts") if has_class and getattr(self, each)]
        return Drawn(
            Given(value, place, self.unit, reading.limit, limit_place, True, symbol=self.symbol),
            data=reading,
            words=self.accuracy_words(name, reading, scene),
            figures=(self.figure(mark, reading, last or 0, scene),),
            doubts=tuple(idle(each, "class") for each in replaced),
        )

    def reading(self, value: Fraction, step: Fraction, major: int, scene: Scene) -> Reading:
        if self.accuracy_class and self.range:
            share = Fraction(scene.draws.choice(self.accuracy_class).value)
            return Reading(self, step, major, share * Fraction(self.range.value) / 100, share)
        if not self.per_cent:
            return Reading(self, step, major, (self.counts or 1) * step, None)
        share = Fraction(scene.draws.choice(self.per_cent).value)
        return Reading(self, step, major, share * abs(value) / 100 + self.counts * step, share)

    def accuracy_words(self, name: str, reading: Reading, scene: Scene) -> dict[str, str]:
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

    def figure(self, mark: int, reading: Reading, last: int, scene: Scene) -> Figure:
        step, write, unit = reading.resolution, scene.writer, self.unit.printed
        scale = drawn.Scale(Fraction(mark), reading.major, lambda n: write.exact(n * step), unit)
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


def _leading(step: Fraction) -> Fraction:
    return step / Fraction(one_in(magnitude(step)))


class Read(Naming):
    known_by = "read"

    read: ReferenceField
    """The instrument."""
    want: Literal["result", "value", "limit", "standard"] = "result"
    """result is the reading ± the resolution; limit and standard are its uncertainties."""

    def ask(self, scene: Scene) -> Asked:
        reading, given = scene.data(self.read, Reading, "instrument"), scene.given(self.read)
        symbol = self.symbol or scene.writer.symbol(self.read)
        prompt = scene.say(f"instruments.want-{self.want}")
        if self.want in ("limit", "standard"):
            asked = self.uncertainty(reading, given, symbol, prompt, scene)
            size = reading.limit if self.want == "limit" else reading.limit / root_three()
            return named(asked, self.name, scene, Given(size, 0, given.unit, difference=True))
        unit, value = given.unit, given.digits
        key = QuantityKey(value, digits="places", unit=unit.typed)
        steps = _reading_steps(reading, given, symbol, scene)
        if self.want == "result":
            if reading.limit != reading.resolution:
                raise SigsheetError("spec.result-with-accuracy")
            spread = round_to_place(reading.resolution, place_of(value))
            key = replace(key, uncertainty=spread, resolution=True)
            maths = f"{symbol} = {upright(scene.writer.result(value, spread, unit))}"
            steps.append(scene.step("instruments.resolution", maths))
        elif place_of(value) >= 0:  # 40 mL is how a whole reading is written
            key = replace(key, digits="exact")
        asked = quantity_part(scene, prompt, key, steps, symbol)
        # The uncertainty is asked apart, so later parts follow only the reading.
        return named(asked, self.name or self.read, scene, given, [self.read])

    def uncertainty(
        self, reading: Reading, given: Given, symbol: str, prompt: str, scene: Scene
    ) -> Asked:
        """Ask for the reading's limiting or standard uncertainty."""
        if self.want == "standard" and not scene.is_advanced:
            raise SigsheetError("spec.needs-advanced")
        writer, unit, spread = scene.writer, given.unit, spread_symbol(symbol, standard=False)
        first = _limit_step(reading, given, spread, scene)
        limit = self.limit_expression(reading, scene)
        if self.want == "limit":
            exact = to_decimal(reading.limit, 3)
            asked = uncertainty_part(scene, prompt, reading.limit, unit, [first], spread)
            assert isinstance(asked.part.key, QuantityKey)
            # The maker's figure, such as 0.375 V, is right as it stands.
            also = (exact,) if reading.limit == exact != asked.part.key.value else ()
            asked = asked.with_key(also=also, carry=Carry(limit) if limit else None)
            origin = Origin(scene.part, ["value", scene.part], "0")
            return replace(asked, origins={f"{self.read}.limit": origin})
        standard = reading.limit / root_three()
        top = upright(writer.roughly(reading.limit, unit, 4))
        maths = rf"u({symbol}) = \frac{{{top}}}{{\sqrt{{3}}}}{writer.equals(standard, unit)}"
        steps = [first, writer.step("limit-to-standard", maths)]
        mistakes = mistaken_results(tasks.StandardFromLimit(reading.limit))
        asked = uncertainty_part(scene, prompt, standard, unit, steps, f"u({symbol})", mistakes)
        if earlier := scene.origins.get(f"{self.read}.limit"):
            limit = earlier.value
        return asked.with_key(carry=Carry(["/", limit, ["sqrt", "3"]]) if limit else None)

    def limit_expression(self, reading: Reading, scene: Scene) -> Expression | None:
        """A display's limit follows from the student's own reading."""
        origin, instrument = scene.origins.get(self.read), reading.instrument
        if not (origin and instrument.per_cent and reading.accuracy_class):
            return None
        share = ["*", constant(reading.accuracy_class / 100), ["abs", origin.value]]
        return ["+", share, constant(instrument.counts * reading.resolution)]


def _reading_steps(reading: Reading, given: Given, symbol: str, scene: Scene) -> list[Step]:
    kind, step, unit = reading.instrument.instrument, reading.resolution, given.unit

    def shown(value: Fraction) -> str:
        return scene.writer.exact_quantity(value, unit)

    result = upright(scene.writer.given(given))
    if kind == "display":
        return [scene.step("instruments.display", f"{symbol} = {result}")]
    numbers, count = divmod(int(given.value / step), reading.major)
    start = numbers * reading.major * step
    one = upright(shown(step))
    maths = f"{symbol} = {upright(shown(start))} + {count}{scene.writer.times}{one} = {result}"
    if kind == "caliper":
        return [
            scene.step("instruments.caliper-main", start=shown(start)),
            scene.step("instruments.caliper-vernier", maths, mark=count, step=shown(step)),
        ]
    division = rf"\frac{{{upright(shown(step * reading.major))}}}{{{reading.major}}} = {one}"
    return [
        scene.step("instruments.division", division),
        scene.step(f"instruments.count-{kind}", maths, start=shown(start)),
    ]


def _limit_step(reading: Reading, given: Given, spread: str, scene: Scene) -> Step:
    """The step that gives one reading's limiting uncertainty."""
    instrument, times, write = reading.instrument, scene.writer.times, scene.writer.exact_quantity
    result = upright(write(reading.limit, given.unit))
    if not reading.accuracy_class and instrument.counts:
        step = upright(write(reading.resolution, given.unit))
        maths = f"{spread} = {instrument.counts}{times}{step} = {result}"
        return scene.step("instruments.by-counts", maths)
    if not reading.accuracy_class:
        return scene.step("instruments.resolution", f"{spread} = {result}")
    share = upright(write(reading.accuracy_class, PER_CENT))
    if instrument.accuracy_class and instrument.range:
        full: Decimal = instrument.range.value
        return scene.step(
            "instruments.by-class",
            f"{spread} = {share}{times}{upright(write(full, given.unit))} = {result}",
        )
    size, step = (upright(write(x, given.unit)) for x in (abs(given.value), reading.resolution))
    maths = f"{spread} = {share}{times}{size} + {instrument.counts}{times}{step} = {result}"
    return scene.step("instruments.by-digits", maths)
