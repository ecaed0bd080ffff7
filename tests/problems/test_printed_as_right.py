"""Whatever a key, a solution or a convention prints as right is marked correct under its book."""

import re

import pytest
from tests.classroom import BOOKS, drawn, spec_of

import sigsheet
from sigsheet.marking.keys import QuantityKey
from sigsheet.marking.marker import mark
from sigsheet.notation.maths import inline
from sigsheet.notation.text import as_text
from sigsheet.problems.specs.bank import bank, find_spec
from sigsheet.rules.conventions import state_conventions
from sigsheet.rules.loading import load_rules

NUMBER = r"−?[0-9](?:[0-9.,\u202f]*[0-9])?(?:\s[×·]\s10[⁻⁰¹²³⁴-⁹]+)?"
RANGE = re.compile(rf"(?:from|od) ({NUMBER})\S*(?:\s\S+)? (?:to|do) ({NUMBER})")
# The words of a step that give a range of right answers.
SAYS_RIGHT = re.compile("is right|poprawn")


def range_ends(part):
    texts = [as_text(step.text) for step in part.steps if SAYS_RIGHT.search(step.text)]
    ranges = [RANGE.search(text) for text in (as_text(part.shown), *texts)]
    return [end for found in ranges if found for end in found.groups()]


def final_line(part):
    """Return the result that a solution ends with, where it has to be written to set digits."""
    lines = [step.maths for step in part.steps if step.maths]
    if not lines or part.key.tolerance or part.key.digits == "exact":
        return []
    line = as_text(inline(lines[-1]))
    return [line if "u(" in line[2:] else re.split("[=≈→]", line)[-1]]


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.slow
def test_the_ends_of_a_range_and_the_last_line_of_a_solution_are_correct(book):
    rules = load_rules(book)
    ranges = 0
    for spec in (each for each in bank() if not each.is_lab):
        for lang in ("en", "pl"):
            for part in (x for problem in drawn(spec, 1, book, lang, lang) for x in problem.parts):
                key = part.key
                if not isinstance(key, QuantityKey):
                    continue
                spread = f" ± {key.uncertainty:f}" if key.uncertainty else ""
                ends = [f"{end}{spread} {key.unit}" for end in range_ends(part)]
                ranges += bool(ends)
                for typed in (*ends, *final_line(part)):
                    assert mark(typed, key, rules, lang).status == "correct", (spec.id, typed)
    assert ranges >= 30


@pytest.mark.parametrize("book", BOOKS)
@pytest.mark.slow
def test_no_key_gives_an_uncertainty_more_figures_than_its_book(book):
    most = 1 if book in ("chemistry", "a-level", "us-chemistry") else 2
    for spec in (*bank("instruments"), *bank("lab"), *bank("graphs"), *bank("series")):
        for part in (x for problem in drawn(spec, 2, book) for x in problem.parts):
            if spread := getattr(part.key, "uncertainty", None):
                assert len(spread.as_tuple().digits) <= most, part.answer


@pytest.mark.parametrize(
    ("book", "example"),
    [
        ("textbook", "(7.776 ± 0.017) g"),
        ("gum", "7.776(17) g"),
        ("ptf", "m = 7.776 g, u(m) = 0.017 g"),
        ("chemistry", "(7.78 ± 0.02) g"),
        ("classical", "(7.776 ± 0.017) g"),
        ("a-level", "(7.78 ± 0.02) g"),
        ("us-chemistry", "(7.78 ± 0.02) g"),
    ],
)
def test_the_example_of_a_result_is_rounded_by_its_book(book, example):
    rules = load_rules(book)
    (sentence,) = state_conventions(rules, "en", ["form"])
    assert example in as_text(sentence).replace("\u00a0", " ")
    spec = spec_of("level: advanced\ntext: T\ngiven: {m: (7.7762 ± 0.01698) g}\nfind: m")
    assert mark(example, drawn(spec, 1, book)[0].parts[0].key, rules, "en").status == "correct"


@pytest.mark.parametrize("book", BOOKS)
def test_the_convention_on_zeros_says_how_1200_is_marked(book):
    (sentence,) = state_conventions(load_rules(book), "en", ["zeros"])
    status = sigsheet.check("1200", "1.20 × 10³", rules=book).status
    assert (status == "correct") == ("may be written 1200" in sentence)


def reading(instrument, true, step, book):
    given = f"{{instrument: {instrument}, shows: v, resolution: {step}, unit: {true.split()[1]}}}"
    spec = spec_of(f"text: T\ngiven: {{v: {true}, x: {given}}}\nfind: {{read: x}}")
    return drawn(spec, 1, book)[0]


@pytest.mark.parametrize(
    ("instrument", "true", "step", "book", "answer", "also_right", "not_right"),
    [
        ("cylinder", "188 mL", 2, "us-chemistry", "(188 ± 1) mL", "187 ± 1 mL", "186 ± 1 mL"),
        ("cylinder", "37.4 mL", 1, "us-chemistry", "(37.4 ± 0.1) mL", "37.6 ± 0.1 mL", "37 ± 1 mL"),
        ("cylinder", "6.3 mL", 0.2, "us-chemistry", "(6.3 ± 0.1) mL", "6.4 ± 0.1 mL", "6 ± 1 mL"),
        ("thermometer", "3.2 °C", 0.5, "us-chemistry", "(3.2 ± 0.1) °C", "3.3±0.1 °C", "3±1 °C"),
        ("thermometer", "3.0 °C", 0.5, "a-level", "(3.0 ± 0.3) °C", "3.00±0.25 °C", "3.0±0.5 °C"),
    ],
)
def test_a_reading_has_the_digits_that_its_scale_and_its_book_allow(
    instrument, true, step, book, answer, also_right, not_right
):
    (part,) = reading(instrument, true, step, book).parts
    assert part.answer == answer
    verdicts = [mark(x, part.key, load_rules(book), "en") for x in (also_right, not_right)]
    assert [each.status == "correct" for each in verdicts] == [True, False]


def test_a_range_keeps_the_zero_of_its_estimated_digit():
    (part,) = reading("burette", "32.12 mL", 0.1, "us-chemistry").parts
    assert range_ends(part) == ["32.10", "32.14"]


def test_a_book_of_two_figures_says_that_a_resolution_is_not_padded():
    assert "resolution" in reading("cylinder", "37 mL", 1, "gum").conventions
    assert "resolution" not in reading("cylinder", "37 mL", 1, "chemistry").conventions


def test_a_symbol_is_not_divided_by_a_unit_of_the_same_letter():
    prompt = as_text(drawn(find_spec("logarithmic-plot"))[0].parts[0].prompt)
    assert "ln(V/(1 V))" in prompt.replace("\u00a0", " ")
