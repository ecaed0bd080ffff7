"""Answer files in; submissions, each matched to a student, out."""
