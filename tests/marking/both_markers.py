"""Mark many answers in both markers at once, which is far quicker than one by one."""

from sigsheet.language import language
from sigsheet.marking.checking import read_key
from sigsheet.marking.marker import mark
from sigsheet.problems.problem import KeyedPart
from sigsheet.rules.loading import load_rules


def verdicts_in_both(in_browser, rows, lang="en"):
    """Return the verdict on each text with its key, which may be written as `check` takes it."""
    rules = load_rules(language(lang).rules)
    keys = [read_key(key, None, rules, lang)[0] if isinstance(key, str) else key for _, key in rows]
    texts = [text for text, _ in rows]
    verdicts = [mark(text, key, rules, lang) for text, key in zip(texts, keys, strict=True)]
    if in_browser is None:  # a quick run has no browser
        return verdicts
    problems = [([KeyedPart(key, "")], [[text]]) for text, key in zip(texts, keys, strict=True)]
    theirs = [attempts[0][0] for attempts in in_browser.mark(problems, rules, lang)]
    differences = [
        (text, own, other)
        for text, own, other in zip(texts, verdicts, theirs, strict=True)
        if [own.status, own.score, list(own.reasons)] != other
    ]
    assert differences[:3] == []
    return verdicts


def outside(statuses, in_browser, rows, lang="en"):
    """Return the rows whose verdict has none of these statuses."""
    assert rows
    verdicts = verdicts_in_both(in_browser, rows, lang)
    return [
        (*row, found.status, found.reasons)
        for row, found in zip(rows, verdicts, strict=True)
        if found.status not in statuses
    ]
