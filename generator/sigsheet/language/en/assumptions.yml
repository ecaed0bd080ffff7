# What was assumed where a formula left its meaning open. Each has a way to say otherwise, and
# another (-in-exercise) where an exercise's fields do it differently.
with-cure: $assumed $cure
heading: What was assumed
kind: A temperature, or a change of temperature?
kind-open: Judge by the formula
kind-change: "A change (difference: true)"
kind-temperature: "A temperature (difference: false)"
reading: “$name” is taken as a temperature, not as a change of temperature.
reading-otherwise: If it is a rise or a fall, call it dT.
reading-in-exercise: "If it is a rise or a fall, call it dT or give it “difference: true”. To confirm it, give it “difference: false”."
readings: “$name” are taken as temperatures, not as changes of temperature.
readings-otherwise: If one is a rise or a fall, call it dT.
readings-in-exercise: "If one is a rise or a fall, call it dT or give it “difference: true”. To confirm them, give them “difference: false”."
difference: “$name” is taken as a change of temperature, so 273.15 is not added to it.
difference-otherwise: If it is a temperature, give it in kelvins.
difference-in-exercise: "If it is a temperature, give it “difference: false”. To confirm it, call it dT."
differences: “$name” are taken as changes of temperature, so 273.15 is not added to them.
differences-otherwise: If they are temperatures, give them in kelvins.
differences-in-exercise: "If one is a temperature, give it “difference: false”. To confirm them, call them dT1 and dT2."
result-difference: The result is taken as a change of temperature, so the zero of the $unit scale plays no part.
result-difference-otherwise: If it is a temperature, add the one that it starts from, as in T0 + …, with T0 such as 0 °C or 0 K.
result-difference-in-exercise: "If it is a temperature, add the one that it starts from, as in T0 + …. If it starts from zero, “difference: false” beside the formula will do."
result-reading: The result is taken as a temperature, and converted from kelvins to the $unit scale.
result-reading-otherwise: If it is a rise or a fall, ask for it in K, which is the same number as in °C.
result-reading-in-exercise: "If it is a rise or a fall, call the result dT or add “difference: true” beside the formula."
scale-as-written: This is taken as a per cent error or a relative uncertainty, so it is worked in $unit, as written.
scale-as-written-otherwise: For an efficiency or any other ratio in kelvins, give the temperatures in K, or write it as 1 - a / b.
offset-by-hand: The formula's own 273 K is taken to convert “$name” to kelvins, so 273.15 is not added again.
offset-by-hand-otherwise: If the 273 K is a temperature of its own, give “$name” in kelvins.
fixed-temperature: Inside the formula, $quantity is taken as a change of temperature, though the other temperatures are converted to kelvins.
fixed-temperature-otherwise: Make it a quantity of its own, or write it in K.
no-degree-sign: “$name” is in $unit, which is not a unit of temperature. C alone is the coulomb, F is the farad, and ° measures an angle.
no-degree-sign-otherwise: For a temperature, write °C or °F (or degC, degF). For anything else, choose a name that does not start with T.
radians: An angle with no unit, here “$subject”, is taken in radians.
radians-otherwise: For degrees, write 30° or 30 deg. To confirm it, give the angle the unit rad.
implied-unit: The bare $number is taken as $quantity.
implied-unit-otherwise: If it is anything else, make it a quantity of its own.
logarithm-of-per-cent: “$name” is in per cent, and its logarithm is that of the fraction, so the 2 would count the 100 twice.
logarithm-of-per-cent-otherwise: Write -log($name) alone.
converted-twice: Units are converted for you, here from $unit to $other_unit, and the factor $number seems to convert them again.
converted-twice-otherwise: Take it out of the formula. If it is not a conversion, write it inside exact( ).
turns-by-pi: The π in the formula is taken to convert between revolutions and radians, so a revolution counts as 1.
turns-by-pi-otherwise: If the π has another purpose, use rad/s in place of revolutions.
turns-counted: Revolutions are taken as a plain count, with no 2π.
turns-counted-otherwise: For an angular speed, put 2 * pi into the formula.
turns-as-angle: A revolution is taken as an angle of 2π rad.
turns-as-angle-otherwise: If revolutions are only counted, use 1/min or 1/s in place of rpm or rev/s.
milli: In “$unit”, m$other_unit is read with the prefix milli.
milli-otherwise: If you mean the metre, write “m $other_unit” with a space.
left-to-right: The formula is read from left to right, so a power of ten or a π after a divisor multiplies the result.
left-to-right-otherwise: If it belongs to the divisor, use brackets, as in a / (2.0 * 10^2) or w / (2 * pi).
whole-measured: “$subject” is taken as a measured number, and it limits the digits of the result.
whole-measured-otherwise: If it is a count or another exact number, write it inside exact( ).
whole-measured-in-exercise: "If it is a count or another exact number, write it inside exact( ) or give it “exact: true”."
bare-exact: The bare $number is taken as exact, so it does not limit the digits of the result.
bare-exact-otherwise: If it is a measured constant, make it a quantity of its own.
final-zeros: The final zeros of “$subject” do not count, and that limits the digits of the result.
final-zeros-otherwise: If they were measured, write the number with a point or a power of ten, as 20. or 2.0e1 for twenty. If it is exact, write it inside exact( ).
two-states: “$name” are taken as temperatures of two states, as in the efficiency of an engine, so they are converted to kelvins.
two-states-otherwise: For a per cent error on the scale as written, call the two measured and accepted.
unit-stays: The factor $number is taken as a plain number, so the result is still in $unit.
unit-stays-otherwise: To convert, take the factor out and name the unit that you want. To confirm it, write it inside exact( ).
ratio-in-radians: The formula gives a plain number, which is taken as an angle in radians and converted to $unit.
ratio-in-radians-otherwise: If it is in degrees already, multiply the formula by 1°.
no-two-pi: The formula is taken to give $unit as it stands, so no 2π is put in or taken out.
no-two-pi-otherwise: An angular speed in rad/s is 2 * pi / T, and a frequency in Hz is 1 / T.
plain-in-per-cent: “$name” has no unit, so it is taken as a plain number, of which 1 is 100 %.
plain-in-per-cent-otherwise: If it is a percentage, give it the unit %.
