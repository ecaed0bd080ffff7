"""What may follow a unit and leave it as it is: a substance, or the same unit said again."""

import re
from collections.abc import Iterator
from functools import cache

from sigsheet.language import LANGUAGES, catalogue
from sigsheet.language.letters import folded
from sigsheet.units.table import BASE, ELEMENTS, vocabulary
from sigsheet.units.typed_units import LETTER, UnitReading, unit_readings
from sigsheet.units.unit import NO_UNIT, Unit

_ELEMENT = "|".join(sorted(ELEMENTS, key=len, reverse=True))
_GROUP = rf"[(\[]?(?:{_ELEMENT})[0-9₀-₉]*(?:[)\]][0-9₀-₉]*)?"
_CHARGE_AND_STATE = r"(?:\^?[0-9]?[+-])?(?: ?\((?:s|l|g|c|aq)\))?"

# Patterns for tidied text.
FORMULA = rf"(?:{_GROUP})+(?: ?[×*.] ?[0-9]*(?:{_GROUP})+)?{_CHARGE_AND_STATE}"
FORMULA_BEFORE_SLASH = rf"(.+?) ({FORMULA}) ?(/.+)"
SUBSTANCE_WORD = rf"(?![xXeE][0-9]){LETTER}(?:{LETTER}|[0-9]){{2,}}"
REMARK_START = r"(?: ?[,:] ?| - | |(?=[(\[]))"
MOST_WORDS = 4


@cache
def remark_words(kind: str) -> frozenset[str]:
    """The folded words of every language that are an `of`, a `label` or a `hedge`."""
    listed = (catalogue(lang, "answer-words").get(kind, "") for lang in LANGUAGES)
    return frozenset(folded(word) for words in listed for word in words.split(", ") if word)


def readings_before_remark(text: str) -> Iterator[UnitReading]:
    """Each unit that the text gives once a remark is left out: `g Mg`, `s (second)`, `pH`."""
    if folded(text) in remark_words("label"):
        yield UnitReading(NO_UNIT)
    for head, remark in splits(text):
        for reading in unit_readings(head):
            if _repeats(remark, head, reading.unit) or _names_a_substance(remark, reading.unit):
                yield reading
            elif any(reading.unit.dimension) and _is_only_words(remark):
                # As in `kJ ciepła`. It is a guess, since the word may be a misspelt unit.
                yield reading._replace(is_guess=True)


def splits(text: str) -> Iterator[tuple[str, str]]:
    """Each way to cut the text into what may be a unit and what may be a remark."""
    for gap in re.finditer(REMARK_START, text):
        head, remark = text[: gap.start()], text[gap.end() :].removesuffix(".")
        if remark[:1] + remark[-1:] in ("()", "[]"):
            remark = remark[1:-1]
        if head and remark and head[-1] != " ":
            yield head, remark
    if inside := re.fullmatch(FORMULA_BEFORE_SLASH, text):  # mol HCl/L
        yield inside[1] + inside[3], inside[2]


def is_formula(remark: str) -> bool:
    return bool(re.fullmatch(FORMULA, remark))


def _repeats(remark: str, head: str, unit: Unit) -> bool:
    """A name beside its symbol. The same word twice is a square."""
    same = (each for each in unit_readings(remark) if each.unit == unit and not each.is_guess)
    return remark != head and any(same)


def _names_a_substance(remark: str, unit: Unit) -> bool:
    """Such as `NaCl` or `of water`, after a unit that it could not be part of."""
    if folded(remark) in remark_words("label"):
        return not any(unit.dimension)
    first, *rest = folded(remark).split(" ")
    if first in remark_words("of") and rest:
        return is_formula(remark.partition(" ")[2]) or _are_plain_words(rest)
    if is_formula(remark):  # after a mass, K is potassium; after J/mol, it is the kelvin
        return _measures_matter(unit) or not unit_readings(remark)
    return _measures_matter(unit) and _is_only_words(remark)


def _is_only_words(remark: str) -> bool:
    has_unit = any(map(unit_readings, remark.split(" ")))
    return not has_unit and _are_plain_words(folded(remark).split(" "))


def _are_plain_words(words: list[str]) -> bool:
    known = vocabulary()
    reserved = {*remark_words("hedge"), *known.per, *known.power_before, *known.power_after}
    return len(words) <= MOST_WORDS and all(
        re.fullmatch(SUBSTANCE_WORD, word) and word not in reserved for word in words
    )


def _measures_matter(unit: Unit) -> bool:
    """A mass, an amount or a volume, or a ratio of them."""
    powers = dict(zip(BASE, unit.dimension, strict=True))
    others = (power for base, power in powers.items() if base not in ("kg", "mol", "m"))
    return powers["m"] % 3 == 0 and not any(others) and unit.natures <= {"ratio"}
