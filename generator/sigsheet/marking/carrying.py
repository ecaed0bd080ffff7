"""An error carried forward. Every kind of problem follows a student's own results by this rule.

1. The key's stored expression is worked from the student's earlier answers.
2. The result is rounded as the key is, and the answer is marked against that key too.
3. The better verdict counts.

`CarrySettings` names the ways in which a problem may follow further than usual.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from sigsheet.errors import SigsheetError
from sigsheet.language import say
from sigsheet.marking.before_rounding import (
    nearest_between,
    with_right_results_unrounded,
    wrong_results_before_rounding,
)
from sigsheet.marking.earlier_answers import (
    USUAL_SETTINGS,
    CarrySettings,
    EarlierAnswer,
    written_result,
)
from sigsheet.marking.expressions import EarlierResult, result_of
from sigsheet.marking.keys import ChoiceKey, Key, QuantityKey
from sigsheet.marking.verdict import Verdict
from sigsheet.numbers.rounding import figures_of, place_of, round_to_figures, round_to_place
from sigsheet.rules.book import RuleBook


def is_worth_following(direct: Verdict, key: Key, settings: CarrySettings = USUAL_SETTINGS) -> bool:
    """Tell whether the earlier answers could change this verdict against the right key.

    Usually that takes a wrong or partly right answer, and a key with a `carry`. With
    `own_results_come_first` it is any answer but a blank, or a correct one that is no choice.
    """
    if not settings.own_results_come_first:
        return direct.status in ("partial", "wrong") and bool(getattr(key, "carry", None))
    if direct.status == "correct":
        return isinstance(key, ChoiceKey)
    return direct.status != "blank"


@dataclass(frozen=True)
class LaterAnswer:
    """An answer to a part that builds on earlier ones."""

    text: str
    key: Key  # the right one
    earlier: Sequence[EarlierAnswer]  # one for each part before it
    rules: RuleBook
    lang: str
    settings: CarrySettings = USUAL_SETTINGS
    # The keys of any solutions that are written out in the student's own results. They have the
    # digits that those results give, which no expression knows.
    own_solution_keys: Sequence[Key] = ()

    @property
    def follows_a_slip(self) -> bool:
        """Tell whether any of the earlier answers may be wrong."""
        return any(each.may_be_a_slip for each in self.earlier)

    def carried_verdict(self, direct: Verdict, judge: Callable[[Key], Verdict]) -> Verdict | None:
        """Return the verdict by the student's own results, or None if the direct one stands.

        `direct` is the verdict against the right key. `judge` marks the answer against any key.
        """
        own_come_first = self.settings.own_results_come_first
        must_fit = own_come_first and isinstance(self.key, ChoiceKey) and self.follows_a_slip
        if direct.status == "correct" and not must_fit:
            return None
        verdicts = [judge(key) for key in self._keys_that_follow()]
        if not verdicts:
            return None
        best = max(verdicts, key=lambda each: each.score)
        if best.score > direct.score:
            return _as_carried(best, self.lang) if self.follows_a_slip else best
        if must_fit or (own_come_first and best.score == direct.score):
            return best
        return None

    def _keys_that_follow(self) -> list[Key]:
        """Return a key for each way in which the student may have gone on, the plainest first."""
        keys = list(self.own_solution_keys)
        keys_to_round_like = self.own_solution_keys or [self.key]
        for results in self._results_to_go_on_from():
            for model in keys_to_round_like:
                if key := carried_key(model, results, self.rules):
                    keys.append(key)
        if self.settings.before_rounding:
            keys += self._keys_between(keys)
        return keys

    def _results_to_go_on_from(self) -> list[list[EarlierResult]]:
        """Return each set of earlier results that the student may have had in the calculator."""
        sets = [[each.as_written for each in self.earlier]]
        if self.settings.before_rounding and self.follows_a_slip:
            sets.append(with_right_results_unrounded(self.earlier))
            if isinstance(self.key, QuantityKey):  # a conclusion compares results as written
                sets += wrong_results_before_rounding(self.earlier)
        return sets

    def _keys_between(self, keys: Sequence[Key]) -> list[Key]:
        """Return the key nearest to the answer, of all that lie between these keys."""
        ends = [key for key in keys if isinstance(key, QuantityKey)]
        if not ends or not isinstance(self.key, QuantityKey):
            return []
        if not self.follows_a_slip:  # right results may have been rounded less, or not at all
            ends.append(self.key)
        written = written_result(self.text, ends[0], self.rules, self.lang, self.settings)
        if written is None:
            return []
        value, uncertainty = nearest_between(ends, written)
        return [_with_numbers(ends[0], value, uncertainty, self.rules)] if value else []


def carried_key(key: Key, earlier: Sequence[EarlierResult], rules: RuleBook) -> Key | None:
    """Return the key that follows from these earlier results, or None if none does."""
    if not isinstance(key, QuantityKey | ChoiceKey) or key.carry is None:
        return None
    carry = key.carry
    try:
        value = result_of(carry.value, carry, earlier)
        if isinstance(key, ChoiceKey):
            return replace(key, right=0 if value < 0 else 1)
        uncertainty = result_of(carry.uncertainty, carry, earlier) if carry.uncertainty else None
        return _with_numbers(key, value, uncertainty, rules)
    except (ArithmeticError, ValueError, SigsheetError):  # such as a root of a negative number
        return None


def _with_numbers(
    key: QuantityKey, value: Decimal, uncertainty: Decimal | None, rules: RuleBook
) -> QuantityKey:
    """Return the key with new numbers, rounded as its own are.

    Given no uncertainty, or zero, it keeps its own. Its other right values and its known mistakes
    belong to the old numbers, and are dropped.
    """
    rounded_uncertainty = key.uncertainty
    if rounded_uncertainty is not None and uncertainty:
        rounded_uncertainty = rules.round_uncertainty(uncertainty)
    if key.is_uncertainty:
        rounded = rules.round_uncertainty(value)
    elif rounded_uncertainty is not None:
        rounded = round_to_place(value, place_of(rounded_uncertainty), rules.ties)
    elif key.digits == "places":
        rounded = round_to_place(value, place_of(key.value), rules.ties)
    else:
        rounded = round_to_figures(value, figures_of(key.value), rules.ties)
    return replace(
        key,
        value=rounded,
        unrounded=value,
        uncertainty=rounded_uncertainty,
        unrounded_uncertainty=uncertainty or key.unrounded_uncertainty,
        also=(),
        also_uncertainties=(),
        mistakes=(),
    )


def _as_carried(verdict: Verdict, lang: str) -> Verdict:
    """Return the verdict with the remark that it follows from the student's own earlier answer."""
    message = f"{verdict.message} {say(lang, 'reasons.carried-forward')}"
    return replace(verdict, reasons=(*verdict.reasons, "carried-forward"), message=message)
