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
_POWER = r"(?:e-?[0-9]+| ?[x×*·] ?10\^-?[0-9]+)?"
_PAIR = rf"-?{_DIGITS} ?± ?{_DIGITS}"
# A lone k or M may be a resistor's prefix, and "up" is a direction.
_SHORT_UNIT = (
    r"(?![kM]$|up$)(?:[A-Za-zµΩ°%]{1,2}|[khM]Pa|mol|min|atm)[²³]?(?:[/^][a-zL0-9^²³]{1,5})?"
)
_NAMED_UNCERTAINTY = rf"{_DIGITS} {_SHORT_UNIT}; u\([A-Za-z]\) = {_DIGITS}"
NO_WORDING = (
    r"(?:[A-Za-z] ?= ?)?"
    rf"(?:-?{_DIGITS}(?:\([0-9]+\))?|{_PAIR}|\({_PAIR}\)|{_NAMED_UNCERTAINTY}){_POWER}"
    rf"(?: ?{_SHORT_UNIT})?"
)
LEADING_PLUS_MINUS = rf"(^|= ?){PLUS_MINUS} ?"
GROUPED_BY_MARKS = r"[0-9][.,][0-9]{3}[.,][0-9]"
BOTH_DECIMAL_MARKS = r"^(?=.*[0-9]\.[0-9])(?=.*[0-9],[0-9])"

_NO_WORDING = re.compile(NO_WORDING)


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
    in_full: str = ""  # the whole answer, where `text` is only the result that was found in it


def read_answer(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> Answer:
    """Raises SigsheetError if the text does not give one finished quantity."""
    if len(text) > limits.ANSWER_LENGTH:
        raise SigsheetError("input.too-long", limit=limits.ANSWER_LENGTH)
    in_full = ""
    if key.strict_style:  # every sign counts, so no word is left aside
        if is_indefinite(tidy(text)):
            raise SigsheetError(NOT_DEFINITE)
    elif not _NO_WORDING.fullmatch(text):
        text, whole = find_result(text, key, rules, lang)
        in_full = "" if text == whole else whole
    if key.is_uncertainty:
        text = re.sub(LEADING_PLUS_MINUS, r"\1", tidy(text), count=1)
    typed = read_quantity(text, comma_in(lang))
    if key.is_uncertainty and typed.uncertainty is not None:  # the value was not asked for
        in_full = in_full or text
        typed = TypedQuantity(typed.uncertainty, typed.unit or typed.value_unit)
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
        in_full,
    )


def _is_relative(typed: TypedQuantity, key: QuantityKey) -> bool:
    """As in 89.5 g ± 0.6 %."""
    is_per_cent = typed.unit.strip(" ") == "%" and typed.form in ("plus-minus", "named")
    return is_per_cent and key.unit != "%"


def _made_absolute(typed: TypedQuantity) -> TypedQuantity:
    assert typed.uncertainty is not None
    size = abs(Fraction(typed.value.value)) * Fraction(typed.uncertainty.value) / 100
    uncertainty = Written.of(round_to_place(size, typed.value.place))
    return typed._replace(uncertainty=uncertainty, unit=typed.value_unit)


def _in_one_unit(
    typed: TypedQuantity, rules: RuleBook, text: str
) -> tuple[TypedQuantity, tuple[str, ...]]:
    """With the slip, if brackets should have shown that the unit belongs to both numbers."""
    if typed.uncertainty is None:
        return typed, ()
    own, last = typed.value_unit.strip(" "), typed.unit.strip(" ")
    if not own:
        return typed, ("missing-brackets",) if last and typed.form == "plus-minus" else ()
    if not last or own == last:
        return typed._replace(unit=typed.value_unit), () if last else ("missing-brackets",)
    source, target = sure_unit(last), sure_unit(own)
    if source and target and source.measures_like(target):
        shift = rules.units.conversion(source, target, True).shift
        if shift is not None:
            uncertainty = typed.uncertainty.shifted(shift)
            return typed._replace(unit=typed.value_unit, uncertainty=uncertainty), ()
    raise SigsheetError("input.not-a-quantity", text=text)


def _number_slips(text: str) -> tuple[str, ...]:
    """The SI allows a point or a comma in any language, but not both, nor between groups."""
    if re.search(GROUPED_BY_MARKS, text):
        return ("digit-grouping",)
    return ("decimal-mark",) if re.search(BOTH_DECIMAL_MARKS, text) else ()
