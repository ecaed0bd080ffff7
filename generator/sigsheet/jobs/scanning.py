"""From a pile of scans to a folder with the marking page."""

from base64 import b64encode
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from hashlib import file_digest
from pathlib import Path

from sigsheet import limits
from sigsheet.answers.batches import files_in
from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.packing import opened
from sigsheet.assignments.storage import read_assignment
from sigsheet.errors import SigsheetError, speaking
from sigsheet.files.archives import write_files
from sigsheet.files.output import staged
from sigsheet.files.tables import csv_bytes
from sigsheet.jobs.platform import Platform
from sigsheet.paper import documents
from sigsheet.paper.typesetting import typeset
from sigsheet.scans.pages import BLANK, Page, with_owners
from sigsheet.scans.pixels import Pixels
from sigsheet.scans.placing import place
from sigsheet.scans.printouts import Printout, Printouts, read_printouts
from sigsheet.web.content import style_files
from sigsheet.web.marking_page import PICTURES, crops_script, marking_page

PAGES, MARKING_PAGE = "pages.csv", "index.html"

_SECONDS_A_PAGE = 0.2
_JPEG = "data:image/jpeg;base64,"

Source = tuple[str, Path, int]  # a page's id, its file, and its number there


@dataclass(frozen=True)
class Scanned:
    assignment: Assignment
    pages: list[Page]
    warnings: list[SigsheetError]


def scan(folder: Path, files: Sequence[Path], out: Path, platform: Platform) -> Scanned:
    """With no `files`, the page is for marking from the paper itself."""
    pixels = platform.pixels
    assert pixels
    with opened(folder) as (file, _):
        assignment, printouts = read_assignment(file), read_printouts(file.parent)
    with speaking(assignment.lang):
        warnings: list[SigsheetError] = []
        sources = _sources(files, pixels, warnings)
        damaged = [Page("", Path(each.file or "").name, 0, "damaged") for each in warnings]
        with staged(out, drop=lambda name: name.startswith(f"{PICTURES}/")) as stage:
            (stage.path / PICTURES).mkdir()

            def read(some: Sequence[Source]) -> list[Page]:
                work = partial(_read_page, pixels, assignment.id, printouts, stage.path)
                return list(platform.map("scanning", len(some) * _SECONDS_A_PAGE)(work, some))

            pages = read(sources)
            if again := [at for at, each in enumerate(pages) if each.status == "other-printing"]:
                printouts |= printed_again(assignment, platform)
                for at, page in zip(again, read([sources[at] for at in again]), strict=True):
                    pages[at] = page
            pages = with_owners([*pages, *damaged], assignment, printouts)
            (stage.path / MARKING_PAGE).write_bytes(marking_page(assignment, pages).encode())
            (stage.path / PAGES).write_bytes(csv_bytes(_rows(pages), assignment.lang))
            write_files(stage.path, style_files().items())
    return Scanned(assignment, pages, warnings + stage.notes)


def printed_again(assignment: Assignment, platform: Platform) -> dict[str, Printout]:
    """The boxes of a printing whose boxes.json is lost, if this typesetter made it."""
    (printed,) = typeset([documents.worksheets(assignment)], platform.typesetter)
    return dict(printed.printouts)


def _sources(files: Sequence[Path], pixels: Pixels, warnings: list[SigsheetError]) -> list[Source]:
    sources: dict[str, Source] = {}
    for file in (each for path in files for each in (files_in(path) if path.is_dir() else [path])):
        try:
            count = pixels.count(file)
        except SigsheetError as error:
            warnings.append(error.at(file))
            continue
        if len(sources) + count > limits.SCAN_PAGES:
            raise SigsheetError("scanning.too-many-pages", limit=limits.SCAN_PAGES).at(file)
        with file.open("rb") as stream:
            digest = file_digest(stream, "sha256").hexdigest()[:12]
        for number in range(1, count + 1):
            name = f"{digest}-{number}"
            name += f"-{len(sources)}" if name in sources else ""
            sources[name] = name, file, number
    return list(sources.values())


def _read_page(
    pixels: Pixels, assignment_id: str, printouts: Printouts, folder: Path, source: Source
) -> Page:
    """Its pictures are written at once, so that no pile is too large for the memory."""
    name, file, number = source
    try:
        picture = pixels.load(file, number)
    except SigsheetError:
        return Page("", file.name, number, "damaged")
    placement = place(pixels.codes(picture), assignment_id, printouts)
    status: str = placement.status
    if placement.perspective:
        picture = pixels.straightened(picture, placement)
    elif pixels.ink(picture) < BLANK:
        status = "blank"
    crops = {
        cut.label: {
            "picture": _JPEG + b64encode(pixels.jpeg(picture, cut.outer)).decode(),
            "ink": pixels.ink(picture, cut.inner),
        }
        for cut in placement.cuts
    }
    (folder / PICTURES / f"{name}.jpg").write_bytes(pixels.jpeg(picture))
    (folder / PICTURES / f"{name}.js").write_bytes(crops_script(name, crops).encode())
    return Page(name, file.name, number, status, placement.printout, placement.page)


def _rows(pages: list[Page]) -> Iterator[list[str | float | None]]:
    """A missing page has no file, and its number is that in the worksheet."""
    yield ["file", "page", "student", "sheet", "status"]
    for each in pages:
        yield [each.file, each.number or each.page or None, each.student, each.sheet, each.status]
