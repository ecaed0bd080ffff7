"""Mark a lab report.

1. Readings earn marks for their unit and digits. If one is implausible, it goes to review with all
   that rests on it.
2. Every other part is worked again from those readings, and marked against that key. Where the
   readings leave a choice, the whole report is marked under the one that suits it best.
3. It is right too if it follows from the student's own earlier answers.

A *record* is what the student typed for one measured given, once it is read. A *way* is one set of
the choices that the readings leave: see `ways`. Readings *clash* if they break a `where`.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from sigsheet.language import say
from sigsheet.marking.earlier_answers import EarlierAnswer, written_result
from sigsheet.marking.keys import ChoiceKey, QuantityKey, ReadingsKey
from sigsheet.marking.lab_readings import LabRecord, judge_record, with_notes
from sigsheet.marking.marker import mark
from sigsheet.marking.verdict import Status, Verdict, verdict
from sigsheet.problems.kinds.agreement import Agreement
from sigsheet.problems.kinds.record import Recording
from sigsheet.problems.labs.following import (
    LAB_SETTINGS,
    answer_to_build_on,
    mark_by_own_results,
)
from sigsheet.problems.labs.freezing import names_worked_with
from sigsheet.problems.labs.recording import TypedRecord, read_records
from sigsheet.problems.labs.ways import Way, ways_to_work
from sigsheet.problems.labs.working import (
    LabQuestion,
    first_scene,
    names_in_broken_conditions,
    readings_behind,
    spec_of,
)
from sigsheet.problems.problem import KeyedPart, Lab, MarkedPart, Part
from sigsheet.problems.scenes.scene import Asked, Redraw, Scene
from sigsheet.problems.specs.spec import Spec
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


class _Merit(NamedTuple):
    """How well a way of working suits a report: by its marks, and then by what it decides."""

    score: float
    decided_parts: int


def mark_lab(
    lab: Lab,
    parts: Sequence[KeyedPart | Part],
    answers: Sequence[str | None],
    rules: RuleBook,
    lang: str,
) -> list[MarkedLabPart]:
    """Mark every part of a report. An answer of None is one that the teacher has found right."""
    spec = spec_of(lab.recipe)
    (case,) = spec.cases
    questions = [
        LabQuestion(placed.item, part, lab, index)
        for index, (placed, part) in enumerate(zip(case.questions, parts, strict=True))
    ]
    typed_records = _typed_records(questions, answers)
    records = read_records(typed_records, case, rules, lang)
    report = _Report(spec, questions, answers, records, rules, lang)
    keys = {name: typed.key for name, typed in typed_records.items()}
    ways = ways_to_work(records, keys, case, rules, lang, report.excess_of_key)

    plainest = report.mark_by(next(ways))
    best = plainest
    for way in ways:
        if report.is_faultless(best):
            break
        marked = report.mark_by(way)
        if report.merit(marked) > report.merit(best):
            best = marked
    # The readings are shown in full, whichever of them the student went on with.
    return [
        plainest[index] if isinstance(each.question, Recording) else best[index]
        for index, each in enumerate(questions)
    ]


def _typed_records(
    questions: Sequence[LabQuestion], answers: Sequence[str | None]
) -> dict[str, TypedRecord]:
    """Return what the student typed for each measured given, by its name."""
    typed = {}
    for each, text in zip(questions, answers, strict=True):
        if isinstance(each.question, Recording) and isinstance(each.stored.key, ReadingsKey):
            typed[each.question.record] = TypedRecord(each.stored.key, text or "")
    return typed


@dataclass(frozen=True)
class _Report:
    """One student's answers, to be marked under any way of working from their readings."""

    spec: Spec
    questions: Sequence[LabQuestion]
    answers: Sequence[str | None]
    records: Mapping[str, LabRecord]
    rules: RuleBook
    lang: str

    def mark_by(self, way: Way) -> list[MarkedLabPart]:
        """Mark each part in turn, as worked from the readings that this way takes."""
        (case,) = self.spec.cases
        readings = {name: taken.columns for name, taken in way.items()}
        scene = first_scene(self.spec, readings, self.rules, self.lang)
        clashing = set(names_in_broken_conditions(case, scene)) - self._unsound_records()
        marked_parts = []
        earlier: list[EarlierAnswer] = []
        rows = zip(self.questions, self.answers, readings_behind(case), strict=True)
        for question, text, behind in rows:
            try:
                asked = question.asked(scene)
            except Redraw as refusal:
                asked = Asked(Part("", question.stored.key, "", "", ()))  # it only holds the place
                has_readings = behind <= readings.keys()
                marked = _mark_unworkable(question, text, refusal, scene, has_readings=has_readings)
            else:
                marked = self._mark_worked(question, text, asked.part, earlier, scene)
            marked = self._with_doubts(marked, question, text, behind, clashing)
            marked_parts.append(self._with_choices(marked, question, text, way))
            earlier.append(answer_to_build_on(text if asked.results else "", asked.part, scene))
            scene = scene.with_question(asked)
        return marked_parts

    def is_faultless(self, marked: Sequence[MarkedLabPart]) -> bool:
        """Tell whether every quantity that the student worked out is right."""
        return all(each.status in ("correct", "blank") for each in self._of_quantities(marked))

    def merit(self, marked: Sequence[MarkedLabPart]) -> _Merit:
        """Return the total score of the answers that are numbers, and how many need no review."""
        verdicts = self._of_quantities(marked)
        decided = [each for each in verdicts if each.status != "review"]
        return _Merit(sum(each.score for each in verdicts), len(decided))

    def excess_of_key(self, way: Way, name: str) -> Fraction | None:
        """Return by how much the key exceeds the student's first result from the named reading.

        The key is worked out in this `way`. Return None if they wrote no such result.
        """
        (case,) = self.spec.cases
        rows = zip(self.mark_by(way), self.answers, readings_behind(case), strict=True)
        for marked, text, behind in rows:
            key = marked.true.key if marked.true else None
            if name not in behind or not text or not isinstance(key, QuantityKey):
                continue
            if written := written_result(text, key, self.rules, self.lang, LAB_SETTINGS):
                return Fraction(key.unrounded or key.value) - written.value
        return None

    def _of_quantities(self, marked: Sequence[MarkedLabPart]) -> list[Verdict]:
        """Return the verdicts on the parts whose answer is a number, not readings or choices."""
        return [
            each.verdict
            for each, question in zip(marked, self.questions, strict=True)
            if isinstance(question.stored.key, QuantityKey)
        ]

    def _doubted_records(self) -> set[str]:
        return {name for name, record in self.records.items() if record.doubt}

    def _unsound_records(self) -> set[str]:
        """Return the names of the records in which too much is in doubt to work with the rest."""
        return {name for name in self._doubted_records() if not self.records[name].is_rest_sound}

    def _mark_worked(
        self,
        question: LabQuestion,
        text: str | None,
        right: Part,
        earlier: Sequence[EarlierAnswer],
        scene: Scene,
    ) -> MarkedLabPart:
        """Mark the answer to a part that the student's readings give."""
        if text is None:
            return MarkedLabPart(verdict(self.lang, "correct", 1.0), right, right)
        kind = question.question
        key = question.stored.key
        if text and isinstance(kind, Recording) and isinstance(key, ReadingsKey):
            record = self.records[kind.record]
            judged = judge_record(record, key, self.lang, question.stored.weights)
            return MarkedLabPart(judged, right, right)
        followed = mark_by_own_results(text, question, right, earlier, scene)
        judged = followed.verdict
        if isinstance(kind, Agreement) and judged.status != "blank":
            judged = self._verdict_on_a_guess(kind, earlier, scene) or judged
        return MarkedLabPart(judged, followed.part, right)

    def _verdict_on_a_guess(
        self, conclusion: Agreement, earlier: Sequence[EarlierAnswer], scene: Scene
    ) -> Verdict | None:
        """Return the verdict on a conclusion with no result behind it, or None if it has one.

        It is wrong if the part for that result was left blank, and goes to review if that part has
        an answer that could not be read.
        """
        for name in conclusion.agree:
            origin = scene.origins.get(name)
            if origin and earlier[origin.part].written is None:
                is_attempted = bool((self.answers[origin.part] or "").strip())
                status: Status = "review" if is_attempted else "wrong"
                return verdict(self.lang, status, reasons=("no-result",))
        return None

    def _with_doubts(
        self,
        marked: MarkedLabPart,
        question: LabQuestion,
        text: str | None,
        readings_used: set[str],
        clashing: set[str],
    ) -> MarkedLabPart:
        """Leave the part to the teacher if it rests on readings that are in doubt or that clash."""
        if marked.verdict.status == "correct":
            # Work that is right without the few readings in doubt does not rest on them.
            doubted = self._unsound_records()
        else:
            doubted = self._doubted_records()
        if marked.part is None or not readings_used & (doubted | clashing):
            return marked
        if not text or marked.verdict.status == "blank":
            return MarkedLabPart(marked.verdict, marked.part)
        if not isinstance(question.question, Recording):
            return MarkedLabPart(_resting_on_doubt(marked.verdict, self.lang), marked.part)
        if readings_used & clashing:
            clash = verdict(self.lang, "review", reasons=("readings-clash",))
            return MarkedLabPart(clash, marked.part)
        return MarkedLabPart(marked.verdict, marked.part)

    def _with_choices(
        self, marked: MarkedLabPart, question: LabQuestion, text: str | None, way: Way
    ) -> MarkedLabPart:
        """Return the marked part with notes on the way's choices, such as an outlier left out.

        Only an answer that is worked straight from the readings concerned gets them.
        """
        if not text or marked.verdict.status == "blank" or isinstance(question.question, Recording):
            return marked
        used = names_worked_with(question.question, self.lang)
        notes = [note for name, taken in way.items() if name in used for note in taken.notes]
        return replace(marked, verdict=with_notes(marked.verdict, dict.fromkeys(notes)))


def _mark_unworkable(
    question: LabQuestion, text: str | None, refusal: Redraw, scene: Scene, *, has_readings: bool
) -> MarkedLabPart:
    """Mark the answer to a part that the student's readings do not give, or leave undecided.

    It goes to review, except that readings and blanks are marked as usual, an answer that the
    teacher has found right stays so, and any option is right in a choice that is too close to call.
    """
    lang = scene.lang
    if text is None:
        return MarkedLabPart(verdict(lang, "correct", 1.0))
    key = question.stored.key
    against_sample = mark(text, key, scene.rules, lang, question.stored.weights)
    if isinstance(key, ReadingsKey) or against_sample.status == "blank":
        return MarkedLabPart(against_sample)
    is_close_call = refusal.args[0] == "border" and isinstance(key, ChoiceKey)
    if is_close_call and against_sample.status != "review":
        return MarkedLabPart(verdict(lang, "correct", 1.0, ("close-call",)))
    reason = "unworkable" if has_readings else "no-readings"
    return MarkedLabPart(verdict(lang, "review", reasons=(reason,)))


def _resting_on_doubt(otherwise: Verdict, lang: str) -> Verdict:
    """Return a verdict of review, which tells the teacher what the answer would otherwise get."""
    reason = say(lang, "reasons.rests-on-doubt")
    alternative = say(lang, "lab.otherwise", verdict=otherwise.message)
    return Verdict("review", 0.0, ("rests-on-doubt",), f"{reason} {alternative}")
