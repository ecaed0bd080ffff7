"""Mark a typed quantity: read it, put the key into its unit, and judge each aspect apart."""

import re
from dataclasses import replace
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.marking.digits import diagnose_value, judge_value
from sigsheet.marking.keys import QuantityKey, Weights
from sigsheet.marking.style import number_slips
from sigsheet.marking.target import Target, target_of
from sigsheet.marking.uncertainty import diagnose_uncertainty, judge_pair
from sigsheet.marking.units import UnitFinding, judge_unit, sure_unit, unknown_unit
from sigsheet.marking.verdict import Verdict, unreadable, verdict
from sigsheet.numbers.reading import Written, comma_in, from_digits, tidy, with_other_separator
from sigsheet.rules.book import RuleBook
from sigsheet.units.conversion import conversion
from sigsheet.units.quantities import Typed, read_quantity
from sigsheet.units.reading import read_unit

SCIENTIFIC = r"(?:^|[=≈(] ?)[+-]? ?[1-9](?:[.,][0-9 ]*)?(?: ?±[^)]*\))? ?(?:[eE]|[xX×*] ?10 ?\^)"

LEADING_PLUS_MINUS = r"(^|= ?)(?:±|\+/?-) ?"

# Most answers are digits, a point and a simple unit; they need none of the general reader's work.
_SIMPLE = re.compile(
    r"(-?)([0-9]{1,30})(?:\.([0-9]{1,30}))?(?:e(-?[0-9]{1,2}))?"
    r"((?: [gmkcJNVAKLP][gmLJ]?(?:/(?:s|h|cm|m|mol|L))?(?:\^[23])?| s| Ω)?)"
)
_REMEMBERED_UNITS = 100


class _InUnit(NamedTuple):
    finding: UnitFinding
    target: Target


class QuantityMarker:
    def __init__(self, key: QuantityKey, rules: RuleBook, lang: str, weights: Weights) -> None:
        if key.rounds_up:
            rules = replace(rules, uncertainty_rounding="up")
        self.key, self.rules, self.lang, self.weights = key, rules, lang, weights
        self.unit = read_unit(key.unit)
        self.comma = comma_in(lang)
        self.forbids_plus_minus = key.standard and rules.standard_plus_minus == "partial"
        self.digits_decide = (
            not (key.scientific or key.strict_style or key.is_uncertainty) and key.copied is None
        )
        self.by_unit: dict[str, list[_InUnit]] = {}
        self.verdicts: dict[tuple[object, ...], Verdict] = {}

    def mark(self, text: str) -> Verdict:
        if simple := _SIMPLE.fullmatch(text):
            sign, whole, decimals, power, unit = simple.groups()
            value = from_digits(sign, whole, decimals, int(power or 0))
            if self.comma == "groups" or len(decimals or "") != 3:
                return self.judge_simple(value, unit, text)
        if self.key.is_uncertainty:
            text = re.sub(LEADING_PLUS_MINUS, r"\1", tidy(text), count=1)
        try:
            typed = read_quantity(text, self.comma)
        except SigsheetError as error:
            return unreadable(self.lang, error)
        first = self.judge(typed, text)
        return self.unless_ambiguous(first, typed, text) if first.status == "wrong" else first

    def unless_ambiguous(self, wrong: Verdict, typed: Typed, text: str) -> Verdict:
        """A text is not wrong while another reading of it is right."""
        other = with_other_separator(text, self.lang)
        if other != text and self.mark(other).score:
            return verdict(self.lang, "review", reasons=("ambiguous-separator",))
        if self.is_right_with_shared_power(typed, text):
            return verdict(self.lang, "review", reasons=("ambiguous-power",))
        is_per_cent = not self.unit and typed.unit.strip(" ") == "%"
        if is_per_cent and self.judge(typed._replace(unit=""), text).score:
            return verdict(self.lang, "review", reasons=("ambiguous-per-cent",))
        return wrong

    def judge_simple(self, value: Written, unit: str, text: str) -> Verdict:
        """Where the digits alone decide, answers that are found alike share one verdict."""
        readings = self.by_unit.get(unit)
        if not self.digits_decide or not readings or len(readings) > 1:
            return self.judge(Typed(value, unit), text)
        target, rules = readings[0].target, self.rules
        finding = judge_value(value, target, self.key, rules)
        outcome = (unit, finding, diagnose_value(value, target, finding.is_right, rules))
        found = self.verdicts.get(outcome)
        if found is None:
            found = self.verdicts[outcome] = self.judge(Typed(value, unit), text)
        return found

    def is_right_with_shared_power(self, typed: Typed, text: str) -> bool:
        """`2.37 ± 0.03e3` may mean (2.37 ± 0.03) × 10³."""
        if typed.form != "plus-minus" or typed.uncertainty is None or typed.value_unit:
            return False
        shift = typed.uncertainty.place - typed.value.place
        shared = typed._replace(value=typed.value.shifted(shift))
        return self.judge(shared, text).status == "correct"

    def readings_of(self, unit_text: str) -> list[_InUnit]:
        found = self.by_unit.get(unit_text)
        if found is None:
            if len(self.by_unit) > _REMEMBERED_UNITS:
                self.by_unit.clear()
                self.verdicts.clear()
            found = self.by_unit[unit_text] = [
                _InUnit(finding, self.target_in(finding))
                for finding in judge_unit(unit_text, self.unit, self.key.unit_rule)
            ]
        return found

    def target_in(self, finding: UnitFinding) -> Target:
        difference = self.key.difference or self.key.is_uncertainty
        change = conversion(self.unit, finding.unit, self.rules.calorie, difference)
        return target_of(self.key, change, self.rules)

    def judge(self, typed: Typed, text: str) -> Verdict:
        slips: tuple[str, ...] = ()
        if typed.uncertainty is not None:
            joined = self.in_one_unit(typed)
            if joined is None:
                return verdict(self.lang, "review", reasons=("unreadable",))
            typed, slips = joined
        if self.key.strict_style:
            slips += number_slips(text)
        best = None
        for finding, target in self.readings_of(typed.unit):
            found = self.judge_in(typed, finding, target, slips, text)
            if best is None or found.score > best.score:
                best = found
        return best or unknown_unit(typed.unit, self.lang)

    def in_one_unit(self, typed: Typed) -> tuple[Typed, tuple[str, ...]] | None:
        """The value and its uncertainty under one unit; None if that cannot be done for sure."""
        assert typed.uncertainty is not None
        own, last = typed.value_unit.strip(" "), typed.unit.strip(" ")
        if last == "%" and typed.form in ("plus-minus", "named") and self.key.unit != "%":
            return None  # a relative uncertainty
        if not own:
            loose = last and typed.form == "plus-minus"
            return typed, ("missing-brackets",) if loose else ()
        if not last or own == last:
            slips = () if last else ("missing-brackets",)
            return typed._replace(unit=typed.value_unit), slips
        source, target = sure_unit(last), sure_unit(own)
        if not (source and target and source.measures_like(target)):
            return None
        shift = conversion(source, target, self.rules.calorie, True).shift
        if shift is None:
            return None
        return typed._replace(
            unit=typed.value_unit, uncertainty=typed.uncertainty.shifted(shift)
        ), ()

    def judge_in(
        self, typed: Typed, unit: UnitFinding, target: Target, slips: tuple[str, ...], text: str
    ) -> Verdict:
        key, rules = self.key, self.rules
        if unit.is_fatal:
            return verdict(self.lang, "wrong", 0.0, (unit.fault,))
        value, spread = typed.value, typed.uncertainty
        spread_fault = spread_mistake = form_fault = ""
        if key.uncertainty is not None and spread is not None:
            finding, spread_is_right = judge_pair(value, spread, target, key, rules)
            if not spread_is_right:
                spread_fault = "wrong-uncertainty"
                spread_mistake = diagnose_uncertainty(spread, target, rules)
            if self.forbids_plus_minus and typed.form in ("plus-minus", "bracketed"):
                form_fault = "plus-minus-form"
        else:
            finding = judge_value(value, target, key, rules)
            if key.uncertainty is not None:
                spread_fault = "missing-uncertainty"
            elif spread is not None:
                finding = finding._replace(digits_fault=finding.digits_fault or "extra-uncertainty")
        is_right, digits_fault = finding
        if key.is_guessable and is_right and spread_fault and _is_rough(value, target):
            return verdict(self.lang, "wrong", 0.0, _reasons(spread_mistake, spread_fault))
        if key.scientific and not _is_scientific(text):
            return verdict(self.lang, "wrong", 0.0, ("not-scientific",))
        if target.copied is not None and _is_copied(value, spread, target, digits_fault):
            return verdict(self.lang, "wrong", 0.0, ("copied",))
        mistake = ""
        if not is_right or digits_fault:
            mistake = diagnose_value(value, target, is_right, rules)
            if key.is_uncertainty and not is_right:
                mistake = diagnose_uncertainty(value, target, rules) or mistake
        must_round = is_right and target.copied is not None and not key.part_marks
        if must_round and (missed := _missed_rounding(value, spread, target, digits_fault)):
            return verdict(self.lang, "wrong", 0.0, _reasons(mistake, missed))
        faults = _Faults(digits_fault, spread_fault, unit.fault, form_fault)
        return self.conclude(
            is_right, faults, (mistake, spread_mistake), unit.slips + slips, unit.proper
        )

    def conclude(
        self,
        is_right: bool,
        faults: "_Faults",
        mistakes: tuple[str, str],
        slips: tuple[str, ...],
        proper: str,
    ) -> Verdict:
        if not is_right:
            return verdict(self.lang, "wrong", 0.0, _reasons(mistakes[0], faults.unit), proper)
        if not (slips or any(faults) or any(mistakes)):
            return verdict(self.lang, "correct", 1.0)
        reasons = _reasons(*mistakes, *faults, *slips)
        if self.key.strict_style and (slips or faults.unit):
            return verdict(self.lang, "wrong", 0.0, reasons, proper)
        if not any(faults):
            return verdict(self.lang, "correct", 1.0, reasons, proper)
        return verdict(self.lang, "partial", self.score(faults), reasons, proper)

    def score(self, faults: "_Faults") -> float:
        weights = self.weights
        aspects = (
            (True, weights.value, ""),
            (self.key.digits != "exact" or faults.digits, weights.digits, faults.digits),
            (self.key.uncertainty is not None, weights.uncertainty, faults.uncertainty),
            (self.key.unit or faults.unit, weights.unit, faults.unit),
            # Leaving the uncertainty out must not earn the marks for writing it properly.
            (self.forbids_plus_minus, weights.form, faults.form or "missing" in faults.uncertainty),
        )
        total = sum(weight for asked, weight, _ in aspects if asked)
        earned = sum(weight for asked, weight, fault in aspects if asked and not fault)
        return earned / total if total else 0.0


class _Faults(NamedTuple):
    digits: str
    uncertainty: str
    unit: str
    form: str


def _reasons(*reasons: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(reason for reason in reasons if reason))


def _is_rough(value: Written, target: Target) -> bool:
    right = target.rights[0]
    return value.value != right.value and value.place + value.zeros > right.place


def _is_scientific(text: str) -> bool:
    return bool(re.search(SCIENTIFIC, tidy(text)))


def _is_copied(value: Written, spread: Written | None, target: Target, digits_fault: str) -> bool:
    """A copy always has the wrong digits; a right answer that happens to equal it has not."""
    if value.value != target.copied:
        return False
    if (
        spread is not None and target.uncertainty is not None
    ):  # rounding the uncertainty alone is an honest attempt
        return bool(digits_fault) and spread.value in target.unrounded_uncertainties[:1]
    return bool(digits_fault) or value.value != target.rights[0].value


def _missed_rounding(value: Written, spread: Written | None, target: Target, fault: str) -> str:
    """Where rounding is the task, a right value with other digits has not done it."""
    if spread is not None and target.uncertainty is not None:
        is_unrounded = spread.figures - spread.zeros > 2 and value.place < target.rights[0].place
        return "not-rounded-enough" if fault and is_unrounded else ""
    return {"too-many-digits": "not-rounded-enough", "too-few-digits": "rounded-too-far"}.get(
        fault, ""
    )
