"""The perspective between a flat page and a picture of it."""

from collections.abc import Sequence
from math import dist
from statistics import fmean
from typing import NamedTuple

from sigsheet.scans.codes import Point

# (a, b, c, d, e, f, g, h) takes (x, y) to (ax + by + c, dx + ey + f) / (gx + hy + 1).
Perspective = tuple[float, ...]

_UNKNOWNS = 8  # a to h


class Landmark(NamedTuple):
    """One point of a page, and where a picture shows it."""

    on_page: Point
    in_picture: Point


def projected(perspective: Perspective, point: Point) -> Point:
    """Return where the picture shows a point of the page."""
    a, b, c, d, e, f, g, h = perspective
    x, y = point
    depth = g * x + h * y + 1
    return (a * x + b * y + c) / depth, (d * x + e * y + f) / depth


def fit_perspective(landmarks: Sequence[Landmark]) -> Perspective | None:
    """Return the perspective that fits the landmarks best, by least squares, or None."""
    equations = []
    for landmark in landmarks:
        x, y = landmark.on_page
        u, v = landmark.in_picture
        equations.append([x, y, 1, 0, 0, 0, -u * x, -u * y, u])
        equations.append([0, 0, 0, x, y, 1, -v * x, -v * y, v])
    normal_equations = []
    for i in range(_UNKNOWNS):
        sums = [sum(row[i] * row[j] for row in equations) for j in range(_UNKNOWNS + 1)]
        normal_equations.append(sums)
    return _solve(normal_equations)


def _solve(equations: list[list[float]]) -> Perspective | None:
    """Solve linear equations by Gauss-Jordan elimination; return None if they have no one solution.

    The last number of each equation is its right side.
    """
    count = len(equations)
    for column in range(count):
        largest = max(range(column, count), key=lambda row: abs(equations[row][column]))
        equations.insert(column, equations.pop(largest))
        pivot = equations[column]
        if not pivot[column]:
            return None
        for row in range(count):
            if row == column:
                continue
            factor = equations[row][column] / pivot[column]
            equations[row] = [a - factor * b for a, b in zip(equations[row], pivot, strict=True)]
    return tuple(equations[row][-1] / equations[row][row] for row in range(count))


def misfit(perspective: Perspective, landmarks: Sequence[Landmark]) -> float:
    """Return the mean distance, in pixels, from where the landmarks are to where they should be."""
    return fmean(
        dist(projected(perspective, landmark.on_page), landmark.in_picture)
        for landmark in landmarks
    )
