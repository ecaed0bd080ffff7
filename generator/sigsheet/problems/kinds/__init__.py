"""One module for each kind of given and each kind of question."""
