"""What a front end lends to a job. The defaults do everything in series and in silence."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from sigsheet.mapping import Map
from sigsheet.paper.typesetter import InstalledTypst, Typesetter
from sigsheet.scans.pixels import Pixels


def _in_series(seconds: float) -> Map:
    return map


@dataclass(frozen=True)
class Platform:
    map_for: Callable[[float], Map] = _in_series  # for work of about so many seconds in series
    progress: Callable[[str, int, int], None] | None = None  # the stage, items done, all items
    typesetter: Typesetter = field(default_factory=InstalledTypst)
    fetch: Callable[[], Path] | None = None  # gives the folder of the desk's runtime
    pixels: Pixels | None = None

    def map(self, stage: str, seconds: float = 0) -> Map:
        """One that reports its progress. With no `seconds`, it stays in this process."""

        def tracked(function: Callable[[Any], Any], items: Sequence[Any]) -> Iterator[Any]:
            return self._counted(stage, self.map_for(seconds)(function, items), len(items))

        return tracked

    def _counted(self, stage: str, results: Iterable[Any], total: int) -> Iterator[Any]:
        for done, result in enumerate(results, 1):
            if self.progress:
                self.progress(stage, done, total)
            yield result


IN_SERIES = Platform()
