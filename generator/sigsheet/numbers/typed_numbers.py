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
_MORE_DIGITS = r"(?:[.,][0-9]+| [0-9]+(?![0-9/]))"  # the ",5" or the " 234" of 1 234,5
DIGITS = rf"[.,]?[0-9]+{_MORE_DIGITS}*[.,]?"  # 1 234,5 or .5 or 120.
_SIGNED = "[+-]? ?[0-9]+"
WHOLE_POWER = rf"(?:{_SIGNED}|\( ?{_SIGNED} ?\)|\{{ ?{_SIGNED} ?\}})"  # -3 or (-3) or {-3}
PLUS_MINUS = r"(?:±|\+/?-)"
_E_POWER = " ?[eE] ?[+-]?[0-9]+"  # e-3
_TEN_TO_A_POWER = rf"10 ?\^ ?{WHOLE_POWER}"  # 10^-3
POWER_OF_TEN = rf"(?:{_E_POWER}| ?[xX×*] ?{_TEN_TO_A_POWER})"  # e-3 or × 10^-3
NUMBER = rf"(?:[+-] ?)?(?:{_TEN_TO_A_POWER}|{DIGITS}{POWER_OF_TEN}?)"  # -1.5e3 or 10^3

# The mark in 1,234 or 1.234 may set off either the decimals or the thousands.
_BEFORE_UNCLEAR_MARK = "(?<![0-9.,])([1-9][0-9]{0,2})"
_AFTER_UNCLEAR_MARK = "([0-9]{3})(?![0-9]|[.,][0-9])"
UNCLEAR_COMMA = f"{_BEFORE_UNCLEAR_MARK},{_AFTER_UNCLEAR_MARK}"
UNCLEAR_POINT = rf"{_BEFORE_UNCLEAR_MARK}\.{_AFTER_UNCLEAR_MARK}"

_TIDY = str.maketrans(LOOK_ALIKES)
_LOWERED = str.maketrans(SUPERSCRIPTS)
_RAISED = re.compile(f"\\^?([{''.join(SUPERSCRIPTS)}]+)")
_LOWERED_HALF = re.compile(r"\^(-?[0-9]+)ᐟ\^2")  # a printed ⁻¹ᐟ², once its digits are lowered
_SPACES = re.compile(" {2,}")
# The groups are the sign, a power of ten that stands alone, the digits, and their power of ten.
NUMBER_PARTS = re.compile(rf"([+-]?) ?(?:({_TEN_TO_A_POWER})|({DIGITS})({POWER_OF_TEN})?)")
_EXPONENT = re.compile(r"([+-]?) ?([0-9]+) ?[)}]?$")  # the -3 at the end of 10^(-3)
THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]{3}")  # 1,234
WHOLE_PART = re.compile(r"[0-9]*|[1-9][0-9]{0,2}([ .,])[0-9]{3}(?:\1[0-9]{3})*")  # 1 234 567
DECIMAL_PART = re.compile(r"[0-9]*|(?:[0-9]{3} )+[0-9]{1,4}")  # the 141 59 of 3.141 59


class Written(NamedTuple):
    """A number with its digits. `zeros` counts trailing zeros that may only hold the place."""

    value: Decimal
    place: int
    figures: int
    zeros: int = 0

    @classmethod
    def of(cls, value: Decimal) -> "Written":
        """Return the number with every digit of the Decimal taken as significant."""
        place = place_of(value)
        figures = value.adjusted() - place + 1 if value else 0
        return cls(value, place, figures)

    @property
    def fewest_figures(self) -> int:
        """Count the figures that are surely significant: 2 for 1200."""
        return self.figures - self.zeros

    @property
    def coarsest_place(self) -> int:
        """Return the place of the last figure that is surely significant: 2 for 1200."""
        return self.place + self.zeros

    def shifted(self, power: int) -> "Written":
        """Return the number times ten to this power, with the same digits."""
        value = self.value.scaleb(power, EXACT)
        return Written(value, self.place + power, self.figures, self.zeros)

    def may_end_at(self, place: int) -> bool:
        """Return whether the last significant digit may be in this place."""
        return self.place <= place <= self.place + self.zeros


def comma_in(lang: str) -> Comma:
    """Return what the comma in `1,234` does in this language."""
    return "decimal" if language(lang).decimal_mark == "," else "groups"


def with_other_separator(text: str, lang: str) -> str:
    """Return the text with each mark of unclear meaning taken the other way.

    That makes 1.234 of an English `1,234`, and 1234 of a Polish `1.234`.
    """
    if comma_in(lang) == "groups":
        return re.sub(UNCLEAR_COMMA, r"\1.\2", text)
    return re.sub(UNCLEAR_POINT, r"\1\2", text)


def tidy(text: str) -> str:
    """Return the text with one spelling for each sign: `-`, `×`, `^` and a single space."""
    if len(text) > limits.FORMULA_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.FORMULA_LENGTH)
    if not (text.isascii() and text.isprintable()):
        text = text.translate(_TIDY)
        text = _RAISED.sub(lambda run: "^" + run[1].translate(_LOWERED), text)
        text = _LOWERED_HALF.sub(r"^(\1/2)", text)
    if "  " in text:
        text = _SPACES.sub(" ", text)
    return text.replace("**", "^").strip(" ")


def read_number(text: str, comma: Comma = "groups") -> Written:
    """Read a text that is one number, or raise SigsheetError."""
    match = NUMBER_PARTS.fullmatch(tidy(text))
    if not match:
        raise SigsheetError("input.not-a-number", text=text)
    sign, bare_power, digits, power = match.groups()
    if bare_power:
        return from_digits(sign, "1", None, read_exponent(bare_power))
    if power:  # no one groups thousands before a power of ten
        comma = "decimal"
    parts = _split_at_decimal_mark(digits, comma)
    if not parts:
        raise SigsheetError("input.not-a-number", text=text)
    whole_part, decimals = parts
    return from_digits(sign, whole_part, decimals, read_exponent(power))


def read_stored_number(text: str) -> Written:
    """Read a number from a file. Refuse `1,234`, since no language says what it means there."""
    number = read_number(text, "decimal")
    if "," in text and number != read_number(text, "groups"):
        raise SigsheetError("input.unclear-comma", text=text)
    return number


def read_exponent(power: str | None) -> int:
    """Return the exponent at the end of a text such as `× 10^-3`, or 0 if it has none."""
    match = _EXPONENT.search(power) if power else None
    if not match:
        return 0
    sign, digits = match.groups()
    exponent = int(sign + digits)
    if abs(exponent) > limits.EXPONENT:
        raise SigsheetError("input.exponent-too-large", limit=limits.EXPONENT)
    return exponent


def from_digits(sign: str, whole_part: str, decimals: str | None, exponent: int = 0) -> Written:
    """Build a number from its parts. `decimals` is None where no decimal mark was written."""
    digits = whole_part + decimals if decimals else whole_part
    if len(digits) > limits.NUMBER_DIGITS:
        raise SigsheetError("input.too-many-digits", limit=limits.NUMBER_DIGITS)
    place = exponent - len(digits) + len(whole_part)
    figures = len(digits.lstrip("0"))
    zeros = 0
    if not figures:
        sign = ""  # zero is never negative
    elif decimals is None:  # the zeros of 1200 may only hold the place
        zeros = len(digits) - len(digits.rstrip("0"))
    return Written(Decimal(f"{sign}{digits}E{place}"), place, figures, zeros)


def _split_at_decimal_mark(digits: str, comma: Comma) -> tuple[str, str | None] | None:
    """Return the digits before the decimal mark, and those after it if there is a mark.

    Return None if the digits are grouped in no known way.
    """
    if digits[-1] in ".,":  # a decimal mark as in "120.", or the end of a sentence as in "1.20."
        parts = _split_at_decimal_mark(digits[:-1], comma)
        if parts:
            whole_part, decimals = parts
            return whole_part, decimals or ""
    last_mark = max(digits.rfind("."), digits.rfind(","))
    is_thousands = comma == "groups" and bool(THOUSANDS.fullmatch(digits))
    has_decimal_mark = last_mark >= 0 and digits.count(digits[last_mark]) == 1 and not is_thousands
    whole_part = digits[:last_mark] if has_decimal_mark else digits
    decimals = digits[last_mark + 1 :] if has_decimal_mark else ""
    if not (WHOLE_PART.fullmatch(whole_part) and DECIMAL_PART.fullmatch(decimals)):
        return None
    whole_part = whole_part.replace(" ", "").replace(",", "").replace(".", "")
    if not has_decimal_mark:
        return whole_part, None
    return whole_part, decimals.replace(" ", "")
