"""The tasks in which a mistake can be made, each with what a mistake needs to know of it."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import Generic, Literal, TypeVar

from sigsheet.numbers.rounding import Exact
from sigsheet.rules.book import RuleBook
from sigsheet.solving.figures.guard_digits import result_by
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Node
from sigsheet.solving.uncertainty.propagation import Budget
from sigsheet.solving.uncertainty.statistics import Series

Result = TypeVar("Result")


class Task(Generic[Result]):
    """A mistake in it gives a count, a Decimal with its digits, or an unrounded uncertainty."""


@dataclass(frozen=True)
class Counting(Task[int]):
    given: Given
    want: Literal["figures", "least", "most", "places"]

    @property
    def digits(self) -> str:
        """The significant ones."""
        return "".join(map(str, self.given.digits.as_tuple().digits))


@dataclass(frozen=True)
class FindingTheLastFigure(Task[Decimal]):
    """The first step of rounding a printed number to so many figures."""

    value: Fraction
    figures: int
    rules: RuleBook


@dataclass(frozen=True)
class Rounding(Task[Decimal]):
    """The last step of any calculation, where `value` should be rounded to `key`."""

    value: Exact
    key: Decimal
    rules: RuleBook
    ordered_places: int | None = None


@dataclass(frozen=True)
class Calculating(Task[Decimal]):
    """A formula, which `by_rules` has worked out by the rules of significant figures."""

    tree: Node
    by_rules: FigureRules

    def uses(self, *rules: str) -> bool:
        return any(operation.rule in rules for operation in self.by_rules.operations)

    @property
    def operands(self) -> list[Measured]:
        return [each for operation in self.by_rules.operations for each in operation.operands]

    def result_by(self, method: type[FigureRules]) -> list[Decimal]:
        return result_by(method(self.by_rules.givens, self.by_rules.rules), self.tree)


@dataclass(frozen=True)
class TemperatureDifference(Task[Decimal]):
    tree: Node
    key: Decimal
    rules: RuleBook


@dataclass(frozen=True)
class Propagating(Task[Fraction]):
    budget: Budget
    givens: Mapping[str, Given]
    standard: bool


@dataclass(frozen=True)
class StandardFromLimit(Task[Fraction]):
    limit: Fraction


@dataclass(frozen=True)
class StandardDeviation(Task[Fraction]):
    series: Series


@dataclass(frozen=True)
class UncertaintyOfMean(Task[Fraction]):
    series: Series


@dataclass(frozen=True)
class UpperBound(Task[Decimal]):
    unrounded: Fraction


@dataclass(frozen=True)
class ReadingASlope(Task[Decimal]):
    slope: Fraction
