"""The tasks in which a mistake can be made, each with what a mistake needs to know of it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from functools import cached_property
from typing import Generic, Literal, TypeVar, cast

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import Exact
from sigsheet.numbers.writing import needs_power
from sigsheet.rules.book import RuleBook
from sigsheet.solving.figures.guard_digits import rounded_result
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.evaluation import combine, evaluate
from sigsheet.solving.formula.givens import Given, values_of
from sigsheet.solving.formula.tree import Call, Converted, Node, Sum, walk
from sigsheet.solving.uncertainty.propagation import Budget
from sigsheet.solving.uncertainty.statistics import Line, Point, Series
from sigsheet.units.unit import PER_CENT

Result = TypeVar("Result")
NodeKind = TypeVar("NodeKind", bound=Node)


class Task(Generic[Result]):
    """Something that a student is asked to do.

    `Result` is what a mistake in it gives: a count, a Decimal with its digits, or an unrounded
    Fraction.
    """


@dataclass(frozen=True)
class CountingDigits(Task[int]):
    """Counting the significant figures or the decimal places of a printed number."""

    given: Given
    want: Literal["figures", "least", "most", "places"]

    @property
    def is_scientific(self) -> bool:
        """Return whether the number is printed with a power of ten."""
        given = self.given
        if given.notation == "auto":
            return not given.zeros and given.uncertainty is None and needs_power(given.digits)
        return given.notation == "scientific"

    @property
    def digits(self) -> str:
        """Return the significant digits, with no sign or decimal mark."""
        return "".join(map(str, self.given.digits.as_tuple().digits))

    @property
    def inner_zeros(self) -> int:
        """Return how many zeros stand between other digits."""
        return self.digits.rstrip("0").count("0")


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
    ordered_places: int | None = None  # where the question asks for so many decimal places


@dataclass(frozen=True)
class Calculating(Task[Decimal]):
    """A formula, which `by_rules` has worked out by the rules of significant figures."""

    tree: Node
    by_rules: FigureRules

    def uses(self, *rules: str) -> bool:
        """Return whether any operation follows one of these rules, such as "sum"."""
        return any(operation.rule in rules for operation in self.by_rules.operations)

    @property
    def operands(self) -> list[Measured]:
        """Return the operands of every operation."""
        return [operand for operation in self.by_rules.operations for operand in operation.operands]

    @property
    def last_result(self) -> Measured:
        """Return the right result of the last operation. There must be one."""
        return self.by_rules.operations[-1].result

    @property
    def rules(self) -> RuleBook:
        return self.by_rules.rules

    @property
    def is_change_of_prefix(self) -> bool:
        """Return whether the formula ends with a conversion by a power of ten."""
        return isinstance(self.tree, Converted) and bool(self.tree.change.shift)

    def result_by(self, method: type[FigureRules]) -> Iterator[Decimal]:
        """Yield the rounded result by these changed rules, unless they give none."""
        result = rounded_result(method(self.by_rules.givens, self.by_rules.rules), self.tree)
        if result is not None:
            yield result


@dataclass(frozen=True)
class TemperatureDifference(Task[Decimal]):
    """A formula whose result, `key`, is a difference of temperatures."""

    tree: Node
    key: Decimal
    rules: RuleBook


@dataclass(frozen=True)
class Propagating(Task[Fraction]):
    """Finding the uncertainty of a formula's result from those of its givens."""

    budget: Budget
    givens: Mapping[str, Given]
    standard: bool


@dataclass(frozen=True)
class StandardFromLimit(Task[Fraction]):
    """Turning a limiting uncertainty into a standard one."""

    limit: Fraction


@dataclass(frozen=True)
class StandardDeviation(Task[Fraction]):
    """Finding the standard deviation of one reading in a series."""

    series: Series


@dataclass(frozen=True)
class UncertaintyOfMean(Task[Fraction]):
    """Finding the standard uncertainty of a series' mean."""

    series: Series


@dataclass(frozen=True)
class UpperBound(Task[Decimal]):
    """Stating a bound on an error, which must be rounded up."""

    unrounded: Fraction


@dataclass(frozen=True)
class Evaluating(Task[Fraction]):
    """A planned formula, whose value may be wrong however it is rounded."""

    tree: Node
    givens: Mapping[str, Given]

    def nodes_of(self, kind: type[NodeKind]) -> list[NodeKind]:
        """Return the formula's nodes of exactly this class, such as each Sum."""
        return cast("list[NodeKind]", self._nodes_by_kind.get(kind, []))

    def calls_of(self, *functions: str) -> list[Call]:
        """Return the formula's calls of any of these functions."""
        return [call for call in self.nodes_of(Call) if call.function in functions]

    @property
    def subtractions(self) -> list[Sum]:
        """Return each sum that has the form a − b."""
        return [node for node in self.nodes_of(Sum) if node.signs == (1, -1)]

    @property
    def offset_conversions(self) -> list[Converted]:
        """Return each conversion that moves the zero, as from °C to K or °F."""
        return [node for node in self.nodes_of(Converted) if node.change.offset]

    @property
    def into_per_cent(self) -> list[Converted]:
        """Return each conversion into per cent."""
        return [node for node in self.nodes_of(Converted) if node.unit == PER_CENT]

    def value_of(self, node: Node) -> Fraction:
        """Return the right value of a part of the formula."""
        return evaluate(node, self._values)

    def result_if(
        self, nodes: Sequence[Node], wrong_value: Callable[..., Fraction]
    ) -> Iterator[Fraction]:
        """Yield the formula's value if each of these nodes gave `wrong_value(node, *operands)`.

        Nothing is yielded if there are no such nodes, or if the formula then has no value.
        """
        if not nodes:
            return

        def work_out(node: Node) -> Fraction:
            if not node.operands:
                return self.value_of(node)
            operands = [work_out(operand) for operand in node.operands]
            return wrong_value(node, *operands) if node in nodes else combine(node, operands)

        try:
            result = work_out(self.tree)
        except (SigsheetError, ZeroDivisionError):
            return
        yield result

    @cached_property
    def _nodes_by_kind(self) -> dict[type, list[Node]]:
        """Sort the tree's nodes once, since every mistake asks for some kind of them."""
        by_kind: dict[type, list[Node]] = {}
        for node in walk(self.tree):
            by_kind.setdefault(type(node), []).append(node)
        return by_kind

    @cached_property
    def _values(self) -> dict[str, Fraction]:
        return values_of(self.givens)


@dataclass(frozen=True)
class ReadingAScale(Task[Fraction]):
    """Reading `value` from an instrument whose smallest step is `division`."""

    instrument: str
    value: Fraction
    division: Fraction
    major: int  # divisions from one number to the next
    is_estimated: bool  # a digit between two marks is wanted

    @property
    def numbered_interval(self) -> Fraction:
        """Return the distance from one numbered mark to the next."""
        return self.major * self.division

    @property
    def number_below(self) -> Fraction:
        """Return the numbered mark below the reading."""
        return self.value - self.value % self.numbered_interval

    @property
    def divisions_past(self) -> Fraction:
        """Return how many divisions the reading lies past the numbered mark below it."""
        return (self.value - self.number_below) / self.division


@dataclass(frozen=True)
class Estimating(Task[Decimal]):
    """Estimating the digit between two marks of a scale."""

    value: Fraction
    division: Fraction


@dataclass(frozen=True)
class UncertaintyOfReading(Task[Fraction]):
    """Finding `limit`, the limiting uncertainty of one reading of an instrument."""

    value: Fraction
    division: Fraction
    limit: Fraction
    per_cent: Fraction | None  # the maker's, of the range if `has_class` and else of the reading
    has_class: bool


@dataclass(frozen=True)
class RelativeUncertainty(Task[Fraction]):
    """Expressing an uncertainty as a share of its value."""

    value: Fraction
    uncertainty: Fraction


@dataclass(frozen=True)
class Averaging(Task[Fraction]):
    """Finding the mean of a series."""

    series: Series
    with_outlier: Series | None = None  # the series as printed, if a reading must be left out
    periods: int = 1  # that each reading spans


@dataclass(frozen=True)
class SpreadOfOnePeriod(Task[Fraction]):
    """Finding the uncertainty of one period from timings of several."""

    spread: Fraction  # of the mean of whole readings, each of which spans several periods


@dataclass(frozen=True)
class FindingAnOutlier(Task[Fraction]):
    """Naming the reading that does not belong in a series."""

    series: Series


@dataclass(frozen=True)
class ReadingAHistogram(Task[Fraction]):
    """Finding the number of readings, a share of them or their mean from a histogram."""

    want: Literal["count", "share", "mean"]
    counts: Sequence[int]
    centres: Sequence[Fraction]
    asked_bars: range  # those whose share is wanted

    @property
    def total(self) -> int:
        """Return the number of readings in all the bars."""
        return sum(self.counts)

    @property
    def mean(self) -> Fraction:
        """Return the mean of the readings, with each taken at the middle of its bar."""
        pairs = zip(self.counts, self.centres, strict=True)
        return sum((count * centre for count, centre in pairs), Fraction(0)) / self.total


@dataclass(frozen=True)
class RecallingAPrefix(Task[int]):
    """Giving the power of ten that an SI prefix stands for."""

    power: int


@dataclass(frozen=True)
class SpreadOfSeries(Task[Fraction]):
    """Finding the half range or the average deviation of a series, as `method` says."""

    series: Series
    method: str


@dataclass(frozen=True)
class CombiningTypes(Task[Fraction]):
    """Combining the scatter of readings (type A) with an instrument's limit (type B)."""

    type_a: Fraction
    limit: Fraction


@dataclass(frozen=True)
class Expanding(Task[Fraction]):
    """Multiplying a standard uncertainty by a coverage factor."""

    standard: Fraction
    factor: Fraction


@dataclass(frozen=True)
class Weighting(Task[Fraction]):
    """Finding a weighted mean, or with `of_uncertainty` its uncertainty."""

    results: Sequence[tuple[Fraction, Fraction]]  # each a value and its uncertainty
    of_uncertainty: bool = False


@dataclass(frozen=True)
class CountingEvents(Task[Fraction]):
    """Finding the uncertainty of a rate from a count of random events in a time."""

    count: Fraction
    time: Fraction


@dataclass(frozen=True)
class Repeating(Task[Fraction]):
    """Finding how many readings bring the uncertainty of a mean down to a target."""

    least: Fraction  # readings, before it is rounded up


@dataclass(frozen=True)
class OrderOfMagnitude(Task[int]):
    """Giving the power of ten that is nearest to a value."""

    value: Fraction


@dataclass(frozen=True)
class ReadingASlope(Task[Fraction]):
    """Finding the slope of a line on a graph."""

    slope: Fraction
    points: Sequence[Point]  # as plotted
    square: Point  # what one square of the grid is worth along each axis
    unplotted: Fraction | None = None  # the slope of the table as it stands, if that is not plotted
    other_lines: Sequence[Fraction] = ()  # the slopes of the best or extreme lines not asked for
    logarithm: str = ""  # ln or log, where y alone is plotted as one


@dataclass(frozen=True)
class TiltingAboutTheOrigin(Task[Fraction]):
    """Finding the steepest or the flattest line through the origin and all the error bars."""

    points: Sequence[Point]
    bars: Sequence[Point]
    is_steepest: bool


@dataclass(frozen=True)
class HalvingTheSlopes(Task[Fraction]):
    """Finding a slope's uncertainty as half the gap between the two extreme slopes."""

    half_gap: Fraction


@dataclass(frozen=True)
class ReadingAnIntercept(Task[Fraction]):
    """Finding where a line crosses the y axis."""

    line: Line
    points: Sequence[Point]


@dataclass(frozen=True)
class Calibrating(Task[Fraction]):
    """Finding the x that belongs to `y` on a calibration line."""

    line: Line
    y: Fraction
    points: Sequence[Point]
