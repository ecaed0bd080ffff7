"""report.html: one self-contained page on how the class did."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from functools import lru_cache, partial
from statistics import median
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined, Template
from markupsafe import Markup

from sigsheet.answers.intake import Intake
from sigsheet.assignments.assignment import Assignment
from sigsheet.files.tables import plain_number, printable
from sigsheet.grading.desk_wording import in_desk_words
from sigsheet.grading.marks import MarkStatus, Result, Ruling, by_class
from sigsheet.grading.moved import Comparison
from sigsheet.grading.result_files import clipped
from sigsheet.grading.rulings import ruling_notes, rulings_on_class
from sigsheet.language import say
from sigsheet.problems.topics import topic_title
from sigsheet.reports import insights, moved_lists
from sigsheet.reports.coincidences import Coincidence
from sigsheet.reports.lab_picture import lab_pictures
from sigsheet.reports.percents import shown_percent
from sigsheet.reports.reteaching import TeachingPoint, what_to_teach_again

_MOST_LISTED = 200  # rows in each list of the page, which is meant to be read through
_SHADES = 4  # the template's styles s0 to s3, each for an equal range of per cents


class _QuestionRow(NamedTuple):
    """How the class did in one part."""

    label: str
    title: str
    share: float | None  # of its points, in per cent
    counts: Counter[MarkStatus]
    ruling: Ruling | None
    class_shares: list[float | None]  # of each class by itself, if there are several


class _Group(NamedTuple):
    """How one class did, or all the classes together."""

    name: str
    results: list[Result]
    graded: int
    missing: int
    excused: int
    mean: float | None
    median: float | None
    topics: dict[str, float | None]
    reteach: list[TeachingPoint]


def report_page(
    assignment: Assignment,
    results: list[Result],
    coincidences: Sequence[Coincidence],
    intake: Intake,
    comparison: Comparison | None = None,
    *,
    is_at_desk: bool = False,
) -> str:
    """Return the class report as HTML. With a `comparison`, it begins with the marks that moved."""
    lang = assignment.lang
    graded = [result for result in results if result.has_grade]
    classes = _classes_apart(results, lang)
    whole = _group(say(lang, "report.all-classes" if classes else "report.class"), results, lang)
    page = _template(lang).render(
        say=partial(say, lang),
        topic_title=topic_title,
        assignment=assignment,
        whole=whole,
        classes=classes,
        rulings=ruling_notes(rulings_on_class(results), lang),
        excusals=_excusals(results, lang),
        to_review=sum(result.to_review for result in graded),
        bands=insights.distribution(graded),
        shaded=_shaded_cell,
        shaded_row=partial(_shaded_row, topics=whole.topics),
        is_by_exercise=insights.has_mixed_questions(results),
        questions=_question_rows(results, classes),
        coincidences=coincidences[:_MOST_LISTED],
        owners=_names_by_sheet(assignment),
        moved_summary=moved_lists.summary(comparison, lang) if comparison else [],
        moved=comparison.moved if comparison else [],
        most_listed=_MOST_LISTED,
        labs=list(lab_pictures(graded, lang)),
        troubles=_trouble_sentences(intake, lang, is_at_desk),
        is_at_desk=is_at_desk,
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


def _group(name: str, results: list[Result], lang: str) -> _Group:
    """Sum up some students' results. Only those with a grade count in the mean and the median."""
    graded = [result for result in results if result.has_grade]
    mean_percent = insights.mean_percent(graded)
    percents = [result.percent for result in graded]
    return _Group(
        name=name,
        results=results,
        graded=len(graded),
        missing=sum(result.is_missing for result in results),
        excused=sum(result.is_excused for result in results),
        mean=None if mean_percent is None else shown_percent(mean_percent, decimals=1),
        median=shown_percent(median(percents), decimals=1) if percents else None,
        topics=insights.shares_by_topic(mark for result in graded for mark in result.marks),
        reteach=what_to_teach_again(graded, lang),
    )


def _classes_apart(results: list[Result], lang: str) -> list[_Group]:
    """Return each class by itself, or nothing if all the students are in one."""
    classes = by_class(results)
    if len(classes) <= 1:
        return []
    no_class = say(lang, "report.no-class")
    return [_group(name or no_class, own, lang) for name, own in classes.items()]


def _excusals(results: list[Result], lang: str) -> list[str]:
    """Name each excused student, with the parts unless they are excused from the whole quiz."""
    excusals = []
    for result in results:
        name = result.student.name
        if result.is_excused:
            excusals.append(say(lang, "report.excused-from-quiz", name=name))
        elif result.excused_from:
            labels = result.excused_from
            values = {"name": name, "labels": ", ".join(labels), "count": len(labels)}
            excusals.append(say(lang, "report.excused-from-parts", **values))
    return excusals


def _question_rows(results: list[Result], classes: list[_Group]) -> list[_QuestionRow]:
    rulings = rulings_on_class(results)
    marks_of_classes = [insights.by_question(group.results) for group in classes]
    is_by_exercise = insights.has_mixed_questions(results)
    rows = []
    for label, marks in insights.by_question(results).items():
        row = _QuestionRow(
            label=label,
            title=marks[0].problem.title,
            share=insights.share(marks),
            counts=Counter(mark.status for mark in marks),
            ruling=rulings.get(label),
            class_shares=[insights.share(own.get(label, [])) for own in marks_of_classes],
        )
        if is_by_exercise:
            row = row._replace(label="", title=insights.part_title(marks[0]))
        rows.append(row)
    return rows


def _names_by_sheet(assignment: Assignment) -> dict[str, list[str]]:
    """Return the students who were handed each sheet. Any other code gives an empty list."""
    names = defaultdict(list)
    for student in assignment.students:
        names[student.sheet].append(student.name)
    return names


def _trouble_sentences(intake: Intake, lang: str, is_at_desk: bool) -> list[str]:
    """Return the warnings in words, and then why any answers were left out."""
    reasons = [left.error for left in intake.left_out if left.kind != "ignored"]
    errors = intake.warnings + reasons
    if is_at_desk:
        return [in_desk_words(error, lang) for error in errors[:_MOST_LISTED]]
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
