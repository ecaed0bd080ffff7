"""What may follow a unit and leave it as it is: a substance, or the same unit said again."""

import re
from collections.abc import Iterator
from functools import cache

from sigsheet.language import answer_words
from sigsheet.language.letters import folded
from sigsheet.units.table import BASE, ELEMENTS, vocabulary
from sigsheet.units.typed_units import LETTER, UnitReading, unit_readings
from sigsheet.units.unit import NO_UNIT, Unit

_ELEMENT = "|".join(sorted(ELEMENTS, key=len, reverse=True))
_GROUP = rf"[(\[]?(?:{_ELEMENT})[0-9₀-₉]*(?:[)\]][0-9₀-₉]*)?"  # Ca or (O or H)2
_HYDRATE = rf" ?[×*.] ?[0-9]*(?:{_GROUP})+"  # the ×5H2O of CuSO4×5H2O
_CHARGE_AND_STATE = r"(?:\^?[0-9]?[+-])?(?: ?\((?:s|l|g|c|aq)\))?"  # ^2+ (aq)

# Patterns for tidied text.
FORMULA = rf"(?:{_GROUP})+(?:{_HYDRATE})?{_CHARGE_AND_STATE}"
FORMULA_BEFORE_SLASH = rf"(.+?) ({FORMULA}) ?(/.+)"  # mol HCl/L
SUBSTANCE_WORD = rf"(?![xXeE][0-9]){LETTER}(?:{LETTER}|[0-9]){{2,}}"  # water, but not x10
REMARK_START = r"(?: ?[,:] ?| - | |(?=[(\[]))"  # a comma, a colon, a dash, a space or a bracket
MOST_WORDS = 4  # a longer remark is a sentence, and may say more than what was measured


@cache
def remark_words(kind: str) -> frozenset[str]:
    """Return every language's words of one kind in `answer-words.yml`, without case or accents."""
    return frozenset(folded(word) for word in answer_words(kind))


def readings_before_remark(text: str) -> Iterator[UnitReading]:
    """Yield each unit that the text gives once a remark is left out: `g Mg`, `s (second)`, `pH`."""
    if folded(text) in remark_words("label"):
        yield UnitReading(NO_UNIT)
    for head, remark in splits(text):
        for reading in unit_readings(head):
            if _repeats_the_unit(remark, head, reading.unit) or _names_a_substance(
                remark, reading.unit
            ):
                yield reading
            elif any(reading.unit.dimension) and _is_only_words(remark):
                # As in `kJ ciepła`. It is a guess, since the word may be a misspelt unit.
                yield reading._replace(is_guess=True)


def splits(text: str) -> Iterator[tuple[str, str]]:
    """Yield each way to cut the text into what may be a unit and what may be a remark."""
    for gap in re.finditer(REMARK_START, text):
        head = text[: gap.start()]
        remark = text[gap.end() :].removesuffix(".")
        outer_characters = remark[:1] + remark[-1:]
        if outer_characters in ("()", "[]"):
            remark = remark[1:-1]
        if head and remark and head[-1] != " ":
            yield head, remark
    if match := re.fullmatch(FORMULA_BEFORE_SLASH, text):
        above_slash, formula, from_slash = match.groups()
        yield above_slash + from_slash, formula


def is_formula(remark: str) -> bool:
    """Return whether the remark is a chemical formula."""
    return bool(re.fullmatch(FORMULA, remark))


def _repeats_the_unit(remark: str, head: str, unit: Unit) -> bool:
    """Return whether the remark spells the same unit in another way, as in `s (second)`."""
    if remark == head:  # the same word twice is a square
        return False
    return any(reading.unit == unit and not reading.is_guess for reading in unit_readings(remark))


def _names_a_substance(remark: str, unit: Unit) -> bool:
    """Return whether the remark says what was measured, as `NaCl` or `of water` does.

    After a unit with no dimension, so does a word such as `pH` or `w/w`.
    """
    if folded(remark) in remark_words("label"):
        return not any(unit.dimension)
    first, *rest = folded(remark).split(" ")
    if first in remark_words("of") and rest:
        return is_formula(remark.partition(" ")[2]) or _are_plain_words(rest)
    if is_formula(remark):  # after a mass, K is potassium; after J/mol, it is the kelvin
        return _measures_matter(unit) or not unit_readings(remark)
    return _measures_matter(unit) and _is_only_words(remark)


def _is_only_words(remark: str) -> bool:
    """Return whether the remark is a few plain words, none of which may be a unit."""
    has_unit = any(map(unit_readings, remark.split(" ")))
    return not has_unit and _are_plain_words(folded(remark).split(" "))


def _are_plain_words(words: list[str]) -> bool:
    """Return whether the words are few, and none could change the answer or its unit.

    Such words are `per`, `cubic`, and those of the kind "hedge", as `maybe` and `million` are.
    """
    if len(words) > MOST_WORDS:
        return False
    known = vocabulary()
    reserved = {*remark_words("hedge"), *known.per, *known.power_before, *known.power_after}
    return all(re.fullmatch(SUBSTANCE_WORD, word) and word not in reserved for word in words)


def _measures_matter(unit: Unit) -> bool:
    """Return whether the unit is of a mass, an amount or a volume, or of a ratio of them."""
    powers = dict(zip(BASE, unit.dimension, strict=True))
    other_powers = (power for base, power in powers.items() if base not in ("kg", "mol", "m"))
    return powers["m"] % 3 == 0 and not any(other_powers) and unit.natures <= {"ratio"}
