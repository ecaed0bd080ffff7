"""Problems as web pages: what the site, the desk and the homework page share."""
