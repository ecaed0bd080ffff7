"""Which of a student's mistakes persist, and which have gone."""

from typing import Literal, NamedTuple

from sigsheet.problems.inviting import is_told_by_keys
from sigsheet.reports.progress.people import Person
from sigsheet.reports.progress.record import Sitting

Evidence = Literal["made", "avoided"]
State = Literal["persists", "new", "untested", "gone"]

STATES: tuple[State, ...] = ("persists", "new", "untested", "gone")  # the most pressing first


class MistakeTrend(NamedTuple):
    """The course of one of a student's mistakes."""

    mistake: str
    state: State
    evidence: dict[int, Evidence]  # by the index of each quiz that has any, from its first making
    last_made: int  # the index of a quiz


def trends_of(person: Person) -> list[MistakeTrend]:
    """Return the course of each mistake that the student has ever made, the most pressing first."""
    evidence_of: dict[str, dict[int, Evidence]] = {}
    exercises_of: dict[str, set[str]] = {}  # in which each mistake was made
    for index, sitting in person.sittings.items():
        if sitting.percent is None:
            continue
        for mistake, evidence in evidence_of.items():
            if _has_avoided(sitting, mistake, exercises_of[mistake]):
                evidence[index] = "avoided"
        for slip in sitting.slips:
            if slip.mistake:
                evidence_of.setdefault(slip.mistake, {})[index] = "made"
                exercises_of.setdefault(slip.mistake, set()).add(slip.exercise)
    latest_quiz = max(person.sittings, default=0)
    trends = [_trend(mistake, evidence, latest_quiz) for mistake, evidence in evidence_of.items()]
    return sorted(trends, key=lambda trend: (STATES.index(trend.state), -trend.last_made))


def _has_avoided(sitting: Sitting, mistake: str, exercises: set[str]) -> bool:
    """Tell whether the student could have made the mistake in this quiz, and did not.

    Where no key tells what invites it, only an exercise in which it was made does.
    """
    if mistake in sitting.avoided:
        return True
    return not is_told_by_keys(mistake) and not exercises.isdisjoint(sitting.solved)


def _trend(mistake: str, evidence: dict[int, Evidence], latest_quiz: int) -> MistakeTrend:
    made_in = [index for index, shown in evidence.items() if shown == "made"]
    last_made = max(made_in)
    state: State
    if max(evidence) > last_made:
        state = "gone"
    elif len(made_in) > 1:
        state = "persists"
    elif last_made == latest_quiz:
        state = "new"
    else:
        state = "untested"
    return MistakeTrend(mistake, state, evidence, last_made)
