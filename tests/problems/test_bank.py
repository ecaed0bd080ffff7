import json
import re
from collections import Counter
from dataclasses import asdict
from math import hypot
from statistics import pstdev
from xml.etree import ElementTree

import pytest
from tests.classroom import BOOKS, drawn, run
from tests.problems.printed import numbers_in, places, rows_in, to_figures, to_places
from tests.problems.si_style import broken_rules

from sigsheet.marking.keys import ChoiceKey, UnitKey
from sigsheet.marking.marker import mark, mark_parts
from sigsheet.notation.text import as_text
from sigsheet.problems.parts.faulty_forms import RULES, forms_for
from sigsheet.problems.plain import plain_problem
from sigsheet.problems.scenes.draws import RandomStream
from sigsheet.problems.specs.bank import bank, find_spec
from sigsheet.problems.topics import TOPICS
from sigsheet.rules.loading import load_rules

every_exercise = pytest.mark.parametrize("spec", bank(), ids=lambda spec: spec.id)

SYMBOL = r"(?:[kcdmµnhMG]?(?:mol|Pa|Hz|[gmsAKNJWVLΩ])|min|h|°C|%|atm|bar|cal)[⁻²³]*"
QUANTITY = re.compile(
    rf"(?<![\w.,])(?:\([0-9.,−\u202f]+ ± [0-9.,\u202f]+\)"
    r"|[0-9][0-9.,\u202f]*(?<![.,])(?:\([0-9]+\))?)"
    rf"(?: [×·] 10[⁻⁰¹²³⁴-⁹]+)?(?: ?{SYMBOL}(?:[/·]{SYMBOL}|/\({SYMBOL}·{SYMBOL}\))*| ?°)(?![\w(_])"
)


def spoiled(part):
    if isinstance(part.key, ChoiceKey):
        return "B" if part.answer == "A" else "A"
    if isinstance(part.key, UnitKey):
        return f"cd {part.answer}"
    if part.key.tolerance and part.key.digits == "exact":  # an estimate, or a line drawn by hand
        return f"{2 * part.key.value:f} {part.key.unit}"
    return re.sub("[1-9]", lambda digit: str((int(digit[0]) + 3) % 9 + 1), part.answer, count=1)


@pytest.mark.parametrize("spec", [x for x in bank() if not x.is_lab], ids=lambda spec: spec.id)
@pytest.mark.slow
def test_the_printed_answer_earns_full_marks_and_a_spoiled_one_does_not(spec):
    for book in BOOKS:
        for lang in ("en", "pl"):
            rules = load_rules(book)
            for problem in drawn(spec, 8, book, lang, seed=book + lang):
                for answers in (
                    [p.answer for p in problem.parts],
                    [as_text(p.shown) for p in problem.parts],
                ):
                    answers = [
                        re.sub(r" \((from|od) .*", "", each) for each in answers
                    ]  # a graph's margin
                    verdicts = mark_parts(answers, problem.parts, rules, lang)
                    assert {(each.score, each.reasons) for each in verdicts} == {(1, ())}, answers
                for part in problem.parts:
                    if part.answer != "0" and re.search("[1-9A-Za-zΩ]", part.answer):
                        assert mark(spoiled(part), part.key, rules, lang).score < 1, part.answer


@every_exercise
@pytest.mark.slow
def test_every_quantity_that_we_print_follows_the_si(spec):
    for book, lang in (("textbook", "en"), ("gum", "en"), ("ptf", "pl"), ("chemistry", "pl")):
        for problem in drawn(spec, 3, book, lang) if spec.topic != "si-writing" else ():
            plain = plain_problem(problem, load_rules(book), lang)
            texts = [
                plain.text,
                *plain.conventions,
                *(as_text(p.shown) for p in problem.parts),
            ]
            texts += [text for part in plain.parts for text in (part.prompt, *part.steps)]
            for quantity in QUANTITY.findall("\n".join(texts).replace("\u0332", "")):
                assert broken_rules(quantity) == set(), quantity
                assert not re.search("[0-9][.][0-9]" if lang == "pl" else "[0-9],[0-9]", quantity)


def test_quantities_are_found_in_a_text():
    assert QUANTITY.findall("a 2,5 kg mass at 3.0m/s/s, or 30 °") == ["2,5 kg", "3.0m/s/s", "30 °"]


@every_exercise
def test_words_suit_the_level_and_the_book(spec):
    for book, lang in (("gum", "en"), ("ptf", "pl")):
        text = json.dumps(
            [asdict(plain_problem(p, load_rules(book), lang)) for p in drawn(spec, 3, book, lang)],
            ensure_ascii=False,
        )
        # An error is a known miss, never another word for an uncertainty.
        named = r"(random|systematic|rounding) error|error bar|błąd (przyp|syst)|błędy zaokr"
        rest = re.sub(named, "", text.replace(spec.id, ""), flags=re.IGNORECASE)
        assert spec.topic == "accuracy" or not re.search(r"(?i)\berrors?\b|\bbł[ąę]d", rest)
        if spec.level != "advanced":
            assert not re.search(r"standard (unc|dev)|standardow|\bu\(", text)


def test_each_topic_has_four_exercises_named_after_their_files():
    assert min(Counter(spec.topic for spec in bank())[topic] for topic in TOPICS) >= 4
    assert all(
        spec.document.file.replace("\\", "/").endswith(f"{spec.topic}/{spec.id}.yml")
        for spec in bank()
    )


@pytest.mark.slow
def test_the_bank_validates():
    assert "No faults" in run("validate", "--seeds", 40)


@pytest.mark.parametrize(
    "spec",
    [x for x in bank() if drawn(x)[0].parts[-1].options and not x.is_lab],
    ids=lambda spec: spec.id,
)
@pytest.mark.slow
def test_every_position_is_sometimes_right(spec):
    parts = [problem.parts[-1] for problem in drawn(spec, 150)]
    counts = Counter(part.answer for part in parts)
    assert len(counts) == len(parts[0].options)
    assert min(counts.values()) > 150 / len(counts) / 2.2
    assert all(len(set(part.options)) == len(part.options) for part in parts)


@pytest.mark.parametrize("lang", ["en", "pl"])
def test_a_faulty_form_is_faulty_and_copying_it_earns_nothing(lang):
    for rule in RULES:
        for seed in range(20):
            forms = forms_for(rule, RandomStream(seed), lang)
            assert forms.faulty != forms.proper
            if forms.value is not None:
                assert broken_rules(forms.proper) == set()
    for problem in drawn(find_spec("rewrite-properly"), 150, lang=lang):
        (part,) = problem.parts
        faulty = re.search("[“„](.*)”", part.prompt)[1]
        assert mark(faulty, part.key, load_rules("textbook"), lang).status == "wrong", faulty


@pytest.mark.parametrize("book", ["textbook", "ptf", "chemistry"])
def test_the_wrong_method_is_never_accepted(book):
    rules = load_rules(book)
    for problem in drawn(find_spec("propagate-quotient"), 40, book):
        current, du_current, volts, du_volts = map(float, numbers_in(problem.text))
        shares = (du_current / current, du_volts / volts)
        wrong = volts / current * (hypot(*shares) if book == "chemistry" else sum(shares))
        for count in (1, 2):
            spread = to_figures(wrong, count)
            typed = f"{to_places(volts / current, places(spread))} ± {spread} Ω"
            assert "wrong-uncertainty" in mark(typed, problem.parts[0].key, rules, "en").reasons
    for problem in drawn(find_spec("standard-deviation"), 40, book):
        biased = pstdev(each for row in rows_in(problem.tables[0]) for each in row)
        for count in (1, 2):
            typed = f"{to_figures(biased, count)} mL"
            assert mark(typed, problem.parts[0].key, rules, "en").status == "wrong"


def test_s_for_the_mean_is_named():
    for problem in drawn(find_spec("standard-deviation"), 10, "gum"):
        deviation, mean = problem.parts
        typed = f"({mean.key.value} ± {deviation.key.value}) mL"
        assert "s-for-mean" in mark(typed, mean.key, load_rules("gum"), "en").reasons


@pytest.mark.parametrize("spec", bank("instruments"), ids=lambda spec: spec.id)
def test_a_drawing_does_not_spell_out_its_reading(spec):
    for problem in drawn(spec, 20):
        reading = f"{problem.parts[0].key.value.normalize():f}".lstrip("-")
        words = " ".join(ElementTree.fromstring(problem.figures[0].svg).itertext())
        assert reading not in re.sub("class [0-9.]+", "", words).replace("−", "").split()
        assert "data-" not in problem.figures[0].svg
    assert len({problem.figures[0].description for problem in drawn(spec, 20)}) <= 3
