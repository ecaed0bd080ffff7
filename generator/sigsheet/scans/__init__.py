"""Paper coming back: the codes on a page, and where a scan of it belongs. No pixels are here."""
