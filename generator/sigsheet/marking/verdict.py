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
    """The mark for one answer, with the codes of its reasons and a message for the student."""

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
    """Build a verdict with its message in this language.

    The other arguments go into the message. `proper` is the student's own unit written properly,
    `suggestion` a unit that may have been meant, `limit` a limit that the answer passed, and
    `limited_by` the number in the problem that limits the digits.
    """
    sentences = [say(lang, f"verdicts.{status}")]
    for reason in reasons:
        sentences.append(say(lang, f"reasons.{reason}", proper=proper, limit=limit))
        if limited_by and reason in DIGIT_FAULTS:
            sentences.append(say(lang, "verdicts.limited-by", number=limited_by))
    if suggestion:
        sentences.append(say(lang, "verdicts.suggestion", unit=suggestion))
    return Verdict(status, score, reasons, " ".join(sentences))


def unreadable(lang: str, error: SigsheetError) -> Verdict:
    """Return the verdict that sends an answer to review, with the reason that this error gives."""
    if error.key in (NOT_DEFINITE, SEVERAL_RESULTS):
        return verdict(lang, "review", reasons=(error.key.removeprefix("reasons."), "unreadable"))
    if reason := PAST_LIMIT.get(error.key):
        return verdict(lang, "review", 0.0, (reason, "unreadable"), limit=error.values["limit"])
    return verdict(lang, "review", reasons=("unreadable",))
