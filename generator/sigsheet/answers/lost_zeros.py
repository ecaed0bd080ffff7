"""Notice a CSV file that a spreadsheet has saved, dropping the final zeros of its numbers."""

import re
from collections import Counter
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import Literal, NamedTuple

from sigsheet.answers.answer import BLANK
from sigsheet.answers.attempts import Attempt
from sigsheet.answers.intake import Intake
from sigsheet.assignments.storage import KeyedSheet
from sigsheet.errors import SigsheetError
from sigsheet.marking.keys import QuantityKey
from sigsheet.numbers.rounding import place_of

_MANY_KEYS = 5  # fewer zeros could all have been forgotten by the students themselves
_NUMBER = re.compile(r"-?[0-9]*[.,][0-9]*(?P<final_zero>0)(?![0-9])|-?[0-9.,]+")


class _AnswerGroup(NamedTuple):
    """All the numbers in a file, or only those with no unit. A spreadsheet spares the others."""

    file: str
    numbers: Literal["all", "bare"]


def warn_of_lost_zeros(
    attempts: Iterable[Attempt], sheets: Mapping[str, KeyedSheet], intake: Intake
) -> None:
    """Warn of each CSV file in which no answer ends in a decimal zero, though many keys do."""
    missing_zeros: Counter[_AnswerGroup] = Counter()
    intact: set[_AnswerGroup] = set()  # some answer in each of these has kept its zero
    for submission, match in attempts:
        all_numbers = _AnswerGroup(submission.file, "all")
        bare_numbers = _AnswerGroup(submission.file, "bare")
        if bare_numbers in intact or not submission.file.lower().endswith((".csv", ".tsv")):
            continue
        for label, problem, part in sheets[match.sheet].questions():
            if not isinstance(part.key, QuantityKey) or not problem.has_fixed_keys:
                continue
            text = submission.answers.get(label, BLANK).text
            number = _NUMBER.match(text)
            if not number:
                continue
            groups = [all_numbers, bare_numbers] if number[0] == text else [all_numbers]
            if number["final_zero"]:
                intact.update(groups)
            elif _ends_in_decimal_zero(part.key.value):
                missing_zeros.update(groups)
    count_by_file = {}
    for group, count in missing_zeros.items():
        if count >= _MANY_KEYS and group not in intact:
            count_by_file[group.file] = count
    for file, count in count_by_file.items():
        intake.warnings.append(SigsheetError("grading.lost-zeros", count=count).at(file))


def _ends_in_decimal_zero(value: Decimal) -> bool:
    return place_of(value) < 0 and value.as_tuple().digits[-1] == 0
