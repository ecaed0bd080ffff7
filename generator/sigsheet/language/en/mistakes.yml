# A short name for each reason, as reports list it.
too-many-digits: Too many digits
too-few-digits: Too few digits
ambiguous-zeros: Unclear whether the final zeros count
sign: Wrong sign
power-of-ten: Wrong power of ten
copied: Question copied
not-scientific: Not in scientific notation
unreadable: Unreadable
unreadable-choice: No option chosen
too-long: Answer too long
too-long-number: Number too long
too-large-exponent: Exponent too large
ambiguous-separator: Unclear comma or point
ambiguous-power: Unclear power of ten
missing-uncertainty: No uncertainty
extra-uncertainty: Uncertainty not asked for
wrong-uncertainty: Wrong uncertainty
places-differ: Value and uncertainty end at different places
plus-minus-form: ± for a standard uncertainty
carried-forward: Follows from an earlier answer
missing-unit: No unit
wrong-unit: Wrong unit
other-unit: Not the unit asked for
unit-size: Unit of another size
not-base-units: Not in base units
unknown-unit: Unknown unit
unit-spacing: Space before the unit
unit-case: Letter case of a symbol
double-prefix: Two prefixes
two-slashes: Two slashes
missing-brackets: Missing brackets
unit-plural: Plural of a symbol
unit-full-stop: Full stop after a symbol
unit-abbreviation: Abbreviation for a symbol
unit-product: Symbols run together
name-case: Capital in a unit's name
names-and-symbols: Names mixed with symbols
decimal-mark: Two decimal marks
digit-grouping: Grouping of digits
truncated: Cut off, not rounded
rounded-twice: Rounded twice
other-tie-rule: Exact 5 rounded the other way
places-for-figures: Decimal places counted, not significant figures
figures-for-places: Significant figures counted, not decimal places
leading-zeros-counted: Leading zeros counted
trailing-zeros-dropped: Trailing zeros dropped
inner-zeros-dropped: Inner zeros dropped
placeholder-zeros-counted: Place-holding zeros counted
product-rule-on-sum: A sum rounded by the rule for products
sum-rule-on-product: A product rounded by the rule for sums
rounded-too-early: Rounded too early
exact-number-counted: An exact number allowed to limit the figures
characteristic-counted: A logarithm's digits before the point counted
ln-for-log: ln and log mixed up
absolute-added-in-product: Absolute uncertainties added in a product
errors-subtracted: Uncertainties subtracted
linear-for-quadrature: Added, not in quadrature
quadrature-for-linear: In quadrature, not added
exponent-forgotten: Exponent forgotten
s-for-mean: s in place of s/√n
n-for-n-minus-1: n in place of n − 1
root-3-forgotten: √3 forgotten
prefix-not-raised: Prefix not squared or cubed
factor-inverted: Conversion factor upside down
offset-on-difference: 273.15 added to a difference
slope-inverted: Slope upside down
cell-general: "Number cell: a final zero may have been lost"
cell-format: The spreadsheet chose the digits
cell-hidden-digits: The cell's format hides digits
cell-date: The spreadsheet made it a date
cell-formula: A formula with no stored value
cell-error: An error value of the spreadsheet
cell-split: A comma split the answer
cell-twice: Answered twice
set-by-teacher: Set by the teacher
degree-sign: No degree sign
degree-scale: Degrees with no scale
missing-slash: No slash in the unit
not-rounded-enough: Not rounded as far as asked
rounded-too-far: Rounded further than asked
ambiguous-per-cent: A per cent for a plain number
bound-rounded-down: Bound rounded down
radians-for-degrees: Calculator in radians
sine-cosine-swapped: Sine and cosine swapped
celsius-for-kelvin: Temperature not in kelvins
not-converted: Units not converted
divided-by-measured: Divided by the wrong value
diameter-for-radius: Diameter taken as radius
power-forgotten: Power not taken
root-forgotten: Root not taken
quotient-inverted: Divided the wrong way round
wrong-operation: Product and quotient mixed up
added-for-subtracted: Added, not subtracted
not-subtracted: Reading in place of a difference
factor-forgotten: Numerical factor left out
offset-wrong-way: 273.15 the wrong way
scale-formula: Fahrenheit formula misused
offset-in-formula: 273.15 added to a rise
offset-rounded: 273 in place of 273.15
meniscus-top: Top of the meniscus read
counted-wrong-way: Scale read the wrong way
wrong-division: Size of a scale division misread
vernier-left-out: Vernier left out
vernier-read-on-main-scale: Main scale read at the wrong mark
half-millimetre: Half a millimetre off
miscounted: One division off
not-estimated: No estimated digit
half-division-taken: Half a division taken
whole-division-taken: One division taken
class-of-reading: Class applied to the reading
counts-left-out: Last digits left out
other-line: Another line's slope
not-straightened: The table plotted as it stands
one-point-slope: Slope from one point
squares-counted: Grid squares counted, not axis values
first-point-for-intercept: First point as the intercept
other-intercept: Intercept read on the other axis
intercept-left-out: Intercept left out
outlier-kept: Outlier kept
periods-not-divided: Not divided by the count of periods
wrong-count: Sum divided by the wrong count
range-not-halved: Range not halved
range-for-deviation: Range in place of the average deviation
variance-for-deviation: Root not taken for s
mean-for-single: s/√n in place of s
divided-by-count: s/n in place of s/√n
one-type-only: One type of uncertainty only
not-expanded: Not expanded
two-for-t: 2 in place of t
not-weighted: Plain mean
weights-not-squared: Weights not squared
root-of-rate: Root not taken of the count
power-not-rounded: Power of ten not rounded
relative-for-absolute: Relative uncertainty as absolute
relative-inverted: Value divided by uncertainty
not-times-100: Fraction written as a per cent
absolute-for-relative: Not divided by the value
next-main-mark: Next main mark taken
count-not-rounded-up: Count not rounded up
number-for-power: The number in place of its power
no-zeros-counted: No zeros counted
doubtful-zeros-left-out: Doubtful zeros left out
power-counted: Power of ten counted
place-zeros-dropped: Place-holding zeros dropped
link-skipped: A step of the conversion skipped
scale-wrong-way: Fahrenheit formula the wrong way
other-prefix: Wrong prefix
tangent-taken: Tangent taken
exponent-sign-lost: Minus lost in the exponent
other-base: 10 and e mixed up
minus-ignored: Minus of a temperature ignored
factor-wrong-way: Numerical factor the wrong way
counts-ignored: Each term taken once
difference-not-divided: Difference not divided
forced-through-origin: Line forced through the origin
bars-missed: Error bars missed
gap-not-halved: Difference of slopes not halved
spread-not-divided: Uncertainty not divided by the periods
other-extreme: Outlier sought at the wrong end
tallest-bar: Tallest bar alone
bars-counted: Bars counted, not readings
count-for-share: Count in place of a per cent
other-bars: A bar too many or too few
heights-ignored: Heights of the bars ignored
edges-for-middles: Edges of the bars taken
root-3-misused: Not divided by √3
uncertainties-multiplied: Uncertainties multiplied or divided
uncertainty-raised: Uncertainty raised to the power
absolute-times-exponent: Absolute uncertainty times the exponent
uncertainty-unchanged: An input's uncertainty kept
relative-added-in-sum: Relative uncertainties added in a sum
ln-10-forgotten: ln 10 forgotten
squares-not-rooted: Root of the squares not taken
per-cent-left-out: Per cent of the reading left out
not-seen: Not yet looked at
most-figures-kept: Most figures kept, not fewest
figures-of-celsius: Figures counted in °C
unreadable-readings: Readings not read
too-few-readings: Too few readings
implausible: Implausible reading
readings-clash: Readings do not fit together
reading-too-coarse: Reading with too few digits
reading-too-fine: Reading with too many digits
rests-on-doubt: Rests on a doubtful reading
no-readings: No readings to work from
unworkable: Cannot be worked out
close-call: Close call
per-cent-form: Uncertainty left in per cent
no-result: Conclusion with no result
wrong-value: Wrong value
not-an-estimate: Calculated, not estimated
not-definite: No definite answer
several-results: Several numbers
