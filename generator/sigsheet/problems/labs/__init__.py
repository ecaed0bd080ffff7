"""Problems that are worked from each student's own readings."""
