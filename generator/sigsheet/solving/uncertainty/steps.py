"""The steps of a propagation: the value, the budget, the sum, and the rounding."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction

from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import Exact, figures_of, is_tie, magnitude, place_of
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.conversion_steps import conversion_step
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.tree import Converted, Name, Node, walk
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.uncertainty.propagation import Budget, combined
from sigsheet.units.unit import PER_CENT, RADIAN, Unit


def spread_symbol(symbol: str, standard: bool) -> str:
    if standard:
        return f"u({symbol})"
    return f"Δ({symbol})" if symbol.startswith("Δ") else f"Δ{symbol}"


def result_maths(
    writer: StepWriter,
    rules: RuleBook,
    pair: tuple[Decimal, Decimal],
    unit: Unit,
    symbol: str,
    standard: bool,
) -> str:
    """A rounded value and uncertainty, in the rule book's form."""
    form = rules.form(standard)
    if form != "named":
        return f"{symbol} = {upright(writer.result(*pair, unit, form))}"
    value, uncertainty = (upright(writer.quantity(each, unit)) for each in pair)
    return rf"{symbol} = {value}{writer.separator}\, u({symbol}) = {uncertainty}"


def uncertainty_rounding_step(
    unrounded: Exact, rounded: Decimal, unit: Unit, spread: str, writer: StepWriter, rules: RuleBook
) -> Step:
    key = f"round-uncertainty-{rules.uncertainty_rounding}"
    sentences = [writer.say(key, count=figures_of(rounded))]
    if rules.uncertainty_figures == "2-if-leading-1" and figures_of(rounded) == 2:
        sentences.append(writer.say("leading-one"))
    elif rules.uncertainty_figures == "2-if-leading-1" and rounded.as_tuple().digits == (1,):
        sentences.append(writer.say("one-by-carry"))
    if rules.uncertainty_rounding == "nearest" and is_tie(unrounded, place_of(rounded)):
        sentences.append(writer.say(f"tie-{rules.ties}"))
    shown = upright(writer.quantity(rounded, unit))
    if unrounded == rounded:
        return Step(" ".join(sentences), f"{spread} = {shown}")
    long = upright(writer.exact_quantity(unrounded, unit, figures_of(rounded) + 2))
    return Step(" ".join(sentences), f"{spread} = {long} ≈ {shown}")


@dataclass(frozen=True)
class BudgetSteps:
    tree: Node
    budget: Budget
    writer: StepWriter
    symbol: str
    standard: bool

    @property
    def spread(self) -> str:
        return spread_symbol(self.symbol, self.standard)

    @property
    def value_figures(self) -> int:
        """Enough to show the value two digits finer than its uncertainty."""
        value, total = self.budget.value, self.budget.total
        return max(3, magnitude(value) - magnitude(total) + 3) if value and total else 4

    def all(self) -> Iterator[Step]:
        yield from self.value()
        yield from self.limits()
        yield from self.uncertainty()

    def value(self) -> Iterator[Step]:
        writer, tree = self.writer, self.tree
        values = {name: given.value for name, given in writer.givens.items()}
        done: dict[Node, str] = {}

        def fill(node: Node) -> str | None:
            if isinstance(node, Name):
                return upright(writer.given(writer.givens[node.name]))
            return done.get(node)

        for node in walk(tree):
            if isinstance(node, Converted) and isinstance(node.argument, Name):
                if node.unit == RADIAN and node is not tree:
                    continue
                value, place = evaluate(node, values), writer.givens[node.argument.name].place
                result = writer.equals(value, node.unit, self.value_figures + 2)
                if place is not None and node.change.shift is not None and not node.change.offset:
                    shifted = writer.measured(value, place + node.change.shift, node.unit)
                    result = f" = {upright(shifted)}"
                left = f"{writer.symbol(node.argument.name)} = {fill(node.argument)}"
                yield conversion_step(node, left, result, writer, counts_figures=False)
                done[node] = result[3:]
        if not _is_one_given(tree):
            sides = (self.symbol, writer.in_symbols(tree), writer.formula(tree, fill))
            result = writer.equals(self.budget.value, tree.unit, self.value_figures)
            yield writer.step("value", " = ".join(sides) + result)

    def limits(self) -> Iterator[Step]:
        writer, text = self.writer, self.writer.say("limit-to-standard")
        for name, uncertainty in self.budget.inputs.items():
            given = writer.givens[name]
            if self.standard and given.is_limit and given.uncertainty:
                limit = upright(writer.roughly(given.uncertainty, given.unit))
                maths = rf"u({writer.symbol(name)}) = \frac{{{limit}}}{{\sqrt{{3}}}}"
                yield Step(text, maths + writer.equals(uncertainty, given.unit))
                text = ""

    def uncertainty(self) -> Iterator[Step]:
        """The shortest method that suits the formula."""
        budget = self.budget
        if _is_one_given(self.tree):
            return
        if not budget.total:
            yield self.writer.step("no-uncertainty", f"{self.spread} = 0")
            return
        if budget.is_sum:
            yield from self.by_contributions("shortcut-sum", self.slope_column)
        elif budget.method == "finite-difference" and not self.is_proportional:
            yield from self.by_finite_differences()
        elif budget.powers:
            yield from self.by_relative_uncertainties(budget.powers)
        else:
            yield from self.by_contributions("by-derivatives", self.slope_column)
        if len(budget.inputs) > 1:
            yield self.largest()

    @property
    def is_proportional(self) -> bool:
        return list((self.budget.powers or {}).values()) == [1]

    def table(self, columns: dict[str, dict[str, str]]) -> Table:
        """A row for each input: its symbol, its uncertainty, then a cell from each column."""
        writer = self.writer
        header = (writer.say("column-input"), inline(spread_symbol("x", self.standard)), *columns)
        rows = (
            (
                writer.named(name),
                writer.roughly(u, writer.givens[name].unit),
                *(c[name] for c in columns.values()),
            )
            for name, u in self.budget.inputs.items()
        )
        return Table(header, tuple(rows))

    @property
    def contribution_column(self) -> dict[str, dict[str, str]]:
        parts = self.budget.contributions.items()
        cells = {name: self.writer.roughly(part, self.tree.unit) for name, part in parts}
        return {self.writer.say("column-contribution"): cells}

    @property
    def slope_column(self) -> dict[str, dict[str, str]]:
        """It is left out of a plain sum, where every factor is 1."""
        writer, budget = self.writer, self.budget
        if budget.is_sum and all(abs(slope) == 1 for slope in budget.slopes.values()):
            return {}
        cells = {
            name: writer.roughly(abs(slope), self.tree.unit / writer.givens[name].unit)
            for name, slope in budget.slopes.items()
        }
        derivative = inline(rf"\abs{{∂{self.symbol}/∂x}}")
        return {writer.say("column-factor") if budget.is_sum else derivative: cells}

    def by_contributions(self, key: str, columns: dict[str, dict[str, str]]) -> Iterator[Step]:
        writer, budget = self.writer, self.budget
        text = writer.say(key, symbol=self.symbol, spread=spread_symbol("x", self.standard))
        yield Step(text, table=self.table(columns | self.contribution_column))
        if len(budget.inputs) > 1:
            terms = self.combination([writer.roughly(u) for u in budget.contributions.values()])
            unit = upright(f"\u00a0{self.tree.unit}") if self.tree.unit else ""
            terms = f"({terms})" if unit and budget.method == "worst-case" else terms
            maths = f"{self.spread} = {terms}{unit}{writer.equals(budget.total, self.tree.unit)}"
            yield writer.step(self.combining, maths)

    @property
    def combining(self) -> str:
        return "combine-linear" if self.budget.method == "worst-case" else "combine-quadrature"

    def combination(self, terms: list[str]) -> str:
        if self.budget.method == "worst-case" or len(terms) == 1:
            return " + ".join(map(upright, terms))
        squares = (f"({upright(t)})^2" if "\u00a0" in t else f"{upright(t)}^2" for t in terms)
        return rf"\sqrt{{{' + '.join(squares)}}}"

    def by_finite_differences(self) -> Iterator[Step]:
        writer, budget = self.writer, self.budget
        values = {name: given.value for name, given in writer.givens.items()}
        columns = {}
        for sign, label in ((1, "+"), (-1, "-")):
            moved = {n: values | {n: values[n] + sign * u} for n, u in budget.inputs.items()}
            results = {name: evaluate(self.tree, each) for name, each in moved.items()}
            cells = {
                n: writer.roughly(x, figures=self.value_figures + 1) for n, x in results.items()
            }
            step = "u" if self.standard else "Δx"
            columns[inline(f"{self.symbol}(x {label} {step})")] = cells
        yield from self.by_contributions("by-differences", columns)
        if budget.powers:
            relative = self.relative_parts(budget.powers)
            terms = self.combination([writer.roughly(100 * x, PER_CENT) for x in relative.values()])
            total = combined(relative.values(), budget.method) * abs(budget.value)
            size = upright(writer.roughly(abs(budget.value), self.tree.unit, 4))
            maths = f"{size}{writer.times}{terms}{writer.equals(total, self.tree.unit)}"
            yield writer.step("shortcut-check", maths)

    def relative_parts(self, powers: dict[str, Fraction]) -> dict[str, Fraction]:
        givens = self.writer.givens
        return {n: abs(powers[n] * u / givens[n].value) for n, u in self.budget.inputs.items()}

    def by_relative_uncertainties(self, powers: dict[str, Fraction]) -> Iterator[Step]:
        writer, budget = self.writer, self.budget

        def per_cent(parts: dict[str, Fraction]) -> dict[str, str]:
            return {name: writer.roughly(100 * part, PER_CENT) for name, part in parts.items()}

        parts = self.relative_parts(powers)
        columns = {inline("δ"): per_cent(self.relative_parts(dict.fromkeys(powers, Fraction(1))))}
        sentences = [writer.say("shortcut-product")] if len(parts) > 1 else []
        if any(abs(power) != 1 for power in powers.values()):
            columns[inline(r"\abs{n}")] = {
                name: _exponent(abs(powers[name]), writer) for name in parts
            }
            columns[inline(r"\abs{n}\,δ")] = per_cent(parts)
            sentences.append(writer.say("shortcut-power"))
        yield Step(" ".join(sentences) or writer.say("shortcut-factor"), table=self.table(columns))
        relative = 100 * budget.total / abs(budget.value)
        if len(parts) > 1:
            terms = self.combination(list(per_cent(parts).values()))
            yield writer.step(self.combining, f"δ = {terms}{writer.equals(relative, PER_CENT)}")
        size = upright(writer.roughly(abs(budget.value), self.tree.unit, 4))
        maths = f"{self.spread} = {upright(writer.roughly(relative, PER_CENT))}{writer.times}{size}"
        yield writer.step("to-absolute", maths + writer.equals(budget.total, self.tree.unit))

    def largest(self) -> Step:
        parts = self.budget.contributions
        most = max(parts.values())
        names = [
            self.writer.named(name) for name, part in parts.items() if part * 1000 > most * 999
        ]
        key = "largest" if len(names) == 1 else "largest-equal"
        return self.writer.step(key, inputs=", ".join(names))


def _is_one_given(tree: Node) -> bool:
    return isinstance(tree.argument if isinstance(tree, Converted) else tree, Name)


def _exponent(power: Fraction, writer: StepWriter) -> str:
    return str(power) if power.denominator <= 3 else writer.roughly(power)
