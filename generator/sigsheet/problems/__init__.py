"""Specs and seeded draws in; problems out."""
