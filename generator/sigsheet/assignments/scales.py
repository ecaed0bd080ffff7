"""Grading scales, which turn a per cent into a grade."""

from typing import Annotated

from pydantic import PlainValidator, WithJsonSchema

from sigsheet.assignments.assignment import Scale
from sigsheet.errors import (
    SigsheetError,
    not_one_of,
)
from sigsheet.files.models import refuse
from sigsheet.numbers.typed_numbers import read_number

SCALES: dict[str, Scale] = {
    "1-6": (("6", 98), ("5", 90), ("4", 75), ("3", 50), ("2", 30), ("1", 0)),
    "A-F": (("A", 90), ("B", 80), ("C", 70), ("D", 60), ("F", 0)),
}


def read_scale(value: object) -> Scale:
    """Read a ready scale's name, or a mapping from each grade to its least per cent."""
    if isinstance(value, str):
        name = value.upper().replace("–", "-")
        if name not in SCALES:
            raise not_one_of(value, SCALES)
        return SCALES[name]
    if not isinstance(value, dict) or not all(isinstance(text, str) for text in value.values()):
        raise SigsheetError("assign.bad-scale")
    thresholds = {grade: _read_percent(text) for grade, text in value.items()}
    if not _are_sound_thresholds(list(thresholds.values())):
        raise SigsheetError("assign.bad-scale")
    best_first = sorted(thresholds, key=lambda grade: thresholds[grade], reverse=True)
    return tuple((grade, thresholds[grade]) for grade in best_first)


def _read_percent(text: str) -> float:
    return float(read_number(text.rstrip("% "), "decimal").value)


def _are_sound_thresholds(percents: list[float]) -> bool:
    """Tell whether every score from 0 to 100 % gets one grade, and every grade can be earned."""
    if not percents or len(set(percents)) < len(percents):
        return False
    return min(percents) == 0 and max(percents) <= 100


def _validate_scale(value: object) -> Scale:
    """Read a scale for pydantic, so that an error gets the line of its field."""
    try:
        return read_scale(value)
    except SigsheetError as error:
        raise refuse(error) from None


ScaleField = Annotated[
    Scale, PlainValidator(_validate_scale), WithJsonSchema({"type": ["string", "object"]})
]
