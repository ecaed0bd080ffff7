"""Mark one answer, or all the parts of one problem."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.language import say
from sigsheet.marking.carrying import carried_key, earlier_answer
from sigsheet.marking.choice import mark_choice
from sigsheet.marking.keys import ChoiceKey, Key, QuantityKey, ReadingsKey, UnitKey, Weights
from sigsheet.marking.lab_readings import judge_record, read_record
from sigsheet.marking.quantity import mark_quantity
from sigsheet.marking.unit import mark_unit
from sigsheet.marking.verdict import Verdict, unreadable, verdict
from sigsheet.numbers.typed_numbers import tidy
from sigsheet.rules.book import RuleBook

USUAL_WEIGHTS = Weights()


class Question(Protocol):
    @property
    def key(self) -> Key: ...
    @property
    def weights(self) -> Weights: ...


def mark(
    text: str, key: Key, rules: RuleBook, lang: str, weights: Weights = USUAL_WEIGHTS
) -> Verdict:
    """The verdict on any text. It never raises because of the text."""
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
    """A part that follows rightly from the student's own earlier answers earns its marks."""
    verdicts = []
    for index, (text, part) in enumerate(zip(answers, parts, strict=True)):
        found = mark(text, part.key, rules, lang, part.weights)
        if found.status in ("partial", "wrong") and getattr(part.key, "carry", None):
            before = zip(answers[:index], parts, strict=False)
            earlier = [earlier_answer(typed, each.key, rules, lang) for typed, each in before]
            if key := carried_key(part.key, earlier, rules):
                carried = mark(text, key, rules, lang, part.weights)
                found = as_carried(carried, lang) if carried.score > found.score else found
        verdicts.append(found)
    return verdicts


def as_carried(found: Verdict, lang: str) -> Verdict:
    message = f"{found.message} {say(lang, 'reasons.carried-forward')}"
    return replace(found, reasons=(*found.reasons, "carried-forward"), message=message)
