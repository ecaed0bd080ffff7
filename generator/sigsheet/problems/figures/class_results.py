"""A picture of a whole class's results of one lab, each with its error bar."""

from collections.abc import Sequence
from fractions import Fraction

from sigsheet.numbers.writing import NumberWriter
from sigsheet.problems.figures.axes import Axis
from sigsheet.problems.figures.svg import Segment, dot, drawing, label, lines

_LEFT = 190  # of the scale; the students' names stand before it
_RIGHT = 680
_TOP = 10
_ROW_HEIGHT = 17
_LONGEST_NAME = 26  # characters that fit before the scale
_CAP = 3  # how far the stroke at the end of an error bar reaches up and down


def results_plot(
    rows: Sequence[tuple[str, Fraction, Fraction]],
    mean: Fraction,
    accepted: Fraction | None,
    unit: str,
    writer: NumberWriter,
) -> str:
    """Draw each row's name, value and uncertainty on a line of its own, over one scale.

    The class's mean is a dashed line, and the accepted value is a thick one.
    """
    values_to_show = [mean if accepted is None else accepted]
    for _, value, uncertainty in rows:
        values_to_show += [value - uncertainty, value + uncertainty]
    axis = Axis.around(values_to_show, unit)
    bottom = _TOP + _ROW_HEIGHT * (len(rows) + 1)

    def vertical_at(value: Fraction) -> Segment:
        x = _x_of(value, axis)
        return (x, _TOP, x, bottom)

    shapes = [lines([vertical_at(number) for number in axis.numbers], stroke=0.5, opacity=0.3)]
    for number in axis.numbers:
        shapes.append(label(_x_of(number, axis), bottom + 15, writer.exact(number), size=12))
    shapes.append(label(_RIGHT, bottom + 32, unit, anchor="end", size=13))
    shapes.append(lines([vertical_at(mean)], stroke=1.2, dashes="5 4"))
    if accepted is not None:
        shapes.append(lines([vertical_at(accepted)], stroke=2))
    for row_number, (name, value, uncertainty) in enumerate(rows, start=1):
        shapes += _row(name, value, uncertainty, axis, y=_TOP + _ROW_HEIGHT * row_number)
    return drawing(_RIGHT + 30, bottom + 38, shapes)


def _row(name: str, value: Fraction, uncertainty: Fraction, axis: Axis, y: int) -> list[str]:
    """Return the shapes of one student's name, error bar and value."""
    if len(name) > _LONGEST_NAME:
        name = f"{name[: _LONGEST_NAME - 1]}…"
    left = _x_of(value - uncertainty, axis)
    right = _x_of(value + uncertainty, axis)
    caps = [(end, y - _CAP, end, y + _CAP) for end in (left, right)]
    return [
        label(_LEFT - 8, y + 4, name, anchor="end", size=12),
        lines([(left, y, right, y), *caps]),
        dot(_x_of(value, axis), y, radius=3),
    ]


def _x_of(value: Fraction, axis: Axis) -> float:
    return _LEFT + axis.share(value) * (_RIGHT - _LEFT)
