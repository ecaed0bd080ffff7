"""The browser's marker and Python's agree on every answer."""

from collections import Counter
from random import Random

import pytest
from tests.classroom import drawn
from tests.web.typed_answers import typed_answers

from sigsheet.marking.marker import mark_parts
from sigsheet.problems.bank import bank
from sigsheet.problems.problem import as_data
from sigsheet.rules.loading import load_rules
from sigsheet.shipped import SITE
from sigsheet.web.browser_tables import MARKER_SCRIPTS, tables_script

MARK_ALL = """(problems) => problems.map(([parts, attempts]) => attempts.map((answers) =>
  answers.map((_, index) => {
    const { status, score, reasons } = sigsheet.markPart(answers, parts, index);
    return [status, score, reasons];
  })))"""


@pytest.mark.parametrize(
    ("book", "lang"),
    [("textbook", "en"), ("ptf", "pl"), ("gum", "en"), ("chemistry", "pl"), ("classical", "en")],
)
def test_status_score_and_reasons_are_identical(browser, book, lang):
    rules, random = load_rules(book), Random(book)
    problems = [problem for spec in bank() for problem in drawn(spec, 3, book, lang)]
    attempts = [
        [typed_answers(problem.parts, rules, lang, random) for _ in range(20)]
        for problem in problems
    ]
    page = browser.new_page()
    page.add_script_tag(content=tables_script(rules, lang, ()))
    for script in MARKER_SCRIPTS:
        page.add_script_tag(path=SITE / "assets" / script)
    keys = [[{"key": as_data(part.key)} for part in problem.parts] for problem in problems]
    in_browser = page.evaluate(MARK_ALL, [list(pair) for pair in zip(keys, attempts, strict=True)])
    page.close()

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
