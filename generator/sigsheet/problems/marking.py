"""Mark all the parts of one problem, of whatever kind it is."""

from collections.abc import Callable, Sequence

from sigsheet.marking.marker import mark_parts
from sigsheet.numbers.typed_numbers import with_other_separator
from sigsheet.problems.labs.marking import mark_lab
from sigsheet.problems.problem import KeyedProblem, MarkedPart, Problem
from sigsheet.rules.book import RuleBook


def mark_problem(
    problem: Problem | KeyedProblem,
    answers: Sequence[str | None],
    rules: RuleBook,
    lang: str,
    writes_decimal_commas: Callable[[], bool] = lambda: False,
) -> Sequence[MarkedPart]:
    """Return the verdict on each part, with the part as it is worked for this student.

    An answer of None is one that the teacher has found right. `writes_decimal_commas` tells the
    student's habit from their whole paper. That takes time, so it is asked only where it matters.
    """
    if problem.lab is None:
        return _mark_by_fixed_keys(problem, answers, rules, lang, writes_decimal_commas)
    # A lab follows every slip, so all of its answers must be read with the same separator.
    if writes_decimal_commas():
        answers = [with_other_separator(text, "en") if text else text for text in answers]
    return mark_lab(problem.lab, problem.parts, answers, rules, lang)


def _mark_by_fixed_keys(
    problem: Problem | KeyedProblem,
    answers: Sequence[str | None],
    rules: RuleBook,
    lang: str,
    writes_decimal_commas: Callable[[], bool],
) -> list[MarkedPart]:
    """Mark against the printed keys, and read a number such as 1,250 by the student's habit.

    An answer that is the very text of the key is always correct, and so is an answer of None.
    """
    texts = []
    for index, text in enumerate(answers):
        texts.append(problem.parts[index].answer if text is None else text)
    verdicts = mark_parts(texts, problem.parts, rules, lang)
    unclear = [at for at, each in enumerate(verdicts) if "ambiguous-separator" in each.reasons]
    if unclear and writes_decimal_commas():
        for index in unclear:
            texts[index] = with_other_separator(texts[index], lang)
        verdicts = mark_parts(texts, problem.parts, rules, lang)
    return [MarkedPart(each) for each in verdicts]
