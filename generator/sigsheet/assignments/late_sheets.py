"""Draw one more worksheet for an assignment that has been printed."""

import json
from collections.abc import Iterator
from dataclasses import replace

from sigsheet.assignments.assignment import Assignment, Worksheet
from sigsheet.assignments.drills import as_one_question, can_be_joined
from sigsheet.assignments.recipe import KeptSlot, Recipe
from sigsheet.errors import SigsheetError
from sigsheet.files.documents import YamlDocument
from sigsheet.files.models import read_model
from sigsheet.marking.keys import QuantityKey
from sigsheet.problems.fields.scoring import Scoring
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import Part, Problem, appearance
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import find_spec, levels_in
from sigsheet.problems.specs.spec import Spec

_TRIES = 12  # An exercise may have few problems, so in the end one is repeated.
_TRIES_FROM_THE_BANK = 60  # The class's case and traps are not known, and are met by chance.

Problems = tuple[Problem, ...]


def from_recipe(assignment: Assignment, code: str, seen: list[Problem]) -> Problems | None:
    """Draw a sheet from the exercises that the assignment keeps, or return None if it cannot be.

    The draws depend on the sheet's `code`. They avoid the problems that its student has `seen`.
    """
    recipe = assignment.recipe
    if not recipe:
        return None
    avoided = [appearance(problem) for problem in seen]
    problems = []
    try:
        for slots in recipe.questions:
            problem = _draw_question(assignment, recipe, slots, code, avoided)
            if not problem:
                return None
            problems.append(problem)
    except (SigsheetError, ValueError, LookupError):
        return None  # The kept text is damaged, or this release refuses it.
    return tuple(problems)


def _draw_question(
    assignment: Assignment,
    recipe: Recipe,
    slots: tuple[KeptSlot, ...],
    code: str,
    avoided: list[object],
) -> Problem | None:
    """Draw one question, and add its problems to those that are `avoided`."""
    specs = {index: recipe.exercises[index].spec() for index in {slot.exercise for slot in slots}}
    items: list[Problem] = []
    for slot in slots:
        class_stream = RandomStream(assignment.seed, slot.label)
        item = None
        for attempt in range(_TRIES):
            stream = class_stream.fork("late", code, attempt)
            spec = specs[slot.exercise]
            drawn = generate(spec, assignment.rules, assignment.lang, stream, class_stream)
            if len(slots) > 1 and not can_be_joined([*items, drawn]):
                continue
            item = drawn
            if appearance(item) not in avoided:
                break
        if not item:
            return None
        avoided.append(appearance(item))
        items.append(with_kept_scoring(item, slot))
    return as_one_question(items)


def with_kept_scoring(problem: Problem, slot: KeptSlot) -> Problem:
    """Return the problem with the points, tolerance and weights that the slot keeps."""
    parts = problem.parts
    for fields in json.loads(slot.scoring):
        scoring = read_model(Scoring, YamlDocument("", fields, {}))
        parts = tuple(scoring.applied_to(part) for part in parts)
    return replace(problem, parts=parts)


def from_bank(
    assignment: Assignment, sheets: list[Worksheet], code: str, seen: list[Problem]
) -> Problems | None:
    """Draw a sheet like these `sheets` from the bank, or return None if that is not safe.

    It is safe if each problem differs from a classmate's only in its numbers.
    """
    exercise_lists = {exercises_of(sheet) for sheet in sheets}
    if len(exercise_lists) > 1 or not set(exercise_lists.pop()) <= levels_in().keys():
        return None
    avoided = [appearance(problem) for problem in seen]
    problems = []
    for index, printed in enumerate(zip(*(sheet.problems for sheet in sheets), strict=True)):
        stream = RandomStream(assignment.seed, "late", code, index)
        candidates = _look_alikes(assignment, find_spec(printed[0].exercise), printed, stream)
        problem = next((drawn for drawn in candidates if appearance(drawn) not in avoided), None)
        if not problem:
            return None
        avoided.append(appearance(problem))
        problems.append(problem)
    return tuple(problems)


def exercises_of(sheet: Worksheet) -> tuple[str, ...]:
    return tuple(problem.exercise for problem in sheet.problems)


def _look_alikes(
    assignment: Assignment, spec: Spec, printed: Problems, stream: RandomStream
) -> Iterator[Problem]:
    """Yield new problems of an exercise that have the shape and scoring of a printed one."""
    printed_by_shape = {_shape(problem): problem for problem in printed}
    for attempt in range(_TRIES_FROM_THE_BANK):
        drawn = generate(spec, assignment.rules, assignment.lang, stream.fork(attempt))
        model = printed_by_shape.get(_shape(drawn))
        if not model:
            continue
        pairs = list(zip(drawn.parts, model.parts, strict=True))
        if all(_can_take_tolerance(part, model_part) for part, model_part in pairs):
            parts = tuple(_scored_like(part, model_part) for part, model_part in pairs)
            yield replace(drawn, parts=parts, brief=None)


def _shape(problem: Problem) -> object:
    """Return what stays of a problem without its numbers."""
    parts = []
    for part in problem.parts:
        unit = part.key.unit if isinstance(part.key, QuantityKey) else ""
        parts.append((_letters(part.prompt), part.key.kind, unit, len(part.options)))
    counts = (len(problem.tables), len(problem.figures))
    return problem.title, _letters(problem.text), counts, tuple(parts)


def _letters(text: str) -> str:
    return "".join(sign for sign in text if sign.isalpha())


def _can_take_tolerance(part: Part, model: Part) -> bool:
    """Tell whether the model's tolerance holds for a part. One of its own may suit its numbers."""
    if not isinstance(part.key, QuantityKey) or not isinstance(model.key, QuantityKey):
        return True
    return part.key.tolerance in (None, model.key.tolerance)


def _scored_like(part: Part, model: Part) -> Part:
    """Return the part with the model's points, weights and tolerance."""
    key = part.key
    if isinstance(key, QuantityKey) and isinstance(model.key, QuantityKey):
        key = replace(key, tolerance=model.key.tolerance, part_marks=model.key.part_marks)
    return replace(part, key=key, points=model.points, weights=model.weights)
