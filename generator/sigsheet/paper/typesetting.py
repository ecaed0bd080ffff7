"""Set documents in batches, and find the letters that the fonts lack."""

import io
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice, pairwise
from math import ceil
from typing import Any, NamedTuple

from sigsheet.mapping import Map
from sigsheet.paper.typesetter import Typesetter
from sigsheet.scans.printouts import Printout, Printouts
from sigsheet.units.unit import RAISED_SLASH

_SECONDS_A_SHEET = 0.02
_SURELY_COVERED = "\u017f"  # Latin with every European diacritic


Data = dict[str, Any]


class Printed(NamedTuple):
    pdf: bytes
    printouts: Printouts  # of worksheets with corner codes


def as_json(data: Data) -> str:
    return json.dumps(data, ensure_ascii=False)


def _in_one_pass(template: str, data: Data, typesetter: Typesetter) -> Printed:
    return Printed(typesetter.pdf(template, as_json(data)), {})


@dataclass(frozen=True)
class TypstDocument:
    """A template, what it needs throughout, and a function that gives each sheet's data."""

    template: str
    data: Data
    sheets: Sequence[Callable[[], Data]]
    batch: int = 100  # sheets that are set in one go, which bounds the memory
    set_with: Callable[[str, Data, Typesetter], Printed] = _in_one_pass
    is_one_of_several: bool = False  # batches

    def batches(self) -> list["TypstDocument"]:
        """Of about equal size."""
        count = ceil(len(self.sheets) / self.batch)
        edges = [len(self.sheets) * index // count for index in range(count + 1)]
        own = (self.sheets[start:end] for start, end in pairwise(edges))
        return [replace(self, sheets=sheets, is_one_of_several=count > 1) for sheets in own]


def seconds_for(documents: Sequence[TypstDocument]) -> float:
    """Roughly, to tell whether other cores are worth starting."""
    return _SECONDS_A_SHEET * sum(len(each.sheets) for each in documents)


def typeset(
    documents: Sequence[TypstDocument], typesetter: Typesetter, map: Map = map
) -> Iterator[Printed]:
    """A `map` that starts at once sets them while the caller does other work."""
    batches = [each.batches() for each in documents]
    pieces = map(partial(_set, typesetter), [batch for own in batches for batch in own])
    return (_joined(islice(pieces, len(own)), own) for own in batches)


def _set(typesetter: Typesetter, document: TypstDocument) -> Printed:
    """One batch."""
    data = document.data | {"sheets": [sheet() for sheet in document.sheets]}
    if document.is_one_of_several:
        typesetter.forget()
    return document.set_with(document.template, data, typesetter)


def _joined(pieces: Iterator[Printed], batches: list[TypstDocument]) -> Printed:
    if len(batches) == 1:
        return next(pieces)
    from pypdf import PdfWriter  # slow to load, and one class needs no joining

    writer, joined, printouts = PdfWriter(), io.BytesIO(), dict[str, Printout]()
    for piece in pieces:
        writer.append(io.BytesIO(piece.pdf), import_outline=False)
        printouts |= piece.printouts
    writer.add_metadata({"/Title": batches[0].data["title"]})
    writer.write(joined)
    return Printed(joined.getvalue(), printouts)


def missing_characters(texts: Iterable[str], typesetter: Typesetter) -> set[str]:
    rare = {sign for text in texts for sign in text if sign > _SURELY_COVERED}
    rare.discard(RAISED_SLASH)  # it is set as a plain slash
    return set(_missing(sorted(rare), typesetter))


def needs_shaping(signs: Iterable[str]) -> bool:
    """Letters from Hebrew to Khmer join or change places, which these fonts do badly."""
    return any("\u0590" <= sign <= "\u109f" or "\u1780" <= sign <= "\u17ff" for sign in signs)


def _missing(signs: list[str], typesetter: Typesetter) -> list[str]:
    if not signs or not typesetter.lacks_a_glyph(" ".join(signs)):
        return []
    half = len(signs) // 2
    return (
        _missing(signs[:half], typesetter) + _missing(signs[half:], typesetter) if half else signs
    )
