"""What one word in a unit may mean, and what is amiss in its spelling."""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from sigsheet.units import table
from sigsheet.units.table import PREFIXES, UNITS, Factor, folded, symbols, vocabulary

EVERYDAY_PREFIXES = ("", "M", "k", "d", "c", "m", "µ")
RARE_SYMBOLS = ("d", "t", "u", "ha", "au")  # in a product

_MOST_RUN_TOGETHER = 3


class Meaning(NamedTuple):
    factors: tuple[Factor, ...]
    slips: tuple[str, ...] = ()
    is_name: bool = False


def meanings(word: str) -> list[Meaning]:
    """A proper symbol or name has one meaning. Any other word has every likely repair."""
    if word == "C":  # the coulomb, unless only a temperature fits
        return [Meaning((symbols()["C"],)), Meaning((symbols()["°C"],), ("degree-sign",))]
    if word in symbols():
        return [Meaning((symbols()[word],), is_name=len(word) > 2 and bool(_named(word)))]
    if word in table.CUSTOMARY:
        return [Meaning(spelled(table.CUSTOMARY[word]))]
    if factors := _named(word):
        capital = word[0] != word[0].lower() and factors[0].symbol != "°C"
        return [Meaning(factors, ("name-case",) if capital else (), is_name=True)]
    return list(_repairs(word))


def _repairs(word: str) -> Iterator[Meaning]:
    for factors in by_lower_case().get(word.lower(), ()):
        yield Meaning(factors, ("unit-case",))
    if word in table.ABBREVIATIONS:
        yield Meaning(spelled(table.ABBREVIATIONS[word]), ("unit-abbreviation",))
    yield from _with_two_prefixes(word)
    if word[-1] == "s" and word[:-1] in symbols():
        yield Meaning((symbols()[word[:-1]],), ("unit-plural",))
    for factors in _run_together(word, _MOST_RUN_TOGETHER):
        yield Meaning(factors, ("unit-product",))


def spelled(text: str) -> tuple[Factor, ...]:
    """A unit from our own table, such as `mol/L`, `kW h` or `cm^3`."""
    factors = []
    for sign, side in zip((1, -1), text.split("/"), strict=False):
        for word in side.split():
            symbol, _, power = word.partition("^")
            factors.append(symbols()[symbol]._replace(power=sign * int(power or 1)))
    return tuple(factors)


def _named(word: str) -> tuple[Factor, ...]:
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
    for word, text in table.CUSTOMARY.items():
        found.setdefault(word.lower(), []).append(spelled(text))
    return found


def _with_two_prefixes(word: str) -> Iterator[Meaning]:
    outer, inner = table.PREFIX_SYNONYMS.get(word[0]), symbols().get(word[1:])
    if outer and inner and inner.prefix and max(abs(PREFIXES[p]) for p in (outer, inner[0])) <= 12:
        prefix = table.PREFIX_OF.get(PREFIXES[outer] + PREFIXES[inner.prefix])
        if prefix is not None:
            yield Meaning((inner._replace(prefix=prefix),), ("double-prefix",))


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
