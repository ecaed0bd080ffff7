"""Answer files in; marks and reports out."""
