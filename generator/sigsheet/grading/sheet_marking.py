"""Mark one student's answers to a whole sheet."""

import re
from collections.abc import Mapping, Sequence
from functools import cache, partial

from sigsheet.answers.answer import BLANK, Answer, JudgedAnswer, TypedAnswer
from sigsheet.assignments.assignment import Assignment, part_labels
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.files.grids import Doubt
from sigsheet.grading.marks import Mark
from sigsheet.marking.verdict import Verdict, verdict
from sigsheet.numbers.typed_numbers import UNCLEAR_COMMA, UNCLEAR_POINT
from sigsheet.problems.marking import mark_problem
from sigsheet.problems.problem import KeyedProblem, MarkedPart

# The faults that a spreadsheet can cause by dropping a number's final zeros.
_LOST_ZERO_REASONS = {
    "too-few-digits",
    "ambiguous-zeros",
    "trailing-zeros-dropped",
    "copied",
    "rounded-too-far",
    "reading-too-coarse",
}
# The faults that it can cause by choosing all of a number's digits itself.
_DIGIT_REASONS = {
    "too-many-digits",
    "reading-too-fine",
    "not-rounded-enough",
    "not-scientific",
    *_LOST_ZERO_REASONS,
}
# The page of `scan` is sent these two, to tell a student's habit as `grade` does.
DECIMAL_COMMA = re.compile(r"(?<![0-9,])[0-9]+,[0-9]+(?![0-9]|,[0-9])")
DECIMAL_POINT = re.compile(r"[0-9]\.[0-9]")


def mark_sheet(
    answers: Mapping[str, Answer], sheet: KeyedSheet, assignment: Assignment
) -> list[Mark]:
    """Return a mark for each part of the sheet. A part that has no answer is a blank."""
    marks = []
    for number, problem in enumerate(sheet.problems, 1):
        if number in sheet.left_off:
            continue
        labels = part_labels(number, len(problem.parts))
        to_problem = [answers.get(label, BLANK) for label in labels]
        marked_parts = _mark_parts(problem, to_problem, answers, assignment)
        for index, marked in enumerate(marked_parts):
            answer = to_problem[index]
            part = marked.with_students_key(problem.parts[index])
            final = _final_verdict(answer, marked.verdict, assignment.lang)
            score = final.score * part.points
            mark = Mark(labels[index], problem, part, answer, final, final.status, score, marked)
            if isinstance(answer, JudgedAnswer) and answer.share is not None:
                mark.override(answer.share, out_of=1)
            marks.append(mark)
    return marks


def _mark_parts(
    problem: KeyedProblem,
    answers: list[Answer],
    whole_paper: Mapping[str, Answer],
    assignment: Assignment,
) -> Sequence[MarkedPart]:
    """Return what the marker makes of the answers to one problem."""
    texts = [_text_to_mark(answer) for answer in answers]
    # Most answers are the keys' own words, and `validate` has shown that those are right.
    if texts == [part.answer for part in problem.parts] and problem.has_fixed_keys:
        return [_right_part(assignment.lang)] * len(texts)
    habit = partial(_writes_decimal_commas, whole_paper)
    marked_parts = list(mark_problem(problem, texts, assignment.rules, assignment.lang, habit))
    if problem.has_fixed_keys:
        # A graph's key is printed rounded, so a narrow tolerance could shut out the key itself.
        for index, part in enumerate(problem.parts):
            if texts[index] in (None, part.answer):
                marked_parts[index] = _right_part(assignment.lang)
    return marked_parts


def _text_to_mark(answer: Answer) -> str | None:
    """Return an answer's text, or None if the teacher has found that it is as the key."""
    if isinstance(answer, JudgedAnswer) and answer.judgement == "right":
        return None
    return answer.text


@cache
def _right_part(lang: str) -> MarkedPart:
    return MarkedPart(verdict(lang, "correct", 1.0))


def _final_verdict(answer: Answer, by_marker: Verdict, lang: str) -> Verdict:
    """Put what a spreadsheet did to the answer, or what the teacher saw, before the marker."""
    if isinstance(answer, TypedAnswer):
        if answer.doubt and _doubt_matters(answer.doubt, by_marker):
            return verdict(lang, "review", reasons=(answer.doubt,))
        return by_marker
    if answer.judgement == "wrong":
        return verdict(lang, "wrong")
    if answer.judgement == "unseen":
        return verdict(lang, "review", reasons=("not-seen",))
    return by_marker


def _doubt_matters(doubt: Doubt, by_marker: Verdict) -> bool:
    """Tell whether a doubt needs the teacher. A number's does only where its digits decide."""
    if doubt == "cell-general":
        return not _LOST_ZERO_REASONS.isdisjoint(by_marker.reasons)
    if doubt == "cell-format":
        return not _DIGIT_REASONS.isdisjoint(by_marker.reasons)
    return True


def _writes_decimal_commas(answers: Mapping[str, Answer]) -> bool:
    """Tell whether some number that leaves no doubt has a decimal comma, and none a point."""
    texts = []
    for answer in answers.values():
        # A number cell is written with a point whatever was typed.
        if isinstance(answer, JudgedAnswer) or not answer.doubt:
            texts.append(answer.text)
    clear_text = re.sub(f"{UNCLEAR_COMMA}|{UNCLEAR_POINT}", "", " ".join(texts))
    return bool(DECIMAL_COMMA.search(clear_text)) and not DECIMAL_POINT.search(clear_text)
