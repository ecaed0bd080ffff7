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

    An uncertainty that has to be worked out leads. An instrument's resolution is only read off.
    """
    if key.uncertainty is None or key.resolution:
        return Weights()
    return _led_by_uncertainty(Weights(), counts_form=rules.forbids_plus_minus(key.standard))


def with_own_weights(weights: Weights, teacher_weights: Mapping[str, Any]) -> Weights:
    """Return the weights with a teacher's own put in.

    A teacher who names the value or the uncertainty has set their balance, against the usual
    weights. With any other names the uncertainty keeps its lead.
    """
    if not weights.uncertainty_leads or not teacher_weights:
        return replace(weights, **teacher_weights)
    usual = Weights(digits=weights.digits, unit=weights.unit, form=weights.form)
    merged = with_own_weights(usual, teacher_weights)
    if "value" in teacher_weights or "uncertainty" in teacher_weights:
        return merged
    return _led_by_uncertainty(merged, counts_form=True)


def _led_by_uncertainty(weights: Weights, counts_form: bool) -> Weights:
    """Return the weights with the uncertainty's raised so that it outweighs all the rest."""
    rest = _VALUE_BESIDE_UNCERTAINTY + weights.digits + weights.unit
    if counts_form:
        rest += weights.form
    return replace(
        weights,
        value=_VALUE_BESIDE_UNCERTAINTY,
        uncertainty=_TIMES_THE_REST * rest,
        uncertainty_leads=True,
    )
