"""What the rules of figures assumed about a number, where that decides the result's digits.

A number may be open to two meanings: the zeros of 1200 may count or not, and a 3 may be a count or
a measurement. To *reread* it is to work the formula out with the meaning that it did not get.
"""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from decimal import DecimalTuple
from fractions import Fraction

from sigsheet.solving.figures.guard_digits import rounded_result
from sigsheet.solving.figures.rules import FigureRules, Measured, placeholder_zeros
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.tree import Name, Node, Number, walk

_SIMPLE_FRACTIONS = 4  # 0.5 and 0.25 stand for a half and a quarter, and are no measurements
_LEAST_TELLING_FIGURES = 2  # an exact number of one figure, such as 0.1, is no measurement either


@dataclass
class _ReadOtherwise(FigureRules):
    """Works a formula through with some of its numbers given the meaning that they did not get."""

    reread: Collection[Node]

    def work_out(self, node: Node) -> Measured:
        """Work the node out as usual, but give it its other meaning if it is in `reread`.

        There an exact number becomes measured, the final zeros of one such as 1200 become
        significant, and any other number becomes exact.
        """
        as_read = super().work_out(node)
        if node not in self.reread:
            return as_read
        if isinstance(node, Number) and node.is_exact:
            return self.to_place(as_read.value, node.written.place)
        zeros = placeholder_zeros(node, self.givens)
        if zeros and as_read.place is not None:
            return self.to_place(as_read.value, as_read.place - zeros)
        return Measured(as_read.value)


def assumptions_about_digits(tree: Node, by_rules: FigureRules) -> Iterator[Assumption]:
    """Yield an assumption for each number whose other meaning would change the result's digits.

    The change may show when that number alone is reread, or only when the other numbers with two
    meanings are reread with it.
    """
    nodes_by_assumption: dict[Assumption, list[Node]] = {}
    open_nodes = []
    for node in walk(tree):
        if assumption := _assumption_about(node, by_rules):
            nodes_by_assumption.setdefault(assumption, []).append(node)
            open_nodes.append(node)
    if not open_nodes:
        return

    def digits_if_reread(nodes: Collection[Node]) -> DecimalTuple | None:
        method = _ReadOtherwise(by_rules.givens, by_rules.rules, nodes)
        result = rounded_result(method, tree)
        return None if result is None else result.as_tuple()

    as_read = digits_if_reread(())
    all_reread = digits_if_reread(open_nodes)
    for assumption, nodes in nodes_by_assumption.items():
        others = [node for node in open_nodes if node not in nodes]
        decides_alone = digits_if_reread(nodes) != as_read
        decides_with_others = all_reread != as_read and all_reread != digits_if_reread(others)
        if decides_alone or decides_with_others:
            yield assumption


def _assumption_about(node: Node, by_rules: FigureRules) -> Assumption | None:
    """Return what is assumed of a number or a given that could be read in another way."""
    if isinstance(node, Number):
        return _assumption_about_number(node)
    if not isinstance(node, Name):
        return None
    given = by_rules.givens[node.name]
    if given.zeros:
        return Assumption("final-zeros", "doubt", name=node.name)
    if given.place == 0 and not given.unit and _is_whole_with_no_final_zero(given.value):
        # One digit, as in an order of 2 or a factor of 3, is seldom a measurement.
        is_one_digit = abs(given.value) < 10
        return Assumption("whole-measured", "doubt" if is_one_digit else "note", name=node.name)
    return None


def _assumption_about_number(node: Number) -> Assumption | None:
    """Return which meaning a number in the formula itself was given, or None if it has only one.

    A bare 9.81 may be taken as exact, the zeros of 1200 as not significant, and 12 as measured. An
    exact 0.5, 0.25 or 0.1 is plainly no measurement, so it gives None.
    """
    written = node.written
    value = Fraction(written.value)
    if node.is_exact:
        is_simple = (value * _SIMPLE_FRACTIONS).denominator == 1
        is_short = written.figures < _LEAST_TELLING_FIGURES
        if is_simple or is_short or node.says_exact or node.unit:
            return None
        return Assumption("bare-exact", number=written.value)
    if written.zeros:
        return Assumption("final-zeros", "doubt", number=written.value)
    if written.place == 0 and not node.unit and _is_whole_with_no_final_zero(value):
        return Assumption("whole-measured", number=written.value)
    return None


def _is_whole_with_no_final_zero(value: Fraction) -> bool:
    """Return whether the value is a whole number such as 12, which may be a count of things.

    The callers pass only numbers whose units digit is significant. If that digit is a zero, the
    number was written with a point, as `20.` is, which shows that it was measured.
    """
    return value.denominator == 1 and value % 10 != 0
