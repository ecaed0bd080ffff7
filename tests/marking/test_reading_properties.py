"""What holds for every answer that can be built from everyday phrases, in both markers."""

from random import Random

import pytest
from tests.marking.both_markers import outside, verdicts_in_both
from tests.marking.phrases import ENGLISH, POLISH
from tests.marking.worded_answers import RIGHT, RIGHT_IN_POLISH

from sigsheet.language import LANGUAGES, catalogue
from sigsheet.marking.keys import ChoiceKey, UnitKey

pytestmark = pytest.mark.parametrize("lang", ["en", "pl"])

PHRASES = {"en": ENGLISH, "pl": POLISH}
EARNS_NOTHING = {"wrong", "review"}
# Each a right answer and a wrong one.
QUANTITIES = (
    ("1.61 s", "1.74 s"),
    ("49 N", "52 N"),
    ("3.6 g", "3.9 g"),
    ("4.57", "4.83"),
    ("4", "5"),
    ("-4.62 kJ", "-4.91 kJ"),
    ("25.0 °C", "26.5 °C"),
    ("48 %", "53 %"),
    ("9.8 m/s^2", "9.3 m/s^2"),
    ("2.50 × 10^-3 mol/L", "2.75 × 10^-3 mol/L"),
    ("(304.2 ± 3.8) mg", "(351.9 ± 3.8) mg"),
    ("7.776(17) g/cm^3", "7.912(17) g/cm^3"),
    ("479 J/(kg K)", "512 J/(kg K)"),
    ("27.7°", "29.1°"),
    ("22.9 in", "24.1 in"),
    ("5.0 W", "5.5 W"),
    ("12.4 min", "13.9 min"),
)
ERRORS = ChoiceKey(1, ("a random error", "a systematic error", "a mistake in reading"))
# Each a key, a right answer and a wrong one.
OTHER_KINDS = (
    (ERRORS, "B", "C"),
    (ERRORS, "systematic", "random"),
    (ChoiceKey(0, ("yes", "no")), "yes", "no"),
    (ChoiceKey(1, ("tak", "nie")), "B", "A"),
    (UnitKey("N"), "N", "J"),
    (UnitKey("kg m/s^2", "base"), "kg m/s^2", "kg m/s"),
)


def quantities(lang):
    """Return each key with a right and a wrong answer, in the language's decimal mark."""
    mark = "," if lang == "pl" else "."
    pairs = [(right.replace(".", mark), wrong.replace(".", mark)) for right, wrong in QUANTITIES]
    return [(right, right, wrong) for right, wrong in pairs]


def cases(lang):
    return [*quantities(lang), *OTHER_KINDS]


def surrounded(answer, phrases, random):
    """Return the answer with up to three phrases around it."""
    for frames in (phrases.softened, phrases.after, phrases.before):
        if random.random() < 0.5:
            answer = random.choice(frames).format(answer)
    return answer


def test_a_right_quantity_with_one_phrase_around_it_is_correct(in_browser, lang):
    phrases = PHRASES[lang]
    frames = (*phrases.before, *phrases.after, *phrases.softened)
    rows = [(frame.format(right), key) for key, right, _ in quantities(lang) for frame in frames]
    not_correct = [row[0] for row in outside({"correct"}, in_browser, rows, lang)]
    assert not_correct == ["48 % (95 %)"]  # either per cent may be the answer


def test_a_right_answer_with_phrases_around_it_is_never_wrong(in_browser, lang):
    phrases = PHRASES[lang]
    random = Random(lang)
    rows = [
        (surrounded(random.choice(phrases.labels) + right, phrases, random), key)
        for key, right, _ in cases(lang)
        for _ in range(25)
    ]
    assert outside({"correct", "review"}, in_browser, rows, lang) == []


def test_no_wording_makes_a_wrong_answer_earn_marks(in_browser, lang):
    phrases = PHRASES[lang]
    random = Random(lang)
    rows = []
    for key, _, wrong in cases(lang):
        for _ in range(15):
            rows.append((surrounded(random.choice(phrases.labels) + wrong, phrases, random), key))
    for key, right, wrong in quantities(lang):
        rows += [(frame.format(wrong, right), key) for frame in phrases.asides]
    assert outside(EARNS_NOTHING, in_browser, rows, lang) == []


def test_a_denial_or_an_inequality_earns_nothing(in_browser, lang):
    phrases = PHRASES[lang]
    random = Random(lang)
    rows = [
        (surrounded(frame.format(right), phrases, random), key)
        for key, right, _ in cases(lang)
        for frame in phrases.denials
    ]
    assert outside(EARNS_NOTHING, in_browser, rows, lang) == []


def test_a_hedge_earns_nothing(in_browser, lang):
    phrases = PHRASES[lang]
    random = Random(lang)
    rows = [
        (surrounded(frame.format(*both), phrases, random), key)
        for key, right, wrong in cases(lang)
        for frame in phrases.hedges
        for both in ((right, wrong), (wrong, right))
    ]
    assert outside(EARNS_NOTHING, in_browser, rows, lang) == []


SIGNS = (*"()=≈→,;:.-±/×^%'\"?<½~ ΔİıΩ😀", "3", "1,234", "10^3", "g", "k", "u(x) =", "NO")
WORDS = [
    word
    for each in LANGUAGES
    for listed in catalogue(each, "answer-words").values()
    if isinstance(listed, str)
    for word in listed.split(", ")
]


def mutated(text, random):
    for _ in range(random.randint(1, 3)):
        at = random.randint(0, len(text))
        inserted = random.choice(("", random.choice(SIGNS), f" {random.choice(WORDS)} "))
        text = text[:at] + inserted + text[at + random.randint(0, 2) :]
    return text


def test_both_markers_give_one_verdict_on_damaged_answers(in_browser, lang):
    random = Random(lang)
    starts = [*RIGHT, *RIGHT_IN_POLISH, *((right, key) for key, right, _ in OTHER_KINDS * 10)]
    rows = [(mutated(text, random), key) for text, key in starts * 3]
    statuses = {each.status for each in verdicts_in_both(in_browser, rows, lang)}
    assert statuses >= {"correct", "partial", "wrong", "review"}


def test_one_piece_repeated_to_the_limit_earns_nothing(in_browser, lang):
    pieces = ("(", "1,", "1 g a=", "(1) ", "1 ± ", "1 h ", "so ", "with ", "1 1/2 ", "\\text{")
    rows = [((piece * 500)[:500], key) for piece in pieces for key in ("3.6 g", ERRORS)]
    assert outside(EARNS_NOTHING, in_browser, rows, lang) == []
