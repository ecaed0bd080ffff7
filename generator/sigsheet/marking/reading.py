"""Is it readable? An answer that cannot be read for sure goes to review, and is never wrong."""

import re
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.language import any_word, language
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.wording import without_wording
from sigsheet.numbers.reading import DIGITS, PLUS_MINUS, Written, comma_in, read_number, tidy
from sigsheet.numbers.rounding import round_to_place
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import Typed, read_quantity
from sigsheet.units.reading import unit_readings
from sigsheet.units.unit import Unit

LEADING_PLUS_MINUS = rf"(^|= ?){PLUS_MINUS} ?"
GROUPED_BY_MARKS = r"[0-9][.,][0-9]{3}[.,][0-9]"
BOTH_DECIMAL_MARKS = r"^(?=.*[0-9]\.[0-9])(?=.*[0-9],[0-9])"
# 1 h 30 min: a whole number, its unit, the next number, its unit, and perhaps more.
MIXED_UNITS = (
    rf"([0-9]{{1,9}}) ?([^0-9 ,.^±(]+),? ?(?:(?:{any_word('and')}) )?({DIGITS}) ?([^0-9 ,^±(]+)(.*)"
)

_MIXED_UNITS = re.compile(MIXED_UNITS)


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
    was_relative: bool = False  # the uncertainty was typed in per cent


def read_answer(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> Answer:
    """Raises SigsheetError if the text is not one finished quantity."""
    if not key.strict_style:
        text = without_wording(text)
    if key.unit and key.unit_rule == "any":
        text = _added_up(text, rules, lang)
    if key.is_uncertainty:
        text = re.sub(LEADING_PLUS_MINUS, r"\1", tidy(text), count=1)
    typed = read_quantity(text, comma_in(lang))
    is_relative = _is_relative(typed, key)
    typed, slips = _in_one_unit(_made_absolute(typed) if is_relative else typed, rules, text)
    if key.strict_style:
        slips += _number_slips(text)
    may_share_power = typed.form == "plus-minus" and not typed.value_unit
    return Answer(
        text,
        typed.value,
        typed.unit,
        typed.uncertainty,
        typed.form,
        slips,
        may_share_power,
        is_relative,
    )


def _added_up(text: str, rules: RuleBook, lang: str) -> str:
    """`1 h 30 min` as `90 min`. Any other text stays as it is."""
    found = _MIXED_UNITS.fullmatch(text)
    if not found:
        return text
    larger, smaller = _sure_unit(found[2]), _sure_unit(found[4])
    if not (larger and smaller and larger.measures_like(smaller)):
        return text
    ratio = rules.units.conversion(larger, smaller, True).of_difference(Decimal(1))
    rest = read_number(found[3], comma_in(lang))
    if ratio % 1 or rest.value >= ratio:
        return text
    total = round_to_place(int(found[1]) * Fraction(ratio) + Fraction(rest.value), rest.place)
    digits = f"{total:f}".replace(".", language(lang).decimal_mark)
    return _added_up(f"{digits} {found[4]}{found[5]}", rules, lang)


def _is_relative(typed: Typed, key: QuantityKey) -> bool:
    """As in 89.5 g ± 0.6 %."""
    is_per_cent = typed.unit.strip(" ") == "%" and typed.form in ("plus-minus", "named")
    return is_per_cent and key.unit != "%"


def _made_absolute(typed: Typed) -> Typed:
    assert typed.uncertainty is not None
    size = abs(Fraction(typed.value.value)) * Fraction(typed.uncertainty.value) / 100
    uncertainty = Written.of(round_to_place(size, typed.value.place))
    return typed._replace(uncertainty=uncertainty, unit=typed.value_unit)


def _in_one_unit(typed: Typed, rules: RuleBook, text: str) -> tuple[Typed, tuple[str, ...]]:
    """With the slip, if brackets should have shown that the unit belongs to both numbers."""
    if typed.uncertainty is None:
        return typed, ()
    own, last = typed.value_unit.strip(" "), typed.unit.strip(" ")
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
