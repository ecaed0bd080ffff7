"""The practice site: its lessons, pages and search."""
