"""The share of the points that a right value earns with these faults."""

from typing import NamedTuple

from sigsheet.marking.expected import Expected
from sigsheet.marking.keys import Weights
from sigsheet.marking.uncertainty import forbids_plus_minus


class Faults(NamedTuple):
    """The faults of a right value. Each is a reason, or "" where that aspect is right."""

    digits: str
    uncertainty: str
    unit: str
    form: str


def share_earned(faults: Faults, expected: Expected, weights: Weights) -> float:
    """Return the share of the points that a right value earns with these faults.

    Only the aspects that the key asks for count.
    """
    key = expected.key
    # Each aspect is a weight, its fault or "", and how many times the weight that fault loses.
    aspects = [(weights.value, "", 1.0)]
    if key.digits != "exact" or faults.digits:
        aspects.append((weights.digits, faults.digits, weights.digits_cost))
    if key.uncertainty is not None:
        aspects.append((weights.uncertainty, faults.uncertainty, 1))
    if key.unit or faults.unit:
        aspects.append((weights.unit, faults.unit, weights.unit_cost))
    if forbids_plus_minus(expected):
        # Leaving the uncertainty out must not earn the marks for writing it properly.
        is_missing = faults.uncertainty == "missing-uncertainty"
        form_fault = faults.uncertainty if is_missing else faults.form
        aspects.append((weights.form, form_fault, 1))
    total = 0.0
    earned = 0.0
    for weight, fault, cost in aspects:
        total += weight
        earned += weight * (1 - cost) if fault else weight
    return max(earned, 0) / total if total else 0.0
