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

_REMEMBERED_UNITS = 100  # a class types far fewer, and this bounds the memory for any input


class PreparedKey:
    """A key that remembers itself in each typed unit, and the verdict for each set of findings."""

    def __init__(self, key: QuantityKey, rules: RuleBook, lang: str) -> None:
        self.key = key
        self.rules = rules
        self.lang = lang
        self.weights = weights_for(key, rules)
        self.point_may_group = comma_in(lang) == "decimal"  # 1.234 may then be a thousand
        # Whether the value, its digits and its mistake are all that a verdict depends on.
        self.findings_decide = not (key.scientific or key.is_guessable) and key.copied is None
        self.expected_by_unit: dict[str, list[Expected]] = {}
        self.verdicts: dict[tuple[object, ...], Verdict] = {}

    def mark(self, text: str) -> Verdict:
        """Return the same verdict as `marker.mark`, but sooner for a simple number and unit."""
        simple = read_simple_quantity(text)
        if not simple or not self.findings_decide:
            return self._mark_in_full(text)
        value, unit = simple
        readings = self.expected_by_unit.get(unit) or self._remember_unit(unit)
        if len(readings) != 1 or (self.point_may_group and "." in text):
            return self._mark_in_full(text)
        answer = Answer(text, value, unit)
        expected = readings[0]
        is_right = is_value_right(answer, expected)
        fault = digits_fault(answer, expected) if is_right else ""
        findings = (unit, is_right, fault, value_mistake(value, expected, is_right))
        verdict = self.verdicts.get(findings)
        if verdict is None:
            verdict = judge(answer, expected, self.lang, self.weights)
            self.verdicts[findings] = verdict
        return verdict

    def _mark_in_full(self, text: str) -> Verdict:
        return mark(text, self.key, self.rules, self.lang, self.weights)

    def _remember_unit(self, unit: str) -> list[Expected]:
        """Put the key into each reading of this typed unit, and keep the result for next time."""
        if len(self.expected_by_unit) > _REMEMBERED_UNITS:
            self.expected_by_unit.clear()
            self.verdicts.clear()
        self.expected_by_unit[unit] = expected_in(unit, self.key, self.rules)
        return self.expected_by_unit[unit]
