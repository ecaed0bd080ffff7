"""Mistakes in putting numbers into a formula, which give a wrong value to any digits.

Most pick some nodes of the formula, and tell `result_if` what a student would get for them.
"""

from fractions import Fraction
from math import ceil, prod

from sigsheet.solving.formula import functions
from sigsheet.solving.formula.evaluation import ONE, ZERO, combine
from sigsheet.solving.formula.functions import sqrt
from sigsheet.solving.formula.tree import (
    INVERSE_TRIGONOMETRIC,
    LOGARITHMS,
    ROOTS,
    TRIGONOMETRIC,
    Converted,
    Name,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Sum,
    converts_a_given,
    is_number,
    names_in,
    signed_items,
    without_conversions,
)
from sigsheet.solving.mistakes.declaring import Results, mistake
from sigsheet.solving.mistakes.tasks import Evaluating, Repeating

_SINE_AND_COSINE_SWAPPED = {"sin": "cos", "cos": "sin", "arcsin": "arccos", "arccos": "arcsin"}
_TANGENT_TAKEN = {"sin": "tan", "cos": "tan", "arcsin": "arctan", "arccos": "arctan"}


def _left_out(_: Node, first_operand: Fraction, *__: Fraction) -> Fraction:
    """Return what an operation gives if it is skipped, which is its first operand."""
    return first_operand


def _is_bare_factor(node: Node) -> bool:
    """Return whether it is a number with no unit, other than 1."""
    return isinstance(node, Number) and not node.unit and node.written.value != 1


def _angle_conversions(task: Evaluating) -> list[Converted]:
    """Return the conversions between radians and the unit in which an angle is written."""
    angles_taken = [call.argument for call in task.calls_of(*TRIGONOMETRIC)]
    angles_found = task.calls_of(*INVERSE_TRIGONOMETRIC)
    conversions = task.nodes_of(Converted)
    return [node for node in conversions if node in angles_taken or node.argument in angles_found]


@mistake("radians-for-degrees", lesson="mixed")
def radians_for_degrees(task: Evaluating) -> Results:
    """Yield the result from a calculator that is set to radians."""
    yield from task.result_if(_angle_conversions(task), _left_out)


def _result_with_functions(task: Evaluating, replacements: dict[str, str]) -> Results:
    """Yield the result with each of these functions replaced, if the formula calls any."""
    calls = task.calls_of(*replacements)
    yield from task.result_if(
        calls, lambda call, x: functions.apply(replacements[call.function], x)
    )


@mistake("sine-cosine-swapped", lesson="mixed")
def sine_cosine_swapped(task: Evaluating) -> Results:
    yield from _result_with_functions(task, _SINE_AND_COSINE_SWAPPED)


@mistake("tangent-taken", lesson="mixed")
def tangent_taken(task: Evaluating) -> Results:
    """Yield the result with a tangent in place of each sine and cosine."""
    yield from _result_with_functions(task, _TANGENT_TAKEN)


def _antilogarithms(task: Evaluating) -> list[Node]:
    """Return each 10^x whose x is a quantity, and each exp(x)."""
    powers_of_ten = [power for power in task.nodes_of(Power) if is_number(power.base, 10)]
    of_quantities = [power for power in powers_of_ten if names_in(power.exponent)]
    return [*of_quantities, *task.calls_of("exp")]


@mistake("exponent-sign-lost", lesson="logarithms")
def exponent_sign_lost(task: Evaluating) -> Results:
    """Yield the result with 10^pH taken for 10^−pH, or the like."""
    falling = [node for node in _antilogarithms(task) if task.value_of(node.operands[-1]) < 0]
    yield from task.result_if(falling, lambda node, *operands: 1 / combine(node, operands))


@mistake("other-base", lesson="logarithms")
def other_base(task: Evaluating) -> Results:
    """Yield the result with e^x in place of 10^x, or the reverse."""

    def with_other_base(node: Node, *operands: Fraction) -> Fraction:
        exponent = operands[-1]
        if isinstance(node, Power):
            return functions.apply("exp", exponent)
        return functions.power(Fraction(10), exponent)

    yield from task.result_if(_antilogarithms(task), with_other_base)


@mistake("minus-ignored", lesson="sums")
def minus_ignored(task: Evaluating) -> Results:
    """Yield the result with a temperature below zero converted as if it lay above."""
    of_givens = [node for node in task.offset_conversions if converts_a_given(node)]
    below_zero = [node for node in of_givens if task.value_of(node.argument) < 0]
    yield from task.result_if(below_zero, lambda node, x: node.change.of(-x))


@mistake("celsius-for-kelvin", lesson="conversions")
def celsius_for_kelvin(task: Evaluating) -> Results:
    """Yield the result with temperatures left on their own scale, unless it only converts one."""
    if not isinstance(without_conversions(task.tree), Name):
        yield from task.result_if(task.offset_conversions, _left_out)


@mistake("not-converted", lesson="conversions")
def not_converted(task: Evaluating) -> Results:
    """Yield the result with every conversion left out, and with each one left out in turn."""
    with_own_mistakes = [*_angle_conversions(task), *task.into_per_cent, *task.offset_conversions]
    conversions = [node for node in task.nodes_of(Converted) if node not in with_own_mistakes]
    yield from task.result_if(conversions, _left_out)
    if len(conversions) > 1:
        for node in conversions:
            yield from task.result_if([node], _left_out)


@mistake("divided-by-measured", lesson="accuracy")
def divided_by_measured(task: Evaluating) -> Results:
    """Yield (a − b)/a in place of (a − b)/b."""
    for product in task.nodes_of(Product):
        divisor_names = _names_that_divide(product)
        if len(divisor_names) != 1 or len(set(names_in(product))) != 2:
            continue
        for subtraction in task.subtractions:
            first, second = subtraction.items
            if names_in(first) == divisor_names:
                yield from _with_other_divisor(task, right=first, wrong=second)
            elif names_in(second) == divisor_names:
                yield from _with_other_divisor(task, right=second, wrong=first)


def _names_that_divide(product: Product) -> tuple[str, ...]:
    """Return the name of each given that is by itself a divisor of this product."""
    divisors = [without_conversions(item) for item, sign in signed_items(product) if sign < 0]
    return tuple(divisor.name for divisor in divisors if isinstance(divisor, Name))


def _with_other_divisor(task: Evaluating, right: Node, wrong: Node) -> Results:
    """Yield the result divided by the wrong term in place of the right one, unless it is zero."""
    if wrong_divisor := task.value_of(wrong):
        yield task.value_of(task.tree) * task.value_of(right) / wrong_divisor


@mistake("diameter-for-radius", lesson="powers")
def diameter_for_radius(task: Evaluating) -> Results:
    """Yield the result of a formula with π in which a diameter is not halved before its power."""
    if task.nodes_of(Pi):
        powers = [power for power in task.nodes_of(Power) if _has_a_diameter(power.base)]
        yield from task.result_if(powers, lambda _, x, exponent: functions.power(2 * x, exponent))


def _has_a_diameter(node: Node) -> bool:
    return any(name.startswith(("d", "D")) for name in names_in(node))


@mistake("power-forgotten", lesson="powers")
def power_forgotten(task: Evaluating | Repeating) -> Results:
    """Yield the result with a power left out or taken as a factor, or a cube taken as a square."""
    if isinstance(task, Evaluating):
        of_quantities = [power for power in task.nodes_of(Power) if names_in(power.base)]
        powers = [power for power in of_quantities if not names_in(power.exponent)]
        yield from task.result_if(powers, _left_out)
        yield from task.result_if(powers, lambda _, x, exponent: x * exponent)
        yield from task.result_if(powers, lambda _, x, exponent: x**2 if exponent == 3 else x)
    if isinstance(task, Repeating):
        yield Fraction(ceil(sqrt(task.least)))  # s/u in place of (s/u)²


@mistake("root-forgotten", lesson="powers")
def root_forgotten(task: Evaluating) -> Results:
    """Yield the result with a root left out or taken as a division, or ∛ taken as √."""
    roots = task.calls_of(*ROOTS)
    yield from task.result_if(roots, _left_out)
    yield from task.result_if(roots, lambda call, x: x / ROOTS[call.function])
    yield from task.result_if(task.calls_of("cbrt"), lambda _, x: sqrt(x))


@mistake("quotient-inverted", lesson="products")
def quotient_inverted(task: Evaluating) -> Results:
    """Yield the result with a quotient of quantities turned upside down.

    Under a logarithm that only changes the sign, and a wrong sign is the better thing to report.
    """
    under_logarithms = [call.argument for call in task.calls_of(*LOGARITHMS)]
    for product in task.nodes_of(Product):
        divides_by_quantity = any(
            names_in(item) for item, sign in signed_items(product) if sign < 0
        )
        if divides_by_quantity and product not in under_logarithms:
            yield from task.result_if([product], _with_quantities_inverted)


def _with_quantities_inverted(node: Product, *factors: Fraction) -> Fraction:
    """Return the product with each quantity on the other side of the line. Numbers stay."""
    pairs = zip(node.items, factors, strict=True)
    return combine(node, [1 / factor if names_in(item) else factor for item, factor in pairs])


@mistake("wrong-operation", lesson="products")
def wrong_operation(task: Evaluating) -> Results:
    """Yield the result with quantities multiplied where they should divide, or the reverse."""
    for product in task.nodes_of(Product):
        if not all(map(names_in, product.items)):
            continue
        has_a_one = any(_is_given_as_one(task, item) for item in product.items)
        if len(product.items) == 2 and not has_a_one:
            yield from task.result_if([product], lambda node, a, b: combine(node, [a, 1 / b]))
        if len(product.items) > 2 and -1 in product.signs:
            yield from task.result_if([product], lambda _, *factors: prod(factors, start=ONE))


def _is_given_as_one(task: Evaluating, node: Node) -> bool:
    return isinstance(node, Name) and task.givens[node.name].value == 1


@mistake("added-for-subtracted", lesson="sums")
def added_for_subtracted(task: Evaluating) -> Results:
    for node in task.nodes_of(Sum):
        if -1 in node.signs:
            yield from task.result_if([node], lambda _, *terms: sum(terms, ZERO))


@mistake("not-subtracted", lesson="sums")
def not_subtracted(task: Evaluating) -> Results:
    """Yield the result with the final reading where the change should stand."""
    for subtraction in task.subtractions:
        if all(map(names_in, subtraction.items)):
            yield from task.result_if([subtraction], _left_out)


@mistake("factor-forgotten", lesson="products")
def factor_forgotten(task: Evaluating) -> Results:
    """Yield the result with the bare numbers of a product, such as ½ or 4/3, left out."""

    def without_numbers(node: Product, *factors: Fraction) -> Fraction:
        pairs = zip(node.items, factors, strict=True)
        return combine(node, [ONE if _is_bare_factor(item) else factor for item, factor in pairs])

    for product in task.nodes_of(Product):
        if names_in(product) and any(map(_is_bare_factor, product.items)):
            yield from task.result_if([product], without_numbers)


@mistake("factor-wrong-way", lesson="products", is_general=True)
def factor_wrong_way(task: Evaluating) -> Results:
    """Yield the result with a quantity halved where it should be doubled, or the like."""
    for product in task.nodes_of(Product):
        if len(product.items) != 2:
            continue
        first, second = product.items
        if _is_bare_factor(first) and names_in(second):
            yield from task.result_if([product], lambda node, a, b: combine(node, [1 / a, b]))


@mistake("counts-ignored", lesson="sums")
def counts_ignored(task: Evaluating) -> Results:
    """Yield a sum with each term taken once, as where a molar mass ignores the subscripts."""

    def is_count(node: Node) -> bool:
        if isinstance(node, Name):
            return task.givens[node.name].place is None and not node.unit
        return _is_bare_factor(node)

    def is_count_times_size(term: Node) -> bool:
        return isinstance(term, Product) and term.signs == (1, 1) and is_count(term.items[0])

    for total in task.nodes_of(Sum):
        counted_terms = [term for term in total.items if is_count_times_size(term)]
        if len(counted_terms) > 1:
            yield from task.result_if(counted_terms, lambda _, count, size: size)


@mistake("difference-not-divided", lesson="accuracy")
def difference_not_divided(task: Evaluating) -> Results:
    """Yield the difference itself, and a hundred times that, in place of a per cent error."""
    for conversion in task.into_per_cent:
        ratio = conversion.argument
        if isinstance(ratio, Product) and ratio.signs == (1, -1) and task.nodes_of(Sum):
            difference = task.value_of(ratio.items[0])
            yield difference
            yield 100 * difference
