"""The browser's marker and Python's agree on every answer."""

from collections import Counter
from random import Random

import pytest
from tests.classroom import drawn
from tests.web.browser_marker import BrowserMarker
from tests.web.typed_answers import typed_answers

from sigsheet.marking.marker import mark_parts
from sigsheet.problems.specs.bank import bank
from sigsheet.rules.loading import load_rules


@pytest.mark.parametrize(
    ("book", "lang"),
    [("textbook", "en"), ("ptf", "pl"), ("gum", "en"), ("chemistry", "pl"), ("classical", "en")],
)
def test_status_score_and_reasons_are_identical(browser, book, lang):
    rules, random = load_rules(book), Random(book)
    problems = [
        problem for spec in bank() if not spec.is_lab for problem in drawn(spec, 3, book, lang)
    ]
    attempts = [
        [typed_answers(problem.parts, rules, lang, random) for _ in range(20)]
        for problem in problems
    ]
    work = [(problem.parts, own) for problem, own in zip(problems, attempts, strict=True)]
    in_browser = BrowserMarker(browser).mark(work, rules, lang)

    seen, differences = Counter(), []
    for problem, own, theirs in zip(problems, attempts, in_browser, strict=True):
        for answers, found in zip(own, theirs, strict=True):
            verdicts = mark_parts(answers, problem.parts, rules, lang)
            seen.update(each for v in verdicts for each in ("all", v.status, *v.reasons))
            if [[v.status, v.score, list(v.reasons)] for v in verdicts] != found:
                differences.append((problem.exercise, answers, verdicts, found))
    assert differences[:3] == []
    assert seen["all"] > 8000  # five times over, that is more than 40,000
    assert min(seen[each] for each in ("correct", "partial", "wrong", "review")) > 300
    assert seen["carried-forward"] > 30
