"""Read all the readings of one report. Beside plain ones it may hold a tare or a label's range.

A *tare* is a 0 that is written for an empty vessel, because the balance was set to zero with the
vessel on it. A *label's range* is a rating such as 1850-2200 W, copied from an appliance.
"""

import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from sigsheet import limits
from sigsheet.language import say
from sigsheet.marking.keys import Measurand, ReadingsKey
from sigsheet.marking.lab_readings import (
    LabRecord,
    is_from_label,
    is_unit_of,
    plain_quantity,
    read_record,
)
from sigsheet.marking.lab_readings_text import lab_word
from sigsheet.numbers.rounding import place_of
from sigsheet.numbers.typed_numbers import tidy
from sigsheet.problems.kinds.formula import Formula
from sigsheet.problems.specs.spec import Case
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.degree_units import is_temperature
from sigsheet.solving.formula.tree import Name, Node, Sum
from sigsheet.units.typed_units import read_unit

# Mains of 220 V to 240 V give powers a fifth apart. A far wider range would cover any result.
_WIDEST_RANGE = Fraction(3, 2)
_NUMBER = r"[0-9]+(?:[.,][0-9]+| [0-9]{3}(?![0-9]))?"
_UNIT = r"[^\W\d_]+"
_MAINS = r"\(?~?(?<![0-9.,])[0-9]+(?: ?[-/] ?[0-9]+)? ?(?P<unit>V|Hz|A)\b ?~?\)?"


class TypedRecord(NamedTuple):
    """What a student typed for one measured given, with the key that says what to expect."""

    key: ReadingsKey
    text: str


def read_records(
    typed: Mapping[str, TypedRecord], case: Case, rules: RuleBook, lang: str
) -> dict[str, LabRecord]:
    """Read the text of each measured given against its key.

    Where a part works out m2 - m1 and m1 is a tare, that zero is accepted, and the plausible range
    of m2 is widened downwards to allow for the missing vessel.
    """
    records = {name: _record(each.text, each.key, rules, lang) for name, each in typed.items()}
    for whole, empty in _differences(case):
        if whole not in typed or empty not in typed:
            continue
        if not _is_tare(records[empty], typed[empty].key):
            continue
        vessel = typed[empty].key.columns[0]
        records[empty] = _as_tare(records[empty], vessel, lang)
        # Without its vessel, the second reading may lie below its own range.
        key, text = typed[whole]
        gross = key.columns[0]
        if vessel.unit == gross.unit and 0 < vessel.low < gross.low:
            net = replace(gross, low=gross.low - vessel.low)
            records[whole] = _record(text, replace(key, columns=(net,)), rules, lang)
    return records


def _as_tare(record: LabRecord, vessel: Measurand, lang: str) -> LabRecord:
    """Return the record of a zero that was set, and not read. It needs no digits."""
    zero = record.columns[0][0]
    zero = zero._replace(place=min(zero.place, place_of(vessel.resolution)))
    return LabRecord([[zero]], notes=(say(lang, "lab.tared"),))


def _record(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> LabRecord:
    """Read one given's text. A single reading may be a label's range, or be called a tare."""
    if len(text) > limits.ANSWER_LENGTH:
        return LabRecord(doubt="too-long")
    if key.count > 1:
        return read_record(text, key, rules, lang)
    if is_from_label(key):
        text = _without_mains(tidy(text), key)
        if record := _label_range(text, key, rules, lang):
            return record
    remark = rf"[ ,;(-]*{lab_word('tared')}[.):]*"
    return read_record(re.sub(remark, " ", text).strip(), key, rules, lang)


def _differences(case: Case) -> Iterator[tuple[str, str]]:
    """Yield the two names of each plain difference, such as m2 - m1, that a part works out."""
    for question in case.questions:
        if isinstance(question.item, Formula):
            yield from _differences_in(question.item.formula)


def _differences_in(node: Node) -> Iterator[tuple[str, str]]:
    match node:
        case Sum((Name(whole), Name(empty)), (1, -1)):
            yield whole, empty
    for operand in node.operands:
        yield from _differences_in(operand)


def _is_tare(record: LabRecord, key: ReadingsKey) -> bool:
    """Tell whether it is a zero below the range, on an instrument that can be set to zero."""
    if key.count > 1 or not record.columns or is_temperature(read_unit(key.columns[0].unit)):
        return False
    return record.doubt == "implausible" and record.columns[0][0].value == 0


def _without_mains(text: str, key: ReadingsKey) -> str:
    """Take out the voltage, frequency and current that a student may copy from a label too."""

    def kept(rating: re.Match[str]) -> str:
        return rating[0] if is_unit_of(rating["unit"], key.columns[0]) else " "

    return re.sub(_MAINS, kept, text).strip(" ,;")


def _quantities_of_range(text: str, measurand: Measurand) -> list[str]:
    """Return the two ends of the text's one range, and then any values beside it.

    The list is empty unless the text has exactly one range in a unit of this quantity.
    """
    to = rf"(?:[-~÷/]|\.\.\.?|…|{lab_word('to')})"
    pattern = rf"(?<![0-9.,])({_NUMBER}) ?({_UNIT})?? ?{to} ?({_NUMBER}) ?({_UNIT})?"
    ranges = [each for each in re.finditer(pattern, text) if is_unit_of(each[4] or "", measurand)]
    if len(ranges) != 1:
        return []
    (span,) = ranges
    first, first_unit, last, last_unit = span.groups(default="")
    quantities = [f"{first} {first_unit or last_unit}", f"{last} {last_unit}"]
    rest = f"{text[: span.start()]} ; {text[span.end() :]}"
    for number, unit in re.findall(rf"(?<![0-9.,±])(?<!± )({_NUMBER}) ?({_UNIT})", rest):
        if is_unit_of(unit, measurand):
            quantities.append(f"{number} {unit}")
    return quantities


def _label_range(text: str, key: ReadingsKey, rules: RuleBook, lang: str) -> LabRecord | None:
    """Read `1850-2200 W`, which the student's choice may stand beside. Return None for no range.

    The reading is that choice, or else the middle of the range. The record is implausible if the
    range is too wide, the choice lies outside it, or any of its numbers is in doubt.
    """
    (measurand,) = key.columns
    texts = _quantities_of_range(text, measurand)
    records = [read_record(each, key, rules, lang) for each in texts]
    if not records or not all(each.columns for each in records):
        return None

    first, last, *chosen = (each.columns[0][0] for each in records)
    low, high = sorted((first.value, last.value))
    is_choice_outside = any(not low <= each.value <= high for each in chosen)
    if high > low * _WIDEST_RANGE or is_choice_outside or any(each.doubt for each in records):
        return LabRecord([[last]], "implausible")
    reading = chosen[-1] if chosen else last._replace(value=(low + high) / 2)
    note = say(
        lang,
        "lab.label-range",
        low=plain_quantity(low, measurand, lang),
        high=plain_quantity(high, measurand, lang),
    )
    return LabRecord([[reading]], notes=(note,), ends=(low, high))
