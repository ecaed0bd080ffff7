"""The pixels of scans, with Pillow, PDFium and ZXing. Each is loaded only when it is needed."""

import io
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of
from sigsheet.scans.pixels import SETTINGS, CodeSearch, Picture
from sigsheet.scans.placing import Placement, Rectangle, SeenCode

_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP")
_PDF_HEADER_BYTES = 1024  # within which a PDF must say that it is one
_GREY = "L"  # Pillow's mode
_WHITE = 255


class InstalledPixels:
    """The `Pixels` of a computer. That protocol says what each method is for."""

    def count(self, file: Path) -> int:
        with _opened(file) as opened:
            if _is_pdf(opened):
                return len(opened)
            return int(opened.n_frames) if opened.format == "TIFF" else 1

    def load(self, file: Path, number: int) -> Picture:
        with _opened(file) as opened:
            if _is_pdf(opened):
                return _drawn_page(opened[number - 1])
            opened.seek(number - 1)
            return _upright_and_grey(opened)

    def codes(self, picture: Picture) -> list[SeenCode]:
        by_text: dict[str, SeenCode] = {}
        for search in SETTINGS.code_searches:
            for code in _search_for_codes(picture, search):
                by_text.setdefault(code.text, code)
            if len(by_text) >= search.enough_codes:
                break
        return list(by_text.values())

    def straightened(self, picture: Picture, placement: Placement) -> Picture:
        from PIL import Image

        return picture.transform(
            placement.size,
            method=Image.Transform.PERSPECTIVE,
            data=placement.perspective,
            resample=Image.Resampling.BILINEAR,
            fillcolor=_WHITE,
        )

    def ink(self, picture: Picture, area: Rectangle | None = None) -> float:
        piece = picture.crop(area) if area else picture
        lightest_ink = int(_shade_of_paper(piece) * SETTINGS.dark)
        dark_pixels = sum(piece.histogram()[:lightest_ink])
        return float(dark_pixels / (piece.width * piece.height))

    def jpeg(self, picture: Picture, area: Rectangle | None = None) -> bytes:
        if area:
            picture = _with_white_paper(picture.crop(area))
        file = io.BytesIO()
        picture.save(file, "JPEG", quality=SETTINGS.jpeg_quality)
        return file.getvalue()


@contextmanager
def _opened(file: Path) -> Iterator[Any]:
    """Open a PDF or a picture, and tell in our own words of whatever goes wrong with it inside."""
    import pypdfium2
    from PIL import Image

    Image.MAX_IMAGE_PIXELS = None  # We have a limit of our own.
    try:
        if file.stat().st_size > limits.SCAN_BYTES:
            raise SigsheetError("input.file-too-large", limit=limits.SCAN_BYTES)
        with file.open("rb") as stream:
            is_pdf = b"%PDF" in stream.read(_PDF_HEADER_BYTES)
        opened = pypdfium2.PdfDocument(file) if is_pdf else Image.open(file, formats=_FORMATS)
        with closing(opened):
            yield opened
    except (OSError, ValueError, EOFError, SyntaxError, TypeError, pypdfium2.PdfiumError) as error:
        is_from_system = getattr(error, "errno", None)
        if is_from_system:
            raise SigsheetError("input.cannot-read", cause=cause_of(error)) from None
        raise SigsheetError("scanning.not-a-scan") from None


def _is_pdf(opened: object) -> bool:
    import pypdfium2

    return isinstance(opened, pypdfium2.PdfDocument)


def _drawn_page(pdf_page: Any) -> Picture:
    """Draw a page of a PDF in grey, at the size at which pages are read."""
    scale = SETTINGS.longer_side / max(*pdf_page.get_size(), 1)
    return pdf_page.render(scale=scale, grayscale=True).to_pil().convert(_GREY)


def _upright_and_grey(image: Any) -> Picture:
    """Decode a picture, turned as its camera says and no larger than pages are read at."""
    from PIL import ImageOps

    if image.width * image.height > limits.SCAN_PIXELS:
        raise SigsheetError("input.picture-pixels", limit=limits.SCAN_PIXELS // 10**6)
    largest = (SETTINGS.longer_side, SETTINGS.longer_side)
    image.draft(_GREY, largest)  # A large JPEG is then decoded at a fraction of its size.
    picture = ImageOps.exif_transpose(image).convert(_GREY)
    picture.thumbnail(largest)
    return picture


def _search_for_codes(picture: Picture, search: CodeSearch) -> Iterator[SeenCode]:
    """Yield the codes that one try finds, with their places in the picture as it was given."""
    import zxingcpp
    from PIL import ImageFilter

    if search.scale != 1:
        picture = picture.resize([round(side * search.scale) for side in picture.size])
    if search.sharpening_radius:
        percent = round(100 * SETTINGS.sharpening)
        sharpen = ImageFilter.UnsharpMask(search.sharpening_radius, percent, threshold=0)
        picture = picture.filter(sharpen)
    qr_only: Any = zxingcpp.BarcodeFormat.QRCode
    for code in zxingcpp.read_barcodes(picture, qr_only):
        place = code.position
        corners = (place.top_left, place.top_right, place.bottom_right, place.bottom_left)
        outline = [(corner.x / search.scale, corner.y / search.scale) for corner in corners]
        yield SeenCode(code.text, outline)


def _shade_of_paper(picture: Picture) -> float:
    """Return the median shade, since most of any piece of a page is paper."""
    from PIL import ImageStat

    return ImageStat.Stat(picture).median[0]


def _with_white_paper(cut_out: Picture) -> Picture:
    """Brighten a cut-out, so that a shadow makes no grey patch on a slip."""
    darkest_white = max(_shade_of_paper(cut_out) * SETTINGS.white, 1)
    return cut_out.point(lambda shade: min(_WHITE, round(_WHITE * shade / darkest_white)))
