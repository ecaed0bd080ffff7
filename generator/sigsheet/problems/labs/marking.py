"""Mark a lab report.

1. Readings earn marks for their unit and digits. If one is implausible, it goes to review with all
   that rests on it.
2. Every other part is worked again from those readings, and marked against that key.
3. It is right too if it follows from the student's own earlier answers.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from sigsheet import limits
from sigsheet.language import say
from sigsheet.marking.keys import ChoiceKey, QuantityKey, ReadingsKey
from sigsheet.marking.marker import as_carried, mark
from sigsheet.marking.readings import Columns, Record, read_record
from sigsheet.marking.verdict import Status, Verdict, verdict
from sigsheet.numbers.rounding import place_of
from sigsheet.problems.kinds.agreement import Agreement
from sigsheet.problems.kinds.measured import Recording
from sigsheet.problems.labs.following import OwnResult, key_between, ways_on, written_result
from sigsheet.problems.labs.freezing import names_worked_with
from sigsheet.problems.labs.working import Task, clashing, first_scene, readings_behind, spec_of
from sigsheet.problems.problem import KeyedPart, Lab, Part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.rules.book import RuleBook
from sigsheet.solving.uncertainty.statistics import Series

_FEWEST_KEPT = 3


@dataclass(frozen=True)
class Marked:
    verdict: Verdict
    part: Part | None = None  # in the student's own numbers; None if their readings give none
    true: Part | None = None  # the same, with none of their slips; None if a reading is in doubt


def mark_lab(
    lab: Lab,
    parts: Sequence[KeyedPart | Part],
    answers: Sequence[str | None],
    rules: RuleBook,
    lang: str,
) -> list[Marked]:
    """An answer of None is one that the teacher has found right."""
    (case,) = spec_of(lab.recipe).cases
    tasks = [
        Task(question.item, part, lab, index)
        for index, (question, part) in enumerate(zip(case.questions, parts, strict=True))
    ]
    keys = {
        task.question.record: (task.stored.key, (text or "")[: limits.ANSWER_LENGTH + 1])
        for task, text in zip(tasks, answers, strict=True)
        if isinstance(task.question, Recording) and isinstance(task.stored.key, ReadingsKey)
    }
    records = {name: read_record(text, key, rules, lang) for name, (key, text) in keys.items()}
    ways = [records]
    for changed in (_to_resolution, _without_outlier):
        others = [{name: changed(way[name], keys[name][0]) for name in way} for way in ways]
        ways += [each for each in others if each not in ways]
    reports = [_mark_report(tasks, answers, way, rules, lang) for way in ways]
    return [max(own, key=lambda each: each.verdict.score) for own in zip(*reports, strict=True)]


def _without_outlier(record: Record, key: ReadingsKey) -> Record:
    """A student may well leave out a reading that lies far from all the others."""
    if len(key.columns) > 1 or not record.columns or len(record.columns[0]) <= _FEWEST_KEPT:
        return record
    series = Series(tuple(each.value for each in record.columns[0]))
    if not series.squares or not series.has_clear_outlier:
        return record
    return replace(
        record, columns=[[each for each in record.columns[0] if each.value != series.outlier]]
    )


def _to_resolution(record: Record, key: ReadingsKey) -> Record:
    """Wrong digits have been charged, so the work may go on with the right ones."""
    columns: Columns = [
        [each._replace(place=place_of(own.resolution)) for each in column]
        for own, column in zip(key.columns, record.columns, strict=False)
    ]
    return replace(record, columns=columns or ())


def _mark_report(
    tasks: Sequence[Task],
    answers: Sequence[str | None],
    records: Mapping[str, Record],
    rules: RuleBook,
    lang: str,
) -> list[Marked]:
    spec = spec_of(tasks[0].lab.recipe)
    readings = {name: record.columns for name, record in records.items() if record.columns}
    scene = first_scene(spec, readings, rules, lang)
    doubted = {name for name, record in records.items() if record.doubt}
    clashes = set(clashing(spec.cases[0], scene)) - doubted
    marked, results = [], dict[str, OwnResult]()
    for task, text, behind in zip(tasks, answers, readings_behind(spec.cases[0]), strict=True):
        try:
            asked = task.asked(scene)
        except Redraw as why:
            asked = Asked(Part("", task.stored.key, "", "", ()))  # it only holds the part's place
            found = _not_worked(task, text, why, behind <= readings.keys(), scene)
        else:
            found = _marked(task, text, asked, results, scene)
            if text and isinstance(task.question, Agreement):
                found = _backed(found, task.question, answers, results, scene)
            results |= _own_results(asked, text, scene)
        if behind & (doubted | clashes) and found.part:
            found = _doubted(found, task, bool(behind & clashes), lang) if text else found
            found = replace(found, true=None)
        marked.append(found)
        scene = scene.with_question(asked)
    return marked


def _not_worked(
    task: Task, text: str | None, why: Redraw, has_readings: bool, scene: Scene
) -> Marked:
    lang, key = scene.lang, task.stored.key
    if text is None:
        return Marked(verdict(lang, "correct", 1.0))
    found = mark(text, key, scene.rules, lang, task.stored.weights)
    if isinstance(key, ReadingsKey) or found.status == "blank":
        return Marked(found)
    if why.args[0] == "border" and isinstance(key, ChoiceKey) and found.status != "review":
        return Marked(verdict(lang, "correct", 1.0, ("close-call",)))
    return Marked(
        verdict(lang, "review", reasons=("unworkable" if has_readings else "no-readings",))
    )


def _backed(
    found: Marked,
    question: Agreement,
    answers: Sequence[str | None],
    results: Mapping[str, OwnResult],
    scene: Scene,
) -> Marked:
    """A conclusion with no result behind it is a guess."""
    lacking = (
        scene.origins[x].part for x in question.agree if x in scene.origins and x not in results
    )
    if (part := next(lacking, None)) is None or found.verdict.status == "blank":
        return found
    status: Status = "review" if (answers[part] or "").strip() else "wrong"
    return replace(found, verdict=verdict(scene.lang, status, reasons=("no-result",)))


def _doubted(found: Marked, task: Task, is_clash: bool, lang: str) -> Marked:
    """For the teacher, with the verdict that it would otherwise get."""
    if found.verdict.status == "blank":
        return found
    if isinstance(task.question, Recording):
        own = verdict(lang, "review", reasons=("readings-clash",)) if is_clash else found.verdict
        return Marked(own, found.part)
    message = say(lang, "lab.otherwise", verdict=found.verdict.message)
    message = f"{say(lang, 'reasons.rests-on-doubt')} {message}"
    return Marked(Verdict("review", 0.0, ("rests-on-doubt",), message), found.part)


def _own_results(asked: Asked, text: str | None, scene: Scene) -> dict[str, OwnResult]:
    key, rules, lang = asked.part.key, scene.rules, scene.lang
    typed = asked.part.answer if text is None else text
    written = isinstance(key, QuantityKey) and written_result(typed, key, rules, lang)
    if not written:
        return {}
    is_slip = mark(typed, key, rules, lang).status != "correct"
    return {name: OwnResult(true, written, is_slip) for name, true in asked.results.items()}


def _marked(
    task: Task, text: str | None, true: Asked, results: Mapping[str, OwnResult], scene: Scene
) -> Marked:
    """The best verdict of all the ways in which the student may have gone on."""
    rules, lang, weights = scene.rules, scene.lang, task.stored.weights
    if text is None:
        return Marked(verdict(lang, "correct", 1.0), true.part, true.part)
    used = names_worked_with(task.question, lang)
    own = {name: each for name, each in results.items() if name in used}
    has_slip = any(each.is_slip for each in own.values())
    is_choice = isinstance(true.part.key, ChoiceKey)
    direct = Marked(mark(text, true.part.key, rules, lang, weights), true.part, true.part)
    # A conclusion must fit the student's own result, even where that has slipped.
    is_final = direct.verdict.status == "correct" and not (is_choice and has_slip)
    if is_final or not own or direct.verdict.status == "blank":
        return direct
    parts = list(_worked_each_way(task, scene, own, is_choice))
    if not parts:  # their own result is a close call, or leads nowhere
        is_answered = is_choice and direct.verdict.status != "review"
        return replace(direct, verdict=verdict(lang, "correct", 1.0)) if is_answered else direct
    options = [(mark(text, part.key, rules, lang, weights), part) for part in parts]
    keys = [part.key for part in parts if isinstance(part.key, QuantityKey)]
    if keys and (written := written_result(text, keys[0], rules, lang)):
        options.append(
            (mark(text, key_between(keys, written, rules), rules, lang, weights), parts[0])
        )
    best, part = max(options, key=lambda each: each[0].score)
    if not is_choice and direct.verdict.score > best.score:
        return direct
    is_carried = has_slip and best.score > direct.verdict.score
    return Marked(as_carried(best, lang) if is_carried else best, part, true.part)


def _worked_each_way(
    task: Task, scene: Scene, own: Mapping[str, OwnResult], is_choice: bool
) -> Iterator[Part]:
    for givens in ways_on(own, may_be_unrounded=not is_choice):
        with suppress(Redraw):
            yield task.asked(scene, givens).part
