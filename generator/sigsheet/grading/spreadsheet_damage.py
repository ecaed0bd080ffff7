"""Signs that a spreadsheet has changed what a student typed."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping

from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import SigsheetError
from sigsheet.grading.matching import Match
from sigsheet.grading.submissions import Submission
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.verdict import Verdict
from sigsheet.numbers.rounding import place_of

_LOST_ZERO_REASONS = {
    "too-few-digits",
    "ambiguous-zeros",
    "trailing-zeros-dropped",
    "copied",
    "rounded-too-far",
    "reading-too-coarse",
}
_DIGIT_REASONS = {
    "too-many-digits",
    "reading-too-fine",
    "not-rounded-enough",
    "not-scientific",
    *_LOST_ZERO_REASONS,
}
_MANY_KEYS = 5
_NUMBER = re.compile(r"-?[0-9]*[.,][0-9]*(0)(?![0-9])|-?[0-9.,]+")


def needs_review(doubt: str, found: Verdict) -> bool:
    """A number cell is doubted only where the digits that it may have lost would decide."""
    if doubt == "cell-general":
        return not _LOST_ZERO_REASONS.isdisjoint(found.reasons)
    return not _DIGIT_REASONS.isdisjoint(found.reasons) if doubt == "cell-format" else True


def lost_zeros(
    handed: Iterable[tuple[Submission, Match]], sheets: Mapping[str, KeyedSheet]
) -> Iterator[SigsheetError]:
    """A CSV in which no answer ends in a decimal zero, though many keys do.

    A spreadsheet spares a number that has a unit, so bare numbers are also counted by themselves.
    """
    expected: Counter[tuple[str, str]] = Counter()
    intact: set[tuple[str, str]] = set()
    for submission, match in handed:
        file = submission.file
        if (file, "bare") in intact or not file.lower().endswith((".csv", ".tsv")):
            continue
        for label, problem, part in sheets[match.sheet].questions():
            key, text = part.key, submission.answers.get(label, "")
            if isinstance(key, QuantityKey) and not problem.lab and (number := _NUMBER.match(text)):
                groups = [(file, "all"), (file, "bare")] if number[0] == text else [(file, "all")]
                if number[1]:
                    intact.update(groups)
                elif place_of(key.value) < 0 and key.value.as_tuple().digits[-1] == 0:
                    expected.update(groups)
    doubted = {
        group[0]: n for group, n in expected.items() if n >= _MANY_KEYS and group not in intact
    }
    for file, count in doubted.items():
        yield SigsheetError("grading.lost-zeros", count=count).at(file)
