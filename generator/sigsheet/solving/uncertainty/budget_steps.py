"""The steps of a propagation: the value, what each input contributes, and their total."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from sigsheet.notation.blocks import Step, Table
from sigsheet.notation.maths import inline, upright
from sigsheet.numbers.rounding import magnitude
from sigsheet.numbers.writing import SPACE
from sigsheet.solving.formula.conversion_steps import conversion_step
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.givens import Given, values_of
from sigsheet.solving.formula.tree import Converted, Name, Node, walk, without_last_conversion
from sigsheet.solving.formula.writing import StepWriter
from sigsheet.solving.uncertainty.propagation import Budget, combined
from sigsheet.solving.uncertainty.result_steps import spread_symbol
from sigsheet.units.unit import PER_CENT, RADIAN

# The columns of a table by their headings. Each has a cell for each input, by the input's name.
Columns = dict[str, dict[str, str]]

_LEAST_VALUE_FIGURES = 3  # a working value is never shown more coarsely
_USUAL_VALUE_FIGURES = 4  # of a value whose uncertainty does not set its digits
_GUARD_DIGITS = 2  # of a working value, past those that the next step needs
_AS_GOOD_AS_EQUAL = Fraction(999, 1000)  # contributions this close look the same in the table
_LARGEST_PLAIN_ROOT = 3  # exponents such as 1/2 and 2/3 are shown as fractions
_EQUALS = " = "


@dataclass(frozen=True)
class BudgetSteps:
    """Writes the steps from a formula's givens to its unrounded value and uncertainty."""

    tree: Node
    budget: Budget
    writer: StepWriter
    symbol: str  # of the result
    standard: bool

    def steps(self) -> Iterator[Step]:
        """Yield every step, in order."""
        yield from self.value_steps()
        yield from self.limit_steps()
        yield from self.uncertainty_steps()

    @property
    def spread(self) -> str:
        """Return the symbol of the result's uncertainty."""
        return spread_symbol(self.symbol, self.standard)

    @property
    def value_figures(self) -> int:
        """Return enough figures to show the value two digits finer than its uncertainty."""
        if not self.budget.value or not self.budget.total:
            return _USUAL_VALUE_FIGURES
        down_to_uncertainty = magnitude(self.budget.value) - magnitude(self.budget.total) + 1
        return max(_LEAST_VALUE_FIGURES, down_to_uncertainty + _GUARD_DIGITS)

    @property
    def is_one_given(self) -> bool:
        """Return whether the formula is only a given, perhaps in another unit."""
        return isinstance(without_last_conversion(self.tree), Name)

    @property
    def is_proportional(self) -> bool:
        """Return whether the result is a fixed multiple of its one uncertain input."""
        powers = self.budget.powers or {}
        return list(powers.values()) == [1]

    def value_steps(self) -> Iterator[Step]:
        """Yield the conversion of each given, and then the formula with its numbers put in."""
        writer = self.writer
        converted_givens: dict[Node, str] = {}

        def fill(node: Node) -> str | None:
            if isinstance(node, Name):
                return upright(writer.given(writer.givens[node.name]))
            return converted_givens.get(node)

        for node in walk(self.tree):
            if not isinstance(node, Converted) or not isinstance(node.argument, Name):
                continue
            if node.unit == RADIAN and node is not self.tree:
                continue  # a calculator takes an angle in degrees
            name = node.argument.name
            left = f"{writer.symbol(name)} = {fill(node.argument)}"
            right = self.equals_converted(node, writer.givens[name])
            yield conversion_step(node, left, right, writer, counts_figures=False)
            converted_givens[node] = right[len(_EQUALS) :]  # without its = or ≈
        if not self.is_one_given:
            sides = (self.symbol, writer.in_symbols(self.tree), writer.formula(self.tree, fill))
            result = writer.equals(self.budget.value, self.tree.unit, self.value_figures)
            yield writer.step("value", _EQUALS.join(sides) + result)

    def equals_converted(self, node: Converted, given: Given) -> str:
        """Write the end of a given's conversion. A power of ten leaves it its own digits."""
        value = evaluate(node, values_of(self.writer.givens))
        shift = node.change.shift
        if given.place is not None and shift is not None and not node.change.offset:
            return _EQUALS + upright(self.writer.measured(value, given.place + shift, node.unit))
        return self.writer.equals(value, node.unit, self.value_figures + _GUARD_DIGITS)

    def limit_steps(self) -> Iterator[Step]:
        """Yield the division of each limiting uncertainty by √3, where the result is standard."""
        writer = self.writer
        explanation = writer.say("limit-to-standard")
        for name, uncertainty in self.budget.inputs.items():
            given = writer.givens[name]
            if self.standard and given.is_limit and given.uncertainty:
                limit = upright(writer.roughly(given.uncertainty, given.unit))
                maths = rf"u({writer.symbol(name)}) = \frac{{{limit}}}{{\sqrt{{3}}}}"
                yield Step(explanation, maths + writer.equals(uncertainty, given.unit))
                explanation = ""  # it is said only once

    def uncertainty_steps(self) -> Iterator[Step]:
        """Yield the steps to the total uncertainty, by the shortest method that suits the formula.

        A formula that is only one given has none.
        """
        budget = self.budget
        if self.is_one_given:
            return
        if not budget.total:
            yield self.writer.step("no-uncertainty", f"{self.spread} = 0")
            return
        if budget.is_sum:
            yield from self.by_contributions("shortcut-sum", self.slope_column())
        elif budget.method == "finite-difference" and not self.is_proportional:
            yield from self.by_finite_differences()
        elif budget.powers:
            yield from self.by_relative_uncertainties(budget.powers)
        else:
            yield from self.by_contributions("by-derivatives", self.slope_column())
        if len(budget.inputs) > 1:
            yield self.largest_contribution_step()

    def by_contributions(self, key: str, columns: Columns) -> Iterator[Step]:
        """Yield a table of these columns and the contributions, and then their total.

        `key` names the sentence that introduces the table.
        """
        writer = self.writer
        budget = self.budget
        unit = self.tree.unit
        text = writer.say(key, symbol=self.symbol, spread=spread_symbol("x", self.standard))
        yield Step(text, table=self.table(columns | self.contribution_column()))
        if len(budget.inputs) < 2:
            return
        terms = self.combination([writer.roughly(part) for part in budget.contributions.values()])
        if unit:
            if budget.method == "worst-case":
                terms = f"({terms})"
            terms += upright(f"{SPACE}{unit}")
        yield self.combining_step(f"{self.spread} = {terms}{writer.equals(budget.total, unit)}")

    def by_finite_differences(self) -> Iterator[Step]:
        """Yield the results with each input raised and lowered, and any check by the shortcut."""
        budget = self.budget
        columns = self.moved_result_column(direction=1) | self.moved_result_column(direction=-1)
        yield from self.by_contributions("by-differences", columns)
        if budget.powers:
            shares = self.relative_contributions(budget.powers)
            terms = self.combination([self.per_cent(share) for share in shares.values()])
            total = combined(shares.values(), budget.method) * abs(budget.value)
            product = self.size_of_value() + self.writer.times + terms
            result = self.writer.equals(total, self.tree.unit)
            yield self.writer.step("shortcut-check", product + result)

    def by_relative_uncertainties(self, powers: dict[str, Fraction]) -> Iterator[Step]:
        """Yield the shortcut for a product of powers: combine per cents, and then go back."""
        writer = self.writer
        budget = self.budget
        shares = self.relative_contributions(powers)
        share_cells = {name: self.per_cent(share) for name, share in shares.items()}
        columns = {inline("δ"): {name: self.per_cent(self.relative(name)) for name in shares}}
        sentences = []
        if len(shares) > 1:
            sentences.append(writer.say("shortcut-product"))
        if any(abs(power) != 1 for power in powers.values()):
            columns[inline(r"\abs{n}")] = {name: self.exponent(powers[name]) for name in shares}
            columns[inline(r"\abs{n}\,δ")] = share_cells
            sentences.append(writer.say("shortcut-power"))
        if not sentences:
            sentences.append(writer.say("shortcut-factor"))
        yield Step(" ".join(sentences), table=self.table(columns))
        total_share = budget.total / abs(budget.value)
        if len(shares) > 1:
            terms = self.combination(list(share_cells.values()))
            yield self.combining_step(f"δ = {terms}{writer.equals(100 * total_share, PER_CENT)}")
        product = upright(self.per_cent(total_share)) + writer.times + self.size_of_value()
        result = writer.equals(budget.total, self.tree.unit)
        yield writer.step("to-absolute", f"{self.spread} = {product}{result}")

    def combining_step(self, maths: str) -> Step:
        """Return the maths under the sentence that says how contributions are combined."""
        key = "combine-linear" if self.budget.method == "worst-case" else "combine-quadrature"
        return self.writer.step(key, maths)

    def largest_contribution_step(self) -> Step:
        """Return the step that names the input, or the inputs, that matter most."""
        contributions = self.budget.contributions
        threshold = max(contributions.values()) * _AS_GOOD_AS_EQUAL
        names = [name for name, part in contributions.items() if part > threshold]
        key = "largest" if len(names) == 1 else "largest-equal"
        return self.writer.step(key, inputs=", ".join(map(self.writer.named, names)))

    def table(self, columns: Columns) -> Table:
        """Return a row for each input: its symbol, its uncertainty and a cell of each column."""
        writer = self.writer
        header = (writer.say("column-input"), inline(spread_symbol("x", self.standard)), *columns)
        rows = []
        for name, uncertainty in self.budget.inputs.items():
            uncertainty_cell = writer.roughly(uncertainty, writer.givens[name].unit)
            cells = [column[name] for column in columns.values()]
            rows.append((writer.named(name), uncertainty_cell, *cells))
        return Table(header, tuple(rows))

    def contribution_column(self) -> Columns:
        contributions = self.budget.contributions.items()
        cells = {name: self.writer.roughly(part, self.tree.unit) for name, part in contributions}
        return {self.writer.say("column-contribution"): cells}

    def slope_column(self) -> Columns:
        """Return the column of derivatives, or none for a plain sum, where every factor is 1."""
        writer = self.writer
        budget = self.budget
        if budget.is_sum and all(abs(slope) == 1 for slope in budget.slopes.values()):
            return {}
        cells = {
            name: writer.roughly(abs(slope), self.tree.unit / writer.givens[name].unit)
            for name, slope in budget.slopes.items()
        }
        if budget.is_sum:
            return {writer.say("column-factor"): cells}
        return {inline(rf"\abs{{∂{self.symbol}/∂x}}"): cells}

    def moved_result_column(self, direction: int) -> Columns:
        """Return the column of results with each input moved up (1) or down (-1) in turn."""
        values = values_of(self.writer.givens)
        cells = {}
        for name, uncertainty in self.budget.inputs.items():
            result = evaluate(self.tree, values | {name: values[name] + direction * uncertainty})
            cells[name] = self.writer.roughly(result, figures=self.value_figures + 1)
        sign = "+" if direction > 0 else "-"
        move = "u" if self.standard else "Δx"
        return {inline(f"{self.symbol}(x {sign} {move})"): cells}

    def relative(self, name: str) -> Fraction:
        """Return an input's uncertainty as a share of its value."""
        return abs(self.budget.inputs[name] / self.writer.givens[name].value)

    def relative_contributions(self, powers: dict[str, Fraction]) -> dict[str, Fraction]:
        """Return each input's relative uncertainty times the size of its exponent."""
        return {name: abs(powers[name]) * self.relative(name) for name in self.budget.inputs}

    def combination(self, terms: list[str]) -> str:
        """Write the terms as a plain sum or as the root of their squares, as the method asks."""
        if self.budget.method == "worst-case" or len(terms) == 1:
            return " + ".join(map(upright, terms))
        squares = " + ".join(map(_squared, terms))
        return rf"\sqrt{{{squares}}}"

    def per_cent(self, share: Fraction) -> str:
        """Write a share, such as 0.02, in per cent."""
        return self.writer.roughly(100 * share, PER_CENT)

    def exponent(self, power: Fraction) -> str:
        """Write the size of an exponent, as a fraction if it is a simple one."""
        size = abs(power)
        return str(size) if size.denominator <= _LARGEST_PLAIN_ROOT else self.writer.roughly(size)

    def size_of_value(self) -> str:
        """Write the result without its sign, as the factor of a relative uncertainty."""
        size = abs(self.budget.value)
        return upright(self.writer.roughly(size, self.tree.unit, _USUAL_VALUE_FIGURES))


def _squared(term: str) -> str:
    """Write the square of a number, in brackets if it has a unit or a power of ten."""
    return f"({upright(term)})^2" if SPACE in term else f"{upright(term)}^2"
