"""Cut a typed answer into clauses, and give each its role.

"For g = 9.81, t = 1.61 s (3 s.f.)" is a condition, a statement and an aside.

- A *premise* is a condition ("for g = 9.81") or a reason ("because it floats").
- A *link* is one of the signs =, ≈ and ⇒, and a *side* is the text before or after one.
- A *label* is the name before a link, such as the t of "t = 1.61 s".
- An *afterword* is a remark that follows a result with no comma: the "long" of "7.85 cm long".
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
PREMISES = ("condition", "reason")  # the roles of what an answer rests on

# The role of the clause that each group of `clause_start` opens.
ROLES: tuple[Role, ...] = ("guess", "statement", "condition", "reason", "conclusion", "statement")
# The numbers of those groups that are asked for by themselves.
_DOUBT_GROUP = 1
_NOTE_GROUP = 2
_PUNCTUATION_GROUP = 6

LONGEST_UNIT = 6  # words, as in "joules per gram per degree Celsius"

A_NUMBER = rf"(?<!{WORD_LETTER}|[0-9^_)])(?<!\^-)[0-9]"  # not the digit in CO2, t1 or m^2
LINK = "[=≈⇒]"
_SUBSCRIPT = "_?[0-9₀-₉]|_[A-Za-z]{1,5}"  # the end of t1 or v_max
_ARGUMENT = r" ?\([A-Za-zα-ω0-9_]{1,5}\)"  # the end of u(m)
SYMBOL = f"[ΔδA-Za-zα-ω][A-Za-z]?(?:{_SUBSCRIPT})?(?:{_ARGUMENT})?"
_NO_ARITHMETIC = "[^0-9×*/+^()-]*?"
_UNIT_AND_UNCERTAINTY = f"(?: ?[^ 0-9±]+)? ?± ?{NUMBER}"  # the end of 2.5 g ± 0.1
_CONCISE_UNCERTAINTY = r"\([0-9]+\)"  # the end of 2.5(1)
# A number or a result that nothing is done to, and all that follows it.
NUMBER_AND_TAIL = (
    rf"{_NO_ARITHMETIC}\(?{NUMBER}(?:{_UNIT_AND_UNCERTAINTY})?(?:{_CONCISE_UNCERTAINTY})?\)? ?(.*)"
)
COUNT_OF_DIGITS = rf"(?:{whole_word('to')} )?[0-9]+ ?(?:{COUNTED})\.?"  # to 3 s.f.
ONLY_WORDS = f"(?:{WORD_LETTER}| )+"
# Text that ends so before a bracket, or starts so after it, makes the bracket part of a sum.
OPERATOR_AT_END = r"[-=≈⇒→+×*/^±:(√] ?$"
OPERATOR_AT_START = r"[A-Za-z0-9]| ?[+×*/^=]| ?- ?[0-9(]| x [0-9(]"
# A bracket that touches the word before it is an aside only if it holds an uncertainty, a count
# of digits or a long word.
APART_FROM_WORD = rf"^ ?±|[0-9] ?(?:{COUNTED})|{WORD_LETTER}{{4}}"


class Clause(NamedTuple):
    """A stretch of an answer, and the part that it plays."""

    role: Role
    text: str  # a condition and a reason keep their first word


@cache
def clause_start() -> str:
    """Return a pattern for what opens a clause, with one group for each of the `ROLES`."""
    # "to 3 s.f.", unless it follows an equals sign or ends a number with spaces in it
    note = rf"(?:{whole_word('to')} )?(?<![0-9.,])[0-9]{{1,2}} ?(?:{COUNTED})(?!{WORD_LETTER})"
    note_after_result = rf"(?<=[^=≈⇒ ] )(?={note})(?<![0-9] (?=[0-9]{{3}})){note}"
    # A word such as "as" opens no clause where it is a symbol in a sum.
    no_operator_ahead = "(?=[ :,] ?[^=≈+×*/ -])"
    conclusion = rf"→|{whole_word('so')}\.?(?=[ :,=])(?! - )"
    # A full stop after a long word, a one-letter unit or a number ends no abbreviation.
    sentence_end = rf"(?:(?<={WORD_LETTER}{{4}})|(?<=[0-9 ][a-z%°])|(?<=[0-9)]))"
    full_stop = rf"{sentence_end}\. (?={WORD_LETTER})"
    comma = rf",(?= |{WORD_LETTER}{{2}}|[^ 0-9] ?[=(])"  # but no decimal comma
    dash = f" - (?={WORD_LETTER})"
    conjunction = rf" (?!{whole_word('limit', 'softener')}){whole_word('and')}(?= [^=])"
    groups = (
        whole_word("softener"),
        note_after_result,
        whole_word("condition") + no_operator_ahead,
        whole_word("because") + no_operator_ahead,
        conclusion,
        f";|{comma}|{full_stop}|{dash}|{conjunction}",
    )
    return "|".join(f"({group})" for group in groups)


@cache
def afterword() -> str:
    """Return a pattern for a remark that follows a result with no comma."""
    start = whole_word("afterword", "direction")
    return rf"(?<=[^ ]) (?<!{WORD_LETTER} of )({start}[^0-9=≈⇒]*)$"


def has_number(text: str) -> bool:
    """Return whether the text has a digit that is not part of a name, a formula or a power."""
    return bool(compiled(A_NUMBER).search(text))


def is_count_of_digits(text: str) -> bool:
    """Return whether the whole text is a count such as "3 s.f." or "to 2 decimal places"."""
    return bool(compiled(COUNT_OF_DIGITS).fullmatch(text))


def clauses_of(text: str, has_uncertainty: bool) -> list[Clause]:
    """Return the clauses in their order, and those in brackets last.

    An explanation after the result ("because …") is left out. `has_uncertainty` says that
    "4.52 (3)" is a result with its uncertainty, and no aside.
    """
    rest, asides = _without_asides(text, has_uncertainty)
    clauses: list[Clause] = []
    for clause in _cut_at_words(rest):
        for piece in _cut_at_labels(clause):
            clauses += _cut_at_afterword(piece)
    return _without_explanation(clauses) + [_bracket_as_clause(aside) for aside in asides]


def main_clause(text: str) -> str | None:
    """Return the text of an answer that should be a unit alone, without its remarks.

    Conditions, reasons and asides go. All other clauses are joined by commas, so that "N, J" is not
    read as one unit. Return None if the answer is indefinite, if a remark takes it back, or if it
    has several clauses and one is an equation.
    """
    rest, asides = _without_asides(text, has_uncertainty=False)
    clauses = _cut_at_words(rest) + [_bracket_as_clause(aside) for aside in asides]
    main = []
    remarks = []
    for clause in clauses:
        if clause.role in ("condition", "aside"):
            remarks.append(clause.text)
        elif clause.role != "reason" and clause.text:
            main.append(clause.text)
    if has_word(text, "or") or any(map(is_indefinite, main)) or any(map(takes_back, remarks)):
        return None
    if len(main) > 1 and any("=" in statement for statement in main):
        return None
    return ", ".join(main)


def _without_asides(text: str, has_uncertainty: bool) -> tuple[str, list[str]]:
    """Return the text without its remarks in brackets, and those remarks."""
    rest = ""
    asides = []
    while "(" in text:
        start = text.index("(")
        end = _bracket_end(text, start)
        before = rest + text[:start]
        inside = text[start + 1 : end]
        after = text[end + 1 :]
        is_in_explanation = _has_reason_after_number(before)
        if not is_in_explanation and _is_aside(before, inside, after, has_uncertainty):
            asides.append(inside.strip(" "))
            rest = before.rstrip(" ")
        else:
            rest = before + text[start : end + 1]
        text = after
    return rest + text, asides


def _has_reason_after_number(text: str) -> bool:
    """Return whether the text has a "because" after its first number."""
    first = compiled(A_NUMBER).search(text)
    return first is not None and has_word(text[first.end() :], "because")


def _bracket_as_clause(text: str) -> Clause:
    """Return the content of a bracket as one clause, which is usually an aside.

    A word such as "maybe" anywhere makes it a guess, and is left out. A first word such as "if" or
    "because" makes it a condition or a reason.
    """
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
    for index in range(start, len(text)):
        if text[index] == "(":
            depth += 1
        if text[index] == ")":
            depth -= 1
        if not depth:
            return index
    return len(text)


def _is_aside(before: str, inside: str, after: str, has_uncertainty: bool) -> bool:
    """Return whether a bracket is a remark, and not part of a unit, a name, a sum or a result."""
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
    if not has_number(before):
        return False
    if "±" in inside:
        return not after.strip(" .")  # only where it ends the answer
    return before.endswith(" ")


def _cut_at_words(text: str) -> list[Clause]:
    """Cut the text at each word or mark that opens a clause, which also gives it its role."""
    clauses = []
    role: Role = "statement"
    start = 0
    for opening in compiled(clause_start()).finditer(text):
        if _must_not_cut_at(text, opening):
            continue
        finished = Clause(role, text[start : opening.start()].strip(" :"))
        clauses.append(finished)
        role = _role_opened_by(opening, finished)
        keeps_its_opening = role in PREMISES or bool(opening[_NOTE_GROUP])
        start = opening.start() if keeps_its_opening else opening.end()
    clauses.append(Clause(role, text[start:].strip(" :")))
    return [clause for clause in clauses if clause.text]


def _role_opened_by(opening: re.Match[str], previous: Clause) -> Role:
    """Return the role of the clause that this match of `clause_start` opens."""
    role = next(role for role, group in zip(ROLES, opening.groups(), strict=True) if group)
    follows_bare_so = previous.role == "conclusion" and not previous.text
    if follows_bare_so and role in ("guess", "statement"):
        return "conclusion"  # as in "so maybe 3.6"
    return role


def _must_not_cut_at(text: str, opening: re.Match[str]) -> bool:
    """Return whether this match of `clause_start` opens no clause after all.

    It opens none inside any bracket. Nor does a mark, an "and" or a "maybe" that only a unit
    follows, as in "3.6, g".
    """
    before = text[: opening.start()]
    if before.count("(") > before.count(")"):
        return True
    after = text[opening.end() :].strip(" .")
    is_mere_pause = bool(opening[_DOUBT_GROUP] or opening[_PUNCTUATION_GROUP])
    return is_mere_pause and bool(after) and sure_unit(after) is not None


def _cut_at_labels(clause: Clause) -> list[Clause]:
    """Cut before each name that starts an equation of its own, as in "1.63 s n = 5"."""
    clauses = []
    role = clause.role
    text = ""
    pieces = re.split(f"({LINK})", clause.text)  # a side, a link, a side, and so on
    for index in range(0, len(pieces) - 1, 2):
        left, link, right = pieces[index : index + 3]
        trimmed_left = left.rstrip(" ")
        may_be_words = bool(text) or role in PREMISES
        label = _label_after_quantity(trimmed_left, right, may_be_words)
        if label:
            text += trimmed_left.removesuffix(label)
            clauses.append(Clause(role, text.strip(" ")))
            role = "statement"
            text = f"{label} {link}"
        else:
            text += left + link
    return [*clauses, Clause(role, text + pieces[-1])]


def _label_after_quantity(left: str, right: str, may_be_words: bool) -> str:
    """Return the next equation's label if the left side ends in one, or else "".

    For the sides "1.63 s n" and "5" it is "n". The left side must be a number, perhaps a unit, and
    then the label, and the right side must hold a digit and be no count such as "3 s.f.". The label
    is a symbol, but not a substance as in "5 g Mg". With `may_be_words` it may also be plain words,
    of which a lone last letter is taken by itself.
    """
    if not re.search("[0-9]", right) or is_count_of_digits(right.strip(" ")):
        return ""
    words = _words_after_number(left)
    unit_length = _count_unit_words(words)
    if words and unit_length == len(words) and _ends_in_a_name(words, _words_after_number(right)):
        unit_length -= 1
    label = " ".join(words[unit_length:])
    if re.fullmatch(SYMBOL, label):
        is_substance = unit_length > 0 and len(label) > 1 and is_formula(label)
        return "" if is_substance else label
    if not may_be_words or not compiled(ONLY_WORDS).fullmatch(label):
        return ""
    ends_in_a_letter = len(words[-1]) == 1
    return words[-1] if ends_in_a_letter else label


def _words_after_number(text: str) -> list[str]:
    """Return the words after the text's number, or none if the text is a sum or has no number."""
    match = re.fullmatch(NUMBER_AND_TAIL, text.strip(" "))
    if not match:
        return []
    (tail,) = match.groups()
    return tail.split(" ") if tail else []


def _count_unit_words(words: list[str]) -> int:
    """Return how many of the first words make a unit."""
    for count in range(min(len(words), LONGEST_UNIT), 0, -1):
        if unit_readings(" ".join(words[:count])):
            return count
    return 0


def _ends_in_a_name(left_words: list[str], right_words: list[str]) -> bool:
    """Return whether the last word of what seems a unit is really the next equation's name.

    Examples are the g of "1.61 s g = 9.81" and the n of "4 n = 5". The two lists hold the words
    after the number on each side of the equals sign.
    """
    right_unit = " ".join(right_words[: _count_unit_words(right_words)])
    if len(left_words) == 1:
        word = left_words[0]
        return len(word) == 1 and (not right_unit or sure_unit(word) is None)
    right_readings = unit_readings(right_unit)
    for left in unit_readings(" ".join(left_words)):
        if any(left.unit.measures_like(right.unit) for right in right_readings):
            return False
    return True


def _without_explanation(clauses: list[Clause]) -> list[Clause]:
    """Return the clauses before the first reason that follows a number.

    That reason and all later clauses go, except any that may offer another answer: one with a
    number that is a conclusion or a guess, or has an "or". Those stay, as asides.
    """
    kept: list[Clause] = []
    is_explaining = False
    for role, text in clauses:
        if role == "reason" and any(has_number(clause.text) for clause in kept):
            is_explaining = True
        if not is_explaining:
            kept.append(Clause(role, text))
        elif has_number(text) and (role in ("conclusion", "guess") or has_word(text, "or")):
            kept.append(Clause("aside", text))
    return kept


def _cut_at_afterword(clause: Clause) -> list[Clause]:
    """Return the clause, or two if a remark follows its last number: "7.85 cm" and "long"."""
    numbers = list(compiled(A_NUMBER).finditer(clause.text))
    if not numbers:
        return [clause]
    remark = compiled(afterword()).search(clause.text, numbers[-1].end())
    if not remark:
        return [clause]
    (remark_text,) = remark.groups()
    return [Clause(clause.role, clause.text[: remark.start()]), Clause("statement", remark_text)]
