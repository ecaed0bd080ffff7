"""A table as rows of text, whatever file it came from."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from sigsheet.errors import SigsheetError, not_one_of

# Why a text may not be what was typed. Each is also the code of a reason in the catalogues.
Doubt = Literal[
    "cell-general",  # a number with no format, which loses its final zeros
    "cell-format",  # a per cent or a power of ten, whose digits the spreadsheet chose
    "cell-hidden-digits",  # the cell shows other digits than it stores
    "cell-date",
    "cell-formula",  # a formula whose value was not saved
    "cell-error",
    "cell-split",  # a bare comma cut the text into two cells
    "cell-twice",  # the file has two answers to one question
]


class GridRow(NamedTuple):
    """The text of each cell in one row of a table, with the row's number in its file."""

    line: int
    cells: list[str]


@dataclass(frozen=True)
class Grid:
    """A text file's table, or one tab of a workbook."""

    name: str
    rows: list[GridRow]  # with no empty ones
    separator: str = ""  # none in a workbook
    tab: str = ""  # its title in a workbook
    is_hidden: bool = False
    # The cells that a spreadsheet may have changed, by line and then by the column's index.
    doubts: Mapping[int, Mapping[int, Doubt]] = field(default_factory=dict)


def open_tabs(grids: list[Grid], wanted: Sequence[str]) -> list[Grid]:
    """Return the tabs that the teacher named, or else every tab that is not hidden.

    A name that no tab has is passed over. If none of the names fits and there are several tabs,
    raise SigsheetError.
    """
    by_title = {_plain_title(grid.tab): grid for grid in grids}
    named = [by_title[title] for title in map(_plain_title, wanted) if title in by_title]
    if named:
        return named
    if wanted and len(grids) > 1:
        raise not_one_of(wanted[0], (grid.tab for grid in grids))
    return [grid for grid in grids if not grid.is_hidden]


def _plain_title(title: str) -> str:
    return title.strip().casefold()


def tabs_left_out(file: str, grids: list[Grid], read: list[Grid]) -> list[SigsheetError]:
    """Return a note on each tab that holds something and is not among those that were read."""
    notes = []
    for grid in grids:
        was_read = any(grid is other for other in read)
        if grid.rows and not was_read:
            key = "tables.hidden-tab" if grid.is_hidden else "tables.other-tab"
            notes.append(SigsheetError(key, tab=grid.tab).at(file))
    return notes
