"""The codes in the corners of a worksheet's page. They hold no name and no answer."""

import re
from typing import NamedTuple

SIZE_MM, FROM_EDGE_MM = 12, 7
CORNERS = range(4)  # clockwise from the top left
MODULES = 21  # across the smallest QR code, which holds 16 of our signs

_SIGNS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
_ASSIGNMENT_SIGNS, _HANDOUT_SIGNS, _LAYOUT_SIGNS, _PAGE_SIGNS = 6, 3, 3, 2
_TEXT = re.compile(r"S([0-9A-F]{6})([0-9A-Z]{6})([0-9A-Z]{2})([0-3])")

Point = tuple[float, float]


class PageCode(NamedTuple):
    assignment: str
    printout: str
    page: int  # from 1
    corner: int

    @property
    def text(self) -> str:
        return f"S{self.assignment}{self.printout}{_written(self.page, _PAGE_SIGNS)}{self.corner}"


def short_id(assignment_id: str) -> str:
    return assignment_id[:_ASSIGNMENT_SIGNS].upper()


def printout_name(handout: int, layout: int) -> str:
    """Of one handout, as it was laid out. Another typesetter may put its boxes elsewhere."""
    return _written(handout, _HANDOUT_SIGNS) + _written(layout, _LAYOUT_SIGNS)


def handout_of(printout: str) -> int:
    """Its index among the assignment's handouts."""
    return int(printout[:_HANDOUT_SIGNS], len(_SIGNS))


def _written(number: int, signs: int) -> str:
    base = len(_SIGNS)
    return "".join(_SIGNS[number // base**place % base] for place in reversed(range(signs)))


def read_code(text: str) -> PageCode | None:
    found = _TEXT.fullmatch(text)
    return found and PageCode(found[1], found[2], int(found[3], len(_SIGNS)), int(found[4]))


def outline(corner: int, page: Point) -> list[Point]:
    """The code's own four corners on a page of that size, clockwise from the top left, in mm."""
    far = FROM_EDGE_MM + SIZE_MM
    left = page[0] - far if corner in (1, 2) else FROM_EDGE_MM
    top = page[1] - far if corner in (2, 3) else FROM_EDGE_MM
    right, bottom = left + SIZE_MM, top + SIZE_MM
    return [(left, top), (right, top), (right, bottom), (left, bottom)]


def code_svg(code: PageCode) -> str:
    import segno

    # A fixed mask spares trying all eight, which is most of the work.
    rows = segno.make_qr(code.text, error="q", version=1, mask=2, boost_error=False).matrix
    strokes = "".join(
        f"M{run.start()} {y}.5h{len(run[0])}"
        for y, row in enumerate(rows)
        for run in re.finditer(b"\x01+", row)
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {MODULES} {MODULES}">'
        f'<path stroke="#000" d="{strokes}"/></svg>'
    )
