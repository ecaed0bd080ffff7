"""What a front end lends to a job. The defaults do everything in series and in silence."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sigsheet.mapping import Map
from sigsheet.paper.typesetter import InstalledTypst, Typesetter
from sigsheet.scans.pixels import Pixels

# It is called with the name of the stage, the number of items done and the number of all items.
ShowProgress = Callable[[str, int, int], None]


def _in_series(seconds: float) -> Map:
    """Return the built-in `map`, however long the work may be."""
    return map


@dataclass(frozen=True)
class Platform:
    """The means that differ between a computer and a browser, as a job uses them."""

    map_for: Callable[[float], Map] = _in_series  # for work of about so many seconds in series
    progress: ShowProgress | None = None
    typesetter: Typesetter = field(default_factory=InstalledTypst)
    fetch: Callable[[], Path] | None = None  # gives the folder of the desk's runtime
    pixels: Pixels | None = None

    def map(self, stage: str, seconds: float = 0) -> Map:
        """Return a `map` for about so many seconds of work, which shows its progress as `stage`.

        With no `seconds`, the work stays in this process.
        """

        def map_with_progress(
            function: Callable[[Any], Any], items: Sequence[Any]
        ) -> Iterator[Any]:
            chosen_map = self.map_for(seconds)
            return self._with_progress(stage, chosen_map(function, items), len(items))

        return map_with_progress

    def _with_progress(self, stage: str, results: Iterable[Any], total: int) -> Iterator[Any]:
        """Yield each result, after reporting how many are done."""
        for done, result in enumerate(results, 1):
            if self.progress:
                self.progress(stage, done, total)
            yield result


IN_SERIES = Platform()
