"""A formula in; its result, with the steps for the writer, out."""
