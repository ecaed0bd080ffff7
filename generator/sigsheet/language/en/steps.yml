formula: Start from the formula.
calculate: Calculate, keeping every digit.
all-exact: Every number is exact, so nothing is rounded.
sum: A sum or difference ends at the coarsest last place. Here that is $number, known to $place.
sum-equal: A sum or difference ends at the coarsest last place. Here every term is known to $place.
product: A product or quotient keeps the fewest significant figures. Here that is $number, with $count.
product-equal: A product or quotient keeps the fewest significant figures. Here every factor has $count.
power: A power keeps the significant figures of its base. The base $number has $count.
square: By this rule book a square or cube keeps one significant figure fewer than its base. The base $number has $count.
root: A root keeps the significant figures of the number under it. Here $number has $count.
angle: A sine, cosine or tangent keeps the significant figures of its angle. Here $number has $count.
logarithm: A logarithm has as many decimal places as its argument has significant figures. Here $number has $count.
antilogarithm: The result has as many significant figures as the exponent has decimal places. Here $number has $count.
exact-numbers: Exact numbers limit nothing.
placeholder-zeros: The final zeros of $number do not count.
factor: Convert with $equalities.
offset: Convert with $equation. This is exact, so the decimal places stay.
offset-uncertain: Convert with $equation. Moving the zero does not change an uncertainty.
degree-step: A step of 1 °C is a step of 1 K, so a temperature difference takes no 273.15.
round-figures:
  one: Round to $count significant figure.
  other: Round to $count significant figures.
round-places:
  one: Round to $count decimal place.
  other: Round to $count decimal places.
round-to-step: Round to the nearest $place.
tie-half-up: The dropped part is exactly half, so it rounds away from zero.
tie-half-even: The dropped part is exactly half, so it rounds to the even digit.
keep-zero: A final zero is significant, so write it.
use-power: A power of ten shows which digits are significant.
value: Work out the value, and do not round it yet.
limit-to-standard: Divide the maximum uncertainty by \(\sqrt{3}\) to get the standard one.
no-uncertainty: The contributions cancel, so the result has no uncertainty.
shortcut-sum: In a sum or difference, work with absolute uncertainties. They never subtract.
shortcut-product: In a product or quotient, work with the relative uncertainties \(δ\).
shortcut-power: A power multiplies a relative uncertainty by its exponent, with any minus sign left out.
shortcut-factor: Neither an exact factor nor a reciprocal changes the relative uncertainty \(δ\).
shortcut-check: As a check, the shortcut with relative uncertainties gives nearly the same.
by-derivatives: Each input \(x\) contributes its uncertainty times \(\abs{∂$symbol/∂x}\), which is how fast the result changes with it.
by-differences: Move each input \(x\) up and down by its uncertainty, and work out \($symbol\) both times. Half the difference is its contribution.
column-input: Input \(x\)
column-factor: Factor
column-contribution: Contribution
combine-linear: For the worst case, add the contributions.
combine-quadrature: Combine the contributions as the root of the sum of their squares.
to-absolute: Multiply by the value to get the absolute uncertainty.
largest: The largest contribution comes from $inputs, so that is the input to measure better.
largest-equal: The largest contributions are equal. They come from $inputs.
round-uncertainty-nearest:
  one: Round the uncertainty to $count significant figure.
  other: Round the uncertainty to $count significant figures.
round-uncertainty-up:
  one: Round the uncertainty up to $count significant figure.
  other: Round the uncertainty up to $count significant figures.
leading-one: It keeps two because it starts with 1.
same-place: Round the value to the same place as its uncertainty.
write-figures:
  one: Write the result with $count significant figure.
  other: Write the result with $count significant figures.
write-places:
  one: Write the result with $count decimal place.
  other: Write the result with $count decimal places.
sign: A change of sign leaves the digits as they are.
one-by-carry: It keeps one, because it did not start with 1 before it was rounded.
inverse-angle: An angle keeps the significant figures of its sine, cosine or tangent. Here $number has $count.
cancel: Use $equalities. Turn each fraction so that the old unit cancels.
factor-is-exact:
  one: The factor is exact, so the significant figures stay.
  other: The factors are exact, so the significant figures stay.
radians: The angle has no unit, so it is in radians.
scale-as-written: A per cent error of a temperature depends on the scale. Work on the scale as written, which is $unit.
factor-is-fine: The factor has more figures than this needs, so the significant figures stay.
