"""Drawings as SVG: black on nothing, about 360 units wide, so they suit a phone and a copier.

Coordinates are in those units, with x to the right and y downwards from the top left corner.
"""
