class: class $number
accuracy:
  one: $per_cent of the reading plus $count unit of the last digit
  other: $per_cent of the reading plus $count units of the last digit
alt-ruler: Part of a ruler, numbered every $numbered with $count divisions between numbers. The end of an object lies against it.
alt-caliper: The main scale of a caliper in $unit, and below it a vernier with ten divisions.
alt-cylinder: Part of a measuring cylinder, numbered every $numbered with $count divisions between numbers. It holds liquid with a curved surface.
alt-thermometer: Part of a liquid thermometer, numbered every $numbered with $count divisions between numbers.
alt-meter: The dial and needle of an analogue meter, numbered every $numbered with $count divisions between numbers.
alt-display: The seven-segment display of a digital instrument that reads in $unit.
want-result: Write the reading with its uncertainty.
want-value: Write down the reading.
want-limit: Find its maximum uncertainty.
want-standard: Find its standard uncertainty.
division: Find what one division is worth.
count-ruler: Count the divisions from $start to the end of the object.
count-cylinder: Count the divisions from $start up to the bottom of the curved surface.
count-thermometer: Count the divisions from $start up to the top of the column.
count-meter: Count the divisions from $start to the needle.
caliper-main: The vernier's zero has just passed $start on the main scale.
caliper-fine: Mark $mark of the vernier lines up with a mark above it. Each vernier mark adds $step.
display: Copy every digit of the display, any final zero too.
by-division: The uncertainty of one reading is the resolution of the instrument.
by-class: The class gives the maximum uncertainty in per cent of the full range, not of the reading.
by-digits: Add the per cent of the reading and the units of the last digit.
counts:
  one: $count unit of the last digit
  other: $count units of the last digit
by-counts: Multiply the worth of the last digit by the manufacturer's number of units.
take-division: Take the resolution as the uncertainty.
take-half: Take half a division as the uncertainty.
take-length: Allow half a division at each end of the length.
take-digit: Take 1 in the estimated digit as the uncertainty.
by-half: One reading is uncertain by half a division.
by-length: A length is the difference of two readings, so the two halves add up to one division.
by-digit: The reading is uncertain by 1 in its estimated digit.
estimate: Estimate one digit between the marks.
estimate-to: Estimate between the marks, to the nearest $digit.
estimated: The last digit is an estimate, so any reading from $low to $high is right.
alt-burette: Part of a burette, numbered downwards every $numbered with $count divisions between numbers. It holds liquid with a curved surface.
alt-micrometer: The sleeve of a micrometer with a mark every $numbered, and beside it a thimble with $count divisions.
count-burette: A burette is numbered downwards. Count the divisions from $start down to the bottom of the curved surface.
micrometer-main: The last mark that shows on the sleeve is $start. The marks below the line lie halfway between those above.
micrometer-fine: Mark $mark of the thimble is on the sleeve's line. Each thimble mark adds $step.
