"""The SI table, unit reading and conversion."""
