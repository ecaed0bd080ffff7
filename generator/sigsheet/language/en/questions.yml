factors: Take $factors.
give-figures:
  one: Give the answer to $count significant figure.
  other: Give the answer to $count significant figures.
give-at-least:
  one: Give at least $count significant figure.
  other: Give at least $count significant figures.
give-places:
  one: Give the answer to $count decimal place.
  other: Give the answer to $count decimal places.
give-whole: Give the answer to the nearest whole number.
give-step: Give the answer to the nearest $step.
give-unit: Give the answer in $unit.
use-worst-case: Take the worst case, in which the contributions add.
use-quadrature: Combine the contributions in quadrature.
use-finite-difference: Move each input up and down by its uncertainty, and combine the half-differences in quadrature.
with-uncertainty: Give the result with its uncertainty.
want-uncertainty: Find the uncertainty of the result.
want-relative: Find the relative uncertainty, in per cent.
want-largest: Which input contributes most to the uncertainty of the result?
round-figures:
  one: Round $number to $count significant figure.
  other: Round $number to $count significant figures.
round-places:
  one: Round $number to $count decimal place.
  other: Round $number to $count decimal places.
round-whole: Round $number to the nearest whole number.
round-step: Round $number to the nearest $step.
scientific: Write $number in scientific notation, keeping its significant figures.
count-figures: How many significant figures does $number have?
count-least: How many figures of $number are certainly significant?
count-most: At most how many significant figures could $number have?
count-places: How many decimal places does $number have?
right-option: "Conclusion: $option"
quick-bound: "Find a quick upper bound on the relative uncertainty, in per cent: divide by the value rounded down to one significant figure. Round the bound up, not to the nearest."
implied-absolute: What absolute uncertainty does the written number imply?
implied-relative: What relative uncertainty, in per cent, does the written number imply?
figures-needed: What is the least number of significant figures for which the uncertainty implied by the written number is within $share?
most-precise: Which measurement has the smallest relative uncertainty?
concise: A result is written $result. What is its standard uncertainty?
find-fault: A student reports $result. Is anything wrong with the way it is written?
yes: yes
no: no
agree-table: Does the result agree with the accepted value?
agree-pair: Do the two results agree?
criterion-standard-table: The uncertainty is a standard one. The values agree if they differ by less than twice that.
criterion-standard-pair: The uncertainties are standard ones. The results agree if they differ by less than twice the uncertainty of their difference.
criterion-limit-table: It does if that value lies within the result's interval.
criterion-limit-pair: They do if their intervals overlap.
series-want-result: Give the mean with its uncertainty.
series-want-mean: Find the mean.
series-want-deviation: Find the standard deviation \(s\) of a single reading, dividing by \(n - 1\).
series-want-uncertainty: Find the uncertainty of the mean.
series-standard-error: Use the standard deviation of the mean.
series-average-deviation: As the uncertainty, take the average deviation of the readings from their mean.
repeats: What is the smallest number of readings needed?
limits-to-standard: The uncertainties of single readings and given values are maximum ones. Turn them into standard ones first.
# A pattern for the words with which a question names per cent as its unit.
asks-per-cent: per ?cent|(in|as a|the)\s%|\(%\)
series-half-range: As the uncertainty, take half the range of the readings.
series-deviation: As the uncertainty, take the standard deviation of the readings.
series-both-types: Combine the standard deviation of the mean (type A) with the instrument's standard uncertainty (type B).
series-expand: Expand the uncertainty with \(k\) = $factor, and write it with ±.
series-student: Expand it to 95 % with Student's \(t\) = $factor.
series-without-outlier: Leave out the outlier.
find-outlier: Which reading is the outlier? Write its value.
weighted-mean: Give their weighted mean with its uncertainty.
count-result: Give the count with its uncertainty.
count-rate: Give the count rate with its uncertainty. The time is exact.
drill-calculate: These numbers are measured. Calculate.
drill-round: Round to the significant figures (s.f.) or decimal places (d.p.) shown.
drill-figures: $count s.f.
drill-places: $count d.p.
drill-step: nearest $step
drill-scientific: Write in scientific notation, keeping the significant figures.
drill-convert: Convert.
drill-count-figures: How many significant figures does each have?
drill-count-least: How many figures of each are certainly significant?
drill-count-most: At most how many significant figures could each have?
drill-count-places: How many decimal places does each have?
