"""Take the everyday wording off a typed answer, so that only its result is left to read.

"The mass is 2.0 × 1.8 = 3.6 g (2 s.f.)" becomes "3.6 g". An answer that hedges keeps its words, and
so stays unreadable. The words are in each language's `answer-words.yml`.
"""

import re
from functools import cache

from sigsheet.language import any_word, meanings
from sigsheet.numbers.reading import NUMBER, PLUS_MINUS, tidy
from sigsheet.units.quantities import UNCERTAINTY_NAME

Rewrites = tuple[tuple[str, str], ...]  # each a pattern for tidied text, in any letter case

WORD_LETTER = "[a-zà-öø-ž]"
_START, _END = f"(?<!{WORD_LETTER})", f"(?!{WORD_LETTER})"
_EQUALS, _NO_EQUALS = "[=≈→]", "[^=≈→]"

# A number or a result, and a short unit. Most answers are so, and have nothing to take off.
NO_WORDING = r"[-0-9.,()± ]+(?:e-?[0-9]+)?(?: ?(?:[A-Za-zµΩ°%]{1,2}|mol)(?:[/^][a-zL0-9^]{1,5})?)?"


@cache
def whole_word(kind: str) -> str:
    return f"{_START}(?:{any_word(kind)}){_END}"


@cache
def signs() -> Rewrites:
    """LaTeX, and signs that are spelt out. They change no meaning, so they apply to any answer."""
    return (
        (r"\$|\\[()\[\]]|\\(?:left|right)", ""),
        (r"\\[,;:! ]|\\quad|(?<=[0-9}])~", " "),
        (r"\\(?:times|cdot) ?", "×"),
        ("=>|->|⇒", "→"),
        (r"\\pm ?", "±"),
        (r"\\approx ?", "≈"),
        (r"\^ ?\{? ?\\circ ?\}? ?|\\degree ?", "°"),
        (r"\\mu ?", "µ"),
        (r"\\Omega", "Ω"),
        (r"\\%", "%"),
        (r"\{,\}", ","),
        (r"(?<=[µ°]) ?\\(?:text|mathrm|rm) ?\{ ?([^{}]*)\}", r"\1"),
        (r" ?\\(?:text|mathrm|rm) ?\{ ?((?:[^{}]|\{[^{}]*\})*)\}", r" \1"),
        (r"\\frac ?\{ ?([^{}0-9][^{}]*)\} ?\{ ?([^{}0-9][^{}]*)\}", r" \1/(\2)"),
        (rf" ?{whole_word('plus-minus')} ?", " ± "),
        (rf"(?<=[0-9)]) ?{whole_word('times')} (?:10|ten)(?![0-9])", "×10"),
        (rf"(?<![0-9])10 {whole_word('to-the-power')} ?", "10^"),
        (rf"{whole_word('minus')} (?=[0-9])", "-"),
        (r"([x×*] ?10) ?(-[0-9])", r"\1^\2"),  # a raised power that was pasted flat
        (rf"(?<=[0-9)]) ?{whole_word('per-cent')}", " %"),
        (rf"([0-9][^ ]*?(?: [^ ]+?)??),? {whole_word('so')} ", r"\1 → "),
        (rf"([0-9][^ ]*?(?: [^ ]+?)??)[,;]? {whole_word('uncertainty')}[ :=±]*", r"\1; u = "),
        (r" {2,}", " "),
    )


@cache
def explanation() -> Rewrites:
    """What follows "because" is left out, unless it offers another answer."""
    return ((rf"[ ,;:(-]+{whole_word('because')}(?!.*{whole_word('or')}).*$", ""),)


@cache
def lead_in() -> Rewrites:
    return (
        (rf"^[^0-9=≈]*{whole_word('about')}[ :]*(?=[0-9(.]|-[0-9])", ""),
        (rf"^[^0-9=≈]*(?:{whole_word('lead-in')}|:)[ :,]*(?![ :,=≈]|- |$)", ""),
    )


@cache
def around_a_number() -> Rewrites:
    number_words = meanings("answer-words", "numbers", str.lower).items()
    plain_words = rf"(?:{WORD_LETTER}|[ ,'’])*"
    same_label_again = r"([^=≈ ]+) ?=[^=×*/+]* \1 ?="
    with_uncertainty = rf"{_NO_EQUALS}*[0-9]{_NO_EQUALS}*[ ,;(]{UNCERTAINTY_NAME} ?[=≈]"
    result = rf"(?:{with_uncertainty})?{_NO_EQUALS}*"
    working = rf"(?:(?:(?![,;] ){_NO_EQUALS})*{_EQUALS} ?)*?"
    return (
        (r"^[a-z]\) ", ""),  # the part's letter
        (rf"^(?!{same_label_again}){working}({result})$", r"\2"),
        *lead_in(),
        (rf" ?\({whole_word('about')} [^()]*\)\.?$", ""),
        *((rf"^{word}{_END}", number) for word, number in number_words),
        (rf"^(?!{plain_words}{whole_word('operation')}){plain_words} (?=[0-9(]|-[0-9])", ""),
        (rf"(?<=[^ ]),? \(?{whole_word('afterword')}\)?\.?$", ""),
        (rf"(?<=[0-9)]) ?{whole_word('things')}\.?$", ""),
        (rf"(?<=[0-9)]) ?{whole_word('things')} ?(?:/|{whole_word('per')}) ?", " 1/"),
        (rf"^\(?([-0-9.,]+) ?{PLUS_MINUS} ?([0-9.,]+) ?%\)? (\S.*)$", r"\1 \3 ± \2 %"),
        (r"(?<=[0-9)]) ?\[ ?([^\[\]]+?) ?\]\.?$", r" \1"),
        (rf"^({NUMBER}|\(.*\)) ?[×*] ?(?={WORD_LETTER}|[µΩ°])", r"\1 "),
    )


def rewritten(text: str, rewrites: Rewrites) -> str:
    for pattern, new in rewrites:
        text = re.sub(pattern, new, text, flags=re.IGNORECASE).strip(" ")
    return text


def has_word(text: str, kind: str) -> bool:
    return bool(re.search(whole_word(kind), text, re.IGNORECASE))


def without_wording(written: str) -> str:
    if re.fullmatch(NO_WORDING, written):
        return written
    text = rewritten(rewritten(tidy(written), signs()), explanation())
    return text if has_word(text, "doubt") else rewritten(text, around_a_number())
