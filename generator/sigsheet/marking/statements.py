"""What one clause states: its name for a quantity, its working, and the result at its end."""

import re
from functools import cache
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.marking.clauses import LINK, Clause, Role, has_number, is_count_of_digits
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.rivals import unit_text
from sigsheet.marking.spellings import in_usual_spelling
from sigsheet.marking.wording import (
    NUMBER_AHEAD,
    WORD_LETTER,
    Rewrites,
    compiled,
    has_word,
    limit_before_number,
    rewritten,
    whole_word,
)
from sigsheet.numbers.typed_numbers import NUMBER, comma_in
from sigsheet.rules.book import RuleBook
from sigsheet.units.quantities import UNCERTAINTY_NAME, TypedQuantity, read_quantity

UNCERTAINTY_LABEL = rf"(?:^| )(?:{UNCERTAINTY_NAME}|σ(?:_?[A-Za-z]|\([A-Za-z]\))?)$"


class Statement(NamedTuple):
    role: Role
    text: str  # the whole clause
    label: str  # what stands before the first = sign, if that holds no number
    result: str  # what follows the last, without the words around it
    typed: TypedQuantity | None  # the result as a quantity, if it is one
    equal: TypedQuantity | None  # a quantity that it is said to equal, as in 25 g = 0.025 kg

    @property
    def unit(self) -> str:
        return unit_text(self.typed) if self.typed else ""


@cache
def around_a_number() -> Rewrites:
    """The words and signs that may stand around one result, and leave it as it is."""
    plain_words = rf"(?:{WORD_LETTER}|[ ,'])*"
    return (
        (rf"^[^0-9]*{whole_word('about')}[ :]*{NUMBER_AHEAD}|^~ ?", ""),
        (rf"^[^0-9]*{whole_word('lead-in')}[ :,]*{NUMBER_AHEAD}", ""),
        (rf"^(?!{plain_words}{whole_word('operation')}){plain_words} {NUMBER_AHEAD}", ""),
        (rf"(?<=[0-9)]) ?{whole_word('things')}\.?$", ""),
        (rf"(?<=[0-9)]) ?{whole_word('things')} ?(?:/|{whole_word('per')}) ?", " 1/"),
        (r"^\(?([-0-9.,]+) ?± ?([0-9.,]+) ?%\)? ([^ ].*)$", r"\1 \3 ± \2 %"),
        (r"(?<=[0-9)]) ?\[ ?([^\[\]]+?) ?\]\.?$", r" \1"),
        (rf"^({NUMBER}|\(.*\)) ?[×*] ?(?={WORD_LETTER}|[µΩ°])", r"\1 "),
        (rf"^(-?)[(\[] ?({NUMBER}) ?[)\]](?! ?[(0-9])", r"\1\2"),
    )


def statement_of(clause: Clause, key: QuantityKey, rules: RuleBook, lang: str) -> Statement:
    """Read a clause that holds a number."""
    pieces = [piece.strip(" ") for piece in re.split(f"({LINK})", clause.text)]
    while len(pieces) > 1 and _only_describes(pieces[-1], key):
        del pieces[-2:]
    label = pieces[0] if len(pieces) > 1 and not has_number(pieces[0]) else ""
    result, typed = quantity_in(pieces[-1], key, rules, lang)
    equal = None
    if len(pieces) > 1 and pieces[-2] == "=" and has_number(pieces[-3]):
        bare, equal = quantity_in(pieces[-3], key, rules, lang)
        if equal and not equal.unit and bare != pieces[-3]:  # "the mean of 5" is not 5
            equal = None
    return Statement(clause.role, clause.text, label, result, typed, equal)


def _only_describes(side: str, key: QuantityKey) -> bool:
    """Whether the last side says what the result is, as in "1.61 s = t" or "3.6 g is 2 s.f."."""
    return not re.search("[0-9]", side) or (bool(key.unit) and is_count_of_digits(side))


def quantity_in(
    side: str, key: QuantityKey, rules: RuleBook, lang: str
) -> tuple[str, TypedQuantity | None]:
    """Return one side of an equation without its words, and the quantity if it is one."""
    if compiled(limit_before_number()).search(side):
        return side, None
    text = rewritten(side, around_a_number())
    try:
        text = in_usual_spelling(text, key, rules, lang)
        return text, read_quantity(text.removeprefix("±"), comma_in(lang))
    except SigsheetError:
        return text, None


def gives_uncertainty(statement: Statement) -> bool:
    """Whether it names its number as an uncertainty: u(m) = 3.8 mg, Δm = 0.1 g, ± 0.4."""
    if statement.typed is None or statement.typed.uncertainty is not None:
        return False
    return statement.result.startswith("±") or names_uncertainty(statement.label)


def names_uncertainty(label: str) -> bool:
    return has_word(label, "uncertainty") or bool(re.search(UNCERTAINTY_LABEL, label))
