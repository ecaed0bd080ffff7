start: Significant figures start at the first digit that is not zero.
power: The power of ten only gives the size, so its digits do not count.
leading-zeros: The leading zeros only place the decimal point, so they do not count.
inner-zeros: A zero between other digits counts.
final-zeros: "A final zero after the decimal point counts: it is written because it was measured."
uncertainty: The uncertainty shows which place is the last significant one.
whole-zeros-least: The final zeros of a whole number may only hold the place, so they are not certain.
whole-zeros-most: The final zeros of a whole number may have been measured, so all of them could count.
total:
  one: That makes $count significant figure.
  other: That makes $count significant figures.
places: Count every digit after the point, zeros too. That makes $count.
next-digit-up: Find the last digit to keep. The next digit is $digit, and more than half is dropped, so the kept digit goes up.
next-digit-down: Find the last digit to keep. The next digit is $digit, so the kept digit stays.
next-digit-tie: Find the last digit to keep. Only a 5 follows it, so this is a tie.
move-left:
  one: Move the point $count place to the left, behind the first digit. The power of ten is positive.
  other: Move the point $count places to the left, behind the first digit. The power of ten is positive.
move-right:
  one: Move the point $count place to the right, behind the first non-zero digit. The power of ten is negative.
  other: Move the point $count places to the right, behind the first non-zero digit. The power of ten is negative.
keep-figures: Keep every significant figure, and no others.
point-after-zeros: The decimal point at the end shows that the final zeros were measured, so they count.
