"""A rule book's settings, and the roundings that follow from them."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from sigsheet.numbers.rounding import Exact, Mode, Ties, round_to_figures
from sigsheet.units.quantities import Form
from sigsheet.units.system import UnitSystem, unit_system

Propagation = Literal["quadrature", "worst-case", "finite-difference"]


@dataclass(frozen=True)
class RuleBook:
    """One school's choice for each convention. The manual's page on marking explains them."""

    name: str
    ties: Ties  # applied by `numbers.rounding.round_to_place`
    ambiguous_zeros: Literal["accepted", "partial"]
    square_keeps: Literal["n", "n-1"]
    implied_error: Decimal  # in units of the last written place
    propagation: Propagation
    uncertainty_figures: Literal["1", "2", "2-if-leading-1"]
    uncertainty_rounding: Literal["nearest", "up"]
    standard_form: Form  # a limiting uncertainty is always written with ±
    standard_plus_minus: Literal["accepted", "partial"]
    calorie: Decimal  # in joules
    scale_reading: Literal["nearest-mark", "estimated-digit"] = "nearest-mark"
    reading_uncertainty: Literal["division", "half-division", "last-digit"] = "division"
    series_uncertainty: Literal["by-level", "half-range", "deviation"] = "by-level"
    slope_uncertainty: Literal["half-spread", "worst-line"] = "half-spread"

    @property
    def units(self) -> UnitSystem:
        """Return the system of units in which a calorie has this book's size."""
        return unit_system(self.calorie)

    def round_uncertainty(self, uncertainty: Exact, figures: int | None = None) -> Decimal:
        """Round an uncertainty to the book's number of figures, unless `figures` orders another."""
        if figures is None and self.uncertainty_figures == "2-if-leading-1":
            first_digit = round_to_figures(uncertainty, 1, "down")
            figures = 2 if first_digit.as_tuple().digits == (1,) else 1
        count = figures or int(self.uncertainty_figures)
        return round_to_figures(uncertainty, count, self.uncertainty_mode)

    @property
    def uncertainty_mode(self) -> Mode:
        """Return how an uncertainty is rounded: always up, or to the nearest by the tie rule."""
        return "up" if self.uncertainty_rounding == "up" else self.ties

    def forbids_plus_minus(self, standard: bool) -> bool:
        """Return whether writing ± costs credit. It can only if the uncertainty is `standard`."""
        return standard and self.standard_plus_minus == "partial"

    def form(self, standard: bool) -> Form:
        """Return the form in which a result is written, for a standard uncertainty or a limit."""
        return self.standard_form if standard else "plus-minus"
