"""assignment.json: one JSON document, with each sheet on a line of its own.

A grader can then read a very large assignment a sheet at a time, and keep only the keys.
"""

import json
from collections.abc import Hashable, Iterator
from dataclasses import dataclass, replace
from functools import cache
from itertools import islice, repeat
from pathlib import Path
from typing import Any, TypeVar, cast

from pydantic import TypeAdapter, ValidationError

from sigsheet.assignments.assignment import Assignment, Worksheet, labels_in_order, part_labels
from sigsheet.errors import SigsheetError, known_language
from sigsheet.files.decoding import cause_of, decode
from sigsheet.files.output import recover
from sigsheet.problems.problem import KeyedPart, KeyedProblem, as_data

FORMAT = 1
FILE_NAME = "assignment.json"

S = TypeVar("S")

_SHEETS_FOR_LABELS = 100  # enough to meet every case of an exercise
_FIRST_SHEET_LINE = 3
_BUFFER_BYTES = 1 << 20
_LONGEST_CLOSING = 10  # bytes; it spares stripping every long line to look for the end
_OPENING = b'"sheets": [\n'


@dataclass(frozen=True, slots=True)
class KeyedSheet:
    """A worksheet with only what grading needs."""

    code: str
    problems: tuple[KeyedProblem, ...]
    group: str = ""
    left_off: tuple[int, ...] = ()  # as a Worksheet's

    def questions(self) -> Iterator[tuple[str, KeyedProblem, KeyedPart]]:
        """Yield each part with its label, such as 2b, and its problem."""
        for number, problem in enumerate(self.problems, 1):
            if number in self.left_off:
                continue
            labels = part_labels(number, len(problem.parts))
            yield from zip(labels, repeat(problem), problem.parts)


def write_assignment(assignment: Assignment, path: Path) -> None:
    """Write the head and then each sheet. A named picture is stored once, in the head."""
    pictures = assignment.pictures
    left_out = dict.fromkeys(pictures, "")
    head = {"format": FORMAT} | as_data(replace(_with_in_recipe(assignment, left_out), sheets=()))
    del head["sheets"]
    if pictures:
        head["pictures"] = pictures
    with path.open("wb") as file:
        file.write(_line(head).removesuffix(b"}") + b",\n" + _OPENING)
        for index, sheet in enumerate(assignment.sheets):
            if index:
                file.write(b",\n")
            file.write(_line(as_data(sheet.with_pictures(left_out))))
        file.write(b"\n]}\n")


def _with_in_recipe(assignment: Assignment, pictures: dict[str, str]) -> Assignment:
    """Return the assignment with these SVGs in the named figures of its recipe."""
    if not assignment.recipe:
        return assignment
    return replace(assignment, recipe=assignment.recipe.with_pictures(pictures))


def _line(data: object) -> bytes:
    return json.dumps(data, ensure_ascii=False, separators=(",", ":")).encode()


def assignment_file(place: Path) -> Path:
    """Return the path of assignment.json, given it or its folder. Refuse a place with none.

    If a command was killed while it wrote there, its work is first finished or taken back.
    """
    recover(place.parent if place.name == FILE_NAME else place)
    path = place if place.is_file() else place / FILE_NAME
    if not path.is_file():
        raise SigsheetError("assign.no-assignment").at(place)
    return path


def read_assignment(place: Path) -> Assignment:
    head, sheets = _read(assignment_file(place), Worksheet)
    return replace(head, sheets=tuple(sheets))


def read_keys(place: Path) -> list[KeyedSheet]:
    """Read every sheet with only what grading needs."""
    _, sheets = _read(assignment_file(place), KeyedSheet)
    return sheets


def head_from_data(data: object) -> Assignment:
    """Read an assignment that was stored with no sheets. Refuse damaged data."""
    try:
        return cast(Assignment, _adapter(Assignment).validate_python(data))
    except ValidationError:
        raise SigsheetError("assign.damaged") from None


def keyed_problem(data: object) -> KeyedProblem:
    """Read what grading needs from one problem's stored data."""
    return cast(KeyedProblem, _adapter(KeyedProblem).validate_python(data))


def read_head(
    place: Path, sheets_to_read: int = _SHEETS_FOR_LABELS
) -> tuple[Assignment, list[str]]:
    """Return the assignment with no sheets in it, and the labels of its first sheets' parts."""
    head, sheets = _read(assignment_file(place), KeyedSheet, sheets_to_read)
    if head.follows and len(sheets) == _SHEETS_FOR_LABELS:
        sheets = read_keys(place)  # Any sheet of a follow-up may have parts that no other has.
    labels = [label for sheet in sheets for label, _, _ in sheet.questions()]
    return head, labels_in_order(labels)


def _read(path: Path, kind: type[S], most: int | None = None) -> tuple[Assignment, list[S]]:
    """Return the head, and the first `most` sheets, each read as `kind`. Refuse a damaged file."""
    adapter = _adapter(cast(Hashable, kind))
    line = 1  # that an error names
    try:
        pieces = _pieces(path)
        data = json.loads(next(pieces))
        if data["format"] != FORMAT:
            raise SigsheetError("input.newer-format", found=data["format"], known=FORMAT)
        head = _adapter(Assignment).validate_python(data | {"sheets": ()})
        known_language(head.lang)
        pictures = {name: str(svg) for name, svg in data.get("pictures", {}).items()}
        head = _with_in_recipe(head, pictures)
        sheets: list[Any] = []
        for text in islice(pieces, most):
            line = _FIRST_SHEET_LINE + len(sheets)
            sheet = adapter.validate_json(text)
            sheets.append(sheet.with_pictures(pictures) if kind is Worksheet else sheet)
        lacking = _codes_in_use(head) - {sheet.code for sheet in sheets}
        if not sheets or (lacking and most is None):
            raise SigsheetError("assign.damaged")
    except OSError as error:
        raise SigsheetError("input.cannot-read", cause=cause_of(error)).at(path) from None
    except (ValidationError, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        raise SigsheetError("assign.damaged").at(path, line) from None
    except SigsheetError as error:
        raise error.at(path, line) from None
    return head, sheets


def _codes_in_use(head: Assignment) -> set[str]:
    """Return each code that a student or a handout has. Refuse a handout with no such student."""
    codes: set[str] = set()
    for student in head.students:
        codes.update(student.all_sheets)
    for handout in head.handed_out:
        if handout.student is not None and handout.student not in range(len(head.students)):
            raise SigsheetError("assign.damaged")
        codes.add(handout.sheet)
    return codes


@cache
def _adapter(kind: Any) -> TypeAdapter[Any]:
    return TypeAdapter(kind)


def _pieces(path: Path) -> Iterator[bytes]:
    """Yield the JSON of the head and then of each sheet, even if an editor has laid it out anew."""
    with path.open("rb", buffering=_BUFFER_BYTES) as file:
        head = file.readline()
        if head.startswith(b'{"format"') and file.readline() == _OPENING:
            yield head.rstrip(b",\n") + b"}"
            for text in file:
                if len(text) < _LONGEST_CLOSING and text.strip() == b"]}":
                    return
                yield text.rstrip(b",\n")
            raise ValueError("cut short")
    data = json.loads(decode(path.read_bytes()))
    sheets = data.pop("sheets", [])
    yield from map(_line, (data, *sheets))
