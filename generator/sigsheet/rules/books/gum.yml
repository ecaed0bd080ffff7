# JCGM 100, the Guide to the expression of uncertainty in measurement.
ties: half-even
ambiguous_zeros: accepted
square_keeps: n
implied_error: 0.5
propagation: quadrature
uncertainty_figures: 2
uncertainty_rounding: nearest
standard_form: concise
standard_plus_minus: accepted
calorie: 4.184
scale_reading: nearest-mark
reading_uncertainty: division
series_uncertainty: by-level
slope_uncertainty: half-spread
