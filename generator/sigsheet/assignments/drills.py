"""`layout: drill`: short problems become one, with parts a) b) c) under one instruction."""

from dataclasses import replace
from itertools import groupby
from math import ceil
from typing import NamedTuple

from sigsheet import limits
from sigsheet.notation.text import as_text
from sigsheet.problems.problem import Brief, Problem

LONGEST_ITEM = 130  # characters; a longer problem keeps its own number


class _DrillKind(NamedTuple):
    """What problems must have in common to stand in one drill."""

    topic: str
    instruction: str


def as_drills(problems_by_slot: list[list[Problem]]) -> list[list[Problem]]:
    """Join each run of slots that hold short problems of one kind into a slot of drills.

    Each slot has a problem for every sheet. All sheets get the same questions and letters.
    """
    new_slots = []
    for kind, slots in groupby(problems_by_slot, _drill_kind):
        run = list(slots)
        if kind is None or len(run) == 1:
            new_slots += run
            continue
        for slots_of_drill in _split_evenly(run):
            items_by_sheet = zip(*slots_of_drill, strict=True)
            new_slots.append([_join_into_drill(items) for items in items_by_sheet])
    return new_slots


def _split_evenly(run: list[list[Problem]]) -> list[list[list[Problem]]]:
    """Cut a run of slots into the fewest pieces, about equally long, that the letters allow."""
    piece_count = ceil(len(run) / limits.PARTS)
    size = ceil(len(run) / piece_count)
    return [run[start : start + size] for start in range(0, len(run), size)]


def _as_brief(problem: Problem) -> Brief:
    """Return a problem's short form. One that has none gives its whole text as the item."""
    if problem.brief:
        return problem.brief
    return Brief(instruction="", item=f"{problem.text} {problem.parts[0].prompt}".strip())


def _drill_kind(problems: list[Problem]) -> _DrillKind | None:
    """Return the kind that all of a slot's problems share, or None if they cannot be items."""
    if not all(_can_be_an_item(problem) for problem in problems):
        return None
    kinds = {_DrillKind(problem.topic, _as_brief(problem).instruction) for problem in problems}
    return kinds.pop() if len(kinds) == 1 else None


def _can_be_an_item(problem: Problem) -> bool:
    """Tell whether a problem is one short question in plain text, with no options to choose."""
    if len(problem.parts) != 1 or problem.parts[0].options:
        return False
    if problem.tables or problem.figures or problem.is_filled_in_as_a_form:
        return False
    return len(as_text(_as_brief(problem).item)) <= LONGEST_ITEM


def _join_into_drill(problems: tuple[Problem, ...]) -> Problem:
    """Return one problem whose parts are these, under their instruction and each of their notes."""
    sentences = [_as_brief(problems[0]).instruction]
    parts = []
    conventions: set[str] = set()
    for problem in problems:
        brief = _as_brief(problem)
        if brief.note not in sentences:
            sentences.append(brief.note)
        parts.append(replace(problem.parts[0], prompt=brief.item))
        conventions.update(problem.conventions)
    return replace(
        problems[0],
        text=" ".join(sentence for sentence in sentences if sentence),
        parts=tuple(parts),
        conventions=tuple(sorted(conventions)),
    )
