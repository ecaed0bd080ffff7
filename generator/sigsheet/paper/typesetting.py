"""Run a Typst template on data, with only the fonts that Typst carries."""

import io
import json
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise
from math import ceil
from pathlib import Path
from typing import Any

from sigsheet.mapping import Map

_TEMPLATES = Path(__file__).parent / "templates"
_CACHE_AGE = 10  # Typst keeps a document in memory until it has set so many more
_SECONDS_A_SHEET = 0.02
_SURELY_COVERED = "\u017f"  # Latin with every European diacritic
_PROBE = b'#set text(font: ("New Computer Modern", "Libertinus Serif"))\n#sys.inputs.text'


@dataclass(frozen=True)
class Document:
    """A template, what it needs throughout, and a function that gives each sheet's data."""

    template: str
    data: dict[str, Any]
    sheets: Sequence[Callable[[], dict[str, Any]]]
    batch: int = 100  # sheets that are set in one go, which bounds the memory
    has_more: bool = False  # it is one batch of several

    def batches(self) -> list["Document"]:
        """Of about equal size."""
        count = ceil(len(self.sheets) / self.batch)
        edges = [len(self.sheets) * index // count for index in range(count + 1)]
        own = (self.sheets[start:end] for start, end in pairwise(edges))
        return [replace(self, sheets=sheets, has_more=count > 1) for sheets in own]


def seconds_for(documents: Sequence[Document]) -> float:
    """Roughly, to tell whether other cores are worth starting."""
    return _SECONDS_A_SHEET * sum(len(each.sheets) for each in documents)


def typeset(documents: Sequence[Document], map: Map = map) -> Iterator[bytes]:
    """A PDF for each. A `map` that starts at once sets them while the caller does other work."""
    batches = [each.batches() for each in documents]
    pieces = map(_set, [batch for own in batches for batch in own])
    return (_joined(islice(pieces, len(own)), own) for own in batches)


def _set(document: Document) -> bytes:
    """One batch as a PDF."""
    import typst

    data = document.data | {"sheets": [sheet() for sheet in document.sheets]}
    inputs = {"data": json.dumps(data, ensure_ascii=False)}
    compiler = typst.Compiler(root=_TEMPLATES, ignore_system_fonts=True)
    template = _TEMPLATES / f"{document.template}.typ"
    pdf = compiler.compile(template, sys_inputs=inputs, pdf_tags=False)
    if document.has_more:
        for _ in range(_CACHE_AGE):
            compiler.compile(b"")
    assert isinstance(pdf, bytes)
    return pdf


def _joined(pieces: Iterator[bytes], batches: list[Document]) -> bytes:
    if len(batches) == 1:
        return next(pieces)
    from pypdf import PdfWriter  # slow to load, and one class needs no joining

    writer, joined = PdfWriter(), io.BytesIO()
    for piece in pieces:
        writer.append(io.BytesIO(piece), import_outline=False)
    writer.add_metadata({"/Title": batches[0].data["title"]})
    writer.write(joined)
    return joined.getvalue()


def missing_characters(texts: Iterable[str]) -> set[str]:
    return set(
        _missing(sorted({sign for text in texts for sign in text if sign > _SURELY_COVERED}))
    )


def needs_shaping(signs: Iterable[str]) -> bool:
    """Letters from Hebrew to Khmer join or change places, which these fonts do badly."""
    return any("\u0590" <= sign <= "\u109f" or "\u1780" <= sign <= "\u17ff" for sign in signs)


def _missing(signs: list[str]) -> list[str]:
    """Typst prints a missing glyph silently, but refuses to put one into an archival PDF."""
    if not signs:
        return []
    import typst

    try:
        inputs = {"text": " ".join(signs)}
        typst.compile(
            _PROBE, sys_inputs=inputs, ignore_system_fonts=True, pdf_standards="a-2b", timestamp=0
        )
    except typst.TypstError:
        half = len(signs) // 2
        return _missing(signs[:half]) + _missing(signs[half:]) if half else signs
    return []
