"""From the codes that were seen in a picture, to its page and the pieces to cut out of it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from math import dist
from typing import Literal

from sigsheet.scans.codes import SIZE_MM, PageCode, Point, outline, read_code, short_id
from sigsheet.scans.geometry import Landmark, Perspective, fit_perspective, misfit
from sigsheet.scans.printouts import Box, Printouts

PIXELS_A_MM = 6  # of a straightened page
FEWEST_CODES = 3  # two say whose page it is, but not how it lies

# A cut-out takes in so much around its box, for writing that runs over the frame.
_MARGIN_ACROSS_MM = 5
_MARGIN_DOWN_MM = 3.5
_INSET_MM = 1.6  # keeps a box's own frame out of its ink
_MOST_MISFIT_MM = 1.0  # with more, the cut-outs would miss their boxes

Rectangle = tuple[int, int, int, int]  # left, top, right and bottom, in pixels
_Outlines = dict[int, Sequence[Point]]  # of one page's codes in a picture, by corner


@dataclass(frozen=True)
class SeenCode:
    """A QR code that was read in a picture."""

    text: str
    outline: list[Point]  # its corners in pixels, clockwise from its own top left


@dataclass(frozen=True)
class Cut:
    """Where one box is on the straightened page."""

    label: str
    outer: Rectangle  # to show
    inner: Rectangle  # to look for ink in


@dataclass(frozen=True)
class Placement:
    """Which printed page a picture shows, and how to straighten it and cut it up."""

    status: Literal["placed", "unreadable", "other-assignment", "other-printing"]
    printout: str = ""  # may be known of an unreadable page too
    page: int = 0
    perspective: Perspective | None = None  # from the straightened page to the picture, in pixels
    size: tuple[int, int] = (0, 0)  # of the straightened page
    cuts: tuple[Cut, ...] = ()


def place(seen: Sequence[SeenCode], assignment_id: str, printouts: Printouts) -> Placement:
    """Work out from the codes in a picture which page it shows, and how that page lies."""
    outlines_by_page = _outlines_by_page(seen)
    code = _clear_winner(outlines_by_page)
    if code is None:
        return Placement("unreadable")
    if code.assignment != short_id(assignment_id):
        return Placement("other-assignment")
    if code.printout not in printouts:
        return Placement("other-printing", code.printout, code.page)
    printout = printouts[code.printout]
    perspective = _trusted_perspective(outlines_by_page[code], printout.size)
    if not perspective:
        return Placement("unreadable", code.printout, code.page)
    width_mm, height_mm = printout.size
    size = (_in_pixels(width_mm), _in_pixels(height_mm))
    cuts = tuple(_cut_for(box) for box in printout.boxes if box.page == code.page)
    return Placement("placed", code.printout, code.page, perspective, size, cuts)


def _outlines_by_page(seen: Sequence[SeenCode]) -> dict[PageCode, _Outlines]:
    """Sort our own codes by the page that they are on, which its first corner's code names."""
    outlines_by_page: dict[PageCode, _Outlines] = defaultdict(dict)
    for seen_code in seen:
        if code := read_code(seen_code.text):
            outlines_by_page[code._replace(corner=0)][code.corner] = seen_code.outline
    return outlines_by_page


def _clear_winner(outlines_by_page: dict[PageCode, _Outlines]) -> PageCode | None:
    """Return the page with the most codes, or None if there is none or another rivals it.

    A stray code, from the page underneath, is outvoted. Two whole pages are refused.
    """
    if not outlines_by_page:
        return None
    winner, *rivals = sorted(outlines_by_page, key=lambda page: -len(outlines_by_page[page]))
    enough_to_rival = min(FEWEST_CODES, len(outlines_by_page[winner]))
    if rivals and len(outlines_by_page[rivals[0]]) >= enough_to_rival:
        return None
    return winner


def _trusted_perspective(outlines: _Outlines, page_size: Point) -> Perspective | None:
    """Return how a page lies, or None if its codes are too few or do not fit a flat page."""
    if len(outlines) < FEWEST_CODES:
        return None
    landmarks = []
    for corner, seen_outline in outlines.items():
        for (x, y), in_picture in zip(outline(corner, page_size), seen_outline, strict=True):
            landmarks.append(Landmark((x * PIXELS_A_MM, y * PIXELS_A_MM), in_picture))
    perspective = fit_perspective(landmarks)
    longest_side = max(dist(points[0], points[1]) for points in outlines.values())
    picture_pixels_a_mm = longest_side / SIZE_MM
    if perspective and misfit(perspective, landmarks) < _MOST_MISFIT_MM * picture_pixels_a_mm:
        return perspective
    return None


def _cut_for(box: Box) -> Cut:
    outer = _grown(box, across_mm=_MARGIN_ACROSS_MM, down_mm=_MARGIN_DOWN_MM)
    inner = _grown(box, across_mm=-_INSET_MM, down_mm=-_INSET_MM)
    return Cut(box.label, outer, inner)


def _grown(box: Box, across_mm: float, down_mm: float) -> Rectangle:
    """Return a box's place on the straightened page, with a margin on each side."""
    left, top, width, height = box.area
    return (
        _in_pixels(left - across_mm),
        _in_pixels(top - down_mm),
        _in_pixels(left + width + across_mm),
        _in_pixels(top + height + down_mm),
    )


def _in_pixels(length_mm: float) -> int:
    return round(length_mm * PIXELS_A_MM)
