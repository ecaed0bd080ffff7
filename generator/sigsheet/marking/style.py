"""The SI's rules for writing a quantity, as checks."""

import re

from sigsheet.language import language
from sigsheet.marking.units import judge_unit
from sigsheet.numbers.reading import comma_in
from sigsheet.units.quantities import read_quantity
from sigsheet.units.reading import unit_readings

GROUPED_BY_MARKS = r"[0-9][.,][0-9]{3}[.,][0-9]"
GROUPED_BY_COMMA = r"(?:^|[^0-9])[1-9][0-9]{0,2},[0-9]{3}(?![0-9])"


def number_slips(text: str, lang: str) -> tuple[str, ...]:
    """Both decimal marks are read everywhere, so these count only where style is the task."""
    if re.search(GROUPED_BY_MARKS, text):
        return ("digit-grouping",)
    foreign = "," if language(lang).decimal_mark == "." else "."
    if foreign == "," and re.search(GROUPED_BY_COMMA, text):
        return ("digit-grouping",)
    return ("decimal-mark",) if re.search(f"[0-9][{foreign}][0-9]", text) else ()


def style_slips(text: str, lang: str) -> tuple[str, ...]:
    """Every rule of style that a written quantity breaks."""
    typed = read_quantity(text, comma_in(lang))
    slips = number_slips(text, lang)
    if typed.form == "plus-minus" and bool(typed.unit) != bool(typed.value_unit):
        slips += ("missing-brackets",)
    for unit_text in filter(None, (typed.value_unit, typed.unit)):
        readings = unit_readings(unit_text.strip(" "))
        if not readings:
            return (*slips, "unknown-unit")
        slips += judge_unit(unit_text, readings[0].unit, "any")[0].slips
    return tuple(dict.fromkeys(slips))
