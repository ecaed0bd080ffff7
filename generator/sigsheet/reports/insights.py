"""What a class's marks say: how hard each question and topic was, and the common mistakes."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from statistics import mean
from string import digits
from typing import NamedTuple

from sigsheet.classes.namesakes import distinct_names
from sigsheet.grading.marks import SET_BY_TEACHER, Mark, Result
from sigsheet.problems.topics import lesson_for

_BANDS = 10  # of the distribution, each ten points of per cent wide
_MOST_MISTAKES = 8  # about as many as one lesson can go over
_NOT_MISTAKES = {"carried-forward", SET_BY_TEACHER, "wrong-value"}


class CommonMistake(NamedTuple):
    """One reason for lost points, and the students who lost some for it."""

    reason: str
    names: list[str]
    example: Mark
    lesson: str  # the topic that teaches how to avoid it


def share(marks: Iterable[Mark]) -> float | None:
    """Return the per cent of the points that the marks earned, or None if they have no points.

    Answers that await review are left aside, and so are parts that the teacher has ruled on.
    """
    earned = 0.0
    possible = 0.0
    for mark in marks:
        if mark.status != "review" and not mark.is_ruled:
            earned += mark.score
            possible += mark.part.points
    return 100 * earned / possible if possible else None


def mean_percent(results: Iterable[Result]) -> float | None:
    """Return the mean per cent of the students who have a grade, or None if nobody has."""
    percents = [result.percent for result in results if result.has_grade]
    return mean(percents) if percents else None


def distribution(results: Sequence[Result]) -> list[int]:
    """Count the students in each band of per cents, from the lowest. The last includes 100."""
    counts = [0] * _BANDS
    for result in results:
        band = int(result.percent * _BANDS / 100)
        counts[min(band, _BANDS - 1)] += 1
    return counts


def shares_by_topic(marks: Iterable[Mark]) -> dict[str, float | None]:
    """Return the per cent of the points that the marks earned in each topic."""
    marks_by_topic = defaultdict(list)
    for mark in marks:
        marks_by_topic[mark.problem.topic].append(mark)
    return {topic: share(topic_marks) for topic, topic_marks in marks_by_topic.items()}


def by_question(results: Sequence[Result]) -> dict[str, list[Mark]]:
    """Return the whole class's marks for each part, by its label.

    Where one number stands for several exercises, the parts go by their exercise and letter.
    """
    is_by_exercise = has_mixed_questions(results)
    marks_by_part = defaultdict(list)
    for result in results:
        for mark in result.marks:
            if is_by_exercise:
                marks_by_part[f"{mark.problem.exercise} {_letter_of(mark)}"].append(mark)
            else:
                marks_by_part[mark.label].append(mark)
    return marks_by_part


def has_mixed_questions(results: Sequence[Result]) -> bool:
    """Tell whether students had different exercises under one number, as in a follow-up."""
    exercise_at: dict[int, str] = {}
    for result in results:
        for index, problem in enumerate(result.sheet.problems):
            if exercise_at.setdefault(index, problem.exercise) != problem.exercise:
                return True
    return False


def part_title(mark: Mark) -> str:
    """Return the title of a mark's problem, with its part's letter if it has several."""
    letter = _letter_of(mark)
    return f"{mark.problem.title} ({letter})" if letter else mark.problem.title


def _letter_of(mark: Mark) -> str:
    """Return the letter of a mark's part, or "" if its problem has no other."""
    return mark.label.lstrip(digits)


def common_mistakes(results: Sequence[Result]) -> list[CommonMistake]:
    """Return the mistakes that the most students made, the commonest first."""
    marks_by_reason: dict[str, list[Mark]] = defaultdict(list)  # one for each student
    names_by_reason = defaultdict(list)
    shown_names = distinct_names(result.student for result in results)
    for result in results:
        for reason, mark in _mistakes_of(result).items():
            marks_by_reason[reason].append(mark)
            names_by_reason[reason].append(shown_names[result.student])
    reasons = sorted(marks_by_reason, key=lambda reason: (-len(marks_by_reason[reason]), reason))
    return [
        _common_mistake(reason, marks_by_reason[reason], names_by_reason[reason])
        for reason in reasons[:_MOST_MISTAKES]
    ]


def _mistakes_of(result: Result) -> dict[str, Mark]:
    """Return each mistake of one student, with the last answer that shows it."""
    mistakes = {}
    for mark in result.marks:
        reason = mistake_in(mark)
        if reason:
            mistakes[reason] = mark
    return mistakes


def mistake_in(mark: Mark) -> str:
    """Return the known mistake for which an answer lost points, or "" if there is none.

    An answer counts under its first reason, which is its most telling.
    """
    lost_points = mark.status in ("partial", "wrong")
    # The reason of a doubtful answer names the doubt, also once the teacher has scored it.
    if not lost_points or not mark.reasons or mark.verdict.status == "review":
        return ""
    reason = mark.reasons[0]
    return "" if reason in _NOT_MISTAKES else reason


def _common_mistake(reason: str, marks: list[Mark], names: list[str]) -> CommonMistake:
    """Sum up one mistake, with an example from the topic in which it was made most often."""
    topic_counts = Counter(mark.problem.topic for mark in marks)
    topic = max(topic_counts, key=lambda topic: topic_counts[topic])
    example = next(mark for mark in marks if mark.problem.topic == topic)
    return CommonMistake(reason, names, example, lesson=lesson_for(reason) or topic)
