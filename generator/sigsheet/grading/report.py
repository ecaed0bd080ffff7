"""report.html: one self-contained page on how the class did."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import partial
from statistics import mean, median

from jinja2 import Environment, PackageLoader, StrictUndefined

from sigsheet.assignments.assignment import Assignment
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.files.tables import plain_number, printable
from sigsheet.grading import insights
from sigsheet.grading.gradebook import clipped
from sigsheet.grading.marks import Result
from sigsheet.grading.submissions import Intake
from sigsheet.language import say

_MOST_LISTED = 200


def report_page(
    assignment: Assignment, sheets: Sequence[KeyedSheet], results: list[Result], intake: Intake
) -> str:
    lang, graded = assignment.lang, [result for result in results if result.marks]
    templates = Environment(
        loader=PackageLoader("sigsheet.grading"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
    )
    templates.filters["number"] = partial(plain_number, lang=lang)
    templates.filters["typed"] = clipped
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
    page = templates.get_template("report.html").render(
        say=partial(say, lang),
        assignment=assignment,
        results=results,
        graded=graded,
        mean=round(mean(percents), 1),
        median=round(median(percents), 1),
        to_review=sum(result.to_review for result in graded),
        bands=insights.distribution(graded),
        class_topics=insights.by_topic(mark for result in graded for mark in result.marks),
        by_topic=insights.by_topic,
        questions=questions,
        mistakes=insights.common_mistakes(graded),
        coincidences=list(insights.coincidences(graded, sheets, lang))[:_MOST_LISTED],
        owners=owners,
        troubles=[
            error.say(lang)
            for error in (
                *intake.warnings,
                *(x.error for x in intake.left_out if x.kind != "ignored"),
            )[:_MOST_LISTED]
        ],
    )
    return printable(page)
