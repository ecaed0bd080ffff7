"""What marks say about a class, as tables and a page."""
