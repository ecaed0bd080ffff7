"""A written quantity: a value, perhaps its uncertainty, and a unit."""

import re
from dataclasses import dataclass
from decimal import Decimal
from typing import Literal, NamedTuple

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.language import any_word
from sigsheet.numbers.rounding import EXACT, Exact, place_of
from sigsheet.numbers.typed_numbers import (
    DIGITS,
    NUMBER,
    POWER_OF_TEN,
    Comma,
    Written,
    from_digits,
    read_exponent,
    read_number,
    tidy,
)
from sigsheet.numbers.writing import SPACE, Notation, NumberWriter, needs_power
from sigsheet.units.typed_units import LETTER, read_unit, unit_readings
from sigsheet.units.unit import NO_UNIT, UNSPACED, Unit

Form = Literal["plus-minus", "concise", "named"]  # how a result is written

_UNIT = rf" ?(?:(?:{LETTER}|[(/]|1/)[^±=;]*?)?"
_LABEL = r"(?:[^=≈±0-9+(.,-][^=≈±]{0,40})?[=≈] ?|~ ?"
UNCERTAINTY_NAME = r"(?:[uU]_?[a-zA-Z]?|Δ ?[^=≈(]{0,12})(?: ?\([^=≈]{1,12}\))?"
_NAMED = rf"(?:[,;] ?| )(?:(?:{any_word('and')}) )?{UNCERTAINTY_NAME} ?[=≈] ?"

# Each has the groups: value, its own unit, uncertainty, shared power of ten, unit.
FORMS = {
    "plain": rf"({NUMBER})()()()({_UNIT})",
    "concise": rf"([+-]? ?{DIGITS})() ?\( ?({DIGITS}) ?\)({POWER_OF_TEN}|)({_UNIT})",
    "bracketed": rf"\( ?({NUMBER})() ?± ?({NUMBER}) ?\)({POWER_OF_TEN}|)({_UNIT})",
    "plus-minus": rf"({NUMBER})({_UNIT}) ?± ?({NUMBER})()({_UNIT})",
    "named": rf"({NUMBER})({_UNIT}){_NAMED}({NUMBER})()({_UNIT})",
}
COUNTED = "|".join(map(any_word, ("figures", "places", "counted")))

# Applied in order to tidied text, to leave only the forms above.
REWRITES = (
    (r"\+ ?/? ?-", "±"),
    (rf"^(?:{_LABEL})", ""),
    (rf"^([0-9]+) ?(?:{COUNTED})\.?$", r"\1"),  # 3 s.f.
    (rf"(?: ?\(|,? )(?:(?:{any_word('to')}) )?[0-9]+ ?(?:{COUNTED})\)?\.?$", ""),  # 2.50 (3 s.f.)
    (rf" ?\(({UNCERTAINTY_NAME} ?[=≈].*)\)$", r"; \1"),  # 2.50 g (u = 0.02 g)
)

_FORMS = [(name, re.compile(FORMS[name])) for name in FORMS if name != "plain"]
# Most answers are digits, a point and a simple unit; they need none of the general reader's work.
_SIMPLE = re.compile(
    r"(-?)([0-9]{1,30})(?:\.([0-9]{1,30}))?(?:e(-?[0-9]{1,2}))?"
    r"((?: [gmkcJNVAKLP][gmLJ]?(?:/(?:s|h|cm|m|mol|L))?(?:\^[23])?| s| Ω)?)"
)
_PLAIN = re.compile(FORMS["plain"])
_REWRITES = [(re.compile(pattern), new) for pattern, new in REWRITES]


class TypedQuantity(NamedTuple):
    """Units are still text, with any space before them: only a key can say what they may mean."""

    value: Written
    unit: str = ""
    uncertainty: Written | None = None
    form: str = "plain"
    value_unit: str = ""  # where the value has a unit of its own: 35.8 g ± 0.1 g


def sure_unit(text: str) -> Unit | None:
    """Return the unit that the text spells with no guessing, if it spells just one."""
    sure = [reading.unit for reading in unit_readings(text) if not reading.is_guess]
    return sure[0] if len(sure) == 1 else None


def read_simple_quantity(text: str) -> tuple[Written, str] | None:
    """The value and unit of the commonest answers, quickly; None for any other text."""
    simple = _SIMPLE.fullmatch(text)
    if not simple:
        return None
    sign, whole, decimals, power, unit = simple.groups()
    return from_digits(sign, whole, decimals, int(power) if power else 0), unit


def read_quantity(text: str, comma: Comma) -> TypedQuantity:
    """In any of the `FORMS`. Raises SigsheetError for any other text."""
    if simple := read_simple_quantity(text):
        return TypedQuantity(*simple)
    if len(text) > limits.ANSWER_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.ANSWER_LENGTH)
    rest = tidy(text)
    for pattern, new in _REWRITES:
        rest = pattern.sub(new, rest)
    for form, pattern in _FORMS:
        if found := pattern.fullmatch(rest):
            return _with_uncertainty(form, found, comma, text)
    if found := _PLAIN.fullmatch(rest):
        return TypedQuantity(read_number(found[1], comma), found[5])
    raise SigsheetError("input.not-a-quantity", text=text)


def read_known_quantity(text: str, comma: Comma) -> tuple[TypedQuantity, Unit]:
    """An author's quantity, whose unit must be known."""
    typed = read_quantity(text, comma)
    units = {
        read_unit(each.strip(" ")) for each in (typed.value_unit, typed.unit) if each.strip(" ")
    }
    is_relative = (
        typed.form == "plus-minus" and typed.unit.strip(" ") == "%" != typed.value_unit[-1:]
    )
    if len(units) > 1 or is_relative:
        raise SigsheetError("input.not-a-quantity", text=text)
    return typed, units.pop() if units else NO_UNIT


def _with_uncertainty(form: str, found: re.Match[str], comma: Comma, text: str) -> TypedQuantity:
    value_text, value_unit, uncertainty_text, power, unit = found.groups()
    if any(_has_decimal_comma(number) for number in (value_text, uncertainty_text)):
        comma = "decimal"
    value, uncertainty = read_number(value_text, comma), read_number(uncertainty_text, comma)
    if uncertainty.value < 0:
        raise SigsheetError("input.not-a-quantity", text=text)
    if form == "concise" and uncertainty.place == 0:
        value = value._replace(zeros=0)
        uncertainty = uncertainty.shifted(value.place)._replace(zeros=0)
    shift = read_exponent(power)
    return TypedQuantity(
        value.shifted(shift), unit, uncertainty.shifted(shift), form, value_unit.rstrip(" ")
    )


def _has_decimal_comma(number: str) -> bool:
    return "," in number and "." not in number and read_number(number, "groups").place < 0


@dataclass(frozen=True)
class QuantityWriter(NumberWriter):
    def with_unit(self, number: str, unit: Unit) -> str:
        if not unit:
            return number
        space = "" if unit.factors[0].symbol in UNSPACED else " " if self.typed else SPACE
        return number + space + (unit.typed if self.typed else unit.printed)

    def quantity(self, value: Decimal, unit: Unit = NO_UNIT, notation: Notation = "auto") -> str:
        return self.with_unit(self.number(value, notation), unit)

    def exact_quantity(self, value: Exact, unit: Unit = NO_UNIT, figures: int = 12) -> str:
        return self.with_unit(self.exact(value, figures), unit)

    def result(
        self,
        value: Decimal,
        uncertainty: Decimal,
        unit: Unit = NO_UNIT,
        form: Form = "plus-minus",
        symbol: str = "x",
    ) -> str:
        """Both numbers share one power of ten, where they need any."""
        if form == "named":
            both = (self.quantity(value, unit), self.quantity(uncertainty, unit))
            return f"{symbol} = {both[0]}{self.separator} u({symbol}) = {both[1]}"
        larger = max(value.copy_abs(), uncertainty)
        # Where only one of the two ends in a zero, the other shows the last place.
        is_clear = place_of(value) == 0 and value.adjusted() < 6 and not needs_power(uncertainty)
        power = larger.adjusted() if needs_power(larger) and not is_clear else 0
        first, second = (self.digits(x.scaleb(-power, EXACT)) for x in (value, uncertainty))
        tail = self.power(power) if power else ""
        if form == "concise" and place_of(value) == place_of(uncertainty):
            last_digits = "".join(map(str, uncertainty.as_tuple().digits))
            return self.with_unit(f"{first}({last_digits}){tail}", unit)
        space = " " if self.typed else SPACE
        both_text = f"{first}{space}±{space}{second}"
        return self.with_unit(f"({both_text}){tail}", unit) if unit or power else both_text
