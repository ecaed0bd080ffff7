"""Read a unit as people type it."""

import re
from fractions import Fraction
from functools import cache, lru_cache, reduce
from typing import NamedTuple

from sigsheet import limits
from sigsheet.errors import SigsheetError, nearest
from sigsheet.language.letters import folded
from sigsheet.numbers.typed_numbers import WHOLE_POWER, read_exponent, tidy
from sigsheet.units import table
from sigsheet.units.table import UNITS, UnitPower, vocabulary
from sigsheet.units.unit import NO_UNIT, Unit, product
from sigsheet.units.words import Meaning, meanings

# These style faults break a symbol and cost marks. Every other one earns advice.
BROKEN_SYMBOL = frozenset(
    {"unit-case", "double-prefix", "degree-sign", "degree-scale", "missing-slash"}
)

LETTER = "[A-Za-zµΩÀ-ÖØ-öø-ž°%‰′″'’\"”]"  # any character of a unit's symbol or name
_HALF = r"[+-]? ?(?:[0-9]?[.,]5|[13579]/2)(?![0-9])"  # -0.5 or 3/2
HALF_POWER = rf"\^ ?(?:{_HALF}|\({_HALF}\)|\{{{_HALF}\}})"  # ^0.5 or ^(1/2) or ^{1/2}
TOKEN = rf"{LETTER}+|{HALF_POWER}|\^ ?{WHOLE_POWER}|-?[0-9]+|[^ ]"
MOST_READINGS = 24  # the readings of a product multiply, so only the likeliest are kept
SPACED_SYMBOL = r"° [CcFfK]\b|mm Hg"  # one symbol, typed with a space in it

_SPACED_SYMBOL = re.compile(SPACED_SYMBOL, re.ASCII)
_TOKEN = re.compile(TOKEN)
_WORD = re.compile(f"{LETTER}+")
_POWER = re.compile(r"\^.+|-?[0-9]+")  # the ^2 of m^2, or the 2 of m2
_PLAIN_POWER = r"\^-?[0-9]+(?:\.5)?|\^\(-?[13579]/2\)"  # ^-1 or ^0.5 or ^(1/2)
_PLAIN_SPELLING = re.compile(rf"(?:{LETTER}++(?:{_PLAIN_POWER})?[ /]?)+")  # m s^-1
# In 30°15′ or 1h30min, the digits after a symbol start a second number and are no power.
_SECOND_NUMBER = re.compile(rf"[°′'’] ?[0-9]|{LETTER}(?:[05-9]|[0-9]{{2}})")
_TIMES = ("×", "*", ".", "-", "x")
_LONGEST_NAME = 3  # words
_MOST_TOKENS = 4 * limits.UNIT_FACTORS  # each factor with its power, a sign and a bracket
# A misspelt unit is compared with these prefixes only, and by name only on these units.
_SUGGESTED_PREFIXES = ("k", "c", "m")
_SUGGESTED_WITH_PREFIX = ("m", "g", "s", "L")


class UnitReading(NamedTuple):
    """One way to read a typed unit, with the style faults that the text then has."""

    unit: Unit
    style_faults: tuple[str, ...] = ()
    is_guess: bool = False


class _Token(NamedTuple):
    """A word, a power or a sign, and whether a space stands before it."""

    text: str
    spaced: bool


class _NotAUnit(Exception):
    """The tokens make no unit."""


@lru_cache(maxsize=4096)
def unit_readings(text: str) -> tuple[UnitReading, ...]:
    """Return each way to read tidied text, the likeliest first.

    An unknown unit has none. An empty text has one, which is `NO_UNIT`.
    """
    if not text:
        return (UnitReading(NO_UNIT),)
    tokens = _tokens_of(text)
    if len(tokens) > _MOST_TOKENS:
        return ()
    parser = _UnitParser(tokens)
    try:
        candidates = parser.read_all()
    except (_NotAUnit, SigsheetError):
        return ()
    readings = []
    for meaning in candidates:
        if len(meaning.factors) <= limits.UNIT_FACTORS:
            style_faults = tuple(dict.fromkeys((*meaning.style_faults, *parser.style_faults)))
            readings.append(UnitReading(product(meaning.factors), style_faults, meaning.is_guess))
    return tuple(readings)


def _tokens_of(text: str) -> list[_Token]:
    """Cut a unit into its words, powers and signs."""
    text = _SPACED_SYMBOL.sub(lambda symbol: symbol[0].replace(" ", ""), text)
    tokens = []
    for match in _TOKEN.finditer(text):
        follows_space = text.endswith(" ", 0, match.start())
        tokens.append(_Token(match[0], spaced=follows_space))
    return tokens


@lru_cache(maxsize=4096)
def read_unit(text: str) -> Unit:
    """Read an author's unit. Raise SigsheetError if it is unknown, misspelt or ambiguous.

    The unit keeps its spelling if that is a custom, such as `M` or `m s^-1`.
    """
    unit = _read_without_guessing(text)
    spelling = tidy(text).replace("×", " ").replace("*", " ")
    if unit and spelling != unit.typed and _is_customary_spelling(spelling):
        return Unit(unit.factors, spelling)
    return unit


def _is_customary_spelling(spelling: str) -> bool:
    """Return whether it is properly written, and has a negative power or a symbol such as `M`."""
    words = _WORD.findall(spelling)
    has_negative_power = "^-" in spelling or "^(-" in spelling
    if not has_negative_power and not any(word in table.KEPT for word in words):
        return False
    is_proper = all(word in table.KEPT or word in _proper_symbols() for word in words)
    return is_proper and bool(_PLAIN_SPELLING.fullmatch(spelling))


@cache
def _proper_symbols() -> set[str]:
    """Return every symbol, with each of its prefixes, as the SI spells it."""
    return {factor.prefix + factor.symbol for factor in table.symbols().values()}


def _read_without_guessing(text: str) -> Unit:
    """Return the one unit that an author's text can mean, or raise SigsheetError."""
    readings = unit_readings(tidy(text))
    if not readings:
        raise SigsheetError("input.unknown-unit", unit=text, hint=suggest_unit(text))
    if _SECOND_NUMBER.search(tidy(text)):
        raise SigsheetError("input.number-in-unit", unit=text)
    if not readings[0].is_guess:  # `J/kg K` is customary, and its first reading is the one meant
        return readings[0].unit
    # Symbols that are run together will do, as in `J/kgK`, unless one may be misspelt, as in `Kg`.
    likely = [reading for reading in readings if "missing-slash" not in reading.style_faults]
    unsplit = [reading for reading in likely if not _splits_a_degree_sign(reading.unit)]
    if unsplit:
        likely = unsplit
    fewest_faults = min(len(reading.style_faults) for reading in likely)
    likely = [reading for reading in likely if len(reading.style_faults) == fewest_faults]
    is_unambiguous = len(likely) == 1 or likely[0].style_faults[-1] == "missing-brackets"
    if not is_unambiguous or any(
        BROKEN_SYMBOL.intersection(reading.style_faults) for reading in likely
    ):
        proper = " | ".join(dict.fromkeys(reading.unit.typed for reading in likely))
        raise SigsheetError("input.improper-unit", unit=text, proper=proper)
    return likely[0].unit


def _splits_a_degree_sign(unit: Unit) -> bool:
    """Return whether this reading takes the °C of J/g°C for an angle and a coulomb."""
    return bool(unit.power_of("°")) and any(unit.power_of(symbol) for symbol in "CFK")


@cache
def suggestions() -> dict[str, str]:
    """Return the lower-case words that a misspelt unit may be near, and the symbol for each."""
    symbol_for = {}
    for name, symbol in vocabulary().names.items():
        symbol_for[name] = symbol
        if symbol in _SUGGESTED_WITH_PREFIX:
            for prefix_name, prefix in vocabulary().prefixes.items():
                if prefix in _SUGGESTED_PREFIXES:
                    symbol_for[prefix_name + name] = prefix + symbol
    prefixed = []
    for symbol, entry in UNITS.items():
        prefixed += [prefix + symbol for prefix in entry.prefixes if prefix in _SUGGESTED_PREFIXES]
    for symbol in (*prefixed, *UNITS):
        if len(symbol) > 1:
            symbol_for[symbol.lower()] = symbol
    return symbol_for


@lru_cache(maxsize=1024)
def suggest_unit(text: str) -> str | None:
    """Return the symbol that the first unknown word in the text is near, if there is one."""
    unknown_words = (word for word in _WORD.findall(text) if not meanings(word))
    nearest_word = nearest(next(unknown_words, ""), suggestions())
    return suggestions().get(nearest_word) if nearest_word else None


def _read_power(token: str) -> UnitPower:
    """Read a whole power, or a half as in `^0.5` and `^(-1/2)`."""
    if not re.fullmatch(HALF_POWER, token):
        return read_exponent(token)
    return Fraction(token.strip("^(){} ").replace(" ", "").replace(",", "."))


def _to_the_power(
    candidates: list[Meaning], power: UnitPower, last_only: bool = False
) -> list[Meaning]:
    """Raise each meaning to the power, or with `last_only` just its last symbol, as in ms⁻¹.

    An abbreviation such as M is always raised entire. Refuse a power of zero or past the limit.
    """
    results = []
    for meaning in candidates:
        kept = meaning.factors[:-1] if last_only and not meaning.is_one_unit else ()
        to_raise = meaning.factors[len(kept) :]
        raised = tuple(factor._replace(power=factor.power * power) for factor in to_raise)
        if not power or any(factor.is_past(limits.UNIT_POWER) for factor in raised):
            raise _NotAUnit
        results.append(meaning._replace(factors=kept + raised))
    return results


def _multiplied(left: list[Meaning], right: list[Meaning]) -> list[Meaning]:
    """Return the product of each left meaning with each right one, the likeliest first.

    Those that need no guess come first, and then those with fewer style faults. A long list is cut
    short.
    """
    products = []
    for first in left:
        for second in right:
            factors = first.factors + second.factors
            style_faults = first.style_faults + second.style_faults
            products.append(
                Meaning(factors, style_faults, is_guess=first.is_guess or second.is_guess)
            )
    products.sort(key=lambda meaning: (meaning.is_guess, len(meaning.style_faults)))
    return products[:MOST_READINGS]


class _UnitParser:
    """A reader of one unit's tokens. Each step returns all that its part of the unit may mean."""

    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens = tokens
        self.is_one_word = len([token for token in tokens if token.text != "."]) == 1
        self.style_faults: list[str] = []
        self.has_names = False  # such as "metre"
        self.has_symbols = False  # such as "m"
        self.has_signs = False  # such as "/"
        self.has_linking_words = False  # such as "per"

    def peek(self) -> str:
        """Return the next token without taking it, or "" at the end."""
        return self.tokens[0].text if self.tokens else ""

    def take(self) -> str:
        return self.tokens.pop(0).text

    def take_phrase(self, phrases: dict[str, int] | dict[str, str]) -> str:
        """Take and return the longest of these phrases that the tokens start with, or ""."""
        for count in range(min(_LONGEST_NAME, len(self.tokens)), 0, -1):
            words = [f" {text}" if spaced else text for text, spaced in self.tokens[:count]]
            phrase = "".join(words).lstrip(" ")
            if folded(phrase) in phrases:
                del self.tokens[:count]
                return phrase
        return ""

    def read_all(self) -> list[Meaning]:
        """Read all the tokens as one unit, and note a full stop or names mixed with symbols."""
        if self.tokens[-1].text == ".":
            self.tokens.pop()
            self.style_faults.append("unit-full-stop")
        candidates = self.quotient()
        if self.tokens:
            raise _NotAUnit
        mixes_names = self.has_names and (self.has_signs or self.has_symbols)
        mixes_linking_words = self.has_linking_words and self.has_symbols
        if mixes_names or mixes_linking_words:
            self.style_faults.append("names-and-symbols")
        return candidates

    def at_slash(self) -> bool:
        """Return whether the next token is a slash, or a word such as "per"."""
        return self.peek() == "/" or self.peek() in vocabulary().per

    def quotient(self) -> list[Meaning]:
        """Read terms and slashes, up to a closing bracket or the end."""
        if self.peek() == "1":
            self.take()
            if self.peek() != "/":
                raise _NotAUnit
        candidates = [Meaning(())]
        if not self.at_slash():
            candidates = reduce(_multiplied, self.terms(), candidates)
        slashes = 0
        while self.at_slash():
            is_sign = self.take() == "/"
            if is_sign:
                slashes += 1
                self.has_signs = True
            else:
                self.has_linking_words = True
            candidates = self.divided_by_terms(candidates, is_sign=is_sign)
        if slashes > 1:
            self.style_faults.append("two-slashes")
        return candidates

    def divided_by_terms(self, above: list[Meaning], *, is_sign: bool) -> list[Meaning]:
        """Read the terms after a slash or a "per", and divide by them.

        Several terms after a slash, as in `J/kg K`, may all be below it, or only the first.
        """
        first, *rest = self.terms()
        over_first = _multiplied(above, _to_the_power(first, -1))
        over_all = over_first
        for term in rest:
            over_all = _multiplied(over_all, _to_the_power(term, -1))
        if not rest or not is_sign:
            return over_all
        self.style_faults.append("missing-brackets")
        with_rest_above = reduce(_multiplied, rest, over_first)
        return over_all + with_rest_above

    def terms(self) -> list[list[Meaning]]:
        """Read the terms of a product, up to a slash, a closing bracket or the end."""
        terms = [self.term()]
        while self.peek() not in ("", ")") and not self.at_slash():
            if self.peek() in _TIMES:
                sign = self.take()
                if sign != "-":  # a hyphen may join two names, as in "newton-metre"
                    self.has_signs = True
            terms.append(self.term())
        return terms

    def at_power(self) -> bool:
        """Return whether the next token is a power. Bare digits are one only with no space."""
        if not _POWER.fullmatch(self.peek()):
            return False
        return self.peek().startswith("^") or not self.tokens[0].spaced

    def term(self) -> list[Meaning]:
        """Read a word or a bracket, with its power in digits or in words."""
        words = vocabulary()
        before = self.take_phrase(words.power_before)
        is_bracketed = self.peek() == "("
        candidates = self.bracket() if is_bracketed else self.word()
        if self.at_power():
            self.has_signs = True
            power = _read_power(self.take())
            candidates = _to_the_power(candidates, power, last_only=not is_bracketed)
        after = self.take_phrase(words.power_after)
        if before:
            self.has_linking_words = True
            candidates = _to_the_power(candidates, words.power_before[folded(before)])
        if after:
            self.has_linking_words = True
            candidates = _to_the_power(candidates, words.power_after[folded(after)])
        return candidates

    def bracket(self) -> list[Meaning]:
        """Read a unit in round brackets."""
        self.take()
        candidates = self.quotient()
        if self.peek() != ")":
            raise _NotAUnit
        self.take()
        return candidates

    def word(self) -> list[Meaning]:
        """Read one symbol or name, and note which of the two it is."""
        if not _WORD.fullmatch(self.peek()):
            raise _NotAUnit
        word = self.take_phrase(vocabulary().names) or self.take()
        candidates = meanings(word, self.is_one_word)[:MOST_READINGS]
        if not candidates:
            raise _NotAUnit
        if not candidates[0].is_name:
            self.has_symbols = True
        elif word not in table.symbols():  # `mol` is both, and so counts as neither
            self.has_names = True
        return candidates
