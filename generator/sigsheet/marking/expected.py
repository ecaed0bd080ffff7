"""A key's numbers, put into the unit that the student chose."""

from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from sigsheet.marking.keys import Mistake, QuantityKey
from sigsheet.marking.tolerance import AllowedRange, allowed_range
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


class Expected(NamedTuple):
    """A key with its numbers in the unit of one reading of the answer."""

    key: QuantityKey
    rules: RuleBook
    unit: UnitFinding
    rights: tuple[Written, ...]  # the right values, with the key's own first
    unrounded: Decimal
    allowed: AllowedRange | None
    copied: Decimal | None
    mistakes: tuple[Mistake, ...]
    converted: Decimal | None = None  # the key's digits converted exactly, if they then change
    uncertainty: Decimal | None = None
    unrounded_uncertainties: tuple[Decimal, ...] = ()
    converted_uncertainty: Decimal | None = None  # the key's uncertainty converted exactly


def expected_in(unit_text: str, key: QuantityKey, rules: RuleBook) -> list[Expected]:
    """Return the key's numbers in each unit that the typed one may be.

    The list is empty for an unknown unit. For a missing or surely wrong one, they stay in the key's
    unit, and the finding names the fault.
    """
    if key.rounds_up:
        rules = replace(rules, uncertainty_rounding="up")
    findings = judge_unit(unit_text, read_unit(key.unit), key.unit_rule)
    return [_expected_for(key, rules, finding) for finding in findings]


def _expected_for(key: QuantityKey, rules: RuleBook, finding: UnitFinding) -> Expected:
    """Return the key with each of its numbers put into the unit of this finding."""
    is_difference = key.difference or key.is_uncertainty
    conversion = rules.units.conversion(read_unit(key.unit), finding.unit, is_difference)
    unrounded = key.value if key.unrounded is None else key.unrounded
    allowed = allowed_range(key.tolerance, key.value) if key.tolerance else None
    if conversion.changes_nothing and key.uncertainty is None:  # by far the commonest case
        rights = tuple(map(Written.of, (key.value, *key.also)))
        return Expected(key, rules, finding, rights, unrounded, allowed, key.copied, key.mistakes)
    convert = _Converter(key, conversion, rules)
    if allowed:
        allowed = AllowedRange(convert.value(allowed.low), convert.value(allowed.high))
    return Expected(
        key,
        rules,
        finding,
        rights=convert.right_values(unrounded),
        unrounded=convert.value(unrounded),
        allowed=allowed,
        converted=convert.value(key.value) if convert.changes_digits else None,
        copied=None if key.copied is None else convert.value(key.copied),
        uncertainty=convert.rounded_uncertainty,
        unrounded_uncertainties=convert.unrounded_uncertainties(),
        converted_uncertainty=convert.uncertainty(key.uncertainty),
        mistakes=tuple(map(convert.mistake, key.mistakes)),
    )


class _Converter:
    """The conversion of one key's numbers, each of which keeps the precision that it had."""

    def __init__(self, key: QuantityKey, conversion: Conversion, rules: RuleBook) -> None:
        self.key = key
        self.conversion = conversion
        self.rules = rules
        # Otherwise the conversion only moves the decimal mark.
        self.changes_digits = conversion.shift is None or bool(conversion.offset)
        self.rounded_uncertainty = self.uncertainty(key.uncertainty)
        if key.uncertainty and conversion.shift is None:
            unrounded = self.difference(key.unrounded_uncertainty or key.uncertainty)
            figures = figures_of(key.uncertainty)
            self.rounded_uncertainty = rules.round_uncertainty(unrounded, figures)

    def with_spare_figures(self, value: Exact) -> Decimal:
        return to_decimal(value, figures_of(self.key.value) + SPARE_FIGURES)

    def difference(self, value: Decimal) -> Decimal:
        """Convert a number with no offset, and leave it unrounded."""
        if self.conversion.shift is None:
            return self.with_spare_figures(self.conversion.of_difference(value))
        return value.scaleb(self.conversion.shift, EXACT)

    def uncertainty(self, uncertainty: Decimal | None) -> Decimal | None:
        """Convert an uncertainty, and leave it unrounded. Zero and None stay as they are."""
        return self.difference(uncertainty) if uncertainty else uncertainty

    def value(self, value: Decimal) -> Decimal:
        """Convert a value, and leave it unrounded."""
        if self.changes_digits:
            return self.with_spare_figures(self.conversion.of(value))
        return self.difference(value)

    def roundings(self, value: Decimal, like: Decimal) -> list[Decimal]:
        """Convert a value, and return each right way to round it to the precision of `like`.

        A factor keeps the figures. An offset keeps the places, and allows both neighbours of a tie.
        """
        converted = self.value(value)
        if not self.changes_digits:
            return [converted]
        ties = self.rules.ties
        place = place_of(like) + self.conversion.places_moved
        if self.conversion.offset:
            modes: tuple[Mode, ...] = (ties, "half-up", "half-down")
            return [round_to_place(converted, place, mode) for mode in modes]
        if self.key.digits == "exact":
            return [converted]
        if self.rounded_uncertainty:
            return [round_to_place(converted, place_of(self.rounded_uncertainty), ties)]
        if not like or not converted:  # zero has no figures
            return [round_to_place(converted, place)]
        return [round_to_figures(converted, figures_of(like), ties)]

    def right_values(self, unrounded: Decimal) -> tuple[Written, ...]:
        """Return the right values, whether a student converts before rounding or after it."""
        values = []
        if self.changes_digits:
            values += self.roundings(unrounded, like=self.key.value)
        for value in (self.key.value, *self.key.also):
            values += self.roundings(value, like=value)
        return tuple(map(Written.of, values))

    def unrounded_uncertainties(self) -> tuple[Decimal, ...]:
        """Convert each right uncertainty before its rounding, with the key's own first."""
        key = self.key
        uncertainties = (key.unrounded_uncertainty or key.uncertainty, *key.also_uncertainties)
        return tuple(self.difference(uncertainty) for uncertainty in uncertainties if uncertainty)

    def mistake(self, mistake: Mistake) -> Mistake:
        """Convert what a known mistake gives."""
        if self.conversion.changes_nothing:
            return mistake
        value = mistake.value
        if value is not None:
            value = self.roundings(value, like=value)[0]
        unrounded = mistake.unrounded
        if unrounded:
            unrounded = self.value(unrounded)
        return Mistake(mistake.reason, value, self.uncertainty(mistake.uncertainty), unrounded)
