"""What a spec can ask a draw to bring about, so that it meets the trap being taught.

An *aim* is a feature that the result must have. With `carry`, rounding must add a digit in front,
as from 9.96 to 10.0.
"""

from fractions import Fraction
from typing import Literal

from sigsheet.numbers.rounding import (
    figures_of,
    is_tie,
    magnitude,
    one_in,
    place_of,
    round_to_place,
)
from sigsheet.solving.calculation import QuickResult
from sigsheet.solving.figures.rules import Operation

_NEAR_A_TIE = Fraction(1, 20)  # of the last digit, so that what is dropped starts with 4 or 5

Aim = Literal[
    "tie", "near-tie", "carry", "final-zero", "inner-zero", "leading-zeros", "power-of-ten",
    "cancellation", "more-figures", "rounds-up",
]  # fmt: skip


def meets(aim: Aim, quick_result: QuickResult) -> bool:
    """Tell whether the result has the feature that the aim names. A zero has none."""
    unrounded, value, operations = quick_result
    if not value:
        return False
    place = place_of(value)
    digits = "".join(map(str, value.as_tuple().digits))
    match aim:
        case "tie":
            return is_tie(unrounded, place)
        case "near-tie":
            dropped = abs(unrounded) / Fraction(one_in(place)) % 1
            return 0 < abs(dropped - Fraction(1, 2)) <= _NEAR_A_TIE
        case "carry":
            return magnitude(value) > magnitude(unrounded)
        case "final-zero":
            return digits.endswith("0") and place < 0
        case "inner-zero":
            return "0" in digits.rstrip("0")
        case "leading-zeros":
            return magnitude(value) < -1
        case "power-of-ten":
            return place > 0 or (place == 0 and digits.endswith("0"))
        case "rounds-up":
            return value != round_to_place(unrounded, place, "down")
    sums = [operation for operation in operations if operation.rule == "sum"]
    if aim == "cancellation":
        return any(each.result.figures < _fewest_figures(each) for each in sums)
    return any(figures_of(value) > _fewest_figures(each) for each in sums)


def _fewest_figures(operation: Operation) -> int:
    """Return the fewest significant figures that any of its measured operands has."""
    return min(operand.figures for operand in operation.operands if operand.place is not None)
