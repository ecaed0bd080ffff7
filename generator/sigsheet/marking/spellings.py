"""Other customs of writing a quantity, put into the usual one: 5'9", 1½ in, 4k7, 1 h 30 min."""

import re
from decimal import Decimal

from sigsheet.language import any_word, language
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.unit import may_measure
from sigsheet.marking.wording import Rewrites, rewritten
from sigsheet.numbers.typed_numbers import DIGITS, comma_in, read_number
from sigsheet.rules.book import RuleBook
from sigsheet.units.mixed import Piece, mixed_quantity
from sigsheet.units.quantities import sure_unit
from sigsheet.units.table import vocabulary
from sigsheet.units.typed_units import read_unit
from sigsheet.units.unit import UNSPACED

_ONE_TICK = "(?<=[0-9)]) ?['’′]"
_TWO_TICKS = "(?<=[0-9)]) ?(?:[\"”“″]|['’′]{2})"

# What a sign means depends on what is asked for. Each entry is for the keys that measure like it.
CUSTOMS: dict[str, Rewrites] = {
    "m": (
        (_TWO_TICKS, " in"),
        (f"{_ONE_TICK}-?", " ft "),
        (rf"^([0-9]+ ?(?:ft|foot|feet) +{DIGITS})$", r"\1 in"),
        (" {2,}", " "),
    ),
    "s": (
        (_TWO_TICKS, " s"),
        (_ONE_TICK, " min "),
        (r"^([0-9]+ ?h ?[0-9]{2})$", r"\1 min"),
        (r"^([0-9]+ ?min +[0-9]{2})$", r"\1 s"),
        (" {2,}", " "),
    ),
    "°": ((r"^([0-9]+ ?° ?[0-9]{1,2})$", r"\1′"),),
}
# A resistor's code has its prefix where the decimal mark would be.
_OHMS = r"(?: ?(?:Ω|[oO]h?m[a-zó]{0,2}))?"
RESISTOR_CODE = rf"([0-9]{{1,3}})([kKMR])([0-9]{{1,2}}){_OHMS}"
PREFIX_OF_OHMS = rf"(?<=[0-9]) ?([kM]){_OHMS}$"
PREFIX_APART = rf"(.*[0-9)]) ?({'|'.join(vocabulary().prefixes)}|[kuµ])[ -]([^ ].*)"
IN_A_UNIT = rf"(.*[0-9)]),? \(?(?:{any_word('in')}) ([^()]+)\)?"
# The fractions of a ruler in inches. Each has a decimal that ends.
FRACTION = r"(?<![0-9.,/^])(?:([0-9]{1,9})[ -])?([0-9]{1,2})/(2|4|8|16|32|64)(?![0-9.,/])"
INCHES_AHEAD = " ?(?:in|[\"”“″]|['’′]{2})"
# 1 h 30 min: a whole number, its unit, the next number, its unit, and perhaps more.
MIXED_UNITS = (
    rf"(-?)([0-9]{{1,9}}) ?([^0-9 ,.^±(]+),? ?(?:(?:{any_word('and')}) )?"
    rf"({DIGITS}) ?([^0-9 ,^±(]+)(.*)"
)


def in_usual_spelling(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> str:
    """Return the text as a decimal number and one unit, if it follows another known custom."""
    text = _with_decimal_fractions(text, lang)
    if not key.unit:
        return text
    wanted = read_unit(key.unit)
    for unit, rewrites in CUSTOMS.items():
        if wanted.measures_like(read_unit(unit)):
            text = rewritten(text, rewrites)
    if wanted.measures_like(read_unit("Ω")):
        text = _from_resistor_code(text, lang)
    text = _with_prefix_joined(text)
    named = re.fullmatch(IN_A_UNIT, text)
    if named and may_measure(named[2], key.unit):
        text = f"{named[1]} {named[2]}"
    return added_up(text, rules, lang) if key.unit_rule == "any" else text


def _with_decimal_fractions(text: str, lang: str) -> str:
    """Turn 1 1/2 into 1.5. A fraction alone is a division left undone, unless it is of an inch."""

    def as_decimal(found: re.Match[str]) -> str:
        share = Decimal(found[2]) / Decimal(found[3])
        is_of_an_inch = re.match(INCHES_AHEAD, text[found.end() :])
        if not 0 < share < 1 or not (found[1] or is_of_an_inch):
            return found[0]
        return _in_digits(Decimal(found[1] or 0) + share, lang)

    return re.sub(FRACTION, as_decimal, text)


def _from_resistor_code(text: str, lang: str) -> str:
    """Turn 4k7 or 4.7k into 4.7 kΩ."""
    found = re.fullmatch(RESISTOR_CODE, text)
    if not found:
        return re.sub(PREFIX_OF_OHMS, r" \1Ω", text)
    prefix = {"k": "k", "K": "k", "M": "M", "R": ""}[found[2]]
    return f"{found[1]}{language(lang).decimal_mark}{found[3]} {prefix}Ω"


def _with_prefix_joined(text: str) -> str:
    """Turn 2.2k watts or 2.2 kilo watts into 2.2 kW."""
    found = re.fullmatch(PREFIX_APART, text)
    unit = sure_unit(found[3]) if found else None
    if not found or not unit:
        return text
    joined = vocabulary().prefixes.get(found[2], found[2]) + unit.printed
    return f"{found[1]} {joined}" if sure_unit(joined) else text


def added_up(text: str, rules: RuleBook, lang: str) -> str:
    """Turn `1 h 30 min` into `90 min`. Any other text stays as it is."""
    found = re.fullmatch(MIXED_UNITS, text)
    if not found:
        return text
    sign, first, larger_text, second, smaller_text, tail = found.groups()
    larger = sure_unit(larger_text)
    smaller = sure_unit(smaller_text)
    if not larger or not smaller:
        return text
    pieces = (
        Piece(read_number(first), larger),
        Piece(read_number(second, comma_in(lang)), smaller),
    )
    mixed = mixed_quantity(pieces, bool(sign), rules.units)
    if mixed is None:
        return text
    total = mixed.in_smallest_unit(rules.units)
    space = "" if smaller.factors[0].symbol in UNSPACED else " "
    return added_up(f"{_in_digits(total, lang)}{space}{smaller_text}{tail}", rules, lang)


def _in_digits(number: Decimal, lang: str) -> str:
    return f"{number:f}".replace(".", language(lang).decimal_mark)
