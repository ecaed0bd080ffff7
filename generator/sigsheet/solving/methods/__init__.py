"""The three ways to work a formula and round its result, and the choice between them."""
