"""Which temperatures in a formula are readings, and which are differences.

Only a reading converts with its scale's offset, and only a formula that depends on where zero lies
needs it. What the author states comes first, then a name such as dT, then the formula's shape.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.degree_units import (
    counts_degrees,
    has_degree_in_compound,
    is_temperature,
    unit_counts_degrees,
)
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.ice_point import converted_by_hand
from sigsheet.solving.formula.powers import power_of_base_unit
from sigsheet.solving.formula.relative_temperatures import reference_of_relative_error
from sigsheet.solving.formula.temperature_names import (
    names_a_change_of_a_gas,
    names_a_difference,
    names_a_state,
    names_a_temperature,
    names_an_uncertainty,
)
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
    without_signs,
)
from sigsheet.units.system import UnitSystem
from sigsheet.units.table import BASE, UNITS, Factor
from sigsheet.units.unit import KELVIN, NO_UNIT, PER_CENT, Unit

_NOISE = Fraction(1, 10**30)  # that 50-digit steps may leave in a difference of two results


class Temperatures(NamedTuple):
    converted: frozenset[str] = frozenset()  # readings that go onto `scale` before anything else
    scale: Unit = KELVIN  # on which the formula is worked, and a reading comes out
    result_is_difference: bool = False
    is_result_assumed: bool = False  # nothing but the formula's units tells which the result is
    assumptions: tuple[Assumption, ...] = ()
    needs_kelvins: bool = False  # the formula measures from absolute zero


def sort_temperatures(
    tree: Node, givens: Mapping[str, Given], target: Unit | None, system: UnitSystem
) -> Temperatures:
    """Decide what each temperature is. A reading below absolute zero raises SigsheetError."""
    if not any(given.unit.dimension[BASE.index("K")] for given in givens.values()):
        return Temperatures(scale=_scale_in_use(tree, givens))
    readings = tuple(name for name, given in givens.items() if _may_be_a_reading(name, given))
    return _Sorting(tree, givens, target, system, readings).temperatures()


def is_below_absolute_zero(value: Fraction, unit: Unit, system: UnitSystem) -> bool:
    return value * system.size(unit) + unit.offset < 0


def _scale_in_use(tree: Node, givens: Mapping[str, Given]) -> Unit:
    """Return the scale from whose zero a number of degrees counts, if it is to be a temperature."""
    for node in walk(tree):
        if isinstance(node, Number) and is_temperature(node.unit):
            return node.unit if node.unit.offset else KELVIN
    symbols = (factor.symbol for given in givens.values() for factor in given.unit.factors)
    scales = (Unit((Factor("", symbol),)) for symbol in symbols if UNITS[symbol].offset)
    return next(scales, KELVIN)


def _may_be_a_reading(name: str, given: Given) -> bool:
    if not is_temperature(given.unit):
        return False
    if given.difference is None:
        return not names_a_difference(name)
    return not given.difference


@dataclass(frozen=True)
class _Sorting:
    """One formula, with the temperatures in it that may still be readings."""

    tree: Node
    givens: Mapping[str, Given]
    target: Unit | None
    system: UnitSystem
    readings: tuple[str, ...]

    def temperatures(self) -> Temperatures:
        if not self.readings:
            return self.in_kelvins()
        if uncertainties := self.uncertainties():
            return self.with_rises(uncertainties)
        reference = reference_of_relative_error(
            self.tree, self.readings, self.differences, self.target
        )
        if reference and len(self.readings) > 1 and all(map(names_a_state, self.readings)):
            assumed = self.assuming("two-states", self.off_kelvin)
            return self.in_kelvins()._replace(assumptions=assumed)
        if reference:
            return self.on_scale_of(reference)
        by_hand = self.unstated(converted_by_hand(self.tree, self.givens, self.readings))
        if by_hand:
            return self.with_rises(by_hand, "offset-by-hand")
        if self.is_same_on_any_scale():
            return self.on_any_scale()
        rises = self.rises_beside_degree_counters() or self.rises_added_to_a_reading()
        if rises:
            return self.with_rises(rises)
        return self.in_kelvins()

    @cached_property
    def units(self) -> dict[str, Unit]:
        return {name: given.unit for name, given in self.givens.items()}

    @cached_property
    def differences(self) -> set[str]:
        temperatures = {name for name, unit in self.units.items() if is_temperature(unit)}
        return temperatures - set(self.readings)

    @cached_property
    def degree_counters(self) -> set[str]:
        """Return the names of quantities such as a specific heat."""
        pairs = self.givens.items()
        return {name for name, given in pairs if counts_degrees(name, given, self.system)}

    @cached_property
    def absolute_constants(self) -> set[str]:
        """Return the names of quantities such as the gas constant."""
        compound = {name for name, unit in self.units.items() if has_degree_in_compound(unit)}
        return compound - self.degree_counters

    @property
    def off_kelvin(self) -> list[str]:
        """Return the readings that are in °C or °F."""
        return [name for name in self.readings if self.units[name].offset]

    def unstated(self, names: Iterable[str]) -> list[str]:
        """Return those of which the author has not said whether they are differences."""
        return [name for name in names if self.givens[name].difference is None]

    @cached_property
    def response(self) -> Fraction:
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
        """Return whether the result is blind to the zero, as b − a is, or moves with it."""
        products = (node for node in walk(self.tree) if isinstance(node, Product))
        has_fixed_factor = any(item.unit.offset for each in products for item in each.items)
        if self.absolute_constants or has_fixed_factor:
            return False
        if any(self.is_below_absolute_zero(name) for name in self.readings):
            return False  # so one of them is a fall, or the formula is refused
        return self.response == 0 or (self.response == 1 and self.power_of_kelvin(self.tree) == 1)

    def on_any_scale(self) -> Temperatures:
        is_difference = self.response == 0
        scales = {self.units[name] for name in self.readings}
        if len(scales) > 1:
            assumed = self.assuming("reading", self.readings if self.off_kelvin else ())
            return Temperatures(frozenset(self.off_kelvin), KELVIN, is_difference, False, assumed)
        (scale,) = scales
        changes_scale = bool(self.target) and (self.target or NO_UNIT).offset != scale.offset
        assumed = self.assuming("reading", self.readings)
        if is_difference:
            assumed = self.assuming("reading", self.possible_falls())
        elif not changes_scale:
            assumed = ()
        return Temperatures(
            frozenset(), scale if scale.offset else KELVIN, is_difference, False, assumed
        )

    def possible_falls(self) -> list[str]:
        """Return the x of `T - x`, which may be a fall as well as a second reading."""
        is_temperature_left = self.power_of_kelvin(self.tree) == 1
        if not is_temperature_left or not any(map(names_a_temperature, self.readings)):
            return []
        return [name for name in self.readings if not names_a_temperature(name)]

    def uncertainties(self) -> list[str]:
        """Return each temperature with a name such as u, unless a reading is taken from it."""
        named = self.unstated(filter(names_an_uncertainty, self.readings))
        others = set(self.readings).difference(named)
        sums = (set(names_in(node)) for node in walk(self.tree) if isinstance(node, Sum))
        beside_readings = {name for names in sums if names & others for name in names}
        return [name for name in named if name not in beside_readings]

    def on_scale_of(self, reference: str) -> Temperatures:
        """Work a per cent error on the scale in which its accepted value is written."""
        self.refuse_impossible_readings()
        scale = self.units[reference]
        sums = (node for node in walk(self.tree) if isinstance(node, Sum))
        compared = {name for node in sums for name in names_in(node)}
        others = frozenset(name for name in compared if self.units[name] != scale)
        assumed = (Assumption("scale-as-written", unit=scale.printed),) if self.off_kelvin else ()
        return Temperatures(others, scale, assumptions=assumed)

    def with_rises(self, rises: list[str], code: str = "difference") -> Temperatures:
        """Sort again, with these temperatures taken as differences."""
        rest = tuple(name for name in self.readings if name not in rises)
        found = replace(self, readings=rest).temperatures()
        matters = self.off_kelvin or (self.target and self.target.offset)
        assumed = self.assuming(code, rises if matters else ())
        return found._replace(assumptions=(*assumed, *found.assumptions))

    def in_kelvins(self) -> Temperatures:
        """Work a formula that depends on where zero lies, such as a gas law."""
        self.refuse_impossible_readings()
        assumed = self.assuming("reading", self.off_kelvin)
        if self.power_of_kelvin(self.tree) == -1 and not self.absolute_constants:
            # Heat over a temperature is an entropy, and over a rise it is a heat capacity.
            assumed = tuple(replace(each, concern="doubt") for each in assumed)
        needs_kelvins = bool(self.readings or self.absolute_constants)
        return Temperatures(
            converted=frozenset(self.off_kelvin),
            scale=KELVIN if needs_kelvins else _scale_in_use(self.tree, self.givens),
            needs_kelvins=needs_kelvins,
            result_is_difference=self.readings_in(self.tree) == 0,
            is_result_assumed=needs_kelvins or bool(self.degree_counters),
            assumptions=assumed,
        )

    def assuming(self, code: str, names: Iterable[str]) -> tuple[Assumption, ...]:
        """Return one assumption for all the names that were left open; none if none was."""
        unstated = self.unstated(names)
        if not unstated:
            return ()
        several = "s" if len(unstated) > 1 and code in ("reading", "difference") else ""
        return (Assumption(code + several, name=", ".join(unstated)),)

    def is_below_absolute_zero(self, name: str) -> bool:
        return is_below_absolute_zero(self.givens[name].value, self.units[name], self.system)

    def refuse_impossible_readings(self) -> None:
        for name in self.readings:
            if self.is_below_absolute_zero(name):
                raise SigsheetError("formula.given-below-zero", name=name)

    def power_of_kelvin(self, node: Node) -> Fraction:
        return power_of_base_unit("K", node, self.units)

    def rises_beside_degree_counters(self) -> list[str]:
        """Return each temperature that can only be a rise, as t in `m * c * t` or in `t / time`."""
        products = (node for node in walk(self.tree) if isinstance(node, Product))
        counting = (product for product in products if self.product_counts_degrees(product))
        names = (
            name for each in counting for item in each.items for name in self.lone_readings(item)
        )
        return self.unstated(dict.fromkeys(names))

    def product_counts_degrees(self, product: Product) -> bool:
        """Return whether a factor, or the unit of the result, counts degrees of change."""
        with_degrees = (item for item in product.items if self.power_of_kelvin(item))
        names = {name for item in with_degrees for name in names_in(item)}
        if names & self.absolute_constants:
            return False
        if names & self.degree_counters:
            return True
        has_other_quantity = any(name not in self.readings for name in names_in(product))
        is_result = product is without_signs(self.tree)
        others = [item for item in product.items if not self.power_of_kelvin(item)]
        if is_result and len(others) == 1 and self.is_per_cent(others[0]):
            return True  # 2 % of 80 °C, as a thermometer's accuracy is stated
        return is_result and has_other_quantity and unit_counts_degrees(self.unit_of_result())

    def is_per_cent(self, node: Node) -> bool:
        return isinstance(node, Name) and self.units[node.name] == PER_CENT

    def unit_of_result(self) -> Unit:
        """Return the unit that is asked for, or else the formula's own in base units."""
        if self.target is not None:
            return self.target
        powers = [power_of_base_unit(base, self.tree, self.units) for base in BASE]
        return Unit.of_dimension(powers)

    def lone_readings(self, factor: Node) -> Iterator[str]:
        """Yield the readings that are this factor or its terms, unless they cancel as in b − a."""
        factor = without_signs(factor)
        if self.readings_in(factor) == 0:
            return
        terms = factor.items if isinstance(factor, Sum) else (factor,)
        for term in terms:
            if isinstance(term, Name) and term.name in self.readings:
                yield term.name

    def rises_added_to_a_reading(self) -> list[str]:
        """In a sum such as 20.0 °C + 5.0 K, one term is the reading and the others are changes."""
        if not isinstance(self.tree, Sum) or self.absolute_constants:
            return []
        terms = list(self.lone_readings(self.tree))
        if len(self.readings) < 2:
            return []
        if sorted(terms) != sorted(self.readings):  # T - h * G / d, where G is a fall
            return self.unstated(self.factors_of_a_change(self.tree))
        stated = [name for name in terms if self.givens[name].difference is False]
        reading = (stated or self.likely_readings(terms))[0]
        return self.unstated(name for name in terms if name != reading)

    def factors_of_a_change(self, node: Sum) -> list[str]:
        """Return the temperatures that stand only inside a term added to a reading."""
        if not isinstance(node.items[0], Name):
            return []
        lone = {item.name for item in node.items if isinstance(item, Name)}
        return [x for x in self.readings if x not in lone and not names_a_temperature(x)]

    def likely_readings(self, terms: list[str]) -> list[str]:
        """The first term is the reading, unless it is a few kelvins before a reading in °C."""
        first = self.givens[terms[0]]
        on_other_scales = [name for name in terms if self.units[name].offset]
        if first.unit.offset or not on_other_scales:
            return terms
        is_small = abs(first.value) < self.units[on_other_scales[0]].offset / 2
        return on_other_scales if is_small else terms

    def readings_in(self, node: Node) -> int:
        """Return 1 for a node that is a reading, and 0 for a difference or a plain quantity."""
        if isinstance(node, Sum):
            return sum(sign * self.readings_in(item) for item, sign in signed_items(node))
        if is_call(node, "-"):
            return -self.readings_in(node.argument)
        if is_call(node, "abs"):
            return abs(self.readings_in(node.argument))
        if isinstance(node, Number):
            return int(is_temperature(node.unit))
        if isinstance(node, Product):
            above = [item for item, sign in signed_items(node) if sign > 0]
            if any(self.power_of_kelvin(item) == 2 for item in above):
                return 0  # R T² x / ΔH is the shift of a freezing or boiling point
            if any(isinstance(x, Name) and names_a_change_of_a_gas(x.name) for x in above):
                return 0  # p ΔV / (n R)
            temperatures = [item for item in above if self.power_of_kelvin(item) == 1]
            if temperatures:
                return min(abs(self.readings_in(item)) for item in temperatures)
        names = set(names_in(node))
        return int(bool(names & {*self.readings, *self.absolute_constants}))
