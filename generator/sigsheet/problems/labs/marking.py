"""Mark a lab report.

1. Readings earn marks for their unit and digits. If one is implausible, it goes to review with all
   that rests on it.
2. Every other part is worked again from those readings, and marked against that key. Where the
   readings leave a choice, the whole report is marked under the one that suits it best.
3. It is right too if it follows from the student's own earlier answers.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction

from sigsheet.language import say
from sigsheet.marking.keys import ChoiceKey, QuantityKey, ReadingsKey
from sigsheet.marking.lab_readings import LabRecord, judge_record, with_notes
from sigsheet.marking.marker import as_carried, mark
from sigsheet.marking.verdict import Status, Verdict, verdict
from sigsheet.problems.kinds.agreement import Agreement
from sigsheet.problems.kinds.record import Recording
from sigsheet.problems.labs.following import OwnResult, key_between, ways_on, written_result
from sigsheet.problems.labs.freezing import names_worked_with
from sigsheet.problems.labs.recording import read_records
from sigsheet.problems.labs.ways import Way, ways_to_work
from sigsheet.problems.labs.working import (
    LabQuestion,
    clashing,
    first_scene,
    readings_behind,
    spec_of,
)
from sigsheet.problems.problem import KeyedPart, Lab, MarkedPart, Part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.rules.book import RuleBook

_NO_RESULT = "–"


@dataclass(frozen=True, slots=True)
class MarkedLabPart(MarkedPart):
    """The verdict on one part of a lab, with the part as this student's readings give it."""

    part: Part | None = None  # in the student's own numbers; None if their readings give none
    true: Part | None = None  # the same, with none of their slips; None if a reading is in doubt

    @property
    def students_result(self) -> str:
        return self.part.shown if self.part else ""

    def with_students_key(self, stored: KeyedPart) -> KeyedPart:
        """Return the part with the student's key. Readings have no right answer."""
        if self.part is None:
            return replace(stored, answer="")
        answer = "" if self.part.key.kind == "readings" else self.part.answer
        return replace(stored, key=self.part.key, answer=answer)

    def with_students_solution(self, stored: Part) -> Part:
        """Return the part as worked from the student's readings, and never from the sample's."""
        if self.part is None:
            return replace(stored, shown=_NO_RESULT, steps=())
        shown = _NO_RESULT if stored.key.kind == "readings" else self.part.shown
        return replace(stored, shown=shown, steps=self.part.steps)


def mark_lab(
    lab: Lab,
    parts: Sequence[KeyedPart | Part],
    answers: Sequence[str | None],
    rules: RuleBook,
    lang: str,
) -> list[MarkedLabPart]:
    """An answer of None is one that the teacher has found right."""
    (case,) = spec_of(lab.recipe).cases
    tasks = [
        LabQuestion(question.item, part, lab, index)
        for index, (question, part) in enumerate(zip(case.questions, parts, strict=True))
    ]
    typed = {
        task.question.record: (task.stored.key, text or "")
        for task, text in zip(tasks, answers, strict=True)
        if isinstance(task.question, Recording) and isinstance(task.stored.key, ReadingsKey)
    }
    records = read_records(typed, case, rules, lang)
    report = _Report(tasks, answers, records, rules, lang)
    keys = {name: key for name, (key, _) in typed.items()}
    ways = ways_to_work(records, keys, case, rules, lang, report.miss)
    as_written = report.marked(next(ways))
    best = as_written
    for way in ways:
        if all(each.status in ("correct", "blank") for each in _worked_parts(best, tasks)):
            break
        marked = report.marked(way)
        if _merit(marked, tasks) > _merit(best, tasks):
            best = marked
    # The readings are shown in full, whichever of them the student went on with.
    return [
        written if isinstance(task.question, Recording) else worked
        for task, written, worked in zip(tasks, as_written, best, strict=True)
    ]


def _worked_parts(marked: Sequence[MarkedLabPart], tasks: Sequence[LabQuestion]) -> list[Verdict]:
    """Return the verdicts that tell how the student worked. A yes or no tells nothing."""
    pairs = zip(marked, tasks, strict=True)
    return [each.verdict for each, task in pairs if isinstance(task.stored.key, QuantityKey)]


def _merit(marked: Sequence[MarkedLabPart], tasks: Sequence[LabQuestion]) -> tuple[float, int]:
    """Rank a way by its marks, and then by how few of its parts are left to the teacher."""
    verdicts = _worked_parts(marked, tasks)
    decided = [each for each in verdicts if each.status != "review"]
    return sum(each.score for each in verdicts), len(decided)


@dataclass(frozen=True)
class _Report:
    """One student's answers, to be marked under any way of working from their readings."""

    tasks: Sequence[LabQuestion]
    answers: Sequence[str | None]
    records: Mapping[str, LabRecord]
    rules: RuleBook
    lang: str

    def marked(self, way: Way) -> list[MarkedLabPart]:
        spec = spec_of(self.tasks[0].lab.recipe)
        (case,) = spec.cases
        readings = {name: each.columns for name, each in way.items()}
        scene = first_scene(spec, readings, self.rules, self.lang)
        in_doubt = {name for name, record in self.records.items() if record.doubt}
        unsound = {name for name in in_doubt if not self.records[name].is_rest_sound}
        clashes = set(clashing(case, scene)) - unsound
        marked = []
        results: dict[str, OwnResult] = {}
        for task, text, behind in zip(self.tasks, self.answers, readings_behind(case), strict=True):
            try:
                asked = task.asked(scene)
            except Redraw as why:
                asked = Asked(Part("", task.stored.key, "", "", ()))  # it only holds the place
                found = _not_worked(task, text, why, behind <= readings.keys(), scene)
            else:
                found = self._marked_part(task, text, asked, results, scene)
                results |= _own_results(asked, text, scene)
            # Work that is right without the few readings in doubt does not rest on them.
            doubted = unsound if found.verdict.status == "correct" else in_doubt
            if behind & (doubted | clashes) and found.part:
                found = _doubted(found, task, bool(behind & clashes), self.lang) if text else found
                found = replace(found, true=None)
            marked.append(self._with_choices(found, task, text, way))
            scene = scene.with_question(asked)
        return marked

    def _marked_part(
        self,
        task: LabQuestion,
        text: str | None,
        asked: Asked,
        results: Mapping[str, OwnResult],
        scene: Scene,
    ) -> MarkedLabPart:
        key = task.stored.key
        if text and isinstance(task.question, Recording) and isinstance(key, ReadingsKey):
            record = self.records[task.question.record]
            found = judge_record(record, key, self.lang, task.stored.weights)
            return MarkedLabPart(found, asked.part, asked.part)
        marked = _marked(task, text, asked, results, scene)
        if text and isinstance(task.question, Agreement):
            return _backed(marked, task.question, self.answers, results, scene)
        return marked

    def _with_choices(
        self, found: MarkedLabPart, task: LabQuestion, text: str | None, way: Way
    ) -> MarkedLabPart:
        """Say what was taken, at each answer that is worked straight from the readings."""
        if not text or found.verdict.status == "blank" or isinstance(task.question, Recording):
            return found
        used = names_worked_with(task.question, self.lang)
        notes = [note for name, each in way.items() if name in used for note in each.notes]
        return replace(found, verdict=with_notes(found.verdict, dict.fromkeys(notes)))

    def miss(self, way: Way, name: str) -> Fraction | None:
        """Return by how much the key exceeds the student's first result from this reading."""
        (case,) = spec_of(self.tasks[0].lab.recipe).cases
        rows = zip(self.marked(way), self.answers, readings_behind(case), strict=True)
        for marked, text, behind in rows:
            key = marked.true and marked.true.key
            if name not in behind or not text or not isinstance(key, QuantityKey):
                continue
            if written := written_result(text, key, self.rules, self.lang):
                return Fraction(key.unrounded or key.value) - written.value
        return None


def _not_worked(
    task: LabQuestion, text: str | None, why: Redraw, has_readings: bool, scene: Scene
) -> MarkedLabPart:
    lang, key = scene.lang, task.stored.key
    if text is None:
        return MarkedLabPart(verdict(lang, "correct", 1.0))
    found = mark(text, key, scene.rules, lang, task.stored.weights)
    if isinstance(key, ReadingsKey) or found.status == "blank":
        return MarkedLabPart(found)
    if why.args[0] == "border" and isinstance(key, ChoiceKey) and found.status != "review":
        return MarkedLabPart(verdict(lang, "correct", 1.0, ("close-call",)))
    return MarkedLabPart(
        verdict(lang, "review", reasons=("unworkable" if has_readings else "no-readings",))
    )


def _backed(
    found: MarkedLabPart,
    question: Agreement,
    answers: Sequence[str | None],
    results: Mapping[str, OwnResult],
    scene: Scene,
) -> MarkedLabPart:
    """A conclusion with no result behind it is a guess."""
    lacking = (
        scene.origins[x].part for x in question.agree if x in scene.origins and x not in results
    )
    if (part := next(lacking, None)) is None or found.verdict.status == "blank":
        return found
    status: Status = "review" if (answers[part] or "").strip() else "wrong"
    return replace(found, verdict=verdict(scene.lang, status, reasons=("no-result",)))


def _doubted(found: MarkedLabPart, task: LabQuestion, is_clash: bool, lang: str) -> MarkedLabPart:
    """For the teacher, with the verdict that it would otherwise get."""
    if found.verdict.status == "blank":
        return found
    if isinstance(task.question, Recording):
        own = verdict(lang, "review", reasons=("readings-clash",)) if is_clash else found.verdict
        return MarkedLabPart(own, found.part)
    message = say(lang, "lab.otherwise", verdict=found.verdict.message)
    message = f"{say(lang, 'reasons.rests-on-doubt')} {message}"
    return MarkedLabPart(Verdict("review", 0.0, ("rests-on-doubt",), message), found.part)


def _own_results(asked: Asked, text: str | None, scene: Scene) -> dict[str, OwnResult]:
    key, rules, lang = asked.part.key, scene.rules, scene.lang
    typed = asked.part.answer if text is None else text
    written = isinstance(key, QuantityKey) and written_result(typed, key, rules, lang)
    if not written:
        return {}
    is_slip = mark(typed, key, rules, lang).status != "correct"
    return {name: OwnResult(true, written, is_slip) for name, true in asked.results.items()}


def _marked(
    task: LabQuestion, text: str | None, true: Asked, results: Mapping[str, OwnResult], scene: Scene
) -> MarkedLabPart:
    """The best verdict of all the ways in which the student may have gone on."""
    rules, lang, weights = scene.rules, scene.lang, task.stored.weights
    if text is None:
        return MarkedLabPart(verdict(lang, "correct", 1.0), true.part, true.part)
    used = names_worked_with(task.question, lang)
    own = {name: each for name, each in results.items() if name in used}
    has_slip = any(each.is_slip for each in own.values())
    is_choice = isinstance(true.part.key, ChoiceKey)
    direct = MarkedLabPart(mark(text, true.part.key, rules, lang, weights), true.part, true.part)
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
    return MarkedLabPart(as_carried(best, lang) if is_carried else best, part, true.part)


def _worked_each_way(
    task: LabQuestion, scene: Scene, own: Mapping[str, OwnResult], is_choice: bool
) -> Iterator[Part]:
    for givens in ways_on(own, may_be_unrounded=not is_choice):
        with suppress(Redraw):
            yield task.asked(scene, givens).part
