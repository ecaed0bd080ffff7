"""What to teach again: the commonest mistakes, and hard questions that no mistake explains."""

from collections.abc import Sequence
from typing import NamedTuple

from sigsheet.classes.namesakes import distinct_names
from sigsheet.grading.marks import Mark, Result
from sigsheet.language import say
from sigsheet.problems.topics import topic_title
from sigsheet.reports import insights

_WEAK_PERCENT = 60  # a part in which the class earned less is worth going over
_MOST_POINTS = 8  # about as many as one lesson can go over


class TeachingPoint(NamedTuple):
    """One thing to go over, and the students who need it."""

    reason: str  # the mistake's code, or "" for a hard question
    title: str
    names: list[str]
    example: Mark
    lesson: str  # the title of the topic that teaches it


def what_to_teach_again(results: Sequence[Result], lang: str) -> list[TeachingPoint]:
    """Return the things to go over, first those that the most students need."""
    points = []
    for mistake in insights.common_mistakes(results):
        title = say(lang, f"mistakes.{mistake.reason}")
        lesson = topic_title(mistake.lesson, lang)
        points.append(TeachingPoint(mistake.reason, title, mistake.names, mistake.example, lesson))
    points += _hard_questions(results, lang)
    points.sort(key=lambda point: len(point.names), reverse=True)
    return points[:_MOST_POINTS]


def _hard_questions(results: Sequence[Result], lang: str) -> list[TeachingPoint]:
    """Return the parts that went badly, mostly for no known mistake, as on a paper with crosses."""
    shown_names = distinct_names(result.student for result in results)
    name_by_mark = {
        id(mark): shown_names[result.student] for result in results for mark in result.marks
    }
    points = []
    for label, marks in insights.by_question(results).items():
        percent = insights.share(marks)
        if percent is None or percent >= _WEAK_PERCENT:
            continue
        lost = [mark for mark in marks if mark.status in ("partial", "wrong", "blank")]
        unexplained = [mark for mark in lost if not insights.mistake_in(mark)]
        if 2 * len(unexplained) > len(lost):
            example = unexplained[0]
            title = say(lang, "report.hard-question", label=label, title=example.problem.title)
            names = [name_by_mark[id(mark)] for mark in lost]
            if insights.has_mixed_questions(results):  # A student may have several of a kind.
                title = insights.part_title(example)
                names = list(dict.fromkeys(names))
            lesson = topic_title(example.problem.topic, lang)
            points.append(TeachingPoint("", title.rstrip(": "), names, example, lesson))
    return points
