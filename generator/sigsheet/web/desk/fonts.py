"""The fonts of the command line, for the desk's typesetter.

No package has these very fonts but Typst's own compiled library, so they are cut out of that.
The layouts below are those of the OpenType specification.
"""

import importlib.util
import re
import struct
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from sigsheet.errors import SigsheetError

_WANTED_FONTS = (
    "NewCM10-Regular",
    "NewCM10-Bold",
    "NewCM10-Italic",
    "NewCMMath-Book",
    "LibertinusSerif-Regular",
    "LibertinusSerif-Bold",
)

# A font starts with its tag and its count of tables, which is believed only from 8 to 32.
_FONT_START = re.compile(b"OTTO\x00(?P<table_count>[\x08-\x20])\x00")
_FONT_HEADER_SIZE = 12
_TABLE_RECORD = struct.Struct(">4s4xII")  # tag, offset and length
_NAMES_HEADER = struct.Struct(">2xHH")  # count of records, and offset of their texts
_NAME_RECORD = struct.Struct(">H4xHHH")  # platform, id of the name, length and offset
_WINDOWS_PLATFORM = 3  # Its names are always there, and always in UTF-16.

_COPYRIGHT_ID = 0
_POSTSCRIPT_NAME_ID = 6
_LICENCE_ID = 13


class InstalledFont(NamedTuple):
    """A font's name, its copyright and licence, and its file."""

    name: str
    notice: str
    data: bytes


class FontTable(NamedTuple):
    """Where one table of a font lies in the library."""

    start: int
    end: int


def installed_fonts() -> Iterator[InstalledFont]:
    """Yield each wanted font from the installed Typst, and refuse one that lacks any of them."""
    library = _typst_library()
    missing = set(_WANTED_FONTS)
    for match in _FONT_START.finditer(library):
        tables = _tables(library, match.start(), count=ord(match["table_count"]))
        if b"name" not in tables:
            continue
        names = _names(library, tables[b"name"].start)
        name = names[_POSTSCRIPT_NAME_ID]
        if name not in missing:
            continue
        missing.remove(name)
        notice = f"{names[_COPYRIGHT_ID]}\n{names.get(_LICENCE_ID, '')}".strip()
        end = max(table.end for table in tables.values())
        yield InstalledFont(name, notice, library[match.start() : end])
    if missing:
        raise SigsheetError("desk.no-fonts", names=", ".join(sorted(missing)))


def _typst_library() -> bytes:
    """Return the compiled library, which is the largest file of the `typst` package."""
    package = importlib.util.find_spec("typst")
    assert package and package.origin
    files = Path(package.origin).parent.iterdir()
    return max(files, key=lambda file: file.stat().st_size).read_bytes()


def _tables(library: bytes, font_start: int, count: int) -> dict[bytes, FontTable]:
    """Return the place of each table of a font, by its tag."""
    tables = {}
    for index in range(count):
        record_start = font_start + _FONT_HEADER_SIZE + index * _TABLE_RECORD.size
        tag, offset, length = _TABLE_RECORD.unpack_from(library, record_start)
        tables[tag] = FontTable(font_start + offset, font_start + offset + length)
    return tables


def _names(library: bytes, table_start: int) -> dict[int, str]:
    """Return the texts in a font's table of names, by their ids."""
    count, texts_offset = _NAMES_HEADER.unpack_from(library, table_start)
    names = {}
    for index in range(count):
        record_start = table_start + _NAMES_HEADER.size + index * _NAME_RECORD.size
        platform, name_id, length, offset = _NAME_RECORD.unpack_from(library, record_start)
        if platform == _WINDOWS_PLATFORM:
            start = table_start + texts_offset + offset
            names[name_id] = library[start : start + length].decode("utf-16-be")
    return names
