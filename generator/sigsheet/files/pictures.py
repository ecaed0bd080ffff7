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

_PIXELS_IN_A_MEGAPIXEL = 10**6

_PNG_SIGNATURE = b"\x89PNG\r\n\x1a\n"
_PNG_SIZE_OFFSET = 16  # where the first chunk gives the width and the height
_PNG_FIELD_BYTES = 4  # of a chunk's length, of its type and of its checksum

_JPEG_START = b"\xff\xd8"
_JPEG_END = b"\xff\xd9"
_JPEG_SIGNATURE = _JPEG_START + b"\xff"
_JPEG_MARKER_BYTES = 2
_JPEG_FRAME_MARKERS = (0xC0, 0xC1, 0xC2)  # These segments give the picture's size.
_JPEG_SIZE_OFFSET = 5  # where such a segment gives the height and the width
_JPEG_SCAN_MARKER = 0xDA  # The pixels follow it.
_JPEG_METADATA_MARKER = 0xE1  # EXIF or XMP
_JPEG_CONTENT_OFFSET = 4  # A segment's content follows its marker and its length.

_EXIF_SIGNATURE = b"Exif\0\0"
_EXIF_ENTRY_BYTES = 12
_EXIF_ORIENTATION_TAG = 0x112
_UPRIGHT = 1
_ORIENTATIONS_ON_A_SIDE = (5, 6, 7, 8)
# For each EXIF orientation, this is the matrix that sets a w × h picture upright.
_MATRICES = {
    _UPRIGHT: "1 0 0 1 0 0",
    2: "-1 0 0 1 {w} 0",
    3: "-1 0 0 -1 {w} {h}",
    4: "1 0 0 -1 0 {h}",
    5: "0 1 1 0 0 0",
    6: "0 1 -1 0 {h} 0",
    7: "0 -1 -1 0 {h} {w}",
    8: "0 -1 1 0 0 {w}",
}

_SVG_NAMESPACE = "http://www.w3.org/2000/svg"
_SVG_ROOT_TAG = f"{{{_SVG_NAMESPACE}}}svg"
_SVG_HTML_TAG = f"{{{_SVG_NAMESPACE}}}foreignObject"
_SVG_SUBTYPE = "svg+xml"
_LINK_WITHIN_THE_FILE = re.compile("#|data:image/(png|jpe?g|gif)")
_WRAPPED_SVG = re.compile('"data:image/svg\\+xml;base64,([^"]*)"/></svg>$')


class Picture(NamedTuple):
    """A picture that is ready for a page or a PDF."""

    svg: str
    aspect: float  # its height over its width


class _Image(NamedTuple):
    """The checked content of a picture's file."""

    subtype: str  # of its media type, as in image/png
    data: bytes
    width: float
    height: float
    orientation: int = _UPRIGHT


def read_picture(folder: Path, name: str) -> Picture:
    """Read the picture that an exercise names.

    It must lie in `folder` or below it, so that someone else's exercise can take no other file.
    """
    path = (folder / name.replace("\\", "/")).resolve()
    if not path.is_relative_to(folder.resolve()):
        raise SigsheetError("input.picture-elsewhere", name=name)
    try:
        image = _read_image(read_bytes(path, limits.PICTURE_BYTES))
    except SigsheetError as error:
        cause = Phrase(error.key, error.values)
        raise SigsheetError("input.in-picture", name=name, cause=cause) from None
    return _wrap_in_svg(image)


def embedded_picture(data: bytes) -> str:
    """Return the bytes of a PNG, a JPEG or an SVG as the text of an SVG that is safe in a page.

    EXIF data and an SVG's HTML are left out, and a photograph is set upright. Raise SigsheetError
    for a picture that is damaged, has too many pixels, or has scripts or needs other files.
    """
    return _wrap_in_svg(_read_image(data)).svg


def for_typesetter(svg: str) -> str:
    """Return the teacher's own SVG if this picture only wraps one, and else the picture as it is.

    Typst would leave out the text of an SVG that stands inside another.
    """
    wrapped = _WRAPPED_SVG.search(svg)
    return b64decode(wrapped[1]).decode() if wrapped else svg


def _read_image(data: bytes) -> _Image:
    """Read a PNG, a JPEG or an SVG, and refuse one that is damaged or too large."""
    try:
        if data.startswith(_PNG_SIGNATURE):
            image = _read_png(data)
        elif data.startswith(_JPEG_SIGNATURE):
            image = _read_jpeg(data)
        else:
            image = _read_svg(data)
    except (ValueError, LookupError, struct.error, RecursionError, ElementTree.ParseError):
        raise SigsheetError("input.not-a-picture") from None
    if min(image.width, image.height) <= 0:
        raise SigsheetError("input.not-a-picture")
    if image.subtype != _SVG_SUBTYPE and image.width * image.height > limits.PICTURE_PIXELS:
        megapixels = limits.PICTURE_PIXELS // _PIXELS_IN_A_MEGAPIXEL
        raise SigsheetError("input.picture-pixels", limit=megapixels)
    return image


def _wrap_in_svg(image: _Image) -> Picture:
    """Set the image upright in an SVG <image>, in which a browser runs and loads nothing."""
    matrix = _MATRICES.get(image.orientation, _MATRICES[_UPRIGHT])
    transform = matrix.format(w=image.width, h=image.height)
    if image.orientation in _ORIENTATIONS_ON_A_SIDE:
        shown_width = image.height
        shown_height = image.width
    else:
        shown_width = image.width
        shown_height = image.height
    source = f"data:image/{image.subtype};base64,{b64encode(image.data).decode()}"
    svg = (
        f'<svg xmlns="{_SVG_NAMESPACE}" viewBox="0 0 {shown_width} {shown_height}">'
        f'<image width="{image.width}" height="{image.height}" transform="matrix({transform})" '
        f'href="{source}"/></svg>'
    )
    return Picture(svg, shown_height / shown_width)


def _read_png(data: bytes) -> _Image:
    """Read a PNG without its EXIF data. Check every chunk, since a damaged one prints a blank."""
    kept_chunks = [_PNG_SIGNATURE]
    start = len(_PNG_SIGNATURE)
    chunk_type = b""
    while chunk_type != b"IEND":
        length, chunk_type = struct.unpack_from(">I4s", data, start)
        type_start = start + _PNG_FIELD_BYTES
        checksum_start = type_start + _PNG_FIELD_BYTES + length
        end = checksum_start + _PNG_FIELD_BYTES
        (checksum,) = struct.unpack_from(">I", data, checksum_start)
        if zlib.crc32(data[type_start:checksum_start]) != checksum:
            raise ValueError("damaged")
        if chunk_type != b"eXIf":
            kept_chunks.append(data[start:end])
        start = end
    width, height = struct.unpack_from(">II", data, _PNG_SIZE_OFFSET)
    return _Image("png", b"".join(kept_chunks), width, height)


def _read_jpeg(data: bytes) -> _Image:
    """Read a JPEG without its EXIF data, which may say where a photograph was taken."""
    kept_segments = [_JPEG_START]
    orientation = _UPRIGHT
    sizes = []
    start = len(_JPEG_START)
    while (marker := data[start + 1]) != _JPEG_SCAN_MARKER:
        (length,) = struct.unpack_from(">H", data, start + _JPEG_MARKER_BYTES)
        end = start + _JPEG_MARKER_BYTES + length
        segment = data[start:end]
        content = segment[_JPEG_CONTENT_OFFSET:]
        if marker in _JPEG_FRAME_MARKERS:
            sizes.append(struct.unpack_from(">HH", segment, _JPEG_SIZE_OFFSET))
        if marker != _JPEG_METADATA_MARKER:
            kept_segments.append(segment)
        elif content.startswith(_EXIF_SIGNATURE):
            orientation = _exif_orientation(content.removeprefix(_EXIF_SIGNATURE))
        start = end
    end = data.index(_JPEG_END, start) + len(_JPEG_END)
    kept_segments.append(data[start:end])
    height, width = sizes[0]
    return _Image("jpeg", b"".join(kept_segments), width, height, orientation)


def _exif_orientation(tiff: bytes) -> int:
    """Return the number from 1 to 8 by which EXIF data says how the camera was held."""
    byte_order = "<" if tiff.startswith(b"II") else ">"
    (directory_start,) = struct.unpack_from(f"{byte_order}4xI", tiff)
    (entry_count,) = struct.unpack_from(f"{byte_order}H", tiff, directory_start)
    first_entry_start = directory_start + struct.calcsize("H")
    for index in range(entry_count):
        entry_start = first_entry_start + index * _EXIF_ENTRY_BYTES
        tag, _type, _count, value = struct.unpack_from(f"{byte_order}HHIH", tiff, entry_start)
        if tag == _EXIF_ORIENTATION_TAG:
            return int(value)
    return _UPRIGHT


def _read_svg(data: bytes) -> _Image:
    """Read an SVG without the HTML in it. Refuse one that has scripts or needs other files."""
    if b"<!ENTITY" in data.replace(b"\0", b""):  # UTF-16 has zero bytes between the letters.
        raise ValueError("entities can blow up")
    root = ElementTree.fromstring(data)
    if root.tag != _SVG_ROOT_TAG:
        raise ValueError("other XML")
    for element in list(root.iter()):
        # Drawing programs repeat each label in HTML, which is left out.
        element[:] = [child for child in element if child.tag != _SVG_HTML_TAG]
    if any(_is_active(element) for element in root.iter()):
        raise SigsheetError("input.picture-active")
    size = root.get("viewBox") or f"{root.attrib['width']} {root.attrib['height']}"
    numbers = [float(number) for number in re.findall(r"[0-9.]{1,12}", size)]
    width, height = numbers[-2:]
    return _Image(_SVG_SUBTYPE, ElementTree.tostring(root), width, height)


def _is_active(element: ElementTree.Element) -> bool:
    """Tell whether an element is a script, has one, or needs another file."""
    tag = _without_namespace(element.tag)
    for attribute, value in element.items():
        name = _without_namespace(attribute).lower()
        value_without_spaces = "".join(value.lower().split())
        if name.startswith("on") or "javascript:" in value_without_spaces:
            return True
        if name == "href" and tag != "a" and not _LINK_WITHIN_THE_FILE.match(value):
            return True
    return tag.lower() == "script"


def _without_namespace(name: str) -> str:
    return name.rpartition("}")[2]
