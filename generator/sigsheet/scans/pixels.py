"""What scanning needs done with pictures. On a computer `computer/pixels.py` does it."""

from pathlib import Path
from typing import Any, Protocol

from sigsheet.scans.placing import Placement, Rectangle, Seen

LONGER_SIDE = 2600  # pixels, at which a page is read
DARK = 0.62  # of the paper's own brightness, below which a pixel is ink

Picture = Any


class Pixels(Protocol):
    def count(self, file: Path) -> int:
        """Of its pages. Raises SigsheetError if it is no PDF or picture."""

    def load(self, file: Path, number: int) -> Picture:
        """In grey, and no larger than `LONGER_SIDE`."""

    def codes(self, picture: Picture) -> list[Seen]: ...

    def straightened(self, picture: Picture, placement: Placement) -> Picture: ...

    def ink(self, picture: Picture, area: Rectangle | None = None) -> float:
        """The share of its pixels that are dark."""

    def jpeg(self, picture: Picture, area: Rectangle | None = None) -> bytes: ...
