"""Run a Typst template on data, with only the fonts that Typst carries."""

import io
import json
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path
from typing import Any

import typst

_TEMPLATES = Path(__file__).parent / "templates"
_BATCHES_IN_ONE_GO = 8
_SURELY_COVERED = "\u017f"  # Latin with every European diacritic
_PROBE = b'#set text(font: ("New Computer Modern", "Libertinus Serif"))\n#sys.inputs.text'


@dataclass(frozen=True)
class Job:
    """A template, what it needs throughout, and its sheets, which are set `batch` at a time."""

    template: str
    data: dict[str, Any]
    sheets: Iterable[dict[str, Any]]
    batch: int = 5


def typeset(job: Job) -> bytes:
    """Typst keeps its last ten documents in memory, so a long one is set in small batches."""
    sheets = iter(job.sheets)
    first = list(islice(sheets, _BATCHES_IN_ONE_GO * job.batch + 1))
    if len(first) <= _BATCHES_IN_ONE_GO * job.batch:
        return _compile(job.template, job.data | {"sheets": first})
    from pypdf import PdfWriter  # slow to load, and one class needs no joining

    writer, joined, rest = PdfWriter(), io.BytesIO(), chain(first, sheets)
    while batch := list(islice(rest, job.batch)):
        piece = _compile(job.template, job.data | {"sheets": batch})
        writer.append(io.BytesIO(piece), import_outline=False)
    writer.add_metadata({"/Title": job.data["title"]})
    writer.write(joined)
    return joined.getvalue()


def _compile(template: str, data: dict[str, Any]) -> bytes:
    inputs = {"data": json.dumps(data, ensure_ascii=False)}
    return typst.compile(
        _TEMPLATES / f"{template}.typ", sys_inputs=inputs, ignore_system_fonts=True, pdf_tags=False
    )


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
    try:
        inputs = {"text": " ".join(signs)}
        typst.compile(
            _PROBE, sys_inputs=inputs, ignore_system_fonts=True, pdf_standards="a-2b", timestamp=0
        )
    except typst.TypstError:
        half = len(signs) // 2
        return _missing(signs[:half]) + _missing(signs[half:]) if half else signs
    return []
