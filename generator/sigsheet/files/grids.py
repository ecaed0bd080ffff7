"""A table as rows of text, whatever file it came from."""

from collections.abc import Sequence
from dataclasses import dataclass

from sigsheet.errors import SigsheetError, not_one_of

Row = tuple[int, list[str]]  # with its number in the file


class Doubtful(str):
    """A cell's text, where a spreadsheet may have changed what was typed."""

    __slots__ = ("doubt",)
    doubt: str

    @classmethod
    def of(cls, text: str, doubt: str) -> "Doubtful":
        cell = cls(text)
        cell.doubt = doubt
        return cell

    def __reduce__(self) -> tuple[object, ...]:
        return Doubtful.of, (str(self), self.doubt)


@dataclass(frozen=True)
class Grid:
    name: str
    rows: list[Row]  # with no empty ones
    separator: str = ""  # none in a workbook
    tab: str = ""  # its title in a workbook
    is_hidden: bool = False


def open_tabs(grids: list[Grid], wanted: Sequence[str]) -> list[Grid]:
    """The tabs that the teacher named, or else every one that is not hidden."""
    by_title = {grid.tab.strip().casefold(): grid for grid in grids}
    named = [by_title[key] for title in wanted if (key := title.strip().casefold()) in by_title]
    if wanted and not named and len(grids) > 1:
        raise not_one_of(wanted[0], (grid.tab for grid in grids))
    return named or [grid for grid in grids if not grid.is_hidden]


def tabs_left_out(file: str, grids: list[Grid], read: list[Grid]) -> list[SigsheetError]:
    """A note on each tab that holds something and was not read."""
    return [
        SigsheetError(
            "tables.hidden-tab" if grid.is_hidden else "tables.other-tab", tab=grid.tab
        ).at(file)
        for grid in grids
        if grid.rows and not any(grid is each for each in read)
    ]
