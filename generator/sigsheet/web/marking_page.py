"""The page that `sigsheet scan` writes: the marking screen, with the browser's marker behind it."""

import json
from collections.abc import Sequence
from dataclasses import asdict
from functools import partial
from typing import Any

from markupsafe import Markup

from sigsheet.answers.answer import UNSEEN, JudgedAnswer
from sigsheet.answers.labels import read_label
from sigsheet.assignments.assignment import Assignment, Worksheet
from sigsheet.assignments.codes import tidy_code
from sigsheet.classes.names import bare_words
from sigsheet.grading.name_index import NameIndex
from sigsheet.grading.rescoring import MarkingFields
from sigsheet.grading.rulings import parts_named, rulings_for_everyone
from sigsheet.grading.sheet_marking import DECIMAL_COMMA, DECIMAL_POINT
from sigsheet.language import say
from sigsheet.problems.problem import as_data
from sigsheet.scans.pages import Page
from sigsheet.shipped import SITE
from sigsheet.web.browser_tables import script_data, tables_script
from sigsheet.web.bundling import bundle
from sigsheet.web.pile_data import pile_data, sheets_to_mark
from sigsheet.web.templating import templates

PICTURES = "pages"  # the folder of each page's picture, and of a script with its cut-outs

_CATALOGUES = ("scanning", "report", "mistakes")  # that the screen speaks from
_NO_SUCH_SHEET = "?"


def cut_outs_script(page_id: str, cut_outs: dict[str, Any]) -> str:
    """Return the script that brings one page's cut-outs, since a page on disk can fetch no data."""
    return f"sigsheet.crops[{script_data(page_id)}] = {script_data(cut_outs)};\n"


def marking_page(assignment: Assignment, pages: Sequence[Page], marking: MarkingFields) -> str:
    """Return the page. It holds the keys, so it is only for the teacher."""
    lang = assignment.lang
    sheets = sheets_to_mark(assignment, pages, marking)
    labels = list(dict.fromkeys(label for sheet in sheets for label, _, _ in sheet.questions()))
    # The scripts know this as `PageData`, in site/scripts/marking-page/types.d.ts.
    page_data = {
        "title": assignment.title,
        "pictures": PICTURES,
        "pile": pile_data(assignment, sheets, pages, lang),
        "keys": {sheet.code: _keys_of(sheet) for sheet in sheets},
        "scoredByHand": _scored_by_hand(assignment, marking),
        "rulings": rulings_for_everyone(marking, labels),
        "excused": _excused(assignment, marking, labels),
        "changedPapers": _changed_papers(assignment, marking),
        "wrongSign": JudgedAnswer("wrong").text,
        "unseenSign": UNSEEN.text,
        "decimalComma": DECIMAL_COMMA.pattern,
        "decimalPoint": DECIMAL_POINT.pattern,
    }
    page_json = json.dumps(page_data, ensure_ascii=False, separators=(",", ":"), default=asdict)
    data_script = tables_script(assignment.rules, lang, _CATALOGUES)
    data_script += f"sigsheet.marking = {page_json};\n"
    # Users' text is only ever in JSON here, where the escape is the same string.
    data_script = data_script.replace("<", "\\u003c")
    template = templates().get_template("marking.html")
    return template.render(
        say=partial(say, lang),
        lang=lang,
        title=assignment.title,
        style=Markup((SITE / "assets/styles/marking.css").read_text("utf-8")),
        script=Markup(data_script + bundle("marking-page/start.js")),
    )


def _keys_of(sheet: Worksheet) -> dict[str, Any]:
    """Return what the browser's marker needs of each part that it can mark, by label."""
    keys = {}
    for label, problem, part in sheet.questions():
        if not problem.needs_python_to_mark:
            weights = as_data(part.weights)
            keys[label] = {"key": as_data(part.key), "weights": weights, "answer": part.answer}
    return keys


def _scored_by_hand(assignment: Assignment, marking: MarkingFields) -> list[dict[str, str]]:
    """Return the sheet and label of each answer that marking.yml may give points of its own.

    Only `grade` can tell whether such points still apply. An empty sheet stands for every sheet.
    """
    scored = []
    for entry in marking.scores:
        name = bare_words(entry.student)
        namesakes = [each for each in assignment.students if bare_words(each.name) == name]
        sheet = tidy_code(entry.sheet)
        if not sheet and len(namesakes) == 1:
            sheet = namesakes[0].sheet
        scored.append({"sheet": sheet, "label": read_label(entry.question)[0]})
    return scored


def _excused(
    assignment: Assignment, marking: MarkingFields, labels: list[str]
) -> list[dict[str, object]]:
    """Return whom each excusal may be about, with its parts."""
    excused: list[dict[str, object]] = []
    for excusal in marking.excused:
        parts = parts_named(excusal.question, labels) if excusal.question else labels
        whose = _whose(assignment, excusal.student, excusal.sheet)
        excused.append({**whose, "labels": parts, "isWholeQuiz": not excusal.question})
    return excused


def _changed_papers(assignment: Assignment, marking: MarkingFields) -> list[dict[str, str]]:
    """Return whose papers may be renamed, moved or deleted. Only `grade` knows their marks."""
    return [_whose(assignment, change.student, change.sheet) for change in marking.papers]


def _whose(assignment: Assignment, name: str, sheet: str) -> dict[str, str]:
    """Return the roster's spelling of a name, or "" if it has none, and the sheet for namesakes."""
    named = NameIndex([(student.name, student) for student in assignment.students]).called(name)
    with_that_sheet = [student for student in named if tidy_code(sheet) in student.all_sheets]
    students = with_that_sheet or named
    if not students:
        return {"name": "", "sheet": tidy_code(sheet)}
    if len(students) > 1:  # `grade` cannot tell them apart either, and applies it to neither.
        return {"name": name, "sheet": _NO_SUCH_SHEET}
    return {"name": students[0].name, "sheet": students[0].sheet if len(named) > 1 else ""}
