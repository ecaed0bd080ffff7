"""What a problem or a solution shows beside running text. Every `str` here is markup."""

from dataclasses import dataclass
from typing import Literal

from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text


@dataclass(frozen=True, slots=True)
class Table:
    """A table of markup.

    `header` may be empty. With `across`, the first cell of each row is its heading.
    """

    header: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    across: bool = False


@dataclass(frozen=True, slots=True)
class Figure:
    """One SVG for web and paper: a viewBox, no fixed size, and ink in `currentColor`."""

    svg: str
    description: str  # plain alternative text
    width_mm: int  # on paper
    only: Literal["", "paper", "screen"] = ""
    name: str = ""  # of a teacher's picture, by which it is stored and sent only once


@dataclass(frozen=True, slots=True)
class Step:
    """One line of a solution: a sentence, then any calculation, table or figure."""

    text: str
    maths: str = ""  # with no \( \) around it
    table: Table | None = None
    figure: Figure | None = None


def table_as_text(table: Table) -> str:
    rows = (table.header, *table.rows) if table.header else table.rows
    return "\n".join(" | ".join(as_text(cell) for cell in row) for row in rows)


def step_as_text(step: Step) -> str:
    line = as_text(f"{step.text} {inline(step.maths)}").strip()
    return f"{line}\n{table_as_text(step.table)}" if step.table else line
