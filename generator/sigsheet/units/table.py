"""The table of units and prefixes, and every word that spells one of them."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import NamedTuple

from sigsheet.language import LANGUAGES, catalogue, meanings, read_shipped
from sigsheet.language.letters import folded

PI = Fraction("3.14159265358979323846264338327950288419716939937510582097494")

_TABLE = read_shipped(Path(__file__).with_name("table.yml"))

BASE: tuple[str, ...] = tuple(_TABLE["base"])
PREFIXES: dict[str, int] = {prefix: int(power) for prefix, power in _TABLE["prefixes"].items()}
PREFIX_OF = {0: ""} | {power: prefix for prefix, power in PREFIXES.items()}
ABBREVIATIONS: dict[str, str] = _TABLE["abbreviations"]
JOINED: dict[str, str] = _TABLE["joined"] | dict.fromkeys(_TABLE["counted"], "")
PRODUCTS: dict[str, str] = _TABLE["products"]
KEPT: list[str] = _TABLE["kept"] + _TABLE["counted"]
CAPITALISED: list[str] = _TABLE["capitalised"]
ELEMENTS: list[str] = _TABLE["elements"].split()


TURN = "rev"

# A whole number, or a half as in the unit of a rate constant.
UnitPower = int | Fraction


class Factor(NamedTuple):
    """One symbol of a unit with its prefix and its power, such as the cm³ of g/cm³."""

    prefix: str
    symbol: str
    power: UnitPower = 1

    def is_past(self, largest_power: int) -> bool:
        """Return whether the power, of either sign, is larger than this."""
        return not -largest_power <= self.power <= largest_power


@dataclass(frozen=True)
class UnitDefinition:
    """One row of `table.yml`, whose head explains the columns."""

    group: str
    dimension: tuple[int, ...]
    factor: str
    prefixes: tuple[str, ...]
    nature: str
    offset: Fraction
    defined: str
    equals: str
    is_rounded: bool

    @property
    def steps_like_kelvin(self) -> bool:
        """Return whether it differs from the kelvin only in where its zero lies, as °C does."""
        return bool(self.offset) and self.factor == "1"


def _read_definition(row: dict[str, str]) -> UnitDefinition:
    """Turn one row of `table.yml` into a definition."""
    powers = {}
    for word in row["base"].split():
        symbol, _, power = word.partition("^")
        powers[symbol] = int(power or 1)
    prefixes = row.get("prefixes", "")
    return UnitDefinition(
        group=row["group"],
        dimension=tuple(powers.get(symbol, 0) for symbol in BASE),
        factor=row.get("factor", "1"),
        prefixes=tuple(PREFIXES if prefixes == "all" else prefixes.split()),
        nature=row.get("nature", ""),
        offset=Fraction(row.get("offset", 0)),
        equals=row.get("equals", ""),
        defined=row.get("defined", ""),
        is_rounded="rounded" in row,
    )


UNITS = {symbol: _read_definition(row) for symbol, row in _TABLE["units"].items()}
UNITS["l"] = UNITS["L"]  # both are proper, so each is written back as it came

SYNONYMS = {symbol: symbol for symbol in UNITS} | _TABLE["synonyms"] | {"l": "l"}
PREFIX_SYNONYMS = {prefix: prefix for prefix in PREFIXES} | _TABLE["prefix_synonyms"]


@cache
def symbols() -> dict[str, Factor]:
    """Return the meaning of every symbol, bare or with a prefix.

    Where a word may be either, the bare symbol wins: `cd` is the candela.
    """
    prefixed = {}
    for typed_symbol, symbol in SYNONYMS.items():
        for typed_prefix, prefix in PREFIX_SYNONYMS.items():
            if prefix in UNITS[symbol].prefixes:
                prefixed[typed_prefix + typed_symbol] = Factor(prefix, symbol)
    bare = {typed_symbol: Factor("", symbol) for typed_symbol, symbol in SYNONYMS.items()}
    return prefixed | bare


@dataclass(frozen=True)
class Vocabulary:
    """The words of every language, folded."""

    names: dict[str, str]  # to symbols
    prefixes: dict[str, str]
    per: tuple[str, ...]
    power_before: dict[str, int]
    power_after: dict[str, int]


@cache
def vocabulary() -> Vocabulary:
    """Return the words with which any language spells out a unit."""

    def by_word(section: str) -> dict[str, str]:
        return meanings("units", section, folded)

    return Vocabulary(
        names=by_word("names"),
        prefixes=by_word("prefixes"),
        per=tuple(catalogue(lang, "units")["per"] for lang in LANGUAGES),
        power_before={word: int(power) for word, power in by_word("power-before").items()},
        power_after={word: int(power) for word, power in by_word("power-after").items()},
    )


def name_of(symbol: str, lang: str, section: str = "names") -> str:
    """Return the printed name of a unit, or of a prefix or quantity with that `section`."""
    return str(catalogue(lang, "units")[section][symbol]).split(", ")[0]
