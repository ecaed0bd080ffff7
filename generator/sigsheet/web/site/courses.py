"""The courses of courses.yml, as far as a site has their exercises."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sigsheet.language import read_shipped
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.specs.spec import Spec


def courses_for(specs: Sequence[Spec]) -> dict[str, Any]:
    """Return the courses and the placement test, cut down to what these exercises cover.

    `specs` are in the order of teaching.
    """
    settings = read_shipped(Path(__file__).with_name("courses.yml"))
    placement = settings["placement"]
    site_topics = _topics_of(specs)
    courses = []
    for name, course in settings["courses"].items():
        topics = [topic for topic in _topics_wanted(course, specs) if topic in site_topics]
        if not topics and name == placement["course"]:
            topics = site_topics  # The placement test must have a course to lead to.
        if topics:
            courses.append({"also": [], **course, "id": name, "topics": topics})
    site_exercises = {spec.id for spec in specs}
    placement_exercises = [
        exercise for exercise in placement["kinds"] if exercise in site_exercises
    ]
    return {"courses": courses, "placement": placement | {"kinds": placement_exercises}}


def _topics_wanted(course: dict[str, Any], specs: Sequence[Spec]) -> list[str]:
    """Return the topics that a course lists, or else all with an exercise at or below its level."""
    if "topics" in course:
        return list(course["topics"])
    levels = LEVELS[: LEVELS.index(course["level"]) + 1]
    return _topics_of([spec for spec in specs if spec.level in levels])


def _topics_of(specs: Sequence[Spec]) -> list[str]:
    return list(dict.fromkeys(spec.topic for spec in specs))
