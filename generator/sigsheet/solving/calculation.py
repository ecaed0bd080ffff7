"""What is asked of a formula, and what working it through gives. `methods` does the work."""

from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Literal, NamedTuple

from sigsheet.notation.blocks import Step
from sigsheet.numbers.rounding import is_tie, place_of, round_to_figures, round_to_place
from sigsheet.rules.book import RuleBook
from sigsheet.solving.figures.rules import Operation
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.tree import Node
from sigsheet.solving.mistakes.known import InvitedMistake
from sigsheet.solving.uncertainty.propagation import Budget
from sigsheet.units.unit import Unit


@dataclass(frozen=True)
class Request:
    """How the result of a formula is wanted."""

    rules: RuleBook
    lang: str
    unit: Unit | None = None  # None leaves it to the givens
    figures: int | None = None  # to round to, whatever the rules would keep
    places: int | None = None  # likewise, of decimal places
    symbol: str = ""  # of the result, as maths
    standard: bool = True  # the uncertainty is a standard one, unless the method is the worst case
    difference: bool | None = None  # the result is a change of temperature; None leaves it open
    value_only: bool = False  # leave any uncertainties aside

    @property
    def orders_rounding(self) -> bool:
        """Return whether the question says to how many figures or places to round."""
        return self.figures is not None or self.places is not None

    def round_as_ordered(self, value: Fraction) -> Decimal:
        """Round the value to the figures or the places that the question orders."""
        if self.figures is not None:
            return round_to_figures(value, self.figures, self.rules.ties)
        return round_to_place(value, -(self.places or 0), self.rules.ties)


@dataclass(frozen=True)
class Calculation:
    """The result of a formula, with its steps, its other right values and its known mistakes.

    Each mistake is named by its code.
    """

    tree: Node  # as planned
    value: Decimal
    unrounded: Fraction
    steps: tuple[Step, ...]
    digits: Literal["figures", "places", "exact"] = "figures"  # what the last rounding counted
    is_difference: bool = False  # of temperatures
    uncertainty: Decimal | None = None
    budget: Budget | None = None
    standard: bool = False  # the uncertainty is a standard one, not a limit
    is_resolution: bool = False  # the uncertainty is a lone reading's, with the digits it came with
    also: tuple[Decimal, ...] = ()  # other right values, as with a guard digit
    also_uncertainties: tuple[Fraction, ...] = ()  # other right uncertainties, unrounded
    mistakes: tuple[tuple[str, Decimal], ...] = ()  # those whose digits show their cause
    invited: tuple[InvitedMistake, ...] = ()  # each mistake in rounding that can be made here
    wrong_values: tuple[tuple[str, Fraction], ...] = ()  # from mistakes in the formula itself
    mistaken_uncertainties: tuple[tuple[str, Fraction], ...] = ()
    conventions: tuple[str, ...] = ()  # that a worksheet must state for this result
    operations: tuple[Operation, ...] = ()  # where the rules of figures set the digits
    assumptions: tuple[Assumption, ...] = ()
    budget_steps: int = 0  # how many of the steps come before any rounding

    @property
    def unit(self) -> Unit:
        return self.tree.unit

    @property
    def is_tie(self) -> bool:
        """Return whether the unrounded result lies halfway between two roundings."""
        return is_tie(self.unrounded, place_of(self.value))


class QuickResult(NamedTuple):
    """The result of a formula without its steps and mistakes."""

    unrounded: Fraction
    value: Decimal
    operations: list[Operation]
