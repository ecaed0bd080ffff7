"""The perspective between a flat page and a picture of it."""

from collections.abc import Sequence
from math import dist
from statistics import fmean

from sigsheet.scans.codes import Point

# (a, b, c, d, e, f, g, h) takes (x, y) to (ax + by + c, dx + ey + f) / (gx + hy + 1).
Perspective = tuple[float, ...]


def projected(perspective: Perspective, point: Point) -> Point:
    (a, b, c, d, e, f, g, h), (x, y) = perspective, point
    depth = g * x + h * y + 1
    return (a * x + b * y + c) / depth, (d * x + e * y + f) / depth


def fit_perspective(pairs: Sequence[tuple[Point, Point]]) -> Perspective | None:
    """By least squares, from points on the page to points in the picture. None if none fits."""
    rows = []
    for (x, y), (u, v) in pairs:
        rows.append([x, y, 1, 0, 0, 0, -u * x, -u * y, u])
        rows.append([0, 0, 0, x, y, 1, -v * x, -v * y, v])
    normal = [[sum(row[i] * row[j] for row in rows) for j in range(9)] for i in range(8)]
    return _solved(normal)


def _solved(equations: list[list[float]]) -> Perspective | None:
    """Gauss-Jordan elimination. The last number of each equation is its right side."""
    count = len(equations)
    for column in range(count):
        best = max(range(column, count), key=lambda row: abs(equations[row][column]))
        equations[column], equations[best] = equations[best], equations[column]
        pivot = equations[column]
        if not pivot[column]:
            return None
        for row in (row for row in range(count) if row != column):
            factor = equations[row][column] / pivot[column]
            equations[row] = [a - factor * b for a, b in zip(equations[row], pivot, strict=True)]
    return tuple(equations[row][-1] / equations[row][row] for row in range(count))


def misfit(perspective: Perspective, pairs: Sequence[tuple[Point, Point]]) -> float:
    """The mean distance, in pixels, from where the points are seen to where they should be."""
    return fmean(dist(projected(perspective, on_page), seen) for on_page, seen in pairs)
