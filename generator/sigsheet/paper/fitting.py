"""Set worksheets: tighten those that nearly fit fewer pages, and give each page its codes."""

from collections import defaultdict
from collections.abc import Sequence
from hashlib import blake2b
from typing import NamedTuple

from sigsheet.paper.typesetter import TEMPLATES, Typesetter
from sigsheet.paper.typesetting import Data, Printed, as_json
from sigsheet.scans.codes import CORNERS, PageCode, code_svg, printout_name
from sigsheet.scans.printouts import NAME_LINE, Box, Printout

_PAPER_MM = {"a4": (210, 297), "letter": (215.9, 279.4)}
_TIGHTER = (1, 2)  # the template's steps after the loosest, which is 0
_NAME_BYTES = 8  # of the digest from which a printout's name is made
_NEARLY_FITS = 0.35  # of a page, left over
_MOST_TO_SAVE_FROM = 3  # pages; a longer sheet keeps its room for working


class _Fit(NamedTuple):
    """How tightly a sheet is set, and how many pages it may then take."""

    tightness: int
    pages: int


def set_worksheets(template: str, data: Data, typesetter: Typesetter) -> Printed:
    """Set the worksheets, and report where their answer boxes lie.

    A trial on the class's first sheets says how tight and how long they are. All are set
    again only if one turns out longer.
    """
    sheets = data["sheets"]
    usual = _trial(template, data | {"sheets": data["trial"]}, typesetter)
    digest = _digest_of_layout(template, data, typesetter)
    with_spare_page = _Fit(usual.tightness, usual.pages + 1)
    names = {sheet["handout"]: _prepare(sheet, with_spare_page, data, digest) for sheet in sheets}
    boxes = _boxes(template, data, typesetter)

    is_any_refitted = False
    for sheet in sheets:
        if fit := _fit_of_longer_sheet(sheet, boxes[sheet["handout"]], usual, data):
            names[sheet["handout"]] = _prepare(sheet, fit, data, digest)
            is_any_refitted = True
    if is_any_refitted:
        boxes = _boxes(template, data, typesetter)

    size = _PAPER_MM[data["paper"]]
    printouts = {name: Printout(size, tuple(boxes[handout])) for handout, name in names.items()}
    return Printed(typesetter.pdf(template, as_json(data)), printouts if data["has_codes"] else {})


def _trial(template: str, data: Data, typesetter: Typesetter) -> _Fit:
    """Return the loosest setting that saves a page, or the loosest of all if none is saved."""

    def boxes_of_longest(tightness: int) -> list[Box]:
        sheets = [sheet | {"tight": tightness} for sheet in data["sheets"]]
        return max(_boxes(template, data | {"sheets": sheets}, typesetter).values(), key=_pages)

    loose = boxes_of_longest(0)
    if data["sheets"][0]["may_tighten"] and _nearly_fits(loose, data):
        for tightness in _TIGHTER:
            pages = _pages(boxes_of_longest(tightness))
            if pages < _pages(loose):
                return _Fit(tightness, pages)
    return _Fit(0, _pages(loose))


def _fit_of_longer_sheet(sheet: Data, boxes: list[Box], usual: _Fit, data: Data) -> _Fit | None:
    """Return a new fit for a sheet that came out longer than usual, or None if it needs none."""
    pages = _pages(boxes)
    if pages <= usual.pages:
        return None
    if sheet["may_tighten"] and _nearly_fits(boxes, data):
        return _Fit(min(usual.tightness + 1, _TIGHTER[-1]), pages)
    if pages > usual.pages + 1:  # it has outrun its spare page of codes
        return _Fit(usual.tightness, pages)
    return None


def _digest_of_layout(template: str, data: Data, typesetter: Typesetter) -> bytes:
    """Return a digest of all that moves the boxes of every sheet alike."""
    sources = [(TEMPLATES / f"{name}.typ").read_text("utf-8") for name in (template, "common")]
    # A sheet names its pictures by their digests, and the trial shows in its tightness.
    common: Data = data | {"sheets": [], "trial": [], "pictures": {}}
    layout = "".join([typesetter.name, *sources, as_json(common)])
    return blake2b(layout.encode()).digest()


def _prepare(sheet: Data, fit: _Fit, data: Data, layout_digest: bytes) -> str:
    """Give the sheet its tightness and its corner codes, and return the name in those codes.

    The name depends on all that moves a box, so a scan is never cut by another printout's boxes.
    """
    sheet |= {"tight": fit.tightness if sheet["may_tighten"] else 0, "codes": []}
    digest = blake2b(as_json(sheet).encode(), key=layout_digest, digest_size=_NAME_BYTES)
    name = printout_name(sheet["handout"], int(digest.hexdigest(), 16))
    if data["has_codes"]:
        blank_backs = -fit.pages % data["sides"]  # they have codes too, for a two-sided scan
        for page in range(1, fit.pages + blank_backs + 1):
            codes = [PageCode(data["id"], name, page, corner) for corner in CORNERS]
            sheet["codes"].append([code_svg(code) for code in codes])
    return name


def _boxes(template: str, data: Data, typesetter: Typesetter) -> dict[int, list[Box]]:
    """Return each handout's boxes. The template reports where a sheet starts, then its boxes."""
    boxes = defaultdict(list)
    handout = 0
    first_page = 0
    for place in typesetter.places(template, as_json(data)):
        if "handout" in place:
            handout = place["handout"]
            first_page = place["page"]
        else:
            left, top, width, height = (round(each, 1) for each in place["area"])
            page = place["page"] - first_page + 1
            boxes[handout].append(Box(place["label"], page, (left, top, width, height)))
    return boxes


def _pages(boxes: Sequence[Box]) -> int:
    """Return the number of the last page that has an answer box."""
    return max(box.page for box in boxes if box.label != NAME_LINE)


def _nearly_fits(boxes: list[Box], data: Data) -> bool:
    """Tell whether a short sheet uses so little of its last page that tightening may save it."""
    _, paper_height = _PAPER_MM[data["paper"]]
    pages = _pages(boxes)
    lowest_top = max(box.area[1] for box in boxes if box.page == pages)
    return 1 < pages <= _MOST_TO_SAVE_FROM and lowest_top < _NEARLY_FITS * paper_height
