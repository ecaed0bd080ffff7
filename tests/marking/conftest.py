"""Every row of the marking tables runs in both markers, which must agree."""

import pytest
from tests.web.browser_marker import BrowserMarker

import sigsheet
from sigsheet.marking import marker
from sigsheet.marking.checking import read_key
from sigsheet.marking.weights import weights_for
from sigsheet.problems.problem import KeyedPart


@pytest.fixture(scope="session")
def in_browser(request):
    """The browser's marker; None in a quick run, which tries Python's alone."""
    if request.config.getoption("--quick"):
        return None
    return BrowserMarker(request.getfixturevalue("browser"))


@pytest.fixture
def mark_parts(in_browser):
    def in_both(answers, parts, rules, lang):
        verdicts = marker.mark_parts(answers, parts, rules, lang)
        if in_browser is None:
            return verdicts
        ((theirs,),) = in_browser.mark([(parts, [answers])], rules, lang)
        assert theirs == [[each.status, each.score, list(each.reasons)] for each in verdicts]
        return verdicts

    return in_both


@pytest.fixture
def check(mark_parts):
    def in_both(typed, expected, tolerance=None, rules="textbook", lang="en"):
        verdict = sigsheet.check(typed, expected, tolerance=tolerance, rules=rules, lang=lang)
        key, book = read_key(expected, tolerance, rules, lang)
        part = KeyedPart(key, expected, weights=weights_for(key, book))
        assert [verdict] == mark_parts([typed], [part], book, lang)
        return verdict

    return in_both
