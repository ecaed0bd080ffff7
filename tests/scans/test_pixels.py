"""One set of pictures, through the computer's pixels and the desk's, with the same expectations."""

import io
from base64 import b64decode, b64encode
from dataclasses import asdict, dataclass
from random import Random

import pytest
from PIL import Image, ImageDraw, ImageFilter, ImageOps, ImageStat
from tests.scans.photographs import filled_pages, photographed

from sigsheet.assignments.storage import read_assignment
from sigsheet.computer.pixels import InstalledPixels
from sigsheet.scans.pixels import SETTINGS
from sigsheet.scans.placing import Placement, SeenCode, place
from sigsheet.scans.printouts import read_printouts

pytestmark = pytest.mark.slow

WRITTEN = {"1": "2.50", "2": "", "3a": "9.1", "3b": ""}
A4_AT_SIX_PIXELS_A_MM = (1260, 1782)


@dataclass
class Reading:
    placement: Placement
    page: Image.Image
    ink: float
    box_inks: dict
    cut_outs: dict


def opened(jpeg):
    return Image.open(io.BytesIO(jpeg)).convert("L")


def read_on_computer(file, placed):
    pixels = InstalledPixels()
    picture = pixels.load(file, 1)
    placement = placed(pixels.codes(picture))
    if placement.perspective:
        picture = pixels.straightened(picture, placement)
    return Reading(
        placement,
        opened(pixels.jpeg(picture)),
        pixels.ink(picture),
        {cut.label: pixels.ink(picture, cut.inner) for cut in placement.cuts},
        {cut.label: opened(pixels.jpeg(picture, cut.outer)) for cut in placement.cuts},
    )


START = """async ([address, settings]) => {
  const { PagePixels } = await import(address);
  globalThis.pixels = new PagePixels(settings);
}"""
CODES = """async (encoded) => {
  const bytes = Uint8Array.from(atob(encoded), (sign) => sign.charCodeAt(0));
  return pixels.codes(await createImageBitmap(new Blob([bytes])));
}"""
CUT = """async (placement) => {
  const { jpeg, ...rest } = await pixels.cut(placement);
  return { ...rest, jpeg: btoa(Array.from(jpeg, (byte) => String.fromCharCode(byte)).join("")) };
}"""


def read_in_desk(page, file, placed):
    seen = page.evaluate(CODES, b64encode(file.read_bytes()).decode())
    placement = placed([SeenCode(**code) for code in seen])
    cut = page.evaluate(CUT, asdict(placement))
    boxes = cut["cutOuts"].items()
    return Reading(
        placement,
        opened(b64decode(cut["jpeg"])),
        cut["ink"],
        {label: box["ink"] for label, box in boxes},
        {label: opened(b64decode(box["picture"].partition(",")[2])) for label, box in boxes},
    )


@pytest.fixture(scope="module", params=["computer", "desk"])
def read(request, english):
    """Gives a function that reads a picture's file with one of the two adapters."""
    assignment = read_assignment(english.folder)
    printouts = read_printouts(english.folder)

    def placed(seen):
        return place(seen, assignment.id, printouts)

    if request.param == "computer":
        yield lambda file: read_on_computer(file, placed)
        return
    desk = request.getfixturevalue("desk")
    page = request.getfixturevalue("browser").new_page()
    page.goto(f"{desk}licences/README.txt")  # Any page of its origin may start the worker.
    page.evaluate(START, [f"{desk}scripts/pixels.js", asdict(SETTINGS)])
    yield lambda file: read_in_desk(page, file, placed)
    page.close()


def with_a_tenth_in(colour, paper="white", size=(400, 500)):
    picture = Image.new("RGB", size, paper)
    ImageDraw.Draw(picture).rectangle((0, 0, size[0], size[1] // 10 - 1), fill=colour)
    return picture


@pytest.fixture(scope="module")
def pictures(english, tmp_path_factory):
    """The folder of the pictures of one worksheet."""
    folder = tmp_path_factory.mktemp("pictures")
    pdf = english.folder / "for-students/worksheets.pdf"
    sheet = next(filled_pages(pdf, lambda *_: WRITTEN.values()))
    sheet.save(folder / "flat.png")
    (folder / "in-shadow.jpg").write_bytes(photographed(sheet, Random(3), torn=False))
    (folder / "torn.jpg").write_bytes(photographed(sheet, Random(4), torn=True))
    sheet.filter(ImageFilter.GaussianBlur(2)).save(folder / "blurred.png")
    ImageOps.colorize(sheet, black=(0, 150, 40), white="white").save(folder / "green.png")
    turned = Image.Exif()
    turned[0x0112] = 6  # The camera says that it was held on its side.
    sheet.rotate(90, expand=True).save(folder / "sideways.jpg", exif=turned)
    return folder


@pytest.mark.parametrize(
    "name", ["flat.png", "in-shadow.jpg", "torn.jpg", "blurred.png", "green.png", "sideways.jpg"]
)
def test_a_worksheet_is_placed_and_its_written_boxes_have_ink(read, pictures, name):
    reading = read(pictures / name)
    assert (reading.placement.status, reading.placement.page) == ("placed", 1)
    assert reading.page.size == A4_AT_SIX_PIXELS_A_MM
    for label, text in WRITTEN.items():
        assert (reading.box_inks[label] >= SETTINGS.empty_box_ink) == bool(text), label
        assert ImageStat.Stat(reading.cut_outs[label]).median[0] >= 250, label


@pytest.mark.parametrize(
    ("colour", "paper", "ink"),
    [
        ("black", "white", 0.1),
        ((150, 150, 150), "white", 0.1),  # 59 % of the paper's brightness
        ((165, 165, 165), "white", 0),  # 65 %
        ((55, 55, 55), (100, 100, 100), 0.1),  # The same holds in shadow.
        ((65, 65, 65), (100, 100, 100), 0),
        ((0, 180, 60), "white", 0.1),  # A green pen is 44 % in grey.
        ((255, 255, 0), "white", 0),  # A highlighter is 89 %.
    ],
)
def test_ink_is_what_is_much_darker_than_the_paper(read, tmp_path, colour, paper, ink):
    with_a_tenth_in(colour, paper).save(tmp_path / "picture.png")
    reading = read(tmp_path / "picture.png")
    assert reading.placement.status == "unreadable"
    assert reading.ink == pytest.approx(ink)


def test_a_large_picture_is_read_at_the_usual_size(read, tmp_path):
    with_a_tenth_in("black", size=(520, 5200)).save(tmp_path / "picture.png")
    assert read(tmp_path / "picture.png").page.size == (260, 2600)
