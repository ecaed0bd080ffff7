"""Propagating uncertainty, and the statistics of readings and points."""
