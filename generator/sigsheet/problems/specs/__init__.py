"""An exercise's file, and the bank of them."""
