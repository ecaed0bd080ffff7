# A-level and IB science.
ties: half-up
ambiguous_zeros: accepted
square_keeps: n
implied_error: 1
propagation: worst-case
uncertainty_figures: 1
uncertainty_rounding: nearest
standard_form: plus-minus
standard_plus_minus: accepted
calorie: 4.184
scale_reading: nearest-mark
reading_uncertainty: half-division
series_uncertainty: half-range
slope_uncertainty: worst-line
