"""Judge the unit of an answer, or an answer that is only a unit."""

import re
from functools import lru_cache
from typing import NamedTuple

from sigsheet.marking.keys import UnitKey
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.numbers.reading import tidy
from sigsheet.rules.book import RuleBook
from sigsheet.units.reading import (
    BROKEN_SYMBOL,
    LETTER,
    UnitReading,
    read_unit,
    suggest_unit,
    unit_readings,
)
from sigsheet.units.table import BASE
from sigsheet.units.unit import NO_UNIT, PER_CENT, UNSPACED, Unit

BROKEN_SYMBOL_SCORE = 0.5
SECOND_NUMBER = "[ x][0-9]"


class UnitFinding(NamedTuple):
    unit: Unit  # the one in which to read the number
    fault: str = ""
    slips: tuple[str, ...] = ()
    proper: str = ""
    is_fatal: bool = False


@lru_cache(maxsize=4096)
def judge_unit(text: str, wanted: Unit, rule: str) -> tuple[UnitFinding, ...]:
    """A finding for each way to read the text; none if it is no known unit."""
    if not text.strip(" "):
        if not wanted:
            return (UnitFinding(NO_UNIT),)
        as_fraction = (UnitFinding(NO_UNIT),) if wanted == PER_CENT and rule == "any" else ()
        return (UnitFinding(wanted, "missing-unit"), *as_fraction)
    readings = unit_readings(text.strip(" "))
    fitting = [reading for reading in readings if _fits(reading.unit, wanted)]
    if not fitting and _is_a_remark(text.strip(" "), readings, wanted):
        return ()
    if readings and not fitting:
        return (UnitFinding(wanted, "wrong-unit", is_fatal=True),)
    return tuple(_finding(reading, text, wanted, rule) for reading in fitting)


def _is_a_remark(text: str, readings: tuple[UnitReading, ...], wanted: Unit) -> bool:
    """Words such as `M HCl` or `cm kw.` are units only by a guess: no ground for a zero."""
    if not all(reading.slips for reading in readings):
        return False
    head = text.rpartition(" ")[0]
    follows_unit = head and any(_fits(each.unit, wanted) for each in unit_readings(head))
    is_repaired = head and all(BROKEN_SYMBOL.intersection(each.slips) for each in readings)
    return bool(not wanted or follows_unit or is_repaired)


def _fits(unit: Unit, wanted: Unit) -> bool:
    """An angle is no answer where a bare number is asked for."""
    return unit.measures_like(wanted) and (bool(wanted) or unit.natures <= PER_CENT.natures)


def _finding(reading: UnitReading, text: str, wanted: Unit, rule: str) -> UnitFinding:
    unit, slips = reading
    is_angle_sign = unit and unit.factors[0].symbol in UNSPACED and len(text.strip(" ")) <= 2
    if (text[0] == " ") == bool(is_angle_sign):
        slips += ("unit-spacing",)
    if rule != "any" and not unit.has_symbols_of(wanted):
        return UnitFinding(unit, "other-unit", slips, unit.printed, is_fatal=rule == "asked")
    fault = next((slip for slip in slips if slip in BROKEN_SYMBOL), "")
    return UnitFinding(unit, fault, slips, unit.printed)


def sure_unit(text: str) -> Unit | None:
    readings = unit_readings(text)
    is_sure = len(readings) == 1 and BROKEN_SYMBOL.isdisjoint(readings[0].slips)
    return readings[0].unit if is_sure else None


def unknown_unit(text: str, lang: str) -> Verdict:
    text = text.strip(" ")
    if not re.match(LETTER, text) or re.search(SECOND_NUMBER, text):
        return verdict(lang, "review", reasons=("unreadable",))
    return verdict(lang, "review", reasons=("unknown-unit",), suggestion=suggest_unit(text) or "")


def mark_unit(text: str, key: UnitKey, rules: RuleBook, lang: str) -> Verdict:
    wanted = read_unit(key.unit)
    text = tidy(text).rpartition("=")[2].strip(" []").removeprefix("1 ")
    readings = unit_readings(text) if text else ()
    verdicts = [_unit_verdict(reading, wanted, key, rules, lang) for reading in readings]
    return max(verdicts, key=lambda each: each.score) if verdicts else unknown_unit(text, lang)


def _unit_verdict(
    reading: UnitReading, wanted: Unit, key: UnitKey, rules: RuleBook, lang: str
) -> Verdict:
    unit, slips = reading
    fault = ""
    if not unit.measures_like(wanted):
        fault = "wrong-unit"
    elif unit.size(rules.calorie) != wanted.size(rules.calorie) or unit.offset != wanted.offset:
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
