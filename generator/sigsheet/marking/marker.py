"""Mark one answer, or all the parts of one problem."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Protocol

from sigsheet import limits
from sigsheet.errors import SigsheetError
from sigsheet.language import say
from sigsheet.marking.carrying import carried_key, earlier_answer
from sigsheet.marking.choice import mark_choice
from sigsheet.marking.keys import ChoiceKey, Key, QuantityKey, UnitKey, Weights
from sigsheet.marking.quantity import QuantityMarker
from sigsheet.marking.units import mark_unit
from sigsheet.marking.verdict import Verdict, unreadable, verdict
from sigsheet.numbers.reading import tidy
from sigsheet.rules.book import RuleBook

USUAL_WEIGHTS = Weights()


class Question(Protocol):
    @property
    def key(self) -> Key: ...
    @property
    def weights(self) -> Weights: ...


def marker(
    key: Key, rules: RuleBook, lang: str, weights: Weights = USUAL_WEIGHTS
) -> Callable[[str], Verdict]:
    """A function that gives a verdict on any text. Keep it to mark many answers to one key."""
    judge: Callable[[str], Verdict]
    match key:
        case QuantityKey():
            judge = QuantityMarker(key, rules, lang, weights).mark
        case ChoiceKey():
            judge = partial(mark_choice, key=key, lang=lang)
        case UnitKey():
            judge = partial(mark_unit, key=key, rules=rules, lang=lang)

    def mark(text: str) -> Verdict:
        if len(text) > limits.ANSWER_LENGTH:
            return unreadable(lang, SigsheetError("input.too-long", limit=limits.ANSWER_LENGTH))
        if not text[:1].isdigit() and not tidy(text):
            return verdict(lang, "blank")
        return judge(text)

    return mark


def mark_parts(
    answers: Sequence[str], parts: Sequence[Question], rules: RuleBook, lang: str
) -> list[Verdict]:
    """A part that follows rightly from the student's own earlier answers earns its marks."""
    verdicts = []
    for index, (text, part) in enumerate(zip(answers, parts, strict=True)):
        found = marker(part.key, rules, lang, part.weights)(text)
        if found.status in ("partial", "wrong") and getattr(part.key, "carry", None):
            before = zip(answers[:index], parts, strict=False)
            earlier = [earlier_answer(typed, each.key, rules, lang) for typed, each in before]
            if key := carried_key(part.key, earlier, rules):
                carried = marker(key, rules, lang, part.weights)(text)
                found = _as_carried(carried, lang) if carried.score > found.score else found
        verdicts.append(found)
    return verdicts


def _as_carried(found: Verdict, lang: str) -> Verdict:
    message = f"{found.message} {say(lang, 'reasons.carried-forward')}"
    return replace(found, reasons=(*found.reasons, "carried-forward"), message=message)
