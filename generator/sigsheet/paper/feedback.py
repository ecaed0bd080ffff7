"""feedback.pdf: for each student, what they typed, what was expected, and why."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sigsheet.answers.answer import Answer, JudgedAnswer
from sigsheet.assignments.assignment import Assignment, Worksheet
from sigsheet.files.tables import plain_number, printable
from sigsheet.grading.marks import RULINGS, Mark, Result, by_class
from sigsheet.language import say
from sigsheet.notation.typst import as_typst
from sigsheet.paper import content
from sigsheet.paper.typesetting import SOLVED_SHEETS_IN_A_BATCH, Data, TypstDocument
from sigsheet.problems.problem import Part, Problem

_LONGEST_TYPED = 120  # characters, so that no answer fills the slip
_LONGEST_COMMENT = 500
_LONGEST_WORD = 24  # a longer one would run out of its column
# A slip with more steps, prompts and answers is not measured, which would double its work.
_STEPS_ON_A_PAGE = 30
_LINES_BESIDE_STEPS = 2  # a part's prompt and its answer


def feedback(assignment: Assignment, results: Sequence[Result]) -> TypstDocument:
    """Return the document with a slip for each student who is not missing, class by class."""
    sheets = {sheet.code: sheet for sheet in assignment.sheets}
    head = replace(assignment, sheets=(), students=())  # all that a slip needs of it
    slips = [
        partial(_slip, result, sheets[result.sheet.code], head)
        for class_results in by_class(results).values()
        for result in class_results
        if not result.is_missing
    ]
    data = content.document(assignment)
    return TypstDocument("feedback", data, slips, batch=SOLVED_SHEETS_IN_A_BATCH)


def _slip(result: Result, sheet: Worksheet, assignment: Assignment) -> Data:
    """Return one student's slip: the total, a table of what lost marks, and its solutions."""
    lang = assignment.lang
    heading = _heading(result, assignment)
    if not result.marks:
        return heading | {"marks": [], "rest": "", "problems": [], "is_long": False}
    sheet = _in_own_numbers(replace(sheet, left_off=result.sheet.left_off), result)
    rows = []
    right_labels = []
    for (label, _, part), mark in zip(sheet.questions(), result.marks, strict=True):
        if mark.status == "correct" and not mark.comment:
            right_labels.append(mark.label)
        elif mark.comment or not mark.is_ruled:
            rows.append(_table_row(label, part, mark, lang))
    rest = say(lang, "paper.rest-right", labels=", ".join(right_labels)) if right_labels else ""
    if not rows and right_labels and not result.rulings:
        rest = say(lang, "paper.all-right")
    problems = _solutions(sheet, result.marks, lang)
    parts = [part for problem in problems for part in problem["parts"]]
    lines = sum(_LINES_BESIDE_STEPS + len(part["steps"]) for part in parts)
    return heading | {
        "marks": rows,
        "rest": rest,
        "problems": problems,
        "is_long": lines > _STEPS_ON_A_PAGE,
    }


def _heading(result: Result, assignment: Assignment) -> Data:
    """Return whose slip it is, the total to write on the paper, and what that total allows for."""
    lang = assignment.lang
    if result.is_excused:
        sentences = [say(lang, "report.slip-excused-quiz")]
    else:
        sentences = [_total(result, assignment)] if result.has_grade else []
        sentences += _decisions_in_words(result, lang)
    return {
        "name": result.student.name,
        "class": result.student.school_class,
        "code": result.sheet.code,
        "points": result.written_total(lang),
        "total": " ".join(sentences),
    }


def _decisions_in_words(result: Result, lang: str) -> list[str]:
    """Say what the total was before rounding, and which parts were dropped, given or excused."""
    sentences = []
    exact = plain_number(result.exact_score, lang)
    if exact != plain_number(result.score, lang):
        sentences.append(say(lang, "report.slip-rounded", exact=exact))
    for ruling in RULINGS:
        labels = [mark.label for mark in result.marks if mark.status == ruling]
        if labels:
            key = f"report.slip-{ruling}"
            sentences.append(say(lang, key, labels=", ".join(labels), count=len(labels)))
    return sentences


def _total(result: Result, assignment: Assignment) -> str:
    """Return the sentence with the score, and another if some answers await the teacher."""
    lang = assignment.lang
    total = say(
        lang,
        "paper.total-with-grade" if assignment.scale else "paper.total",
        grade=result.grade(assignment),
        score=plain_number(result.score, lang),
        out_of=plain_number(result.out_of, lang),
        percent=plain_number(result.percent, lang),
    )
    if result.to_review:
        return f"{total}. {say(lang, 'paper.provisional', count=result.to_review)}"
    return f"{total}."


def _table_row(label: str, part: Part, mark: Mark, lang: str) -> Data:
    """Return the row that sets the student's answer beside the right one."""
    return {
        "label": label,
        "typed": _typed(mark.student_answer, lang),
        "comment": _breakable(mark.comment, _LONGEST_COMMENT),
        "shown": as_typst(part.shown),
        "status": say(lang, f"report.status-{mark.status}"),
        "points": f"{plain_number(mark.score, lang)}/{plain_number(mark.part.points, lang)}",
    }


def _solutions(sheet: Worksheet, marks: Sequence[Mark], lang: str) -> list[Data]:
    """Return each problem that lost marks, with those parts and any readings behind them."""
    problems = []
    remaining = iter(marks)
    for number, problem in sheet.numbered_problems():
        problem_marks = [next(remaining) for _ in problem.parts]
        if not any(_needs_solution(mark) for mark in problem_marks):
            continue
        parts = [
            _solved_part(problem, index, mark, lang)
            for index, mark in enumerate(problem_marks)
            if _needs_solution(mark) or mark.part.key.kind == "readings"
        ]
        problems.append(content.statement(number, problem, solved=True) | {"parts": parts})
    return problems


def _needs_solution(mark: Mark) -> bool:
    return mark.status != "correct" and not mark.is_ruled


def _solved_part(problem: Problem, index: int, mark: Mark, lang: str) -> Data:
    """Return a part's solution, with what the student answered and what the marker said of it."""
    writing = _writing(mark.student_answer)
    typed = _typed(mark.student_answer, lang)
    if writing and _is_only_on_paper(mark.student_answer):
        typed = ""
    elif not typed and not writing:
        typed = "–"
    message = _message(mark, lang)
    return content.solved(problem, index) | writing | {"typed": typed, "message": message}


def _message(mark: Mark, lang: str) -> str:
    """Return what the slip says of an answer."""
    if mark.is_overridden:
        return say(lang, "reasons.set-by-teacher")
    answer = mark.student_answer
    if isinstance(answer, JudgedAnswer) and answer.judgement == "unseen":
        return say(lang, "paper.not-marked-yet")
    return mark.verdict.message


def _in_own_numbers(sheet: Worksheet, result: Result) -> Worksheet:
    """Return the sheet with the solutions that hold for this student."""
    if all(problem.has_fixed_keys for problem in sheet.problems):
        return sheet
    marks = iter(result.marks)
    problems = list(sheet.problems)
    for number, problem in sheet.numbered_problems():
        parts = tuple(next(marks).marked.with_students_solution(part) for part in problem.parts)
        problems[number - 1] = replace(problem, parts=parts)
    return replace(sheet, problems=tuple(problems))


def _typed(answer: Answer, lang: str) -> str:
    """Return the answer as the slip quotes it, or else send the student to their own paper."""
    if _is_only_on_paper(answer):
        return say(lang, "paper.see-your-paper")
    return _breakable(answer.text, _LONGEST_TYPED)


def _is_only_on_paper(answer: Answer) -> bool:
    """Tell whether the answer was written on paper, and the teacher did not copy it."""
    return isinstance(answer, JudgedAnswer) and answer.judgement != "typed"


def _writing(answer: Answer) -> Data:
    """Return the picture of the student's handwriting, if the answer was marked from a scan."""
    if isinstance(answer, JudgedAnswer) and answer.writing:
        return {"writing": answer.writing}
    return {}


def _breakable(typed: str, longest: int) -> str:
    """Return the text on one line, cut to this length, with places to break in a long word."""
    text = printable(" ".join(typed[:longest].split()))
    if len(typed) > longest:
        text += "…"
    return re.sub(rf"(\S{{{_LONGEST_WORD}}})(?=\S)", "\\1\u200b", text)
