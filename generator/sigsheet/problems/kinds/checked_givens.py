"""Fetch the given that a question names, and refuse one that cannot serve the question."""

from fractions import Fraction
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.problems.scenes.scene import Scene
from sigsheet.solving.formula.givens import Given


class UncertainGiven(NamedTuple):
    """A given with its uncertainty, which is known not to be missing or zero."""

    given: Given
    uncertainty: Fraction


def measured_given(scene: Scene, name: str) -> Given:
    """Return the named given. Refuse an exact one, which has no last significant digit."""
    given = scene.given(name)
    if given.place is None:
        raise SigsheetError("spec.needs-measured", name=name)
    return given


def uncertain_given(scene: Scene, name: str) -> UncertainGiven:
    """Return the named given and its uncertainty. Refuse one that has none."""
    given = scene.given(name)
    if not given.uncertainty:
        raise SigsheetError("spec.needs-uncertainty", name=name)
    return UncertainGiven(given, given.uncertainty)
