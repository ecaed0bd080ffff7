"""Rule books: the conventions on which schools disagree, as data."""
