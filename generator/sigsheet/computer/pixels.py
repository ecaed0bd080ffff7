"""The pixels of scans, with Pillow, PDFium and ZXing. Each is loaded only when it is needed."""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.files.decoding import cause_of
from sigsheet.scans.codes import CORNERS
from sigsheet.scans.pixels import DARK, LONGER_SIDE, Picture
from sigsheet.scans.placing import Placement, Rectangle, Seen

_FORMATS = ("JPEG", "PNG", "TIFF", "WEBP", "BMP")
_QUALITY = 60
_WHITE = 0.92  # of the paper's own shade


@contextmanager
def _opened(file: Path) -> Iterator[Any]:
    """A PDF or a picture. Whatever goes wrong with it inside is told in our own words."""
    import pypdfium2
    from PIL import Image

    Image.MAX_IMAGE_PIXELS = None  # we have a limit of our own
    try:
        if file.stat().st_size > limits.SCAN_BYTES:
            raise SigsheetError("input.file-too-large", limit=limits.SCAN_BYTES)
        with file.open("rb") as stream:
            is_pdf = b"%PDF" in stream.read(1024)
        opened = pypdfium2.PdfDocument(file) if is_pdf else Image.open(file, formats=_FORMATS)
        try:
            yield opened
        finally:
            opened.close()
    except (OSError, ValueError, EOFError, SyntaxError, TypeError, pypdfium2.PdfiumError) as error:
        if getattr(error, "errno", None):
            raise SigsheetError("input.cannot-read", cause=cause_of(error)) from None
        raise SigsheetError("scanning.not-a-scan") from None


class InstalledPixels:
    def count(self, file: Path) -> int:
        with _opened(file) as opened:
            if not hasattr(opened, "format"):
                return len(opened)
            return int(opened.n_frames) if opened.format == "TIFF" else 1

    def load(self, file: Path, number: int) -> Picture:
        from PIL import ImageOps

        with _opened(file) as opened:
            if not hasattr(opened, "format"):
                page = opened[number - 1]
                scale = LONGER_SIDE / max(*page.get_size(), 1)
                return page.render(scale=scale, grayscale=True).to_pil().convert("L")
            opened.seek(number - 1)
            if opened.width * opened.height > limits.SCAN_PIXELS:
                raise SigsheetError("input.picture-pixels", limit=limits.SCAN_PIXELS // 10**6)
            opened.draft("L", (LONGER_SIDE, LONGER_SIDE))
            picture = ImageOps.exif_transpose(opened).convert("L")
        picture.thumbnail((LONGER_SIDE, LONGER_SIDE))
        return picture

    def codes(self, picture: Picture) -> list[Seen]:
        """A blurred or a small code may be found only when it is sharpened or enlarged."""
        import zxingcpp
        from PIL import ImageFilter

        found: dict[str, Seen] = {}
        kind: Any = zxingcpp.BarcodeFormat.QRCode
        for scale, blur in ((1, 0), (1, 3), (1.6, 5), (0.7, 2)):
            tried = (
                picture.resize([round(side * scale) for side in picture.size])
                if scale != 1
                else picture
            )
            tried = tried.filter(ImageFilter.UnsharpMask(blur, 180, 0)) if blur else tried
            for code in zxingcpp.read_barcodes(tried, kind):
                at = code.position
                corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
                found.setdefault(
                    code.text, (code.text, [(p.x / scale, p.y / scale) for p in corners])
                )
            if len(found) >= len(CORNERS) - bool(blur):
                break
        return list(found.values())

    def straightened(self, picture: Picture, placement: Placement) -> Picture:
        from PIL import Image

        kind, smooth = Image.Transform.PERSPECTIVE, Image.Resampling.BILINEAR
        return picture.transform(placement.size, kind, placement.perspective, smooth, fillcolor=255)

    def ink(self, picture: Picture, area: Rectangle | None = None) -> float:
        from PIL import ImageStat

        piece = picture.crop(area) if area else picture
        paper = ImageStat.Stat(piece).median[0]
        return float(sum(piece.histogram()[: int(paper * DARK)]) / (piece.width * piece.height))

    def jpeg(self, picture: Picture, area: Rectangle | None = None) -> bytes:
        """A cut-out's paper is made white, so that a shadow is no grey patch on a slip."""
        from PIL import ImageStat

        file = io.BytesIO()
        if area:
            picture = picture.crop(area)
            white = max(ImageStat.Stat(picture).median[0] * _WHITE, 1)
            picture = picture.point(lambda shade: min(255, round(255 * shade / white)))
        picture.save(file, "JPEG", quality=_QUALITY)
        return file.getvalue()
