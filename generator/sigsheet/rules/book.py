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
        return unit_system(self.calorie)

    def round_uncertainty(self, uncertainty: Exact, figures: int | None = None) -> Decimal:
        """To the book's number of figures, unless `figures` orders another."""
        if figures is None and self.uncertainty_figures == "2-if-leading-1":
            figures = 2 if round_to_figures(uncertainty, 1, "down").as_tuple().digits == (1,) else 1
        count = figures or int(self.uncertainty_figures)
        return round_to_figures(uncertainty, count, self.uncertainty_mode)

    @property
    def uncertainty_mode(self) -> Mode:
        return "up" if self.uncertainty_rounding == "up" else self.ties

    def forbids_plus_minus(self, standard: bool) -> bool:
        return standard and self.standard_plus_minus == "partial"

    def form(self, standard: bool) -> Form:
        return self.standard_form if standard else "plus-minus"
