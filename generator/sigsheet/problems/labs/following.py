"""Mark a part of a lab by the student's own earlier results, so that a slip costs one step only.

The rule is that of `marking.carrying`. A lab adds its settings, and a solution in those results.

A *slip* is a wrong result in an earlier part. To *follow* it is to work a later part from it.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from sigsheet.marking.carrying import LaterAnswer, is_worth_following
from sigsheet.marking.earlier_answers import (
    CarrySettings,
    EarlierAnswer,
    WrittenResult,
    earlier_answer,
)
from sigsheet.marking.keys import ChoiceKey
from sigsheet.marking.marker import mark
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.problems.labs.freezing import names_worked_with
from sigsheet.problems.labs.working import LabQuestion
from sigsheet.problems.problem import Part
from sigsheet.problems.scenes.scene import Redraw, Scene
from sigsheet.solving.formula.givens import Given

# A report is marked on its method. The student chose the readings, so no number is too easy.
LAB_SETTINGS = CarrySettings(
    however_far_off=True, before_rounding=True, own_results_come_first=True
)


class FollowedPart(NamedTuple):
    """A verdict, with the part whose solution explains it."""

    verdict: Verdict
    part: Part


def answer_to_build_on(text: str | None, right: Part, scene: Scene) -> EarlierAnswer:
    """Read a student's answer for later parts to use, and note whether it may be a slip.

    It may be one if it has a result but is not fully correct. A `text` of None is an answer that
    the teacher has found right, so the key's own answer is used.
    """
    if text is None:
        text = right.answer
    answer = earlier_answer(text, right.key, scene.rules, scene.lang, LAB_SETTINGS)
    if answer.written is None:
        return replace(answer, may_be_a_slip=False)
    status = mark(text, right.key, scene.rules, scene.lang).status
    return replace(answer, may_be_a_slip=status != "correct")


def mark_by_own_results(
    text: str, question: LabQuestion, right: Part, earlier: Sequence[EarlierAnswer], scene: Scene
) -> FollowedPart:
    """Mark the answer against `right`, or by the student's earlier results if it follows them.

    `right` is the part as their readings give it. The part that is returned is `right`, or its
    solution in their own results if those decided the verdict.
    """
    lang = scene.lang
    judge = partial(mark, text, rules=scene.rules, lang=lang, weights=question.stored.weights)
    direct = judge(right.key)
    if not is_worth_following(direct, right.key, LAB_SETTINGS):
        return FollowedPart(direct, right)
    used = _answers_used(question, earlier, scene)
    if not used:
        return FollowedPart(direct, right)

    solutions = list(_own_solutions(question, used, scene))
    answer = LaterAnswer(
        text,
        right.key,
        _with_slips_only_in({scene.origins[name].part for name in used}, earlier),
        scene.rules,
        lang,
        LAB_SETTINGS,
        own_solution_keys=[solution.key for solution in solutions],
    )
    if not solutions:  # their own result leads nowhere, or is a close call that fits either answer
        is_conclusion = isinstance(right.key, ChoiceKey) and direct.status != "review"
        if is_conclusion and answer.follows_a_slip:
            return FollowedPart(verdict(lang, "correct", 1.0), right)
        return FollowedPart(direct, right)
    carried = answer.carried_verdict(direct, judge)
    if carried is None:
        return FollowedPart(direct, right)
    return FollowedPart(carried, max(solutions, key=lambda solution: judge(solution.key).score))


def _with_slips_only_in(parts: set[int], earlier: Sequence[EarlierAnswer]) -> list[EarlierAnswer]:
    """Return the earlier answers, where a slip counts as one only in the parts that are used."""
    return [
        answer if index in parts else replace(answer, may_be_a_slip=False)
        for index, answer in enumerate(earlier)
    ]


def _answers_used(
    question: LabQuestion, earlier: Sequence[EarlierAnswer], scene: Scene
) -> dict[str, EarlierAnswer]:
    """Return, by name, each earlier result that the question uses and the student has written."""
    names = names_worked_with(question.question, scene.lang) & scene.origins.keys()
    answers = {name: earlier[scene.origins[name].part] for name in names}
    return {name: answer for name, answer in answers.items() if answer.written}


def _own_solutions(
    question: LabQuestion, used: Mapping[str, EarlierAnswer], scene: Scene
) -> Iterator[Part]:
    """Yield the part as worked from the student's earlier results, once or twice.

    The first time each result has the digits that they wrote. The second time, if that differs,
    each slip has the last place of the right result. A way that gives no part is left out.
    """
    as_written = dict(scene.givens)
    to_due_places = dict(scene.givens)
    for name, answer in used.items():
        assert answer.written
        right = scene.givens[name]
        as_written[name] = _as_given(answer.written, right, answer.written.place)
        if answer.may_be_a_slip:
            to_due_places[name] = _as_given(answer.written, right, right.place)
    ways = [as_written]
    if to_due_places not in (as_written, scene.givens):
        ways.append(to_due_places)
    for givens in ways:
        with suppress(Redraw):
            yield question.asked(replace(scene, givens=givens)).part


def _as_given(written: WrittenResult, right: Given, place: int | None) -> Given:
    """Return the student's result, known to this place. A missing uncertainty is the right one."""
    if right.uncertainty is not None and written.uncertainty:
        # A result with its uncertainty shows its own last place.
        shown_place = right.place if written.place is None else written.place
        return replace(
            right,
            value=written.value,
            place=shown_place,
            uncertainty=written.uncertainty,
            uncertainty_place=shown_place,
        )
    if place is None or right.place is None:  # an exact result stays exact
        place = right.place
    return replace(right, value=written.value, place=place)
