"""Choose what each student is to practise, from how they did in a quiz."""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

from sigsheet.assignments.needs import Need, Why
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.specs.bank import bank, find_spec
from sigsheet.problems.specs.spec import Spec
from sigsheet.problems.topics import LABS, TOPICS
from sigsheet.reports.progress.record import Sitting

# All who sat the quiz get about equally many problems, so that a sheet's length ranks nobody.
FEWEST_PROBLEMS = 4
MOST_PROBLEMS = 6  # With their examples, these fill a lesson.

_PROBLEMS_FOR_A_NEW_EXERCISE = 2  # so that a harder sheet has about as many examples as any other
_LABS_ON_PAPER = "lab"  # the topic whose readings are printed, so that it needs no equipment
# These topics end at the basic level. What is harder than them is several rules in one problem.
_SINGLE_RULES = frozenset({"counting", "rounding", "sums", "products", "powers"})
_COMBINING_EXERCISES = ("density-of-a-wire", "gas-pressure", "heat-for-water")
# A class may not have met a sine yet, and no worked example can make up for that.
_NEED_TRIGONOMETRY = frozenset({"angle-from-its-sine", "force-along-a-slope"})


class FollowUpPlan(NamedTuple):
    """What each student of a quiz is to practise."""

    needs: list[list[Need]]  # in the order of the sittings
    length: int  # how many problems everyone who sat the quiz gets
    cut_short: list[int]  # the indexes of those with more needs than that


def plan_for(sittings: list[Sitting], specs: Mapping[str, Spec]) -> FollowUpPlan:
    """Return the plan of a follow-up. `specs` has each exercise of the quiz by its id."""
    own_needs = [[] if each.percent is None else _own_needs(each) for each in sittings]
    length = min(max(FEWEST_PROBLEMS, *map(len, own_needs)), MOST_PROBLEMS)
    plan = FollowUpPlan([], length, [])
    for index, (sitting, needs) in enumerate(zip(sittings, own_needs, strict=True)):
        if sitting.percent is None:
            plan.needs.append([Need("absent", exercise) for exercise in sitting.exercises])
        elif needs:
            plan.needs.append(needs[:length])
        else:
            done = [specs[exercise] for exercise in dict.fromkeys(sitting.exercises)]
            why, next_specs = _next_exercises(done, length)
            plan.needs.append([Need(why, spec.id) for spec in next_specs])
        if len(needs) > length:
            plan.cut_short.append(index)
    return plan


def _own_needs(sitting: Sitting) -> list[Need]:
    """Return all that a student has to make up, the most pressing first.

    Each named mistake comes once, the commonest first. Then come the exercises that went wrong
    in any other way.
    """
    slips = [slip for slip in sitting.slips if slip.exercise]
    needs = []
    for mistake, _ in Counter(slip.mistake for slip in slips if slip.mistake).most_common():
        exercise = next(slip.exercise for slip in slips if slip.mistake == mistake)
        needs.append(Need("mistake", exercise, mistake))
    others = [Need("again", slip.exercise) for slip in slips if not slip.mistake]
    others += [Need("awaiting", exercise) for exercise in sitting.awaiting if exercise]
    for need in others:
        if all(need.exercise != earlier.exercise for earlier in needs):
            needs.append(need)
    return needs


def _next_exercises(done: list[Spec], length: int) -> tuple[Why, list[Spec]]:
    """Return the exercises for a student who did these without a mistake, and why they come.

    They are of a higher level in the same topics. Failing that they combine those topics, or are
    others of the same level, or at last the same again.
    """
    level_in: dict[str, int] = {}
    for spec in done:
        topic = _LABS_ON_PAPER if spec.topic == LABS else spec.topic
        if topic in TOPICS:
            level_in[topic] = max(level_in.get(topic, 0), LEVELS.index(spec.level))
    done_ids = {spec.id for spec in done}
    harder = []
    alike = []
    for topic, level in level_in.items():
        others = [spec for spec in bank(topic) if spec.id not in done_ids | _NEED_TRIGONOMETRY]
        above = [spec for spec in others if LEVELS.index(spec.level) > level]
        harder.append([spec for spec in above if spec.level == above[0].level])  # one step up
        alike.append([spec for spec in others if LEVELS.index(spec.level) == level])
    count = length // _PROBLEMS_FOR_A_NEW_EXERCISE
    if any(harder):
        return "harder", _hardest_first(_from_each_in_turn(harder))[:count]
    combining = [find_spec(name) for name in _COMBINING_EXERCISES if name not in done_ids]
    if combining and not _SINGLE_RULES.isdisjoint(level_in):
        return "beyond", combining[:count]
    return "further", (_from_each_in_turn(alike) or _hardest_first(done))[:count]


def _hardest_first(specs: list[Spec]) -> list[Spec]:
    return sorted(specs, key=lambda spec: -LEVELS.index(spec.level))


def _from_each_in_turn(lists: list[list[Spec]]) -> list[Spec]:
    """Return the first of every list, then the second of every list, and so on."""
    longest = max(map(len, lists), default=0)
    return [specs[index] for index in range(longest) for specs in lists if index < len(specs)]
