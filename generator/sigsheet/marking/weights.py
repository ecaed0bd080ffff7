"""The weights that a new question gets, and what a teacher's own weights make of them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from sigsheet.marking.keys import QuantityKey, Weights
from sigsheet.rules.book import RuleBook

# The uncertainty weighs twice all the rest, so an answer without it earns a third at most.
_TIMES_THE_REST = 2
# The digits and the unit keep their usual weights, and so take most of that third.
_VALUE_BESIDE_UNCERTAINTY = 0.5


def weights_for(key: QuantityKey, rules: RuleBook) -> Weights:
    """Return the default weights for a key.

    If the student must work out an uncertainty, it weighs twice all the rest together. A key with
    no uncertainty, or with one that is only an instrument's resolution, gets `Weights()`.
    """
    if key.uncertainty is None or key.resolution:
        return Weights()
    return _with_heavy_uncertainty(Weights(), counts_form=rules.forbids_plus_minus(key.standard))


def with_own_weights(weights: Weights, teacher_weights: Mapping[str, Any]) -> Weights:
    """Return the weights with those that a teacher names, such as `{"unit": 0}`, put in.

    Where the uncertainty weighs twice the rest (`uncertainty_leads`), two more rules apply. If the
    teacher names the value or the uncertainty, the one not named goes back to its weight in
    `Weights()`. If they name neither, the uncertainty is set to twice the new rest, form included.
    """
    names_only_costs = teacher_weights.keys() <= {"digits_cost", "unit_cost"}
    if not weights.uncertainty_leads or names_only_costs:
        return replace(weights, **teacher_weights)
    usual = replace(
        weights, value=Weights().value, uncertainty=Weights().uncertainty, uncertainty_leads=False
    )
    merged = replace(usual, **teacher_weights)
    if "value" in teacher_weights or "uncertainty" in teacher_weights:
        return merged
    return _with_heavy_uncertainty(merged, counts_form=True)


def _with_heavy_uncertainty(weights: Weights, counts_form: bool) -> Weights:
    """Return the weights with the value's lowered, and the uncertainty's at twice all the rest.

    The rest is the value, the digits and the unit, and with `counts_form` the form too.
    """
    rest = _VALUE_BESIDE_UNCERTAINTY + weights.digits + weights.unit
    if counts_form:
        rest += weights.form
    return replace(
        weights,
        value=_VALUE_BESIDE_UNCERTAINTY,
        uncertainty=_TIMES_THE_REST * rest,
        uncertainty_leads=True,
    )
