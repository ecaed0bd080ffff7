"""Whole tasks, for any front end: data in, files and notes out.

A job prints nothing and starts no thread or process. It is handed a `Platform` for that.
"""
