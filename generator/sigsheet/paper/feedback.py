"""feedback.pdf: for each student, what they typed, what was expected, and why."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from sigsheet.answers.answer import Answer, JudgedAnswer
from sigsheet.assignments.assignment import Assignment, Worksheet, question_of
from sigsheet.files.tables import plain_number, printable
from sigsheet.grading.marks import Result
from sigsheet.language import say
from sigsheet.notation.typst import as_typst
from sigsheet.paper import content
from sigsheet.paper.typesetting import Data, TypstDocument

_LONGEST_TYPED = 120
_LONGEST_COMMENT = 500
_LONGEST_WORD = 24
# A slip with more steps, prompts and answers is not measured, which would double its work.
_STEPS_ON_A_PAGE = 30


def feedback(assignment: Assignment, results: Sequence[Result]) -> TypstDocument:
    sheets = {sheet.code: sheet for sheet in assignment.sheets}
    head = replace(assignment, sheets=(), students=())  # all that a slip needs of it
    slips = [partial(_slip, each, sheets[each.sheet.code], head) for each in results if each.marks]
    return TypstDocument("feedback", content.document(assignment), slips, batch=40)


def _slip(result: Result, sheet: Worksheet, assignment: Assignment) -> Data:
    lang, sheet = assignment.lang, _in_own_numbers(sheet, result)

    def number(value: float) -> str:
        return plain_number(value, lang)

    totals = {name: number(getattr(result, name)) for name in ("score", "out_of", "percent")}
    key = "paper.total-with-grade" if assignment.scale else "paper.total"
    rows = [
        {
            "label": label,
            "typed": _typed(mark.student_answer),
            "comment": _breakable(mark.comment, _LONGEST_COMMENT),
            "shown": as_typst(part.shown),
            "status": say(lang, f"report.status-{mark.status}"),
            "points": f"{number(mark.score)}/{number(mark.part.points)}",
        }
        for (label, _, part), mark in zip(sheet.questions(), result.marks, strict=True)
        if mark.status != "correct" or mark.comment
    ]
    right = [mark.label for mark in result.marks if mark.status == "correct" and not mark.comment]
    faulty = {int(question_of(m.label)) for m in result.marks if m.status != "correct"}
    problems, marks = [], iter(result.marks)
    for at, problem in enumerate(sheet.problems, 1):
        parts = [
            content.solved(problem, index)
            | _writing(mark.student_answer)
            | {
                "typed": _typed(mark.student_answer)
                or ("" if _writing(mark.student_answer) else "–"),
                "message": mark.verdict.message
                if not mark.is_overridden
                else say(lang, "reasons.set-by-teacher"),
            }
            for index, mark in zip(range(len(problem.parts)), marks, strict=False)
            if mark.status != "correct" or (mark.part.key.kind == "readings" and at in faulty)
        ]
        if parts:
            problems.append(content.statement(at, problem, solved=True) | {"parts": parts})
    steps = sum(2 + len(part["steps"]) for each in problems for part in each["parts"])
    total = say(lang, key, grade=result.grade(assignment), **totals)
    total += "."
    if result.to_review:
        total += " " + say(lang, "paper.provisional", count=result.to_review)
    return {
        "name": result.student.name,
        "code": sheet.code,
        "total": total,
        "marks": rows,
        "rest": say(lang, "paper.rest-right", labels=", ".join(right)) if right else "",
        "problems": problems,
        "is_long": steps > _STEPS_ON_A_PAGE,
    }


def _in_own_numbers(sheet: Worksheet, result: Result) -> Worksheet:
    """Return the sheet with the solutions that hold for this student."""
    if all(problem.has_fixed_keys for problem in sheet.problems):
        return sheet
    marks = iter(result.marks)
    problems = []
    for problem in sheet.problems:
        parts = tuple(next(marks).marked.with_students_solution(part) for part in problem.parts)
        problems.append(replace(problem, parts=parts))
    return replace(sheet, problems=tuple(problems))


def _typed(answer: Answer) -> str:
    """Nothing, where the teacher gave only a verdict."""
    is_sign = isinstance(answer, JudgedAnswer) and answer.judgement != "typed"
    return "" if is_sign else _breakable(answer.text, _LONGEST_TYPED)


def _writing(answer: Answer) -> Data:
    if isinstance(answer, JudgedAnswer) and answer.writing:
        return {"writing": answer.writing}
    return {}


def _breakable(typed: str, longest: int) -> str:
    text = printable(" ".join(typed[:longest].split()))
    if len(typed) > longest:
        text += "…"
    return re.sub(rf"(\S{{{_LONGEST_WORD}}})(?=\S)", "\\1\u200b", text)
