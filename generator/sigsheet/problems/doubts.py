"""Slips in a spec that give a wrong key with no error."""

from fractions import Fraction

from sigsheet.errors import SigsheetError
from sigsheet.numbers.rounding import round_to_figures
from sigsheet.problems.scene import Scene
from sigsheet.solving.temperatures import is_per_degree
from sigsheet.solving.tree import TRIGONOMETRIC, Call, Converted, Name, Node, Number, names_in, walk
from sigsheet.units.table import PI, Factor
from sigsheet.units.unit import KELVIN, RADIAN, Unit

# Typed with no space, the metre in m s⁻¹ or W/(m K) becomes the prefix milli.
_MISTAKABLE = (Factor("m", "s", -1), Factor("m", "s", -2), Factor("m", "K", -1))
_LEAST_FACTOR = 3  # a 2 in a formula is no conversion


def refuse_lost_degree_signs(formula: Node, scene: Scene) -> None:
    """An author who cannot type ° would otherwise get radians or coulombs, and a wrong key."""
    givens = {name: scene.givens[name] for name in names_in(formula)}
    for node in walk(formula):
        is_angle = isinstance(node, Call) and node.function in TRIGONOMETRIC
        if is_angle and isinstance(argument := node.operands[0], Name):
            angle = givens[argument.name]
            if not angle.unit and abs(angle.value) > 2 * PI:
                raise SigsheetError("spec.bare-angle", name=argument.name)
    if any(is_per_degree(given.unit) for given in givens.values()):
        for name, given in givens.items():
            if given.unit.printed == "C":
                raise SigsheetError("spec.coulomb", name=name)


def doubt_mistakable(unit: Unit, scene: Scene) -> None:
    for factor in unit.factors:
        if factor in _MISTAKABLE:
            scene.doubt("milli", unit=unit.printed, symbol=factor.symbol)


def doubt_conversion_by_hand(planned: Node, scene: Scene) -> None:
    """`m / 1000`, `a * pi / 180` or `t + 273.15 K` converts what is converted already."""
    conversions = [node for node in walk(planned) if isinstance(node, Converted)]
    if not conversions:
        return
    numbers = [
        Fraction(node.written.value)
        for node in walk(planned)
        if isinstance(node, Number) and not node.unit
    ]
    givens = [scene.givens[name] for name in names_in(planned)]
    kelvins = [round_to_figures(g.value, 3) for g in givens if g.unit == KELVIN and g.value]
    for node in conversions:
        factor, offset = node.change.factor, node.change.offset
        by_hand = PI / factor if node.unit == RADIAN else max(factor, 1 / factor)
        has_factor = by_hand >= _LEAST_FACTOR and by_hand in numbers
        if has_factor or (offset and round_to_figures(abs(offset), 3) in kelvins):
            scene.doubt("converted-twice", source=node.argument.unit, target=node.unit or "1")
