"""boxes.json: where the answer boxes landed on each printed sheet."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

from pydantic import TypeAdapter, ValidationError

from sigsheet.errors import SigsheetError
from sigsheet.problems.problem import as_data

FORMAT = 1
BOXES = "for-teacher/boxes.json"
NAME_LINE = "name"  # in place of a part's label


@dataclass(frozen=True, slots=True)
class Box:
    """The place that was printed for one answer, or for the name."""

    label: str
    page: int
    area: tuple[float, float, float, float]  # left, top, width and height, in mm


@dataclass(frozen=True, slots=True)
class Printout:
    """One handout as it was laid out."""

    size: tuple[float, float]  # of a page, in mm
    boxes: tuple[Box, ...]


Printouts = Mapping[str, Printout]  # by the name in their corner codes


def printouts_bytes(printouts: Printouts) -> bytes:
    """Return the content of boxes.json."""
    data = {name: as_data(printout) for name, printout in printouts.items()}
    return json.dumps({"format": FORMAT, "printouts": data}, separators=(",", ":")).encode()


def read_printouts(folder: Path) -> dict[str, Printout]:
    """Return the printouts of the assignment in a folder.

    A missing or damaged file gives none, and no error, since typesetting again gives them back.
    """
    try:
        data = json.loads((folder / BOXES).read_bytes())
        if data["format"] != FORMAT:
            error = SigsheetError("input.newer-format", found=data["format"], known=FORMAT)
            raise error.at(folder / BOXES)
        return TypeAdapter(dict[str, Printout]).validate_python(data["printouts"])
    except (OSError, ValueError, LookupError, TypeError, ValidationError):
        return {}
