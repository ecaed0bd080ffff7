"""`sigsheet.check`: mark typed text against an answer as a key prints it."""

from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache

from sigsheet.errors import speaking
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.prepared import PreparedKey
from sigsheet.marking.tolerance import read_tolerance
from sigsheet.marking.verdict import Verdict
from sigsheet.numbers.reading import comma_in
from sigsheet.rules.book import RuleBook
from sigsheet.rules.loading import BOOK_NAMES, Rules, load_rules
from sigsheet.units.quantities import read_known_quantity


def check(
    typed: str,
    expected: str,
    *,
    tolerance: str | int | Decimal | None = None,
    rules: Rules = "textbook",
    lang: str = "en",
) -> Verdict:
    """The verdict on `typed`. Only a bad `expected`, `tolerance`, `rules` or `lang` raises.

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
    return PreparedKey(*read_key(expected, tolerance, rules, lang), lang).mark


def read_key(
    expected: str, tolerance: object, rules: Rules, lang: str
) -> tuple[QuantityKey, RuleBook]:
    """The key that a written answer stands for, and the rule book to mark by."""
    with speaking(lang):
        book = load_rules(rules, lang)
        written, unit = read_known_quantity(expected, comma_in(lang))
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
    )
    return key, book
