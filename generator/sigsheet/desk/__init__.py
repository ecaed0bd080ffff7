"""What the pages ask of Python, which runs in a browser's worker.

A call gets its files in the current folder, and leaves those that it makes in `out`. Nothing is
kept between calls: the page holds all the teacher's work. Start at `calls.py`.
"""
