"""report.html: one self-contained page on how the class did."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache, partial
from statistics import mean, median

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from sigsheet.answers.submissions import Intake
from sigsheet.assignments.assignment import Assignment
from sigsheet.files.tables import plain_number, printable
from sigsheet.grading.marks import Result, shown_percent
from sigsheet.grading.moved import Comparison
from sigsheet.grading.result_files import clipped
from sigsheet.language import say
from sigsheet.problems.topics import topic_title
from sigsheet.reports import insights, moved_lists
from sigsheet.reports.lab_picture import lab_pictures

_MOST_LISTED = 200


def report_page(
    assignment: Assignment,
    results: list[Result],
    coincidences: Sequence[insights.Coincidence],
    intake: Intake,
    comparison: Comparison | None = None,
) -> str:
    lang, graded = assignment.lang, [result for result in results if result.marks]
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
    percents = [result.percent for result in graded] or [0]
    owners = defaultdict(list)
    for student in assignment.students:
        owners[student.sheet].append(student.name)
    questions = [
        (
            label,
            marks[0].problem.title,
            insights.share(marks),
            Counter(mark.status for mark in marks),
        )
        for label, marks in insights.by_question(graded).items()
    ]
    class_topics = insights.by_topic(mark for result in graded for mark in result.marks)

    def shaded_row(result: Result) -> Markup:
        own = insights.by_topic(result.marks)
        return Markup("".join(map(_shaded, (*map(own.get, class_topics), result.percent))))

    page = templates.get_template("report.html").render(
        say=partial(say, lang),
        topic_title=topic_title,
        assignment=assignment,
        results=results,
        graded=graded,
        mean=shown_percent(mean(percents), 1),
        median=shown_percent(median(percents), 1),
        to_review=sum(result.to_review for result in graded),
        bands=insights.distribution(graded),
        class_topics=class_topics,
        shaded=_shaded,
        shaded_row=shaded_row,
        questions=questions,
        mistakes=insights.common_mistakes(graded),
        coincidences=coincidences[:_MOST_LISTED],
        owners=owners,
        moved_summary=moved_lists.summary(comparison, lang) if comparison else [],
        moved=comparison.moved if comparison else [],
        most_listed=_MOST_LISTED,
        labs=list(lab_pictures(graded, lang)),
        troubles=[
            error.say(lang)
            for error in (
                *intake.warnings,
                *(x.error for x in intake.left_out if x.kind != "ignored"),
            )[:_MOST_LISTED]
        ],
    )
    return printable(page)


@lru_cache(maxsize=1024)
def _shaded(share: float | None) -> Markup:
    """A table's cell for a per cent, in one of four shades."""
    if share is None:
        return Markup("<td>–</td>")
    return Markup(f'<td class="s{min(int(share // 25), 3)}">{shown_percent(share, 0):.0f}</td>')
