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

_SEED_LIMIT = 10**15  # too many seeds for a student to try, and each is exact in JavaScript
_ID_BYTES = 6  # enough that two assignments all but never share an id
_TRIES_FOR_A_NEW_PROBLEM = 6  # An exercise may have few problems, so in the end one is repeated.
_NEIGHBOURS = 4  # sheets before this one, which should not have the same problem


def new_seed() -> int:
    return secrets.randbelow(_SEED_LIMIT)


def draw_assignment(
    sheet: Sheet,
    seed: int,
    roster: Sequence[Student] = (),
    variants: int | None = None,
    spares: int = 0,
    map: Map = map,
) -> Assignment:
    """Draw a worksheet for each student of the `roster`, or so many `variants`, and the spares.

    With both a `roster` and `variants`, the students are dealt into that many groups.
    """
    slots = list(sheet.slots(seed))
    dealt_count = variants or len(roster)
    sheet_count = dealt_count + spares
    if sheet_count > limits.SHEETS:
        raise SigsheetError("assign.too-many-sheets", limit=limits.SHEETS)
    if sheet_count * len(slots) > limits.ASSIGNED_PROBLEMS:
        raise SigsheetError("assign.too-many-problems", limit=limits.ASSIGNED_PROBLEMS)

    title = sheet.fields.title.get(sheet.lang)
    codes = make_codes(f"{seed} {title}", sheet_count)
    problems_by_slot = _draw_slots(sheet, seed, slots, sheet_count, map)
    if sheet.look.layout == "drill":
        problems_by_slot = as_drills(problems_by_slot)
    worksheets = _gather_worksheets(problems_by_slot, codes, variants)
    students = [
        replace(student, sheet=codes[index % dealt_count]) for index, student in enumerate(roster)
    ]
    return Assignment(
        id=_assignment_id(seed, codes, worksheets[0]),
        title=title,
        lang=sheet.lang,
        rules=sheet.rules,
        seed=seed,
        sheets=worksheets,
        students=_number_namesakes(students),
        look=sheet.look,
        scale=sheet.fields.scale,
    )


def _gather_worksheets(
    problems_by_slot: list[list[Problem]], codes: list[str], variants: int | None
) -> tuple[Worksheet, ...]:
    """Make a worksheet for each code, of one problem from every slot."""
    worksheets = []
    for index, problems in enumerate(zip(*problems_by_slot, strict=True)):
        # A brief serves only to make drills, so it is not stored.
        without_briefs = tuple(replace(problem, brief=None) for problem in problems)
        worksheets.append(Worksheet(codes[index], without_briefs, _group_letter(index, variants)))
    return tuple(worksheets)


def _group_letter(index: int, variants: int | None) -> str:
    """Return a variant's letter. A spare has none, nor has any sheet if the letters are too few."""
    if variants and index < variants <= len(LETTERS):
        return LETTERS[index]
    return ""


def _assignment_id(seed: int, codes: list[str], first_worksheet: Worksheet) -> str:
    """Return a digest that tells this assignment from others, and does not reveal its seed."""
    content = json.dumps([seed, codes, as_data(first_worksheet)]).encode()
    return blake2b(content, digest_size=_ID_BYTES).hexdigest()


def _draw_slots(
    sheet: Sheet, seed: int, slots: list[Slot], sheet_count: int, map: Map
) -> list[list[Problem]]:
    """Return, for each slot, its problem on every worksheet.

    Only slots with one source must know of each other, so each source may go to its own core.
    """
    slots_by_source = defaultdict(list)
    for slot in slots:
        slots_by_source[slot.source].append(slot)
    draw_source = partial(_draw_source, sheet, seed, sheet_count)
    problems_by_label: dict[str, list[Problem]] = {}
    for drawn in map(draw_source, list(slots_by_source.values())):
        problems_by_label.update(drawn)
    return [problems_by_label[slot.label] for slot in slots]


def _draw_source(
    sheet: Sheet, seed: int, sheet_count: int, slots: list[Slot]
) -> dict[str, list[Problem]]:
    """Draw every worksheet's problem for the slots of one source, and return them by label.

    Where it can, a problem differs from the others on its sheet, and from those of the sheets
    just before.
    """
    # A slot that was drawn again comes last, and its first draw is still made, so that the others
    # avoid the same problems as before.
    first_draws = [slot.replaces or slot for slot in slots]
    slots = first_draws + [slot for slot in slots if slot.replaces]
    problems: dict[str, list[Problem]] = {slot.label: [] for slot in slots}
    on_neighbours = {slot.label: deque[object](maxlen=_NEIGHBOURS) for slot in slots}
    for sheet_index in range(sheet_count):
        on_this_sheet: list[object] = []
        for slot in slots:
            class_stream = RandomStream(seed, slot.label)
            for attempt in range(_TRIES_FOR_A_NEW_PROBLEM):
                sheet_stream = class_stream.fork(sheet_index, attempt)
                problem = generate(slot.spec, sheet.rules, sheet.lang, sheet_stream, class_stream)
                looks = appearance(problem)
                if looks not in on_neighbours[slot.label] and looks not in on_this_sheet:
                    break
            on_neighbours[slot.label].append(looks)
            on_this_sheet.append(looks)
            problems[slot.label].append(_with_scoring(problem, slot, sheet))
    return problems


def _with_scoring(problem: Problem, slot: Slot, sheet: Sheet) -> Problem:
    """Apply the points, tolerance and weights of the sheet, and then those of the question."""
    parts = problem.parts
    with sheet.document.at("questions"):
        for scoring in (sheet.fields, slot.question):
            parts = tuple(scoring.applied_to(part) for part in parts)
    return replace(problem, parts=parts)


def _number_namesakes(students: list[Student]) -> tuple[Student, ...]:
    """Add a number to the names of namesakes who share a sheet, whose code cannot part them."""
    counts_by_name_and_sheet = Counter((student.name, student.sheet) for student in students)
    times_seen: Counter[str] = Counter()
    numbered = []
    for student in students:
        times_seen[student.name] += 1
        if counts_by_name_and_sheet[student.name, student.sheet] > 1:
            numbered.append(replace(student, name=f"{student.name} ({times_seen[student.name]})"))
        else:
            numbered.append(student)
    return tuple(numbered)
