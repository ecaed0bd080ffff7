"""Find the temperatures that a formula's shape shows to be differences, such as a rise.

Each public function returns their names, and leaves out any whose author has said what it is.
"""

from sigsheet.solving.formula.degree_units import unit_counts_degrees
from sigsheet.solving.formula.powers import power_of_base_unit
from sigsheet.solving.formula.temperature_formula import TemperatureFormula
from sigsheet.solving.formula.temperature_names import names_a_temperature, names_an_uncertainty
from sigsheet.solving.formula.tree import Name, Node, Product, Sum, names_in, without_signs
from sigsheet.units.table import BASE
from sigsheet.units.unit import PER_CENT, Unit


def named_as_uncertainties(formula: TemperatureFormula) -> list[str]:
    """Return each temperature with a name such as u, unless it is in a sum with a reading."""
    candidates = formula.left_open(filter(names_an_uncertainty, formula.readings))
    other_readings = set(formula.readings).difference(candidates)
    beside_readings: set[str] = set()
    for node in formula.sums:
        if other_readings.intersection(names_in(node)):
            beside_readings.update(names_in(node))
    return [name for name in candidates if name not in beside_readings]


def beside_degree_counters(formula: TemperatureFormula) -> list[str]:
    """Return each temperature that can only be a rise, as t in `m * c * t` or in `t / time`.

    It stands beside a quantity that counts degrees of change, as `degree_units` explains.
    """
    names = []
    for product in formula.products:
        if _product_counts_degrees(formula, product):
            for factor in product.items:
                names += _lone_readings(formula, factor)
    return formula.left_open(dict.fromkeys(names))


def added_to_a_reading(formula: TemperatureFormula) -> list[str]:
    """Return the changes in a sum such as 20.0 °C + 5.0 K, where only one term is a reading."""
    tree = formula.tree
    if not isinstance(tree, Sum) or formula.absolute_constants:
        return []
    terms = _lone_readings(formula, tree)
    if len(formula.readings) < 2:
        return []
    if sorted(terms) != sorted(formula.readings):  # T - h * G / d, where G is a fall
        return formula.left_open(_factors_of_a_change(formula, tree))
    reading = _likeliest_reading(formula, terms)
    return formula.left_open(name for name in terms if name != reading)


def _product_counts_degrees(formula: TemperatureFormula, product: Product) -> bool:
    """Return whether a factor, or the unit of the result, counts degrees of change."""
    names_with_degrees: set[str] = set()
    other_factors = []
    for factor in product.items:
        if formula.power_of_kelvin(factor):
            names_with_degrees.update(names_in(factor))
        else:
            other_factors.append(factor)
    if names_with_degrees & formula.absolute_constants:
        return False
    if names_with_degrees & formula.degree_counters:
        return True
    if product is not without_signs(formula.tree):
        return False
    if len(other_factors) == 1 and _is_per_cent(formula, other_factors[0]):
        return True  # 2 % of 80 °C, as a thermometer's accuracy is stated
    has_other_quantity = any(name not in formula.readings for name in names_in(product))
    return has_other_quantity and unit_counts_degrees(_unit_of_result(formula))


def _is_per_cent(formula: TemperatureFormula, node: Node) -> bool:
    return isinstance(node, Name) and formula.units[node.name] == PER_CENT


def _unit_of_result(formula: TemperatureFormula) -> Unit:
    """Return the unit that is asked for, or else the formula's own in base units."""
    if formula.target is not None:
        return formula.target
    powers = [power_of_base_unit(base, formula.tree, formula.units) for base in BASE]
    return Unit.of_dimension(powers)


def _lone_readings(formula: TemperatureFormula, node: Node) -> list[str]:
    """Return the readings that are this node or its terms, unless they cancel as in b − a."""
    node = without_signs(node)
    if formula.net_readings(node) == 0:
        return []
    terms = node.items if isinstance(node, Sum) else (node,)
    return [term.name for term in terms if isinstance(term, Name) and term.name in formula.readings]


def _factors_of_a_change(formula: TemperatureFormula, node: Sum) -> list[str]:
    """Return the temperatures that stand only inside a term added to a reading."""
    if not isinstance(node.items[0], Name):
        return []
    whole_terms = {item.name for item in node.items if isinstance(item, Name)}
    inside_terms = [name for name in formula.readings if name not in whole_terms]
    return [name for name in inside_terms if not names_a_temperature(name)]


def _likeliest_reading(formula: TemperatureFormula, terms: list[str]) -> str:
    """Return the term that its author calls a reading, or else the first.

    A few kelvins that stand before a temperature in °C or °F are passed over.
    """
    for name in terms:
        if formula.givens[name].difference is False:
            return name
    first = formula.givens[terms[0]]
    off_kelvin = [name for name in terms if formula.units[name].offset]
    if first.unit.offset or not off_kelvin:
        return terms[0]
    is_a_few_kelvins = abs(first.value) < formula.units[off_kelvin[0]].offset / 2
    return off_kelvin[0] if is_a_few_kelvins else terms[0]
