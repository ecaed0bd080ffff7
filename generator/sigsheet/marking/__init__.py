"""A key and typed text to a verdict. Start at `quantity.py`."""
