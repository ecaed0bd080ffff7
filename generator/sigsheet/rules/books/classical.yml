# The older calculus of errors.
ties: half-up
ambiguous_zeros: accepted
square_keeps: n-1
implied_error: 10
propagation: worst-case
uncertainty_figures: 2
uncertainty_rounding: up
standard_form: plus-minus
standard_plus_minus: accepted
calorie: 4.1868
scale_reading: nearest-mark
reading_uncertainty: division
series_uncertainty: by-level
slope_uncertainty: half-spread
