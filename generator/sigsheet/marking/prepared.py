"""A key prepared to mark many answers. It holds no rule of its own."""

from sigsheet.marking.diagnosis import value_mistake
from sigsheet.marking.digits import digits_fault
from sigsheet.marking.expected import Expected, expected_in
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.marker import mark
from sigsheet.marking.quantity import judge
from sigsheet.marking.typed_answer import Answer
from sigsheet.marking.value import is_value_right
from sigsheet.marking.verdict import Verdict
from sigsheet.marking.weights import weights_for
from sigsheet.numbers.typed_numbers import comma_in
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import read_simple_quantity

_REMEMBERED_UNITS = 100


class PreparedKey:
    """Remembers the key in each typed unit, and the verdict for each set of findings."""

    def __init__(self, key: QuantityKey, rules: RuleBook, lang: str) -> None:
        self.key, self.rules, self.lang = key, rules, lang
        self.weights = weights_for(key, rules)
        self.point_may_group = comma_in(lang) == "decimal"  # 1.234 may then be a thousand
        # Whether the value, its digits and its mistake are all that a verdict depends on.
        self.findings_decide = not (key.scientific or key.is_guessable) and key.copied is None
        self.by_unit: dict[str, list[Expected]] = {}
        self.verdicts: dict[tuple[object, ...], Verdict] = {}

    def mark(self, text: str) -> Verdict:
        simple = read_simple_quantity(text)
        if not simple or not self.findings_decide:
            return mark(text, self.key, self.rules, self.lang, self.weights)
        value, unit = simple
        readings = self.by_unit.get(unit) or self.prepare(unit)
        if len(readings) != 1 or (self.point_may_group and "." in text):
            return mark(text, self.key, self.rules, self.lang, self.weights)
        answer, expected = Answer(text, value, unit), readings[0]
        is_right = is_value_right(answer, expected)
        fault = digits_fault(answer, expected) if is_right else ""
        findings = (unit, is_right, fault, value_mistake(value, expected, is_right))
        found = self.verdicts.get(findings)
        if found is None:
            found = self.verdicts[findings] = judge(answer, expected, self.lang, self.weights)
        return found

    def prepare(self, unit: str) -> list[Expected]:
        if len(self.by_unit) > _REMEMBERED_UNITS:
            self.by_unit.clear()
            self.verdicts.clear()
        self.by_unit[unit] = expected_in(unit, self.key, self.rules)
        return self.by_unit[unit]
