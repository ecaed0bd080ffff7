"""Write a planned formula as an expression over a student's own earlier answers."""

from fractions import Fraction

from sigsheet.marking.keys import Carry, Expression
from sigsheet.numbers.rounding import to_decimal
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.tree import Call, Converted, Name, Node, Power, Product, Sum, names_in
from sigsheet.solving.uncertainty.propagation import Budget

_CONSTANT_FIGURES = 20


class _CannotCarry(Exception):
    """The markers have no logarithms, angles or odd roots, since both must agree to the digit."""


def constant(value: Fraction) -> str:
    is_short = value.numerator.bit_length() + value.denominator.bit_length() < 80
    return str(value) if is_short else f"{to_decimal(value, _CONSTANT_FIGURES):f}"


def value_expression(name: str, scene: Scene) -> Expression:
    origin = scene.origins.get(name)
    return origin.value if origin else constant(scene.givens[name].value)


def uncertainty_expression(name: str, used: Fraction, scene: Scene) -> Expression:
    """`used` is the uncertainty that went into the key, perhaps divided by √3."""
    origin, own = scene.origins.get(name), scene.givens[name].uncertainty
    if not origin or not own or isinstance(origin.uncertainty, str):
        return constant(used)
    return origin.uncertainty if used == own else ["*", origin.uncertainty, constant(used / own)]


def carry_of(tree: Node, budget: Budget | None, scene: Scene) -> Carry | None:
    """None if the formula uses no earlier result, or a function that the markers lack."""
    names = dict.fromkeys(names_in(tree))
    if not names.keys() & scene.origins.keys():
        return None
    uncertain = budget.inputs if budget else {}
    leaves = {name: value_expression(name, scene) for name in names if name in scene.origins}
    leaves |= {name: ["input", index] for index, name in enumerate(uncertain)}
    values = {name: scene.givens[name].value for name in names}
    try:
        formula = _expression(tree, leaves, values)
    except _CannotCarry:
        return None
    if not budget:
        return Carry(formula)
    inputs = tuple(
        (value_expression(name, scene), uncertainty_expression(name, used, scene))
        for name, used in uncertain.items()
    )
    return Carry(formula, ["spread", formula, budget.method], inputs)


def _expression(
    node: Node, leaves: dict[str, Expression], values: dict[str, Fraction]
) -> Expression:
    if not leaves.keys() & set(names_in(node)):
        return constant(evaluate(node, values))
    if isinstance(node, Name):
        return leaves[node.name]
    first, *rest = (_expression(operand, leaves, values) for operand in node.operands)
    match node:
        case Sum() | Product():
            for operand, sign in zip(rest, node.signs[1:], strict=True):
                first = [("+-" if isinstance(node, Sum) else "*/")[sign < 0], first, operand]
            return first
        case Converted(change=change):
            scaled: Expression = ["*", first, constant(change.factor)]
            return ["+", scaled, constant(change.offset)] if change.offset else scaled
        case Power() if isinstance(rest[0], str) and Fraction(rest[0]).denominator <= 2:
            power = Fraction(rest[0])
            return ["^", first if power.denominator == 1 else ["sqrt", first], power.numerator]
        case Call(function="-"):
            return ["-", "0", first]
        case Call(function="sqrt" | "abs"):
            return [node.function, first]
    raise _CannotCarry
