"""marks-record.json: the marks last given and what each was given for, to compare with later."""

import json
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import FiniteFloat, TypeAdapter

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.grading.marks import HandScore, MarkStatus

FORMAT = 1
FILE_NAME = "marks-record.json"

BY_HAND = "by-hand"  # the decision behind a score that the teacher gave

RecordedStatus = MarkStatus | Literal["unknown"]


class RecordedMark(NamedTuple):
    """One mark as it was given."""

    typed: str
    status: RecordedStatus
    score: FiniteFloat
    decisions: str | None  # BY_HAND, or a digest of the teacher's settings; None if not recorded


class FormerMark(NamedTuple):
    """What a mark was before it moved."""

    status: RecordedStatus
    score: FiniteFloat
    is_sure: bool  # no change that the teacher made can be the cause


class Paper(NamedTuple):
    """One student's marks, by the labels of their questions."""

    student: str
    sheet: str
    marks: dict[str, RecordedMark]
    moved: dict[str, FormerMark]  # until the teacher has accepted them
    may_be_rewritten: bool = False  # its answers come from a file that a spreadsheet may have saved
    # The scores that were written without the points that they are out of, by label.
    hand_scores: dict[str, HandScore] = {}  # noqa: RUF012 (never changed)


@dataclass(frozen=True)
class MarksRecord:
    """All the marks that one grading of an assignment gave. Its fields are the file's."""

    assignment: str  # its id
    papers: list[Paper] = field(default_factory=list)
    lacks_earlier_marks: bool = False  # there were marks before these, and they are not known
    table: str = ""  # the digest of the marks.csv that was written with it
    is_listed: bool = False  # a file that lists the moved marks was written with it

    def accepted(self) -> "MarksRecord":
        """Return the record once the teacher has seen which marks moved."""
        papers = [paper._replace(moved={}) for paper in self.papers]
        return replace(self, papers=papers, lacks_earlier_marks=False, is_listed=False)

    def to_bytes(self) -> bytes:
        """Return the record's file, as compact JSON."""
        data = {"format": FORMAT, **vars(self)}
        text = json.dumps(data, ensure_ascii=False, check_circular=False, separators=(",", ":"))
        return text.encode(errors="replace")


def read_record(path: Path) -> MarksRecord | None:
    """Read a record. Return None for a file that is missing, damaged or of a later format."""
    try:
        data = json.loads(read_bytes(path, limits.UNPACKED_BYTES))
        if data["format"] != FORMAT:
            return None
        return _adapter().validate_python(data)
    except (SigsheetError, ValueError, LookupError, TypeError, RecursionError):
        return None


@cache
def _adapter() -> TypeAdapter[MarksRecord]:
    """Return what checks a record's fields. It is slow to make, so it is made when needed."""
    return TypeAdapter(MarksRecord)


def is_same_mark(one: RecordedMark | FormerMark, other: RecordedMark | FormerMark) -> bool:
    """Tell whether statuses agree, and scores to the hundredth of a point, as tables show them."""
    if one.status != other.status:
        return False
    return one.score == other.score or f"{one.score:.2f}" == f"{other.score:.2f}"
