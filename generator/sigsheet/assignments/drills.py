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


def plan_drills(problems_by_slot: list[list[Problem]], is_picked: list[bool]) -> list[list[int]]:
    """Return the indexes of each question's slots. Short problems of one kind make one drill.

    Each slot has a problem for every sheet. Slots that were picked by topic come in no order of
    the teacher's, so those of one kind are brought together under their one instruction.
    """
    kinds = [_drill_kind(problems) for problems in problems_by_slot]
    order = []
    for are_picked, indexes in groupby(range(len(kinds)), is_picked.__getitem__):
        run = list(indexes)
        if are_picked:
            kinds_in_run = dict.fromkeys(kinds[index] for index in run)
            run = [index for kind in kinds_in_run for index in run if kinds[index] == kind]
        order += run
    questions = []
    for kind, indexes in groupby(order, kinds.__getitem__):
        if kind is None:
            questions += [[index] for index in indexes]
        else:
            questions += _split_evenly(list(indexes))
    return questions


def can_be_joined(problems: list[Problem]) -> bool:
    """Tell whether these problems may be the items of one drill."""
    return _drill_kind(problems) is not None


def as_one_question(problems: list[Problem]) -> Problem:
    """Return a lone problem, or the drill of several. A brief is not stored, so it is dropped."""
    question = problems[0] if len(problems) == 1 else _join_into_drill(problems)
    return replace(question, brief=None)


def _split_evenly(run: list[int]) -> list[list[int]]:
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


def _join_into_drill(problems: list[Problem]) -> Problem:
    """Return one problem whose parts are these, under their instruction and each of their notes."""
    sentences = [_as_brief(problems[0]).instruction]
    parts = []
    conventions: set[str] = set()
    is_mixed = len({problem.exercise for problem in problems}) > 1
    for problem in problems:
        brief = _as_brief(problem)
        if brief.note not in sentences:
            sentences.append(brief.note)
        exercise = problem.exercise if is_mixed else ""
        parts.append(replace(problem.parts[0], prompt=brief.item, exercise=exercise))
        conventions.update(problem.conventions)
    return replace(
        problems[0],
        text=" ".join(sentence for sentence in sentences if sentence),
        parts=tuple(parts),
        conventions=tuple(sorted(conventions)),
    )
