# The Polish Physical Society's recommendation of 2018.
ties: half-up
ambiguous_zeros: accepted
square_keeps: n
implied_error: 1
propagation: finite-difference
uncertainty_figures: 2
uncertainty_rounding: nearest
standard_form: named
standard_plus_minus: partial
calorie: 4.1868
scale_reading: nearest-mark
reading_uncertainty: division
series_uncertainty: by-level
slope_uncertainty: half-spread
