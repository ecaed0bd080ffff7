"""Progress as HTML: a whole page for the command line, and the same sections for the desk."""

from collections.abc import Callable
from functools import partial

from jinja2 import Environment, PackageLoader, StrictUndefined

from sigsheet.errors import SigsheetError
from sigsheet.files.tables import printable
from sigsheet.language import say
from sigsheet.reports.percents import shown_percent
from sigsheet.reports.progress.term import ClassProgress, StudentProgress, Term
from sigsheet.reports.progress.trends import STATES
from sigsheet.shipped import SITE

Link = Callable[[StudentProgress], str]  # gives the address of a student's own section

_STYLE = SITE / "desk/styles/views/progress.css"
_SHADES = 4  # the styles shade-0 to shade-3, each for an equal range of per cents


def progress_page(term: Term, notes: list[SigsheetError], lang: str) -> str:
    """Return progress.html, with every class and then each of its students."""
    anchors = {id(student): f"student-{at}" for at, student in enumerate(term.students, 1)}
    return _render(
        "progress.html",
        term,
        lang,
        link=lambda student: f"#{anchors[id(student)]}",
        notes=[note.say(lang) for note in notes],
        style=_STYLE.read_text("utf-8"),
    )


def class_html(term: Term, group: ClassProgress, link: Link, lang: str) -> str:
    """Return the sections on one class."""
    return _render("progress-class.html", term, lang, group=group, link=link)


def student_html(term: Term, group: ClassProgress, student: StudentProgress, lang: str) -> str:
    """Return the sections on one student of a class."""
    return _render("progress-student.html", term, lang, group=group, student=student)


def _render(template: str, term: Term, lang: str, **values: object) -> str:
    templates = Environment(
        loader=PackageLoader("sigsheet.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    templates.filters["whole"] = lambda percent: f"{shown_percent(percent, decimals=0):.0f}"
    templates.filters["shade"] = lambda percent: min(int(percent * _SHADES / 100), _SHADES - 1)
    page = templates.get_template(template).render(
        say=partial(say, lang), lang=lang, term=term, states=STATES, **values
    )
    return printable(page)
