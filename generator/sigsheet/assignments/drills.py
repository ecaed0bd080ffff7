"""`layout: drill`: short problems become one, with parts a) b) c) under one instruction."""

from dataclasses import replace
from itertools import groupby
from math import ceil

from sigsheet import limits
from sigsheet.notation.text import as_text
from sigsheet.problems.problem import Brief, Problem

LONGEST_ITEM = 130  # characters


def as_drills(by_slot: list[list[Problem]]) -> list[list[Problem]]:
    """Each slot has a problem for every sheet. All sheets get the same questions and letters."""
    joined = []
    for kind, slots in groupby(by_slot, _kind_of_items):
        run = list(slots)
        if kind is None or len(run) == 1:
            joined += run
            continue
        size = ceil(len(run) / ceil(len(run) / limits.PARTS))
        for start in range(0, len(run), size):
            joined.append([_joined(each) for each in zip(*run[start : start + size], strict=True)])
    return joined


def _brief(problem: Problem) -> Brief:
    return problem.brief or Brief("", f"{problem.text} {problem.parts[0].prompt}".strip())


def _kind_of_items(problems: list[Problem]) -> tuple[str, str] | None:
    """The topic and instruction of all the slot's problems; None if they are not all short."""
    for each in problems:
        is_plain = len(each.parts) == 1 and not (
            each.tables or each.figures or each.is_filled_in_as_a_form or each.parts[0].options
        )
        if not is_plain or len(as_text(_brief(each).item)) > LONGEST_ITEM:
            return None
    kinds = {(each.topic, _brief(each).instruction) for each in problems}
    return kinds.pop() if len(kinds) == 1 else None


def _joined(problems: tuple[Problem, ...]) -> Problem:
    briefs = [_brief(each) for each in problems]
    said = dict.fromkeys((briefs[0].instruction, *(each.note for each in briefs)))
    pairs = zip(problems, briefs, strict=True)
    return replace(
        problems[0],
        text=" ".join(filter(None, said)),
        parts=tuple(replace(each.parts[0], prompt=brief.item) for each, brief in pairs),
        conventions=tuple(sorted({name for each in problems for name in each.conventions})),
    )
