"""What one word in a unit may mean, and what is amiss in its spelling."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from sigsheet.language.letters import folded
from sigsheet.units import table
from sigsheet.units.table import PREFIXES, UNITS, Factor, symbols, vocabulary

EVERYDAY_PREFIXES = ("", "M", "k", "d", "c", "m", "µ")
RARE_SYMBOLS = (
    "d",
    "t",
    "u",
    "ha",
    "au",
    "Ci",
    *(s for s, e in UNITS.items() if e.group == "customary" and not e.offset),
)  # in a product
SCALES = (*(symbol for symbol, entry in UNITS.items() if entry.offset), "K")

_MOST_RUN_TOGETHER = 3


class Meaning(NamedTuple):
    factors: tuple[Factor, ...]
    slips: tuple[str, ...] = ()
    is_name: bool = False
    is_guess: bool = False  # it may earn an answer its marks, but is no ground for a zero
    is_one_unit: bool = False  # a power raises all of it (M⁻¹), not only its last symbol (ms⁻¹)


def meanings(word: str, stands_alone: bool = False) -> list[Meaning]:
    """The word as it is spelled, if we know it, and then each guess at what was meant."""
    known = _as_spelled(word)
    guesses = [
        Meaning(factors, (slip,), is_guess=True)
        for slip, factors in _guesses(word, known, stands_alone)
    ]
    return [known, *guesses] if known else guesses


def _as_spelled(word: str) -> Meaning | None:
    """A symbol, a name or an abbreviation that needs no repair."""
    if word in symbols():
        return Meaning((symbols()[word],), is_name=len(word) > 2 and bool(_named(word)))
    if word in table.JOINED:
        return Meaning(spelled(table.JOINED[word]))
    if factors := _named(word):
        capital = word[0] != word[0].lower() and not UNITS[factors[0].symbol].offset
        return Meaning(factors, ("name-case",) if capital else (), is_name=True)
    if word in table.ABBREVIATIONS:
        return Meaning(spelled(table.ABBREVIATIONS[word]), ("unit-abbreviation",), is_one_unit=True)
    if word in table.PRODUCTS:
        return Meaning(spelled(table.PRODUCTS[word]), ("unit-product",))
    return None


def _guesses(
    word: str, known: Meaning | None, stands_alone: bool
) -> Iterator[tuple[str, tuple[Factor, ...]]]:
    """Each repair of the word, with the slip that it would undo."""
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
    products = [each for each in _run_together(word, _MOST_RUN_TOGETHER) if _is_a_product(each)]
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
    """No one writes m² as mm."""
    return len(factors) > 1 and len({factor.symbol for factor in factors}) == len(factors)


def spelled(text: str) -> tuple[Factor, ...]:
    """A unit from our own table, such as `mol/L`, `kW h` or `cm^3`."""
    factors = []
    for sign, side in zip((1, -1), text.split("/"), strict=False):
        for word in side.split():
            symbol, _, power = word.partition("^")
            factors.append(symbols()[symbol]._replace(power=sign * int(power or 1)))
    return tuple(factors)


def _named(word: str) -> tuple[Factor, ...]:
    """A unit's name, with or without a prefix's."""
    name, words = folded(word), vocabulary()
    if name in words.names:
        return spelled(words.names[name])
    for start, prefix in words.prefixes.items():
        if name.startswith(start) and name[len(start) :] in words.names:
            first, *rest = spelled(words.names[name[len(start) :]])
            if not first.prefix and prefix in UNITS[first.symbol].prefixes:
                return (first._replace(prefix=prefix), *rest)
    return ()


@cache
def by_lower_case() -> dict[str, list[tuple[Factor, ...]]]:
    """Bare symbols come first, then everyday prefixes, as the likelier meanings."""
    found: dict[str, list[tuple[Factor, ...]]] = {}
    for word, factor in sorted(symbols().items(), key=lambda it: abs(PREFIXES.get(it[1][0], 0))):
        if abs(PREFIXES.get(factor.prefix, 0)) <= 12:
            found.setdefault(word.lower(), []).append((factor,))
    for word, text in (table.JOINED | table.ABBREVIATIONS).items():
        if spelled(text) not in found.setdefault(word.lower(), []):
            found[word.lower()].append(spelled(text))
    return found


def _with_two_prefixes(word: str) -> Iterator[tuple[Factor, ...]]:
    outer, inner = table.PREFIX_SYNONYMS.get(word[0]), symbols().get(word[1:])
    if outer and inner and inner.prefix and max(abs(PREFIXES[p]) for p in (outer, inner[0])) <= 12:
        prefix = table.PREFIX_OF.get(PREFIXES[outer] + PREFIXES[inner.prefix])
        if prefix is not None:
            yield (inner._replace(prefix=prefix),)


def _run_together(word: str, most: int) -> Iterator[tuple[Factor, ...]]:
    """Only everyday symbols are tried, so that an ordinary word is not taken for a product."""
    for cut in range(min(len(word), 5), 0, -1):
        first = symbols().get(word[:cut])
        if not first or first.prefix not in EVERYDAY_PREFIXES:
            continue
        if first.symbol in RARE_SYMBOLS:
            continue
        if cut == len(word):
            yield (first,)
        elif most > 1:
            yield from ((first, *rest) for rest in _run_together(word[cut:], most - 1))
