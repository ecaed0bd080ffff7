"""What a student may have gone on from, where earlier results also count before rounding."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from itertools import product

from sigsheet.marking.earlier_answers import EarlierAnswer, WrittenResult
from sigsheet.marking.expressions import EarlierResult
from sigsheet.marking.keys import QuantityKey
from sigsheet.numbers.rounding import to_decimal

_HALF_STEPS = (Fraction(-1, 2), Fraction(1, 2))


def with_right_results_unrounded(earlier: Sequence[EarlierAnswer]) -> list[EarlierResult]:
    """Return each earlier result: as written if it may be wrong, and else the key's, unrounded."""
    return [each.as_written if each.may_be_a_slip else each.right for each in earlier]


def wrong_results_before_rounding(
    earlier: Sequence[EarlierAnswer],
) -> Iterator[list[EarlierResult]]:
    """Yield the earlier results, with one wrong result at a time moved by half its last digit.

    A written 2.6 may have been 2.55 or 2.65. The value and the uncertainty each move both ways, so
    every wrong result gives four lists.
    """
    for index, answer in enumerate(earlier):
        if not answer.may_be_a_slip or answer.written is None:
            continue
        for value_move, uncertainty_move in product(_HALF_STEPS, repeat=2):
            results = with_right_results_unrounded(earlier)
            results[index] = EarlierResult(
                answer.as_written.value + value_move * answer.written.value_step,
                answer.as_written.uncertainty + uncertainty_move * answer.written.uncertainty_step,
            )
            yield results


def nearest_between(
    keys: Sequence[QuantityKey], written: WrittenResult
) -> tuple[Decimal | None, Decimal | None]:
    """Return the value and the uncertainty, between those of the keys, nearest to the written."""
    values = [key.unrounded or key.value for key in keys]
    uncertainties = [key.unrounded_uncertainty for key in keys]
    return _nearest(written.value, values), _nearest(written.uncertainty, uncertainties)


def _nearest(size: Fraction, ends: Sequence[Decimal | None]) -> Decimal | None:
    """Return the size, moved into the range of the ends. With no size, return the first end."""
    known = [end for end in ends if end is not None]
    if not size or not known:
        return ends[0]
    return min(max(to_decimal(size), min(known)), max(known))
