"""Problems as PDF."""
