"""Is the unit right? Also for an answer that is only a unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from sigsheet.marking.clauses import main_clause
from sigsheet.marking.keys import UnitKey
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.marking.wording import lead_in, rewritten, with_signs
from sigsheet.rules.book import RuleBook
from sigsheet.units.remarks import is_formula, readings_before_remark, splits
from sigsheet.units.table import BASE
from sigsheet.units.typed_units import (
    BROKEN_SYMBOL,
    LETTER,
    UnitReading,
    read_unit,
    suggest_unit,
    unit_readings,
)
from sigsheet.units.unit import NO_UNIT, PER_CENT, UNSPACED, Unit
from sigsheet.units.words import EVERYDAY_PREFIXES

BROKEN_SYMBOL_SCORE = 0.5  # where the unit is the whole answer, and is right but for its spelling
SECOND_NUMBER = "[ x][0-9]"  # in what should be a unit, as in "g 25"
_LONGEST_ANGLE_SIGN = 2  # characters, as when ″ is typed as two ticks


class UnitFinding(NamedTuple):
    """The judgement on one reading of a typed unit."""

    unit: Unit  # the one in which to read the number
    fault: str = ""
    style_faults: tuple[str, ...] = ()
    proper: str = ""  # the unit as it should be printed
    is_fatal: bool = False  # the answer earns nothing, whatever its number
    mistake: str = ""  # that the unit itself shows


@lru_cache(maxsize=4096)
def judge_unit(text: str, wanted: Unit, rule: str) -> tuple[UnitFinding, ...]:
    """Return a finding for each reading of the typed unit that could be right.

    A unit that is surely wrong gets one fatal finding. One that is not known for sure gets none.
    `text` includes any space before the unit. `rule` is the key's: "any" unit of the kind will do,
    another than the "named" one is a fault, and another than the "asked" one is fatal.
    """
    bare = text.strip(" ")
    if not bare:
        return _findings_without_unit(wanted, rule)
    readings = _all_readings(bare)
    if fitting := [reading for reading in readings if _fits(reading.unit, wanted)]:
        return tuple(_finding_for(reading, text, wanted, rule) for reading in fitting)
    if all(reading.is_guess for reading in readings):
        return ()
    if _may_end_in_a_remark(bare, wanted) or _may_start_with_a_prefix(bare, wanted):
        return ()
    is_inverted = any(_fits(reading.unit**-1, wanted) for reading in readings)
    mistake = "quotient-inverted" if is_inverted and len(wanted.factors) > 1 else ""
    return (UnitFinding(wanted, "wrong-unit", is_fatal=True, mistake=mistake),)


def may_measure(text: str, other: str) -> bool:
    """Return whether two typed units are of the same kind, under some reading of each."""
    readings = _all_readings(text)
    for wanted in _all_readings(other):
        if any(_fits(reading.unit, wanted.unit) for reading in readings):
            return True
    return False


def _all_readings(text: str) -> tuple[UnitReading, ...]:
    """Return each way to read the text as a unit, with or without a remark after it."""
    return (*unit_readings(text), *readings_before_remark(text))


def _findings_without_unit(wanted: Unit, rule: str) -> tuple[UnitFinding, ...]:
    """Judge an answer that has no unit. Where a per cent is wanted, it may also be the fraction."""
    if not wanted:
        return (UnitFinding(NO_UNIT),)
    missing = UnitFinding(wanted, "missing-unit")
    if wanted != PER_CENT or rule == "asked":
        return (missing,)
    as_fraction = UnitFinding(NO_UNIT, "other-unit" if rule == "named" else "")
    return missing, as_fraction


def _may_end_in_a_remark(text: str, wanted: Unit) -> bool:
    """Return whether the unit would fit without a last word that may be a chemical formula.

    In `m/s N` or `kPa N2`, that word may be a unit, a direction or a gas.
    """
    return any(is_formula(remark) and _may_fit(head, wanted) for head, remark in splits(text))


def _may_start_with_a_prefix(text: str, wanted: Unit) -> bool:
    """Return whether the unit would fit if its first word is a prefix, as the K of `K ohms` is."""
    first, _, rest = text.partition(" ")
    is_prefix = bool(rest) and first.lower() in EVERYDAY_PREFIXES
    return is_prefix and _may_fit(rest, wanted)


def _may_fit(text: str, wanted: Unit) -> bool:
    """Return whether some reading of the text is a unit of the kind that is wanted."""
    return any(_fits(reading.unit, wanted) for reading in unit_readings(text))


def _fits(unit: Unit, wanted: Unit) -> bool:
    """Return whether the unit is of the kind wanted. A bare number may be in %, but no angle."""
    if not unit.measures_like(wanted):
        return False
    return bool(wanted) or unit.natures <= PER_CENT.natures


def _finding_for(reading: UnitReading, text: str, wanted: Unit, rule: str) -> UnitFinding:
    """Judge the spelling and the choice of a unit that is of the right kind."""
    unit = reading.unit
    style_faults = _style_faults_of(reading, wanted)
    starts_with_angle_sign = bool(unit) and unit.factors[0].symbol in UNSPACED
    is_angle_sign = starts_with_angle_sign and len(text.strip(" ")) <= _LONGEST_ANGLE_SIGN
    needs_space = not is_angle_sign
    if text.startswith(" ") != needs_space:
        style_faults += ("unit-spacing",)
    if rule != "any" and not unit.has_symbols_of(wanted):
        return UnitFinding(unit, "other-unit", style_faults, unit.printed, is_fatal=rule == "asked")
    fault = next((style_fault for style_fault in style_faults if style_fault in BROKEN_SYMBOL), "")
    return UnitFinding(unit, fault, style_faults, unit.printed)


def _style_faults_of(reading: UnitReading, wanted: Unit) -> tuple[str, ...]:
    """Return the reading's style faults, but for those that the key's own spelling has.

    Where the key itself says `M` or `torr`, an abbreviation is no fault.
    """
    style_faults_of_key = unit_readings(wanted.spelling)[0].style_faults if wanted.spelling else ()
    return tuple(
        style_fault
        for style_fault in reading.style_faults
        if style_fault not in style_faults_of_key
    )


def unknown_unit(text: str, lang: str) -> Verdict:
    """Return the verdict that sends a unit to review, with a suggestion if it looks misspelt."""
    text = text.strip(" ")
    if not re.match(LETTER, text) or re.search(SECOND_NUMBER, text):
        return verdict(lang, "review", reasons=("unreadable",))
    return verdict(lang, "review", reasons=("unknown-unit",), suggestion=suggest_unit(text) or "")


def mark_unit(text: str, key: UnitKey, rules: RuleBook, lang: str) -> Verdict:
    """Return the verdict on an answer that is a unit alone."""
    wanted = read_unit(key.unit)
    clause = main_clause(with_signs(text))
    if clause is None:
        return verdict(lang, "review", reasons=("not-definite",))
    unit_text = _unit_in_clause(clause)
    readings: list[UnitReading] = []
    if unit_text:
        readings += unit_readings(unit_text)
        readings += [
            reading for reading in readings_before_remark(unit_text) if not reading.is_guess
        ]
    if not readings:
        return unknown_unit(unit_text, lang)
    verdicts = [_unit_verdict(reading, wanted, key, rules, lang) for reading in readings]
    return max(verdicts, key=lambda candidate: candidate.score)


def _unit_in_clause(clause: str) -> str:
    """Return the unit alone from a clause such as "the unit is N", "[F] = [N]" or "1 N"."""
    last_side = rewritten(clause, lead_in()).rpartition("=")[2].strip(" ")
    if last_side.startswith("["):
        last_side = last_side.strip(" []")
    return last_side.removeprefix("1 ")


def _unit_verdict(
    reading: UnitReading, wanted: Unit, key: UnitKey, rules: RuleBook, lang: str
) -> Verdict:
    """Return the verdict on one reading of an answer that is a unit alone."""
    unit = reading.unit
    style_faults = _style_faults_of(reading, wanted)
    is_in_base_units = all(factor.prefix + factor.symbol in BASE for factor in unit.factors)
    fault = ""
    if not unit.measures_like(wanted):
        fault = "wrong-unit"
    elif rules.units.size(unit) != rules.units.size(wanted) or unit.offset != wanted.offset:
        fault = "unit-size"
    elif key.rule == "base" and not is_in_base_units:
        fault = "not-base-units"
    elif key.rule == "same" and not unit.has_symbols_of(wanted):
        fault = "other-unit"
    if fault:
        return verdict(lang, "wrong", 0.0, (fault,), unit.printed)
    if BROKEN_SYMBOL.intersection(style_faults):
        return verdict(lang, "partial", BROKEN_SYMBOL_SCORE, style_faults, unit.printed)
    return verdict(lang, "correct", 1.0, style_faults, unit.printed)
