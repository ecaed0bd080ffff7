"""A histogram of many readings, and what can be read from it."""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Annotated, Literal

from pydantic import Field

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.blocks import Figure
from sigsheet.notation.maths import inline, upright
from sigsheet.notation.text import as_text
from sigsheet.numbers.rounding import (
    figures_of,
    is_tie,
    magnitude,
    round_to_place,
)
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
from sigsheet.problems.figures.plots import Axis, histogram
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
from sigsheet.solving.figures.steps import rounding_step
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.writing import symbol_of
from sigsheet.solving.mistakes import tasks
from sigsheet.solving.mistakes.known import mistaken_results
from sigsheet.units.unit import PER_CENT, Unit

_WIDTH_MM = 95
_MOST_BINS = 9


@dataclass(frozen=True)
class Bins:
    first: Fraction  # the lower edge of the first bin
    width: Fraction
    counts: tuple[int, ...]
    unit: Unit

    def edge(self, index: int) -> Fraction:
        return self.first + index * self.width

    @property
    def centres(self) -> list[Fraction]:
        return [self.edge(index) + self.width / 2 for index in range(len(self.counts))]


class Histogram(GivenKind):
    known_by = "histogram"

    histogram: Several[Annotated[int, Field(ge=10, le=limits.READINGS)]]
    """How many readings it counts."""
    around: FormulaField
    """The true value, as a formula over the givens above."""
    bin: NumberField
    """The width of one bar. The readings spread over five to nine of them."""
    unit: UnitField | None = None
    symbol: SymbolField = ""

    @property
    def effort(self) -> int:
        return 2

    def draw(self, name: str, scene: Scene) -> DrawnGiven:
        centre, unit = value_of(self.around, scene.givens, self.unit, scene.rules.units)
        width = Fraction(self.bin.value)
        if width <= 0:
            raise SigsheetError("input.bad-setting", name="bin", example="0.5")
        total = scene.draws.choice(self.histogram)
        found = [(centre + width * scene.draws.noise() * 4 / 3) // width for _ in range(total)]
        counts = tuple(found.count(each) for each in range(min(found), max(found) + 1))
        if not 5 <= len(counts) <= _MOST_BINS or counts.count(max(counts)) > 1:
            raise Redraw("spread")
        bins = Bins(min(found) * width, width, counts, unit)
        symbol = as_text(inline(self.symbol or symbol_of(name)))
        across = Axis(symbol, unit.printed, width, min(found), max(found) + 1)
        svg = histogram(across, counts, NumberWriter(scene.lang))
        description = scene.say("graphs.alt-histogram", x=symbol, count=len(counts))
        return DrawnGiven(data=bins, figures=(Figure(svg, description, _WIDTH_MM),))


class FromHistogram(Naming):
    known_by = "from_histogram"

    from_histogram: ReferenceField
    want: Literal["count", "share", "mean"] = "mean"
    """count is of all the readings; share is the per cent of them in the three middle bars."""

    def ask(self, scene: Scene) -> Asked:
        bins, writer = scene.data(self.from_histogram, Bins, "histogram"), scene.writer
        total = sum(bins.counts)
        adding = scene.step(
            "graphs.add-heights", f"n = {' + '.join(map(str, bins.counts))} = {total}"
        )
        first = (len(bins.counts) - 3) // 2
        task = tasks.ReadingAHistogram(
            self.want, bins.counts, bins.centres, range(first, first + 3)
        )
        mistakes = mistaken_results(task)
        if self.want == "count":
            prompt = scene.say("graphs.ask-count")
            asked = exact_part(scene, prompt, total, [adding], mistakes=mistakes)
            return named(asked, self.name, scene, Given(Fraction(total), None))
        if self.want == "share":
            inside = bins.counts[first : first + 3]
            value, unit, place = Fraction(100 * sum(inside), total), PER_CENT, 0
            low, high = (writer.exact_quantity(bins.edge(first + n), bins.unit) for n in (0, 3))
            prompt = scene.say("graphs.ask-share", low=low, high=high)
            top = " + ".join(map(str, inside))
        else:
            value = task.mean
            unit = bins.unit
            place, prompt = magnitude(bins.width) - 1, scene.say("graphs.ask-bin-mean")
            top = upright(writer.exact_quantity(value * total, unit))
        scene.avoid(is_tie(value, place))
        rounded = round_to_place(value, place, scene.rules.ties)
        maths = rf"\frac{{{top}}}{{{total}}}" + writer.equals(value, unit, figures_of(rounded) + 2)
        last = rounding_step(value, rounded, unit, True, writer, scene.rules)
        key = QuantityKey(rounded, stored(value, rounded), digits="places", unit=unit.typed)
        asked = quantity_part(
            scene, prompt, key, [adding, scene.step(f"graphs.bin-{self.want}", maths), last]
        )
        if (cut := round_to_place(value, place, "down")) != rounded:
            mistakes.append(("truncated", Fraction(cut)))  # it would pass for one of the others
        asked = with_wrong_roundings(asked, mistakes)
        asked = replace(asked, reminder=say_places(scene, "give", -place))
        return named(asked, self.name, scene, Given(value, 0, unit))
