"""What one answer shows: the named mistakes that it makes, and those that it could have made."""

from typing import NamedTuple

from sigsheet.marking.keys import Key
from sigsheet.problems.inviting import invited_by


class SeenAnswer(NamedTuple):
    """One marked answer, from a grading or from the tables that one left."""

    exercise: str
    key: Key | None  # None where the assignment was not found
    status: str
    reasons: tuple[str, ...]
    is_by_hand: bool  # the teacher judged it, so the marker's reasons may not be all


# These are apart from the number, so one answer may show one of them and another mistake too.
_UNIT_FAULTS = frozenset({"missing-unit", "wrong-unit", "other-unit"})
# These say that points were lost, but not by which mistake.
_NAMELESS = frozenset({"wrong-value", "carried-forward", "set-by-teacher"})


def made_in(answer: SeenAnswer) -> list[str]:
    """Return the named mistakes that cost the answer points.

    The first reason is the most telling, and the others follow from it, but for the unit's.
    """
    if answer.status not in ("partial", "wrong"):
        return []
    reasons = [reason for reason in answer.reasons if reason != "carried-forward"]
    mistakes = reasons[:1] + [reason for reason in reasons[1:] if reason in _UNIT_FAULTS]
    return [mistake for mistake in mistakes if mistake not in _NAMELESS]


def avoided_in(answers: list[SeenAnswer]) -> set[str]:
    """Return the mistakes that a paper could have made, and clearly did not.

    A blank shows nothing. An answer that was marked wrong by hand may hide any that it invites.
    """
    avoided: set[str] = set()
    suspected: set[str] = set()
    for answer in answers:
        suspected.update(answer.reasons)
        if answer.key is None:
            continue
        if answer.status in ("partial", "wrong") and answer.is_by_hand:
            suspected |= invited_by(answer.key)
        else:
            avoided |= _ruled_out_by(answer, answer.key)
    return avoided - suspected


def _ruled_out_by(answer: SeenAnswer, key: Key) -> set[str]:
    """Return those of the key's mistakes that the right parts of an answer rule out."""
    if answer.status == "correct":
        return invited_by(key)
    if answer.status != "partial":
        return set()
    if _UNIT_FAULTS.issuperset(answer.reasons):
        return invited_by(key) - _UNIT_FAULTS
    if _UNIT_FAULTS.isdisjoint(answer.reasons):
        return invited_by(key) & _UNIT_FAULTS
    return set()
