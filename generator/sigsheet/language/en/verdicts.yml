correct: Correct.
partial: Partly right.
wrong: Not right.
blank: No answer was given.
review: This answer cannot be read with certainty.
suggestion: Did you mean $unit?
limited-by: The number that limits the digits here is $number.
