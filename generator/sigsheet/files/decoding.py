"""Bytes to text, whichever editor saved them."""

import codecs
import errno
import unicodedata
from pathlib import Path

from sigsheet.errors import Phrase, SigsheetError

LEGACY_PAGE = "cp1250"

_LETTERS_TO_A_STRAY_BYTE = 3
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CAUSES = {
    **dict.fromkeys((errno.EACCES, errno.EPERM, errno.EROFS), "denied"),
    errno.ENOENT: "missing",
    errno.ENOSPC: "full",
    errno.EISDIR: "folder",
    **dict.fromkeys((errno.ENOTDIR, errno.EEXIST), "file"),
    errno.ENAMETOOLONG: "long-name",
    **dict.fromkeys((errno.EADDRINUSE, errno.EBUSY), "in-use"),
}


def read_bytes(path: Path, limit: int) -> bytes:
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
    """In the user's language, where it is one of the usual causes."""
    if code := _CAUSES.get(getattr(error, "errno", 0)):
        return Phrase(f"input.cause-{code}")
    return getattr(error, "strerror", None) or str(error)


def unicode_encoding(data: bytes) -> str | None:
    """The Unicode encoding that the bytes show; None for a legacy code page."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) // 4:
        return "utf-16-le" if odd > even else "utf-16-be"
    # One stray byte does not turn a UTF-8 file into a legacy one.
    text = data.decode("utf-8", "ignore")
    stray, accented = (
        len(data) - len(text.encode()),
        len(text) - len(text.encode("ascii", "ignore")),
    )
    return "utf-8" if stray * _LETTERS_TO_A_STRAY_BYTE <= accented else None


def decode(data: bytes, legacy: str = LEGACY_PAGE, forced: str | None = None) -> str:
    """Composed text with plain line ends. `legacy` serves where the bytes are not Unicode."""
    encoding = forced or unicode_encoding(data) or legacy
    try:
        text = data.decode(
            encoding, "replace" if encoding.startswith("utf-8") and not forced else "strict"
        )
    except LookupError:
        raise SigsheetError("input.unknown-encoding", encoding=encoding) from None
    except UnicodeError:
        raise SigsheetError("input.not-text", encoding=encoding) from None
    text = text.replace("\r\n", "\n").replace("\r", "\n").strip("\ufeff\x1a")
    return unicodedata.normalize("NFC", text)
