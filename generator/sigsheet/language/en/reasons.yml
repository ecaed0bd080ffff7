# What to do next, for each reason of a verdict.
too-many-digits: The value is right, but it has more digits than the data justify. Round it further.
too-few-digits: The value is right, but it has too few digits. Keep every significant digit, final zeros too.
ambiguous-zeros: The final zeros do not show whether they are significant. Use a power of ten.
sign: Check the sign.
power-of-ten: The digits are right, but the power of ten is not. Check the decimal point and the prefixes.
copied: That is the number from the question. Round it as asked.
not-scientific: "Use scientific notation: one non-zero digit before the point, times a power of ten."
unreadable: Type one finished number with any unit, such as 2.50 g or 1.20e3.
unreadable-choice: Type the letter of one option.
too-long: It is longer than the limit of $limit characters.
too-long-number: A number has more digits than the limit of $limit.
too-large-exponent: The exponent is past the limit of ±$limit.
ambiguous-separator: The comma could group thousands or mark decimals. Use a decimal point.
ambiguous-power: "The power of ten may belong to both numbers or to one. Use brackets: (2.37 ± 0.03)e3."
missing-uncertainty: Give the uncertainty too.
extra-uncertainty: Give the value alone, with no uncertainty.
wrong-uncertainty: The uncertainty is not right. Work it out again, and round it only at the end.
places-differ: End the value and its uncertainty at the same decimal place.
plus-minus-form: A standard uncertainty is not written with ±. Write x = …, u(x) = … or put it in brackets.
carried-forward: It follows from your own earlier answer.
missing-unit: Add the unit.
wrong-unit: This unit measures something else. Check which quantity is asked for.
other-unit: This is not the unit that the question asks for. Read it again and convert.
unit-size: This unit measures the right quantity, but it is another size. Check the prefixes.
not-base-units: "Use only the base units: kg, m, s, A, K, mol and cd."
unknown-unit: The unit is not known. Use symbols such as g, m/s^2 or J/(kg K).
unit-spacing: A space stands before a unit, as in 5 kg or 20 °C, but not in an angle such as 30°.
unit-case: Capital and small letters mean different things in a symbol. Write $proper.
double-prefix: A symbol takes one prefix, and a mass builds on the gram. Write $proper.
two-slashes: Use at most one slash. Write $proper.
missing-brackets: Show with brackets what belongs together, as in J/(kg·K) and (35.8 ± 0.1) g.
unit-plural: A symbol has no plural. Write $proper.
unit-full-stop: A symbol takes no full stop. Write $proper.
unit-abbreviation: Use the symbol, not an abbreviation. Write $proper.
unit-product: Put a space or a dot between multiplied units. Write $proper.
name-case: A unit's name starts with a small letter, as in newton. Its symbol here is $proper.
names-and-symbols: Use all symbols or all words. Write $proper.
decimal-mark: Keep to one decimal mark, the point or the comma.
digit-grouping: Group digits with spaces, as in 12 500.5, or not at all.
truncated: You cut the digits off. Look at the first dropped digit and round.
rounded-twice: You rounded in stages. Round once, straight from the full number.
other-tie-rule: This is a tie, and you used the other rule for it. Check the convention in force.
places-for-figures: You counted decimal places. Significant figures start at the first non-zero digit.
figures-for-places: You counted significant figures. Decimal places are counted from the point.
leading-zeros-counted: You counted the leading zeros. They only place the decimal point.
trailing-zeros-dropped: You left out final zeros. After the decimal point they are significant.
inner-zeros-dropped: You left out zeros between other digits. They are always significant.
placeholder-zeros-counted: You counted the final zeros of a whole number. They may only hold the place.
product-rule-on-sum: You kept the fewest significant figures, as in a product. A sum keeps the coarsest last place.
sum-rule-on-product: You kept the fewest decimal places, as in a sum. A product keeps the fewest significant figures.
rounded-too-early: You rounded along the way. Keep a guard digit or more, and round once at the end.
exact-number-counted: You let an exact number limit the result. Counts and defined numbers limit nothing.
characteristic-counted: You counted the logarithm's digits before the point. Only its decimal places are significant.
ln-for-log: You took the other logarithm. log has base 10, and ln has base e.
absolute-added-in-product: You combined absolute uncertainties. In a product or quotient, combine the relative ones.
errors-subtracted: You subtracted uncertainties. They build up even when the values are subtracted or divided.
linear-for-quadrature: You added the contributions. Here they combine as the root of the sum of squares.
quadrature-for-linear: You took the root of the sum of squares. For the worst case, add the contributions.
exponent-forgotten: You left out an exponent. A power multiplies the relative uncertainty by its exponent.
s-for-mean: That is the spread of single readings. For the mean, divide it by √n.
n-for-n-minus-1: You divided the sum of squares by n. Divide it by n − 1.
root-3-forgotten: That comes from the maximum uncertainty. Divide it by √3 for the standard one.
prefix-not-raised: You converted as for a length. A squared or cubed unit needs its factor squared or cubed.
factor-inverted: You converted the wrong way. A smaller unit needs a larger number.
offset-on-difference: A temperature difference is the same in K and in °C. Do not use 273.15.
slope-inverted: You divided the run by the rise. Divide the vertical change by the horizontal one.
cell-general: The spreadsheet stored this as a number, so a final zero may have been lost.
cell-format: The spreadsheet chose this format itself, so the typed digits are not known.
cell-hidden-digits: The cell shows other digits than it stores.
cell-date: The spreadsheet turned this answer into a date or a time.
cell-formula: The cell holds a formula with no stored value.
cell-error: The cell holds an error value of the spreadsheet.
cell-split: A comma cut this answer into two columns.
cell-twice: The file has two answers to this question.
set-by-teacher: The teacher set this score.
degree-sign: With no degree sign, this letter is another unit. Write $proper.
degree-scale: "Degrees alone measure an angle. Name the scale: $proper."
missing-slash: The unit needs a slash. Write $proper.
not-rounded-enough: This keeps more digits than the question asks for. Find the last digit to keep, and round there.
rounded-too-far: This keeps fewer digits than the question asks for. Write every one of them, final zeros too.
ambiguous-per-cent: The question asks for a plain number, and the sign % would make it a hundred times smaller. Leave the sign out.
bound-rounded-down: You rounded down, so the number is no longer an upper bound. Round it up.
radians-for-degrees: Your calculator seems to be set to radians. Switch it to degrees.
sine-cosine-swapped: This is what you get with sine and cosine swapped. Check which one the formula needs.
celsius-for-kelvin: This formula needs the temperature in kelvins. Convert it first.
not-converted: A conversion is missing. Write each number with its unit, and make the units match.
divided-by-measured: You divided the difference by the other value. Divide by the one that you compare with, such as the accepted value.
diameter-for-radius: You used the diameter as the radius. Halve it first.
power-forgotten: A power is missing. A square is the number times itself, and a cube has three such factors.
root-forgotten: The root is missing, or is not the right one. Check the last step.
quotient-inverted: You divided the wrong way round. The unit of the result shows what goes on top.
wrong-operation: You multiplied where you should divide, or the reverse. Check the formula by its units.
added-for-subtracted: You added where you should subtract. Check the signs.
not-subtracted: You used one value where a difference is needed. Subtract the other first.
factor-forgotten: A plain number of the formula is missing. Check every factor.
offset-wrong-way: You moved the zero the wrong way. A temperature in kelvins is the larger number.
scale-formula: Both the 1.8 and the 32 are needed, in the right order. To °F, multiply and then add; to °C, subtract and then divide.
offset-in-formula: You added 273.15 to a change of temperature. A change is the same in K and in °C.
offset-rounded: You used 273. This reading is fine enough to need 273.15.
meniscus-top: You read the edge of the curved surface. Read its lowest point.
counted-wrong-way: You counted the wrong way from a numbered mark. See in which direction the numbers grow.
wrong-division: One division is worth something else. Divide the gap between two numbers by the divisions in it.
vernier-left-out: That is the main scale alone. Add the vernier mark that lines up.
vernier-read-on-main-scale: Read the main scale at the vernier's zero, not where two marks line up.
half-millimetre: You are half a millimetre off. See whether a half-millimetre mark shows after the last whole one.
miscounted: You are one division off. Count the spaces from a numbered mark, not the marks.
not-estimated: You stopped at a mark. Estimate one more digit between the marks.
half-division-taken: You took half a division. Here the uncertainty is a whole one.
whole-division-taken: You took one division. The question gives another rule for the uncertainty.
class-of-reading: You took the per cent of the reading. A meter's class is a per cent of its full range.
counts-left-out: That is only the per cent of the reading. Add the units of the last digit.
other-line: That is the slope of another line. Check whether the best, the steepest or the flattest is asked for.
not-straightened: You plotted the table as it stands. First work out the quantities that the question puts on the axes.
one-point-slope: You divided the coordinates of one point. Take two points on the line, and divide the rise by the run.
squares-counted: You counted squares of the grid. Use the values on the axes.
first-point-for-intercept: That is the first point of the table. Extend the line to the vertical axis.
other-intercept: That is where the line crosses the horizontal axis. Read it on the vertical one.
intercept-left-out: The line does not pass through the origin. Subtract the intercept before you divide by the slope.
outlier-kept: You kept the outlier. Leave it out, and divide by the number of readings that remain.
periods-not-divided: That is the mean of the whole readings. Divide it by the number of repeats that each one spans.
wrong-count: Divide the sum by the number of readings in it. Count them again.
range-not-halved: That is the whole range. Halve it.
range-for-deviation: That comes from the range. Here, average the distances of all the readings from their mean.
variance-for-deviation: That is s². Take its root.
mean-for-single: That is the standard deviation of the mean. For single readings, do not divide by √n.
divided-by-count: You divided s by n. Divide it by √n.
one-type-only: That is only one part. Combine the scatter of the readings with the instrument's uncertainty.
not-expanded: That is the standard uncertainty. Multiply it by the coverage factor.
two-for-t: You multiplied by 2. So few readings need Student's t.
not-weighted: That is a plain mean. Give each result the weight 1/u².
weights-not-squared: You weighted by 1/u. The weights are 1/u².
root-of-rate: Take the root of the count itself, and then divide it by the time.
power-not-rounded: That is the exponent in scientific notation. The number is nearer to the next power of ten.
relative-for-absolute: That is the relative uncertainty. Multiply the fraction by the value.
relative-inverted: You divided the value by its uncertainty. Divide the uncertainty by the value.
not-times-100: That is the plain fraction. For a per cent, multiply it by 100.
absolute-for-relative: That comes from the absolute uncertainty alone. Divide it by the value.
next-main-mark: Take the main mark just before the vernier's zero, not the one after it.
count-not-rounded-up: Readings come in whole numbers, and fewer would not be enough. Round up.
number-for-power: That is the number itself. Give the exponent of the nearest power of ten.
no-zeros-counted: You counted no zeros. Those between other digits are significant, and so are final ones after the decimal point.
doubtful-zeros-left-out: That is the least count. The final zeros may have been measured too, so count them for the most.
power-counted: You counted digits that come from the power of ten. Only the number in front of it has significant figures.
place-zeros-dropped: The digits are right, but the number has shrunk. Keep its size with zeros or a power of ten.
link-skipped: A step of the conversion is missing. Write every factor with its units, and check that only the wanted unit is left.
scale-wrong-way: You used the formula for the opposite direction. To °F, multiply by 1.8 and add 32; to °C, subtract 32 and divide by 1.8.
other-prefix: That is the power of a neighbouring prefix. Go through the prefixes in order.
tangent-taken: This is what the tangent gives. Check which two sides of the triangle are involved.
exponent-sign-lost: You lost the minus in the exponent. A negative exponent gives a number below 1.
other-base: You raised the other base. Check whether the formula needs a power of 10 or of e.
minus-ignored: This temperature is below zero. Keep its minus when you convert it.
factor-wrong-way: You divided by a plain number of the formula where you should multiply by it. Rearrange the formula again.
counts-ignored: You took each term once. Multiply each by the number of times that it occurs.
difference-not-divided: That comes from the difference alone. Divide it by the value that you compare with.
forced-through-origin: You drew the line through the origin. These points lie on a line that misses it.
bars-missed: That line touches the first error bar, but misses others. It must pass through every one.
gap-not-halved: That is the whole difference between the two slopes. Halve it.
spread-not-divided: That is the uncertainty of a whole reading. Divide it by the same number as the mean.
other-extreme: That reading is at one end, but close to the rest. Look at the other end.
tallest-bar: That is the tallest bar alone. Add the heights of all the bars.
bars-counted: You counted the bars. The number of readings in each is its height.
count-for-share: That is the number of readings in the range. Divide it by the number of all, and multiply by 100.
other-bars: You added one bar too many or too few. Take just those that lie between the two values.
heights-ignored: That is a middle value, not the mean. Count each bar's middle as many times as the bar is high.
edges-for-middles: You took an edge of each bar. Take its middle.
root-3-misused: Divide the maximum uncertainty by √3, which is about 1.73, and by nothing else.
uncertainties-multiplied: You multiplied or divided the uncertainties themselves. Combine the relative ones, and multiply by the result.
uncertainty-raised: You took the power or the root of the uncertainty itself. Multiply the relative uncertainty by the exponent instead.
absolute-times-exponent: You multiplied the absolute uncertainty by the exponent. Do that to the relative one, and then multiply by the result.
uncertainty-unchanged: That is the uncertainty of one given number. Work out the uncertainty of the result.
relative-added-in-sum: You combined relative uncertainties. In a sum or a difference, combine the absolute ones.
ln-10-forgotten: That is the relative uncertainty of the number under the logarithm. For base 10, divide it by ln 10.
squares-not-rooted: You worked with squares, but did not take the root at the end.
per-cent-left-out: That is only the units of the last digit. Add the per cent of the reading.
not-seen: The teacher has not looked at this answer yet.
most-figures-kept: You kept as many figures as the finest measurement has. A product keeps the fewest.
figures-of-celsius: Count the figures of the temperature after it is in kelvins.
unreadable-readings: "Separate the readings with semicolons, as in 1.96; 2.05; 1.98 s. For a table, write x: 1; 2; 3 V | y: 4; 5; 6 mA."
too-few-readings: There are fewer readings than the sheet asks for.
implausible: A reading lies outside the range that this experiment can give. Check the number and its unit.
readings-clash: This reading does not fit with the others. Check whether two were swapped.
reading-too-coarse: Write every digit that the instrument shows, final zeros too.
reading-too-fine: A reading has more digits than the other readings, or than an instrument can show.
rests-on-doubt: This rests on a reading that the teacher must check.
no-readings: The readings that this needs are missing, or could not be read.
unworkable: This cannot be worked out from these readings, as where a difference is zero.
close-call: With these readings it is a close call, so either answer counts.
per-cent-form: "Give the uncertainty in the result's own unit: take that per cent of the value."
no-result: A conclusion needs a result to rest on.
wrong-value: The number is not right. Work it out again before you mend anything else.
not-an-estimate: This is a calculator's result, not an estimate. Round each number to one figure first, and give one or two figures.
not-definite: This denies a number, or gives a limit or a choice of numbers. Give one definite answer.
several-results: There is more than one number here, and it is not clear which is the answer. Give the result alone.
