"""The known mistakes. Each is one function, with its code and its lesson."""
