"""Refuse to draw a problem whose author has surely left out a degree sign."""

from sigsheet.solving.calculation import Calculation
from sigsheet.units.table import PI


def refuse_lost_degree_signs(calculation: Calculation, lang: str) -> None:
    """Refuse a calculation in which a number without ° was taken as radians or as coulombs.

    An author who cannot type ° would otherwise get a wrong key. A calculator may take sin(30) in
    radians and say so, but a class must not be marked by it.
    """
    for assumption in calculation.assumptions:
        if assumption.code not in ("radians", "no-degree-sign"):
            continue
        is_past_a_turn = assumption.number is not None and assumption.number > 2 * PI
        if assumption.concern == "fault" or is_past_a_turn:
            raise assumption.as_error(lang, in_exercise=True)
