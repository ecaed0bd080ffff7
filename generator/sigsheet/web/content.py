"""Problems as HTML, and as the data that the pages' scripts read."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from html import escape
from typing import Any

from sigsheet.assignments.assignment import part_letter
from sigsheet.language import say
from sigsheet.marking.lab_readings import plain_symbol
from sigsheet.notation.blocks import Figure, Step, Table
from sigsheet.notation.mathml import as_html, maths_as_html
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.problems.problem import Part, Problem, as_data
from sigsheet.rules.book import RuleBook
from sigsheet.rules.conventions import CONVENTIONS, state_conventions
from sigsheet.rules.loading import SETTINGS
from sigsheet.shipped import SITE
from sigsheet.web.templating import templates

_MOST_COLUMNS = 6  # that fit a phone


def _scrolling(html: str, style: str = "") -> str:
    """Whatever scrolls must be within the keyboard's reach."""
    return f'<div class="ss-scroll{style}" tabindex="0">{html}</div>'


def _heading_html(cell: str) -> str:
    """Not every screen reader finds the words of maths."""
    if "\\(" not in cell:
        return f"<th>{as_html(cell)}</th>" if cell else "<td></td>"
    spoken = f'<span class="ss-spoken">{escape(as_text(cell))}</span>'
    return f'<th>{spoken}<span aria-hidden="true">{as_html(cell)}</span></th>'


def table_html(table: Table) -> str:
    if table.across and len(table.rows[0]) > _MOST_COLUMNS:
        header, *rows = zip(*table.rows, strict=True)
        table = Table(header, tuple(rows))
    head = "".join(map(_heading_html, table.header))
    body = ""
    for first, *rest in table.rows:
        start = _heading_html(first) if table.across else f"<td>{as_html(first)}</td>"
        cells = "".join(f"<td>{as_html(cell)}</td>" for cell in rest)
        body += f"<tr>{start}{cells}</tr>"
    head = head and f"<thead><tr>{head}</tr></thead>"
    return _scrolling(f'<table class="ss-table">{head}<tbody>{body}</tbody></table>')


def _figure_html(figure: Figure) -> str:
    """A page's script fills a named figure in."""
    only = f" ss-only-{figure.only}" if figure.only else ""
    rest = f' data-picture="{escape(figure.name)}">' if figure.name else f">{figure.svg}"
    return (
        f'<div class="ss-figure{only}" role="img" aria-label="{escape(figure.description)}" '
        f'style="--mm:{figure.width_mm}"{rest}</div>'
    )


def figures_html(figures: Iterable[Figure]) -> str:
    drawn = "".join(map(_figure_html, figures))
    return drawn and f'<div class="ss-figures">{drawn}</div>'


def body_html(problem: Problem) -> str:
    paragraphs = "".join(f"<p>{as_html(text)}</p>" for text in problem.text.split("\n") if text)
    return paragraphs + "".join(map(table_html, problem.tables)) + figures_html(problem.figures)


def step_html(step: Step) -> str:
    html = as_html(step.text)
    if step.maths:
        html += _scrolling(maths_as_html(step.maths), " ss-maths")
    if step.table:
        html += table_html(step.table)
    return html + figures_html([step.figure]) if step.figure else html


def result_html(
    result: str, steps: Iterable[Step], conventions: str, assumptions: Iterable[str] = ()
) -> str:
    """Return a calculator's result and what it assumed, above the way to it."""
    assumed = "".join(f'<p class="ss-assumed">{escape(each)}</p>' for each in assumptions)
    items = "".join(f"<li>{step_html(step)}</li>" for step in steps)
    return (
        f'<p class="ss-result">{as_html(result)}</p>{assumed}<ol class="ss-steps">{items}</ol>'
        f'<p class="ss-note">{conventions}</p>'
    )


def conventions_html(rules: RuleBook, lang: str, names: Iterable[str]) -> str:
    return " ".join(map(as_html, state_conventions(rules, lang, names)))


def asked(problem: Problem) -> dict[str, Any]:
    """What a student may see before answering: no key, and no solution."""
    parts = []
    for index, part in enumerate(problem.parts):
        own: dict[str, Any] = {"prompt": as_html(part.prompt)}
        if letter := part_letter(index, len(problem.parts)):
            own["letter"] = letter
        if part.options:
            own["options"] = [as_html(option) for option in part.options]
        if part.key.kind in ("unit", "readings"):
            own["kind"] = part.key.kind
        if part.key.kind == "readings" and part.key.count > 1:
            own["table"] = {
                "count": part.key.count,
                "symbols": [plain_symbol(each) for each in part.key.columns],
                "headings": "".join(
                    _heading_html(inline(each.symbol)) for each in part.key.columns
                ),
            }
        parts.append(own)
    return {"body": body_html(problem), "parts": parts}


def each_convention_html(rules: RuleBook, lang: str) -> dict[str, str]:
    """By name, for a page that shows only those that bear on a problem."""
    return {name: conventions_html(rules, lang, [name]) for name in CONVENTIONS}


def data_for_python(problem: Problem) -> dict[str, Any] | None:
    """Return what a page sends to Python to have it marked, or None if its scripts mark it."""
    if not problem.needs_python_to_mark:
        return None
    return dict(as_data(problem.for_marking_alone()))


def settings_of(rules: RuleBook) -> dict[str, str]:
    """As a rule book's file has them, for the engine."""
    return {name: str(getattr(rules, name)) for name in SETTINGS}


def for_practice(problem: Problem) -> dict[str, Any]:
    data = asked(problem)
    for own, part in zip(data["parts"], problem.parts, strict=True):
        own["key"] = as_data(part.key)
        own["shown"] = as_html(part.shown)
        own["steps"] = [step_html(step) for step in part.steps]
        if weights := as_data(part.weights):
            own["weights"] = weights
    if for_python := data_for_python(problem):
        data["lab"] = for_python
    return data | {"conventions": problem.conventions} if problem.conventions else data


def example_html(problem: Problem, lang: str) -> str:
    """A problem with its whole solution."""
    data = for_practice(problem)
    parts = [{"letter": "", "options": ()} | part for part in data["parts"]]
    template = templates().get_template("example.html")
    return template.render(say=partial(say, lang), body=_with_pictures(problem), parts=parts)


def _with_pictures(problem: Problem) -> str:
    """The body, for a page with no script to fill them in."""
    figures = tuple(replace(each, name="") for each in problem.figures)
    return body_html(replace(problem, figures=figures))


def question_html(problem: Problem, part: Part, lang: str) -> str:
    """One part with its key, for a teacher who is marking it. A lab's key is each student's own."""
    options = "".join(f"<li>{as_html(option)}</li>" for option in part.options)
    key = f"<strong>{escape(say(lang, 'paper.right-answer'))}</strong> {as_html(part.shown)}"
    asked = f"<p>{as_html(part.prompt)}</p>" + (options and f'<ol type="A">{options}</ol>')
    return f"{_with_pictures(problem)}{asked}" + (f"<p>{key}</p>" if problem.has_fixed_keys else "")


def style_files(*own: str) -> dict[str, bytes]:
    """For a page that stands alone: the style of problems, its font, and the page's `own`."""
    names = ("styles/problems.css", "fonts/sigsheet-maths.woff2", "fonts/LICENSE.txt", *own)
    return {name: (SITE / "assets" / name).read_bytes() for name in names}
