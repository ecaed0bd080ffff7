"""Read a file's bytes and turn them into text, whichever editor saved them."""

import codecs
import errno
import unicodedata
from pathlib import Path

from sigsheet.errors import Phrase, SigsheetError

LEGACY_PAGE = "cp1250"  # in which Windows saves Polish text

# A file with so many well-formed accented letters for each stray byte is still UTF-8.
_LETTERS_TO_A_STRAY_BYTE = 3
# In UTF-16, every other byte of Latin text is zero. The start of a file is enough to show it.
_UTF16_SAMPLE_BYTES = 400
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),  # It starts like UTF-16's mark, so it is tried first.
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_FILE_END_MARKS = "\ufeff\x1a"  # a byte order mark, and the end-of-file sign of DOS
_CAUSES_BY_ERRNO = {
    errno.EACCES: "denied",
    errno.EPERM: "denied",
    errno.EROFS: "denied",
    errno.ENOENT: "missing",
    errno.ENOSPC: "full",
    errno.EISDIR: "folder",
    errno.ENOTDIR: "file",
    errno.EEXIST: "file",
    errno.ENAMETOOLONG: "long-name",
    errno.EADDRINUSE: "in-use",
    errno.EBUSY: "in-use",
}


def read_bytes(path: Path, limit: int) -> bytes:
    """Return a file's content, and refuse one that cannot be read or has over `limit` bytes."""
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except FileNotFoundError:
        raise SigsheetError("input.no-file").at(path) from None
    except (OSError, ValueError) as error:
        raise SigsheetError("input.cannot-read", cause=cause_of(error)).at(path) from None
    if len(data) > limit:
        raise SigsheetError("input.file-too-large", limit=limit).at(path)
    return data


def cause_of(error: Exception) -> str | Phrase:
    """Return why the system refused, in the user's language if it is one of the usual causes."""
    cause = _CAUSES_BY_ERRNO.get(getattr(error, "errno", 0))
    if cause:
        return Phrase(f"input.cause-{cause}")
    return getattr(error, "strerror", None) or str(error)


def unicode_encoding(data: bytes) -> str | None:
    """Return the Unicode encoding that the bytes are in, or None for a legacy code page."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    if encoding_without_mark := _utf16_without_mark(data):
        return encoding_without_mark
    return "utf-8" if _is_mostly_utf8(data) else None


def _utf16_without_mark(data: bytes) -> str | None:
    """Return the kind of UTF-16 that the places of zero bytes show, or None if there are few."""
    start = data[:_UTF16_SAMPLE_BYTES]
    even_zeros = start[0::2].count(0)
    odd_zeros = start[1::2].count(0)
    characters = len(start) // 2
    if max(even_zeros, odd_zeros) <= characters // 2:
        return None
    return "utf-16-le" if odd_zeros > even_zeros else "utf-16-be"


def _is_mostly_utf8(data: bytes) -> bool:
    """Tell whether the bytes are UTF-8, but perhaps for a few stray ones."""
    text = data.decode("utf-8", "ignore")
    stray_bytes = len(data) - len(text.encode())
    accented_letters = len(text) - len(text.encode("ascii", "ignore"))
    return stray_bytes * _LETTERS_TO_A_STRAY_BYTE <= accented_letters


def decode(data: bytes, legacy: str = LEGACY_PAGE, forced: str | None = None) -> str:
    """Return the bytes as text, with composed letters and plain line ends.

    The `legacy` code page serves where they are not Unicode. A `forced` encoding always does.
    """
    encoding = forced or unicode_encoding(data) or legacy
    may_have_stray_bytes = encoding.startswith("utf-8") and not forced
    try:
        text = data.decode(encoding, "replace" if may_have_stray_bytes else "strict")
    except LookupError:
        raise SigsheetError("input.unknown-encoding", encoding=encoding) from None
    except UnicodeError:
        raise SigsheetError("input.not-text", encoding=encoding) from None
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    return unicodedata.normalize("NFC", text.strip(_FILE_END_MARKS))
