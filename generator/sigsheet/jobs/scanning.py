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
from sigsheet.grading.rescoring import MarkingFields, read_marking
from sigsheet.jobs.grading import MARKING
from sigsheet.jobs.platform import Platform
from sigsheet.paper import documents
from sigsheet.paper.typesetting import typeset
from sigsheet.scans.pages import Page, damaged_page, with_owners
from sigsheet.scans.pixels import SETTINGS, Picture, Pixels
from sigsheet.scans.placing import Cut, place
from sigsheet.scans.printouts import Printout, Printouts, read_printouts
from sigsheet.web.content import style_files
from sigsheet.web.marking_page import PICTURES, cut_outs_script, marking_page

PAGES = "pages.csv"
MARKING_PAGE = "index.html"
DIGEST_SIGNS = 12  # of a file's SHA-256, with which the ids of its pages start

_SECONDS_A_PAGE = 0.2
_JPEG_ADDRESS = "data:image/jpeg;base64,"


@dataclass(frozen=True)
class Scanned:
    """What `scan` made of a pile."""

    assignment: Assignment
    pages: list[Page]
    warnings: list[SigsheetError]


@dataclass(frozen=True)
class UnreadPage:
    """Where one page of the pile is to be found."""

    id: str
    file: Path
    number: int  # in the file, from 1


def scan(folder: Path, files: Sequence[Path], out: Path, platform: Platform) -> Scanned:
    """Read the scans, and write the marking page with its pictures and the list of pages.

    With no `files`, the page is for marking from the paper itself.
    """
    assert platform.pixels
    with opened(folder) as (assignment_file, _):
        assignment = read_assignment(assignment_file)
        printouts = read_printouts(assignment_file.parent)
        marking = marking_beside(assignment_file, assignment)
    with speaking(assignment.lang):
        unread, unopened = _list_pages(files, platform.pixels)
        with staged(out, drop=lambda name: name.startswith(f"{PICTURES}/")) as stage:
            (stage.path / PICTURES).mkdir()
            pages = _read_pages(unread, assignment, printouts, stage.path, platform)
            pages += [damaged_page(Path(error.file or "").name) for error in unopened]
            pages = with_owners(pages, assignment, printouts)
            made = {
                MARKING_PAGE: marking_page(assignment, pages, marking).encode(),
                PAGES: csv_bytes(_table_rows(pages), assignment.lang),
            }
            write_files(stage.path, (made | style_files()).items())
    return Scanned(assignment, pages, unopened + stage.notes)


def marking_beside(assignment_file: Path, assignment: Assignment) -> MarkingFields:
    """Return the changes of marking that `grade` will find beside the assignment, if any."""
    path = assignment_file.with_name(MARKING)
    if not path.is_file():
        return MarkingFields.model_construct()
    with speaking(assignment.lang):
        return read_marking(path)


def printed_again(assignment: Assignment, platform: Platform) -> dict[str, Printout]:
    """Typeset the worksheets anew, to find the boxes of a printing whose boxes.json is lost.

    That helps only if the same typesetter made the printing.
    """
    worksheets = documents.worksheets(assignment, assignment.all_copies())
    (printed,) = typeset([worksheets], platform.typesetter)
    return dict(printed.printouts)


def _list_pages(
    paths: Sequence[Path], pixels: Pixels
) -> tuple[list[UnreadPage], list[SigsheetError]]:
    """Return every page of these files and folders, and a fault for each file that is no scan."""
    pages: dict[str, UnreadPage] = {}
    unopened = []
    for file in _files_among(paths):
        try:
            count = pixels.count(file)
        except SigsheetError as error:
            unopened.append(error.at(file))
            continue
        if len(pages) + count > limits.SCAN_PAGES:
            raise SigsheetError("scanning.too-many-pages", limit=limits.SCAN_PAGES).at(file)
        with file.open("rb") as stream:
            digest = file_digest(stream, "sha256").hexdigest()[:DIGEST_SIGNS]
        for number in range(1, count + 1):
            page_id = f"{digest}-{number}"
            if page_id in pages:  # The same file was given twice.
                page_id += f"-{len(pages)}"
            pages[page_id] = UnreadPage(page_id, file, number)
    return list(pages.values()), unopened


def _files_among(paths: Sequence[Path]) -> Iterator[Path]:
    for path in paths:
        if path.is_dir():
            yield from files_in(path)
        else:
            yield path


def _read_pages(
    unread: list[UnreadPage],
    assignment: Assignment,
    printouts: dict[str, Printout],
    folder: Path,
    platform: Platform,
) -> list[Page]:
    """Place each page, and write its pictures below the folder.

    If a page is from a printing that is not known, `printouts` gains what typesetting again gives.
    """
    assert platform.pixels
    read_one = partial(_read_page, platform.pixels, assignment.id, printouts, folder)

    def read(some: list[UnreadPage]) -> dict[UnreadPage, Page]:
        map_pages = platform.map("scanning", len(some) * _SECONDS_A_PAGE)
        return dict(zip(some, map_pages(read_one, some), strict=True))

    pages = read(unread)
    to_read_again = [source for source, page in pages.items() if page.status == "other-printing"]
    if to_read_again:
        printouts.update(printed_again(assignment, platform))
        pages.update(read(to_read_again))
    return list(pages.values())


def _read_page(
    pixels: Pixels, assignment_id: str, printouts: Printouts, folder: Path, source: UnreadPage
) -> Page:
    """Place one page. Its pictures are written at once, so that no pile fills the memory."""
    try:
        picture = pixels.load(source.file, source.number)
    except SigsheetError:
        return damaged_page(source.file.name, source.number)
    placement = place(pixels.codes(picture), assignment_id, printouts)
    status: str = placement.status
    if placement.perspective:
        picture = pixels.straightened(picture, placement)
    elif pixels.ink(picture) < SETTINGS.blank_page_ink:
        status = "blank"
    cut_outs = {cut.label: _cut_out(pixels, picture, cut) for cut in placement.cuts}
    script = cut_outs_script(source.id, cut_outs)
    (folder / PICTURES / f"{source.id}.jpg").write_bytes(pixels.jpeg(picture))
    (folder / PICTURES / f"{source.id}.js").write_bytes(script.encode())
    return Page(
        id=source.id,
        file=source.file.name,
        number=source.number,
        status=status,
        printout=placement.printout,
        page=placement.page,
    )


def _cut_out(pixels: Pixels, page: Picture, cut: Cut) -> dict[str, str | float]:
    """Return the picture of one box as a data address, with the share of it that is ink."""
    jpeg = pixels.jpeg(page, cut.outer)
    return {"picture": _JPEG_ADDRESS + b64encode(jpeg).decode(), "ink": pixels.ink(page, cut.inner)}


def _table_rows(pages: list[Page]) -> Iterator[list[str | float | None]]:
    """Yield the rows of pages.csv. A missing page has no file, so it goes by its printed number."""
    yield ["file", "page", "student", "sheet", "status"]
    for page in pages:
        number = page.number or page.page or None
        yield [page.file, number, page.student, page.sheet, page.status]
