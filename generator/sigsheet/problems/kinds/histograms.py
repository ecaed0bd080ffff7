"""A histogram of many readings, and what can be read from it."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import Field

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Figure, Step
from sigsheet.notation.maths import inline, upright
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import figures_of, is_tie, magnitude, round_to_place
from sigsheet.numbers.writing import NumberWriter
from sigsheet.problems.fields.conditions import value_of
from sigsheet.problems.fields.types import (
    FormulaField,
    NumberField,
    ReferenceField,
    Several,
    SymbolField,
    UnitField,
)
from sigsheet.problems.figures.axes import Axis
from sigsheet.problems.figures.plots import histogram
from sigsheet.problems.kinds.base import GivenKind, Naming
from sigsheet.problems.kinds.rounding import say_places
from sigsheet.problems.parts.building import (
    exact_part,
    named,
    quantity_part,
    stored,
    with_wrong_roundings,
)
from sigsheet.problems.scenes.scene import Asked, DrawnGiven, Redraw, Scene
from sigsheet.solving.figures.rule_steps import rounding_step
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.units.unit import PER_CENT, Unit

_WIDTH_MM = 95
_FEWEST_BINS = 5  # so that the bell shape shows
_MOST_BINS = 9  # so that the numbers under the bars do not run together
_DEVIATION_IN_BINS = Fraction(4, 3)  # which spreads the readings over about that many
_MIDDLE_BINS = 3  # whose share of the readings is asked for


@dataclass(frozen=True)
class Bins:
    """The bars of a histogram, which are all of one width."""

    lowest_edge: Fraction
    width: Fraction
    counts: tuple[int, ...]
    unit: Unit

    def edge(self, index: int) -> Fraction:
        """Return the lower edge of the bin with this index."""
        return self.lowest_edge + index * self.width

    @property
    def centres(self) -> list[Fraction]:
        return [self.edge(index) + self.width / 2 for index in range(len(self.counts))]

    @property
    def total(self) -> int:
        return sum(self.counts)

    @property
    def middle(self) -> range:
        """Return the indices of the middle bins."""
        first = (len(self.counts) - _MIDDLE_BINS) // 2
        return range(first, first + _MIDDLE_BINS)


class Histogram(GivenKind):
    """A histogram of many readings that scatter around a true value."""

    known_by = "histogram"

    histogram: Several[Annotated[int, Field(ge=10, le=limits.READINGS)]]
    """How many readings it counts."""
    around: FormulaField
    """The true value, as a formula over the givens above."""
    bin: NumberField
    """The width of one bar. The readings spread over five to nine of them."""
    unit: UnitField | None = None
    """The unit of the readings and of `bin`."""
    symbol: SymbolField = ""
    """The symbol on the axis, where the given's name does not serve."""

    @property
    def effort(self) -> int:
        return 2

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        """Draw readings and count them into bins, of which just one must be the tallest."""
        centre, unit = value_of(self.around, scene.givens, self.unit, scene.rules.units)
        width = Fraction(self.bin.value)
        if width <= 0:
            raise SigsheetError("input.bad-setting", name="bin", example="0.5")
        total = scene.draws.choice(self.histogram)
        deviation = width * _DEVIATION_IN_BINS
        readings = [centre + deviation * scene.draws.noise() for _ in range(total)]
        bin_numbers = [reading // width for reading in readings]
        first_bin = min(bin_numbers)
        last_bin = max(bin_numbers)
        counts = tuple(bin_numbers.count(number) for number in range(first_bin, last_bin + 1))
        has_one_peak = counts.count(max(counts)) == 1
        if not _FEWEST_BINS <= len(counts) <= _MOST_BINS or not has_one_peak:
            raise Redraw("spread")
        bins = Bins(first_bin * width, width, counts, unit)
        symbol = as_text(inline(self.symbol or symbol_of(name)))
        across = Axis(symbol, unit.printed, step=width, first=first_bin, last=last_bin + 1)
        svg = histogram(across, counts, NumberWriter(scene.lang))
        description = scene.say("graphs.alt-histogram", x=symbol, count=len(counts))
        return DrawnGiven(data=bins, figures=(Figure(svg, description, _WIDTH_MM),))


@dataclass(frozen=True)
class _Quotient:
    """An answer that is a sum over the bins, divided by the number of readings."""

    prompt: str
    numerator: str  # maths
    value: Fraction
    unit: Unit
    place: int  # to which it is rounded


class FromHistogram(Naming):
    """Ask for the number of readings in a histogram, their mean, or the share in the middle."""

    known_by = "from_histogram"

    from_histogram: ReferenceField
    """The histogram."""
    want: Literal["count", "share", "mean"] = "mean"
    """count is of all the readings; share is the per cent of them in the three middle bars."""

    def ask(self, scene: Scene) -> Asked:
        """Ask for what `want` names."""
        bins = scene.data(self.from_histogram, Bins, "histogram")
        task = tasks.ReadingAHistogram(self.want, bins.counts, bins.centres, bins.middle)
        mistakes = mistaken_results(task)
        if self.want == "count":
            prompt = scene.say("graphs.ask-count")
            steps = [_adding_step(bins, scene)]
            asked = exact_part(scene, prompt, bins.total, steps, mistakes=mistakes)
            return named(asked, self.name, scene, Given(Fraction(bins.total), place=None))
        if self.want == "share":
            return self._ask_quotient(_middle_share(bins, scene), bins, mistakes, scene)
        return self._ask_quotient(_mean(task.mean, bins, scene), bins, mistakes, scene)

    def _ask_quotient(
        self, quotient: _Quotient, bins: Bins, mistakes: list[tuple[str, Fraction]], scene: Scene
    ) -> Asked:
        """Ask for the share or the mean, rounded to a place that the question states."""
        writer = scene.writer
        value = quotient.value
        unit = quotient.unit
        scene.avoid(is_tie(value, quotient.place))
        rounded = round_to_place(value, quotient.place, scene.rules.ties)
        maths = rf"\frac{{{quotient.numerator}}}{{{bins.total}}}"
        maths += writer.equals(value, unit, figures=figures_of(rounded) + 2)
        steps = [
            _adding_step(bins, scene),
            scene.step(f"graphs.bin-{self.want}", maths),
            rounding_step(value, rounded, unit, True, writer, scene.rules),
        ]
        key = QuantityKey(rounded, stored(value, rounded), digits="places", unit=unit.typed)
        asked = quantity_part(scene, quotient.prompt, key, steps)
        truncated = round_to_place(value, quotient.place, "down")
        if truncated != rounded:  # unless it is listed, it would pass for one of the others
            mistakes = [*mistakes, ("truncated", Fraction(truncated))]
        asked = with_wrong_roundings(asked, mistakes)
        asked = replace(asked, reminder=say_places(scene, "give", -quotient.place))
        return named(asked, self.name, scene, Given(value, place=0, unit=unit))


def _adding_step(bins: Bins, scene: Scene) -> Step:
    return scene.step("graphs.add-heights", f"n = {_written_sum(bins.counts)} = {bins.total}")


def _middle_share(bins: Bins, scene: Scene) -> _Quotient:
    """Return the share of the readings that lie in the middle bins, to a whole per cent."""
    middle = bins.middle
    counts = bins.counts[middle.start : middle.stop]
    low = scene.writer.exact_quantity(bins.edge(middle.start), bins.unit)
    high = scene.writer.exact_quantity(bins.edge(middle.stop), bins.unit)
    return _Quotient(
        prompt=scene.say("graphs.ask-share", low=low, high=high),
        numerator=_written_sum(counts),
        value=Fraction(100 * sum(counts), bins.total),
        unit=PER_CENT,
        place=0,
    )


def _mean(mean: Fraction, bins: Bins, scene: Scene) -> _Quotient:
    """Return the mean of the readings, to one place past the first digit of a bin's width."""
    return _Quotient(
        prompt=scene.say("graphs.ask-bin-mean"),
        numerator=upright(scene.writer.exact_quantity(mean * bins.total, bins.unit)),
        value=mean,
        unit=bins.unit,
        place=magnitude(bins.width) - 1,
    )


def _written_sum(counts: tuple[int, ...]) -> str:
    return " + ".join(str(count) for count in counts)
