"""Which mistakes a question invites: those that would give another answer than its key."""

from collections.abc import Callable

from sigsheet.marking.keys import Key, QuantityKey, UnitKey
from sigsheet.numbers.rounding import figures_of, place_of, round_to_place
from sigsheet.solving.mistakes.known import KNOWN_MISTAKES


def _has_rounding(key: QuantityKey) -> bool:
    return key.digits in ("figures", "places", "written") and key.unrounded is not None


def _is_calculated(key: QuantityKey) -> bool:
    return not key.counts and key.copied is None


def _is_rounded_up(key: QuantityKey) -> bool:
    """Tell whether cutting the digits off gives another value than rounding them does."""
    if key.unrounded is None or key.digits == "exact" or key.tolerance:
        return False
    return round_to_place(key.unrounded, place_of(key.value), "down") != key.value


def _ends_in_whole_zeros(key: QuantityKey) -> bool:
    return key.digits != "exact" and place_of(key.value) >= 0 and not key.value % 10


def _has_uncertainty(key: QuantityKey) -> bool:
    return key.uncertainty is not None


# The marker finds these faults by itself, so a key does not list them among its mistakes.
_INVITED_IF: dict[str, Callable[[QuantityKey], bool]] = {
    "too-many-digits": lambda key: _has_rounding(key) and _is_calculated(key),
    "too-few-digits": lambda key: (
        key.digits != "exact" and figures_of(key.value) > 1 and _is_calculated(key)
    ),
    "truncated": _is_rounded_up,
    "ambiguous-zeros": _ends_in_whole_zeros,
    "sign": lambda key: key.value < 0,
    "power-of-ten": _is_calculated,
    "copied": lambda key: key.copied is not None,
    "not-rounded-enough": lambda key: key.copied is not None,
    "rounded-too-far": lambda key: key.copied is not None and figures_of(key.value) > 1,
    "not-scientific": lambda key: key.scientific,
    "not-an-estimate": lambda key: key.is_estimate,
    "missing-uncertainty": _has_uncertainty,
    "wrong-uncertainty": _has_uncertainty,
    "places-differ": _has_uncertainty,
    "plus-minus-form": lambda key: _has_uncertainty(key) and key.standard,
    "missing-unit": lambda key: bool(key.unit),
    "wrong-unit": lambda key: bool(key.unit),
    "other-unit": lambda key: bool(key.unit) and key.unit_rule != "any",
}


def invited_by(key: Key) -> set[str]:
    """Return the mistakes that would give another answer than this key's."""
    if isinstance(key, UnitKey):
        return {"wrong-unit", "unit-size"} | ({"not-base-units"} if key.rule == "base" else set())
    if not isinstance(key, QuantityKey):
        return set()
    invited = {mistake.reason for mistake in key.mistakes}
    invited.update(code for code, is_invited in _INVITED_IF.items() if is_invited(key))
    return invited


def is_told_by_keys(mistake: str) -> bool:
    """Tell whether a key shows that it invites this mistake. For a slip of style it does not."""
    return mistake in KNOWN_MISTAKES or mistake in _INVITED_IF
