"""Draw a different worksheet for each student or group."""

import json
import secrets
from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from hashlib import blake2b

from sigsheet import limits
from sigsheet.assignments.assignment import Assignment, Worksheet
from sigsheet.assignments.class_order import in_class_order, with_namesakes_numbered
from sigsheet.assignments.codes import make_codes
from sigsheet.assignments.drills import as_one_question, plan_drills
from sigsheet.assignments.recipe import KeptExercise, KeptSlot, Recipe
from sigsheet.assignments.sheet import Sheet, Slot
from sigsheet.classes.students import Student
from sigsheet.errors import SigsheetError
from sigsheet.mapping import Map
from sigsheet.marking.keys import LETTERS
from sigsheet.problems.fields.scoring import Scoring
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

    With both a `roster` and `variants`, the students are dealt into that many groups. The
    students are put in the order of their classes.
    """
    slots = list(sheet.slots(seed))
    dealt_count = variants or len(roster)
    sheet_count = dealt_count + spares
    if sheet_count > limits.SHEETS:
        raise SigsheetError("assign.too-many-sheets", limit=limits.SHEETS)
    if sheet_count * len(slots) > limits.ASSIGNED_PROBLEMS:
        raise SigsheetError("assign.too-many-problems", limit=limits.ASSIGNED_PROBLEMS)

    title = sheet.fields.title.get(sheet.lang)
    roster = in_class_order(roster)
    codes = make_codes(f"{seed} {title}", sheet_count, _owners(roster, variants, sheet_count))
    problems_by_slot = _draw_slots(sheet, seed, slots, sheet_count, map)
    questions = [[index] for index in range(len(slots))]
    if sheet.look.layout == "drill":
        questions = plan_drills(problems_by_slot, [not slot.question.exercise for slot in slots])
    worksheets = _gather_worksheets(problems_by_slot, questions, codes, variants)
    students = [
        replace(student, sheet=codes[index % dealt_count]) for index, student in enumerate(roster)
    ]
    return Assignment(
        id=assignment_id(seed, codes, worksheets[0], roster),
        title=title,
        lang=sheet.lang,
        rules=sheet.rules,
        seed=seed,
        sheets=worksheets,
        students=with_namesakes_numbered(students),
        look=sheet.look,
        scale=sheet.fields.scale,
        recipe=_recipe(sheet, slots, questions),
    )


def _owners(roster: Sequence[Student], variants: int | None, sheet_count: int) -> list[str]:
    """Return a text that says whom each sheet is for, so that other students get other codes.

    A group's sheet and a spare are for the whole roster.
    """
    if not roster:
        return []
    students = [json.dumps([student.name, student.school_class]) for student in roster]
    whole_roster = blake2b("".join(students).encode()).hexdigest()
    owners = [] if variants else students
    return owners + [whole_roster] * (sheet_count - len(owners))


def _recipe(sheet: Sheet, slots: list[Slot], questions: list[list[int]]) -> Recipe:
    """Return what the assignment keeps in order to draw more sheets."""
    written_questions = sheet.document.data["questions"]
    pairs = zip(sheet.fields.questions, written_questions, strict=True)
    written_by_id = {id(question): written for question, written in pairs}
    exercises: dict[KeptExercise, int] = {}
    kept_slots = []
    for slot in slots:
        exercise = exercises.setdefault(KeptExercise.of(slot.spec), len(exercises))
        written = (sheet.document.data, written_by_id[id(slot.question)])
        scoring = [_scoring_in(fields) for fields in written]
        kept_slots.append(KeptSlot(exercise, slot.label, json.dumps(scoring)))
    kept_questions = tuple(tuple(kept_slots[index] for index in indexes) for indexes in questions)
    return Recipe(tuple(exercises), kept_questions)


def _scoring_in(written: object) -> dict[str, object]:
    """Return the points, tolerance and weights among some fields, as the teacher wrote them."""
    if not isinstance(written, dict):
        return {}  # A question may be only an exercise's name.
    return {name: written[name] for name in Scoring.model_fields if name in written}


def _gather_worksheets(
    problems_by_slot: list[list[Problem]],
    questions: list[list[int]],
    codes: list[str],
    variants: int | None,
) -> tuple[Worksheet, ...]:
    """Make a worksheet for each code. `questions` has the indexes of each question's slots."""
    worksheets = []
    for index, code in enumerate(codes):
        problems = []
        for slot_indexes in questions:
            items = [problems_by_slot[slot_index][index] for slot_index in slot_indexes]
            problems.append(as_one_question(items))
        worksheets.append(Worksheet(code, tuple(problems), _group_letter(index, variants)))
    return tuple(worksheets)


def _group_letter(index: int, variants: int | None) -> str:
    """Return a variant's letter. A spare has none, nor has any sheet if the letters are too few."""
    if variants and index < variants <= len(LETTERS):
        return LETTERS[index]
    return ""


def assignment_id(
    seed: int, codes: list[str], first_worksheet: Worksheet, roster: Sequence[Student]
) -> str:
    """Return a digest that tells this assignment from others, and does not reveal its seed."""
    details = [[student.id, student.email] for student in roster]  # The codes stand for the names.
    content = json.dumps([seed, codes, as_data(first_worksheet), *details]).encode()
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
