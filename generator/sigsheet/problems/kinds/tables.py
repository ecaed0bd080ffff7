"""Headings and cells for the tables that problems and solutions print."""

from collections.abc import Sequence
from fractions import Fraction

from sigsheet.notation.maths import inline
from sigsheet.numbers.rounding import magnitude, round_to_figures, round_to_place
from sigsheet.numbers.writing import Notation
from sigsheet.problems.scenes.scene import Scene
from sigsheet.units.unit import Unit

_TABLE_FIGURES = 3  # as many as a student can plot or compare by eye
_FEWEST_FIGURES = 2  # that the smallest value of a row keeps
_MOST_POWERS_APART = 2  # values further apart than this cannot share a last place
_PLAIN_PLACES = range(-6, 4)  # beyond these, a row of zeros reads worse than a power of ten


def heading(symbol: str, unit: Unit) -> str:
    """Return the heading of a row or a column, such as t (s)."""
    if unit:
        return f"{inline(symbol)}\u00a0({unit})"
    return inline(symbol)


def in_like_digits(values: Sequence[Fraction], scene: Scene) -> list[str]:
    """Write a row of worked-out values to one place, or to three figures if they lie far apart."""
    writer = scene.writer
    powers = [magnitude(value) for value in values if value]
    highest = max(powers, default=0)
    lowest = min(powers, default=0)
    if highest - lowest > _MOST_POWERS_APART:
        return [
            writer.number(round_to_figures(value, _TABLE_FIGURES)) if value else "0"
            for value in values
        ]
    place = min(highest - _TABLE_FIGURES + 1, lowest - _FEWEST_FIGURES + 1)
    notation: Notation = "plain" if place in _PLAIN_PLACES else "auto"
    return [writer.number(round_to_place(value, place), notation) for value in values]
