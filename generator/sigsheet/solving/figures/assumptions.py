"""What the rules of figures assumed about a number, where that decides the result's digits."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from fractions import Fraction

from sigsheet.solving.figures.guard_digits import result_by
from sigsheet.solving.figures.rules import FigureRules, Measured
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.tree import Name, Node, Number, walk

_SIMPLE_FRACTIONS = 4  # 0.5 and 0.25 stand for a half and a quarter, and are no measurements


@dataclass
class _ReadOtherwise(FigureRules):
    """Works a formula through with some of its numbers given the meaning that they did not get."""

    otherwise: Collection[Node]

    def of(self, node: Node) -> Measured:
        found = super().of(node)
        if node not in self.otherwise:
            return found
        if isinstance(node, Number) and node.is_exact:
            return self.to_place(found.value, node.written.place)
        zeros = _zeros_of(node, self)
        if zeros and found.place is not None:
            return self.to_place(found.value, found.place - zeros)
        return Measured(found.value)


def assumptions_about_digits(tree: Node, by_rules: FigureRules) -> Iterator[Assumption]:
    """Yield one for each number whose other meaning would give the result other digits."""
    open_numbers = {node: found for node in walk(tree) if (found := _assumed(node, by_rules))}
    if not open_numbers:
        return

    def digits_with(otherwise: Collection[Node]) -> list[object]:
        method = _ReadOtherwise(by_rules.givens, by_rules.rules, otherwise)
        return [result.as_tuple() for result in result_by(method, tree)]

    as_read = digits_with(())
    all_otherwise = digits_with(open_numbers)
    for node, assumption in open_numbers.items():
        others = [other for other in open_numbers if open_numbers[other] != assumption]
        same = [other for other in open_numbers if other not in others]
        decides_alone = digits_with(same) != as_read
        decides_with_others = as_read != all_otherwise != digits_with(others)
        if node is same[0] and (decides_alone or decides_with_others):
            yield assumption


def _assumed(node: Node, by_rules: FigureRules) -> Assumption | None:
    """Return what is assumed of a number or a given that could be read in another way."""
    if isinstance(node, Number):
        return _assumed_of_number(node)
    if not isinstance(node, Name):
        return None
    given = by_rules.givens[node.name]
    if given.zeros:
        return Assumption("final-zeros", "doubt", name=node.name)
    if given.place == 0 and not given.unit and _may_be_a_count(given.value):
        # One digit, as in an order of 2 or a factor of 3, is seldom a measurement.
        is_one_digit = abs(given.value) < 10
        return Assumption("whole-measured", "doubt" if is_one_digit else "note", name=node.name)
    return None


def _assumed_of_number(node: Number) -> Assumption | None:
    written = node.written
    value = Fraction(written.value)
    if node.is_exact:
        is_simple = (value * _SIMPLE_FRACTIONS).denominator == 1
        is_open = not (is_simple or node.says_exact or node.unit or written.figures < 2)
        return Assumption("bare-exact", number=written.value) if is_open else None
    if written.zeros:
        return Assumption("final-zeros", "doubt", number=written.value)
    if written.place == 0 and not node.unit and _may_be_a_count(value):
        return Assumption("whole-measured", number=written.value)
    return None


def _may_be_a_count(value: Fraction) -> bool:
    """A whole number whose final zero is significant was written with a point, as measured."""
    return value.denominator == 1 and value % 10 != 0


def _zeros_of(node: Node, by_rules: FigureRules) -> int:
    if isinstance(node, Name):
        return by_rules.givens[node.name].zeros
    return node.written.zeros if isinstance(node, Number) else 0
