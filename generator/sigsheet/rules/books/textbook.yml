# English-language introductory courses.
ties: half-up
ambiguous_zeros: accepted
square_keeps: n
implied_error: 1
propagation: quadrature
uncertainty_figures: 2-if-leading-1
uncertainty_rounding: nearest
standard_form: plus-minus
standard_plus_minus: accepted
calorie: 4.184
scale_reading: nearest-mark
reading_uncertainty: division
series_uncertainty: by-level
slope_uncertainty: half-spread
