relative: The relative uncertainty is the uncertainty divided by the size of the value.
cut: "Cut $value to its first digit: $cut. Dividing by less can only overstate the result."
implied: The last place of $number is worth $place. By the convention in force, multiply that by $units.
allowed: First find the absolute uncertainty that is allowed.
fewest: Each further figure makes the implied uncertainty ten times smaller. The least count that is enough is $count.
column-figures: Figures
column-result: Measurement
compare-relative: Absolute uncertainties of different sizes or quantities cannot be compared. Divide each by its value.
least-relative: The smallest belongs to $option.
concise-digits: What stands in brackets lines up with the end of the value.
concise-value: So the uncertainty ends at the same place as the value, and has its unit.
fault-value-too-long: The value has more decimal places than the uncertainty.
fault-value-too-short: The value has fewer decimal places than the uncertainty.
fault-uncertainty-too-long: The uncertainty has more than two significant figures.
fault-no-unit: The unit is missing.
fault-none: Nothing is wrong.
fault-checks: "Check three things: the uncertainty has one or two figures, the value ends at the same place, and there is a unit."
mend-value-too-long: "The value runs on past the last place of the uncertainty. It should read:"
mend-value-too-short: "The value stops before the last place of the uncertainty. With the lost digit it reads:"
mend-uncertainty-too-long: "An uncertainty is never known to four figures. It should read:"
mend-no-unit: "The digits are in order, but the unit is missing. It should read:"
mend-none: All three hold, so nothing is wrong.
gap: Find how far apart the two values are.
allowed-standard-table: Chance explains a gap of up to twice the standard uncertainty.
allowed-standard-pair: Chance explains a gap of up to twice the standard uncertainty of the difference.
allowed-limit-table: The interval reaches one uncertainty to each side of the result.
allowed-limit-pair: Two intervals overlap if the gap is less than the sum of the uncertainties.
agrees: The gap is smaller than that, so the values agree.
disagrees: The gap is larger than that, so the values do not agree.
implied-one: The last place of $number is worth $place, and that is the uncertainty that it implies.
