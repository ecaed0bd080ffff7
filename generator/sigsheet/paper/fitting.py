"""Set worksheets: tighten those that nearly fit fewer pages, and give each page its codes."""

from collections import defaultdict
from collections.abc import Sequence
from hashlib import blake2b

from sigsheet.paper.typesetter import TEMPLATES, Typesetter
from sigsheet.paper.typesetting import Data, Printed, as_json
from sigsheet.scans.codes import CORNERS, PageCode, code_svg, printout_name
from sigsheet.scans.printouts import NAME_LINE, Box, Printout

_PAPER_MM = {"a4": (210, 297), "letter": (215.9, 279.4)}
_TIGHTER = (1, 2)  # the template's steps
_NEARLY_FITS = 0.35  # of a page, left over
_MOST_TO_SAVE_FROM = 3  # pages; a longer sheet keeps its room for working


def set_worksheets(template: str, data: Data, typesetter: Typesetter) -> Printed:
    """A trial on two sheets says how tight and how long they are. All are set again only if one
    of the others turns out longer.
    """
    size, sheets = _PAPER_MM[data["paper"]], data["sheets"]
    tightness, pages = _trial(template, data | {"sheets": sheets[:2]}, typesetter)
    layout = [
        typesetter.name,
        *((TEMPLATES / f"{each}.typ").read_text("utf-8") for each in (template, "common")),
    ]
    layout.append(as_json(data | {"sheets": []}))
    seed = blake2b("".join(layout).encode()).digest()
    names = {each["handout"]: _prepare(each, tightness, pages + 1, data, seed) for each in sheets}
    boxes = _boxes(template, data, typesetter)
    longer = [each for each in sheets if _pages(boxes[each["handout"]]) > pages]
    redone = False
    for sheet in longer:
        own = boxes[sheet["handout"]]
        if _nearly_fits(own, size[1]) or _pages(own) > pages + 1:
            tighter = min(tightness + 1, _TIGHTER[-1]) if _nearly_fits(own, size[1]) else tightness
            names[sheet["handout"]], redone = (
                _prepare(sheet, tighter, _pages(own), data, seed),
                True,
            )
    if redone:
        boxes = _boxes(template, data, typesetter)
    printouts = {name: Printout(size, tuple(boxes[handout])) for handout, name in names.items()}
    return Printed(typesetter.pdf(template, as_json(data)), printouts if data["has_codes"] else {})


def _trial(template: str, data: Data, typesetter: Typesetter) -> tuple[int, int]:
    """The loosest setting that saves a page, if one nearly fits; and the pages that it takes."""

    def longest(tightness: int) -> list[Box]:
        sheets = [each | {"tight": tightness} for each in data["sheets"]]
        return max(_boxes(template, data | {"sheets": sheets}, typesetter).values(), key=_pages)

    loose = longest(0)
    for tightness in _TIGHTER if _nearly_fits(loose, _PAPER_MM[data["paper"]][1]) else ():
        if (pages := _pages(longest(tightness))) < _pages(loose):
            return tightness, pages
    return 0, _pages(loose)


def _prepare(sheet: Data, tightness: int, pages: int, data: Data, seed: bytes) -> str:
    """Give the sheet its tightness and codes. The name in them depends on all that moves a box."""
    sheet |= {"tight": tightness, "codes": []}
    layout = blake2b(as_json(sheet).encode(), key=seed, digest_size=8).hexdigest()
    name = printout_name(sheet["handout"], int(layout, 16))
    pages += -pages % data["sides"]  # a blank back has codes too, for a two-sided scan
    for page in range(1, pages + 1) if data["has_codes"] else ():
        sheet["codes"].append(
            [code_svg(PageCode(data["id"], name, page, corner)) for corner in CORNERS]
        )
    return name


def _boxes(template: str, data: Data, typesetter: Typesetter) -> dict[int, list[Box]]:
    """By handout. The template reports where each sheet starts, and then its boxes."""
    found = defaultdict(list)
    handout = first_page = 0
    for place in typesetter.places(template, as_json(data)):
        if "handout" in place:
            handout, first_page = place["handout"], place["page"]
        else:
            left, top, width, height = (round(each, 1) for each in place["area"])
            page = place["page"] - first_page + 1
            found[handout].append(Box(place["label"], page, (left, top, width, height)))
    return found


def _pages(boxes: Sequence[Box]) -> int:
    return max(box.page for box in boxes if box.label != NAME_LINE)


def _nearly_fits(boxes: list[Box], height: float) -> bool:
    pages = _pages(boxes)
    lowest = max(box.area[1] for box in boxes if box.page == pages)
    return 1 < pages <= _MOST_TO_SAVE_FROM and lowest < _NEARLY_FITS * height
