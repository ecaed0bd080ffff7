"""Read a number as people type it, and keep its digits."""

import re
from decimal import Decimal
from typing import Literal, NamedTuple

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.language import language
from sigsheet.numbers.rounding import EXACT, place_of

# What the comma in `1,234` does. In every other number its role is plain.
Comma = Literal["groups", "decimal"]

_FULL_WIDTH = 0xFEE0  # from an ASCII sign to its wide form

LOOK_ALIKES = {
    **dict.fromkeys("−–—‐‑‒﹣－", "-"),
    **dict.fromkeys("·⋅∙•✕✖⨯∗", "×"),
    **dict.fromkeys("\t\n\r\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009", " "),
    **dict.fromkeys("\u200a\u202f\u205f\u3000\v\f\x85\u2028\u2029", " "),
    **dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\ufeff", ""),
    **{chr(code + _FULL_WIDTH): chr(code) for code in range(ord("!"), ord("~") + 1)},
    **dict.fromkeys("∕⁄", "/"),
    "μ": "µ",
    "\u2126": "Ω",
    "\u212a": "K",
    "\u212b": "Å",
    "ℓ": "l",
    "∆": "Δ",
    "º": "°",
    "˚": "°",
    "℃": "°C",
    "℉": "°F",
    # Python takes these for an i when it ignores the case, and a browser does not.
    "İ": "I",
    "ı": "i",
}
SUPERSCRIPTS = dict(zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+", strict=True))

# Patterns for tidied text. A space before "1/s" starts a unit, not a group of digits.
DIGITS = r"[.,]?[0-9]+(?:[.,][0-9]+| [0-9]+(?![0-9/]))*[.,]?"
WHOLE_POWER = r"(?:[+-]? ?[0-9]+|\( ?[+-]? ?[0-9]+ ?\)|\{ ?[+-]? ?[0-9]+ ?\})"
PLUS_MINUS = r"(?:±|\+/?-)"
POWER_OF_TEN = rf"(?: ?[eE] ?[+-]?[0-9]+| ?[xX×*] ?10 ?\^ ?{WHOLE_POWER})"
NUMBER = rf"(?:[+-] ?)?(?:10 ?\^ ?{WHOLE_POWER}|{DIGITS}{POWER_OF_TEN}?)"

UNCLEAR_COMMA = r"(?<![0-9.,])([1-9][0-9]{0,2}),([0-9]{3})(?![0-9]|[.,][0-9])"
UNCLEAR_POINT = UNCLEAR_COMMA.replace("),(", r")\.(")

_TIDY = str.maketrans(LOOK_ALIKES)
_LOWERED = str.maketrans(SUPERSCRIPTS)
_RAISED = re.compile(f"\\^?([{''.join(SUPERSCRIPTS)}]+)")
_LOWERED_HALF = re.compile(r"\^(-?[0-9]+)ᐟ\^2")  # a printed ⁻¹ᐟ², once its digits are lowered
_SPACES = re.compile(" {2,}")
NUMBER_PARTS = re.compile(rf"([+-]?) ?(?:(10 ?\^ ?{WHOLE_POWER})|({DIGITS})({POWER_OF_TEN})?)")
_EXPONENT = re.compile(r"([+-]?) ?([0-9]+) ?[)}]?$")
THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")
WHOLE_PART = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\1[0-9]{3})*")
DECIMAL_PART = re.compile(r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,4}")


class Written(NamedTuple):
    """A number with its digits. `zeros` counts trailing zeros that may only hold the place."""

    value: Decimal
    place: int
    figures: int
    zeros: int = 0

    @classmethod
    def of(cls, value: Decimal) -> "Written":
        place = place_of(value)
        return cls(value, place, value.adjusted() - place + 1 if value else 0)

    def shifted(self, power: int) -> "Written":
        value = self.value.scaleb(power, EXACT)
        return Written(value, self.place + power, self.figures, self.zeros)

    def may_end_at(self, place: int) -> bool:
        return self.place <= place <= self.place + self.zeros


def comma_in(lang: str) -> Comma:
    return "decimal" if language(lang).decimal_mark == "," else "groups"


def with_other_separator(text: str, lang: str) -> str:
    """The text as a user of decimal commas would mean it, where the language reads it otherwise.

    That makes 1.234 of an English `1,234`, and 1234 of a Polish `1.234`.
    """
    if comma_in(lang) == "groups":
        return re.sub(UNCLEAR_COMMA, r"\1.\2", text)
    return re.sub(UNCLEAR_POINT, r"\1\2", text)


def tidy(text: str) -> str:
    """One spelling for each sign: `-`, `×`, `^` and a single space."""
    if len(text) > limits.FORMULA_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.FORMULA_LENGTH)
    if not (text.isascii() and text.isprintable()):
        text = _RAISED.sub(lambda run: "^" + run[1].translate(_LOWERED), text.translate(_TIDY))
        text = _LOWERED_HALF.sub(r"^(\1/2)", text)
    if "  " in text:
        text = _SPACES.sub(" ", text)
    return text.replace("**", "^").strip(" ")


def read_number(text: str, comma: Comma = "groups") -> Written:
    found = NUMBER_PARTS.fullmatch(tidy(text))
    if not found:
        raise SigsheetError("input.not-a-number", text=text)
    sign, bare_power, digits, power = found.groups()
    parts = ("1", None) if bare_power else _split(digits, "decimal" if power else comma)
    if not parts:
        raise SigsheetError("input.not-a-number", text=text)
    return from_digits(sign, *parts, read_exponent(bare_power or power))


def read_stored_number(text: str) -> Written:
    """A number in a file, which has no language to say what `1,234` means."""
    number = read_number(text, "decimal")
    if "," in text and number != read_number(text, "groups"):
        raise SigsheetError("input.unclear-comma", text=text)
    return number


def read_exponent(power: str | None) -> int:
    found = _EXPONENT.search(power) if power else None
    exponent = int(found[1] + found[2]) if found else 0
    if abs(exponent) > limits.EXPONENT:
        raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
    return exponent


def from_digits(sign: str, whole: str, decimals: str | None, exponent: int = 0) -> Written:
    """`decimals` is None where no decimal mark was written."""
    digits = whole + decimals if decimals else whole
    if len(digits) > limits.NUMBER_DIGITS:
        raise SigsheetError("input.too-many-digits", limit=limits.NUMBER_DIGITS)
    place = exponent - len(digits) + len(whole)
    figures = len(digits.lstrip("0"))
    zeros = len(digits) - len(digits.rstrip("0")) if decimals is None and figures else 0
    return Written(Decimal(f"{sign if figures else ''}{digits}E{place}"), place, figures, zeros)


def _split(digits: str, comma: Comma) -> tuple[str, str | None] | None:
    """The digits before and after the decimal mark; None if they are grouped in no known way."""
    if digits[-1] in ".," and (parts := _split(digits[:-1], comma)):
        return parts[0], parts[1] or ""  # after decimals, the last mark only ends the sentence
    last = max(digits.rfind("."), digits.rfind(","))
    thousands = comma == "groups" and THOUSANDS.fullmatch(digits)
    if last < 0 or digits.count(digits[last]) > 1 or thousands:
        whole, decimals = digits, None
    else:
        whole, decimals = digits[:last], digits[last + 1 :]
    if not (WHOLE_PART.fullmatch(whole) and DECIMAL_PART.fullmatch(decimals or "")):
        return None
    whole = whole.replace(" ", "").replace(",", "").replace(".", "")
    return whole, decimals and decimals.replace(" ", "")
