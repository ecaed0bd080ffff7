"""What scanning needs done with pictures, and the constants for doing it.

Two adapters do it: `computer/pixels.py`, and the desk's `pixels-worker.js`, which is sent
`SETTINGS`. `tests/scans/test_pixels.py` gives both the same pictures.
"""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

from sigsheet.scans.codes import CORNERS
from sigsheet.scans.placing import FEWEST_CODES, Placement, Rectangle, SeenCode


@dataclass(frozen=True)
class CodeSearch:
    """One try at finding a page's codes."""

    scale: float  # by which the picture is enlarged first
    sharpening_radius: int  # in pixels; with 0, it is not sharpened
    enough_codes: int  # with so many found by now, there is no further try


@dataclass(frozen=True)
class PixelSettings:
    """The numbers that decide what is seen in a picture."""

    longer_side: int  # in pixels, at which a page is read
    code_searches: tuple[CodeSearch, ...]
    sharpening: float  # a pixel moves by this many times its distance from its neighbours' mean
    dark: float  # of the paper's own brightness, below which a pixel is ink
    white: float  # of the paper's own brightness, above which a cut-out's pixel is made white
    empty_box_ink: float  # the share of a box's pixels that dust and noise can make dark
    blank_page_ink: float  # the same, of a whole page
    jpeg_quality: int  # of 100


SETTINGS = PixelSettings(
    longer_side=2600,
    # A blurred or a small code may be found only when it is sharpened or enlarged.
    code_searches=(
        CodeSearch(scale=1, sharpening_radius=0, enough_codes=len(CORNERS)),
        CodeSearch(scale=1, sharpening_radius=3, enough_codes=FEWEST_CODES),
        CodeSearch(scale=1.6, sharpening_radius=5, enough_codes=FEWEST_CODES),
        CodeSearch(scale=0.7, sharpening_radius=2, enough_codes=FEWEST_CODES),
    ),
    sharpening=1.8,
    dark=0.62,
    white=0.92,
    empty_box_ink=0.003,
    blank_page_ink=0.0001,
    jpeg_quality=60,
)

Picture = Any  # whatever the adapter keeps pixels in


class Pixels(Protocol):
    """The work on pictures that a front end lends to scanning."""

    def count(self, file: Path) -> int:
        """Return the number of pages in a file. Raise SigsheetError if it is no PDF or picture."""

    def load(self, file: Path, number: int) -> Picture:
        """Return a page, counted from 1, in grey and no larger than the settings allow."""

    def codes(self, picture: Picture) -> list[SeenCode]:
        """Return each QR code that can be read in a picture."""

    def straightened(self, picture: Picture, placement: Placement) -> Picture:
        """Return the page in a picture as if it lay flat and upright."""

    def ink(self, picture: Picture, area: Rectangle | None = None) -> float:
        """Return the share of dark pixels in a picture, or in one area of it."""

    def jpeg(self, picture: Picture, area: Rectangle | None = None) -> bytes:
        """Return a JPEG of a picture, or of one area of it with its paper made white."""
