"""A spec's conditions, such as `a > b` or `20 < m / V <= 30`."""

import operator
import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import pairwise
from typing import Annotated

from pydantic import WithJsonSchema

from sigsheet.errors import SigsheetError
from sigsheet.problems.fields.types import read_by, read_stored_formula, read_stored_quantity
from sigsheet.solving.formula.evaluation import evaluate
from sigsheet.solving.formula.functions import settled
from sigsheet.solving.formula.givens import Given
from sigsheet.solving.formula.tree import Name, Node, names_in
from sigsheet.solving.formula.units import Plan, plan_units
from sigsheet.units.system import UnitSystem
from sigsheet.units.unit import Unit

_COMPARISONS = {
    "<=": operator.le,
    "≤": operator.le,
    ">=": operator.ge,
    "≥": operator.ge,
    "!=": operator.ne,
    "≠": operator.ne,
    "==": operator.eq,
    "=": operator.eq,
    "<": operator.lt,
    ">": operator.gt,
}
_SIGN = re.compile(f"({'|'.join(_COMPARISONS)})")

# A side that is a quantity is converted by working out a formula that is only its name.
_QUANTITY_NAME = "x"
_QUANTITY_FORMULA = Name(_QUANTITY_NAME)


def value_of(
    formula: Node,
    givens: Mapping[str, Given],
    unit: Unit | None,
    system: UnitSystem,
    difference: bool | None = None,
) -> tuple[Fraction, Unit]:
    """Return the exact value of a formula and its unit, with no rules of rounding."""
    plan = plan_units(formula, givens, unit, system, difference)
    return planned_value(plan, givens), plan.tree.unit


def planned_value(plan: Plan, givens: Mapping[str, Given]) -> Fraction:
    """Return the exact value of a formula whose conversions of units are planned already."""
    values = {name: given.value for name, given in givens.items()}
    return settled(evaluate(plan.tree, values))


@dataclass(frozen=True)
class Condition:
    """A chain of comparisons, with a sign between each side and the next."""

    text: str
    sides: tuple[Node | Given, ...]  # each a formula or a quantity
    signs: tuple[str, ...]
    names: frozenset[str]  # those that its formulas use

    def holds(self, givens: Mapping[str, Given], system: UnitSystem) -> bool:
        """Say whether every comparison in the chain is true of these givens."""
        neighbours = pairwise(self._values_of_sides(givens, system))
        for sign, (left, right) in zip(self.signs, neighbours, strict=True):
            if not _COMPARISONS[sign](left, right):
                return False
        return True

    def _values_of_sides(self, givens: Mapping[str, Given], system: UnitSystem) -> list[Fraction]:
        """Return each side's value in the first formula's unit, which a bare number takes too."""
        formulas = [side for side in self.sides if isinstance(side, Node) and names_in(side)]
        first_plan = None
        unit = None
        difference = None
        if formulas:
            first_plan = plan_units(formulas[0], givens, None, system)
            unit = first_plan.tree.unit
            if first_plan.is_difference:
                difference = True  # In `T2 - T1 > 5 K`, the 5 K is a difference too.
        values = []
        for side in self.sides:
            if isinstance(side, Given):
                quantity = {_QUANTITY_NAME: replace(side, difference=difference)}
                value, unit = value_of(_QUANTITY_FORMULA, quantity, unit, system)
            elif first_plan and side is formulas[0]:
                value = planned_value(first_plan, givens)
            elif names_in(side) or side.unit:
                value, unit = value_of(side, givens, unit, system)
            else:
                value = evaluate(side, {})
            values.append(value)
        return values


def read_condition(text: str) -> Condition:
    """Read a chain of comparisons. Refuse a text that has no sign of comparison."""
    pieces = _SIGN.split(text)  # Sides and signs take turns in it.
    signs = tuple(pieces[1::2])
    if not signs:
        raise SigsheetError("spec.not-a-condition", text=text)
    sides = tuple(_read_side(piece.strip()) for piece in pieces[::2])
    names: set[str] = set()
    for side in sides:
        if isinstance(side, Node):
            names.update(names_in(side))
    return Condition(text, sides, signs, frozenset(names))


def _read_side(text: str) -> Node | Given:
    """Read a formula, or else a quantity. If it is neither, raise the formula's error."""
    try:
        return read_stored_formula(text)
    except SigsheetError as formula_error:
        try:
            return read_stored_quantity(text)
        except SigsheetError:
            raise formula_error from None


ConditionField = Annotated[Condition, read_by(read_condition), WithJsonSchema({"type": "string"})]
