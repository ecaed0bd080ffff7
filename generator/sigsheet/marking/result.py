"""Find the one result in a typed answer, among its conditions, remarks and working.

1. Clauses with no number are remarks. They are left aside, unless they take the answer back.
2. Of the others, conditions, reasons, asides and notes such as "to 3 s.f." are left aside.
3. A conclusion makes working of all before it.
4. What remains is one result, perhaps with its uncertainty, and data with names of their own.

An answer that denies, bounds or hedges has no result, and nor has one with two.
"""

import re
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.marking.clauses import (
    LINK,
    PREMISES,
    SYMBOL,
    Clause,
    clauses_of,
    has_number,
    is_count_of_digits,
)
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.rivals import agrees, is_alternative, is_far_from, quantities_in
from sigsheet.marking.statements import (
    Statement,
    gives_uncertainty,
    names_uncertainty,
    quantity_in,
    statement_of,
)
from sigsheet.marking.unit import may_measure
from sigsheet.marking.verdict import NOT_DEFINITE, SEVERAL_RESULTS
from sigsheet.marking.wording import (
    BOUND_SIGN,
    INEQUALITY,
    compiled,
    has_word,
    is_indefinite,
    limit_before_number,
    takes_back,
    whole_word,
    with_relation_signs,
    with_signs,
)
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import TypedQuantity, sure_unit

# The names of what a student mentions beside a result: a count, a coverage factor, gravity.
CONSTANTS = ("n", "N", "k", "g", "p", "df", "ν", "α", "π", "pi")
# A condition that only gives a name its value, as "using g = 9.81" does.
SETTING = rf"[^ ]+(?: that)? {SYMBOL} ?=[^=≈⇒]*"
ARITHMETIC = r"[0-9)] ?[-+×*/:÷x] ?[0-9(]| [+×*/÷] |√"  # 2×3 or a + b or √2

# How unlike a result a statement is by its unit. The lowest is the likeliest result.
_FITTING_UNIT = 0
_MISSING_UNIT = 1
_OTHER_UNIT = 2
_NO_QUANTITY = 3

# How surely a statement gives an uncertainty.
_A_VALUE = 0
_VALUE_OR_UNCERTAINTY = 1  # ΔT may be a change, and U a voltage
_AN_UNCERTAINTY = 2


class FoundResult(NamedTuple):
    """The result of an answer, and the text in which it was found."""

    result: str
    text: str  # the whole answer, as `with_relation_signs` rewrites it


class _Rank(NamedTuple):
    """What speaks against a statement as the result. An earlier field outweighs all later ones."""

    is_aside: bool
    is_note_on_digits: bool  # as "to 3 s.f." is
    is_premise_or_aside: bool
    lacks_asked_count: bool  # the key is a count of digits, and this is not worded as one
    lacks_asked_uncertainty: bool  # the key is an uncertainty, and this is not named as one
    uncertainty_beside_asked_value: int  # `_uncertainty_rank`, if the key has both numbers
    is_constant: bool  # its label is one of `CONSTANTS`, and it lacks the key's unit
    is_not_bare_quantity: bool
    unit_rank: int
    unasked_uncertainty: int  # `_uncertainty_rank`, unless the key is an uncertainty


def find_result(written: str, key: QuantityKey, rules: RuleBook, lang: str) -> FoundResult:
    """Return the answer's one result, and the full text in which it was found.

    Both are rewritten with signs for words. An uncertainty that is stated apart is joined to the
    result. A text with no number comes back entire, as its own result. Raise SigsheetError if the
    answer is indefinite, offers several results, only sets a value ("using g = 9.81"), or names an
    uncertainty that is asked for but cannot be read.
    """
    text = with_relation_signs(with_signs(written))
    if quantity := _as_one_quantity(text, key, rules, lang):
        return FoundResult(quantity, text)
    statements = _definite_statements(text, key, rules, lang)
    if not statements:
        return FoundResult(text, text)
    if _runs_on_to_a_result(statements[0]):
        statements[0] = statements[0]._replace(role="statement")
    candidates = _after_working(statements, key)
    chosen = _choose_statement(candidates, key)
    if is_indefinite(chosen.text) or compiled(limit_before_number()).search(chosen.result):
        raise SigsheetError(NOT_DEFINITE)
    others = [statement for statement in candidates if statement is not chosen]
    uncertainties = [other for other in others if _is_uncertainty_of(other, chosen, key)]
    rest = [other for other in others if other not in uncertainties]
    if len(uncertainties) > 1 or _is_contradicted(chosen, rest, key, rules, lang):
        raise SigsheetError(SEVERAL_RESULTS)
    if uncertainties:
        return FoundResult(_with_uncertainty_joined(chosen, uncertainties[0]), text)
    has_uncertainty = chosen.typed is not None and chosen.typed.uncertainty is not None
    lacks_uncertainty = key.uncertainty is not None and not has_uncertainty
    if lacks_uncertainty and any(names_uncertainty(other.label) for other in rest):
        raise SigsheetError("input.not-a-quantity", text=written)  # it is there, but unreadable
    return FoundResult(chosen.result, text)


def _definite_statements(
    text: str, key: QuantityKey, rules: RuleBook, lang: str
) -> list[Statement]:
    """Read each clause that has a number. Refuse an answer that any clause leaves indefinite."""
    clauses = clauses_of(text, has_uncertainty=key.uncertainty is not None or key.is_uncertainty)
    with_numbers = [clause for clause in clauses if has_number(clause.text)]
    statements = [statement_of(clause, key, rules, lang) for clause in with_numbers]
    working_length = len(statements) - len(_after_working(statements, key))
    working = with_numbers[:working_length]
    for clause in clauses:
        if clause in working:  # "n > 16.7 so 17" is definite
            clause = _without_bounds(clause)
        if _leaves_indefinite(clause):
            raise SigsheetError(NOT_DEFINITE)
    return statements


def _as_one_quantity(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> str:
    """Return "3.6 g" for a text such as "about 3.6 g", which needs no cutting into clauses.

    Return "" unless it is definite, and is one quantity with a sure unit once the words around it
    are gone.
    """
    result, typed = quantity_in(text, key, rules, lang)
    if typed is None or typed.value_unit or re.search("[=≈⇒;(]", result):
        return ""
    if not sure_unit(typed.unit.strip(" ")) or is_indefinite(text):
        return ""
    return result


def _without_bounds(clause: Clause) -> Clause:
    """Return the clause without its signs and words for "more than" and "less than"."""
    bound = f"{BOUND_SIGN}|{whole_word('limit')}|{limit_before_number()}"
    return clause._replace(text=compiled(bound).sub("", clause.text))


def _leaves_indefinite(clause: Clause) -> bool:
    """Return whether the clause denies the answer, makes a bound of it, or offers another.

    A condition or a reason may hold an inequality. A clause with no number, or with a word of the
    kind "topic", is judged as a remark by `takes_back`.
    """
    role, text = clause
    is_bound = re.search(INEQUALITY, text) or compiled(limit_before_number()).search(text)
    if is_bound and role not in PREMISES:
        return True
    if not has_number(text) or has_word(text, "topic"):
        return takes_back(text)
    return is_indefinite(re.sub(INEQUALITY, "", text))


def _runs_on_to_a_result(first: Statement) -> bool:
    """Return whether an opening condition or reason ends in a result: "at STP = 22.4 L".

    One that sets a value ("using g = 9.81") or converts a unit ("as 1 L = 1000 mL") does not.
    """
    if first.role not in PREMISES or re.fullmatch(SETTING, first.text):
        return False
    is_conversion = first.equal is not None and bool(sure_unit(first.equal.unit.strip(" ")))
    return bool(re.search(LINK, first.text)) and not is_conversion


def _is_note_on_digits(statement: Statement, key: QuantityKey) -> bool:
    """Return whether it says how many digits the result has, and is not the count asked for."""
    if not is_count_of_digits(statement.text):
        return False
    if not key.counts or has_word(statement.text, "to"):
        return True
    other_kind = "places" if key.counts == "figures" else "figures"
    return has_word(statement.text, other_kind)


def _after_working(statements: list[Statement], key: QuantityKey) -> list[Statement]:
    """Return the statements from the last conclusion on, or all if there is none.

    A conclusion that is only a note on digits or an uncertainty does not count, unless the key is
    an uncertainty.
    """
    start = 0
    for index, statement in enumerate(statements):
        is_result = not _is_note_on_digits(statement, key) and not gives_uncertainty(statement)
        if statement.role == "conclusion" and (is_result or key.is_uncertainty):
            start = index
    return statements[start:]


def _choose_statement(candidates: list[Statement], key: QuantityKey) -> Statement:
    """Return the statement with the lowest rank, which is the most like a result.

    Raise SigsheetError if different results tie, or if the best only sets a value
    ("using g = 9.81") and lacks the key's unit.
    """
    ranks = [_rank(statement, key) for statement in candidates]
    best_rank = min(ranks)
    best = [
        statement for statement, rank in zip(candidates, ranks, strict=True) if rank == best_rank
    ]
    chosen = best[0]
    if any(statement.result != chosen.result for statement in best):
        raise SigsheetError(SEVERAL_RESULTS)
    only_sets_a_value = chosen.role in PREMISES and bool(re.fullmatch(SETTING, chosen.text))
    if only_sets_a_value and not _has_asked_unit(chosen, key):
        raise SigsheetError("input.not-a-quantity", text=chosen.text)
    return chosen


def _rank(statement: Statement, key: QuantityKey) -> _Rank:
    """Return how unlike a result the statement is."""
    is_aside = statement.role == "aside"
    uncertainty_rank = _uncertainty_rank(statement)
    is_quantity = statement.typed is not None and _has_sure_unit_or_none(statement)
    is_equation = bool(re.search(LINK, statement.text))
    return _Rank(
        is_aside=is_aside,
        is_note_on_digits=_is_note_on_digits(statement, key),
        is_premise_or_aside=is_aside or statement.role in PREMISES,
        lacks_asked_count=bool(key.counts) and not is_count_of_digits(statement.result),
        lacks_asked_uncertainty=key.is_uncertainty and uncertainty_rank == _A_VALUE,
        uncertainty_beside_asked_value=_A_VALUE if key.uncertainty is None else uncertainty_rank,
        is_constant=statement.label in CONSTANTS and not _has_asked_unit(statement, key),
        is_not_bare_quantity=is_aside or is_equation or not is_quantity,
        unit_rank=_unit_rank(statement, key),
        unasked_uncertainty=_A_VALUE if key.is_uncertainty else uncertainty_rank,
    )


def _uncertainty_rank(statement: Statement) -> int:
    """Return how surely the statement gives an uncertainty, and not a value."""
    if not gives_uncertainty(statement):
        return _A_VALUE
    if statement.label.startswith(("Δ", "U")):
        return _VALUE_OR_UNCERTAINTY
    return _AN_UNCERTAINTY


def _has_sure_unit_or_none(statement: Statement) -> bool:
    """Return whether its number is followed by a unit that needs no guess, or by nothing."""
    return sure_unit(statement.unit) is not None


def _has_asked_unit(statement: Statement, key: QuantityKey) -> bool:
    """Return whether the key has a unit, and the statement has one of that kind."""
    return bool(key.unit) and _unit_rank(statement, key) == _FITTING_UNIT


def _unit_rank(statement: Statement, key: QuantityKey) -> int:
    """Return how unlike a result the statement is by its unit."""
    if statement.typed is None:
        return _NO_QUANTITY
    if not statement.unit:
        return _MISSING_UNIT if key.unit else _FITTING_UNIT
    return _FITTING_UNIT if may_measure(statement.unit, key.unit) else _OTHER_UNIT


def _is_uncertainty_of(other: Statement, chosen: Statement, key: QuantityKey) -> bool:
    """Return whether the other statement gives the uncertainty that the chosen one lacks."""
    if not gives_uncertainty(other) or chosen.typed is None or chosen.typed.uncertainty:
        return False
    if key.uncertainty is None and (gives_uncertainty(chosen) or other.role in PREMISES):
        return False
    return other.unit in ("", "%") or not chosen.unit or may_measure(other.unit, chosen.unit)


def _with_uncertainty_joined(chosen: Statement, uncertainty: Statement) -> str:
    """Return the two statements as one result, in a form that `read_quantity` knows."""
    if uncertainty.result.startswith("±") and not uncertainty.label:
        return f"{chosen.result} {uncertainty.result}"
    amount = uncertainty.result.removeprefix("±").strip(" ")
    return f"{chosen.result}; u = {amount}"


def _is_contradicted(
    chosen: Statement, others: list[Statement], key: QuantityKey, rules: RuleBook, lang: str
) -> bool:
    """Return whether the answer also offers a number that is not the result said again.

    The quantity before the result's equals sign counts too, as in "25 g = 0.25 kg". Conditions and
    reasons do not.
    """
    result = chosen.typed
    if result is None:
        return False
    is_count = bool(key.counts) or is_count_of_digits(chosen.result)
    offered = []
    if chosen.equal and not is_count and not chosen.equal.uncertainty:  # 2(1.8) is a product
        offered.append(chosen.equal)
    follows_premise = False
    for other in others:
        if other.role in PREMISES:
            follows_premise = True
        elif _is_second_answer(other, chosen, key) and not follows_premise:
            return True
        elif not _is_about_something_else(other, chosen, key):
            offered += _quantities_offered_in(other, result, lang)
    for quantity in offered:
        is_rival = is_alternative(quantity, result, key.unit, is_count)
        if is_rival and not agrees(quantity, result, rules):
            return True
    return False


def _quantities_offered_in(
    other: Statement, result: TypedQuantity, lang: str
) -> list[TypedQuantity]:
    """Return the quantities of another statement that could be meant as an answer.

    An integer with no unit among words counts only if the result is such an integer too.
    """
    is_alone = other.text == other.result or bool(re.search(LINK, other.text))
    is_result_bare_integer = not result.unit and result.value.place == 0
    if (
        other.typed
        and _has_sure_unit_or_none(other)
        and (other.unit or is_alone or is_result_bare_integer)
    ):
        return [other.typed]
    return quantities_in(other.text, lang)


def _is_second_answer(other: Statement, chosen: Statement, key: QuantityKey) -> bool:
    """Return whether the other statement is only a different quantity: "3.6 g, 3.6 mol".

    It may be of any kind, and may have no unit, but has no label or words. An aside, a per cent, a
    note on digits and an uncertainty are no second answer. Nothing is one where the key is a count
    of digits.
    """
    if other.role == "aside" or other.label or other.result == chosen.result:
        return False
    if other.typed is None or not _has_sure_unit_or_none(other) or other.unit == "%":
        return False
    is_bare = other.text == other.result
    return (
        is_bare
        and not key.counts
        and not _is_note_on_digits(other, key)
        and not gives_uncertainty(other)
    )


def _is_about_something_else(other: Statement, chosen: Statement, key: QuantityKey) -> bool:
    """Return whether the other statement's numbers can be ignored as rivals of the result.

    That is so for:
    - a note on digits, and arithmetic that is no quantity;
    - an uncertainty beside a value, or the reverse, unless they share a label;
    - a number with a label of its own, as in "n = 5", that has no unit or is an aside, if the label
      is a usual constant's or the number is far from the result.
    """
    if _is_note_on_digits(other, key):
        return True
    if other.typed is None or chosen.typed is None:
        return bool(re.search(ARITHMETIC, other.text))
    if other.label and other.label == chosen.label:
        return False
    if gives_uncertainty(other) != gives_uncertainty(chosen):
        return True
    if not other.label or (other.unit and other.role != "aside"):
        return False
    return other.label in CONSTANTS or is_far_from(other.typed, chosen.typed)
