"""One module for each kind of given and each kind of question, and the pieces that they share.

The docstrings of a kind and of its fields appear in `sigsheet schema`, so they speak to teachers.
"""
