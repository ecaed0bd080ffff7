"""Follow students from quiz to quiz, and make their follow-up."""

CALLS = ()
