"""Mark one answer, or all the parts of one problem."""

from collections.abc import Sequence
from functools import partial
from typing import Protocol

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.marking.carrying import LaterAnswer, is_worth_following
from sigsheet.marking.choice import mark_choice
from sigsheet.marking.earlier_answers import earlier_answer
from sigsheet.marking.keys import ChoiceKey, Key, QuantityKey, ReadingsKey, UnitKey, Weights
from sigsheet.marking.lab_readings import judge_record, read_record
from sigsheet.marking.quantity import mark_quantity
from sigsheet.marking.unit import mark_unit
from sigsheet.marking.verdict import Verdict, unreadable, verdict
from sigsheet.numbers.typed_numbers import tidy
from sigsheet.rules.book import RuleBook

USUAL_WEIGHTS = Weights()


class Question(Protocol):
    """As much of a part as the marker needs."""

    @property
    def key(self) -> Key: ...
    @property
    def weights(self) -> Weights: ...


def mark(
    text: str, key: Key, rules: RuleBook, lang: str, weights: Weights = USUAL_WEIGHTS
) -> Verdict:
    """Return the verdict on any text against one key. It never raises because of the text."""
    if len(text) > limits.ANSWER_LENGTH:
        return unreadable(lang, SigsheetError("input.too-long", limit=limits.ANSWER_LENGTH))
    if not tidy(text):
        return verdict(lang, "blank")
    match key:
        case QuantityKey():
            return mark_quantity(text, key, rules, lang, weights)
        case ChoiceKey():
            return mark_choice(text, key, lang)
        case UnitKey():
            return mark_unit(text, key, rules, lang)
        case ReadingsKey():
            return judge_record(read_record(text, key, rules, lang), key, lang, weights)


def mark_parts(
    answers: Sequence[str], parts: Sequence[Question], rules: RuleBook, lang: str
) -> list[Verdict]:
    """Return the verdict on each part. One that follows from earlier answers earns its marks."""
    verdicts = []
    for index, (text, part) in enumerate(zip(answers, parts, strict=True)):
        direct = mark(text, part.key, rules, lang, part.weights)
        if not is_worth_following(direct, part.key):
            verdicts.append(direct)
            continue
        earlier = [earlier_answer(answers[at], parts[at].key, rules, lang) for at in range(index)]
        answer = LaterAnswer(text, part.key, earlier, rules, lang)
        judge = partial(mark, text, rules=rules, lang=lang, weights=part.weights)
        verdicts.append(answer.carried_verdict(direct, judge) or direct)
    return verdicts
