"""Build a question's part: its key, its answer and what later parts need."""
