"""The words of a typed answer: those that only spell a sign, and those that leave it indefinite.

The words are in each language's `answer-words.yml`. Every pattern here is for tidied text in any
letter case, and is also run by the browser, so it keeps to what both dialects read alike.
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
NUMBER_AHEAD = r"(?=[(~±]? ?[+-]?[.,]?[0-9])"

_FRACTION_SIGNS = {
    "½": "1/2",
    "¼": "1/4",
    "¾": "3/4",
    "⅛": "1/8",
    "⅜": "3/8",
    "⅝": "5/8",
    "⅞": "7/8",
}

INEQUALITY = r"[<>≠≉≤≥⩽⩾≦≧≪≫≮≯≢≄≇≁¬\u0338]|[!~/^] ?=|[!/] ?≈|!~|[=≈][/!]"
BOUND_SIGN = "(?<!<)[<>≤≥⩽⩾]=?(?!>)"  # an inequality that denies nothing
# The gas is no denial. Only its capitals tell it from the word, so this pattern minds the case.
NITRIC_OXIDE = r"(?<![A-Za-z])NO(?=[0-9₀-₉])|(?<=[gLlMf] )NO(?![A-Za-z])|\[NO\]"


@cache
def whole_word(*kinds: str) -> str:
    """Return a pattern for a word of any of these kinds that is not part of a longer word."""
    return f"{_WORD_START}(?:{'|'.join(map(any_word, kinds))}){WORD_END}"


@cache
def signs() -> Rewrites:
    """LaTeX, and signs that are spelt out. They change no meaning, so they apply to any answer."""
    return (
        (r"\$|\\[()\[\]]|\\(?:left|right)(?![a-z])", ""),
        (r"\\[,;:! ]|\\quad|(?<=[0-9}])~", " "),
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
        *((f"(?<=[0-9]) ?{sign}", f" {plain}") for sign, plain in _FRACTION_SIGNS.items()),
        *((sign, f"0 {plain}") for sign, plain in _FRACTION_SIGNS.items()),
        (r"(?<=[µ°]) ?\\(?:text|mathrm|rm) ?\{ ?([^{}]*)\}", r"\1"),
        (r" ?\\(?:text|mathrm|rm) ?\{ ?((?:[^{}]|\{[^{}]*\})*)\}", r" \1"),
        (r"\\frac ?\{ ?([^{}0-9][^{}]*)\} ?\{ ?([^{}0-9][^{}]*)\}", r" \1/(\2)"),
        (rf"(?<={WORD_LETTER})’(?={WORD_LETTER})", "'"),
        (rf" ?{whole_word('plus-minus')} ?", " ± "),
        (rf"(?<=[0-9)]) ?{whole_word('times')} (?:10|ten)(?![0-9])", "×10"),
        (rf"(?<![0-9])10 {whole_word('to-the-power')} ?(?=[0-9(-]|{whole_word('minus')})", "10^"),
        (rf"{whole_word('minus')} (?=[0-9])", "-"),
        (r"([x×*] ?10) ?(-[0-9])", r"\1^\2"),  # a raised power that was pasted flat
        (rf"(?<=m) {whole_word('short-square')}", "^2"),
        (rf"(?<=m) {whole_word('short-cube')}", "^3"),
        (rf"(?<=[0-9)]) ?{whole_word('per-cent')}", " %"),
        (r"(?: ?(?:[?!✓✔]|[:;]-?\)))+$|\?(?=[,;)])", ""),
        (r"\?+ ", "; "),
        (r" {2,}", " "),
    )


@cache
def links() -> Rewrites:
    """Words that join two numbers become signs: `=`, `≈`, and `⇒` from data to their result."""
    about = whole_word("about")
    soon_a_number = rf"[ :]*(?:{about} ?)?{NUMBER_AHEAD}"
    no_count = rf"(?! ?[0-9]+ ?(?:{COUNTED}){WORD_END})"
    note = rf"(?:{whole_word('to')} |\()[0-9]{{1,2}} ?(?:{COUNTED})\)?"
    uncertainty = rf"(?:{whole_word('before-uncertainty')} ){{0,4}}{whole_word('uncertainty')}"
    of_uncertainty = rf"(?: {whole_word('of', 'equals')})?[ :=±]*(?=[0-9.])"
    rest_of_label = rf" (?!{whole_word('about', 'it', 'equals')})[^0-9:=]+:"
    return (
        # A label may compare, as in "steeper than the best line: a = 1.6", and bound nothing.
        (rf"^([^0-9:=]*?){whole_word('limit')}(?={rest_of_label} ?[^ 0-9]+ ?=)", r"\1"),
        (rf"^{whole_word('superlative')}(?={rest_of_label})", ""),
        (rf"[;,.] {whole_word('result')} ?[:=]", " → "),
        (rf"^(?:\(?[a-z]\) (?![=≈])|(?:[0-9]{{1,2}}[a-z]?\)|[a-z]\.) {NUMBER_AHEAD})", ""),  # 2b)
        (r"\[([^\[\]=±]*[=±][^\[\]]*)\]", r"(\1)"),
        (r"^\(([^()]*)\)\.?$", r"\1"),
        (r"\((± ?[^(),;]+(?:,[0-9][^(),;]*)?)[,;] ", r"(\1) ("),
        (r" (?:--|\|) (?![0-9])", "; "),
        (r" ?@ ?", " at "),
        (r" w/ ", " with "),
        # The Polish "to" means "is". A decimal comma tells it from the English one.
        (r"([0-9] ?[^ 0-9=]+(?<!up)) to (?=[0-9]+,(?:[0-9]{1,2}|[0-9]{4,})(?![0-9]))", r"\1 = "),
        (
            rf"([0-9] ?{WORD_LETTER}[^ ]*(?: [^ ]+)?) {whole_word('in')} (?=[0-9][^=≈→]*$)",
            r"\1 for ",
        ),
        (r"(?<![a-z])no\.? of ", "number of "),
        (rf"(?<![0-9.,])({NUMBER}) ?\( ?± ?({NUMBER}) ?\)", r"(\1 ± \2)"),
        (rf"^([^0-9]*[0-9].*?[ (]){uncertainty}{of_uncertainty}", r"\1; u = "),
        (r"\(; ", "("),
        (rf"(?<![0-9.,])([0-9.,]+ ?% {whole_word('confidence')})", r"at \1"),
        (rf"{whole_word('rounded')} (?=0[.,]0*1(?![0-9]))", "to the nearest "),
        (rf"(?:, ?| )?{whole_word('rounded')}{soon_a_number}{no_count}", " ≈ "),
        (rf"(?<=[0-9)]) ?~ ?{NUMBER_AHEAD}| ~ {NUMBER_AHEAD}", " ≈ "),
        (rf"(?:, ?| )?{whole_word('equals')}{soon_a_number}", " = "),
        (rf"(?:, ?| ){whole_word('yields')}{soon_a_number}", " ⇒ "),
        (rf"^([^0-9]*?) ?: ?{NUMBER_AHEAD}", r"\1 ⇒ "),
        (rf"^({WORD_LETTER}[^:]*[^ :]): {NUMBER_AHEAD}", r"\1 ⇒ "),  # a spaced colon divides
        (rf"(?:, ?| )?{note}(?: [=≈⇒] | (?![^ ]+ ?%)){NUMBER_AHEAD}", " ≈ "),
        (rf"^([0-9]+) ?\(({COUNTED})\)", r"\1 \2"),
        (rf"^({COUNTED}) ?[=⇒] ?([0-9]+)$", r"\2 \1"),
        (r" {2,}", " "),
    )


@cache
def lead_in() -> Rewrites:
    """The words before a unit or an option, as in "The answer is B"."""
    return ((rf"^[^0-9=≈]*(?:{whole_word('lead-in')}|:)[ :,]*(?![ :,=≈]|- |$)", ""),)


@cache
def number_words() -> dict[str, str]:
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
    return re.compile(pattern, re.IGNORECASE)


def rewritten(text: str, rewrites: Rewrites) -> str:
    for pattern, new in rewrites:
        text = compiled(pattern).sub(new, text).strip(" ")
    return text


def with_signs(written: str) -> str:
    return rewritten(tidy(written), signs())


def with_links(text: str) -> str:
    """Return the text with digits for numbers in words, and signs for the words that join them."""

    def in_digits(found: re.Match[str]) -> str:
        return found[1] + number_words().get(found[2].lower(), found[2])

    return rewritten(compiled(spelt_number()).sub(in_digits, text), links())


def has_word(text: str, kind: str) -> bool:
    return bool(compiled(whole_word(kind)).search(text))


def starts_with(text: str, kind: str) -> bool:
    return bool(compiled(whole_word(kind)).match(text))


def denies(text: str) -> bool:
    return has_word(re.sub(NITRIC_OXIDE, "", text), "denial")


def is_indefinite(statement: str) -> bool:
    """Whether the statement of an answer denies it, makes a limit of it, or offers another."""
    if re.search(INEQUALITY, statement):
        return True
    return denies(statement) or has_word(statement, "limit") or has_word(statement, "or")


def takes_back(remark: str) -> bool:
    """Whether a remark beside an answer denies it, changes it, or offers another."""
    if has_word(remark, "or") or compiled(denial_of_answer()).match(remark):
        return True
    if has_word(remark, "topic"):
        return False
    return denies(remark) or has_word(remark, "limit") or has_word(remark, "alters")
