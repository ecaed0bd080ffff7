"""The words of a typed answer: those that only spell a sign, and those that leave it indefinite.

An answer is *indefinite* if it is denied ("not 5"), a bound ("at least 5") or one of two
("5 or 6"). Each language's `answer-words.yml` lists the words by kind, and explains every kind.
These are the kinds whose names say least:

- "softener" shows doubt but offers no other answer: "I think", "maybe".
- "lead-in" ends the words before a result: the "is" of "the mass is 3.6 g".
- "limit" makes a bound of the answer: "at least". "limit-before" does so before a number:
  "under 5".
- "alters" changes the number from within a remark: "3.6 (million)".
- "topic" shows that a remark is not about the answer itself, so that its "no" or "less" takes
  nothing back: the "friction" of "3.6 N, no friction".

Every pattern here is for text that `tidy` has returned, in any letter case. The browser runs it
too, so it keeps to what both dialects read alike.
"""

import re
from functools import cache

from sigsheet.language import any_word, meanings
from sigsheet.numbers.typed_numbers import NUMBER, tidy
from sigsheet.units.quantities import COUNTED

Rewrites = tuple[tuple[str, str], ...]  # each a pattern, and what takes its place

WORD_LETTER = "[a-zà-öø-ž]"
_WORD_START = f"(?<!{WORD_LETTER}|')"
WORD_END = f"(?!{WORD_LETTER}|')"
NUMBER_AHEAD = r"(?=[(~±]? ?[+-]?[.,]?[0-9])"  # as before 5, -.5, ~5 or (5 ± 1)

_FRACTION_SIGNS = {
    "½": "1/2",
    "¼": "1/4",
    "¾": "3/4",
    "⅛": "1/8",
    "⅜": "3/8",
    "⅝": "5/8",
    "⅞": "7/8",
}

_INEQUALITY_SIGN = r"[<>≠≉≤≥⩽⩾≦≧≪≫≮≯≢≄≇≁¬\u0338]"  # the last is a stroke through any sign
_TYPED_NOT_EQUAL = "[!~/^] ?=|[!/] ?≈|!~|[=≈][/!]"  # != or ~= or =/=
INEQUALITY = f"{_INEQUALITY_SIGN}|{_TYPED_NOT_EQUAL}"
BOUND_SIGN = "(?<!<)[<>≤≥⩽⩾]=?(?!>)"  # an inequality that denies nothing
# The gas is no denial. Only its capitals tell it from the word, so this pattern minds the case.
_NO_IN_A_FORMULA = "(?<![A-Za-z])NO(?=[0-9₀-₉])"  # NO2
_NO_AFTER_A_UNIT = "(?<=[gLlMf] )NO(?![A-Za-z])"  # "mol NO" or "of NO"
NITRIC_OXIDE = rf"{_NO_IN_A_FORMULA}|{_NO_AFTER_A_UNIT}|\[NO\]"


@cache
def whole_word(*kinds: str) -> str:
    """Return a pattern for a word of any of these kinds that is not part of a longer word."""
    return f"{_WORD_START}(?:{'|'.join(map(any_word, kinds))}){WORD_END}"


@cache
def signs() -> Rewrites:
    """Return the rewrites for LaTeX, and for signs that are spelt out.

    They change no meaning, so they apply to any answer.
    """
    return (
        # LaTeX's delimiters and spaces.
        (r"\$|\\[()\[\]]|\\(?:left|right)(?![a-z])", ""),
        (r"\\[,;:! ]|\\quad|(?<=[0-9}])~", " "),
        # Signs in LaTeX, or made of several characters.
        (r"\\(?:times|cdot) ?", "×"),
        (r"=+>|-+>|[⇒⟹⟶∴]|\\(?:rightarrow|implies|therefore)", "→"),
        (r"\\(?:neq?|not|[lg]eq?|[lg]t)(?![a-z])", "≠"),  # all are equally indefinite
        (r"\\pm ?|\+ ?/ ?-|\+-", "±"),
        (r"\\approx ?|[≅≃]", "≈"),
        (r"\^ ?\{? ?\\circ ?\}? ?|\\degree ?", "°"),
        (r"\\mu ?", "µ"),
        (r"\\Omega", "Ω"),
        (r"\\%", "%"),
        (r"\{,\}", ","),
        # 1½ is "1 1/2", and ½ alone is "0 1/2".
        *((f"(?<=[0-9]) ?{sign}", f" {plain}") for sign, plain in _FRACTION_SIGNS.items()),
        *((sign, f"0 {plain}") for sign, plain in _FRACTION_SIGNS.items()),
        # Units in LaTeX: µ\text{m}, \mathrm{m/s^{2}} and \frac{m}{s}.
        (r"(?<=[µ°]) ?\\(?:text|mathrm|rm) ?\{ ?([^{}]*)\}", r"\1"),
        (r" ?\\(?:text|mathrm|rm) ?\{ ?((?:[^{}]|\{[^{}]*\})*)\}", r" \1"),
        (r"\\frac ?\{ ?([^{}0-9][^{}]*)\} ?\{ ?([^{}0-9][^{}]*)\}", r" \1/(\2)"),
        # The curly apostrophe of "isn’t".
        (rf"(?<={WORD_LETTER})’(?={WORD_LETTER})", "'"),
        # Signs in words: "plus or minus", "times ten to the power of minus 3", "per cent".
        (rf" ?{whole_word('plus-minus')} ?", " ± "),
        (rf"(?<=[0-9)]) ?{whole_word('times')} (?:10|ten)(?![0-9])", "×10"),
        (rf"(?<![0-9])10 {whole_word('to-the-power')} ?(?=[0-9(-]|{whole_word('minus')})", "10^"),
        (rf"{whole_word('minus')} (?=[0-9])", "-"),
        (r"([x×*] ?10) ?(-[0-9])", r"\1^\2"),  # a raised power that was pasted flat
        (rf"(?<=m) {whole_word('short-square')}", "^2"),
        (rf"(?<=m) {whole_word('short-cube')}", "^3"),
        (rf"(?<=[0-9)]) ?{whole_word('per-cent')}", " %"),
        # A closing ?, !, tick or smiley goes, and a question mark inside ends a clause.
        (r"(?: ?(?:[?!✓✔]|[:;]-?\)))+$|\?(?=[,;)])", ""),
        (r"\?+ ", "; "),
        (r" {2,}", " "),
    )


_REST_OF_LABEL = rf" (?!{whole_word('about', 'it', 'equals')})[^0-9:=]+:"
_ITEM_NUMBER = rf"\(?[a-z]\) (?![=≈])|(?:[0-9]{{1,2}}[a-z]?\)|[a-z]\.) {NUMBER_AHEAD}"  # (b) or 2b)
_LABELS_AND_BRACKETS: Rewrites = (
    # A label may compare, as in "steeper than the best line: a = 1.6", and bound nothing.
    (rf"^([^0-9:=]*?){whole_word('limit')}(?={_REST_OF_LABEL} ?[^ 0-9]+ ?=)", r"\1"),
    (rf"^{whole_word('superlative')}(?={_REST_OF_LABEL})", ""),
    # In "2 × 3; answer: 6", the word draws a conclusion.
    (rf"[;,.] {whole_word('result')} ?[:=]", " → "),
    (f"^(?:{_ITEM_NUMBER})", ""),
    # "[n = 5]" is an aside, and brackets around the whole answer mean nothing.
    (r"\[([^\[\]=±]*[=±][^\[\]]*)\]", r"(\1)"),
    (r"^\(([^()]*)\)\.?$", r"\1"),
    # "(± 0.1, n = 5)" is two asides.
    (r"\((± ?[^(),;]+(?:,[0-9][^(),;]*)?)[,;] ", r"(\1) ("),
    (r" (?:--|\|) (?![0-9])", "; "),
)

_NUMBER_WITH_DECIMAL_COMMA = "[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})(?![0-9])"  # 2,5 but not 2,500
_NUMBER_AND_UNIT = f"[0-9] ?{WORD_LETTER}[^ ]*(?: [^ ]+)?"
_SMALL_WORDS: Rewrites = (
    (r" ?@ ?", " at "),
    (r" w/ ", " with "),
    # The Polish "to" means "is". A decimal comma tells it from the English one.
    (f"([0-9] ?[^ 0-9=]+(?<!up)) to (?={_NUMBER_WITH_DECIMAL_COMMA})", r"\1 = "),
    # In "5 g in 100 mL", the word opens a condition and is no inch.
    (f"({_NUMBER_AND_UNIT}) {whole_word('in')} (?=[0-9][^=≈→]*$)", r"\1 for "),
    (r"(?<![a-z])no\.? of ", "number of "),
)

_UNCERTAINTY_WORDS = rf"(?:{whole_word('before-uncertainty')} ){{0,4}}{whole_word('uncertainty')}"
_UP_TO_ITS_NUMBER = rf"(?: {whole_word('of', 'equals')})?[ :=±]*(?=[0-9.])"
_UNCERTAINTIES: Rewrites = (
    # "2.5 (± 0.1)" is (2.5 ± 0.1).
    (rf"(?<![0-9.,])({NUMBER}) ?\( ?± ?({NUMBER}) ?\)", r"(\1 ± \2)"),
    # "2.5 g with an uncertainty of 0.1 g" is "2.5 g; u = 0.1 g", also inside a bracket.
    (rf"^([^0-9]*[0-9].*?[ (]){_UNCERTAINTY_WORDS}{_UP_TO_ITS_NUMBER}", r"\1; u = "),
    (r"\(; ", "("),
    # "95 % confidence" is a condition.
    (rf"(?<![0-9.,])([0-9.,]+ ?% {whole_word('confidence')})", r"at \1"),
)

_SOON_A_NUMBER = rf"[ :]*(?:{whole_word('about')} ?)?{NUMBER_AHEAD}"
_NO_COUNT_AHEAD = rf"(?! ?[0-9]+ ?(?:{COUNTED}){WORD_END})"
_NOTE_ON_DIGITS = rf"(?:{whole_word('to')} |\()[0-9]{{1,2}} ?(?:{COUNTED})\)?"  # to 3 s.f.
_JOINING_WORDS: Rewrites = (
    # "rounded to 0.01" names a place, but "3.618 rounds to 3.6" and "3.618 ~ 3.6" give a result.
    (rf"{whole_word('rounded')} (?=0[.,]0*1(?![0-9]))", "to the nearest "),
    (rf"(?:, ?| )?{whole_word('rounded')}{_SOON_A_NUMBER}{_NO_COUNT_AHEAD}", " ≈ "),
    (rf"(?<=[0-9)]) ?~ ?{NUMBER_AHEAD}| ~ {NUMBER_AHEAD}", " ≈ "),
    # "is 3.6", "gives 3.6" and "mass: 3.6".
    (rf"(?:, ?| )?{whole_word('equals')}{_SOON_A_NUMBER}", " = "),
    (rf"(?:, ?| ){whole_word('yields')}{_SOON_A_NUMBER}", " ⇒ "),
    (rf"^([^0-9]*?) ?: ?{NUMBER_AHEAD}", r"\1 ⇒ "),
    (rf"^({WORD_LETTER}[^:]*[^ :]): {NUMBER_AHEAD}", r"\1 ⇒ "),  # a spaced colon divides
    # "3.618 to 2 s.f. is 3.6" is 3.618 ≈ 3.6.
    (rf"(?:, ?| )?{_NOTE_ON_DIGITS}(?: [=≈⇒] | (?![^ ]+ ?%)){NUMBER_AHEAD}", " ≈ "),
    # "3 (s.f.)" and "s.f. = 3" are "3 s.f.".
    (rf"^([0-9]+) ?\(({COUNTED})\)", r"\1 \2"),
    (rf"^({COUNTED}) ?[=⇒] ?([0-9]+)$", r"\2 \1"),
    (r" {2,}", " "),
)


@cache
def links() -> Rewrites:
    """Return the rewrites of `with_relation_signs`, in the order in which they must be applied."""
    return (*_LABELS_AND_BRACKETS, *_SMALL_WORDS, *_UNCERTAINTIES, *_JOINING_WORDS)


@cache
def lead_in() -> Rewrites:
    """Return the rewrite that leaves out the words before a unit or an option: "The answer is"."""
    return ((rf"^[^0-9=≈]*(?:{whole_word('lead-in')}|:)[ :,]*(?![ :,=≈]|- |$)", ""),)


@cache
def number_words() -> dict[str, str]:
    """Return the digits for each number that may be spelt out, by its word in lower case."""
    return meanings("answer-words", "numbers", str.lower)


@cache
def spelt_number() -> str:
    """Return a pattern for a number in words, and for what shows that it is meant as one."""
    before = rf"^|[=≈→:,;(] ?|{whole_word('lead-in', 'only', 'softener', 'or', 'to', 'denial')} "
    words = "|".join(number_words())
    return rf"({before})({words}){WORD_END}(?!-|[^,;(]*[0-9])"


@cache
def limit_before_number() -> str:
    """Return a pattern for "under 5" that spares the minutes in "2 min 5 s"."""
    return rf"(?<![0-9])(?<![0-9] ){whole_word('limit-before')} ?{NUMBER_AHEAD}"


@cache
def denial_of_answer() -> str:
    """Return a pattern for a remark whose subject is the answer: "that is not the count"."""
    linking = whole_word("it", "equals")
    return rf"(?:{linking} ){{1,3}}(?:the )?(?!doesn|don){whole_word('denial')}"


@cache
def compiled(pattern: str) -> re.Pattern[str]:
    """Return the pattern compiled so that it ignores letter case."""
    return re.compile(pattern, re.IGNORECASE)


def rewritten(text: str, rewrites: Rewrites) -> str:
    """Apply the rewrites in their order, and trim the spaces at the ends after each."""
    for pattern, new in rewrites:
        text = compiled(pattern).sub(new, text).strip(" ")
    return text


def with_signs(written: str) -> str:
    """Return the answer tidied, with plain signs in place of LaTeX and of signs in words.

    "Plus or minus" becomes ±, and 1½ becomes "1 1/2". A closing ?, !, tick or smiley goes.
    """
    return rewritten(tidy(written), signs())


def with_relation_signs(text: str) -> str:
    """Return the text with its wording made regular, so that it can be cut into clauses.

    Numbers in words become digits. "is" before a number becomes =, "rounds to" ≈, and "gives" or a
    colon ⇒. "With an uncertainty of" becomes "; u =". An item's number such as "(b)", and brackets
    around the entire answer, go.
    """

    def in_digits(match: re.Match[str]) -> str:
        before, word = match.groups()
        return before + number_words().get(word.lower(), word)

    with_digits = compiled(spelt_number()).sub(in_digits, text)
    return rewritten(with_digits, links())


def has_word(text: str, kind: str) -> bool:
    """Return whether the text has a whole word of this kind from `answer-words.yml`."""
    return bool(compiled(whole_word(kind)).search(text))


def starts_with(text: str, kind: str) -> bool:
    """Return whether the text starts with a whole word of this kind from `answer-words.yml`."""
    return bool(compiled(whole_word(kind)).match(text))


def denies(text: str) -> bool:
    """Return whether the text has a word such as "not". The formula NO is no such word."""
    return has_word(re.sub(NITRIC_OXIDE, "", text), "denial")


def is_indefinite(statement: str) -> bool:
    """Return whether a statement denies the answer, makes a limit of it, or offers another."""
    if re.search(INEQUALITY, statement):
        return True
    return denies(statement) or has_word(statement, "limit") or has_word(statement, "or")


def takes_back(remark: str) -> bool:
    """Return whether a remark beside an answer denies it, changes it, or offers another.

    One with a word of the kind "topic", as in "no friction", does so only by an "or" or by a start
    such as "that is not".
    """
    if has_word(remark, "or") or compiled(denial_of_answer()).match(remark):
        return True
    if has_word(remark, "topic"):
        return False
    return denies(remark) or has_word(remark, "limit") or has_word(remark, "alters")
