"""What a computer has and a browser lacks: cores, the pixels of scans, and fetching."""
