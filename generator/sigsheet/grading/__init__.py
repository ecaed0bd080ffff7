"""Submissions and the teacher's decisions in; marks out."""
