"""A SCORM 1.2 package, from the site's own scripts. Its keys are in the browser."""

from itertools import chain
from typing import Any

from sigsheet import limits
from sigsheet.assignments.assignment import Assignment
from sigsheet.errors import SigsheetError
from sigsheet.files.archives import zip_of
from sigsheet.files.tables import printable
from sigsheet.problems.problem import Problem
from sigsheet.web.browser_tables import script_data, tables_script
from sigsheet.web.content import each_convention_html, for_practice
from sigsheet.web.homework import lone_page
from sigsheet.web.pools import pool_script
from sigsheet.web.templating import templates

MANIFEST = "imsmanifest.xml"

_AREAS = ("site", "paper", "verdicts", "reasons", "lms")
_LONGEST_TITLE = 200  # that the schema allows


def scorm_package(assignment: Assignment) -> bytes:
    """Return the package as a zip. A learner gets each question from any one of the sheets."""
    questions = list(zip(*(sheet.problems for sheet in assignment.sheets), strict=True))
    for problem in chain.from_iterable(questions):
        if problem.needs_python_to_mark:
            raise SigsheetError("lms.no-labs", title=problem.title)
    most_parts = [max(len(problem.parts) for problem in pool) for pool in questions]
    if sum(most_parts) > limits.SCORM_PARTS:
        raise SigsheetError("lms.too-many-parts", limit=limits.SCORM_PARTS)
    files = dict(lone_page(assignment, "scorm", _tables(assignment, len(questions))))
    for number, pool in enumerate(questions, 1):
        script = pool_script(str(number), pool, [_with_points(each) for each in pool])
        files[f"data/pools/{number}.js"] = script.encode()
    title = printable(assignment.title)[:_LONGEST_TITLE]
    manifest = templates().get_template(MANIFEST).render(id=assignment.id, title=title, names=files)
    return zip_of({MANIFEST: manifest.encode(), **files}.items())


def _with_points(problem: Problem) -> dict[str, Any]:
    """Return the problem as a practice page reads it, with each part's points."""
    data = for_practice(problem)
    for part_data, part in zip(data["parts"], problem.parts, strict=True):
        part_data["points"] = part.points
    return data


def _tables(assignment: Assignment, count: int) -> str:
    """Return the page's first script, with a `bank` in which each question is an exercise."""
    rules = assignment.rules
    lang = assignment.lang
    bank = {
        "id": assignment.id,
        "exercises": [{"id": str(number), "file": str(number)} for number in range(1, count + 1)],
        "conventions": each_convention_html(rules, lang),
        "lessonFor": {},
    }
    return (
        f"{tables_script(rules, lang, _AREAS)}sigsheet.bank = {script_data(bank)};\n"
        'sigsheet.bank.source = new URL("data/", document.currentScript.src).href;\n'
    )
