"""report.html: one self-contained page on how the class did."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from statistics import mean, median
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from markupsafe import Markup

from sigsheet.answers.intake import Intake
from sigsheet.assignments.assignment import Assignment
from sigsheet.files.tables import plain_number, printable
from sigsheet.grading.marks import MarkStatus, Result
from sigsheet.grading.moved import Comparison
from sigsheet.grading.result_files import clipped
from sigsheet.language import say
from sigsheet.problems.topics import topic_title
from sigsheet.reports import insights, moved_lists
from sigsheet.reports.coincidences import Coincidence
from sigsheet.reports.lab_picture import lab_pictures
from sigsheet.reports.percents import shown_percent

_MOST_LISTED = 200  # rows in each list of the page, which is meant to be read through
_SHADES = 4  # the template's styles s0 to s3, each for an equal range of per cents


class _QuestionRow(NamedTuple):
    """How the class did in one part."""

    label: str
    title: str
    share: float | None  # of its points, in per cent
    counts: Counter[MarkStatus]


def report_page(
    assignment: Assignment,
    results: list[Result],
    coincidences: Sequence[Coincidence],
    intake: Intake,
    comparison: Comparison | None = None,
) -> str:
    """Return the class report as HTML. With a `comparison`, it begins with the marks that moved."""
    lang = assignment.lang
    graded = [result for result in results if result.has_grade]
    percents = [result.percent for result in graded] or [0]
    class_topics = insights.shares_by_topic(mark for result in graded for mark in result.marks)
    page = _template(lang).render(
        say=partial(say, lang),
        topic_title=topic_title,
        assignment=assignment,
        results=results,
        graded=graded,
        mean=shown_percent(mean(percents), decimals=1),
        median=shown_percent(median(percents), decimals=1),
        to_review=sum(result.to_review for result in graded),
        bands=insights.distribution(graded),
        class_topics=class_topics,
        shaded=_shaded_cell,
        shaded_row=partial(_shaded_row, topics=class_topics),
        questions=_question_rows(graded),
        mistakes=insights.common_mistakes(graded),
        coincidences=coincidences[:_MOST_LISTED],
        owners=_names_by_sheet(assignment),
        moved_summary=moved_lists.summary(comparison, lang) if comparison else [],
        moved=comparison.moved if comparison else [],
        most_listed=_MOST_LISTED,
        labs=list(lab_pictures(graded, lang)),
        troubles=_trouble_sentences(intake, lang),
    )
    return printable(page)


def _template(lang: str) -> Template:
    """Return the page's template, with filters that write in this language."""
    templates = Environment(
        loader=PackageLoader("sigsheet.reports"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    templates.filters["number"] = partial(plain_number, lang=lang)
    templates.filters["typed"] = clipped
    templates.filters["old_mark"] = partial(moved_lists.old_mark, lang=lang)
    templates.filters["new_mark"] = partial(moved_lists.new_mark, lang=lang)
    return templates.get_template("report.html")


def _question_rows(results: list[Result]) -> list[_QuestionRow]:
    rows = []
    for label, marks in insights.by_question(results).items():
        counts = Counter(mark.status for mark in marks)
        rows.append(_QuestionRow(label, marks[0].problem.title, insights.share(marks), counts))
    return rows


def _names_by_sheet(assignment: Assignment) -> dict[str, list[str]]:
    """Return the students who were handed each sheet. Any other code gives an empty list."""
    names = defaultdict(list)
    for student in assignment.students:
        names[student.sheet].append(student.name)
    return names


def _trouble_sentences(intake: Intake, lang: str) -> list[str]:
    """Return the warnings in words, and then why any answers were left out."""
    reasons = [left.error for left in intake.left_out if left.kind != "ignored"]
    errors = intake.warnings + reasons
    return [error.say(lang) for error in errors[:_MOST_LISTED]]


def _shaded_row(result: Result, topics: Iterable[str]) -> Markup:
    """Return a student's cells in the table of topics: one for each topic, and the total."""
    shares = insights.shares_by_topic(result.marks)
    cells = [_shaded_cell(shares.get(topic)) for topic in topics]
    cells.append(_shaded_cell(result.percent))
    return Markup("".join(cells))


@lru_cache(maxsize=1024)
def _shaded_cell(percent: float | None) -> Markup:
    """Return a table's cell for a per cent, shaded by how high it is."""
    if percent is None:
        return Markup("<td>–</td>")
    shade = min(int(percent // (100 / _SHADES)), _SHADES - 1)
    return Markup(f'<td class="s{shade}">{shown_percent(percent, decimals=0):.0f}</td>')
