"""Graph paper, and the points, lines and histograms that are drawn on it."""

import json
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from sigsheet.numbers.writing import NumberWriter
from sigsheet.problems.figures.axes import Axis
from sigsheet.problems.figures.svg import Position, Segment, box, dot, drawing, label, lines, path
from sigsheet.solving.uncertainty.statistics import Line, Point

_WIDTH = 360
_HEIGHT = 286
# The edges of the grid, which leave room for the numbers and the titles of the axes.
_LEFT = 46
_RIGHT = 346
_TOP = 28
_BOTTOM = 248

_SMALL_SQUARES = 5  # in each numbered interval, as on school graph paper
_BLANK_INTERVALS_ACROSS = 15  # these two counts make the squares of blank paper square
_BLANK_INTERVALS_UP = 11
_CAP = 3  # how far the stroke at the end of an error bar reaches to each side
_MOST_NUMBERED_COUNTS = 12  # a taller histogram has room only for every second number


@dataclass(frozen=True)
class Plot:
    """Graph paper with both of its scales chosen."""

    across: Axis
    up: Axis
    writer: NumberWriter

    def draw(
        self, points: Sequence[Point], bars: Sequence[Point], fitted_lines: Sequence[Line]
    ) -> str:
        """Draw the paper with the points, their error bars and the lines.

        The first line is solid, and any others are dashed. Where there are points but no line,
        the picture carries the data by which a student can draw one on the screen.
        """
        shapes = list(_numbered_paper(self.across, self.up, self.writer))
        for x, y in points:
            shapes.append(dot(*self._position(x, y), radius=2.7))
        bar_segments: list[Segment] = []
        for point, bar in zip(points, bars, strict=False):
            bar_segments += self._error_bars(point, bar)
        if bar_segments:
            shapes.append(lines(bar_segments, stroke=1.1))
        for index, line in enumerate(fitted_lines):
            dashes = "" if index == 0 else "6 3"
            shapes.append(lines([self._segment_on_paper(line)], stroke=1.2, dashes=dashes))
        if points and not fitted_lines:
            return drawing(_WIDTH, _HEIGHT, shapes, plot_data=self._data_for_page(points, bars))
        return drawing(_WIDTH, _HEIGHT, shapes)

    def _error_bars(self, point: Point, bar: Point) -> list[Segment]:
        """Return the strokes of one point's error bars, each with a cap at both ends."""
        x, y = point
        x_bar, y_bar = bar
        centre = self._position(x, y)
        left, bottom = self._position(x - x_bar, y - y_bar)
        right, top = self._position(x + x_bar, y + y_bar)
        segments: list[Segment] = []
        if y_bar:
            segments.append((centre.x, top, centre.x, bottom))
            segments += [(centre.x - _CAP, end, centre.x + _CAP, end) for end in (top, bottom)]
        if x_bar:
            segments.append((left, centre.y, right, centre.y))
            segments += [(end, centre.y - _CAP, end, centre.y + _CAP) for end in (left, right)]
        return segments

    def _data_for_page(self, points: Sequence[Point], bars: Sequence[Point]) -> str:
        """Return the JSON that site/scripts/pages/graph.js reads.

        The frame is the edges of the grid, in per cent of the drawing.
        """
        edges = ((_LEFT, _WIDTH), (_TOP, _HEIGHT), (_RIGHT, _WIDTH), (_BOTTOM, _HEIGHT))
        data = {
            "frame": [round(100 * edge / side, 2) for edge, side in edges],
            "x": (self.across.low, self.across.high),
            "y": (self.up.low, self.up.high),
            "bars": [(*point, *bar) for point, bar in zip(points, bars, strict=False) if any(bar)],
        }
        return json.dumps(data, separators=(",", ":"), default=_short_float)

    def _position(self, x: Fraction, y: Fraction) -> Position:
        return Position(_x_at(self.across.share(x)), _y_at(self.up.share(y)))

    def _segment_on_paper(self, line: Line) -> Segment:
        """Return the part of a line that lies within the grid."""
        left = self.across.low
        right = self.across.high
        if line.slope:
            x_at_bottom = (self.up.low - line.intercept) / line.slope
            x_at_top = (self.up.high - line.intercept) / line.slope
            left = max(left, min(x_at_bottom, x_at_top))
            right = min(right, max(x_at_bottom, x_at_top))
        start = self._position(left, line.at(left))
        end = self._position(right, line.at(right))
        return (start.x, start.y, end.x, end.y)


def histogram(across: Axis, counts: Sequence[int], writer: NumberWriter) -> str:
    """Draw one bar in each interval of `across`, with a line of the grid at every count."""
    top_count = max(counts) + 1
    bar_width = (_RIGHT - _LEFT) / len(counts)
    y_of_count = [_y_at(count / top_count) for count in range(top_count + 1)]
    shapes = [lines([(_LEFT, y, _RIGHT, y) for y in y_of_count], stroke=0.5, opacity=0.5)]
    for index, count in enumerate(counts):
        left = _LEFT + index * bar_width
        top = y_of_count[count]
        shapes.append(box(left, top, width=bar_width, height=_BOTTOM - top, shade=0.2))
    shapes.append(_axis_lines())
    shapes += _numbers_across(across, writer, size=12)
    numbered_every = 1 if top_count <= _MOST_NUMBERED_COUNTS else 2
    for count in range(0, top_count + 1, numbered_every):
        shapes.append(_number_up(y_of_count[count], str(count)))
    shapes.append(_title_across(across.symbol, across.unit))
    shapes.append(_title_up("N", unit=""))
    return drawing(_WIDTH, _HEIGHT, shapes)


def blank_paper() -> str:
    """Draw graph paper with no numbers, for a student to choose the scales."""
    across = Axis(symbol="", unit="", step=Fraction(1), first=0, last=_BLANK_INTERVALS_ACROSS)
    up = Axis(symbol="", unit="", step=Fraction(1), first=0, last=_BLANK_INTERVALS_UP)
    return drawing(_WIDTH, _HEIGHT, _grid(across, up))


@lru_cache(maxsize=256)
def _numbered_paper(across: Axis, up: Axis, writer: NumberWriter) -> tuple[str, ...]:
    """Return the shapes of the grid, with the numbers and the titles of both axes."""
    shapes = _grid(across, up)
    shapes += _numbers_across(across, writer, size=13)
    for number, share in zip(up.numbers, up.grid_shares(), strict=True):
        shapes.append(_number_up(_y_at(share), writer.exact(number)))
    shapes.append(_title_across(across.symbol, across.unit))
    shapes.append(_title_up(up.symbol, up.unit))
    return tuple(shapes)


def _grid(across: Axis, up: Axis) -> list[str]:
    """Return the shapes of the small squares, the large squares and the two axes."""
    return [
        path(_grid_commands(across, up, squares=_SMALL_SQUARES), stroke=0.35, opacity=0.35),
        path(_grid_commands(across, up, squares=1), stroke=0.6, opacity=0.55),
        _axis_lines(),
    ]


def _grid_commands(across: Axis, up: Axis, squares: int) -> str:
    """Return the path commands of a grid with so many squares to a numbered interval."""
    vertical = [f"M{_x_at(share):.1f} {_TOP}V{_BOTTOM}" for share in across.grid_shares(squares)]
    horizontal = [f"M{_LEFT} {_y_at(share):.1f}H{_RIGHT}" for share in up.grid_shares(squares)]
    return "".join(vertical + horizontal)


def _axis_lines() -> str:
    return path(f"M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}", stroke=1.4)


def _numbers_across(across: Axis, writer: NumberWriter, size: int) -> list[str]:
    return [
        label(_x_at(share), _BOTTOM + 16, writer.exact(number), size=size)
        for number, share in zip(across.numbers, across.grid_shares(), strict=True)
    ]


def _number_up(y: float, number: str) -> str:
    return label(_LEFT - 5, y + 4, number, anchor="end", size=13)


def _title_across(symbol: str, unit: str) -> str:
    return label(_RIGHT, _BOTTOM + 34, _in_brackets(unit), anchor="end", size=15, symbol=symbol)


def _title_up(symbol: str, unit: str) -> str:
    return label(8, 16, _in_brackets(unit), anchor="start", size=15, symbol=symbol)


def _in_brackets(unit: str) -> str:
    return f"\u00a0({unit})" if unit else ""


def _x_at(share: float) -> float:
    """Return the x coordinate that is this share of the way across the grid."""
    return _LEFT + share * (_RIGHT - _LEFT)


def _y_at(share: float) -> float:
    """Return the y coordinate that is this share of the way up the grid."""
    return _BOTTOM - share * (_BOTTOM - _TOP)


def _short_float(value: Fraction) -> float:
    """Round a value to six figures, which is finer than any screen shows."""
    return float(f"{float(value):.6g}")
