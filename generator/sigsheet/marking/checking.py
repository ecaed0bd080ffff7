"""`sigsheet.check`: mark typed text against an answer as a key prints it."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from sigsheet.errors import speaking
from sigsheet.marking.clauses import is_count_of_digits
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.prepared import PreparedKey
from sigsheet.marking.tolerance import read_tolerance
from sigsheet.marking.verdict import Verdict
from sigsheet.marking.wording import has_word
from sigsheet.numbers.typed_numbers import Written, comma_in, tidy
from sigsheet.rules.book import RuleBook
from sigsheet.rules.loading import BOOK_NAMES, Rules, load_rules
from sigsheet.units.mixed import read_mixed_quantity
from sigsheet.units.quantities import TypedQuantity, read_known_quantity
from sigsheet.units.unit import Unit


def check(
    typed: str,
    expected: str,
    *,
    tolerance: str | int | Decimal | None = None,
    rules: Rules = "textbook",
    lang: str = "en",
) -> Verdict:
    """Return the verdict on `typed`. Only a bad `expected`, `tolerance`, `rules` or `lang` raises.

    All the digits of `expected` count, and `7.776(17)` marks a standard uncertainty.
    """
    if rules not in BOOK_NAMES:  # a file may change between calls, and a mapping has no hash
        with speaking(lang):
            rules = load_rules(rules, lang)
    return _marker_for(expected, tolerance, rules, lang)(typed)


@lru_cache(maxsize=1024)
def _marker_for(
    expected: str, tolerance: object, rules: Rules, lang: str
) -> Callable[[str], Verdict]:
    """Return a function that marks any typed text against this expected answer."""
    key, book = read_key(expected, tolerance, rules, lang)
    return PreparedKey(key, book, lang).mark


def read_key(
    expected: str, tolerance: object, rules: Rules, lang: str
) -> tuple[QuantityKey, RuleBook]:
    """Return the key that a written answer stands for, and the rule book to mark by."""
    with speaking(lang):
        book = load_rules(rules, lang)
        written, unit = _read_expected(expected, book, lang)
        allowed = None if tolerance is None else read_tolerance(str(tolerance))
    if written.value.zeros:  # the key's own spelling cannot be a fault
        book = replace(book, ambiguous_zeros="accepted")
    key = QuantityKey(
        written.value.value,
        digits="written",
        tolerance=allowed,
        uncertainty=written.uncertainty.value if written.uncertainty else None,
        standard=written.form in ("concise", "named"),
        unit=unit.typed,
        counts=_what_is_counted(expected),
    )
    return key, book


def _read_expected(expected: str, book: RuleBook, lang: str) -> tuple[TypedQuantity, Unit]:
    """Return the quantity and its unit. One in mixed units is put into the smallest of them."""
    mixed = read_mixed_quantity(expected, comma_in(lang), book.units)
    if mixed is None:
        return read_known_quantity(expected, comma_in(lang))
    total = Written.of(mixed.in_smallest_unit(book.units))
    return TypedQuantity(total), mixed.pieces[-1].unit


def _what_is_counted(expected: str) -> Literal["", "figures", "places"]:
    """Return what an answer such as "3 s.f." counts, or "" for any other answer."""
    text = tidy(expected)
    if not is_count_of_digits(text):
        return ""
    if has_word(text, "figures"):
        return "figures"
    return "places" if has_word(text, "places") else ""
