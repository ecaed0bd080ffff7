"""Keys: everything that a marker needs to judge one answer, as plain data.

They are stored in assignments and sent to the browser, so a field is never renamed or removed.
"""

from dataclasses import dataclass
from decimal import Decimal
from typing import Any, Literal

# A constant such as "2.5" or "1/3", or a list that starts with one of:
#   + - * / power  (two operands)
#   ^  (an operand and a whole number)
#   abs sqrt cbrt exp log ln sin cos tan cot arcsin arccos arctan  (one operand; angles in radians)
#   value uncertainty  (the index of an earlier part, whose answer is read in its key's unit)
#   input  (an index into Carry.inputs)
#   spread  (an operand and a method: its uncertainty, propagated from the inputs)
Expression = str | list[Any]


@dataclass(frozen=True, slots=True)
class Carry:
    """How a part follows from the student's own earlier answers."""

    value: Expression
    uncertainty: Expression | None = None
    inputs: tuple[tuple[Expression, Expression], ...] = ()  # each a value and its uncertainty


@dataclass(frozen=True, slots=True)
class Tolerance:
    """How far from the key a value may lie and still be right."""

    amount: Decimal
    kind: Literal["absolute", "percent", "digits"]


@dataclass(frozen=True, slots=True)
class Weights:
    """Shares of a part's points. Only the aspects that a key asks for count."""

    value: float = 2
    digits: float = 2
    uncertainty: float = 2
    unit: float = 1
    form: float = 1
    uncertainty_leads: bool = False  # it weighs twice all the rest together: see weights.py
    # How many times its weight a fault loses. Unlike a weight, this changes no other fault's cost.
    digits_cost: float = 1
    unit_cost: float = 1


@dataclass(frozen=True, slots=True)
class Mistake:
    """What a known mistake gives: a value with its digits, or an unrounded value or uncertainty."""

    reason: str
    value: Decimal | None = None
    uncertainty: Decimal | None = None
    unrounded: Decimal | None = None


@dataclass(frozen=True, slots=True)
class QuantityKey:
    """The answer is a number, perhaps with an uncertainty and a unit."""

    value: Decimal
    unrounded: Decimal | None = None  # None where it is `value` itself
    also: tuple[Decimal, ...] = ()  # other right values, such as a guard digit gives
    # figures, places: as many as `value` has. written: either. at-least: its figures or more.
    # exact: a count or a defined number, where only the value matters.
    digits: Literal["figures", "places", "written", "at-least", "exact"] = "figures"
    tolerance: Tolerance | None = None
    uncertainty: Decimal | None = None
    unrounded_uncertainty: Decimal | None = None
    also_uncertainties: tuple[Decimal, ...] = ()  # unrounded
    standard: bool = False  # a standard uncertainty, not a limiting one
    resolution: bool = False  # the uncertainty is a scale's step, so it takes no further digit
    is_uncertainty: bool = False  # the value is an uncertainty: one or two figures, by the book
    unit: str = ""
    # any: an equivalent unit is right. named: it earns part marks. asked: converting is the task.
    unit_rule: Literal["any", "named", "asked"] = "any"
    difference: bool = False  # a temperature difference, which converts with no offset
    scientific: bool = False  # scientific notation is the task
    strict_style: bool = False  # SI style is the task, so any style fault is wrong
    copied: Decimal | None = None  # the number to be rounded, where rounding it is the whole task
    part_marks: bool = False  # a wrong rounding of that number still earns the value's share
    is_guessable: bool = False  # the question prints a table value, which is this one roughly
    rounds_up: bool = False  # the value is an upper bound, so it is never rounded down
    is_estimate: bool = False  # it is to be found roughly, with no calculator
    counts: Literal["", "figures", "places"] = ""  # significant figures or decimal places
    power_unit: str = ""  # the L of 10ⁿ L, where the value is that n
    limited_by: str = ""  # the number that limits the value's digits, as the problem prints it
    mistakes: tuple[Mistake, ...] = ()
    carry: Carry | None = None
    kind: Literal["quantity"] = "quantity"


@dataclass(frozen=True, slots=True)
class ChoiceKey:
    """Options are lettered A, B, C. A student types the letter, or the option's own words."""

    right: int
    words: tuple[str, ...]  # each option as plain text
    carry: Carry | None = None  # a negative value picks the first option, any other the second
    kind: Literal["choice"] = "choice"


@dataclass(frozen=True, slots=True)
class UnitKey:
    """The answer is a unit alone. It is to be equal, in base units, or in the very same symbols."""

    unit: str
    rule: Literal["equal", "base", "same"] = "equal"
    kind: Literal["unit"] = "unit"


@dataclass(frozen=True, slots=True)
class Measurand:
    """A quantity that the student measures. Its numbers are in its unit."""

    symbol: str  # maths
    unit: str
    resolution: Decimal
    low: Decimal  # the plausible range
    high: Decimal


@dataclass(frozen=True, slots=True)
class ReadingsKey:
    """The answer is the student's own readings: `count` of each of one or two quantities."""

    columns: tuple[Measurand, ...]
    count: int = 1
    kind: Literal["readings"] = "readings"


Key = QuantityKey | ChoiceKey | UnitKey | ReadingsKey

LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
