"""The courses of courses.yml, as far as a site has their exercises."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from sigsheet.language import read_shipped
from sigsheet.problems.problem import LEVELS
from sigsheet.problems.specs.spec import Spec


def courses_for(specs: Sequence[Spec]) -> dict[str, Any]:
    """`specs` are in the order of teaching."""
    stated = read_shipped(Path(__file__).with_name("courses.yml"))
    courses, present = [], list(dict.fromkeys(spec.topic for spec in specs))
    for name, course in stated["courses"].items():
        levels = LEVELS[: LEVELS.index(course["level"]) + 1]
        easy_enough = dict.fromkeys(spec.topic for spec in specs if spec.level in levels)
        topics = [each for each in course.get("topics", easy_enough) if each in present]
        if name == stated["placement"]["course"]:
            topics = topics or present
        if topics:
            courses.append({"also": [], **course, "id": name, "topics": topics})
    ids = {spec.id for spec in specs}
    kinds = [each for each in stated["placement"]["kinds"] if each in ids]
    return {"courses": courses, "placement": stated["placement"] | {"kinds": kinds}}
