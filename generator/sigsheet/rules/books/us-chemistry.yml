# High-school and first-year chemistry in the US.
ties: half-up
ambiguous_zeros: accepted
square_keeps: n
implied_error: 1
propagation: quadrature
uncertainty_figures: 1
uncertainty_rounding: nearest
standard_form: plus-minus
standard_plus_minus: accepted
calorie: 4.184
scale_reading: estimated-digit
reading_uncertainty: last-digit
series_uncertainty: deviation
slope_uncertainty: half-spread
