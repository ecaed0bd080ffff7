"""Follow a student's own earlier results, so that a slip in one step costs that step only."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from itertools import product

from sigsheet.errors import SigsheetError
from sigsheet.marking.carrying import requantified
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.typed_answer import read_answer
from sigsheet.marking.unit import judge_unit
from sigsheet.numbers.rounding import one_in, to_decimal
from sigsheet.rules.book import RuleBook
from sigsheet.solving.formula.givens import Given
from sigsheet.units.typed_units import read_unit


@dataclass(frozen=True)
class WrittenResult:
    """An earlier result as the student wrote it, in the key's unit."""

    value: Fraction
    place: int | None  # None where the unit is no power of ten of the key's
    uncertainty: Fraction | None
    step: Fraction  # one unit of the value's last digit
    spread_step: Fraction


@dataclass(frozen=True)
class OwnResult:
    true: Given  # from the readings, unrounded
    written: WrittenResult
    is_slip: bool

    def as_written(self, has_own_digits: bool) -> Given:
        """An uncertainty that was left out is the true one."""
        true, own = self.true, self.written
        place = own.place if has_own_digits and None not in (true.place, own.place) else true.place
        given = replace(true, value=own.value, place=place)
        if true.uncertainty is None or not own.uncertainty:
            return given
        finest = place if own.place is None else own.place
        return replace(given, uncertainty=own.uncertainty, place=finest, uncertainty_place=finest)

    def before_rounding(self) -> Iterator[Given]:
        """The ends of what may have stood in the student's calculator."""
        given, own = self.as_written(False), self.written
        for up, wider in product((-1, 1), repeat=2):
            spread = given.uncertainty and given.uncertainty + wider * own.spread_step / 2
            yield replace(given, value=given.value + up * own.step / 2, uncertainty=spread)


def written_result(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> WrittenResult | None:
    try:
        answer = read_answer(text, key, rules, lang)
    except SigsheetError:
        return None
    wanted = read_unit(key.unit)
    findings = judge_unit(answer.unit, wanted, "any")
    if not findings or not answer.value.value:
        return None
    change = rules.units.conversion(findings[0].unit, wanted, key.difference or key.is_uncertainty)
    value, spread = answer.value, answer.uncertainty
    return WrittenResult(
        change.of(value.value),
        None if change.shift is None else value.place + change.shift,
        spread and change.of_difference(spread.value),
        change.of_difference(one_in(value.place + value.zeros)),
        change.of_difference(one_in(spread.place)) if spread else Fraction(0),
    )


def ways_on(results: Mapping[str, OwnResult], may_be_unrounded: bool) -> Iterator[dict[str, Given]]:
    """What the student may have gone on with: their slips, and the rest true or as rounded."""
    slips = {name: each.as_written(False) for name, each in results.items() if each.is_slip}
    yield {name: each.as_written(True) for name, each in results.items()}
    yield slips
    for name in slips if may_be_unrounded else ():
        yield from (slips | {name: given} for given in results[name].before_rounding())


def key_between(keys: Sequence[QuantityKey], own: WrittenResult, rules: RuleBook) -> QuantityKey:
    """The one nearest to the student's answer of all that lie between these."""

    def nearest(wanted: Fraction | None, ends: list[Decimal | None]) -> Decimal | None:
        known = [each for each in ends if each is not None]
        return min(max(to_decimal(wanted), min(known)), max(known)) if wanted and known else ends[0]

    value = nearest(own.value, [each.unrounded or each.value for each in keys])
    spread = nearest(own.uncertainty, [each.unrounded_uncertainty for each in keys])
    if not value:
        return keys[0]
    return requantified(keys[0], value, spread, rules)
