"""The tasks in which a mistake can be made, each with what a mistake needs to know of it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Generic, Literal, TypeVar, cast

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import Exact
from sigsheet.numbers.writing import needs_power
from sigsheet.rules.book import RuleBook
from sigsheet.solving.figures.guard_digits import result_by
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.evaluation import combine, evaluate
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Converted, Node, walk
from sigsheet.solving.uncertainty.propagation import Budget
from sigsheet.solving.uncertainty.statistics import Line, Point, Series
from sigsheet.units.unit import PER_CENT

Result = TypeVar("Result")
N = TypeVar("N", bound=Node)


class Task(Generic[Result]):
    """A mistake in it gives a count, a Decimal with its digits, or an unrounded Fraction."""


@dataclass(frozen=True)
class CountingDigits(Task[int]):
    given: Given
    want: Literal["figures", "least", "most", "places"]

    @property
    def is_scientific(self) -> bool:
        """Whether the number is printed with a power of ten."""
        given = self.given
        if given.notation == "auto":
            return not given.zeros and given.uncertainty is None and needs_power(given.digits)
        return given.notation == "scientific"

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

    @property
    def is_change_of_prefix(self) -> bool:
        return isinstance(self.tree, Converted) and bool(self.tree.change.shift)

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
class Evaluating(Task[Fraction]):
    """A planned formula, whose value may be wrong however it is rounded."""

    tree: Node
    givens: Mapping[str, Given]

    def each(self, kind: type[N]) -> list[N]:
        return cast("list[N]", self._by_kind.get(kind, []))

    @cached_property
    def _by_kind(self) -> dict[type, list[Node]]:
        """Every mistake asks for some kind of node, so the tree is sorted once."""
        found: dict[type, list[Node]] = {}
        for node in walk(self.tree):
            found.setdefault(type(node), []).append(node)
        return found

    def value_of(self, node: Node) -> Fraction:
        return evaluate(node, self._values)

    @cached_property
    def _values(self) -> dict[str, Fraction]:
        return {name: given.value for name, given in self.givens.items()}

    @property
    def into_per_cent(self) -> list[Converted]:
        return [each for each in self.each(Converted) if each.unit == PER_CENT]

    def result_if(self, nodes: Sequence[N], value: Callable[..., Fraction]) -> list[Fraction]:
        """The formula's value if these nodes gave `value(node, *operands)`; none if that fails."""

        if not nodes:
            return []

        def of(node: Node) -> Fraction:
            if not node.operands:
                return self.value_of(node)
            operands = [of(operand) for operand in node.operands]
            return value(node, *operands) if node in nodes else combine(node, operands)

        try:
            return [of(self.tree)]
        except (SigsheetError, ZeroDivisionError):
            return []


@dataclass(frozen=True)
class ReadingAScale(Task[Fraction]):
    instrument: str
    value: Fraction
    division: Fraction
    major: int  # divisions from one number to the next
    is_estimated: bool

    @property
    def below(self) -> Fraction:
        """The numbered mark below the reading."""
        return self.value - self.value % (self.major * self.division)

    @property
    def count(self) -> Fraction:
        """Of divisions past that mark."""
        return (self.value - self.below) / self.division


@dataclass(frozen=True)
class Estimating(Task[Decimal]):
    """The digit between two marks."""

    value: Fraction
    division: Fraction


@dataclass(frozen=True)
class UncertaintyOfReading(Task[Fraction]):
    value: Fraction
    division: Fraction
    limit: Fraction
    per_cent: Fraction | None  # the maker's, of the range if `has_class` and else of the reading
    has_class: bool


@dataclass(frozen=True)
class RelativeUncertainty(Task[Fraction]):
    value: Fraction
    uncertainty: Fraction


@dataclass(frozen=True)
class Averaging(Task[Fraction]):
    series: Series
    with_outlier: Series | None = None
    periods: int = 1  # that each reading spans


@dataclass(frozen=True)
class SpreadOfOnePeriod(Task[Fraction]):
    spread: Fraction  # of the mean of whole readings, each of which spans several periods


@dataclass(frozen=True)
class FindingAnOutlier(Task[Fraction]):
    series: Series


@dataclass(frozen=True)
class ReadingAHistogram(Task[Fraction]):
    want: Literal["count", "share", "mean"]
    counts: Sequence[int]
    centres: Sequence[Fraction]
    asked_bars: range  # those whose share is wanted

    @property
    def total(self) -> int:
        return sum(self.counts)

    @property
    def mean(self) -> Fraction:
        pairs = zip(self.counts, self.centres, strict=True)
        return sum((count * centre for count, centre in pairs), Fraction(0)) / self.total


@dataclass(frozen=True)
class RecallingAPrefix(Task[int]):
    power: int


@dataclass(frozen=True)
class SpreadOfSeries(Task[Fraction]):
    """Its half range, or its average deviation."""

    series: Series
    method: str


@dataclass(frozen=True)
class CombiningTypes(Task[Fraction]):
    type_a: Fraction
    limit: Fraction


@dataclass(frozen=True)
class Expanding(Task[Fraction]):
    standard: Fraction
    factor: Fraction


@dataclass(frozen=True)
class Weighting(Task[Fraction]):
    """The weighted mean itself, or with `of_uncertainty` its uncertainty."""

    results: Sequence[tuple[Fraction, Fraction]]
    of_uncertainty: bool = False


@dataclass(frozen=True)
class CountingEvents(Task[Fraction]):
    count: Fraction
    time: Fraction


@dataclass(frozen=True)
class Repeating(Task[Fraction]):
    least: Fraction  # readings, before it is rounded up


@dataclass(frozen=True)
class OrderOfMagnitude(Task[int]):
    value: Fraction


@dataclass(frozen=True)
class ReadingASlope(Task[Fraction]):
    slope: Fraction
    points: Sequence[Point]  # as plotted
    square: Point  # what one square of the grid is worth along each axis
    unplotted: Fraction | None = None  # the slope of the table as it stands, if that is not plotted
    other_lines: Sequence[Fraction] = ()  # the slopes of the best or extreme lines not asked for
    logarithm: str = ""  # ln or log, where y alone is plotted as one


@dataclass(frozen=True)
class TiltingAboutTheOrigin(Task[Fraction]):
    """The steepest or the flattest line through the origin and all the error bars."""

    points: Sequence[Point]
    bars: Sequence[Point]
    is_steepest: bool


@dataclass(frozen=True)
class HalvingTheSlopes(Task[Fraction]):
    """Half the gap between the two extreme slopes."""

    half_gap: Fraction


@dataclass(frozen=True)
class ReadingAnIntercept(Task[Fraction]):
    line: Line
    points: Sequence[Point]


@dataclass(frozen=True)
class Calibrating(Task[Fraction]):
    line: Line
    y: Fraction
    points: Sequence[Point]
