"""What honest pupils write in a lab costs nothing, and one slip costs one share."""

from math import floor, log10, pi, sqrt
from random import Random
from statistics import mean, stdev

import numpy as np
import pytest
from tests.classroom import drawn

from sigsheet.problems.labs.marking import mark_lab
from sigsheet.problems.specs.bank import find_spec
from sigsheet.rules.loading import load_rules

CLASSES = [("textbook", "en"), ("ptf", "pl"), ("a-level", "en"), ("us-chemistry", "en")]


def marked(lab, *answers, book="textbook", lang="en"):
    (problem,) = drawn(find_spec(f"own-{lab}"), rules=book, lang=lang)
    typed = [*answers, *[""] * (len(problem.parts) - len(answers))]
    return mark_lab(problem.lab, problem.parts, typed, load_rules(book), lang)[: len(answers)]


def verdicts(lab, *answers, **options):
    return [each.verdict for each in marked(lab, *answers, **options)]


def statuses(lab, *answers, **options):
    return [each.status for each in verdicts(lab, *answers, **options)]


def result(value, spread, unit, book="textbook", is_standard=False):
    """Write a result as this rule book teaches."""
    figures = 2 if book == "ptf" else 1
    spread *= 1 + 1e-9  # a tie goes up
    places = figures - 1 - floor(log10(float(f"{spread:.{figures - 1}e}")))
    number = f"{value * (1 + 1e-12):.{places}f}"
    if book == "ptf" and is_standard:
        return f"x = {number} {unit}, u(x) = {spread:.{places}f} {unit}"
    return f"({number} ± {spread:.{places}f}) {unit}"


def says(agrees):
    return "A" if agrees else "B"


def density(random, book):
    empty = random.choice([0, round(random.uniform(40, 120), 2)])
    volume = round(random.uniform(55, 95), 1)
    mass = round(volume * random.uniform(0.97, 0.99), 2)
    readings = [f"{empty:.2f} g", f"V = {volume:.1f} ml", f"{empty + mass:.2f}g"]
    return [*readings, f"{mass:.2f} g", f"{mass / volume:.{random.choice([2, 3])}f} g/cm3"]


def spring(random, book):
    masses = np.array([0, *(round(50 * n + random.gauss(0, 0.3), 1) for n in range(1, 6))])
    lengths = np.round([m and 0.04 * m + random.gauss(0, 0.05) for m in masses], 2)
    slope = round(masses @ lengths / (masses @ masses), 4)
    rows = "; ".join(f"{m:.1f} g {x:.2f} cm" for m, x in zip(masses, lengths, strict=True))
    return [rows, f"{slope} cm/g", f"{0.981 / slope:.1f} N/m"]


def ohms_law(random, book):
    volts = np.round([n + random.uniform(-0.2, 0.2) for n in range(1, 7)], 3)
    current = np.round([each * 10.1 + random.gauss(0, 0.3) for each in volts], 2)
    (slope,), (squares,), *_ = np.linalg.lstsq(volts[:, None], current)
    spread = sqrt(squares / random.choice([5, 6]) / (volts @ volts))  # without (0, 0), or with it
    rows = "".join(f"\n{u:.3f}\t{i:.2f}" for u, i in zip(volts, current, strict=True))
    symbol = "U" if book == "ptf" else "V"
    return [
        f"{symbol} [V]\tI [mA]\n0\t0{rows}",
        result(slope, spread, "mA/V", book, is_standard=True),
        result(1000 / slope, 1000 * spread / slope**2, "Ω", book, is_standard=True),
    ]


def pendulum(random, book):
    length = round(random.uniform(0.8, 1.1), 4)
    times = [round(20 * pi * sqrt(length / 9.81) + random.gauss(0, 0.15), 2) for _ in range(6)]
    label = random.choice(["Trial {}: ", "{}) ", "t{} = ", "#{} ", "Pomiar {}: ", "{}. "])
    listed = "; ".join(f"{label.format(n + 1)}{each:.2f} s" for n, each in enumerate(times))
    spreads = {"a-level": np.ptp(times) / 2, "us-chemistry": stdev(times)}
    spread = spreads.get(book, stdev(times) / sqrt(6))
    shares = [0.003 / length, 2 * spread / mean(times)]
    share = sum(shares) if book == "a-level" else sqrt(shares[0] ** 2 / 3 + shares[1] ** 2)
    g = 400 * pi**2 * length / mean(times) ** 2
    return [
        f"{100 * length:.2f} cm",
        f"{listed}; mean = {mean(times):.3f} s",
        result(mean(times) / 10, spread / 10, "s", book, is_standard=True),
        result(g, g * share, "m/s²", book, is_standard=True),
    ]


def specific_heat(random, book):
    label, power = random.choice(
        [("2.2 kW", 2200), ("1850-2200 W", 2025), ("1850–2200 W", 2200), ("1850 do 2200W", 1930)]
    )
    seconds = round(random.uniform(55, 90), 2)
    rise = round(0.9 * power * seconds / 4186, 1)
    of_clock = random.choice([1, 0.01])
    of_thermometer = random.choice([1, 0.1])
    c = power * seconds / rise / 1000
    spread = c * (50 / power + 0.001 + of_clock / seconds + 2 * of_thermometer / rise)
    readings = [label, "1000 g", "18.3 °C", f"{seconds:.2f} s", f"{18.3 + rise:.1f}°C"]
    return [*readings, result(c, spread, "kJ/(kg K)", book), says(abs(c - 4.186) < spread)]


def titration(random, book):
    low = random.randint(490, 505) / 20
    titres = [low, low + random.choice([0.1, 0.45]), low + 0.05]
    kept = random.choice([titres, [each for each in titres if each < low + 0.11]])
    spread = np.ptp(kept) / 2
    rough = random.choice(["rough 25.9; ", "25.90 (rough); ", "próba wstępna: 26 cm3; ", "25.90; "])
    c = mean(kept) / 250
    limit = c * (0.005 + spread / mean(kept) + 0.0024)
    listed = rough + "; ".join(f"{each:.2f}" for each in titres) + " cm³"
    return [listed, result(mean(kept), spread, "cm³", book), result(c, limit, "mol/dm³", book)]


@pytest.mark.parametrize(("book", "lang"), CLASSES)
@pytest.mark.parametrize("work", [density, spring, ohms_law, pendulum, specific_heat, titration])
@pytest.mark.slow
def test_an_honest_report_loses_nothing(work, book, lang):
    for seed in range(4):
        answers = work(Random(seed), book)
        if lang == "pl":
            answers = [each.replace(". ", ") ").replace(".", ",") for each in answers]
        lab = work.__name__.replace("_", "-")
        found = verdicts(lab, *answers, book=book, lang=lang)
        assert {each.status for each in found} == {"correct"}, (answers, found)


@pytest.mark.parametrize(
    "text",
    [
        "rough 25.40, 24.85, 24.90, 24.80 mL",
        "25.4 mL (rough) 24.85 mL 24.90 mL 24.80 mL",
        "25.40 rough 24.85 24.90 24.80 mL",
        "24.85 24.90 24.80 mL rough 25.40",
        "trial 25.40, 24.85, 24.90, 24.80 mL",
        "Rough titre = 25.4 cm3. Accurate titres: 24.85, 24.90, 24.80 cm3",
        "Trial 1 (rough): 25.40 mL, Trial 2: 24.85 mL, Trial 3: 24.90 mL, Trial 4: 24.80 mL",
        "Trial 1 - 24.85mL. Trial 2 - 24.90mL. Trial 3 - 24.80mL.",
        "1. 24,85 2. 24,90 3. 24,80 cm³",
        "(1) 24.85 mL (2) 24.90 mL (3) 24.80 mL",
        "1st 24.85, 2nd 24.90, 3rd 24.80 mL",
        "a) 24.85 b) 24.90 c) 24.80 mL",
        "I: 24,85; II: 24,90; III: 24,80 cm³",
        "I pomiar: 24,85 II pomiar: 24,90 III pomiar: 24,80 cm³",
        "V₁=24,85 cm³, V₂=24,90 cm³, V₃=24,80 cm³, Vśr = 24,85 cm³",
        "25,4 (orientacyjne); 24,85; 24,90; 24,80 cm³; średnia 24,85 cm³",
        "próbne: 25,40 24,85 24,90 24,80 cm³",
        "24.85, 24.90, 24.80, mean 24.85 mL",
        "24.85, 24.90, 24.80 mL, mean titre = (24.85+24.90+24.80)/3 = 24.85 ± 0.05 mL",
        "Trial\tV (mL)\nrough\t25.40\n1\t24.85\n2\t24.90\n3\t24.80\nmean\t24.85",
        "Volume of NaOH (mL): 24.85, 24.90, 24.80",
        "My titres were 24.85, 24.90 and 24.80 mL",
        "24.85/24.90/24.80 mL",
        "24.85 ✓, 24.90 ✓, 24.80 mL ✓",
    ],
)
def test_labels_a_rough_titre_and_a_mean_are_no_readings(text):
    (found,) = marked("titration", text)
    assert found.verdict.status == "correct"
    assert found.part.answer == "24.85; 24.90; 24.80 mL"


@pytest.mark.parametrize(
    ("head", "row"),
    [
        ("", "Trial {0}: {1} g, {2} cm; "),
        ("", "{0}) {1} g {2} cm "),
        ("", "{1} g → {2} cm; "),
        ("", "{1} g - {2} cm; "),
        ("Lp.\tm [g]\tx [cm]", "\n{0}\t{1}\t{2}"),
        ("extension (cm)\tmass hung (g)", "\n{2}\t{1}"),
    ],
)
def test_a_table_may_have_labelled_rows_and_headings_in_words(head, row):
    points = [(1, 50, 2.0), (2, 100, 4.1), (3, 150, 5.9), (4, 200, 8.0), (5, 250, 10.0)]
    (found,) = marked("spring", head + "".join(row.format(*each) for each in points))
    assert found.verdict.status == "correct"
    assert found.part.answer == "m: 50; 100; 150; 200; 250 g | x: 2.0; 4.1; 5.9; 8.0; 10.0 cm"


@pytest.mark.parametrize(
    ("times", "score"),
    [
        ("20.05; 20.12; 19.98; 20.2; 20.09; 20.15 s", 1 - 2 / 3 / 6),
        ("20.05; 20.12; 19.98; 20.2145678; 20.09; 20.15 s", 1 - 2 / 3 / 6),
        ("20.051; 20.122; 19.983; 20.21; 20.094; 20.155 s", 1 - 2 / 3 / 6),
        ("20.05 s; 20.12 s; 19.98 m; 20.21 s; 20.09 s; 20.15 s", 1 - 1 / 3 / 6),
        ("20.1; 20.1; 20.0; 20.2; 20.1; 20.2 s", 1 / 3),
        ("20.05123; 20.12345; 19.98765; 20.21212; 20.09876; 20.15432 s", 1 / 3),
    ],
)
def test_each_badly_written_reading_costs_its_own_share(times, score):
    assert verdicts("pendulum", "1.002 m", times)[1].score == pytest.approx(score, abs=1e-4)


@pytest.mark.parametrize("odd", ["2.01", "2O.11", "missed"])
def test_one_reading_in_doubt_leaves_the_work_that_is_right_without_it(odd):
    # The other five have a mean of 20.124 s, and s/√5 is 0.027 s.
    times = f"20.05; 20.12; {odd}; 20.21; 20.09; 20.15 s"
    _, listed, period = verdicts("pendulum", "1.002 m", times, "2.012 ± 0.003 s")
    assert (listed.status, period.status) == ("review", "correct")
    assert odd in listed.message.replace(" ", "")
    assert statuses("pendulum", "1.002 m", times, "1.7 ± 0.3 s")[2] == "review"


KETTLE = ["1000 g", "18 °C", "60 s", "46 °C"]  # c is 2.143 J/(kg K) for each watt


@pytest.mark.parametrize(
    ("label", "c", "said"),
    [
        ("1850-2200 W", "4.34 ± 0.49", "2025 W"),
        ("220-240 V ~ 50 Hz 1850–2200W", "4.71 ± 0.53", "2200 W"),
        ("od 1.85 do 2.2 kW", "3.96 ± 0.46", "1850 W"),
        ("1850 W to 2200 W", "4.50 ± 0.51", "2100 W"),
        ("1850-2200 W, I used 2100 W", "4.50 ± 0.51", "2100 W"),
        ("1850-2200 W", "4.34 ± 0.76", "175 W"),
        ("P = 2200 W (230 V)", "4.71 ± 0.53", ""),
        ("2 kW", "4.29 ± 0.49", ""),
    ],
)
def test_a_label_is_copied_as_it_stands_and_the_choice_is_shown(label, c, said):
    found = verdicts("specific-heat", label, *KETTLE, f"({c}) kJ/(kg K)")
    assert {each.status for each in found} == {"correct"}
    assert said in found[-1].message.replace("\u00a0", " ")


def test_a_labels_range_covers_no_result_outside_it_and_no_wrong_conclusion():
    assert statuses("specific-heat", "1850-2200 W", *KETTLE, "5.40 ± 0.60 kJ/(kg K)")[5] == "wrong"
    found = statuses("specific-heat", "1850-2200 W", *KETTLE, "4.34 ± 0.49 kJ/(kg K)", "no")
    assert found[5:] == ["correct", "wrong"]


def test_the_verdict_says_what_was_taken():
    assert "0.01\u00a0g" in verdicts("density", "52.03 g")[0].message
    assert "tared" in verdicts("density", "0.0 g")[0].message
    listed, titre = verdicts("titration", "rough 25.9; 24.85; 24.90; 25.30 mL", "24.88 ± 0.03 mL")
    assert "25.9" in listed.message
    assert "24.85 mL; 24.90 mL" in titre.message.replace("\u00a0", " ")


@pytest.mark.parametrize("tare", ["0 g", "0.0 g", "0.00 g"])
@pytest.mark.parametrize("mass", ["69.83 g", "69.8 g"])
def test_after_a_tare_the_digits_of_either_balance_are_right(tare, mass):
    assert statuses("density", tare, "70 mL", "69.83 g", mass) == ["correct"] * 4


def test_a_tare_lowers_the_range_of_the_second_weighing():
    found = statuses("density", "0.0 g (tared)", "35 mL", "34.3 g", "34.3 g", "0.98 g/mL")
    assert found == ["correct"] * 5


@pytest.mark.parametrize(
    ("lab", "answers", "doubted"),
    [
        ("specific-heat", ["600-3200 W", *KETTLE, "4.2 ± 0.5 kJ/(kg K)"], [0, 5]),
        ("specific-heat", ["2000 W", "1000 g", "0 °C", "60 s", "30 °C", "4 kJ/(kg K)"], [2, 5]),
        ("density", ["0.0 g", "1 mL", "1.0 g", "1.0 g", "1 g/mL"], [1, 2, 3, 4]),
        ("density", ["0.0 g", "70 mL", "0.0 g", "0.0 g"], [2, 3]),
        ("density", ["52.0 g", "69-71 mL"], [1]),
        ("spring", ["m: 0; 0; 0; 0; 100 g | x: 0.0; 0.0; 0.0; 0.0; 1.0 cm", "0.01 cm/g"], [0, 1]),
        ("spring", ["m: 0; 100; 200 g | x: 0.0; 1.0; 2.0 cm", "0.01 cm/g"], [0, 1]),
        ("titration", ["1.00; 1.00; 25.00 mL", "25.00 ± 0.05 mL"], [0, 1]),
        ("titration", ["24.85 or 24.95; 24.90; 24.80 mL"], [0]),
    ],
)
def test_trivial_readings_and_hedges_go_to_review(lab, answers, doubted):
    found = statuses(lab, *answers)
    assert [found[at] for at in doubted] == ["review"] * len(doubted)


@pytest.mark.parametrize(
    ("titres", "titre"),
    [
        ("rough 25.60; 24.85; 24.90; 24.80 mL", "25.0 ± 0.4 mL"),  # with the rough one
        ("24.60; 24.90; 25.30 mL", "24.75 ± 0.15 mL"),  # of two that are not concordant
    ],
)
def test_a_mean_of_the_wrong_titres_is_not_right(titres, titre):
    assert statuses("titration", titres, titre) == ["correct", "wrong"]


@pytest.mark.parametrize(("book", "step"), [("us-chemistry", "0.01"), ("a-level", "0.05")])
def test_the_burette_is_read_as_the_rule_book_says(book, step):
    (problem,) = drawn(find_spec("own-titration"), rules=book)
    assert step in problem.parts[0].prompt
    alike = statuses("titration", "24.90; 24.90; 24.90 mL", f"24.90 ± {step} mL", book=book)
    assert alike == ["correct"] * 2


def test_a_letter_that_only_folds_to_a_roman_numeral_is_no_label():
    assert statuses("titration", "próba İ 25.15; 25.25; 25.20 cm³") == ["review"]


PIECES = [
    *("24.85", "20,05", "0", "0.0", "50", "1850", "2200", "-1", "1e99", "1e-99", "9" * 40, "1/3"),
    *("rough", "(rough)", "trial", "Trial 1:", "2)", "#3", "II:", "t1 =", "mean", "Vśr =", "tared"),
    *("mL", "g", "cm", "W", "kW", "V", "°C", "K", "in", "m:", "x:", "V (mL)", "do", "²", "٣", "İ"),
    *(";", ",", "|", "\n", "\t", "-", "–", "?", "±", "(", ")", "=", "/", ".", "\\", "$", "*", "%"),
]


@pytest.mark.parametrize("lab", ["titration", "spring", "specific-heat", "density"])
def test_no_text_makes_the_reader_raise(lab):
    (problem,) = drawn(find_spec(f"own-{lab}"))
    rules = load_rules("textbook")
    random = Random(lab)
    later = [part.answer for part in problem.parts[1:]]
    for _ in range(120):
        pieces = random.choices(PIECES, k=random.randint(1, 9))
        text = random.choice(["", " "]).join(pieces)
        found = mark_lab(problem.lab, problem.parts, [text, *later], rules, "en")
        assert all(0 <= each.verdict.score <= 1 for each in found), text
