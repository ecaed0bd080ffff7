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

_UNIT = rf" ?(?:(?:{LETTER}|[(/]|1/)[^±=;]*?)?"  # anything that starts as a unit does, or nothing
_LABEL = r"(?:[^=≈±0-9+(.,-][^=≈±]{0,40})?[=≈] ?|~ ?"  # "mass = " or "≈ " or "~"
_U_OR_DELTA = "[uU]_?[a-zA-Z]?|Δ ?[^=≈(]{0,12}"  # u or u_c or Δm
_OF_A_SYMBOL = r" ?\([^=≈]{1,12}\)"  # the (m) of u(m)
UNCERTAINTY_NAME = f"(?:{_U_OR_DELTA})(?:{_OF_A_SYMBOL})?"
_NAMED = rf"(?:[,;] ?| )(?:(?:{any_word('and')}) )?{UNCERTAINTY_NAME} ?[=≈] ?"  # "; u(m) = "

# Each has the groups: value, its own unit, uncertainty, shared power of ten, unit.
FORMS = {
    # 35.8 g
    "plain": rf"({NUMBER})()()()({_UNIT})",
    # 35.8(1) g
    "concise": rf"([+-]? ?{DIGITS})() ?\( ?({DIGITS}) ?\)({POWER_OF_TEN}|)({_UNIT})",
    # (35.8 ± 0.1) g
    "bracketed": rf"\( ?({NUMBER})() ?± ?({NUMBER}) ?\)({POWER_OF_TEN}|)({_UNIT})",
    # 35.8 g ± 0.1 g
    "plus-minus": rf"({NUMBER})({_UNIT}) ?± ?({NUMBER})()({_UNIT})",
    # 35.8 g; u(m) = 0.1 g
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

_FORMS_WITH_UNCERTAINTY = [(name, re.compile(FORMS[name])) for name in FORMS if name != "plain"]
# Most answers are digits, a point and a simple unit; they need none of the general reader's work.
_SIMPLE_NUMBER = r"(-?)([0-9]{1,30})(?:\.([0-9]{1,30}))?(?:e(-?[0-9]{1,2}))?"  # -1.25e3
_SIMPLE_UNIT = r" [gmkcJNVAKLP][gmLJ]?(?:/(?:s|h|cm|m|mol|L))?(?:\^[23])?| s| Ω"  # kg/m^3
_SIMPLE = re.compile(f"{_SIMPLE_NUMBER}((?:{_SIMPLE_UNIT})?)")
_PLAIN = re.compile(FORMS["plain"])
_REWRITES = [(re.compile(pattern), new) for pattern, new in REWRITES]

# From a million on, a result whose value ends in a zero is written with a power of ten.
_MILLIONS_PLACE = 6


class TypedQuantity(NamedTuple):
    """A quantity as it was typed.

    Units are still text, with any space before them: only a key can say what they may mean.
    """

    value: Written
    unit: str = ""
    uncertainty: Written | None = None
    form: str = "plain"
    value_unit: str = ""  # where the value has a unit of its own: 35.8 g ± 0.1 g


def sure_unit(text: str) -> Unit | None:
    """Return the unit that the text spells with no guessing, if it spells just one; else None.

    An empty text gives `NO_UNIT`, which is false but not None.
    """
    sure = [reading.unit for reading in unit_readings(text) if not reading.is_guess]
    return sure[0] if len(sure) == 1 else None


def read_simple_quantity(text: str) -> tuple[Written, str] | None:
    """Read the value and unit of the commonest answers quickly. Return None for any other text."""
    simple = _SIMPLE.fullmatch(text)
    if not simple:
        return None
    sign, whole_part, decimals, power, unit = simple.groups()
    exponent = int(power) if power else 0
    return from_digits(sign, whole_part, decimals, exponent), unit


def read_quantity(text: str, comma: Comma) -> TypedQuantity:
    """Read a quantity in any of the `FORMS`. Raise SigsheetError for any other text."""
    if simple := read_simple_quantity(text):
        return TypedQuantity(*simple)
    if len(text) > limits.ANSWER_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.ANSWER_LENGTH)
    plain_text = tidy(text)
    for pattern, new in _REWRITES:
        plain_text = pattern.sub(new, plain_text)
    for form, pattern in _FORMS_WITH_UNCERTAINTY:
        if match := pattern.fullmatch(plain_text):
            return _read_with_uncertainty(form, match, comma, text)
    if match := _PLAIN.fullmatch(plain_text):
        value_text, *_, unit = match.groups()
        return TypedQuantity(read_number(value_text, comma), unit)
    raise SigsheetError("input.not-a-quantity", text=text)


def read_known_quantity(text: str, comma: Comma) -> tuple[TypedQuantity, Unit]:
    """Read an author's quantity and its unit. Refuse an unknown unit, or two different ones."""
    typed = read_quantity(text, comma)
    unit_texts = (typed.value_unit.strip(" "), typed.unit.strip(" "))
    units = {read_unit(unit_text) for unit_text in unit_texts if unit_text}
    ends_in_per_cent = typed.form == "plus-minus" and typed.unit.strip(" ") == "%"
    is_relative = ends_in_per_cent and not typed.value_unit.endswith("%")
    if len(units) > 1 or is_relative:
        raise SigsheetError("input.not-a-quantity", text=text)
    unit = units.pop() if units else NO_UNIT
    return typed, unit


def _read_with_uncertainty(
    form: str, match: re.Match[str], comma: Comma, text: str
) -> TypedQuantity:
    """Build a quantity from the match of a form that has an uncertainty."""
    value_text, value_unit, uncertainty_text, power, unit = match.groups()
    if any(_has_decimal_comma(number) for number in (value_text, uncertainty_text)):
        comma = "decimal"
    value = read_number(value_text, comma)
    uncertainty = read_number(uncertainty_text, comma)
    if uncertainty.value < 0:
        raise SigsheetError("input.not-a-quantity", text=text)
    if form == "concise" and uncertainty.place == 0:  # the bracket counts in the last place
        value = value._replace(zeros=0)
        uncertainty = uncertainty.shifted(value.place)._replace(zeros=0)
    shift = read_exponent(power)
    return TypedQuantity(
        value=value.shifted(shift),
        unit=unit,
        uncertainty=uncertainty.shifted(shift),
        form=form,
        value_unit=value_unit.rstrip(" "),
    )


def _has_decimal_comma(number: str) -> bool:
    """Return whether the number has a comma that can only be a decimal mark, as 0,25 has."""
    return "," in number and "." not in number and read_number(number, "groups").place < 0


@dataclass(frozen=True)
class QuantityWriter(NumberWriter):
    """A writer of numbers with their units and uncertainties."""

    @property
    def _space(self) -> str:
        return " " if self.typed else SPACE

    def with_unit(self, number: str, unit: Unit) -> str:
        """Put the unit after a written number, with a space unless it is a sign such as °."""
        if not unit:
            return number
        space = "" if unit.factors[0].symbol in UNSPACED else self._space
        unit_text = unit.typed if self.typed else unit.printed
        return number + space + unit_text

    def quantity(self, value: Decimal, unit: Unit = NO_UNIT, notation: Notation = "auto") -> str:
        """Write a measured number with its unit."""
        return self.with_unit(self.number(value, notation), unit)

    def exact_quantity(self, value: Exact, unit: Unit = NO_UNIT, figures: int = 12) -> str:
        """Write a count, a factor or an unrounded value with its unit."""
        return self.with_unit(self.exact(value, figures), unit)

    def result(
        self,
        value: Decimal,
        uncertainty: Decimal,
        unit: Unit = NO_UNIT,
        form: Form = "plus-minus",
        symbol: str = "x",
    ) -> str:
        """Write a value with its uncertainty. Unless they are named, they share a power of ten."""
        if form == "named":
            value_equation = f"{symbol} = {self.quantity(value, unit)}"
            uncertainty_equation = f"u({symbol}) = {self.quantity(uncertainty, unit)}"
            return f"{value_equation}{self.separator} {uncertainty_equation}"
        power = _shared_power(value, uncertainty)
        value_text = self.digits(value.scaleb(-power, EXACT))
        power_text = self.power(power) if power else ""
        if form == "concise" and place_of(value) == place_of(uncertainty):
            last_digits = "".join(map(str, uncertainty.as_tuple().digits))
            return self.with_unit(f"{value_text}({last_digits}){power_text}", unit)
        uncertainty_text = self.digits(uncertainty.scaleb(-power, EXACT))
        pair = f"{value_text}{self._space}±{self._space}{uncertainty_text}"
        if not unit and not power:
            return pair
        return self.with_unit(f"({pair}){power_text}", unit)


def _shared_power(value: Decimal, uncertainty: Decimal) -> int:
    """Return the power of ten that a value and its uncertainty are written with, or 0 for none."""
    larger = max(value.copy_abs(), uncertainty)
    if not needs_power(larger):
        return 0
    # Where only one of the two ends in a zero, the other shows the last place.
    is_short_whole_number = place_of(value) == 0 and value.adjusted() < _MILLIONS_PLACE
    if is_short_whole_number and not needs_power(uncertainty):
        return 0
    return larger.adjusted()
