"""Students, their names, and the lists that they come in."""
