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


def value_of(
    formula: Node,
    givens: Mapping[str, Given],
    unit: Unit | None,
    system: UnitSystem,
    difference: bool | None = None,
) -> tuple[Fraction, Unit]:
    """The exact value of a formula, with no rules of rounding."""
    plan = plan_units(formula, givens, unit, system, difference)
    return planned_value(plan, givens), plan.tree.unit


def planned_value(plan: Plan, givens: Mapping[str, Given]) -> Fraction:
    return settled(evaluate(plan.tree, {name: given.value for name, given in givens.items()}))


@dataclass(frozen=True)
class Condition:
    text: str
    sides: tuple[Node | Given, ...]
    signs: tuple[str, ...]
    names: frozenset[str]

    def holds(self, givens: Mapping[str, Given], system: UnitSystem) -> bool:
        """Sides are compared in the first formula's unit, which a bare number takes as its own."""
        formulas = [side for side in self.sides if isinstance(side, Node) and names_in(side)]
        first = plan_units(formulas[0], givens, None, system) if formulas else None
        unit = first.tree.unit if first else None
        # In `T2 - T1 > 5 K`, the 5 K is a difference too.
        difference = True if first and first.is_difference else None
        values = []
        for side in self.sides:
            if isinstance(side, Given):
                quantity = {"x": replace(side, difference=difference)}
                value, unit = value_of(_ONE_QUANTITY, quantity, unit, system)
            elif first and side is formulas[0]:
                value = planned_value(first, givens)
            elif names_in(side) or side.unit:
                value, unit = value_of(side, givens, unit, system)
            else:
                value = evaluate(side, {})
            values.append(value)
        pairs = zip(self.signs, pairwise(values), strict=True)
        return all(_COMPARISONS[sign](left, right) for sign, (left, right) in pairs)


_ONE_QUANTITY = Name("x")


def read_condition(text: str) -> Condition:
    pieces = _SIGN.split(text)
    if len(pieces) < 3:
        raise SigsheetError("spec.not-a-condition", text=text)
    sides = tuple(_side(piece.strip()) for piece in pieces[::2])
    names = (name for side in sides if isinstance(side, Node) for name in names_in(side))
    return Condition(text, sides, tuple(pieces[1::2]), frozenset(names))


def _side(text: str) -> Node | Given:
    try:
        return read_stored_formula(text)
    except SigsheetError as error:
        try:
            return read_stored_quantity(text)
        except SigsheetError:
            raise error from None


ConditionField = Annotated[Condition, read_by(read_condition), WithJsonSchema({"type": "string"})]
