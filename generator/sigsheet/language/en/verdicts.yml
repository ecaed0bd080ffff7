correct: Correct.
partial: Partly right.
wrong: Not right.
blank: There is no answer.
review: This answer cannot be read with certainty.
suggestion: Did you mean $unit?
