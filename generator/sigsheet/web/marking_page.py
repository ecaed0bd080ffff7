"""The marking page, which `sigsheet scan` writes and the desk shows."""

from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from typing import Any

from markupsafe import Markup

from sigsheet.answers.teacher_marks import FORMAT, seal_of
from sigsheet.assignments.assignment import Assignment, Worksheet, part_labels
from sigsheet.language import say
from sigsheet.marking.keys import Key
from sigsheet.notation.mathml import as_html
from sigsheet.problems.problem import as_data
from sigsheet.scans.pages import EMPTY, Page
from sigsheet.shipped import SITE
from sigsheet.web.browser_tables import script_data, tables_script
from sigsheet.web.bundling import bundle
from sigsheet.web.content import data_for_python, question_html, settings_of
from sigsheet.web.templating import templates

PICTURES = "pages"  # the folder of each page's picture, and of a script with its cut-outs

_MOST_SHEETS = 600  # of a larger assignment, only the scanned sheets are on the page


def crops_script(page_id: str, crops: dict[str, Any]) -> str:
    return f"sigsheet.crops[{script_data(page_id)}] = {script_data(crops)};\n"


def marking_page(assignment: Assignment, pages: Sequence[Page]) -> str:
    """It holds the keys, so it is only for the teacher."""
    lang, scanned = assignment.lang, {page.sheet for page in pages if page.id}
    is_large = len(assignment.sheets) > _MOST_SHEETS
    sheets = [each for each in assignment.sheets if each.code in scanned or not is_large]
    sheets = sheets or list(assignment.sheets[:_MOST_SHEETS])
    codes = {sheet.code for sheet in sheets}
    data = {
        "format": FORMAT,
        "assignment": assignment.id,
        "title": assignment.title,
        "seal": seal_of(assignment),
        "students": [
            {"name": each.name, "sheet": each.sheet}
            for each in assignment.students
            if each.sheet in codes
        ],
        "sheets": {sheet.code: _sheet(sheet, lang) for sheet in sheets},
        "pages": [asdict(page) for page in pages],
        "pictures": PICTURES,
        "empty": EMPTY,
        "rules": settings_of(assignment.rules),
    }
    tables = tables_script(assignment.rules, lang, ("scanning", "report", "mistakes"))
    # Users' text is only ever in JSON here, where this is the same string.
    script = f"{tables}sigsheet.marking = {script_data(data)};\n".replace("<", "\\u003c")
    return (
        templates()
        .get_template("marking.html")
        .render(
            say=partial(say, lang),
            lang=lang,
            title=assignment.title,
            style=Markup((SITE / "assets/styles/marking.css").read_text("utf-8")),
            script=Markup(script + bundle("paper/start.js")),
        )
    )


def _sheet(sheet: Worksheet, lang: str) -> dict[str, Any]:
    problems = [
        [
            {
                "label": label,
                "key": as_data(part.key),
                "weights": as_data(part.weights),
                "unit": _unit_of(part.key),
                "answer": part.answer,
                "shown": as_html(part.shown if problem.has_fixed_keys else part.prompt),
                "question": question_html(problem, part, lang),
            }
            for label, part in zip(
                part_labels(number, len(problem.parts)), problem.parts, strict=True
            )
        ]
        for number, problem in enumerate(sheet.problems, 1)
    ]
    labs = [data_for_python(problem) for problem in sheet.problems]
    return {"group": sheet.group, "problems": problems, "labs": labs}


def _unit_of(key: Key) -> str:
    """For a number that the teacher types alone."""
    if key.kind == "readings" and len(key.columns) == 1:
        return key.columns[0].unit
    return key.unit if key.kind == "quantity" else ""
