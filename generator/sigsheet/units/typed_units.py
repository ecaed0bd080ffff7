"""Read a unit as people type it."""

import re
from fractions import Fraction
from functools import cache, lru_cache
from typing import NamedTuple

from sigsheet import limits
from sigsheet.errors import SigsheetError, nearest
from sigsheet.language.letters import folded
from sigsheet.numbers.typed_numbers import WHOLE_POWER, read_exponent, tidy
from sigsheet.units import table
from sigsheet.units.table import UNITS, UnitPower, vocabulary
from sigsheet.units.unit import NO_UNIT, Unit, product
from sigsheet.units.words import Meaning, meanings

# These break a symbol and cost marks. Every other slip of style earns advice.
BROKEN_SYMBOL = frozenset(
    {"unit-case", "double-prefix", "degree-sign", "degree-scale", "missing-slash"}
)

LETTER = "[A-Za-zµΩÀ-ÖØ-öø-ž°%‰′″'’\"”]"
_HALF = r"[+-]? ?(?:[0-9]?[.,]5|[13579]/2)(?![0-9])"
HALF_POWER = rf"\^ ?(?:{_HALF}|\({_HALF}\)|\{{{_HALF}\}})"
TOKEN = rf"{LETTER}+|{HALF_POWER}|\^ ?{WHOLE_POWER}|-?[0-9]+|[^ ]"
MOST_READINGS = 24
SPACED_SYMBOL = r"° [CcFfK]\b|mm Hg"

_SPACED_SYMBOL = re.compile(SPACED_SYMBOL, re.ASCII)
_TOKEN = re.compile(TOKEN)
_WORD = re.compile(f"{LETTER}+")
_POWER = re.compile(r"\^.+|-?[0-9]+")
_PLAIN_SPELLING = re.compile(rf"(?:{LETTER}++(?:\^-?[0-9]+(?:\.5)?|\^\(-?[13579]/2\))?[ /]?)+")
# In 30°15′ or 1h30min, the digits after a symbol start a second number and are no power.
_SECOND_NUMBER = re.compile(rf"[°′'’] ?[0-9]|{LETTER}(?:[05-9]|[0-9]{{2}})")
_TIMES = ("×", "*", ".", "-", "x")
_LONGEST_NAME = 3  # words


class UnitReading(NamedTuple):
    unit: Unit
    slips: tuple[str, ...] = ()
    is_guess: bool = False


class _Token(NamedTuple):
    text: str
    spaced: bool


class _NotAUnit(Exception):
    pass


@lru_cache(maxsize=4096)
def unit_readings(text: str) -> tuple[UnitReading, ...]:
    """Each way to read tidied text, the likeliest first. There is none for an unknown unit."""
    if not text:
        return (UnitReading(NO_UNIT),)
    text = _SPACED_SYMBOL.sub(_without_space, text)
    tokens = [_Token(t[0], text[t.start() - 1 : t.start()] == " ") for t in _TOKEN.finditer(text)]
    if len(tokens) > 4 * limits.UNIT_FACTORS:
        return ()
    parser = _UnitParser(tokens)
    try:
        found = parser.whole()
    except (_NotAUnit, SigsheetError):
        return ()
    return tuple(
        UnitReading(
            product(each.factors), tuple(dict.fromkeys((*each.slips, *parser.slips))), each.is_guess
        )
        for each in found
        if len(each.factors) <= limits.UNIT_FACTORS
    )


def _without_space(found: re.Match[str]) -> str:
    return found[0].replace(" ", "")


@lru_cache(maxsize=4096)
def read_unit(text: str) -> Unit:
    """An author's unit, in the author's spelling if that is a custom of its own."""
    unit, spelling = _sure_unit(text), tidy(text).replace("×", " ").replace("*", " ")
    words = _WORD.findall(spelling)
    is_custom = "^-" in spelling or "^(-" in spelling or any(word in table.KEPT for word in words)
    is_proper = all(word in table.KEPT or word in _proper_symbols() for word in words)
    is_plain = _PLAIN_SPELLING.fullmatch(spelling)
    if unit and is_custom and is_proper and is_plain and spelling != unit.typed:
        return Unit(unit.factors, spelling)
    return unit


@cache
def _proper_symbols() -> set[str]:
    return {factor.prefix + factor.symbol for factor in table.symbols().values()}


def _sure_unit(text: str) -> Unit:
    """It must leave nothing to guess."""
    readings = unit_readings(tidy(text))
    if not readings:
        raise SigsheetError("input.unknown-unit", unit=text, hint=suggest_unit(text))
    if _SECOND_NUMBER.search(tidy(text)):
        raise SigsheetError("input.number-in-unit", unit=text)
    if not readings[0].is_guess:  # `J/kg K` is customary, and its first reading is the one meant
        return readings[0].unit
    # Symbols that are run together will do, as in `J/kgK`, unless they may be a slip, as in `Kg`.
    likely = [each for each in readings if "missing-slash" not in each.slips]
    likely = [each for each in likely if not _splits_a_degree_sign(each.unit)] or likely
    fewest = min(len(each.slips) for each in likely)
    likely = [each for each in likely if len(each.slips) == fewest]
    is_one = len(likely) == 1 or likely[0].slips[-1] == "missing-brackets"
    if not is_one or any(BROKEN_SYMBOL.intersection(each.slips) for each in likely):
        proper = " | ".join(dict.fromkeys(reading.unit.typed for reading in likely))
        raise SigsheetError("input.improper-unit", unit=text, proper=proper)
    return likely[0].unit


def _splits_a_degree_sign(unit: Unit) -> bool:
    """Return whether this reading takes the °C of J/g°C for an angle and a coulomb."""
    return bool(unit.power_of("°")) and any(unit.power_of(symbol) for symbol in "CFK")


@cache
def suggestions() -> dict[str, str]:
    """Lower-case words that a misspelt unit may be near, and the symbol for each."""
    everyday = [p + symbol for symbol, row in UNITS.items() for p in row.prefixes if p in "kcm"]
    names = {
        start + name: prefix + symbol
        for name, symbol in vocabulary().names.items()
        for start, prefix in (("", ""), *vocabulary().prefixes.items())
        if not prefix or (prefix in "kcm" and symbol in ("m", "g", "s", "L"))
    }
    return names | {symbol.lower(): symbol for symbol in (*everyday, *UNITS) if len(symbol) > 1}


@lru_cache(maxsize=1024)
def suggest_unit(text: str) -> str | None:
    unknown = next((word for word in _WORD.findall(text) if not meanings(word)), "")
    return suggestions().get(nearest(unknown, suggestions()) or "")


def _read_power(token: str) -> UnitPower:
    if not re.fullmatch(HALF_POWER, token):
        return read_exponent(token)
    return Fraction(token.strip("^(){} ").replace(" ", "").replace(",", "."))


def _raised(found: list[Meaning], power: UnitPower, last_only: bool = False) -> list[Meaning]:
    raised = []
    for each in found:
        kept = each.factors[:-1] if last_only and not each.is_one_unit else ()
        rest = tuple(f._replace(power=f.power * power) for f in each.factors[len(kept) :])
        if not power or any(factor.is_past(limits.UNIT_POWER) for factor in rest):
            raise _NotAUnit
        raised.append(each._replace(factors=kept + rest))
    return raised


def _times(left: list[Meaning], right: list[Meaning]) -> list[Meaning]:
    """Every pair of readings, of which those with the fewest repairs are kept."""
    pairs = [
        Meaning(a.factors + b.factors, a.slips + b.slips, is_guess=a.is_guess or b.is_guess)
        for a in left
        for b in right
    ]
    return sorted(pairs, key=lambda each: (each.is_guess, len(each.slips)))[:MOST_READINGS]


class _UnitParser:
    def __init__(self, tokens: list[_Token]) -> None:
        self.tokens = tokens
        self.is_one_word = len([each for each in tokens if each.text != "."]) == 1
        self.slips: list[str] = []
        self.words: list[bool] = []  # for each, whether it is a name
        self.has_signs = self.has_linking_words = False

    def peek(self) -> str:
        return self.tokens[0].text if self.tokens else ""

    def take(self) -> str:
        return self.tokens.pop(0).text

    def take_phrase(self, phrases: dict[str, int] | dict[str, str]) -> str:
        """The longest phrase of the vocabulary that the tokens start with, or ""."""
        for count in range(min(_LONGEST_NAME, len(self.tokens)), 0, -1):
            words = self.tokens[:count]
            phrase = "".join(
                f" {word.text}" if word.spaced else word.text for word in words
            ).lstrip(" ")
            if folded(phrase) in phrases:
                del self.tokens[:count]
                return phrase
        return ""

    def whole(self) -> list[Meaning]:
        if self.tokens[-1].text == ".":
            self.tokens.pop()
            self.slips.append("unit-full-stop")
        found = self.quotient()
        if self.tokens:
            raise _NotAUnit
        if (any(self.words) and (self.has_signs or not all(self.words))) or (
            self.has_linking_words and not all(self.words)
        ):
            self.slips.append("names-and-symbols")
        return found

    def at_slash(self) -> bool:
        return self.peek() == "/" or self.peek() in vocabulary().per

    def quotient(self) -> list[Meaning]:
        """Terms and slashes. Several terms after a slash may all be below it, or only the first."""
        if self.peek() == "1":
            self.take()
            if self.peek() != "/":
                raise _NotAUnit
        found = [Meaning(())]
        for term in [] if self.at_slash() else self.terms():
            found = _times(found, term)
        slashes = 0
        while self.at_slash():
            is_sign = self.take() == "/"
            slashes += is_sign
            first, *rest = self.terms()
            below = found = _times(found, _raised(first, -1))
            for term in rest:
                below, found = _times(below, _raised(term, -1)), _times(found, term)
            found = below + found if rest and is_sign else below
            if rest and is_sign:
                self.slips.append("missing-brackets")
            self.has_signs |= is_sign
            self.has_linking_words |= not is_sign
        if slashes > 1:
            self.slips.append("two-slashes")
        return found

    def terms(self) -> list[list[Meaning]]:
        found = [self.term()]
        while self.peek() not in ("", ")") and not self.at_slash():
            if self.peek() in _TIMES:
                self.has_signs |= self.take() != "-"
            found.append(self.term())
        return found

    def term(self) -> list[Meaning]:
        """A word or a bracket, with its power."""
        words = vocabulary()
        before = self.take_phrase(words.power_before)
        bracketed = self.peek() == "("
        found = self.bracket() if bracketed else self.word()
        if _POWER.fullmatch(self.peek()) and (self.peek()[0] == "^" or not self.tokens[0].spaced):
            self.has_signs = True
            found = _raised(found, _read_power(self.take()), last_only=not bracketed)
        after = self.take_phrase(words.power_after)
        for phrase, powers in ((before, words.power_before), (after, words.power_after)):
            if phrase:
                self.has_linking_words = True
                found = _raised(found, powers[folded(phrase)])
        return found

    def bracket(self) -> list[Meaning]:
        self.take()
        found = self.quotient()
        if self.peek() != ")":
            raise _NotAUnit
        self.take()
        return found

    def word(self) -> list[Meaning]:
        if not _WORD.fullmatch(self.peek()):
            raise _NotAUnit
        word = self.take_phrase(vocabulary().names) or self.take()
        found = meanings(word, self.is_one_word)[:MOST_READINGS]
        if not found:
            raise _NotAUnit
        if word not in table.symbols() or not found[0].is_name:  # `mol` is both
            self.words.append(found[0].is_name)
        return found
