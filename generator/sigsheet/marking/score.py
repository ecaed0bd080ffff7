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
    aspects = [(weights.value, "")]  # each a weight, and the fault that loses it
    if key.digits != "exact" or faults.digits:
        aspects.append((weights.digits, faults.digits))
    if key.uncertainty is not None:
        aspects.append((weights.uncertainty, faults.uncertainty))
    if key.unit or faults.unit:
        aspects.append((weights.unit, faults.unit))
    if forbids_plus_minus(expected):
        # Leaving the uncertainty out must not earn the marks for writing it properly.
        is_missing = faults.uncertainty == "missing-uncertainty"
        form_fault = faults.uncertainty if is_missing else faults.form
        aspects.append((weights.form, form_fault))
    total = sum(weight for weight, _ in aspects)
    earned = sum(weight for weight, fault in aspects if not fault)
    return earned / total if total else 0.0
