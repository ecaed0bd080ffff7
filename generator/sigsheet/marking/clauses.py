"""Cut a typed answer into clauses, and say what part each plays.

"For g = 9.81, t = 1.61 s (3 s.f.)" is a condition, a statement and an aside.
"""

import re
from functools import cache
from typing import Literal, NamedTuple

from sigsheet.marking.wording import (
    WORD_LETTER,
    compiled,
    has_word,
    is_indefinite,
    starts_with,
    takes_back,
    whole_word,
)
from sigsheet.numbers.typed_numbers import NUMBER
from sigsheet.units.quantities import COUNTED, sure_unit
from sigsheet.units.remarks import is_formula
from sigsheet.units.typed_units import unit_readings

# A conclusion follows "so", a guess follows "maybe", and an aside stands in brackets.
Role = Literal["statement", "conclusion", "guess", "condition", "reason", "aside"]

# The role of the clause that each group of `clause_start` opens.
ROLES: tuple[Role, ...] = ("guess", "statement", "condition", "reason", "conclusion", "statement")

LONGEST_UNIT = 6  # words, as in "joules per gram per degree Celsius"

A_NUMBER = rf"(?<!{WORD_LETTER}|[0-9^_)])(?<!\^-)[0-9]"  # not the digit in CO2, t1 or m^2
LINK = "[=≈⇒]"
SYMBOL = r"[ΔδA-Za-zα-ω][A-Za-z]?(?:_?[0-9₀-₉]|_[A-Za-z]{1,5})?(?: ?\([A-Za-zα-ω0-9_]{1,5}\))?"
# A number or a result that nothing is done to, and all that follows it.
NUMBER_AND_TAIL = (
    rf"[^0-9×*/+^()-]*?\(?{NUMBER}(?:(?: ?[^ 0-9±]+)? ?± ?{NUMBER})?(?:\([0-9]+\))?\)? ?(.*)"
)
COUNT_OF_DIGITS = rf"(?:{whole_word('to')} )?[0-9]+ ?(?:{COUNTED})\.?"
ONLY_WORDS = f"(?:{WORD_LETTER}| )+"
OPERATOR_AT_END = r"[-=≈⇒→+×*/^±:(√] ?$"
OPERATOR_AT_START = r"[A-Za-z0-9]| ?[+×*/^=]| ?- ?[0-9(]| x [0-9(]"
# A bracket that touches the word before it is an aside only with such a content.
APART_FROM_WORD = rf"^ ?±|[0-9] ?(?:{COUNTED})|{WORD_LETTER}{{4}}"


class Clause(NamedTuple):
    role: Role
    text: str  # a condition and a reason keep their first word


@cache
def clause_start() -> str:
    """Return a pattern for what opens a clause, with one group for each of the `ROLES`."""
    note = rf"(?:{whole_word('to')} )?(?<![0-9.,])[0-9]{{1,2}} ?(?:{COUNTED})(?!{WORD_LETTER})"
    full_stop = rf"(?:(?<={WORD_LETTER}{{4}})|(?<=[0-9 ][a-z%°])|(?<=[0-9)]))\. (?={WORD_LETTER})"
    comma = rf",(?= |{WORD_LETTER}{{2}}|[^ 0-9] ?[=(])"
    another = rf" (?!{whole_word('limit', 'softener')}){whole_word('and')}(?= [^=])"
    groups = (
        whole_word("softener"),
        rf"(?<=[^=≈⇒ ] )(?={note})(?<![0-9] (?=[0-9]{{3}})){note}",
        rf"{whole_word('condition')}(?=[ :,] ?[^=≈+×*/ -])",
        rf"{whole_word('because')}(?=[ :,] ?[^=≈+×*/ -])",
        rf"→|{whole_word('so')}\.?(?=[ :,=])(?! - )",
        rf";|{comma}|{full_stop}| - (?={WORD_LETTER})|{another}",
    )
    return "|".join(f"({group})" for group in groups)


@cache
def afterword() -> str:
    """Return a pattern for a remark that follows a result with no comma."""
    start = whole_word("afterword", "direction")
    return rf"(?<=[^ ]) (?<!{WORD_LETTER} of )({start}[^0-9=≈⇒]*)$"


def has_number(text: str) -> bool:
    return bool(compiled(A_NUMBER).search(text))


def is_count_of_digits(text: str) -> bool:
    return bool(compiled(COUNT_OF_DIGITS).fullmatch(text))


def clauses_of(text: str, has_uncertainty: bool) -> list[Clause]:
    """Return the clauses in their order, and the asides last.

    `has_uncertainty` says that "4.52 (3)" is a result with its uncertainty, and no aside.
    """
    rest, asides = _without_asides(text, has_uncertainty)
    clauses: list[Clause] = []
    for clause in _cut_at_words(rest):
        for piece in _cut_at_labels(clause):
            clauses += _cut_at_afterword(piece)
    return _without_explanation(clauses) + [_in_brackets(aside) for aside in asides]


def main_clause(text: str) -> str | None:
    """Return an answer that is a unit without its remarks, or None if it is indefinite.

    A second clause that may be an answer too stays, so that the whole is not read as a unit.
    """
    rest, asides = _without_asides(text, has_uncertainty=False)
    clauses = _cut_at_words(rest) + [_in_brackets(aside) for aside in asides]
    main = [text for role, text in clauses if text and role in ("statement", "conclusion", "guess")]
    remarks = [text for role, text in clauses if role in ("condition", "aside")]
    if has_word(text, "or") or any(map(is_indefinite, main)) or any(map(takes_back, remarks)):
        return None
    if len(main) > 1 and any("=" in each for each in main):
        return None
    return ", ".join(main)


def _without_asides(text: str, has_uncertainty: bool) -> tuple[str, list[str]]:
    rest = ""
    asides = []
    while (start := text.find("(")) >= 0:
        end = _bracket_end(text, start)
        before = rest + text[:start]
        inside = text[start + 1 : end]
        after = text[end + 1 :]
        if not _is_explaining(before) and _is_aside(before, inside, after, has_uncertainty):
            asides.append(inside.strip(" "))
            rest = before.rstrip(" ")
        else:
            rest = before + text[start : end + 1]
        text = after
    return rest + text, asides


def _is_explaining(text: str) -> bool:
    """Whether the text has a "because" after its first number."""
    first = compiled(A_NUMBER).search(text)
    return first is not None and has_word(text[first.end() :], "because")


def _in_brackets(text: str) -> Clause:
    """Return the content of a bracket as one clause, whose first word may give it another role."""
    if has_word(text, "softener"):
        return Clause("guess", compiled(whole_word("softener")).sub("", text).strip(" ,"))
    if starts_with(text, "condition"):
        return Clause("condition", text)
    if starts_with(text, "because"):
        return Clause("reason", text)
    return Clause("aside", text)


def _bracket_end(text: str, start: int) -> int:
    """Return where the bracket closes, which is the end of the text if it never does."""
    depth = 0
    for at in range(start, len(text)):
        if text[at] == "(":
            depth += 1
        if text[at] == ")":
            depth -= 1
        if not depth:
            return at
    return len(text)


def _is_aside(before: str, inside: str, after: str, has_uncertainty: bool) -> bool:
    """Whether a bracket is a remark, and not part of a unit, a name, a sum or a result."""
    if "=" in inside:
        return True
    if re.search(OPERATOR_AT_END, before) or re.match(OPERATOR_AT_START, after):
        return False
    if sure_unit(inside) is not None:
        return False
    if compiled(APART_FROM_WORD).search(inside):
        return True
    if re.search("[0-9] ?$", before) and re.fullmatch(NUMBER, inside):
        is_concise = inside.isdecimal() and not before.endswith(" ")
        return not has_uncertainty and not is_concise
    if "±" in inside or not has_number(before):
        return has_number(before) and not after.strip(" .")
    return before.endswith(" ")


def _cut_at_words(text: str) -> list[Clause]:
    clauses = []
    role: Role = "statement"
    start = 0
    for found in compiled(clause_start()).finditer(text):
        if _is_inside_a_quantity(text, found):
            continue
        clause = Clause(role, text[start : found.start()].strip(" :"))
        clauses.append(clause)
        role = next(own for own, group in zip(ROLES, found.groups(), strict=True) if group)
        if clause.role == "conclusion" and not clause.text and role in ("guess", "statement"):
            role = "conclusion"  # as in "so maybe 3.6"
        keeps_its_start = role in ("condition", "reason") or found[2]
        start = found.start() if keeps_its_start else found.end()
    clauses.append(Clause(role, text[start:].strip(" :")))
    return [clause for clause in clauses if clause.text]


def _is_inside_a_quantity(text: str, found: re.Match[str]) -> bool:
    """Whether the cut would part a number from its unit, or fall inside a bracket."""
    before = text[: found.start()]
    if before.count("(") > before.count(")"):
        return True
    after = text[found.end() :].strip(" .")
    is_mere_pause = found[1] or found[6]  # a softener, or punctuation
    return bool(is_mere_pause and after) and sure_unit(after) is not None


def _cut_at_labels(clause: Clause) -> list[Clause]:
    """Cut before each name that starts an equation of its own, as in "1.63 s n = 5"."""
    pieces = []
    role = clause.role
    text = ""
    sides = re.split(f"({LINK})", clause.text)
    for at in range(0, len(sides) - 1, 2):
        side = sides[at].rstrip(" ")
        may_be_words = bool(text) or role in ("condition", "reason")
        label = _label_after_quantity(side, sides[at + 2], may_be_words)
        if label:
            pieces.append(Clause(role, (text + side.removesuffix(label)).strip(" ")))
            role = "statement"
            text = label + " "
        else:
            text += sides[at]
        text += sides[at + 1]
    return [*pieces, Clause(role, text + sides[-1])]


def _label_after_quantity(left: str, right: str, may_be_words: bool) -> str:
    """Return the name at the end of the left side, or "" if that side is one quantity or a sum."""
    if not re.search("[0-9]", right) or is_count_of_digits(right.strip(" ")):
        return ""
    words = _words_after_number(left)
    count = _unit_length(words)
    if words and count == len(words) and _ends_in_a_name(words, _words_after_number(right)):
        count -= 1
    label = " ".join(words[count:])
    if re.fullmatch(SYMBOL, label):
        is_substance = count > 0 and len(label) > 1 and is_formula(label)
        return "" if is_substance else label
    if not may_be_words or not compiled(ONLY_WORDS).fullmatch(label):
        return ""
    return words[-1] if len(words[-1]) == 1 else label


def _words_after_number(text: str) -> list[str]:
    found = re.fullmatch(NUMBER_AND_TAIL, text.strip(" "))
    return found[1].split(" ") if found and found[1] else []


def _unit_length(words: list[str]) -> int:
    """Return how many of the first words make a unit."""
    for count in range(min(len(words), LONGEST_UNIT), 0, -1):
        if unit_readings(" ".join(words[:count])):
            return count
    return 0


def _ends_in_a_name(unit: list[str], right_tail: list[str]) -> bool:
    """Whether the last word is no unit after all: the g of "1.61 s g = 9.81", or n in "4 n = 5"."""
    right_unit = " ".join(right_tail[: _unit_length(right_tail)])
    if len(unit) == 1:
        return len(unit[0]) == 1 and (not right_unit or sure_unit(unit[0]) is None)
    own = unit_readings(" ".join(unit))
    others = unit_readings(right_unit)
    return not any(each.unit.measures_like(other.unit) for each in own for other in others)


def _without_explanation(clauses: list[Clause]) -> list[Clause]:
    """Leave out all from a "because" after the result, but for any further answer in it."""
    kept: list[Clause] = []
    is_explaining = False
    for role, text in clauses:
        if role == "reason" and any(has_number(each.text) for each in kept):
            is_explaining = True
        if not is_explaining:
            kept.append(Clause(role, text))
        elif has_number(text) and (role in ("conclusion", "guess") or has_word(text, "or")):
            kept.append(Clause("aside", text))
    return kept


def _cut_at_afterword(clause: Clause) -> list[Clause]:
    numbers = list(compiled(A_NUMBER).finditer(clause.text))
    found = compiled(afterword()).search(clause.text, numbers[-1].end()) if numbers else None
    if not found:
        return [clause]
    return [Clause(clause.role, clause.text[: found.start()]), Clause("statement", found[1])]
