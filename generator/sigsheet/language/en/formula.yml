unfinished: The formula “$formula” ends too early. Finish it, and close every bracket.
unexpected: The formula “$formula” cannot have “$token” there. Use + - * / ^ and round brackets, and write * in every product.
unknown-function: "“$name” is not a function. Write $name * (…) for a product, or use one of: $known."
unknown-name: The name “$name” has no value. Give it one, or correct the name.
bad-name: “$name” cannot be a name. Start with a letter, go on with letters, digits or _, and avoid pi and the names of functions.
too-deep: The formula is nested deeper than the limit of $limit levels. Simplify it.
power-too-large: An exponent is past the limit of ±$limit. Check the powers.
angle-too-large: An angle is past the limit of $limit rad. Check its value.
division-by-zero: The formula divides by zero. Check the values.
negative-root: The formula takes a root of a negative number. Check the values.
logarithm: A logarithm needs an argument above zero. Check the values.
tangent: The tangent or cotangent does not exist at this angle. Check the values.
no-derivative: The formula has no derivative at these values, so the uncertainty cannot be propagated. Check the values.
uncertainty-too-wide: The formula has no value when “$name” moves by its uncertainty. Make the uncertainty smaller.
uncertainty-rounded-away: That rounding would turn the uncertainty into zero. Ask for more digits, or leave out figures and places.
zero-factor: A number in this calculation is zero to within its last place, so it has no significant figures to pass on. Measure more finely, or ask for a number of places.
coarse-exponent: An exponent with no decimal places leaves the result no significant figure. Give it more places, or write exact(…).
cannot-add: A quantity in $left and one in $right cannot be added or subtracted. Check the formula and the units.
cannot-give: The result is in $given, which cannot be converted to $asked. Check the formula and the units. List a constant that has a unit, such as g, among the quantities.
cannot-raise: That power of $unit is no unit. Use a whole power, or divide by an exact unit first.
needs-number: “$function” needs a plain number, not a quantity in $unit. Divide by an exact unit first, such as exact(1 mol/L).
figures-or-places: Ask for figures or for places, not both.
digit-count: “$name” must be a whole number from $least to $most.
float: The float $value has lost its written digits. Pass text, such as "2.50".
has-equals: Write only the right-hand side of “$formula”. In an exercise, the result's name goes into the field “name”.
flat: At these values the result is at a turning point or flat in $names, so the usual propagation would give it no uncertainty, which is untrue. Use values away from that point.
bare-term: A bare number cannot be added to a quantity in $unit. Make the number a given with its unit.
bare-temperature: A bare number cannot be added to a temperature. Temperatures are converted for you, so leave out any + 273 or + 32 and name the unit that you want, such as K or °F. Make any other number a given with its unit.
plain-term: A plain number cannot be added to a quantity in $unit. If a constant in the formula has a unit, make it a given with that unit, or write it like exact(1 $typed).
plain-result: The result is a plain number, so it cannot be given in $asked. Give the quantities their units, or multiply the formula by exact(1 $typed).
pound-force: Here lb is the pound of mass, and the formula needs a force. Write lbf, as in lbf ft, or psi for a pressure.
no-angle: No angle has a sine or cosine outside −1 to 1. Check the values.
loose-uncertainty: Put each value and its uncertainty in brackets, as in (80.0 ± 0.3) g - (50.0 ± 0.2) g.
empty: There is no formula yet. Write one, such as m * v.
given-below-zero: “$name” lies below absolute zero, where there is no temperature. Check its value. If it is a fall in temperature, call it dT.
result-below-zero: The result would lie below absolute zero, where there is no temperature. Check the values and the signs. If it is a fall in temperature, subtract one temperature from another, or call the given changes dT.
needs-two-pi: Hz and rad/s differ by 2π, which this formula lacks. Write 2 * pi * f for rad/s, and w / (2 * pi) for Hz.
