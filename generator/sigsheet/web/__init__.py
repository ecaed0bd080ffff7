"""Problems as web pages."""
