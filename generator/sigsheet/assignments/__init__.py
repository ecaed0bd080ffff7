"""A sheet and a roster in; a frozen assignment out."""
