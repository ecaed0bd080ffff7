# Polish chemical calculation.
ties: half-even
ambiguous_zeros: partial
square_keeps: n
implied_error: 1
propagation: worst-case
uncertainty_figures: 1
uncertainty_rounding: nearest
standard_form: plus-minus
standard_plus_minus: accepted
calorie: 4.1868
scale_reading: nearest-mark
reading_uncertainty: division
series_uncertainty: by-level
slope_uncertainty: half-spread
