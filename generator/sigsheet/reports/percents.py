"""Round a per cent for people to read."""

from decimal import Decimal

from sigsheet.numbers.rounding import round_to_place

_TRUE_DECIMALS = 9  # beyond them a float's digits are noise, which would hide a tie


def shown_percent(percent: float, decimals: int) -> float:
    """Round a per cent so that a half goes up, as it does in a spreadsheet and on the desk.

    Python's `round` would take it to the even digit.
    """
    exact = Decimal(f"{percent:.{_TRUE_DECIMALS}f}")
    return float(round_to_place(exact, -decimals))
