"""A teacher's PNG, JPEG or SVG, as an SVG that holds it whole and can run nothing."""

import re
import struct
import zlib
from base64 import b64decode, b64encode
from pathlib import Path
from typing import NamedTuple
from xml.etree import ElementTree

from sigsheet import limits
from sigsheet.errors import Phrase, SigsheetError
from sigsheet.files.decoding import read_bytes

_PNG, _JPEG = b"\x89PNG\r\n\x1a\n", b"\xff\xd8\xff"
_SVG = "{http://www.w3.org/2000/svg}"
_JPEG_FRAMES, _JPEG_SCAN, _JPEG_EXIF = (0xC0, 0xC1, 0xC2), 0xDA, 0xE1
_ORIENTATION_TAG = 0x112
# For each EXIF orientation, the matrix that sets a w × h picture upright. From 5 on it lies down.
_UPRIGHT = {
    2: "-1 0 0 1 {w} 0",
    3: "-1 0 0 -1 {w} {h}",
    4: "1 0 0 -1 0 {h}",
    5: "0 1 1 0 0 0",
    6: "0 1 -1 0 {h} 0",
    7: "0 -1 -1 0 {h} {w}",
    8: "0 -1 1 0 0 {w}",
}


class Picture(NamedTuple):
    svg: str
    aspect: float  # its height over its width


class _Image(NamedTuple):
    kind: str
    data: bytes
    width: float
    height: float
    orientation: int = 1


def read_picture(folder: Path, name: str) -> Picture:
    """Only from `folder` or below it, so that a spec from someone else can take no other file."""
    path = (folder / name.replace("\\", "/")).resolve()
    if not path.is_relative_to(folder.resolve()):
        raise SigsheetError("input.picture-elsewhere", name=name)
    try:
        image = _image(read_bytes(path, limits.PICTURE_BYTES))
    except SigsheetError as error:
        raise SigsheetError(
            "input.in-picture", name=name, cause=Phrase(error.key, error.values)
        ) from None
    return _wrapped(image)


def embedded_picture(data: bytes) -> str:
    return _wrapped(_image(data)).svg


def _image(data: bytes) -> _Image:
    read = _png if data.startswith(_PNG) else _jpeg if data.startswith(_JPEG) else _svg
    try:
        image = read(data)
    except (ValueError, LookupError, struct.error, RecursionError, ElementTree.ParseError):
        raise SigsheetError("input.not-a-picture") from None
    if min(image.width, image.height) <= 0:
        raise SigsheetError("input.not-a-picture")
    if read is not _svg and image.width * image.height > limits.PICTURE_PIXELS:
        raise SigsheetError("input.picture-pixels", limit=limits.PICTURE_PIXELS // 10**6)
    return image


def _wrapped(image: _Image) -> Picture:
    """A browser runs no script in an <image>, and loads nothing for it."""
    width, height = image.width, image.height
    matrix = _UPRIGHT.get(image.orientation, "1 0 0 1 0 0").format(w=width, h=height)
    across, down = (height, width) if image.orientation in range(5, 9) else (width, height)
    source = f"data:image/{image.kind};base64,{b64encode(image.data).decode()}"
    svg = (
        f'<svg xmlns="{_SVG[1:-1]}" viewBox="0 0 {across} {down}">'
        f'<image width="{width}" height="{height}" transform="matrix({matrix})" '
        f'href="{source}"/></svg>'
    )
    return Picture(svg, down / across)


def _png(data: bytes) -> _Image:
    """Every chunk is checked, since a damaged picture would print as a blank."""
    at, kind, kept = len(_PNG), b"", [_PNG]
    while kind != b"IEND":
        length, kind = struct.unpack_from(">I4s", data, at)
        end = at + 8 + length
        if (zlib.crc32(data[at + 4 : end]),) != struct.unpack_from(">I", data, end):
            raise ValueError("damaged")
        if kind != b"eXIf":
            kept.append(data[at : end + 4])
        at = end + 4
    return _Image("png", b"".join(kept), *struct.unpack_from(">II", data, 16))


def _jpeg(data: bytes) -> _Image:
    """Without its EXIF data, which may say where a photograph was taken."""
    at, kept, orientation, sizes = 2, [data[:2]], 1, []
    while (marker := data[at + 1]) != _JPEG_SCAN:
        (length,) = struct.unpack_from(">H", data, at + 2)
        segment, at = data[at : at + 2 + length], at + 2 + length
        if marker in _JPEG_FRAMES:
            sizes.append(struct.unpack_from(">HH", segment, 5))
        if marker != _JPEG_EXIF:
            kept.append(segment)
        elif segment[4:10] == b"Exif\0\0":
            orientation = _orientation(segment[10:])
    end = data.index(b"\xff\xd9", at) + 2
    height, width = sizes[0]
    return _Image("jpeg", b"".join(kept) + data[at:end], width, height, orientation)


def _orientation(tiff: bytes) -> int:
    order = "<" if tiff.startswith(b"II") else ">"
    (start,) = struct.unpack_from(f"{order}I", tiff, 4)
    (count,) = struct.unpack_from(f"{order}H", tiff, start)
    entries = (struct.unpack_from(f"{order}HHIH", tiff, start + 2 + 12 * n) for n in range(count))
    return next((value for tag, _, _, value in entries if tag == _ORIENTATION_TAG), 1)


def _svg(data: bytes) -> _Image:
    if b"<!ENTITY" in data.replace(b"\0", b""):
        raise ValueError("entities can blow up")
    root = ElementTree.fromstring(data)
    if root.tag != f"{_SVG}svg":
        raise ValueError("other XML")
    for element in list(root.iter()):
        # Drawing programs repeat each label in HTML, which is left out.
        element[:] = [child for child in element if child.tag != f"{_SVG}foreignObject"]
    if any(map(_is_active, root.iter())):
        raise SigsheetError("input.picture-active")
    size = root.get("viewBox") or f"{root.attrib['width']} {root.attrib['height']}"
    *_, width, height = map(float, re.findall(r"[0-9.]{1,12}", size))
    return _Image("svg+xml", ElementTree.tostring(root), width, height)


def _is_active(element: ElementTree.Element) -> bool:
    """Whether it is a script, has one, or needs another file."""
    tag = element.tag.rpartition("}")[2]
    for attribute, value in element.items():
        name = attribute.rpartition("}")[2].lower()
        if name.startswith("on") or "javascript:" in "".join(value.lower().split()):
            return True
        if name == "href" and tag != "a" and not re.match("#|data:image/(png|jpe?g|gif)", value):
            return True
    return tag.lower() == "script"


def for_typesetter(svg: str) -> str:
    """An SVG comes out of its wrapping, since Typst sets no text in a picture within a picture."""
    inner = re.search('"data:image/svg\\+xml;base64,([^"]*)"/></svg>$', svg)
    return b64decode(inner[1]).decode() if inner else svg
