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
# The errors for an answer that can be read, but does not give one result.
NOT_DEFINITE = "reasons.not-definite"
SEVERAL_RESULTS = "reasons.several-results"

# After one of these, the message names the number that limits the digits.
DIGIT_FAULTS = ("too-many-digits", "too-few-digits")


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
    limited_by: str = "",
) -> Verdict:
    """`proper` is the student's own unit written properly, for the messages on style."""
    sentences = [say(lang, f"verdicts.{status}")]
    for reason in reasons:
        sentences.append(say(lang, f"reasons.{reason}", proper=proper, limit=limit))
        if limited_by and reason in DIGIT_FAULTS:
            sentences.append(say(lang, "verdicts.limited-by", number=limited_by))
    if suggestion:
        sentences.append(say(lang, "verdicts.suggestion", unit=suggestion))
    return Verdict(status, score, reasons, " ".join(sentences))


def unreadable(lang: str, error: SigsheetError) -> Verdict:
    if error.key in (NOT_DEFINITE, SEVERAL_RESULTS):
        return verdict(lang, "review", reasons=(error.key.removeprefix("reasons."), "unreadable"))
    if reason := PAST_LIMIT.get(error.key):
        return verdict(lang, "review", 0.0, (reason, "unreadable"), limit=error.values["limit"])
    return verdict(lang, "review", reasons=("unreadable",))
