"""Write a planned formula as an expression over a student's own earlier answers."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

from sigsheet.marking.keys import Carry, Expression
from sigsheet.numbers.rounding import to_decimal
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.tree import Call, Converted, Name, Node, Power, Product, Sum, names_in
from sigsheet.solving.uncertainty.propagation import Budget

_CONSTANT_FIGURES = 20
_SHORT_FRACTION_BITS = 80  # such a fraction takes about as much room as those figures


def constant(value: Fraction) -> str:
    """Return a number as an expression: an exact fraction if that is short, or else a decimal."""
    bits = value.numerator.bit_length() + value.denominator.bit_length()
    if bits < _SHORT_FRACTION_BITS:
        return str(value)
    return f"{to_decimal(value, _CONSTANT_FIGURES):f}"


def value_expression(name: str, scene: Scene) -> Expression:
    """Return the expression for a name: the student's own result, or else the given's value."""
    origin = scene.origins.get(name)
    return origin.value if origin else constant(scene.givens[name].value)


def uncertainty_expression(name: str, used: Fraction, scene: Scene) -> Expression:
    """Return the expression for a name's uncertainty: the student's own, if they state one.

    `used` is the uncertainty that went into the key, perhaps divided by √3.
    """
    origin = scene.origins.get(name)
    stated = scene.givens[name].uncertainty
    if not origin or not stated or isinstance(origin.uncertainty, str):
        return constant(used)
    if used == stated:
        return origin.uncertainty
    return ["*", origin.uncertainty, constant(used / stated)]


def carry_of(tree: Node, budget: Budget | None, scene: Scene) -> Carry | None:
    """Return how the formula follows from earlier answers, or None if it uses none."""
    names = dict.fromkeys(names_in(tree))
    variables = {name: value_expression(name, scene) for name in names if name in scene.origins}
    if not variables:
        return None
    values = {name: scene.givens[name].value for name in names}
    if not budget:
        return Carry(_expression(tree, variables, values))
    inputs = []
    for index, (name, uncertainty) in enumerate(budget.inputs.items()):
        variables[name] = ["input", index]
        value = value_expression(name, scene)
        inputs.append((value, uncertainty_expression(name, uncertainty, scene)))
    formula = _expression(tree, variables, values)
    return Carry(formula, ["spread", formula, budget.method], tuple(inputs))


def _expression(
    node: Node, variables: Mapping[str, Expression], values: Mapping[str, Fraction]
) -> Expression:
    """Return the node as an expression, in which whatever has no variable is one constant."""
    if variables.keys().isdisjoint(names_in(node)):
        return constant(evaluate(node, values))
    if isinstance(node, Name):
        return variables[node.name]
    operands = [_expression(operand, variables, values) for operand in node.operands]
    match node:
        case Sum():
            return _chain(operands, ["+" if sign > 0 else "-" for sign in node.signs])
        case Product():
            return _chain(operands, ["*" if sign > 0 else "/" for sign in node.signs])
        case Converted(change=change):
            scaled: Expression = ["*", operands[0], constant(change.factor)]
            return ["+", scaled, constant(change.offset)] if change.offset else scaled
        case Power():
            return _power(*operands)
        case Call(function="-"):
            return ["-", "0", operands[0]]
    assert isinstance(node, Call)
    return [node.function, operands[0]]


def _chain(operands: Sequence[Expression], operators: Sequence[str]) -> Expression:
    """Join each operand after the first to those before it, by its own operator."""
    joined = operands[0]
    for operator, operand in zip(operators[1:], operands[1:], strict=True):
        joined = [operator, joined, operand]
    return joined


def _power(base: Expression, exponent: Expression) -> Expression:
    """Return a power, in the exact form for a whole or half exponent where it has one."""
    if isinstance(exponent, str):
        size = Fraction(exponent)
        if size.denominator == 1:
            return ["^", base, size.numerator]
        if size.denominator == 2:
            return ["^", ["sqrt", base], size.numerator]
    return ["power", base, exponent]
