"""Graph paper with a sensible scale, and what is plotted on it."""

import json
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from math import floor

from sigsheet.numbers.rounding import magnitude
from sigsheet.numbers.writing import NumberWriter
from sigsheet.problems.figures.svg import Segment, box, dot, drawing, label, lines, path
from sigsheet.solving.uncertainty.statistics import Line, Point

_LEFT, _RIGHT, _TOP, _BOTTOM = 46, 346, 28, 248
_SIZE = 360, 286
_MOST_INTERVALS = 10
_FINE = 5  # small squares in each numbered interval


@dataclass(frozen=True)
class Axis:
    symbol: str
    unit: str
    step: Fraction  # 1, 2 or 5 times a power of ten
    first: int
    last: int

    @classmethod
    def covering(cls, values: Sequence[Fraction], symbol: str, unit: str) -> "Axis":
        """From zero, so that an intercept can be read, to the first round number past the data."""
        axis = cls.around([*values, Fraction(0)], unit)
        return replace(axis, symbol=symbol, last=axis.last if max(values) > 0 else 0)

    @classmethod
    def around(cls, values: Sequence[Fraction], unit: str) -> "Axis":
        low, high = min(values), max(values)
        decade = Fraction(10) ** magnitude(
            (high - low or abs(high) or Fraction(1)) / _MOST_INTERVALS
        )
        steps = (decade * factor for factor in (1, 2, 5, 10, 20))
        step = next(s for s in steps if high // s + 1 - floor(low / s) <= _MOST_INTERVALS)
        return cls("", unit, step, floor(low / step), high // step + 1)

    @cached_property
    def low(self) -> Fraction:
        return self.first * self.step

    @cached_property
    def high(self) -> Fraction:
        return self.last * self.step

    def share(self, value: Fraction) -> float:
        return (float(value / self.step) - self.first) / (self.last - self.first)

    def shares(self, fine: int) -> list[float]:
        count = (self.last - self.first) * fine
        return [index / count for index in range(count + 1)]


@dataclass(frozen=True)
class Plot:
    across: Axis
    up: Axis
    writer: NumberWriter

    def draw(self, points: Sequence[Point] = (), bars: Sequence[Point] = (), *fitted: Line) -> str:
        """The first line is solid, and any others are dashed."""
        places = [self.place(x, y) for x, y in points]
        shapes = [*_paper(self.across, self.up, self.writer), *(dot(x, y, 2.7) for x, y in places)]
        ends: list[Segment] = []
        for (x, y), (dx, dy) in zip(points, bars, strict=False):
            (left, foot), (right, top) = self.place(x - dx, y - dy), self.place(x + dx, y + dy)
            middle, level = self.place(x, y)
            if dy:
                ends += [
                    (middle, top, middle, foot),
                    *((middle - 3, e, middle + 3, e) for e in (top, foot)),
                ]
            if dx:
                ends += [
                    (left, level, right, level),
                    *((e, level - 3, e, level + 3) for e in (left, right)),
                ]
        if ends:
            shapes.append(lines(ends, 1.1))
        for index, line in enumerate(fitted):
            shapes.append(lines([self.clipped(line)], 1.2, dashes="6 3" if index else ""))
        return drawing(*_SIZE, shapes, self.data(points, bars) if points and not fitted else "")

    def data(self, points: Sequence[Point], bars: Sequence[Point]) -> str:
        """For site/scripts/pages/graph.js. The frame is in per cent of the drawing."""
        edges = zip((_LEFT, _TOP, _RIGHT, _BOTTOM), _SIZE * 2, strict=True)
        data = {
            "frame": [round(100 * edge / side, 2) for edge, side in edges],
            "x": (self.across.low, self.across.high),
            "y": (self.up.low, self.up.high),
            "bars": [(*point, *bar) for point, bar in zip(points, bars, strict=False) if any(bar)],
        }
        return json.dumps(
            data, separators=(",", ":"), default=lambda each: float(f"{float(each):.6g}")
        )

    def place(self, x: Fraction, y: Fraction) -> tuple[float, float]:
        return _x(self.across.share(x)), _y(self.up.share(y))

    def clipped(self, line: Line) -> Segment:
        left, right = self.across.low, self.across.high
        if line.slope:
            edges = sorted((y - line.intercept) / line.slope for y in (self.up.low, self.up.high))
            left, right = max(left, edges[0]), min(right, edges[1])
        return (*self.place(left, line.at(left)), *self.place(right, line.at(right)))


def histogram(across: Axis, counts: Sequence[int], writer: NumberWriter) -> str:
    """One bar to each interval of `across`. Every count has a line of the grid."""
    highest, width = max(counts) + 1, (_RIGHT - _LEFT) / len(counts)
    levels = [_y(count / highest) for count in range(highest + 1)]
    shapes = [lines([(_LEFT, y, _RIGHT, y) for y in levels], 0.5, faint=0.5)]
    for index, count in enumerate(counts):
        shapes.append(
            box(_LEFT + index * width, levels[count], width, _BOTTOM - levels[count], 0.2)
        )
    shapes.append(path(f"M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}", 1.4))
    for index, share in enumerate(across.shares(1), across.first):
        shapes.append(label(_x(share), _BOTTOM + 16, writer.exact(index * across.step), size=12))
    for count in range(0, highest + 1, 1 if highest < 13 else 2):
        shapes.append(label(_LEFT - 5, levels[count] + 4, str(count), "end", 13))
    unit = f"\u00a0({across.unit})" if across.unit else ""
    shapes += [
        label(_RIGHT, _BOTTOM + 34, unit, "end", 15, across.symbol),
        label(8, 16, "", "start", 15, "N"),
    ]
    return drawing(*_SIZE, shapes)


def results_plot(
    rows: Sequence[tuple[str, Fraction, Fraction]],
    mean: Fraction,
    accepted: Fraction | None,
    unit: str,
    writer: NumberWriter,
) -> str:
    """A line for each name, with its value and error bar. The mean is dashed."""
    left, right, top, gap = 190, 680, 10, 17
    ends = [x + sign * bar for _, x, bar in rows for sign in (-1, 1)]
    axis = Axis.around([*ends, mean if accepted is None else accepted], unit)
    foot = top + gap * (len(rows) + 1)

    def x_of(value: Fraction) -> float:
        return left + axis.share(value) * (right - left)

    def upright(value: Fraction) -> list[Segment]:
        return [(x_of(value), top, x_of(value), foot)]

    ticks = [index * axis.step for index in range(axis.first, axis.last + 1)]
    shapes = [lines([each for tick in ticks for each in upright(tick)], 0.5, faint=0.3)]
    shapes += [label(x_of(tick), foot + 15, writer.exact(tick), size=12) for tick in ticks]
    shapes += [label(right, foot + 32, unit, "end", 13), lines(upright(mean), 1.2, dashes="5 4")]
    if accepted is not None:
        shapes.append(lines(upright(accepted), 2))
    for number, (name, value, bar) in enumerate(rows, 1):
        y, edges = top + gap * number, (x_of(value - bar), x_of(value + bar))
        shapes += [
            label(left - 8, y + 4, name if len(name) < 27 else f"{name[:25]}…", "end", 12),
            lines([(edges[0], y, edges[1], y), *((x, y - 3, x, y + 3) for x in edges)]),
            dot(x_of(value), y, 3),
        ]
    return drawing(right + 30, foot + 38, shapes)


def blank_paper() -> str:
    """For a student to choose the scales."""
    across, up = (Axis("", "", Fraction(1), 0, count) for count in (15, 11))
    return drawing(*_SIZE, _grid(across, up))


def _grid(across: Axis, up: Axis) -> list[str]:
    shapes = []
    for fine, width, faint in ((_FINE, 0.35, 0.35), (1, 0.6, 0.55)):
        upright = "".join(f"M{_x(s):.1f} {_TOP}V{_BOTTOM}" for s in across.shares(fine))
        level = "".join(f"M{_LEFT} {_y(s):.1f}H{_RIGHT}" for s in up.shares(fine))
        shapes.append(path(upright + level, width, faint=faint))
    return [*shapes, path(f"M{_LEFT} {_TOP}V{_BOTTOM}H{_RIGHT}", 1.4)]


@lru_cache(maxsize=256)
def _paper(across: Axis, up: Axis, writer: NumberWriter) -> list[str]:
    shapes = _grid(across, up)
    for index, share in enumerate(across.shares(1), across.first):
        shapes.append(label(_x(share), _BOTTOM + 16, writer.exact(index * across.step), size=13))
    for index, share in enumerate(up.shares(1), up.first):
        shapes.append(label(_LEFT - 5, _y(share) + 4, writer.exact(index * up.step), "end", 13))
    for axis, x, y, anchor in ((across, _RIGHT, _BOTTOM + 34, "end"), (up, 8, 16, "start")):
        shapes.append(
            label(x, y, f"\u00a0({axis.unit})" if axis.unit else "", anchor, 15, axis.symbol)
        )
    return shapes


def _x(share: float) -> float:
    return _LEFT + share * (_RIGHT - _LEFT)


def _y(share: float) -> float:
    return _BOTTOM - share * (_BOTTOM - _TOP)
