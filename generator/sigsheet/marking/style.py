"""The SI's rules for writing a number, which count only where style is the task."""

import re

GROUPED_BY_MARKS = r"[0-9][.,][0-9]{3}[.,][0-9]"
BOTH_DECIMAL_MARKS = r"^(?=.*[0-9]\.[0-9])(?=.*[0-9],[0-9])"


def number_slips(text: str) -> tuple[str, ...]:
    """The SI allows a point or a comma in any language, but not both, nor between groups."""
    if re.search(GROUPED_BY_MARKS, text):
        return ("digit-grouping",)
    return ("decimal-mark",) if re.search(BOTH_DECIMAL_MARKS, text) else ()
