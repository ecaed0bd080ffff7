"""Draw a different worksheet for each student or group."""

import json
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from hashlib import blake2b

from sigsheet import limits
from sigsheet.assignments.assignment import Assignment, Student, Worksheet
from sigsheet.assignments.codes import make_codes
from sigsheet.assignments.sheet import Sheet, Slot
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import LETTERS
from sigsheet.problems.draws import Draws
from sigsheet.problems.generating import generate
from sigsheet.problems.problem import Problem, as_data, face

Progress = Callable[[Sequence[int]], Iterable[int]]

_TRIES_FOR_A_NEW_PROBLEM = 6
_NEIGHBOURS = 4  # sheets before this one, which should not have the same problem


def assign(
    sheet: Sheet,
    seed: int,
    roster: Sequence[Student] = (),
    variants: int | None = None,
    spares: int = 0,
    progress: Progress = iter,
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
    dealer = _Dealer(sheet, seed, slots)
    sheets = tuple(
        Worksheet(codes[index], dealer.problems(index), groups[index : index + 1])
        for index in progress(range(count))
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


class _Dealer:
    def __init__(self, sheet: Sheet, seed: int, slots: list[Slot]) -> None:
        self.sheet, self.seed, self.slots = sheet, seed, slots
        self.recent: dict[str, list[object]] = {slot.label: [] for slot in slots}

    def problems(self, index: int) -> tuple[Problem, ...]:
        on_sheet: dict[str, list[object]] = {}
        return tuple(
            self.problem(slot, index, on_sheet.setdefault(slot.label.rpartition(" ")[0], []))
            for slot in self.slots
        )

    def problem(self, slot: Slot, index: int, on_sheet: list[object]) -> Problem:
        shared, recent = Draws(self.seed, slot.label), self.recent[slot.label]
        for attempt in range(_TRIES_FOR_A_NEW_PROBLEM):
            problem = generate(
                slot.spec, self.sheet.rules, self.sheet.lang, shared.fork(index, attempt), shared
            )
            if (seen := face(problem)) not in recent and seen not in on_sheet:
                break
        recent[:] = [*recent[1 - _NEIGHBOURS :], seen]
        on_sheet.append(seen)
        parts = problem.parts
        with self.sheet.document.at("questions"):
            for scoring in slot.scorings:
                parts = tuple(map(scoring.applied_to, parts))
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
