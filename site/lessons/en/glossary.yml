# The terms that each lesson explains.
counting:
  Significant figures: The digits of a measured number from the first that is not zero to the last that was measured. Often called sig figs.
  Decimal places: The digits after the decimal point, zeros too. 0.0052 has four.
  Leading zeros: Zeros before the first other digit. They only place the decimal point, and never count.
  Trailing zeros: Zeros at the end of a number. After a decimal point they are significant.
conversions:
  Scientific notation: A number from 1 to below 10, times a power of ten, such as 1.30 × 10³. Also called standard form.
rounding:
  Tie: A number exactly halfway between its two roundings, as 2.45 is between 2.4 and 2.5.
products:
  Exact number: A count or a defined number. It has no uncertainty, so it never limits a result's figures.
mixed:
  Guard digit: An extra digit that is kept during a calculation, so that rounding on the way does not change the result.
estimates:
  Order of magnitude: The power of ten that is nearest to a number.
reporting:
  Uncertainty: How far the true value may lie from a measured one. It is the number after ±, and is often called the error.
errors:
  Absolute uncertainty: An uncertainty in the unit of its quantity, such as 0.1 cm.
  Relative uncertainty: The absolute uncertainty divided by the value. In per cent it is also called the percentage uncertainty.
instruments:
  Maximum uncertainty: The most by which a reading can be off. Its symbol is Δx.
  Resolution: The smallest step that an instrument shows, which is one division or one unit of the last digit.
  Meniscus: The curved surface of a liquid in a tube. Water is read at its lowest point.
  Vernier: A small sliding scale that gives the fraction of a main division.
series:
  Standard uncertainty: The size of a typical miss, as a standard deviation. Its symbol is u.
  Mean: The sum of the readings divided by their number. Also called the average.
  Average deviation: The mean distance of the readings from their mean.
  Standard deviation: How far a single reading typically lies from the mean, found from the squared deviations. Its symbol is s.
  Random error: One that changes from reading to reading. It partly cancels in a mean.
  Systematic error: One that shifts every reading the same way. Repeating does not remove it.
statistics:
  Expanded uncertainty: The standard uncertainty times a factor, usually 2, so that it covers the true value about 95 % of the time.
propagation:
  Propagation: Working out a result's uncertainty from those of the quantities in its formula. Also called error propagation.
  Contribution: How far a result moves when one input moves by its uncertainty.
  Quadrature: Combining contributions by squaring each, adding the squares and taking the root.
  Worst case: Combining contributions by adding them, as if all pushed the result the same way.
  Uncertainty budget: A table of every input's contribution. It shows which one is worth measuring better.
accuracy:
  Accuracy: How close readings lie to the true value.
  Precision: How close repeated readings lie to each other.
  Per cent error: The gap between a result and the accepted value, in per cent of the accepted value.
  Zero error: What an instrument shows when it should show nothing.
  Outlier: A reading far from all the others, usually from a slip. Also called an anomaly.
  Range: The greatest reading minus the least.
graphs:
  Slope: The rise of a line divided by its run, with their units. Also called the gradient.
  Intercept: The value at which a line meets the vertical axis.
  Error bar: A stroke through a plotted point that shows its uncertainty.
si-units:
  Base unit: One of the seven from which the SI builds all others. They are m, kg, s, A, K, mol and cd.
  Prefix: A letter before a unit that multiplies it by a power of ten, as k does in km.
