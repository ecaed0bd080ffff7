"""What a spec can ask a draw to bring about, so that it meets the trap being taught."""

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

Aim = Literal[
    "tie", "near-tie", "carry", "final-zero", "inner-zero", "leading-zeros", "power-of-ten",
    "cancellation", "more-figures", "rounds-up",
]  # fmt: skip


def meets(aim: Aim, quick_result: QuickResult) -> bool:
    """Whether this result holds the trap."""
    unrounded, value, operations = quick_result
    if not value:
        return False
    place, digits = place_of(value), value.as_tuple().digits
    dropped = abs(unrounded) / Fraction(one_in(place)) % 1
    match aim:
        case "tie":
            return is_tie(unrounded, place)
        case "near-tie":
            return 0 < abs(dropped - Fraction(1, 2)) <= Fraction(1, 20)
        case "carry":
            return magnitude(value) > magnitude(unrounded)
        case "final-zero":
            return digits[-1] == 0 and place < 0
        case "inner-zero":
            return "0" in "".join(map(str, digits)).rstrip("0")
        case "leading-zeros":
            return magnitude(value) < -1
        case "power-of-ten":
            return place > 0 or (place == 0 and digits[-1] == 0)
        case "rounds-up":
            return value != round_to_place(unrounded, place, "down")
    sums = [
        (
            operation.result.figures,
            [each.figures for each in operation.operands if each.place is not None],
        )
        for operation in operations
        if operation.rule == "sum"
    ]
    if aim == "cancellation":
        return any(figures < min(counts) for figures, counts in sums)
    return any(figures_of(value) > min(counts) for _, counts in sums)
