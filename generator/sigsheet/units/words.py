"""What one word in a unit may mean, and what is amiss in its spelling.

A *style fault* is a departure from the SI's way of writing, such as `Kg` for `kg` or `5m` for
`5 m`. It is held as the code of its reason, such as "unit-case". A *guess* is a meaning that the
word has only if it was misspelt.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from sigsheet.language.letters import folded
from sigsheet.units import table
from sigsheet.units.table import PREFIXES, UNITS, Factor, symbols, vocabulary

EVERYDAY_PREFIXES = ("", "M", "k", "d", "c", "m", "µ")
_CUSTOMARY = [
    symbol for symbol, entry in UNITS.items() if entry.group == "customary" and not entry.offset
]
# These are not looked for among symbols that are run together.
RARE_SYMBOLS = ("d", "t", "u", "ha", "au", "Ci", *_CUSTOMARY)
SCALES = (*(symbol for symbol, entry in UNITS.items() if entry.offset), "K")  # of temperature

_MOST_RUN_TOGETHER = 3  # symbols in one word, as in kgms
_LONGEST_SYMBOL = 5  # letters, with its prefix
_LONGEST_MERE_SYMBOL = 2  # letters; a longer symbol, such as mol or bar, may be a name too
_LARGEST_GUESSED_PREFIX = 12  # as a power of ten: no guess goes past tera or pico


class Meaning(NamedTuple):
    """One thing that a word, or a part of a unit, may mean."""

    factors: tuple[Factor, ...]
    style_faults: tuple[str, ...] = ()
    is_name: bool = False
    is_guess: bool = False  # it may earn an answer its marks, but is no ground for a zero
    is_one_unit: bool = False  # a power raises all of it (M⁻¹), not only its last symbol (ms⁻¹)


def meanings(word: str, stands_alone: bool = False) -> list[Meaning]:
    """Return the word's meaning as it is spelled, if it has one, and then each guess at it.

    `stands_alone` says that it is the entire unit. A known word such as ms is then not taken for a
    product.
    """
    known = _as_spelled(word)
    guesses = [
        Meaning(factors, (style_fault,), is_guess=True)
        for style_fault, factors in _guessed_spellings(word, known, stands_alone)
    ]
    return [known, *guesses] if known else guesses


def _as_spelled(word: str) -> Meaning | None:
    """Return the meaning of a known symbol, name or abbreviation, or None for any other word."""
    if word in symbols():
        is_name = len(word) > _LONGEST_MERE_SYMBOL and bool(_factors_for_name(word))
        return Meaning((symbols()[word],), is_name=is_name)
    if word in table.JOINED:
        return Meaning(spelled(table.JOINED[word]))
    if factors := _factors_for_name(word):
        is_capitalised = word[0] != word[0].lower()
        if is_capitalised and not UNITS[factors[0].symbol].offset:  # Celsius keeps its capital
            return Meaning(factors, ("name-case",), is_name=True)
        return Meaning(factors, is_name=True)
    if word in table.ABBREVIATIONS:
        return Meaning(spelled(table.ABBREVIATIONS[word]), ("unit-abbreviation",), is_one_unit=True)
    if word in table.PRODUCTS:
        return Meaning(spelled(table.PRODUCTS[word]), ("unit-product",))
    return None


def _guessed_spellings(
    word: str, known: Meaning | None, stands_alone: bool
) -> Iterator[tuple[str, tuple[Factor, ...]]]:
    """Yield each style fault that the word may show, with the factors that were then meant.

    `known` is its meaning as it is spelled, if it has one.
    """
    if known and known.factors == (symbols()["°"],):
        yield from (("degree-scale", (symbols()[scale],)) for scale in SCALES)
    if f"°{word.upper()}" in symbols():
        yield "degree-sign", (symbols()[f"°{word.upper()}"],)
    for factors in by_lower_case().get(word.lower(), ()):
        # Mg is not mg: between two sizes of one unit, the letter case is all that decides.
        if (
            not known
            or word in table.CAPITALISED
            or _dimensions(factors) != _dimensions(known.factors)
        ):
            yield "unit-case", factors
    products = [
        factors for factors in _run_together(word, _MOST_RUN_TOGETHER) if _is_a_product(factors)
    ]
    if not (known and stands_alone):  # ms is a time, but ms⁻¹ may be a speed
        yield from (("unit-product", factors) for factors in products)
    if known:
        return
    yield from (("double-prefix", factors) for factors in _with_two_prefixes(word))
    if word[-1] == "s" and word[:-1] in symbols():
        yield "unit-plural", (symbols()[word[:-1]],)
    for first, *rest in products:
        yield "missing-slash", (first, *(factor._replace(power=-1) for factor in rest))


def _dimensions(factors: tuple[Factor, ...]) -> list[tuple[int, ...]]:
    return [UNITS[factor.symbol].dimension for factor in factors]


def _is_a_product(factors: tuple[Factor, ...]) -> bool:
    """Return whether the factors are several different symbols. No one writes m² as mm."""
    return len(factors) > 1 and len({factor.symbol for factor in factors}) == len(factors)


def spelled(text: str) -> tuple[Factor, ...]:
    """Return the factors of a unit from our own table, such as `mol/L`, `kW h` or `cm^3`."""
    above, _, below = text.partition("/")
    factors = []
    for sign, side in ((1, above), (-1, below)):
        for word in side.split():
            symbol, _, power = word.partition("^")
            factors.append(symbols()[symbol]._replace(power=sign * int(power or 1)))
    return tuple(factors)


def _factors_for_name(word: str) -> tuple[Factor, ...]:
    """Return the factors that a name such as `kilometre` stands for, or none for another word."""
    name = folded(word)
    words = vocabulary()
    if name in words.names:
        return spelled(words.names[name])
    for prefix_name, prefix in words.prefixes.items():
        if not name.startswith(prefix_name):
            continue
        unit_name = name.removeprefix(prefix_name)
        if unit_name in words.names:
            first, *rest = spelled(words.names[unit_name])
            if not first.prefix and prefix in UNITS[first.symbol].prefixes:
                return (first._replace(prefix=prefix), *rest)
    return ()


@cache
def by_lower_case() -> dict[str, list[tuple[Factor, ...]]]:
    """Return all that each word may mean if its letter case is ignored.

    Bare symbols come first, then everyday prefixes, as the likelier meanings.
    """
    meanings_of: dict[str, list[tuple[Factor, ...]]] = {}
    for word in sorted(symbols(), key=lambda word: _prefix_distance(symbols()[word].prefix)):
        factor = symbols()[word]
        if _prefix_distance(factor.prefix) <= _LARGEST_GUESSED_PREFIX:
            meanings_of.setdefault(word.lower(), []).append((factor,))
    for word, text in (table.JOINED | table.ABBREVIATIONS).items():
        known = meanings_of.setdefault(word.lower(), [])
        if spelled(text) not in known:
            known.append(spelled(text))
    return meanings_of


def _prefix_distance(prefix: str) -> int:
    """Return how many powers of ten a prefix lies from none: 3 for both kilo and milli."""
    return abs(PREFIXES.get(prefix, 0))


def _with_two_prefixes(word: str) -> Iterator[tuple[Factor, ...]]:
    """Yield the unit that a word with two prefixes stands for, if any: mg for µkg."""
    outer = table.PREFIX_SYNONYMS.get(word[0])
    inner = symbols().get(word[1:])
    if not outer or not inner or not inner.prefix:
        return
    if max(_prefix_distance(outer), _prefix_distance(inner.prefix)) > _LARGEST_GUESSED_PREFIX:
        return
    prefix = table.PREFIX_OF.get(PREFIXES[outer] + PREFIXES[inner.prefix])
    if prefix is not None:
        yield (inner._replace(prefix=prefix),)


def _run_together(word: str, most: int) -> Iterator[tuple[Factor, ...]]:
    """Yield each way to cut the word into `most` symbols or fewer, as Nm into N and m.

    Only everyday symbols are tried, so that an ordinary word is not taken for a product.
    """
    for cut in range(min(len(word), _LONGEST_SYMBOL), 0, -1):
        first = symbols().get(word[:cut])
        if not first or first.prefix not in EVERYDAY_PREFIXES:
            continue
        if first.symbol in RARE_SYMBOLS:
            continue
        if cut == len(word):
            yield (first,)
        elif most > 1:
            yield from ((first, *rest) for rest in _run_together(word[cut:], most - 1))
