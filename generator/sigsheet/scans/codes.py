"""The codes in the corners of a worksheet's page. They hold no name and no answer."""

import re
from typing import NamedTuple

SIZE_MM = 12  # the side of a code
FROM_EDGE_MM = 7  # between a code and the edges of the paper
CORNERS = range(4)  # clockwise from the top left
MODULES = 21  # across the smallest QR code, which holds 16 of our signs

_RIGHT_CORNERS = (1, 2)
_BOTTOM_CORNERS = (2, 3)

# A code's text is "S", the assignment, the handout, its layout, the page and the corner.
_SIGNS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"  # the digits of its numbers
_BASE = len(_SIGNS)
_ASSIGNMENT_SIGNS = 6
_HANDOUT_SIGNS = 3
_LAYOUT_SIGNS = 3
_PAGE_SIGNS = 2
_TEXT = re.compile(
    r"S(?P<assignment>[0-9A-F]{6})(?P<printout>[0-9A-Z]{6})(?P<page>[0-9A-Z]{2})(?P<corner>[0-3])"
)

_MASK = 2  # A fixed mask spares trying all eight, which is most of the work.
_DARK_MODULES = re.compile(b"\x01+")

Point = tuple[float, float]


class PageCode(NamedTuple):
    """What the code in one corner of one printed page says."""

    assignment: str
    printout: str
    page: int  # from 1
    corner: int

    @property
    def text(self) -> str:
        page = _in_signs(self.page, _PAGE_SIGNS)
        return f"S{self.assignment}{self.printout}{page}{self.corner}"


def short_id(assignment_id: str) -> str:
    """Return as much of an assignment's id as its codes hold."""
    return assignment_id[:_ASSIGNMENT_SIGNS].upper()


def printout_name(handout: int, layout: int) -> str:
    """Return the name of one handout as it was laid out.

    The layout is part of it, because another typesetter may put the boxes elsewhere.
    """
    return _in_signs(handout, _HANDOUT_SIGNS) + _in_signs(layout, _LAYOUT_SIGNS)


def handout_of(printout: str) -> int:
    """Return the number of a printout's handout."""
    return int(printout[:_HANDOUT_SIGNS], _BASE)


def _in_signs(number: int, count: int) -> str:
    """Write the last `count` digits of a number in the base of our signs."""
    digits = [number // _BASE**place % _BASE for place in reversed(range(count))]
    return "".join(_SIGNS[digit] for digit in digits)


def read_code(text: str) -> PageCode | None:
    """Return what a QR code's text says, or None if it is not one of ours."""
    match = _TEXT.fullmatch(text)
    if not match:
        return None
    page = int(match["page"], _BASE)
    return PageCode(match["assignment"], match["printout"], page, int(match["corner"]))


def outline(corner: int, page_size: Point) -> list[Point]:
    """Return where a code's own four corners are printed, clockwise from the top left, in mm."""
    width, height = page_size
    from_far_edge = FROM_EDGE_MM + SIZE_MM
    left = width - from_far_edge if corner in _RIGHT_CORNERS else FROM_EDGE_MM
    top = height - from_far_edge if corner in _BOTTOM_CORNERS else FROM_EDGE_MM
    right = left + SIZE_MM
    bottom = top + SIZE_MM
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def code_svg(code: PageCode) -> str:
    """Draw a code, with one stroke for each run of dark modules."""
    import segno

    rows = segno.make_qr(code.text, error="q", version=1, mask=_MASK, boost_error=False).matrix
    strokes = []
    for y, row in enumerate(rows):
        for run in _DARK_MODULES.finditer(row):
            strokes.append(f"M{run.start()} {y}.5h{len(run[0])}")
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {MODULES} {MODULES}">'
        f'<path stroke="#000" d="{"".join(strokes)}"/></svg>'
    )
