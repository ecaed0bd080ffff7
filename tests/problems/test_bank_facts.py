"""The keys that are facts and not calculations, against pint, the SI's tables and its rules."""

import re
from decimal import Decimal

import pint
import pytest
from tests.classroom import drawn
from tests.problems.printed import figures, numbers_in, places
from tests.problems.si_style import broken_rules

from sigsheet.language import catalogue
from sigsheet.notation.text import as_text
from sigsheet.problems.specs.bank import bank

PINT = pint.UnitRegistry()
MEASURES = {
    "length": "m", "mass": "kg", "time": "s", "electric current": "A",
    "thermodynamic temperature": "K", "amount of substance": "mol", "luminous intensity": "cd",
    "frequency": "Hz", "force": "N", "pressure": "Pa", "energy": "J", "power": "W",
    "electric charge": "C", "voltage": "V", "capacitance": "F", "electric resistance": "Ω",
    "electric conductance": "S", "magnetic flux": "Wb", "magnetic flux density": "T",
    "inductance": "H", "illuminance": "lx", "catalytic activity": "kat",
}  # fmt: skip
BASE = {"kg", "m", "s", "A", "K", "mol", "cd"}
RULE_OF = {text: rule for rule, text in catalogue("en", "writing").items() if isinstance(text, str)}


def equal(one, other):
    one, other = (PINT(text.replace("·", "*")) for text in (one, other))
    return (one / other).m_as("") == pytest.approx(1)


def in_base_units(answer, unit):
    return set(re.findall("[A-Za-z]+", answer)) <= BASE and equal(answer.replace(" ", "*"), unit)


def chosen(part):
    return part.options["ABCDE".index(part.answer)]


def unit_of_a_formula(prompt, part):
    formula, units = re.fullmatch(r"In \S+ = (.+), take (.+)\. Write .*", prompt).groups()
    units = dict(each.split(" in ") for each in units.split(", "))
    formula = re.sub(r"√\((.*)\)", r"(\1)**0.5", formula).replace("²", "**2")
    formula = re.sub(r"[\s\u2009×·]+", "*", formula)
    formula = re.sub("ΔT|[^\\W\\d]", lambda name: f"({units.get(name[0], 1)})", formula)
    return in_base_units(part.answer, str(PINT(formula).units))


def only_the_chosen_is_proper(_, part):
    return [each for each in part.options if not broken_rules(each)] == [chosen(part)]


def the_chosen_rule_is_broken(_, part):
    form = re.search("“(.*)”", part.prompt)[1]
    broken = broken_rules(form) or ({"prefix-below"} if re.search("/m[msg]$", form) else set())
    return broken & {RULE_OF[each] for each in part.options} == {RULE_OF[chosen(part)]}


def rewritten(prompt, part):
    """The same quantity with the same digits, and now proper."""
    form = re.search("“(.*)”", part.prompt)[1]
    digits = [re.sub("[^0-9]", "", re.sub("[²³]", "", each)) for each in (form, part.shown)]
    unit = re.sub(r"^[0-9., ±()\u00a0\u202f]+|\.$", "", form)
    mended = {
        "sec": "s", "hr": "h", "cc": "cm³", "amp": "A", "Nm": "N·m", "Pas": "Pa·s", "Ns": "N·s",
        "Vs": "V·s", "Js": "J·s", "mµm": "nm", "µµF": "pF", "kMW": "GW", "mµs": "ns",
        "kMHz": "GHz", "µkg": "mg", "nkg": "µg", "m/s/s": "m/s²",
    }  # fmt: skip
    unit = mended.get(unit) or re.sub(
        r"/(\w+)[/·](\w+)", r"/(\1·\2)", re.sub("(?<=[gm])s$", "", unit)
    )
    is_same = digits[0] == digits[1] and part.shown.lower().endswith(unit.lower())
    return is_same and broken_rules(form) and not broken_rules(part.shown)


def the_fault_is_named(prompt, part):
    written = re.search(r"reports (.+)\. Is", prompt)[1]
    value, uncertainty = map(Decimal, numbers_in(written))
    faults = {
        "more decimal places": places(value) > places(uncertainty),
        "fewer decimal places": places(value) < places(uncertainty),
        "more than two": figures(uncertainty) > 2,
        "unit is missing": not written.endswith("cm"),
    }
    (words,) = [words for words, is_so in faults.items() if is_so] or ["Nothing"]
    return words in chosen(part)


CHECKS = {
    "base-units": lambda text, part: part.answer == MEASURES[re.search(r"unit of (.+)\.", text)[1]],
    "what-a-unit-measures": lambda text, part: text.endswith(f" {MEASURES[chosen(part)]}?"),
    "derived-in-base-units": lambda text, part: in_base_units(
        part.answer, re.search(r"\((.+)\)", text)[1]
    ),
    "prefix-powers": lambda text, part: equal(
        *re.search(r"if (.+) = (.+)\.", text.replace("^n", f"**{part.answer}")).groups()
    ),
    "prefix-symbols": lambda text, part: equal(re.search(r"equals (.+)\.", text)[1], part.answer),
    "unit-of-a-formula": unit_of_a_formula,
    "proper-symbols": only_the_chosen_is_proper,
    "proper-compound-units": only_the_chosen_is_proper,
    "proper-numbers-and-names": only_the_chosen_is_proper,
    "name-the-broken-rule": the_chosen_rule_is_broken,
    "rewrite-properly": rewritten,
    "find-the-fault": the_fault_is_named,
}


@pytest.mark.parametrize(
    "spec",
    [each for each in bank() if each.topic in ("si-units", "si-writing") or each.id in CHECKS],
    ids=lambda spec: spec.id,
)
def test_the_key_is_true(spec):
    for problem in drawn(spec, 150):
        (part,) = problem.parts
        assert CHECKS[spec.id](as_text(part.prompt), part), (part.prompt, part.options, part.answer)


@pytest.mark.parametrize(
    ("text", "rules"),
    [
        ("2,5 kg", ""),
        ("3.0m/s/s", "two-slashes unit-spacing"),
        ("30 °", "angle-spacing"),
        ("1,234.5 Kg", "digit-grouping unit-case"),
    ],
)
def test_the_check_of_style_can_fail(text, rules):
    assert broken_rules(text) == set(rules.split())
