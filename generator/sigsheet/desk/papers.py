"""Add to a printed assignment, and print some of its sheets again."""

CALLS = ()
