"""Mistakes in putting numbers into a formula, which give a wrong value to any digits."""

from fractions import Fraction
from math import ceil, prod

from sigsheet.solving.formula import functions
from sigsheet.solving.formula.evaluation import ZERO, combine
from sigsheet.solving.formula.functions import sqrt
from sigsheet.solving.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    LOGARITHMS,
    ROOTS,
    TRIGONOMETRIC,
    Call,
    Converted,
    Name,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    names_in,
)
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import Evaluating, Repeating


def _first(_: Node, operand: Fraction, *__: Fraction) -> Fraction:
    return operand


def _unconverted(node: Node) -> Node:
    return _unconverted(node.argument) if isinstance(node, Converted) else node


def _angles(task: Evaluating) -> list[Converted]:
    """The conversions between radians and the unit in which an angle is written."""
    calls = task.each(Call)
    into = [each.argument for each in calls if each.function in TRIGONOMETRIC]
    out_of = [each for each in calls if each.function in INVERSE_TRIGONOMETRIC]
    return [each for each in task.each(Converted) if each in into or each.argument in out_of]


@mistake("radians-for-degrees", lesson="mixed")
def radians_for_degrees(task: Evaluating) -> Results:
    yield from task.result_if(_angles(task), _first)


@mistake("sine-cosine-swapped", lesson="mixed")
def sine_cosine_swapped(task: Evaluating) -> Results:
    other = {"sin": "cos", "cos": "sin", "arcsin": "arccos", "arccos": "arcsin"}
    calls = [each for each in task.each(Call) if each.function in other]
    yield from task.result_if(calls, lambda call, x: functions.apply(other[call.function], x))


@mistake("tangent-taken", lesson="mixed")
def tangent_taken(task: Evaluating) -> Results:
    other = {"sin": "tan", "cos": "tan", "arcsin": "arctan", "arccos": "arctan"}
    calls = [each for each in task.each(Call) if each.function in other]
    yield from task.result_if(calls, lambda call, x: functions.apply(other[call.function], x))


def _antilogarithms(task: Evaluating) -> list[Node]:
    """Return each 10^x and exp(x) whose x is a quantity."""
    powers = [n for n in task.each(Power) if _is_ten(n.base) and names_in(n.exponent)]
    return [*powers, *(n for n in task.each(Call) if n.function == "exp")]


def _is_ten(node: Node) -> bool:
    return isinstance(node, Number) and node.written.value == 10


@mistake("exponent-sign-lost", lesson="logarithms")
def exponent_sign_lost(task: Evaluating) -> Results:
    """10^pH is taken for 10^−pH."""
    falling = [n for n in _antilogarithms(task) if task.value_of(n.operands[-1]) < 0]
    yield from task.result_if(falling, lambda node, *operands: 1 / combine(node, list(operands)))


@mistake("other-base", lesson="logarithms")
def other_base(task: Evaluating) -> Results:
    def with_other_base(node: Node, *operands: Fraction) -> Fraction:
        if isinstance(node, Power):
            return functions.apply("exp", operands[-1])
        return functions.power(Fraction(10), operands[-1])

    yield from task.result_if(_antilogarithms(task), with_other_base)


@mistake("minus-ignored", lesson="sums")
def minus_ignored(task: Evaluating) -> Results:
    """A temperature below zero is converted as if it lay above."""
    scales = [n for n in task.each(Converted) if n.change.offset and isinstance(n.argument, Name)]
    below_zero = [node for node in scales if task.value_of(node.argument) < 0]
    yield from task.result_if(below_zero, lambda node, x: node.change.of(-x))


@mistake("celsius-for-kelvin", lesson="conversions")
def celsius_for_kelvin(task: Evaluating) -> Results:
    if not isinstance(_unconverted(task.tree), Name):
        yield from task.result_if([n for n in task.each(Converted) if n.change.offset], _first)


@mistake("not-converted", lesson="conversions")
def not_converted(task: Evaluating) -> Results:
    """Every conversion is left out, or one of them."""
    angles = _angles(task)
    others = [*angles, *task.into_per_cent]
    needed = [n for n in task.each(Converted) if not n.change.offset and n not in others]
    yield from task.result_if(needed, _first)
    for node in needed if len(needed) > 1 else ():
        yield from task.result_if([node], _first)


@mistake("divided-by-measured", lesson="accuracy")
def divided_by_measured(task: Evaluating) -> Results:
    """In (a − b)/b, the other of the two is taken as the divisor."""
    for product in task.each(Product):
        pairs = list(zip(map(_unconverted, product.items), product.signs, strict=True))
        below = [node.name for node, sign in pairs if sign < 0 and isinstance(node, Name)]
        for gap in (each for each in task.each(Sum) if each.signs == (1, -1)):
            names = [names_in(term) for term in gap.items]
            if len(below) == 1 and (below[0],) in names and len(set(names_in(product))) == 2:
                own, other = gap.items if names[0] == (below[0],) else gap.items[::-1]
                if task.value_of(other):
                    yield task.value_of(task.tree) * task.value_of(own) / task.value_of(other)


@mistake("diameter-for-radius", lesson="powers")
def diameter_for_radius(task: Evaluating) -> Results:
    if task.each(Pi):
        powers = [n for n in task.each(Power) if any(name[0] in "dD" for name in names_in(n.base))]
        yield from task.result_if(powers, lambda _, x, n: functions.power(2 * x, n))


@mistake("power-forgotten", lesson="powers")
def power_forgotten(task: Evaluating | Repeating) -> Results:
    """A square or a cube is left out, or taken for another power, a doubling or a tripling."""
    if isinstance(task, Evaluating):
        powers = [n for n in task.each(Power) if names_in(n.base) and not names_in(n.exponent)]
        yield from task.result_if(powers, _first)
        yield from task.result_if(powers, lambda _, x, n: x * n)
        yield from task.result_if(powers, lambda _, x, n: x**2 if n == 3 else x)
    if isinstance(task, Repeating):
        yield Fraction(ceil(sqrt(task.least)))


@mistake("root-forgotten", lesson="powers")
def root_forgotten(task: Evaluating) -> Results:
    """It is left out, or taken for a division or for the other root."""
    roots = [each for each in task.each(Call) if each.function in ROOTS]
    yield from task.result_if(roots, _first)
    yield from task.result_if(roots, lambda call, x: x / ROOTS[call.function])
    yield from task.result_if([n for n in roots if n.function == "cbrt"], lambda _, x: sqrt(x))


@mistake("quotient-inverted", lesson="products")
def quotient_inverted(task: Evaluating) -> Results:
    """Under a logarithm that would only change the sign, which says more."""
    logarithms = [each.argument for each in task.each(Call) if each.function in LOGARITHMS]
    for product in (each for each in task.each(Product) if each not in logarithms):
        signs = {s for item, s in zip(product.items, product.signs, strict=True) if names_in(item)}
        if -1 in signs:
            yield from task.result_if([product], _with_measured_factors_inverted)


def _with_measured_factors_inverted(node: Product, *factors: Fraction) -> Fraction:
    own = (1 / x if names_in(item) else x for item, x in zip(node.items, factors, strict=True))
    return combine(node, list(own))


@mistake("wrong-operation", lesson="products")
def wrong_operation(task: Evaluating) -> Results:
    """A product of two quantities is taken for a quotient, or a divisor for a factor."""
    for product in task.each(Product):
        if not all(map(names_in, product.items)):
            continue
        if len(product.items) == 2 and not any(_is_exact_one(task, n) for n in product.items):
            yield from task.result_if([product], lambda n, a, b: combine(n, [a, 1 / b]))
        if len(product.items) > 2 and -1 in product.signs:
            yield from task.result_if([product], lambda _, *all_of: prod(all_of, start=Fraction(1)))


def _is_exact_one(task: Evaluating, node: Node) -> bool:
    return isinstance(node, Name) and task.givens[node.name].value == 1


@mistake("added-for-subtracted", lesson="sums")
def added_for_subtracted(task: Evaluating) -> Results:
    for gap in (each for each in task.each(Sum) if -1 in each.signs):
        yield from task.result_if([gap], lambda _, *terms: sum(terms, ZERO))


@mistake("not-subtracted", lesson="sums")
def not_subtracted(task: Evaluating) -> Results:
    """The final reading stands where the change should."""
    for gap in (n for n in task.each(Sum) if n.signs == (1, -1) and all(map(names_in, n.items))):
        yield from task.result_if([gap], _first)


@mistake("factor-forgotten", lesson="products")
def factor_forgotten(task: Evaluating) -> Results:
    """The bare numbers of a product, such as ½ or 4/3, are left out."""

    def without_numbers(node: Product, *factors: Fraction) -> Fraction:
        pairs = zip(node.items, factors, strict=True)
        return combine(node, [Fraction(1) if _is_bare(item) else x for item, x in pairs])

    for product in (n for n in task.each(Product) if names_in(n) and any(map(_is_bare, n.items))):
        yield from task.result_if([product], without_numbers)


@mistake("factor-wrong-way", lesson="products", is_general=True)
def factor_wrong_way(task: Evaluating) -> Results:
    """A quantity is halved where it should be doubled, or the like."""
    for product in task.each(Product):
        if len(product.items) == 2 and _is_bare(product.items[0]) and names_in(product.items[1]):
            yield from task.result_if([product], lambda n, a, b: combine(n, [1 / a, b]))


@mistake("counts-ignored", lesson="sums")
def counts_ignored(task: Evaluating) -> Results:
    """Each term of a sum is taken once, as where a molar mass ignores the subscripts."""

    def is_count(node: Node) -> bool:
        if isinstance(node, Name):
            return task.givens[node.name].place is None and not node.unit
        return _is_bare(node)

    for total in task.each(Sum):
        terms = [n for n in total.items if isinstance(n, Product) and n.signs == (1, 1)]
        counted = [term for term in terms if is_count(term.items[0])]
        if len(counted) > 1:
            yield from task.result_if(counted, lambda _, count, size: size)


@mistake("difference-not-divided", lesson="accuracy")
def difference_not_divided(task: Evaluating) -> Results:
    """A per cent error is given as the difference itself, or as a hundred times that."""
    for per_cent in task.into_per_cent:
        ratio = per_cent.argument
        if isinstance(ratio, Product) and ratio.signs == (1, -1) and task.each(Sum):
            difference = task.value_of(ratio.items[0])
            yield difference
            yield 100 * difference


def _is_bare(node: Node) -> bool:
    return isinstance(node, Number) and not node.unit and node.written.value != 1
