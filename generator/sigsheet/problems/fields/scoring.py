"""Points, tolerance and weights, and how they change a part."""

from dataclasses import replace
from typing import TypeVar

from sigsheet.errors import SigsheetError
from sigsheet.files.models import Fields
from sigsheet.marking import keys
from sigsheet.marking.tolerance import allowed_range
from sigsheet.marking.weights import with_own_weights
from sigsheet.problems.fields.types import Points, ToleranceField
from sigsheet.problems.problem import KeyedPart, Part

P = TypeVar("P", Part, KeyedPart)


class WeightFields(Fields):
    """How the points for an answer are shared among the things that are marked in it."""

    value: Points | None = None
    digits: Points | None = None
    uncertainty: Points | None = None
    unit: Points | None = None
    form: Points | None = None
    digits_cost: Points | None = None
    """How many times its usual share a wrong rounding costs. No other fault's cost changes."""
    unit_cost: Points | None = None
    """How many times its usual share a missing unit costs. No other fault's cost changes."""

    def over(self, weights: keys.Weights) -> keys.Weights:
        """Return `weights` with these in their place. Refuse to leave the value with no weight."""
        merged = with_own_weights(weights, self.model_dump(exclude_none=True))
        if not merged.value:
            raise SigsheetError("input.bad-setting", name="value", example="2")
        return merged


class Scoring(Fields):
    """What an exercise, a sheet and a later change of marking can each set."""

    points: Points | None = None
    """Points for each part. The default is 1."""
    tolerance: ToleranceField | None = None
    """How far the value may be from the key: 1%, 0.02 or 1 digit."""
    weights: WeightFields | None = None
    """Shares of the points for value, digits, uncertainty, unit and form."""

    def applied_to(self, part: P, is_own: bool = False) -> P:
        """Return the part with these points, weights and tolerance.

        `is_own` says that the settings are for this very question, and not for many. Only then is
        the tolerance always taken. A weight for the value also allows part marks in a question that
        only asks to round a given.
        """
        key = part.key
        if self.points is not None:
            part = replace(part, points=self.points)
        if self.weights:
            part = replace(part, weights=self.weights.over(part.weights))
        if not isinstance(key, keys.QuantityKey):
            return part
        if self.tolerance and (is_own or _replaces_own_tolerance(self.tolerance, key)):
            key = replace(key, tolerance=self.tolerance)
        if self.weights and self.weights.value and key.copied is not None:
            key = replace(key, part_marks=True)
        if key is part.key:
            return part
        return replace(part, key=key)


def _replaces_own_tolerance(tolerance: keys.Tolerance, key: keys.QuantityKey) -> bool:
    """Say whether a tolerance that is set for many questions takes the place of this key's own.

    A graph's reading or an estimate has no one right value, so its range is only ever widened.
    """
    if key.tolerance and key.digits == "exact":
        own_range = allowed_range(key.tolerance, key.value)
        return allowed_range(tolerance, key.value).high >= own_range.high
    return takes_tolerance(key)


def takes_tolerance(key: keys.Key) -> bool:
    """Say whether a tolerance that is set for many questions at once applies to this key.

    It applies to a number that has a tolerance already, and to any other but an exact answer or the
    mere rounding of a given. So a sheet's `1 digit` does not make 4 figures right for 3, or 2.4 a
    rounding of 2.46.
    """
    if not isinstance(key, keys.QuantityKey):
        return False
    if key.tolerance:
        return True
    return key.digits != "exact" and key.copied is None
