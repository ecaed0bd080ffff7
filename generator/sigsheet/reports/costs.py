"""Say what a wrong rounding and a missing unit cost, by asking the marker about such answers."""

from collections import defaultdict
from decimal import Decimal

from sigsheet.assignments.storage import KeyedSheet
from sigsheet.files.tables import plain_number
from sigsheet.grading.rescoring import MarkingFields
from sigsheet.language import say
from sigsheet.marking.expected import expected_in
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.quantity import judge
from sigsheet.marking.typed_answer import Answer
from sigsheet.numbers.rounding import place_of, round_to_place
from sigsheet.numbers.typed_numbers import Written
from sigsheet.problems.problem import KeyedPart
from sigsheet.rules.book import RuleBook

_EXTRA_DIGITS = 2  # more than any rule book forgives as a guard digit


def cost_sentences(
    sheet: KeyedSheet, marking: MarkingFields, rules: RuleBook, lang: str
) -> list[str]:
    """Return a sentence for each of the two faults, if it can be made on this sheet."""
    labels_by_fault: dict[str, dict[str, list[str]]] = defaultdict(lambda: defaultdict(list))
    for label, _, part in sheet.questions():
        key = part.key
        if not isinstance(key, QuantityKey) or marking.ruling_for(label) or not part.points:
            continue
        for fault, answer in _faulty_answers(key, part.answer).items():
            readings = expected_in(answer.unit, key, rules)
            verdicts = [judge(answer, reading, lang, part.weights) for reading in readings]
            best = max(verdicts, key=lambda verdict: verdict.score, default=None)
            if best and best.status != "correct":
                labels_by_fault[fault][_cost_in_words(best.score, part, lang)].append(label)
    sentences = []
    for fault, labels_by_cost in sorted(labels_by_fault.items()):
        costs = [
            say(lang, "report.cost-in", cost=cost, labels=", ".join(labels), count=len(labels))
            for cost, labels in labels_by_cost.items()
        ]
        sentences.append(say(lang, f"report.cost-of-{fault}", costs="; ".join(costs)))
    return sentences


def _faulty_answers(key: QuantityKey, text: str) -> dict[str, Answer]:
    """Return an answer that is right but for its rounding, and one that only lacks its unit."""
    uncertainty = None if key.uncertainty is None else Written.of(key.uncertainty)
    unrounded: Decimal = key.value if key.unrounded is None else key.unrounded
    too_long = round_to_place(unrounded, place_of(key.value) - _EXTRA_DIGITS)
    answers = {"rounding": Answer(text, Written.of(too_long), key.unit, uncertainty)}
    if key.unit:
        answers["unit"] = Answer(text, Written.of(key.value), "", uncertainty)
    return answers


def _cost_in_words(share_earned: float, part: KeyedPart, lang: str) -> str:
    if share_earned == 1:
        return say(lang, "report.cost-nothing")
    if share_earned == 0:
        return say(lang, "report.cost-all")
    lost = plain_number((1 - share_earned) * part.points, lang)
    return say(lang, "report.cost-some", lost=lost, points=plain_number(part.points, lang))
