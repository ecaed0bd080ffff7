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
    scene = draw.scene
    for name, given in draw.case.givens.items():
        found = list(_in_formulas(given.item, name, scene))
        if name in scene.givens:
            found += slips_in_unit(scene.givens[name].unit)
        yield from ((each, given.route[:-1]) for each in found)
    for question, asked in zip(draw.case.questions, scene.earlier, strict=True):
        if asked.calculation:
            found = list(asked.calculation.assumptions)
        else:
            found = list(_in_formulas(question.item, "", scene))
        if isinstance(asked.part.key, QuantityKey):
            found += slips_in_unit(read_unit(asked.part.key.unit))
        for each in found:
            about = draw.case.givens.get(each.name, question)
            yield each, about.route[:-1]


def _in_formulas(fields: Fields, name: str, scene: Scene) -> Iterator[Assumption]:
    """Yield those of each formula that no rules of rounding touch, such as a derived given's."""
    unit = getattr(fields, "unit", None)
    difference = getattr(fields, "difference", None)
    if difference is None and names_a_difference(name):
        difference = True
    for value in vars(fields).values():
        if isinstance(value, Node):
            with suppress(SigsheetError):  # a formula of a table's column has names of its own
                yield from plan_units(
                    value, scene.givens, unit, scene.rules.units, difference
                ).assumptions
