"""Draw a different worksheet for each student or group."""

import json
import secrets
from collections import Counter, defaultdict, deque
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from hashlib import blake2b

from sigsheet import limits
from sigsheet.assignments.assignment import Assignment, Worksheet
from sigsheet.assignments.codes import make_codes
from sigsheet.assignments.drills import as_drills
from sigsheet.assignments.sheet import Sheet, Slot
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.mapping import Map
from sigsheet.marking.keys import LETTERS
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import Problem, appearance, as_data
from sigsheet.problems.scenes.draws import RandomStream

_TRIES_FOR_A_NEW_PROBLEM = 6
_NEIGHBOURS = 4  # sheets before this one, which should not have the same problem


def new_seed() -> int:
    return secrets.randbelow(10**15)


def draw_assignment(
    sheet: Sheet,
    seed: int,
    roster: Sequence[Student] = (),
    variants: int | None = None,
    spares: int = 0,
    map: Map = map,
) -> Assignment:
    """With both a `roster` and `variants`, the students are dealt into that many groups."""
    shared = variants or len(roster)
    slots, count = list(sheet.slots(seed)), shared + spares
    if count > limits.SHEETS:
        raise SigsheetError("assign.too-many-sheets", limit=limits.SHEETS)
    if count * len(slots) > limits.ASSIGNED_PROBLEMS:
        raise SigsheetError("assign.too-many-problems", limit=limits.ASSIGNED_PROBLEMS)
    title = sheet.fields.title.get(sheet.lang)
    codes, groups = (
        make_codes(f"{seed} {title}", count),
        LETTERS[: variants if variants and variants <= 26 else 0],
    )
    drawn = _problems_by_slot(sheet, seed, slots, count, map)
    if sheet.look.layout == "drill":
        drawn = as_drills(drawn)
    sheets = tuple(
        Worksheet(
            codes[index],
            tuple(replace(each, brief=None) for each in problems),
            groups[index : index + 1],
        )
        for index, problems in enumerate(zip(*drawn, strict=True))
    )
    students = tuple(
        replace(each, sheet=codes[index % shared]) for index, each in enumerate(roster)
    )
    content = json.dumps([seed, codes, as_data(sheets[0])]).encode()
    return Assignment(
        blake2b(content, digest_size=6).hexdigest(),
        title,
        sheet.lang,
        sheet.rules,
        seed,
        sheets,
        _told_apart(students),
        sheet.look,
        sheet.fields.scale,
    )


def _problems_by_slot(
    sheet: Sheet, seed: int, slots: list[Slot], count: int, map: Map
) -> list[list[Problem]]:
    """Only slots from one source must know of each other, so the sources are drawn apart."""
    by_source = defaultdict(list)
    for slot in slots:
        by_source[slot.source].append(slot)
    draw = partial(_draw_source, sheet, seed, count)
    drawn = {label: own for each in map(draw, list(by_source.values())) for label, own in each}
    return [drawn[slot.label] for slot in slots]


def _draw_source(
    sheet: Sheet, seed: int, count: int, slots: list[Slot]
) -> list[tuple[str, list[Problem]]]:
    """A problem differs from the others on its sheet, and from those of the sheets just before."""
    problems: dict[str, list[Problem]] = {slot.label: [] for slot in slots}
    recent = {slot.label: deque[object](maxlen=_NEIGHBOURS) for slot in slots}
    for index in range(count):
        on_sheet: list[object] = []
        for slot in slots:
            shared = RandomStream(seed, slot.label)
            for attempt in range(_TRIES_FOR_A_NEW_PROBLEM):
                own = shared.fork(index, attempt)
                problem = generate(slot.spec, sheet.rules, sheet.lang, own, shared)
                if (seen := appearance(problem)) not in recent[slot.label] and seen not in on_sheet:
                    break
            recent[slot.label].append(seen)
            on_sheet.append(seen)
            problems[slot.label].append(_scored(problem, slot, sheet))
    return list(problems.items())


def _scored(problem: Problem, slot: Slot, sheet: Sheet) -> Problem:
    parts = problem.parts
    with sheet.document.at("questions"):
        for scoring in slot.scorings:
            parts = tuple(scoring.applied_to(part) for part in parts)
    return replace(problem, parts=parts)


def _told_apart(students: tuple[Student, ...]) -> tuple[Student, ...]:
    """Namesakes are known by their sheet codes, unless they share a group's."""
    counts, seen = Counter((each.name, each.sheet) for each in students), Counter[str]()
    named = []
    for student in students:
        seen[student.name] += 1
        is_twin = counts[student.name, student.sheet] > 1
        named.append(
            replace(student, name=f"{student.name} ({seen[student.name]})") if is_twin else student
        )
    return tuple(named)
