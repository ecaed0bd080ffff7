"""The facts about a formula from which its temperatures are told apart."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from sigsheet.errors import SigsheetError
from sigsheet.solving.formula.degree_units import (
    counts_degrees,
    has_degree_in_compound,
    is_temperature,
)
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.powers import power_of_base_unit
from sigsheet.solving.formula.temperature_names import names_a_change_of_a_gas
from sigsheet.solving.formula.tree import (
    Name,
    Node,
    Number,
    Product,
    Sum,
    is_call,
    names_in,
    signed_items,
    walk,
)
from sigsheet.units.system import UnitSystem
from sigsheet.units.unit import Unit

_NOISE = Fraction(1, 10**30)  # that 50-digit steps may leave in a difference of two results


def is_below_absolute_zero(value: Fraction, unit: Unit, system: UnitSystem) -> bool:
    return value * system.size(unit) + unit.offset < 0


@dataclass(frozen=True)
class TemperatureFormula:
    """One formula, with the temperatures in it that may still be readings."""

    tree: Node
    givens: Mapping[str, Given]
    target: Unit | None
    system: UnitSystem
    readings: tuple[str, ...]

    @cached_property
    def units(self) -> dict[str, Unit]:
        return {name: given.unit for name, given in self.givens.items()}

    @property
    def sums(self) -> list[Sum]:
        return [node for node in walk(self.tree) if isinstance(node, Sum)]

    @property
    def products(self) -> list[Product]:
        return [node for node in walk(self.tree) if isinstance(node, Product)]

    @cached_property
    def differences(self) -> set[str]:
        """Return the names of the temperatures that are already known to be differences."""
        temperatures = {name for name, unit in self.units.items() if is_temperature(unit)}
        return temperatures - set(self.readings)

    @cached_property
    def degree_counters(self) -> set[str]:
        """Return the names of quantities such as a specific heat."""
        return {
            name for name, given in self.givens.items() if counts_degrees(name, given, self.system)
        }

    @cached_property
    def absolute_constants(self) -> set[str]:
        """Return the names of quantities such as the gas constant."""
        compound = {name for name, unit in self.units.items() if has_degree_in_compound(unit)}
        return compound - self.degree_counters

    @property
    def readings_off_kelvin(self) -> list[str]:
        """Return the readings that are in °C or °F."""
        return [name for name in self.readings if self.units[name].offset]

    def left_open(self, names: Iterable[str]) -> list[str]:
        """Return those of which the author has not said whether they are differences."""
        return [name for name in names if self.givens[name].difference is None]

    def power_of_kelvin(self, node: Node) -> Fraction:
        return power_of_base_unit("K", node, self.units)

    def has_impossible_value(self, name: str) -> bool:
        """Return whether this temperature, taken as a reading, is below absolute zero."""
        return is_below_absolute_zero(self.givens[name].value, self.units[name], self.system)

    def refuse_impossible_readings(self) -> None:
        """Raise SigsheetError for the first reading that is below absolute zero."""
        for name in self.readings:
            if self.has_impossible_value(name):
                raise SigsheetError("formula.given-below-zero", name=name)

    @cached_property
    def response_to_one_kelvin(self) -> Fraction:
        """Return how far the result moves when every reading rises by one kelvin."""
        values = {}
        for name, given in self.givens.items():
            zero = given.unit.offset if name in self.readings else 0
            values[name] = given.value * self.system.size(given.unit) + zero
        raised = values | {name: values[name] + 1 for name in self.readings}
        before = evaluate(self.tree, values)
        moved = evaluate(self.tree, raised) - before
        is_whole = abs(moved - round(moved)) <= abs(before) * _NOISE
        return Fraction(round(moved)) if is_whole else moved

    def is_same_on_any_scale(self) -> bool:
        """Return whether the formula can be worked in °C as well as in kelvins.

        That is so if warming every reading by 1 K leaves the result as it is, as in b − a, or
        raises it by 1 K, as in a mean.
        """
        factors = (item for product in self.products for item in product.items)
        has_fixed_temperature = any(factor.unit.offset for factor in factors)
        if self.absolute_constants or has_fixed_temperature:
            return False
        if any(map(self.has_impossible_value, self.readings)):
            return False  # so one of them is a fall, or the formula is refused
        if self.response_to_one_kelvin == 0:
            return True
        return self.response_to_one_kelvin == 1 and self.power_of_kelvin(self.tree) == 1

    def net_readings(self, node: Node) -> int:
        """Count the readings that are added less those that are subtracted.

        That is 1 for a node that is a reading, and 0 for a difference or a plain quantity.
        """
        if isinstance(node, Sum):
            return sum(sign * self.net_readings(item) for item, sign in signed_items(node))
        if is_call(node, "-"):
            return -self.net_readings(node.argument)
        if is_call(node, "abs"):
            return abs(self.net_readings(node.argument))
        if isinstance(node, Number):
            return int(is_temperature(node.unit))
        if isinstance(node, Product):
            above = [item for item, sign in signed_items(node) if sign > 0]
            if any(map(self._makes_product_a_change, above)):
                return 0
            temperatures = [item for item in above if self.power_of_kelvin(item) == 1]
            if temperatures:
                return min(abs(self.net_readings(item)) for item in temperatures)
        from_absolute_zero = {*self.readings, *self.absolute_constants}
        return int(any(name in from_absolute_zero for name in names_in(node)))

    def _makes_product_a_change(self, factor: Node) -> bool:
        """Return whether a product with this factor gives a change of temperature."""
        if self.power_of_kelvin(factor) == 2:
            return True  # R T² x / ΔH is the shift of a freezing or boiling point
        return isinstance(factor, Name) and names_a_change_of_a_gas(factor.name)  # p ΔV / (n R)
