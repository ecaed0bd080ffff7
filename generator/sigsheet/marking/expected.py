"""A key's numbers, put into the unit that the student chose."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from sigsheet.marking.keys import Mistake, QuantityKey, Tolerance
from sigsheet.marking.tolerance import allowed_range
from sigsheet.marking.unit import UnitFinding, judge_unit
from sigsheet.numbers.rounding import (
    EXACT,
    Exact,
    Mode,
    figures_of,
    place_of,
    round_to_figures,
    round_to_place,
    to_decimal,
)
from sigsheet.numbers.typed_numbers import Written
from sigsheet.rules.book import RuleBook
from sigsheet.units.conversion import Conversion
from sigsheet.units.typed_units import read_unit

# A stored unrounded value has more spare figures than this, so a tie that its cut hid comes back.
SPARE_FIGURES = 9

Range = tuple[Decimal, Decimal]


class Expected(NamedTuple):
    key: QuantityKey
    rules: RuleBook
    unit: UnitFinding
    rights: tuple[Written, ...]  # the key's own value first
    unrounded: Decimal
    allowed: Range | None
    copied: Decimal | None
    mistakes: tuple[Mistake, ...]
    converted: Decimal | None = None  # the key's digits converted exactly, if they then change
    uncertainty: Decimal | None = None
    unrounded_uncertainties: tuple[Decimal, ...] = ()
    converted_uncertainty: Decimal | None = None


def expected_in(unit_text: str, key: QuantityKey, rules: RuleBook) -> list[Expected]:
    """One for each way to read the typed unit; none if it is not known for sure."""
    if key.rounds_up:
        rules = replace(rules, uncertainty_rounding="up")
    wanted = read_unit(key.unit)
    return [
        _expected_for(key, rules, unit) for unit in judge_unit(unit_text, wanted, key.unit_rule)
    ]


def _expected_for(key: QuantityKey, rules: RuleBook, unit: UnitFinding) -> Expected:
    is_difference = key.difference or key.is_uncertainty
    change = rules.units.conversion(read_unit(key.unit), unit.unit, is_difference)
    unrounded = key.value if key.unrounded is None else key.unrounded
    if change.changes_nothing and key.uncertainty is None:  # by far the commonest case
        allowed = allowed_range(key.tolerance, key.value) if key.tolerance else None
        own = tuple(map(Written.of, (key.value, *key.also)))
        return Expected(key, rules, unit, own, unrounded, allowed, key.copied, key.mistakes)
    convert = _Converter(key, change, rules)
    uncertainty = key.uncertainty
    spreads = (key.unrounded_uncertainty or uncertainty, *key.also_uncertainties)
    rights = [*convert.rounded(unrounded, like=key.value)] if convert.is_uneven else []
    for value in (key.value, *key.also):
        rights += convert.rounded(value, like=value)
    return Expected(
        key,
        rules,
        unit,
        rights=tuple(map(Written.of, rights)),
        unrounded=convert.value(unrounded),
        allowed=convert.range(key.tolerance, key.value),
        converted=convert.value(key.value) if convert.is_uneven else None,
        copied=None if key.copied is None else convert.value(key.copied),
        uncertainty=convert.own_uncertainty,
        unrounded_uncertainties=tuple(convert.spread(spread) for spread in spreads if spread),
        converted_uncertainty=uncertainty and convert.spread(uncertainty),
        mistakes=tuple(map(convert.mistake, key.mistakes)),
    )


class _Converter:
    def __init__(self, key: QuantityKey, change: Conversion, rules: RuleBook) -> None:
        self.key, self.change, self.rules = key, change, rules
        self.is_uneven = change.shift is None or bool(change.offset)
        self.own_uncertainty = key.uncertainty and self.spread(key.uncertainty)
        if key.uncertainty and change.shift is None:
            unrounded = self.spread(key.unrounded_uncertainty or key.uncertainty)
            self.own_uncertainty = rules.round_uncertainty(unrounded, figures_of(key.uncertainty))

    def settled(self, value: Exact) -> Decimal:
        return to_decimal(value, figures_of(self.key.value) + SPARE_FIGURES)

    def spread(self, value: Decimal) -> Decimal:
        if self.change.shift is None:
            return self.settled(self.change.of_difference(value))
        return value.scaleb(self.change.shift, EXACT)

    def value(self, value: Decimal) -> Decimal:
        return self.settled(self.change.of(value)) if self.is_uneven else self.spread(value)

    def rounded(self, value: Decimal, like: Decimal) -> list[Decimal]:
        """A factor keeps the figures, and an offset the places; there both neighbours of a tie."""
        converted = self.value(value)
        if not self.is_uneven:
            return [converted]
        if self.change.offset:
            modes: tuple[Mode, ...] = (self.rules.ties, "half-up", "half-down")
            place = place_of(like) + self.change.places_moved
            return [round_to_place(converted, place, mode) for mode in modes]
        if self.key.digits == "exact":
            return [converted]
        if self.own_uncertainty:
            return [round_to_place(converted, place_of(self.own_uncertainty), self.rules.ties)]
        if not like or not converted:
            return [round_to_place(converted, place_of(like) + self.change.places_moved)]
        return [round_to_figures(converted, figures_of(like), self.rules.ties)]

    def range(self, tolerance: Tolerance | None, value: Decimal) -> Range | None:
        if tolerance is None:
            return None
        low, high = allowed_range(tolerance, value)
        return self.value(low), self.value(high)

    def mistake(self, mistake: Mistake) -> Mistake:
        if self.change.changes_nothing:
            return mistake
        value = None if mistake.value is None else self.rounded(mistake.value, mistake.value)[0]
        spread = mistake.uncertainty and self.spread(mistake.uncertainty)
        return Mistake(
            mistake.reason, value, spread, mistake.unrounded and self.value(mistake.unrounded)
        )
