"""marks-record.json: the marks last given and what each was given for, to compare with later."""

import json
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path
from typing import Literal, NamedTuple

from pydantic import FiniteFloat, TypeAdapter

from sigsheet import limits
from sigsheet.classes.names import Words, bare_words
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import read_bytes
from sigsheet.marking.verdict import Status

FORMAT = 1
FILE_NAME = "marks-record.json"

BY_HAND = "by-hand"  # the decision behind a score that the teacher gave

KeptStatus = Status | Literal["unknown"]


class RecordedMark(NamedTuple):
    """One mark as it was given."""

    typed: str
    status: KeptStatus
    score: FiniteFloat
    decisions: str | None  # BY_HAND, or a digest of the teacher's settings; None if not recorded


class Before(NamedTuple):
    """What a mark was before it moved."""

    status: KeptStatus
    score: FiniteFloat
    is_sure: bool  # no change that the teacher made can be the cause


class Paper(NamedTuple):
    """One student's marks, by the labels of their questions."""

    student: str
    sheet: str
    marks: dict[str, RecordedMark]
    moved: dict[str, Before]  # until the teacher has accepted them
    may_be_rewritten: bool = False  # its answers come from a file that a spreadsheet may have saved


@dataclass(frozen=True)
class MarksRecord:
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
        data = {"format": FORMAT, **vars(self)}
        text = json.dumps(data, ensure_ascii=False, check_circular=False, separators=(",", ":"))
        return text.encode(errors="replace")


def read_record(path: Path) -> MarksRecord | None:
    """Return None for a file that is missing, damaged or of a later format."""
    try:
        data = json.loads(read_bytes(path, limits.UNPACKED_BYTES))
        if data["format"] != FORMAT:
            return None
        return _adapter().validate_python(data)
    except (SigsheetError, ValueError, LookupError, TypeError, RecursionError):
        return None


@cache
def _adapter() -> TypeAdapter[MarksRecord]:
    return TypeAdapter(MarksRecord)


class Pile:
    """Papers, from which each student's own is taken once."""

    def __init__(self, papers: Iterable[Paper]) -> None:
        self.by_name: dict[tuple[str, Words], list[Paper]] = defaultdict(list)
        # A code page that lacks a letter of a name saves a question mark for it.
        self.with_lost_letters: dict[str, list[Paper]] = defaultdict(list)
        for paper in papers:
            if "?" in paper.student:
                self.with_lost_letters[paper.sheet].append(paper)
            else:
                self.by_name[paper.sheet, bare_words(paper.student)].append(paper)

    def take(self, later: Paper) -> Paper | None:
        """Take out this student's paper. Namesakes on one sheet are told apart by their answers."""
        heap = self.by_name.get((later.sheet, bare_words(later.student)), [])
        found = heap
        if not found:
            heap = self.with_lost_letters.get(later.sheet, [])
            found = [paper for paper in heap if fnmatchcase(later.student, paper.student)]
        if not found:
            return None
        own = found[0]
        if len(found) > 1:
            own = max(found, key=lambda paper: _likeness(paper, later))
        heap.remove(own)
        return own

    def left(self) -> list[Paper]:
        heaps = (*self.by_name.values(), *self.with_lost_letters.values())
        return [paper for heap in heaps for paper in heap]


def _likeness(paper: Paper, later: Paper) -> tuple[bool, int]:
    return paper.student == later.student, len(_answers(paper.marks) & _answers(later.marks))


def _answers(marks: Mapping[str, RecordedMark]) -> set[tuple[str, str]]:
    return {(label, given.typed) for label, given in marks.items()}


def is_same_mark(one: RecordedMark | Before, other: RecordedMark | Before) -> bool:
    """Compare scores to the hundredth of a point, as every table of results writes them."""
    if one.status != other.status:
        return False
    return one.score == other.score or f"{one.score:.2f}" == f"{other.score:.2f}"
