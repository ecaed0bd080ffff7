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

_SIGMA = r"σ(?:_?[A-Za-z]|\([A-Za-z]\))?"  # σ or σ_m or σ(m)
UNCERTAINTY_LABEL = f"(?:^| )(?:{UNCERTAINTY_NAME}|{_SIGMA})$"


class Statement(NamedTuple):
    """A clause that holds a number, cut into its parts."""

    role: Role
    text: str  # the whole clause
    label: str  # what stands before the first = sign, if that holds no number
    result: str  # what follows the last, without the words around it
    typed: TypedQuantity | None  # the result as a quantity, if it is one
    equal: TypedQuantity | None  # a quantity that it is said to equal, as in 25 g = 0.025 kg

    @property
    def unit(self) -> str:
        """Return the result's unit as it was typed, or "" if it has none."""
        return unit_text(self.typed) if self.typed else ""


@cache
def around_a_number() -> Rewrites:
    """Return the rewrites that take away the words and signs around one result."""
    plain_words = rf"(?:{WORD_LETTER}|[ ,'])*"
    return (
        # "about 5", "the answer is 5" and "mass 5" are 5, but "half of 5" is not.
        (rf"^[^0-9]*{whole_word('about')}[ :]*{NUMBER_AHEAD}|^~ ?", ""),
        (rf"^[^0-9]*{whole_word('lead-in')}[ :,]*{NUMBER_AHEAD}", ""),
        (rf"^(?!{plain_words}{whole_word('operation')}){plain_words} {NUMBER_AHEAD}", ""),
        # Counted things are no unit: "5 atoms" is 5, and "5 atoms per mol" is 5 1/mol.
        (rf"(?<=[0-9)]) ?{whole_word('things')}\.?$", ""),
        (rf"(?<=[0-9)]) ?{whole_word('things')} ?(?:/|{whole_word('per')}) ?", " 1/"),
        # "(5 ± 2 %) g" is 5 g ± 2 %.
        (r"^\(?([-0-9.,]+) ?± ?([0-9.,]+) ?%\)? ([^ ].*)$", r"\1 \3 ± \2 %"),
        # "5 [g]", "5 × g" and "(5) g" are 5 g.
        (r"(?<=[0-9)]) ?\[ ?([^\[\]]+?) ?\]\.?$", r" \1"),
        (rf"^({NUMBER}|\(.*\)) ?[×*] ?(?={WORD_LETTER}|[µΩ°])", r"\1 "),
        (rf"^(-?)[(\[] ?({NUMBER}) ?[)\]](?! ?[(0-9])", r"\1\2"),
    )


def statement_of(clause: Clause, key: QuantityKey, rules: RuleBook, lang: str) -> Statement:
    """Read a clause that holds a number."""
    pieces = [piece.strip(" ") for piece in re.split(f"({LINK})", clause.text)]
    sides = pieces[::2]
    links = pieces[1::2]
    while links and _only_describes(sides[-1], key):
        sides.pop()
        links.pop()
    label = sides[0] if links and not has_number(sides[0]) else ""
    result, typed = quantity_in(sides[-1], key, rules, lang)
    equal = None
    if links and links[-1] == "=":
        equal = _equated_quantity(sides[-2], key, rules, lang)
    return Statement(clause.role, clause.text, label, result, typed, equal)


def _equated_quantity(
    side: str, key: QuantityKey, rules: RuleBook, lang: str
) -> TypedQuantity | None:
    """Return the quantity on the side before the last equals sign, if that side is just one."""
    if not has_number(side):
        return None
    without_words, typed = quantity_in(side, key, rules, lang)
    if typed and not typed.unit and without_words != side:  # "the mean of 5" is not 5
        return None
    return typed


def _only_describes(side: str, key: QuantityKey) -> bool:
    """Return whether a last side only describes the result: "1.61 s = t" or "3.6 g is 2 s.f."."""
    if not re.search("[0-9]", side):
        return True
    return bool(key.unit) and is_count_of_digits(side)


def quantity_in(
    side: str, key: QuantityKey, rules: RuleBook, lang: str
) -> tuple[str, TypedQuantity | None]:
    """Return one side of an equation without its words, and the quantity if it is one.

    The text is put into the usual spelling. A bound such as "under 5" stays as it is, and is no
    quantity.
    """
    if compiled(limit_before_number()).search(side):
        return side, None
    text = rewritten(side, around_a_number())
    try:
        text = in_usual_spelling(text, key, rules, lang)
        return text, read_quantity(text.removeprefix("±"), comma_in(lang))
    except SigsheetError:
        return text, None


def gives_uncertainty(statement: Statement) -> bool:
    """Return whether it names its number as an uncertainty: u(m) = 3.8 mg, Δm = 0.1 g, ± 0.4."""
    if statement.typed is None or statement.typed.uncertainty is not None:
        return False
    return statement.result.startswith("±") or names_uncertainty(statement.label)


def names_uncertainty(label: str) -> bool:
    """Return whether a label is a word or a symbol for an uncertainty."""
    return has_word(label, "uncertainty") or bool(re.search(UNCERTAINTY_LABEL, label))
