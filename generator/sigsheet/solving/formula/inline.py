"""Quantities written into a formula itself, as in `(20.0 ± 0.2) cm * 3.5 cm`."""

import re
from collections.abc import Collection
from string import ascii_lowercase

from sigsheet.errors import SigsheetError
from sigsheet.numbers.typed_numbers import PLUS_MINUS, tidy
from sigsheet.solving.formula.parsing import NAME, RESERVED
from sigsheet.solving.formula.tree import FUNCTIONS
from sigsheet.units.typed_units import unit_readings

_NUMBER = r"[0-9]+(?:[.,][0-9]+)?(?:[eE][-+]?[0-9]+)?"
_SYMBOL = r"(?:[^\W\d_]|[°%])+(?:\^-?[0-9]+|[0-9])?"
_UNIT = rf"{_SYMBOL}(?:/{_SYMBOL})?"
_UNCERTAIN = re.compile(
    rf"(?<!\w)\((-?{_NUMBER})( ?{_UNIT})? ?{PLUS_MINUS} ?({_NUMBER})( ?{_UNIT})?\)"
    rf"(?: ?({_UNIT})(?![\w(]))?"
)
_PLAIN = re.compile(rf"(?<![\w.,^]){_NUMBER} ({_UNIT})(?![\w(])")
_DECIMAL = re.compile(rf"(?<![\w.,^])(?<!\^[-( ])(?<!exact\()(?=[0-9]+[.,]){_NUMBER}(?! ?°)")
_LOOSE = re.compile(rf"(?<![\w.,]){_NUMBER}( ?{_UNIT})? ?{PLUS_MINUS} ?[0-9]")


def with_quantities_named(formula: str, known: Collection[str]) -> tuple[str, dict[str, str]]:
    """The formula with a new letter for each, and what each letter stands for.

    A number with a unit counts only where the formula has no letters of its own, since `2 m` might
    mean twice m. A decimal beside such quantities is a measured one too.
    """
    text = tidy(formula)
    taken = {*known, *re.findall(NAME, text), "e"}
    letters = (each for each in ascii_lowercase if each not in taken)
    found: dict[str, str] = {}

    def named(quantity: str) -> str:
        letter = next(letters, "") or f"x{len(found)}"
        found[letter] = quantity
        return letter

    def uncertain(match: re.Match[str]) -> str:
        value, own, spread, last, after = (each or "" for each in match.groups())
        if after in known or (after and not unit_readings(after)):
            return f"{named(f'{value}{own} ± {spread}{last}')} {after}"
        return named(
            f"({value} ± {spread}) {after}"
            if after and not own + last
            else f"{value}{own or f' {after}'} ± {spread}{last}"
        )

    text = _UNCERTAIN.sub(uncertain, text)
    if _LOOSE.search(text):
        raise SigsheetError("formula.loose-uncertainty")
    words = {*re.findall(NAME, _PLAIN.sub(" ", text))} - {*found, *RESERVED, *FUNCTIONS}
    if not words and not known:
        text = _PLAIN.sub(lambda match: named(match[0]) if _is_unit(match[1]) else match[0], text)
        text = _DECIMAL.sub(lambda match: named(match[0]), text) if found else text
    return (text if found else formula), found


def _is_unit(text: str) -> bool:
    return (
        text not in RESERVED
        and text != "°"
        and any(not each.is_guess for each in unit_readings(text))
    )
