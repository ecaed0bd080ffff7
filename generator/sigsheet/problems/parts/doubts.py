"""Slips in a spec that give a wrong key with no error."""

from collections.abc import Iterator
from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import round_to_figures
from sigsheet.problems.scenes.scene import Doubt, Scene
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.temperatures import is_per_degree, is_temperature
from sigsheet.solving.formula.tree import (
    TRIGONOMETRIC,
    Call,
    Converted,
    Name,
    Node,
    Number,
    Pi,
    Power,
    names_in,
    walk,
)
from sigsheet.units.table import BASE, PI, Factor
from sigsheet.units.unit import KELVIN, RADIAN, Unit

# Typed with no space, the metre in m s⁻¹ or W/(m K) becomes the prefix milli.
_MISTAKABLE = (Factor("m", "s", -1), Factor("m", "s", -2), Factor("m", "K", -1))
_LARGEST_PLAIN_FACTOR = 2  # a 2 in a formula is no conversion
_ROUGHLY = Fraction(1, 200)  # 4.18 for 4.184
_MOST_COMBINED = 4


def refuse_lost_degree_signs(formula: Node, scene: Scene) -> None:
    """An author who cannot type ° would otherwise get radians or coulombs, and a wrong key."""
    givens = {name: scene.givens[name] for name in names_in(formula)}
    for node in walk(formula):
        is_angle = isinstance(node, Call) and node.function in TRIGONOMETRIC
        if _is_a_bare_angle(node) and abs(evaluate(node.operands[0], {})) > 2 * PI:
            raise SigsheetError("spec.bare-number-angle")
        if is_angle and isinstance(argument := node.operands[0], Name):
            angle = givens[argument.name]
            if not angle.unit and abs(angle.value) > 2 * PI:
                raise SigsheetError("spec.bare-angle", name=argument.name)
    if any(is_per_degree(given.unit) for given in givens.values()):
        for name, given in givens.items():
            if given.unit.printed == "C":
                raise SigsheetError("spec.coulomb", name=name)


def _is_a_bare_angle(node: Node) -> bool:
    """Such as sin(30), with no name and no π in it."""
    is_angle = isinstance(node, Call) and node.function in TRIGONOMETRIC
    return is_angle and not any(isinstance(each, Name | Pi) for each in walk(node))


def doubts_about_unit(unit: Unit) -> list[Doubt]:
    mistakable = (factor for factor in unit.factors if factor in _MISTAKABLE)
    return [Doubt("milli", {"unit": unit.printed, "symbol": each.symbol}) for each in mistakable]


def doubts_about_formula(written: Node, planned: Node, scene: Scene) -> Iterator[Doubt]:
    if any(map(_is_a_bare_angle, walk(written))):
        yield Doubt("bare-number-angle")
    yield from _conversion_by_hand(planned, scene)
    yield from _reading_for_a_rise(planned, scene)


def _conversion_by_hand(planned: Node, scene: Scene) -> Iterator[Doubt]:
    """`m / 1000`, `v * 1000 / 3600` or `t + 273.15 K` converts what is converted already."""
    conversions = [node for node in walk(planned) if isinstance(node, Converted)]
    if not conversions:
        return
    numbers = _products_of(_constants(planned))
    givens = [scene.givens[name] for name in names_in(planned)]
    kelvins = [round_to_figures(g.value, 3) for g in givens if g.unit == KELVIN and g.value]
    factors = [
        PI / node.change.factor if node.unit == RADIAN else node.change.factor
        for node in conversions
    ]
    has_factor = any(
        abs(number / factor - 1) < _ROUGHLY
        for factor in _products_of(factors)
        for number in numbers
        if factor > _LARGEST_PLAIN_FACTOR
    )
    offsets = (round_to_figures(abs(n.change.offset), 3) for n in conversions if n.change.offset)
    if has_factor or any(offset in kelvins for offset in offsets):
        node = conversions[-1]
        yield Doubt("converted-twice", {"source": node.argument.unit, "target": node.unit or "1"})


def _constants(node: Node) -> list[Fraction]:
    """The bare numbers of a formula, with 10^-3 as one and no exponents."""
    if isinstance(node, Number | Power) and not names_in(node):
        return [] if node.unit else [abs(evaluate(node, {}))]
    operands = node.operands[:1] if isinstance(node, Power) else node.operands
    return [number for operand in operands for number in _constants(operand)]


def _products_of(numbers: list[Fraction]) -> set[Fraction]:
    """Whatever some of them give when multiplied or divided."""
    products = {Fraction(1)}
    for number in [each for each in numbers if each][:_MOST_COMBINED]:
        products |= {each * number**sign for each in products for sign in (1, -1)}
    return products


def _reading_for_a_rise(planned: Node, scene: Scene) -> Iterator[Doubt]:
    """A result per kelvin from a temperature in °C: a heat capacity, unless it is an entropy."""
    readings = [
        node.argument.name
        for node in walk(planned)
        if isinstance(node, Converted) and node.change.offset and isinstance(node.argument, Name)
    ]
    has_kelvin = planned.unit.dimension[BASE.index("K")] and not is_temperature(planned.unit)
    for name in readings:
        if has_kelvin and scene.givens[name].difference is None:
            yield Doubt("reading-or-rise", {"name": name})
