"""What a marker says of one answer."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

from sigsheet.errors import SigsheetError
from sigsheet.language import say

Status = Literal["correct", "partial", "wrong", "blank", "review"]

# The errors of a reader that mean a limit was passed, and the reason for each.
PAST_LIMIT = {
    "input.too-long": "too-long",
    "input.too-many-digits": "too-long-number",
    "input.exponent-too-large": "too-large-exponent",
}


@dataclass(frozen=True, slots=True)
class Verdict:
    status: Status
    score: float  # from 0 to 1
    reasons: tuple[str, ...]
    message: str


@lru_cache(maxsize=4096)
def verdict(
    lang: str,
    status: Status,
    score: float = 0.0,
    reasons: tuple[str, ...] = (),
    proper: str = "",
    suggestion: str = "",
    limit: object = "",
) -> Verdict:
    """`proper` is the student's own unit written properly, for the messages on style."""
    sentences = [say(lang, f"verdicts.{status}")]
    sentences += [say(lang, f"reasons.{reason}", proper=proper, limit=limit) for reason in reasons]
    if suggestion:
        sentences.append(say(lang, "verdicts.suggestion", unit=suggestion))
    return Verdict(status, score, reasons, " ".join(sentences))


def unreadable(lang: str, error: SigsheetError) -> Verdict:
    if reason := PAST_LIMIT.get(error.key):
        return verdict(lang, "review", 0.0, (reason, "unreadable"), limit=error.values["limit"])
    return verdict(lang, "review", reasons=("unreadable",))
