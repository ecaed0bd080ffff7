"""Text with maths in it: one small tree, and a writer for each medium."""
