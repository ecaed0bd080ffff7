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

BROKEN_SYMBOL_SCORE = 0.5
SECOND_NUMBER = "[ x][0-9]"


class UnitFinding(NamedTuple):
    unit: Unit  # the one in which to read the number
    fault: str = ""
    slips: tuple[str, ...] = ()
    proper: str = ""
    is_fatal: bool = False  # the answer earns nothing, whatever its number
    mistake: str = ""  # that the unit itself shows


@lru_cache(maxsize=4096)
def judge_unit(text: str, wanted: Unit, rule: str) -> tuple[UnitFinding, ...]:
    """A finding for each reading that could be right; none if the unit is not known for sure."""
    bare = text.strip(" ")
    if not bare:
        return _without_unit(wanted, rule)
    readings = (*unit_readings(bare), *readings_before_remark(bare))
    if fitting := [reading for reading in readings if _fits(reading.unit, wanted)]:
        return tuple(_finding(reading, text, wanted, rule) for reading in fitting)
    if all(reading.is_guess for reading in readings) or _may_end_in_a_remark(bare, wanted):
        return ()
    if _may_start_with_a_prefix(bare, wanted):
        return ()
    is_inverted = any(_fits(reading.unit**-1, wanted) for reading in readings)
    mistake = "quotient-inverted" if is_inverted and len(wanted.factors) > 1 else ""
    return (UnitFinding(wanted, "wrong-unit", is_fatal=True, mistake=mistake),)


def may_measure(text: str, other: str) -> bool:
    """Whether some reading of a typed unit is of the same kind as some reading of another."""
    readings = (*unit_readings(text), *readings_before_remark(text))
    others = (*unit_readings(other), *readings_before_remark(other))
    return any(_fits(each.unit, wanted.unit) for each in readings for wanted in others)


def _without_unit(wanted: Unit, rule: str) -> tuple[UnitFinding, ...]:
    """Where a per cent is wanted, a bare number may also be the fraction."""
    if not wanted:
        return (UnitFinding(NO_UNIT),)
    missing = UnitFinding(wanted, "missing-unit")
    if wanted != PER_CENT or rule == "asked":
        return (missing,)
    return missing, UnitFinding(NO_UNIT, "other-unit" if rule == "named" else "")


def _may_end_in_a_remark(text: str, wanted: Unit) -> bool:
    """In `m/s N` or `kPa N2`, the last word may be a unit, a direction or a gas."""
    heads = (head for head, remark in splits(text) if is_formula(remark))
    return any(_fits(each.unit, wanted) for head in heads for each in unit_readings(head))


def _may_start_with_a_prefix(text: str, wanted: Unit) -> bool:
    """In `K ohms`, the first word may be the kelvin or a prefix that stands apart."""
    first, _, rest = text.partition(" ")
    is_prefix = bool(rest) and first.lower() in EVERYDAY_PREFIXES
    return is_prefix and any(_fits(each.unit, wanted) for each in unit_readings(rest))


def _fits(unit: Unit, wanted: Unit) -> bool:
    """An angle is no answer where a bare number is asked for."""
    return unit.measures_like(wanted) and (bool(wanted) or unit.natures <= PER_CENT.natures)


def _finding(reading: UnitReading, text: str, wanted: Unit, rule: str) -> UnitFinding:
    unit, slips = reading.unit, _slips_of(reading, wanted)
    is_angle_sign = unit and unit.factors[0].symbol in UNSPACED and len(text.strip(" ")) <= 2
    if (text[0] == " ") == bool(is_angle_sign):
        slips += ("unit-spacing",)
    if rule != "any" and not unit.has_symbols_of(wanted):
        return UnitFinding(unit, "other-unit", slips, unit.printed, is_fatal=rule == "asked")
    fault = next((slip for slip in slips if slip in BROKEN_SYMBOL), "")
    return UnitFinding(unit, fault, slips, unit.printed)


def _slips_of(reading: UnitReading, wanted: Unit) -> tuple[str, ...]:
    """Where the key itself says `M` or `torr`, an abbreviation is no slip."""
    abbreviated = unit_readings(wanted.spelling)[0].slips if wanted.spelling else ()
    return tuple(slip for slip in reading.slips if slip not in abbreviated)


def unknown_unit(text: str, lang: str) -> Verdict:
    text = text.strip(" ")
    if not re.match(LETTER, text) or re.search(SECOND_NUMBER, text):
        return verdict(lang, "review", reasons=("unreadable",))
    return verdict(lang, "review", reasons=("unknown-unit",), suggestion=suggest_unit(text) or "")


def mark_unit(text: str, key: UnitKey, rules: RuleBook, lang: str) -> Verdict:
    wanted = read_unit(key.unit)
    main = main_clause(with_signs(text))
    if main is None:
        return verdict(lang, "review", reasons=("not-definite",))
    text = rewritten(main, lead_in()).rpartition("=")[2].strip(" ")
    if text.startswith("["):
        text = text.strip(" []")
    text = text.removeprefix("1 ")
    before_remark = (each for each in readings_before_remark(text) if not each.is_guess)
    readings = (*unit_readings(text), *before_remark) if text else ()
    verdicts = [_unit_verdict(reading, wanted, key, rules, lang) for reading in readings]
    return max(verdicts, key=lambda each: each.score) if verdicts else unknown_unit(text, lang)


def _unit_verdict(
    reading: UnitReading, wanted: Unit, key: UnitKey, rules: RuleBook, lang: str
) -> Verdict:
    unit, slips = reading.unit, _slips_of(reading, wanted)
    fault = ""
    if not unit.measures_like(wanted):
        fault = "wrong-unit"
    elif rules.units.size(unit) != rules.units.size(wanted) or unit.offset != wanted.offset:
        fault = "unit-size"
    elif key.rule == "base" and any(f.prefix + f.symbol not in BASE for f in unit.factors):
        fault = "not-base-units"
    elif key.rule == "same" and not unit.has_symbols_of(wanted):
        fault = "other-unit"
    if fault:
        return verdict(lang, "wrong", 0.0, (fault,), unit.printed)
    if BROKEN_SYMBOL.intersection(slips):
        return verdict(lang, "partial", BROKEN_SYMBOL_SCORE, slips, unit.printed)
    return verdict(lang, "correct", 1.0, slips, unit.printed)
