"""What the marks say of a whole class, as the desk's page is sent it."""

from typing import TypedDict

from sigsheet.grading.marks import Result, by_class
from sigsheet.grading.result_files import clipped
from sigsheet.grading.unfit import DecisionList, Unfit
from sigsheet.reports import insights
from sigsheet.reports.reteaching import what_to_teach_again


class Reteach(TypedDict):
    """A common mistake or a hard question, with an example and the students who need it."""

    reason: str  # the mistake's code, or "" for a hard question
    title: str
    names: list[str]
    label: str
    typed: str  # "" for a hard question
    key: str
    lesson: str


class ShownClass(TypedDict):
    """How one of a quiz's classes did."""

    name: str  # "" for the students who have no class
    mean: float | None  # in per cent
    reteach: list[Reteach]


class UnfitDecision(TypedDict):
    """A decision that no longer fits, and where it stands in the marking."""

    list: DecisionList  # one from "review" is in an opened file, and cannot be removed
    index: int
    question: str  # the entry's name, if the list is `questions`
    message: str


def shown_reteach(results: list[Result], lang: str) -> list[Reteach]:
    """Return what to teach these students again, the most needed first."""
    return [
        {
            "reason": point.reason,
            "title": point.title,
            "names": point.names,
            "label": point.example.label,
            "typed": clipped(point.example.typed) if point.reason else "",
            "key": point.example.part.answer if point.reason else "",
            "lesson": point.lesson,
        }
        for point in what_to_teach_again(results, lang)
    ]


def shown_classes(results: list[Result], lang: str) -> list[ShownClass]:
    """Return each class by itself, in the order in which they were printed."""
    return [
        {"name": name, "mean": insights.mean_percent(own), "reteach": shown_reteach(own, lang)}
        for name, own in by_class(results).items()
    ]


def shown_unfit(unfit: Unfit, lang: str) -> UnfitDecision:
    return {
        "list": unfit.among,
        "index": unfit.position,
        "question": unfit.question,
        "message": unfit.why.say(lang, with_place=False),
    }
