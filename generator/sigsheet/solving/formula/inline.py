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
# (2.0 ± 0.1) m, or (2.0 m ± 1 cm)
_UNCERTAIN = re.compile(
    rf"(?<!\w)\((-?{_NUMBER})( ?{_UNIT})? ?{PLUS_MINUS} ?({_NUMBER})( ?{_UNIT})?\)"
    rf"(?: ?({_UNIT})(?![\w(]))?"
)
# 3.5 cm
_WITH_UNIT = re.compile(rf"(?<![\w.,^]){_NUMBER} ({_UNIT})(?![\w(])")
# 3.5, unless it is an exponent, an angle or inside exact( )
_DECIMAL = re.compile(rf"(?<![\w.,^])(?<!\^[-( ])(?<!exact\()(?=[0-9]+[.,]){_NUMBER}(?! ?°)")
# 2.0 ± 0.1 with no brackets to show where it ends
_LOOSE_UNCERTAINTY = re.compile(rf"(?<![\w.,]){_NUMBER}( ?{_UNIT})? ?{PLUS_MINUS} ?[0-9]")


def with_quantities_named(formula: str, known: Collection[str]) -> tuple[str, dict[str, str]]:
    """Return the formula with a new letter for each quantity, and what each letter stands for.

    A number with a unit counts only where the formula has no letters of its own, since `2 m` might
    mean twice m. A decimal beside such quantities is a measured one too.

    Raise SigsheetError for a ± that has no brackets round it.
    """
    text = tidy(formula)
    naming = _QuantityNaming(text, known)
    text = _UNCERTAIN.sub(naming.replace_uncertain, text)
    if _LOOSE_UNCERTAINTY.search(text):
        raise SigsheetError("formula.loose-uncertainty")
    words = set(re.findall(NAME, _WITH_UNIT.sub(" ", text)))
    authors_names = words.difference(naming.quantities, RESERVED, FUNCTIONS)
    if not authors_names and not known:
        text = _WITH_UNIT.sub(naming.replace_with_unit, text)
        if naming.quantities:
            text = _DECIMAL.sub(lambda match: naming.letter_for(match[0]), text)
    if not naming.quantities:
        return formula, {}
    return text, naming.quantities


class _QuantityNaming:
    """Gives out the letters that a formula does not use, and keeps what each stands for."""

    def __init__(self, formula: str, known: Collection[str]) -> None:
        taken = {*known, *re.findall(NAME, formula), "e"}  # an e could be read as an exponent
        self.free_letters = (letter for letter in ascii_lowercase if letter not in taken)
        self.known = known
        self.quantities: dict[str, str] = {}

    def letter_for(self, quantity: str) -> str:
        """Note the quantity under a new name, and return that name."""
        letter = next(self.free_letters, f"x{len(self.quantities)}")
        self.quantities[letter] = quantity
        return letter

    def replace_uncertain(self, match: re.Match[str]) -> str:
        """Return the letter for a bracket with ±. The word after it goes too, if it is a unit."""
        value, value_unit, uncertainty, uncertainty_unit, word_after = match.groups(default="")
        if word_after in self.known or (word_after and not unit_readings(word_after)):
            letter = self.letter_for(f"{value}{value_unit} ± {uncertainty}{uncertainty_unit}")
            return f"{letter} {word_after}"
        if word_after and not value_unit and not uncertainty_unit:
            return self.letter_for(f"({value} ± {uncertainty}) {word_after}")
        if not value_unit:
            value_unit = f" {word_after}"
        return self.letter_for(f"{value}{value_unit} ± {uncertainty}{uncertainty_unit}")

    def replace_with_unit(self, match: re.Match[str]) -> str:
        """Return the letter for a number and its unit, or the same text if the word is no unit."""
        return self.letter_for(match[0]) if _is_unit(match[1]) else match[0]


def _is_unit(text: str) -> bool:
    """Return whether the word is surely a unit. A degree sign is left for the parser to read."""
    if text in RESERVED or text == "°":
        return False
    return any(not reading.is_guess for reading in unit_readings(text))
