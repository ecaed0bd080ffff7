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
    label: str
    page: int
    area: tuple[float, float, float, float]  # left, top, width and height, in mm


@dataclass(frozen=True, slots=True)
class Printout:
    size: tuple[float, float]  # of a page, in mm
    boxes: tuple[Box, ...]


Printouts = Mapping[str, Printout]  # by the name in their corner codes


def printouts_bytes(printouts: Printouts) -> bytes:
    data = {name: as_data(each) for name, each in printouts.items()}
    return json.dumps({"format": FORMAT, "printouts": data}, separators=(",", ":")).encode()


def read_printouts(folder: Path) -> dict[str, Printout]:
    """None, if the file is missing or damaged: typesetting again gives them back."""
    try:
        data = json.loads((folder / BOXES).read_bytes())
        if data["format"] != FORMAT:
            error = SigsheetError("input.newer-format", found=data["format"], known=FORMAT)
            raise error.at(folder / BOXES)
        return TypeAdapter(dict[str, Printout]).validate_python(data["printouts"])
    except (OSError, ValueError, LookupError, TypeError, ValidationError):
        return {}
