"""Print on a console that lacks ± or ³, by spelling them out as +/- or ^3."""

import codecs
import sys
import unicodedata

from sigsheet.language.letters import PLAIN_LETTERS

_ERROR_HANDLER = "spell-out"
_SPELLINGS = {
    "±": "+/-",
    "×": "x",
    "·": "*",
    "−": "-",
    "–": "-",
    "≈": "~",
    "→": "->",
    "√": "sqrt",
    "µ": "u",
    "Ω": "ohm",
    "°": "deg",
    **PLAIN_LETTERS,
    **{letter.upper(): plain.upper() for letter, plain in PLAIN_LETTERS.items()},
    "“": '"',
    "”": '"',
    "„": '"',
}
_SUPERSCRIPTS = frozenset("⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def spell_out_missing_signs() -> None:
    """Make standard output and error spell out whatever their encoding lacks, and never fail."""
    codecs.register_error(_ERROR_HANDLER, _spell_out)
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            stream.reconfigure(errors=_ERROR_HANDLER)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    """Return a spelling for the sign that could not be encoded, and the index to go on from."""
    assert isinstance(error, UnicodeEncodeError)
    text = error.object
    index = error.start
    spelling = _in_ascii(text[index])
    follows_superscript = index > 0 and text[index - 1] in _SUPERSCRIPTS
    if text[index] in _SUPERSCRIPTS and not follows_superscript:
        spelling = "^" + spelling
    return spelling, index + 1


def _in_ascii(sign: str) -> str:
    """Return the nearest ASCII for a sign: "" for a lone accent, and "?" if there is none."""
    if spelling := _SPELLINGS.get(sign):
        return spelling
    pieces = unicodedata.normalize("NFKD", sign)  # This parts é into e and an accent.
    spelled_pieces = "".join(_SPELLINGS.get(piece, piece) for piece in pieces)
    spelling = spelled_pieces.encode("ascii", "ignore").decode()
    if spelling or unicodedata.combining(sign):
        return spelling
    return "?"
