"""Calculating by the rules of significant figures."""
