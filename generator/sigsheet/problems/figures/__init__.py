"""Drawings as SVG: black on nothing, about 360 units wide, so they suit a phone and a copier."""
