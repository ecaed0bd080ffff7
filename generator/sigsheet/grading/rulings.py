"""Drop questions, give them to all, excuse students, and round the totals."""

from collections.abc import Iterable, Mapping

from sigsheet.answers.intake import Intake
from sigsheet.answers.labels import read_label
from sigsheet.answers.make_ups import withdraw_note_on_make_up
from sigsheet.assignments.assignment import part_labels, question_of
from sigsheet.assignments.codes import tidy_code
from sigsheet.classes.headings import some_of
from sigsheet.classes.namesakes import distinct_names
from sigsheet.errors import SigsheetError
from sigsheet.grading.marks import RULINGS, Result, Ruling
from sigsheet.grading.name_index import ResultIndex, why_not_one
from sigsheet.grading.rescoring import Excusal, MarkingFields
from sigsheet.grading.unfit import Unfit
from sigsheet.language import say


def apply_rulings(results: list[Result], marking: MarkingFields) -> list[Unfit]:
    """Change the results as the teacher has ruled, and return the decisions that do not fit.

    A ruling beats a score given by hand. A dropped part is dropped for the excused too, and an
    excused part stays out of that student's total even if the others are given it.
    """
    labels = _all_labels(results) if marking.questions else []
    unfit = _unknown_questions(marking, labels)
    for_everyone = rulings_for_everyone(marking, labels)
    step = marking.points_step
    for result in results:
        result.rulings = dict(for_everyone)
        result.points_step = step
    if marking.excused:
        index = ResultIndex(results)
        for position, excusal in enumerate(marking.excused):
            why = _excuse(excusal, index)
            if why:
                unfit.append(Unfit("excused", position, why))
    for result in results:
        _rule_on_marks(result)
    return unfit


def _all_labels(results: list[Result]) -> list[str]:
    """Return the label of each part of these sheets, also of one that a shorter version lacks."""
    labels: dict[str, None] = {}
    for result in results:
        for number, problem in enumerate(result.sheet.problems, 1):
            labels |= dict.fromkeys(part_labels(number, len(problem.parts)))
    return list(labels)


def note_work_set_aside(results: list[Result], intake: Intake, *, is_at_desk: bool) -> None:
    """Name the excused students who did hand in work, and say how to make that work count.

    Any note that their make-up counts is withdrawn.
    """
    set_aside = [result for result in results if result.marks_set_aside]
    if not set_aside:
        return
    for result in set_aside:
        withdraw_note_on_make_up(result.student, result.sheet.code, intake)
    shown_names = distinct_names(result.student for result in results)
    names = [shown_names[result.student] for result in set_aside]
    key = "grading.excused-with-work-at-desk" if is_at_desk else "grading.excused-with-work"
    intake.warnings.append(SigsheetError(key, names=some_of(names)))


def rulings_for_everyone(marking: MarkingFields, labels: list[str]) -> dict[str, Ruling]:
    """Return the ruling on each of these parts that is dropped or given to all."""
    rulings = {}
    for label in labels:
        ruling = marking.ruling_for(label)
        if ruling:
            rulings[label] = ruling
    return rulings


def rulings_on_class(results: Iterable[Result]) -> dict[str, Ruling]:
    """Return the rulings of these results that are for everyone, and so no excusals."""
    rulings: dict[str, Ruling] = {}
    for result in results:
        for label, ruling in result.rulings.items():
            if ruling != "excused":
                rulings[label] = ruling
    return rulings


def ruling_notes(rulings: Mapping[str, Ruling], lang: str) -> list[str]:
    """Say which parts were dropped, which given to all and which excused, as in "dropped: 5"."""
    notes = []
    for ruling in RULINGS:
        labels = [label for label in rulings if rulings[label] == ruling]
        if labels:
            notes.append(f"{say(lang, f'report.status-{ruling}')}: {', '.join(labels)}")
    return notes


def parts_named(question: str, labels: list[str]) -> list[str]:
    """Return the labels that a text such as 3, 2a or Q3 stands for."""
    name = read_label(question).label
    return [label for label in labels if name in (label, question_of(label))]


def _unknown_questions(marking: MarkingFields, labels: list[str]) -> list[Unfit]:
    """Return the entries of `questions` that name no question or part of the quiz."""
    known_names = {*labels, *map(question_of, labels)}
    unfit = []
    for position, name in enumerate(marking.questions):
        if name not in known_names:
            why = SigsheetError("grading.unfit-question", label=name)
            unfit.append(Unfit("questions", position, why, question=name))
    return unfit


def _excuse(excusal: Excusal, index: ResultIndex) -> SigsheetError | None:
    """Note an excusal on its student's result, or return why it does not fit."""
    candidates = index.students(excusal.student, tidy_code(excusal.sheet))
    if len(candidates) != 1:
        return why_not_one(len(candidates), excusal.student)
    (result,) = candidates
    if not excusal.question:
        result.is_excused = True
        return None
    labels = parts_named(excusal.question, [label for label, _, _ in result.sheet.questions()])
    if not labels:
        return SigsheetError("grading.unfit-part", who=excusal.student, label=excusal.question)
    for label in labels:
        if result.rulings.get(label) != "dropped":
            result.rulings[label] = "excused"
    return None


def _rule_on_marks(result: Result) -> None:
    """Change one student's marks to follow the rulings that their result has."""
    if result.is_excused:
        result.marks_set_aside = result.marks
        result.marks = []
        for mark in result.marks_set_aside:
            mark.rule("excused")
    elif result.rulings:
        for mark in result.marks:
            if mark.label in result.rulings:
                mark.rule(result.rulings[mark.label])
