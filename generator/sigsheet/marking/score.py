"""The share of the points that a right value earns with these faults."""

from typing import NamedTuple

from sigsheet.marking.expected import Expected
from sigsheet.marking.keys import Weights
from sigsheet.marking.uncertainty import forbids_plus_minus


class Faults(NamedTuple):
    """Each is a reason, or "" where that aspect is right."""

    digits: str
    uncertainty: str
    unit: str
    form: str


def share_earned(faults: Faults, expected: Expected, weights: Weights) -> float:
    """By a right value. Only the aspects that the key asks for count."""
    key = expected.key
    aspects = [(weights.value, "")]
    if key.digits != "exact" or faults.digits:
        aspects.append((weights.digits, faults.digits))
    if key.uncertainty is not None:
        aspects.append((weights.uncertainty, faults.uncertainty))
    if key.unit or faults.unit:
        aspects.append((weights.unit, faults.unit))
    if forbids_plus_minus(expected):
        # Leaving the uncertainty out must not earn the marks for writing it properly.
        is_missing = faults.uncertainty == "missing-uncertainty"
        aspects.append((weights.form, faults.uncertainty if is_missing else faults.form))
    total = sum(weight for weight, _ in aspects)
    return sum(weight for weight, fault in aspects if not fault) / total if total else 0.0
