"""A key and typed text in; a verdict out."""
