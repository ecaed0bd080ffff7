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
        (rf"^([0-9]+ ?(?:ft|foot|feet) +{DIGITS})$", r"\1 in"),  # 5 ft 9
        (" {2,}", " "),
    ),
    "s": (
        (_TWO_TICKS, " s"),
        (_ONE_TICK, " min "),
        (r"^([0-9]+ ?h ?[0-9]{2})$", r"\1 min"),  # 1h30
        (r"^([0-9]+ ?min +[0-9]{2})$", r"\1 s"),  # 2 min 05
        (" {2,}", " "),
    ),
    "°": ((r"^([0-9]+ ?° ?[0-9]{1,2})$", r"\1′"),),  # 30°15
}
_OHMS = r"(?: ?(?:Ω|[oO]h?m[a-zó]{0,2}))?"  # Ω or ohms or omów, if any
# A resistor's code has its prefix where the decimal mark would be, and an R for no prefix.
RESISTOR_CODE = rf"([0-9]{{1,3}})([kKMR])([0-9]{{1,2}}){_OHMS}"  # 4k7
_RESISTOR_PREFIXES = {"k": "k", "K": "k", "M": "M", "R": ""}
PREFIX_OF_OHMS = rf"(?<=[0-9]) ?([kM]){_OHMS}$"  # 4.7k
_UP_TO_A_NUMBER = "(.*[0-9)])"
_PREFIX_NAMES = "|".join(vocabulary().prefixes)
PREFIX_APART = f"{_UP_TO_A_NUMBER} ?({_PREFIX_NAMES}|[kuµ])[ -]([^ ].*)"  # 2.2 kilo watts
IN_A_UNIT = rf"{_UP_TO_A_NUMBER},? \(?(?:{any_word('in')}) ([^()]+)\)?"  # 25 (in grams)
# The fractions of a ruler in inches, as in 1 3/8. Each has a decimal that ends.
_WHOLE_BEFORE_FRACTION = "(?:([0-9]{1,9})[ -])?"
_RULER_FRACTION = "([0-9]{1,2})/(2|4|8|16|32|64)"
FRACTION = f"(?<![0-9.,/^]){_WHOLE_BEFORE_FRACTION}{_RULER_FRACTION}(?![0-9.,/])"
INCHES_AHEAD = " ?(?:in|[\"”“″]|['’′]{2})"
_LARGER_PIECE = "([0-9]{1,9}) ?([^0-9 ,.^±(]+)"  # 1 h
_BETWEEN_PIECES = f",? ?(?:(?:{any_word('and')}) )?"  # ", and "
_SMALLER_PIECE = f"({DIGITS}) ?([^0-9 ,^±(]+)"  # 30 min
# The groups are a sign, a whole number and its unit, the next number and its unit, and the rest.
MIXED_UNITS = f"(-?){_LARGER_PIECE}{_BETWEEN_PIECES}{_SMALLER_PIECE}(.*)"


def in_usual_spelling(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> str:
    """Return the text as a decimal number and one unit, if it follows another known custom.

    The key's unit decides what a sign means: 5' is feet or minutes. Mixed units are added up only
    where the key allows any unit.
    """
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
    if in_a_unit := re.fullmatch(IN_A_UNIT, text):
        number, unit_text = in_a_unit.groups()
        if may_measure(unit_text, key.unit):
            text = f"{number} {unit_text}"
    return added_up(text, rules, lang) if key.unit_rule == "any" else text


def _with_decimal_fractions(text: str, lang: str) -> str:
    """Turn 1 1/2 into 1.5. A fraction alone is a division left undone, unless it is of an inch."""

    def as_decimal(match: re.Match[str]) -> str:
        """Return the decimal for one match of `FRACTION`, or the match itself if it must stay."""
        whole_part, top, bottom = match.groups()
        fraction = Decimal(top) / Decimal(bottom)
        is_proper = 0 < fraction < 1
        is_of_an_inch = re.match(INCHES_AHEAD, text[match.end() :])
        if not is_proper or not (whole_part or is_of_an_inch):
            return match[0]
        return _in_digits(Decimal(whole_part or 0) + fraction, lang)

    return re.sub(FRACTION, as_decimal, text)


def _from_resistor_code(text: str, lang: str) -> str:
    """Turn 4k7 or 4.7k into 4.7 kΩ."""
    code = re.fullmatch(RESISTOR_CODE, text)
    if not code:
        return re.sub(PREFIX_OF_OHMS, r" \1Ω", text)
    whole_part, letter, decimals = code.groups()
    return f"{whole_part}{language(lang).decimal_mark}{decimals} {_RESISTOR_PREFIXES[letter]}Ω"


def _with_prefix_joined(text: str) -> str:
    """Turn 2.2k watts or 2.2 kilo watts into 2.2 kW."""
    match = re.fullmatch(PREFIX_APART, text)
    if not match:
        return text
    number, prefix, unit_text = match.groups()
    unit = sure_unit(unit_text)
    if not unit:
        return text
    joined = vocabulary().prefixes.get(prefix, prefix) + unit.printed
    return f"{number} {joined}" if sure_unit(joined) else text


def added_up(text: str, rules: RuleBook, lang: str) -> str:
    """Turn `1 h 30 min` into `90 min`. Any other text stays as it is."""
    match = re.fullmatch(MIXED_UNITS, text)
    if not match:
        return text
    sign, first, larger_text, second, smaller_text, tail = match.groups()
    larger = sure_unit(larger_text)
    smaller = sure_unit(smaller_text)
    if not larger or not smaller:
        return text
    pieces = (
        Piece(read_number(first), larger),
        Piece(read_number(second, comma_in(lang)), smaller),
    )
    mixed = mixed_quantity(pieces, is_negative=bool(sign), system=rules.units)
    if mixed is None:
        return text
    total = mixed.in_smallest_unit(rules.units)
    space = "" if smaller.factors[0].symbol in UNSPACED else " "
    return added_up(f"{_in_digits(total, lang)}{space}{smaller_text}{tail}", rules, lang)


def _in_digits(number: Decimal, lang: str) -> str:
    """Write a number in plain digits, with the decimal mark of the language."""
    return f"{number:f}".replace(".", language(lang).decimal_mark)
