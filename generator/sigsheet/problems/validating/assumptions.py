"""Gather what was assumed in drawing one problem, each with its place in the exercise."""

from collections.abc import Iterator
from contextlib import suppress

from sigsheet.errors import SigsheetError
from sigsheet.files.documents import Route
from sigsheet.files.models import Fields
from sigsheet.marking.keys import QuantityKey
from sigsheet.problems.generating import DrawnProblem
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula.assumptions import Assumption
from sigsheet.solving.formula.slips import slips_in_unit
from sigsheet.solving.formula.temperature_names import names_a_difference
from sigsheet.solving.formula.tree import Node
from sigsheet.solving.formula.units import plan_units
from sigsheet.units.typed_units import read_unit


def assumptions_in(draw: DrawnProblem) -> Iterator[tuple[Assumption, Route]]:
    """Yield each assumption, with the route to the given or the question that it concerns."""
    scene = draw.scene
    for name, given in draw.case.givens.items():
        assumptions = list(_assumptions_in_formulas(given.item, name, scene))
        if name in scene.givens:
            assumptions += slips_in_unit(scene.givens[name].unit)
        for assumption in assumptions:
            yield assumption, given.parent_route
    for question, asked in zip(draw.case.questions, scene.earlier, strict=True):
        if asked.calculation:
            assumptions = list(asked.calculation.assumptions)
        else:
            assumptions = list(_assumptions_in_formulas(question.item, "", scene))
        if isinstance(asked.part.key, QuantityKey):
            assumptions += slips_in_unit(read_unit(asked.part.key.unit))
        for assumption in assumptions:
            subject = draw.case.givens.get(assumption.name, question)
            yield assumption, subject.parent_route


def _assumptions_in_formulas(fields: Fields, name: str, scene: Scene) -> Iterator[Assumption]:
    """Yield what is assumed in the formulas among the fields of a given or a question.

    This is for formulas that no rules of rounding touch, such as a derived given's.
    """
    unit = getattr(fields, "unit", None)
    difference = getattr(fields, "difference", None)
    if difference is None and names_a_difference(name):
        difference = True
    for value in vars(fields).values():
        if isinstance(value, Node):
            with suppress(SigsheetError):  # A formula of a table's column has names of its own.
                plan = plan_units(value, scene.givens, unit, scene.rules.units, difference)
                yield from plan.assumptions
