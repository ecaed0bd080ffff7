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
    """Wrap what may scroll sideways in a box that the keyboard can reach."""
    return f'<div class="ss-scroll{style}" tabindex="0">{html}</div>'


def _heading_html(cell: str) -> str:
    """Return a heading cell. Maths gets plain words too, which some screen readers need."""
    if "\\(" not in cell:
        return f"<th>{as_html(cell)}</th>" if cell else "<td></td>"
    spoken = f'<span class="ss-spoken">{escape(as_text(cell))}</span>'
    return f'<th>{spoken}<span aria-hidden="true">{as_html(cell)}</span></th>'


def table_html(table: Table) -> str:
    """Return a table. One that is too wide for a phone is turned to run down the page."""
    if table.across and len(table.rows[0]) > _MOST_COLUMNS:
        header, *rows = zip(*table.rows, strict=True)
        table = Table(header, tuple(rows))
    head = ""
    if table.header:
        head = f"<thead><tr>{''.join(map(_heading_html, table.header))}</tr></thead>"
    body = ""
    for first, *rest in table.rows:
        start = _heading_html(first) if table.across else f"<td>{as_html(first)}</td>"
        cells = "".join(f"<td>{as_html(cell)}</td>" for cell in rest)
        body += f"<tr>{start}{cells}</tr>"
    return _scrolling(f'<table class="ss-table">{head}<tbody>{body}</tbody></table>')


def _figure_html(figure: Figure) -> str:
    """Return a figure. A named one is left empty, for the page's script to fill in."""
    only = f" ss-only-{figure.only}" if figure.only else ""
    rest = f' data-picture="{escape(figure.name)}">' if figure.name else f">{figure.svg}"
    return (
        f'<div class="ss-figure{only}" role="img" aria-label="{escape(figure.description)}" '
        f'style="--mm:{figure.width_mm}"{rest}</div>'
    )


def figures_html(figures: Iterable[Figure]) -> str:
    drawn = "".join(map(_figure_html, figures))
    return f'<div class="ss-figures">{drawn}</div>' if drawn else ""


def body_html(problem: Problem) -> str:
    """Return a problem's text, tables and figures."""
    paragraphs = "".join(f"<p>{as_html(text)}</p>" for text in problem.text.split("\n") if text)
    return paragraphs + "".join(map(table_html, problem.tables)) + figures_html(problem.figures)


def step_html(step: Step) -> str:
    """Return one step of a solution: its sentence, then any maths, table and figure."""
    html = as_html(step.text)
    if step.maths:
        html += _scrolling(maths_as_html(step.maths), " ss-maths")
    if step.table:
        html += table_html(step.table)
    if step.figure:
        html += figures_html([step.figure])
    return html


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
    """Return what a student may see before answering: no key, and no solution."""
    parts = [
        _asked_part(part, part_letter(index, len(problem.parts)))
        for index, part in enumerate(problem.parts)
    ]
    return {"body": body_html(problem), "parts": parts}


def _asked_part(part: Part, letter: str) -> dict[str, Any]:
    """Return a part's prompt, and what the page needs to offer the right kind of answer field."""
    key = part.key
    data: dict[str, Any] = {"prompt": as_html(part.prompt)}
    if letter:
        data["letter"] = letter
    if part.options:
        data["options"] = [as_html(option) for option in part.options]
    if key.kind in ("unit", "readings"):
        data["kind"] = key.kind
    if key.kind == "readings" and key.count > 1:
        data["table"] = {
            "count": key.count,
            "symbols": [plain_symbol(each) for each in key.columns],
            "headings": "".join(_heading_html(inline(each.symbol)) for each in key.columns),
        }
    return data


def each_convention_html(rules: RuleBook, lang: str) -> dict[str, str]:
    """Return each convention by its name, for a page that shows only a problem's own."""
    return {name: conventions_html(rules, lang, [name]) for name in CONVENTIONS}


def data_for_python(problem: Problem) -> dict[str, Any] | None:
    """Return what a page sends to Python to have it marked, or None if its scripts mark it."""
    if not problem.needs_python_to_mark:
        return None
    return dict(as_data(problem.for_marking_alone()))


def settings_of(rules: RuleBook) -> dict[str, str]:
    """Return the rule book as its file has it, for a page to send back to Python."""
    return {name: str(getattr(rules, name)) for name in SETTINGS}


def for_practice(problem: Problem) -> dict[str, Any]:
    """Return the problem with its keys and solutions, for a page that marks it."""
    data = asked(problem)
    for part_data, part in zip(data["parts"], problem.parts, strict=True):
        part_data["key"] = as_data(part.key)
        part_data["shown"] = as_html(part.shown)
        part_data["steps"] = [step_html(step) for step in part.steps]
        if weights := as_data(part.weights):
            part_data["weights"] = weights
    if for_python := data_for_python(problem):
        data["lab"] = for_python
    if problem.conventions:
        data["conventions"] = problem.conventions
    return data


def example_html(problem: Problem, lang: str) -> str:
    """Return a problem with its whole solution."""
    data = for_practice(problem)
    parts = [{"letter": "", "options": ()} | part for part in data["parts"]]
    template = templates().get_template("example.html")
    return template.render(say=partial(say, lang), body=_with_pictures(problem), parts=parts)


def _with_pictures(problem: Problem) -> str:
    """Return the body with its named figures in it, for a page with no script to fill them in."""
    figures = tuple(replace(each, name="") for each in problem.figures)
    return body_html(replace(problem, figures=figures))


def question_html(problem: Problem, part: Part, lang: str) -> str:
    """Return one part for a teacher who is marking it, with its key if that holds for everyone."""
    html = f"{_with_pictures(problem)}<p>{as_html(part.prompt)}</p>"
    if part.options:
        options = "".join(f"<li>{as_html(option)}</li>" for option in part.options)
        html += f'<ol type="A">{options}</ol>'
    if problem.has_fixed_keys:
        label = escape(say(lang, "paper.right-answer"))
        html += f"<p><strong>{label}</strong> {as_html(part.shown)}</p>"
    return html


def style_files(*further: str) -> dict[str, bytes]:
    """Return, by path, the style of problems, its font, and a lone page's `further` files."""
    names = ("styles/problems.css", "fonts/sigsheet-maths.woff2", "fonts/LICENSE.txt", *further)
    return {name: (SITE / "assets" / name).read_bytes() for name in names}
