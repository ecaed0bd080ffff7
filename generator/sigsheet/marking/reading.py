"""Is it readable? An answer that cannot be read for sure goes to review, and is never wrong."""

import re
from dataclasses import dataclass

from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.numbers.reading import Written, comma_in, tidy
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import Typed, read_quantity
from sigsheet.units.reading import unit_readings
from sigsheet.units.unit import Unit

LEADING_PLUS_MINUS = r"(^|= ?)(?:±|\+/?-) ?"
GROUPED_BY_MARKS = r"[0-9][.,][0-9]{3}[.,][0-9]"
BOTH_DECIMAL_MARKS = r"^(?=.*[0-9]\.[0-9])(?=.*[0-9],[0-9])"


@dataclass(slots=True)
class Answer:
    """What was typed, with the value and any uncertainty under one unit."""

    text: str
    value: Written
    unit: str = ""  # still text, with any space before it
    uncertainty: Written | None = None
    form: str = "plain"
    slips: tuple[str, ...] = ()  # of style
    may_share_power: bool = False  # as in 2.37 ± 0.03e3


def read_answer(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> Answer:
    """Raises SigsheetError if the text is not one finished quantity."""
    if key.is_uncertainty:
        text = re.sub(LEADING_PLUS_MINUS, r"\1", tidy(text), count=1)
    typed, slips = _in_one_unit(read_quantity(text, comma_in(lang)), key, rules, text)
    if key.strict_style:
        slips += _number_slips(text)
    may_share_power = typed.form == "plus-minus" and not typed.value_unit
    return Answer(
        text, typed.value, typed.unit, typed.uncertainty, typed.form, slips, may_share_power
    )


def _in_one_unit(
    typed: Typed, key: QuantityKey, rules: RuleBook, text: str
) -> tuple[Typed, tuple[str, ...]]:
    """With the slip, if brackets should have shown that the unit belongs to both numbers."""
    if typed.uncertainty is None:
        return typed, ()
    own, last = typed.value_unit.strip(" "), typed.unit.strip(" ")
    is_relative = last == "%" and typed.form in ("plus-minus", "named") and key.unit != "%"
    if is_relative:
        raise SigsheetError("input.not-a-quantity", text=text)
    if not own:
        return typed, ("missing-brackets",) if last and typed.form == "plus-minus" else ()
    if not last or own == last:
        return typed._replace(unit=typed.value_unit), () if last else ("missing-brackets",)
    source, target = _sure_unit(last), _sure_unit(own)
    if source and target and source.measures_like(target):
        shift = rules.units.conversion(source, target, True).shift
        if shift is not None:
            uncertainty = typed.uncertainty.shifted(shift)
            return typed._replace(unit=typed.value_unit, uncertainty=uncertainty), ()
    raise SigsheetError("input.not-a-quantity", text=text)


def _sure_unit(text: str) -> Unit | None:
    sure = [reading.unit for reading in unit_readings(text) if not reading.is_guess]
    return sure[0] if len(sure) == 1 else None


def _number_slips(text: str) -> tuple[str, ...]:
    """The SI allows a point or a comma in any language, but not both, nor between groups."""
    if re.search(GROUPED_BY_MARKS, text):
        return ("digit-grouping",)
    return ("decimal-mark",) if re.search(BOTH_DECIMAL_MARKS, text) else ()
