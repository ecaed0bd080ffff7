"""The steps of a solution that read an instrument and find the uncertainty of that reading."""

from decimal import Decimal
from fractions import Fraction

from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Step
from sigsheet.notation.maths import upright
from sigsheet.numbers.rounding import round_to_place
from sigsheet.problems.kinds.instruments import ScaleReading, estimated_place
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.uncertainty.result_steps import spread_symbol, uncertainty_rounding_step
from sigsheet.units.unit import PER_CENT


def method_in_words(reading: ScaleReading) -> str:
    """Return the catalogue's name for the way that a reading's uncertainty is taken.

    It is for a limit that needs no calculation, where a maker's limit is one division.
    """
    return "division" if reading.method == "maker" else reading.method


def reading_steps(reading: ScaleReading, given: Given, symbol: str, scene: Scene) -> list[Step]:
    """Return the steps that count the divisions from the last number up to the reading."""
    writer = scene.writer
    instrument_name = reading.instrument.instrument
    result = upright(writer.given(given))
    if instrument_name == "display":
        return [scene.step("instruments.display", f"{symbol} = {result}")]
    numbered_interval = reading.resolution * reading.major
    last_number = given.value // numbered_interval * numbered_interval
    divisions_past = (given.value - last_number) / reading.resolution
    start = writer.exact_quantity(last_number, given.unit)
    division = writer.exact_quantity(reading.resolution, given.unit)
    product = upright(writer.exact(divisions_past)) + writer.times + upright(division)
    adding = f"{symbol} = {upright(start)} + {product} = {result}"
    if instrument_name in ("caliper", "micrometer"):
        mark = int(divisions_past)
        return [
            scene.step(f"instruments.{instrument_name}-main", start=start),
            scene.step(f"instruments.{instrument_name}-fine", adding, mark=mark, step=division),
        ]
    interval = upright(writer.exact_quantity(numbered_interval, given.unit))
    dividing = rf"\frac{{{interval}}}{{{reading.major}}} = {upright(division)}"
    steps = [
        scene.step("instruments.division", dividing),
        scene.step(f"instruments.count-{instrument_name}", adding, start=start),
    ]
    if reading.is_estimated:
        steps.append(_fair_estimates_step(reading, given, scene))
    return steps


def _fair_estimates_step(reading: ScaleReading, given: Given, scene: Scene) -> Step:
    """Return the step that says which estimates of the last digit are right."""
    place = estimated_place(reading.resolution)
    low = round_to_place(given.value - given.leeway, place)
    high = round_to_place(given.value + given.leeway, place)
    return scene.step(
        "instruments.estimated",
        low=scene.writer.quantity(low, given.unit, "plain"),
        high=scene.writer.quantity(high, given.unit, "plain"),
    )


def result_steps(
    reading: ScaleReading, given: Given, key: QuantityKey, symbol: str, scene: Scene
) -> list[Step]:
    """Return the steps from a reading to the result with its uncertainty."""
    assert key.uncertainty is not None
    writer = scene.writer
    result = f"{symbol} = {upright(writer.result(key.value, key.uncertainty, given.unit))}"
    if key.resolution:
        return [scene.step(f"instruments.by-{method_in_words(reading)}", result)]
    limit_symbol = spread_symbol(symbol, standard=False)
    return [
        limit_step(reading, given, limit_symbol, scene),
        uncertainty_rounding_step(
            reading.limit, key.uncertainty, given.unit, limit_symbol, writer, scene.rules
        ),
        writer.step("same-place", result),
    ]


def limit_step(reading: ScaleReading, given: Given, limit_symbol: str, scene: Scene) -> Step:
    """Return the step that gives one reading's maximum uncertainty."""
    writer = scene.writer
    instrument = reading.instrument

    def in_unit(value: Fraction | Decimal) -> str:
        return upright(writer.exact_quantity(value, given.unit))

    limit = in_unit(reading.limit)
    if not reading.maker_per_cent and not instrument.counts:
        return scene.step(f"instruments.by-{method_in_words(reading)}", f"{limit_symbol} = {limit}")
    counts = f"{instrument.counts}{writer.times}{in_unit(reading.resolution)}"
    if not reading.maker_per_cent:
        return scene.step("instruments.by-counts", f"{limit_symbol} = {counts} = {limit}")
    per_cent = upright(writer.exact_quantity(reading.maker_per_cent, PER_CENT))
    if instrument.accuracy_class and instrument.range:
        of_range = f"{per_cent}{writer.times}{in_unit(instrument.range.value)}"
        return scene.step("instruments.by-class", f"{limit_symbol} = {of_range} = {limit}")
    of_reading = f"{per_cent}{writer.times}{in_unit(abs(given.value))}"
    maths = f"{limit_symbol} = {of_reading} + {counts} = {limit}"
    return scene.step("instruments.by-digits", maths)
