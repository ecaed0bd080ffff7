"""Is it readable? An answer that cannot be read for sure goes to review, and is never wrong."""

import re
from dataclasses import dataclass
from fractions import Fraction

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.result import find_result
from sigsheet.marking.verdict import NOT_DEFINITE
from sigsheet.marking.wording import is_indefinite
from sigsheet.numbers.rounding import round_to_place
from sigsheet.numbers.typed_numbers import PLUS_MINUS, Written, comma_in, tidy
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import TypedQuantity, read_quantity, sure_unit

# A number or a result, and a short unit. Most answers are so, and have no words to sort out.
_DIGITS = "[0-9.,]*[0-9]"
_POWER = r"(?:e-?[0-9]+| ?[x×*·] ?10\^-?[0-9]+)?"  # e3 or × 10^3, if any
_PERHAPS_CONCISE = rf"-?{_DIGITS}(?:\([0-9]+\))?"  # 7.776 or 7.776(17)
_PAIR = rf"-?{_DIGITS} ?± ?{_DIGITS}"  # 7.78 ± 0.17
_DOUBTFUL_UNIT = "[kM]$|up$"  # a lone k or M may be a resistor's prefix, and "up" is a direction
_SHORT_SYMBOL = "(?:[A-Za-zµΩ°%]{1,2}|[khM]Pa|mol|min|atm)[²³]?"  # kg or cm³
_DIVISOR_OR_POWER = "[/^][a-zL0-9^²³]{1,5}"  # /s^2 or ^3
_SHORT_UNIT = f"(?!{_DOUBTFUL_UNIT}){_SHORT_SYMBOL}(?:{_DIVISOR_OR_POWER})?"
_NAMED_UNCERTAINTY = rf"{_DIGITS} {_SHORT_UNIT}; u\([A-Za-z]\) = {_DIGITS}"  # 2.5 g; u(m) = 0.1
_SHORT_LABEL = "[A-Za-z] ?= ?"  # "m = "
NO_WORDING = (
    f"(?:{_SHORT_LABEL})?"
    rf"(?:{_PERHAPS_CONCISE}|{_PAIR}|\({_PAIR}\)|{_NAMED_UNCERTAINTY}){_POWER}"
    f"(?: ?{_SHORT_UNIT})?"
)
LEADING_PLUS_MINUS = rf"(^|= ?){PLUS_MINUS} ?"  # the sign in "± 0.4" or "u = ± 0.4"
GROUPED_BY_MARKS = r"[0-9][.,][0-9]{3}[.,][0-9]"  # 1,234.5
BOTH_DECIMAL_MARKS = r"^(?=.*[0-9]\.[0-9])(?=.*[0-9],[0-9])"  # 2.5 ± 0,1

_NO_WORDING = re.compile(NO_WORDING)


@dataclass(slots=True)
class Answer:
    """What was typed, with the value and any uncertainty under one unit."""

    text: str
    value: Written
    unit: str = ""  # still text, with any space before it
    uncertainty: Written | None = None
    form: str = "plain"
    style_faults: tuple[str, ...] = ()  # of the numbers and brackets, and not of the unit
    may_share_power: bool = False  # as in 2.37 ± 0.03e3
    was_relative: bool = False  # the uncertainty was typed in per cent
    in_full: str = ""  # the whole answer, where `text` is only the result that was found in it


def read_answer(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> Answer:
    """Read the one finished quantity that the text gives, or raise SigsheetError.

    Where the key is an uncertainty, "2.5 ± 0.1" is read as 0.1. Otherwise an uncertainty in per
    cent or in another unit is put into the value's unit.
    """
    if len(text) > limits.ANSWER_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.ANSWER_LENGTH)
    in_full = ""
    if key.strict_style:  # every sign counts, so no word is left aside
        if is_indefinite(tidy(text)):
            raise SigsheetError(NOT_DEFINITE)
    elif not _NO_WORDING.fullmatch(text):
        text, full_text = find_result(text, key, rules, lang)
        if text != full_text:
            in_full = full_text
    if key.is_uncertainty:
        text = re.sub(LEADING_PLUS_MINUS, r"\1", tidy(text), count=1)
    typed = read_quantity(text, comma_in(lang))
    if key.is_uncertainty and typed.uncertainty is not None:  # the value was not asked for
        in_full = in_full or text
        typed = TypedQuantity(typed.uncertainty, typed.unit or typed.value_unit)
    was_relative = _is_relative(typed, key)
    if was_relative:
        typed = _made_absolute(typed)
    style_faults = _bracket_style_faults(typed)
    if key.strict_style:
        style_faults += _number_style_faults(text)
    typed = _in_one_unit(typed, rules, text)
    return Answer(
        text=text,
        value=typed.value,
        unit=typed.unit,
        uncertainty=typed.uncertainty,
        form=typed.form,
        style_faults=style_faults,
        may_share_power=typed.form == "plus-minus" and not typed.value_unit,
        was_relative=was_relative,
        in_full=in_full,
    )


def _is_relative(typed: TypedQuantity, key: QuantityKey) -> bool:
    """Return whether the uncertainty is in per cent of the value, as in 89.5 g ± 0.6 %."""
    is_per_cent = typed.unit.strip(" ") == "%" and typed.form in ("plus-minus", "named")
    return is_per_cent and key.unit != "%"


def _made_absolute(typed: TypedQuantity) -> TypedQuantity:
    """Turn an uncertainty in per cent into one in the value's unit, ending where the value does."""
    assert typed.uncertainty is not None
    size = abs(Fraction(typed.value.value)) * Fraction(typed.uncertainty.value) / 100
    uncertainty = Written.of(round_to_place(size, typed.value.place))
    return typed._replace(uncertainty=uncertainty, unit=typed.value_unit)


def _in_one_unit(typed: TypedQuantity, rules: RuleBook, text: str) -> TypedQuantity:
    """Put the uncertainty into the value's unit, as for 2.500 g ± 3 mg.

    Raises SigsheetError if the two units differ by more than a power of ten.
    """
    if typed.uncertainty is None:
        return typed
    value_unit = typed.value_unit.strip(" ")
    last_unit = typed.unit.strip(" ")
    if not value_unit:
        return typed
    if not last_unit or last_unit == value_unit:
        return typed._replace(unit=typed.value_unit)
    source = sure_unit(last_unit)
    target = sure_unit(value_unit)
    if source and target and source.measures_like(target):
        shift = rules.units.conversion(source, target, difference=True).shift
        if shift is not None:
            uncertainty = typed.uncertainty.shifted(shift)
            return typed._replace(unit=typed.value_unit, uncertainty=uncertainty)
    raise SigsheetError("input.not-a-quantity", text=text)


def _bracket_style_faults(typed: TypedQuantity) -> tuple[str, ...]:
    """Return "missing-brackets" if only one number has the unit, as in 2.5 ± 0.1 g."""
    if typed.uncertainty is None:
        return ()
    has_last_unit = bool(typed.unit.strip(" "))
    if typed.value_unit.strip(" "):
        lacks_brackets = not has_last_unit  # 2.5 g ± 0.1
    else:
        lacks_brackets = has_last_unit and typed.form == "plus-minus"  # 2.5 ± 0.1 g
    return ("missing-brackets",) if lacks_brackets else ()


def _number_style_faults(text: str) -> tuple[str, ...]:
    """Return the style fault of 1,234.5 (marks between groups) or 2.5 ± 0,1 (both marks), if any.

    Either decimal mark by itself is right in any language.
    """
    if re.search(GROUPED_BY_MARKS, text):
        return ("digit-grouping",)
    if re.search(BOTH_DECIMAL_MARKS, text):
        return ("decimal-mark",)
    return ()
