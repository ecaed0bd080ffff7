"""Read a drawn instrument, and state the uncertainty of that one reading."""

from dataclasses import replace
from decimal import Decimal
from fractions import Fraction
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import Carry, Expression, Mistake, QuantityKey, Tolerance, Weights
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import (
    magnitude,
    one_in,
    place_of,
    round_to_place,
    to_decimal,
)
from sigsheet.problems.fields.types import (
    ReferenceField,
)
from sigsheet.problems.kinds.base import Naming
from sigsheet.problems.kinds.instruments import ScaleReading, estimated_place
from sigsheet.problems.parts.building import (
    named,
    quantity_part,
    uncertainty_mistakes,
    uncertainty_part,
    with_wrong_roundings,
    with_wrong_values,
)
from sigsheet.problems.parts.carrying import constant
from sigsheet.problems.scenes.scene import Asked, Origin, Scene
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.solving.uncertainty.propagation import root_three
from sigsheet.solving.uncertainty.steps import spread_symbol, uncertainty_rounding_step
from sigsheet.units.unit import PER_CENT


class Read(Naming):
    known_by = "read"

    read: ReferenceField
    """The instrument."""
    want: Literal["result", "value", "limit", "standard"] = "result"
    """result is the reading ± the resolution; limit and standard are its uncertainties."""

    def ask(self, scene: Scene) -> Asked:
        reading, given = scene.data(self.read, ScaleReading, "instrument"), scene.given(self.read)
        symbol = self.symbol or scene.writer.symbol(self.read)
        prompt = scene.say(f"instruments.want-{self.want}")
        if self.want in ("limit", "standard"):
            asked = self.uncertainty(reading, given, symbol, prompt, scene)
            if reading.method in ("half", "length", "digit"):
                asked = replace(asked, reminder=scene.say(f"instruments.take-{reading.method}"))
            size = reading.limit if self.want == "limit" else reading.limit / root_three()
            return named(asked, self.name, scene, Given(size, 0, given.unit, difference=True))
        asked = self.value(reading, given, symbol, prompt, scene)
        # The uncertainty is asked apart, so later parts follow only the reading.
        return named(asked, self.name or self.read, scene, given, [self.read])

    def value(
        self, reading: ScaleReading, given: Given, symbol: str, prompt: str, scene: Scene
    ) -> Asked:
        """Ask for the reading, with its uncertainty or alone."""
        unit, value, step = given.unit, given.digits, reading.resolution
        key = QuantityKey(value, digits="places", unit=unit.typed)
        steps = _reading_steps(reading, given, symbol, scene)
        said = [_order_to_estimate(reading, given, scene)] if reading.is_estimated else []
        if reading.is_estimated:
            marks = mistaken_results(tasks.Estimating(given.value, step))
            unestimated = tuple(Mistake(code, x) for code, x in marks if x != value)
            tolerance = Tolerance(to_decimal(given.leeway), "absolute")
            key = replace(key, tolerance=tolerance, mistakes=unestimated)
        if self.want == "result":
            if reading.method == "maker" and reading.limit != step:
                raise SigsheetError("spec.result-with-accuracy")
            key = _with_own_uncertainty(key, reading.limit, scene.rules)
            wrong = uncertainty_mistakes(
                _limit_mistakes(reading, given), reading.limit, scene.rules
            )
            key = replace(key, mistakes=key.mistakes + wrong)
            steps += _result_steps(reading, given, key, symbol, scene)
            said.append(scene.say(f"instruments.take-{_method(reading)}"))
        elif not reading.is_estimated:
            on_mark = round_to_place(value, magnitude(step))  # 21 mL is as good as 21.0 mL
            key = replace(
                key, value=on_mark, also=(value,) if on_mark.as_tuple() != value.as_tuple() else ()
            )
            if place_of(on_mark) >= 0:  # 40 mL is how a whole reading is written
                key = replace(key, digits="exact", also=())
        # The task is to read the scale, so even a rounded uncertainty does not outweigh the value.
        asked = quantity_part(scene, prompt, key, steps, symbol).with_part(weights=Weights())
        kind = reading.instrument.instrument
        task = tasks.ReadingAScale(kind, given.value, step, reading.major, reading.is_estimated)
        reminder = " ".join(said)
        is_said = any(each.reminder == reminder for each in scene.earlier[-1:])
        return replace(_with_misreadings(asked, task), reminder="" if is_said else reminder)

    def uncertainty(
        self, reading: ScaleReading, given: Given, symbol: str, prompt: str, scene: Scene
    ) -> Asked:
        """Ask for the reading's limiting or standard uncertainty."""
        if self.want == "standard" and not scene.is_advanced:
            raise SigsheetError("spec.needs-advanced")
        writer, unit, spread = scene.writer, given.unit, spread_symbol(symbol, standard=False)
        first = _limit_step(reading, given, spread, scene)
        limit = self.limit_expression(reading, scene)
        mistakes = _limit_mistakes(reading, given)
        if self.want == "limit":
            exact = to_decimal(reading.limit, 3)
            asked = uncertainty_part(scene, prompt, reading.limit, unit, [first], spread, mistakes)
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
        mistakes = [(code, value / root_three()) for code, value in mistakes]
        mistakes += mistaken_results(tasks.StandardFromLimit(reading.limit))
        asked = uncertainty_part(scene, prompt, standard, unit, steps, f"u({symbol})", mistakes)
        if earlier := scene.origins.get(f"{self.read}.limit"):
            limit = earlier.value
        return asked.with_key(carry=Carry(["/", limit, ["sqrt", "3"]]) if limit else None)

    def limit_expression(self, reading: ScaleReading, scene: Scene) -> Expression | None:
        """A display's limit follows from the student's own reading."""
        origin, instrument = scene.origins.get(self.read), reading.instrument
        if not (origin and instrument.per_cent and reading.accuracy_class):
            return None
        share = ["*", constant(reading.accuracy_class / 100), ["abs", origin.value]]
        return ["+", share, constant(instrument.counts * reading.resolution)]


def _order_to_estimate(reading: ScaleReading, given: Given, scene: Scene) -> str:
    """Between marks of 2 or 5 the estimated digit is not a new one, so its worth is said."""
    place = estimated_place(reading.resolution)
    if place < magnitude(reading.resolution):
        return scene.say("instruments.estimate")
    digit = scene.writer.exact_quantity(one_in(place), given.unit)
    return scene.say("instruments.estimate-to", digit=digit)


def _method(reading: ScaleReading) -> str:
    return "division" if reading.method == "maker" else reading.method


def _limit_mistakes(reading: ScaleReading, given: Given) -> list[tuple[str, Fraction]]:
    has_class = bool(reading.instrument.accuracy_class)
    return mistaken_results(
        tasks.UncertaintyOfReading(
            given.value, reading.resolution, reading.limit, reading.accuracy_class, has_class
        )
    )


def _with_misreadings(asked: Asked, task: tasks.ReadingAScale) -> Asked:
    """An estimate misses by a little either way, but a reading on a mark is one exact number."""
    if task.is_estimated:
        return with_wrong_values(asked, mistaken_results(task))
    return with_wrong_roundings(asked, mistaken_results(task))


def _with_own_uncertainty(key: QuantityKey, limit: Fraction, rules: RuleBook) -> QuantityKey:
    """Return the key with the uncertainty of one reading, which is never padded.

    Half a division, such as 0.25, may have more figures than the rule book keeps. It is then
    rounded like any uncertainty, and is right with one figure or two.
    """
    rounded = rules.round_uncertainty(limit)
    if rounded == limit:
        return replace(key, uncertainty=round_to_place(limit, place_of(key.value)), resolution=True)
    return replace(
        key,
        value=round_to_place(key.value, place_of(rounded), rules.ties),
        uncertainty=rounded,
        unrounded_uncertainty=to_decimal(limit),
    )


def _result_steps(
    reading: ScaleReading, given: Given, key: QuantityKey, symbol: str, scene: Scene
) -> list[Step]:
    """Return the steps from a reading to the result with its uncertainty."""
    assert key.uncertainty is not None
    writer = scene.writer
    result = f"{symbol} = {upright(writer.result(key.value, key.uncertainty, given.unit))}"
    if key.resolution:
        return [scene.step(f"instruments.by-{_method(reading)}", result)]
    spread = spread_symbol(symbol, standard=False)
    return [
        _limit_step(reading, given, spread, scene),
        uncertainty_rounding_step(
            reading.limit, key.uncertainty, given.unit, spread, writer, scene.rules
        ),
        writer.step("same-place", result),
    ]


def _reading_steps(reading: ScaleReading, given: Given, symbol: str, scene: Scene) -> list[Step]:
    kind, step, unit = reading.instrument.instrument, reading.resolution, given.unit

    def shown(value: Fraction) -> str:
        return scene.writer.exact_quantity(value, unit)

    result = upright(scene.writer.given(given))
    if kind == "display":
        return [scene.step("instruments.display", f"{symbol} = {result}")]
    whole, part = divmod(given.value / step, 1)
    numbers, count = divmod(whole, reading.major)
    start = numbers * reading.major * step
    one, times = upright(shown(step)), scene.writer.exact(count + part)
    maths = (
        f"{symbol} = {upright(shown(start))} + {upright(times)}{scene.writer.times}{one} = {result}"
    )
    if kind in ("caliper", "micrometer"):
        return [
            scene.step(f"instruments.{kind}-main", start=shown(start)),
            scene.step(f"instruments.{kind}-fine", maths, mark=count, step=shown(step)),
        ]
    division = rf"\frac{{{upright(shown(step * reading.major))}}}{{{reading.major}}} = {one}"
    counting = scene.say(f"instruments.count-{kind}", start=shown(start))
    steps = [scene.step("instruments.division", division), Step(counting, maths)]
    if reading.is_estimated:
        place = estimated_place(step)
        ends = (round_to_place(given.value + sign * given.leeway, place) for sign in (-1, 1))
        low, high = (scene.writer.quantity(end, unit, "plain") for end in ends)
        steps.append(scene.step("instruments.estimated", low=low, high=high))
    return steps


def _limit_step(reading: ScaleReading, given: Given, spread: str, scene: Scene) -> Step:
    """The step that gives one reading's maximum uncertainty."""
    instrument, times, write = reading.instrument, scene.writer.times, scene.writer.exact_quantity
    result = upright(write(reading.limit, given.unit))
    if not reading.accuracy_class and instrument.counts:
        step = upright(write(reading.resolution, given.unit))
        maths = f"{spread} = {instrument.counts}{times}{step} = {result}"
        return scene.step("instruments.by-counts", maths)
    if not reading.accuracy_class:
        return scene.step(f"instruments.by-{_method(reading)}", f"{spread} = {result}")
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
