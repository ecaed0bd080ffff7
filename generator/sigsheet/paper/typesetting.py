"""Run a Typst template on data, with only the fonts that Typst carries."""

import io
import json
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import Any

import typst

_TEMPLATES = Path(__file__).parent / "templates"
_SURELY_COVERED = "\u017f"  # Latin with every European diacritic
_PROBE = b'#set text(font: ("New Computer Modern", "Libertinus Serif"))\n#sys.inputs.text'


@dataclass(frozen=True)
class Job:
    """A template, what it needs throughout, and its sheets, which are set `batch` at a time."""

    template: str
    data: dict[str, Any]
    sheets: Iterable[dict[str, Any]]
    batch: int = 40


def typeset(job: Job) -> bytes:
    """Typst holds a whole document in memory, so a long one is set in batches and joined."""
    sheets = iter(job.sheets)
    batches = iter(lambda: list(islice(sheets, job.batch)), [])
    pieces = [_compile(job.template, job.data | {"sheets": batch}) for batch in batches]
    if len(pieces) == 1:
        return pieces[0]
    from pypdf import PdfWriter  # slow to load, and one class needs no joining

    writer, joined = PdfWriter(), io.BytesIO()
    for piece in pieces:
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
