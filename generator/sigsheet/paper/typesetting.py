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

SOLVED_SHEETS_IN_A_BATCH = 40  # solutions take far more memory to set than questions do

_SECONDS_A_SHEET = 0.02
_SURELY_COVERED = "\u017f"  # Latin with every European diacritic


Data = dict[str, Any]


class Printed(NamedTuple):
    """A document as it has been set."""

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
    is_one_of_several: bool = False  # it is one batch of a longer document

    def batches(self) -> list["TypstDocument"]:
        """Split the document into batches of about equal size."""
        count = ceil(len(self.sheets) / self.batch)
        edges = [len(self.sheets) * index // count for index in range(count + 1)]
        return [
            replace(self, sheets=self.sheets[start:end], is_one_of_several=count > 1)
            for start, end in pairwise(edges)
        ]


def seconds_for(documents: Sequence[TypstDocument]) -> float:
    """Estimate the time to set them, to tell whether other cores are worth starting."""
    return _SECONDS_A_SHEET * sum(len(each.sheets) for each in documents)


def typeset(
    documents: Sequence[TypstDocument], typesetter: Typesetter, map: Map = map
) -> Iterator[Printed]:
    """Return an iterator of the documents as printed, in order.

    A `map` that starts at once sets them while the caller does other work.
    """
    batches = [each.batches() for each in documents]
    pieces = map(partial(_set_batch, typesetter), [batch for group in batches for batch in group])
    return (_joined(islice(pieces, len(group)), group) for group in batches)


def _set_batch(typesetter: Typesetter, document: TypstDocument) -> Printed:
    """Set one batch, first freeing the memory that earlier batches hold."""
    data = document.data | {"sheets": [sheet() for sheet in document.sheets]}
    if document.is_one_of_several:
        typesetter.forget()
    return document.set_with(document.template, data, typesetter)


def _joined(pieces: Iterator[Printed], batches: list[TypstDocument]) -> Printed:
    """Join the printed batches of one document into one PDF."""
    if len(batches) == 1:
        return next(pieces)
    from pypdf import PdfWriter  # slow to load, and one class needs no joining

    writer = PdfWriter()
    printouts: dict[str, Printout] = {}
    for piece in pieces:
        writer.append(io.BytesIO(piece.pdf), import_outline=False)
        printouts |= piece.printouts
    writer.add_metadata({"/Title": batches[0].data["title"]})
    joined = io.BytesIO()
    writer.write(joined)
    return Printed(joined.getvalue(), printouts)


def missing_characters(texts: Iterable[str], typesetter: Typesetter) -> set[str]:
    """Return the characters of these texts that the fonts lack."""
    rare = {sign for text in texts for sign in text if sign > _SURELY_COVERED}
    rare.discard(RAISED_SLASH)  # it is set as a plain slash
    return set(_missing(sorted(rare), typesetter))


def needs_shaping(signs: Iterable[str]) -> bool:
    """Tell whether any is of a script whose letters join or change places.

    These fonts set such scripts, from Hebrew to Khmer, badly.
    """
    return any("\u0590" <= sign <= "\u109f" or "\u1780" <= sign <= "\u17ff" for sign in signs)


def _missing(signs: list[str], typesetter: Typesetter) -> list[str]:
    """Find the signs with no glyph by halving, since one trial tells only whether there is any."""
    if not signs or not typesetter.lacks_a_glyph(" ".join(signs)):
        return []
    if len(signs) == 1:
        return signs
    half = len(signs) // 2
    return _missing(signs[:half], typesetter) + _missing(signs[half:], typesetter)
