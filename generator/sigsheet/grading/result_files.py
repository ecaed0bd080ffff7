"""What the files of results have in common, for those who write them and those who read them."""

from sigsheet import limits

MARKS = "marks.csv"
MOVED = "changed-marks.csv"


def clipped(typed: str) -> str:
    return typed if len(typed) <= limits.ANSWER_LENGTH else typed[: limits.ANSWER_LENGTH] + "…"
