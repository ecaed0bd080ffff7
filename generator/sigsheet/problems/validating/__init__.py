"""Try an exercise over many seeds."""
