"""What a marker says of one answer."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from sigsheet.language import say

Status = Literal["correct", "partial", "wrong", "blank", "review"]


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    score: float  # from 0 to 1
    reasons: tuple[str, ...]
    message: str


@lru_cache(maxsize=4096)
def verdict(
    lang: str, status: Status, score: float = 0.0, reasons: tuple[str, ...] = (), proper: str = ""
) -> Verdict:
    """`proper` is the student's own unit written properly, for the messages on style."""
    sentences = [say(lang, f"reasons.{reason}", proper=proper) for reason in reasons]
    return Verdict(status, score, reasons, " ".join([say(lang, f"verdicts.{status}"), *sentences]))
