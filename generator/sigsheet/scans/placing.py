"""From the codes that were seen in a picture, to its page and the pieces to cut out of it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from math import dist
from typing import Literal

from sigsheet.scans.codes import SIZE_MM, PageCode, Point, outline, read_code, short_id
from sigsheet.scans.geometry import Perspective, fit_perspective, misfit
from sigsheet.scans.printouts import Box, Printouts

PIXELS_A_MM = 6  # of a straightened page
FEWEST_CODES = 3  # two say whose page it is, but not how it lies

_MARGIN_MM = (5, 3.5)  # around a box, for writing that runs over it
_INSET_MM = 1.6  # keeps a box's own frame out of its ink
_MOST_MISFIT_MM = 1.0

Seen = tuple[str, Sequence[Point]]  # a code's text, and its corners clockwise from its top left
Rectangle = tuple[int, int, int, int]  # left, top, right and bottom, in pixels


@dataclass(frozen=True)
class Cut:
    label: str
    outer: Rectangle  # to show
    inner: Rectangle  # to look for ink in


@dataclass(frozen=True)
class Placement:
    status: Literal["placed", "unreadable", "other-assignment", "other-printing"]
    printout: str = ""  # may be known of an unreadable page too
    page: int = 0
    perspective: Perspective | None = None  # from the straightened page to the picture, in pixels
    size: tuple[int, int] = (0, 0)  # of the straightened page
    cuts: tuple[Cut, ...] = ()


def place(seen: Sequence[Seen], assignment_id: str, printouts: Printouts) -> Placement:
    """A stray code, from the page underneath, is outvoted. Two whole pages are refused."""
    pages: dict[PageCode, dict[int, Sequence[Point]]] = defaultdict(dict)
    for text, corners in seen:
        if code := read_code(text):
            pages[code._replace(corner=0)][code.corner] = corners
    if not pages:
        return Placement("unreadable")
    code, *others = sorted(pages, key=lambda each: -len(pages[each]))
    if others and len(pages[others[0]]) >= min(FEWEST_CODES, len(pages[code])):
        return Placement("unreadable")
    if code.assignment != short_id(assignment_id):
        return Placement("other-assignment")
    if code.printout not in printouts:
        return Placement("other-printing", code.printout, code.page)
    printout = printouts[code.printout]
    perspective = _perspective(pages[code], printout.size)
    if not perspective:
        return Placement("unreadable", code.printout, code.page)
    width, height = (round(side * PIXELS_A_MM) for side in printout.size)
    cuts = tuple(_cut(box) for box in printout.boxes if box.page == code.page)
    return Placement("placed", code.printout, code.page, perspective, (width, height), cuts)


def _perspective(codes: dict[int, Sequence[Point]], size: Point) -> Perspective | None:
    if len(codes) < FEWEST_CODES:
        return None
    pairs = [
        ((x * PIXELS_A_MM, y * PIXELS_A_MM), point)
        for corner, points in codes.items()
        for (x, y), point in zip(outline(corner, size), points, strict=True)
    ]
    perspective = fit_perspective(pairs)
    pixels_a_mm = max(dist(points[0], points[1]) for points in codes.values()) / SIZE_MM
    if perspective and misfit(perspective, pairs) < _MOST_MISFIT_MM * pixels_a_mm:
        return perspective
    return None


def _cut(box: Box) -> Cut:
    left, top, width, height = box.area

    def grown(across: float, down: float) -> Rectangle:
        edges = (left - across, top - down, left + width + across, top + height + down)
        a, b, c, d = (round(edge * PIXELS_A_MM) for edge in edges)
        return a, b, c, d

    return Cut(box.label, grown(*_MARGIN_MM), grown(-_INSET_MM, -_INSET_MM))
