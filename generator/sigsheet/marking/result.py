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
    with_links,
    with_signs,
)
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import TypedQuantity, sure_unit

# The names of what a student mentions beside a result: a count, a coverage factor, gravity.
CONSTANTS = ("n", "N", "k", "g", "p", "df", "ν", "α", "π", "pi")
# A condition that only gives a name its value, as "using g = 9.81" does.
SETTING = rf"[^ ]+(?: that)? {SYMBOL} ?=[^=≈⇒]*"
ARITHMETIC = r"[0-9)] ?[-+×*/:÷x] ?[0-9(]| [+×*/÷] |√"


class Found(NamedTuple):
    result: str
    text: str  # the whole answer, with signs for its linking words


def find_result(written: str, key: QuantityKey, rules: RuleBook, lang: str) -> Found:
    """Return the result. Raises SigsheetError if there is none, or more than one."""
    text = with_links(with_signs(written))
    if plain := _as_one_quantity(text, key, rules, lang):
        return Found(plain, text)
    clauses = clauses_of(text, key.uncertainty is not None or key.is_uncertainty)
    statements = [statement_of(each, key, rules, lang) for each in clauses if has_number(each.text)]
    working = statements[: len(statements) - len(_after_working(statements, key))]
    if any(_leaves_indefinite(_unbounded(each, working)) for each in clauses):
        raise SigsheetError(NOT_DEFINITE)
    if not statements:
        return Found(text, text)
    if _runs_on_to_a_result(statements[0]):
        statements[0] = statements[0]._replace(role="statement")
    chosen = _chosen(statements, key)
    if is_indefinite(chosen.text) or compiled(limit_before_number()).search(chosen.result):
        raise SigsheetError(NOT_DEFINITE)
    others = [each for each in _after_working(statements, key) if each is not chosen]
    spreads = [each for each in others if _is_uncertainty_of(each, chosen, key)]
    rest = [each for each in others if each not in spreads]
    if len(spreads) > 1 or _is_contradicted(chosen, rest, key, rules, lang):
        raise SigsheetError(SEVERAL_RESULTS)
    if spreads:
        return Found(_joined(chosen, spreads[0]), text)
    is_lacking = key.uncertainty is not None and not (chosen.typed and chosen.typed.uncertainty)
    if is_lacking and any(names_uncertainty(each.label) for each in rest):
        raise SigsheetError("input.not-a-quantity", text=written)  # it is there, but unreadable
    return Found(chosen.result, text)


def _as_one_quantity(text: str, key: QuantityKey, rules: RuleBook, lang: str) -> str:
    """Return the answer without its lead-in, if the rest is a number and a unit; else ""."""
    whole, typed = quantity_in(text, key, rules, lang)
    if typed is None or typed.value_unit or re.search("[=≈⇒;(]", whole):
        return ""
    return whole if sure_unit(typed.unit.strip(" ")) and not is_indefinite(text) else ""


def _unbounded(clause: Clause, working: list[Statement]) -> Clause:
    """Return a clause of the working without its bounds: "n > 16.7 so 17" is definite."""
    if not any((each.role, each.text) == clause for each in working):
        return clause
    bound = f"{BOUND_SIGN}|{whole_word('limit')}|{limit_before_number()}"
    return clause._replace(text=compiled(bound).sub("", clause.text))


def _leaves_indefinite(clause: Clause) -> bool:
    """Whether the clause denies or bounds the answer. A condition may hold an inequality."""
    role, text = clause
    is_bound = re.search(INEQUALITY, text) or compiled(limit_before_number()).search(text)
    if is_bound and role not in ("condition", "reason"):
        return True
    if not has_number(text) or has_word(text, "topic"):
        return takes_back(text)
    return is_indefinite(re.sub(INEQUALITY, "", text))


def _runs_on_to_a_result(first: Statement) -> bool:
    """Whether an opening condition ends in a result, as in "the volume at STP = 22.4 L"."""
    if first.role not in ("condition", "reason") or re.fullmatch(SETTING, first.text):
        return False
    is_conversion = first.equal is not None and bool(sure_unit(first.equal.unit.strip(" ")))
    return bool(re.search(LINK, first.text)) and not is_conversion


def _is_note(statement: Statement, key: QuantityKey) -> bool:
    """Whether it says how many digits the result has, and is not itself the count asked for."""
    if not is_count_of_digits(statement.text):
        return False
    if not key.counts or has_word(statement.text, "to"):
        return True
    return has_word(statement.text, "places" if key.counts == "figures" else "figures")


def _after_working(statements: list[Statement], key: QuantityKey) -> list[Statement]:
    """Return the statements from the last conclusion on."""
    start = 0
    for at, each in enumerate(statements):
        is_result = not _is_note(each, key) and not gives_uncertainty(each)
        if each.role == "conclusion" and (is_result or key.is_uncertainty):
            start = at
    return statements[start:]


def _chosen(statements: list[Statement], key: QuantityKey) -> Statement:
    """Return the statement that gives the result."""
    remaining = _after_working(statements, key)
    ranks = [_rank(each, key) for each in remaining]
    best = [each for each, rank in zip(remaining, ranks, strict=True) if rank == min(ranks)]
    if len({each.result for each in best}) > 1:
        raise SigsheetError(SEVERAL_RESULTS)
    chosen = best[0]
    is_setting = chosen.role in ("condition", "reason") and re.fullmatch(SETTING, chosen.text)
    if is_setting and not (key.unit and _unit_rank(chosen, key) == 0):
        raise SigsheetError("input.not-a-quantity", text=chosen.text)
    return chosen


def _rank(statement: Statement, key: QuantityKey) -> tuple[int, ...]:
    """Return how unlike a result the statement is. An earlier entry outweighs all later ones."""
    is_side = statement.role in ("condition", "reason", "aside")
    spread = _spread_rank(statement)
    is_count = is_count_of_digits(statement.result)
    is_bare = statement.role != "aside" and not re.search(LINK, statement.text)
    has_unit = bool(key.unit) and _unit_rank(statement, key) == 0
    return (
        statement.role == "aside",
        _is_note(statement, key),
        is_side,
        bool(key.counts) and not is_count,
        key.is_uncertainty and not spread,
        spread if key.uncertainty is not None else 0,
        statement.label in CONSTANTS and not has_unit,
        not (is_bare and statement.typed is not None and _is_known(statement)),
        _unit_rank(statement, key),
        0 if key.is_uncertainty else spread,
    )


def _spread_rank(statement: Statement) -> int:
    """Return 0 for a value, 2 for an uncertainty, and 1 for ΔT or U, which may be either."""
    if not gives_uncertainty(statement):
        return 0
    return 1 if statement.label.startswith(("Δ", "U")) else 2


def _is_known(statement: Statement) -> bool:
    """Whether what follows its number is a unit, or nothing, and not a run of other words."""
    return sure_unit(statement.unit) is not None


def _unit_rank(statement: Statement, key: QuantityKey) -> int:
    """Return 0 for a unit of the kind asked for, 1 for none, and more for anything else."""
    if statement.typed is None:
        return 3
    if not statement.unit:
        return 1 if key.unit else 0
    return 0 if may_measure(statement.unit, key.unit) else 2


def _is_uncertainty_of(other: Statement, chosen: Statement, key: QuantityKey) -> bool:
    if not gives_uncertainty(other) or chosen.typed is None or chosen.typed.uncertainty:
        return False
    if gives_uncertainty(chosen) and key.uncertainty is None:
        return False
    if other.role in ("condition", "reason") and key.uncertainty is None:
        return False
    return other.unit in ("", "%") or not chosen.unit or may_measure(other.unit, chosen.unit)


def _joined(chosen: Statement, spread: Statement) -> str:
    if spread.result.startswith("±") and not spread.label:
        return f"{chosen.result} {spread.result}"
    return f"{chosen.result}; u = {spread.result.removeprefix('±').strip(' ')}"


def _is_contradicted(
    chosen: Statement, others: list[Statement], key: QuantityKey, rules: RuleBook, lang: str
) -> bool:
    """Whether the answer also offers a number that is not the result said again."""
    if chosen.typed is None:
        return False
    is_count = bool(key.counts) or is_count_of_digits(chosen.result)
    offered = []
    if chosen.equal and not is_count and not chosen.equal.uncertainty:  # 2(1.8) is a product
        offered.append(chosen.equal)
    follows_condition = False
    for other in others:
        if other.role in ("condition", "reason"):
            follows_condition = True
        elif _is_second_answer(other, chosen, key) and not follows_condition:
            return True
        elif not _is_about_something_else(other, chosen, key):
            offered += _offered_in(other, chosen.typed, lang)
    typed = chosen.typed
    alternatives = (each for each in offered if is_alternative(each, typed, key.unit, is_count))
    return not all(agrees(each, typed, rules) for each in alternatives)


def _offered_in(other: Statement, result: TypedQuantity, lang: str) -> list[TypedQuantity]:
    """Return its quantities. A whole number among words counts only beside another like it."""
    is_alone = other.text == other.result or bool(re.search(LINK, other.text))
    is_whole = not result.unit and result.value.place == 0
    if other.typed and _is_known(other) and (other.unit or is_alone or is_whole):
        return [other.typed]
    return quantities_in(other.text, lang)


def _is_second_answer(other: Statement, chosen: Statement, key: QuantityKey) -> bool:
    """Whether it is a bare quantity that stands on a level with the result: 3.6 g, 3.6 mol."""
    if other.role == "aside" or other.label or other.result == chosen.result:
        return False
    if other.typed is None or not _is_known(other) or other.unit == "%":
        return False
    is_bare = other.text == other.result
    return is_bare and not key.counts and not _is_note(other, key) and not gives_uncertainty(other)


def _is_about_something_else(other: Statement, chosen: Statement, key: QuantityKey) -> bool:
    """Whether it is a note, working, or a datum with a name of its own."""
    if _is_note(other, key):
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
