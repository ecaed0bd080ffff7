"""A formula: parse it, give each node its unit, evaluate it and write it."""
