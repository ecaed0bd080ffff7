"""The bank's keys against a second solution, made from the printed problem with other libraries."""

import re
import statistics
from decimal import ROUND_CEILING, Decimal
from math import asin, ceil, degrees, exp, floor, hypot, log, log10, pi, radians, sin, sqrt

import numpy
import pint
import pytest
from tests.classroom import drawn
from tests.problems.printed import (
    bars_in,
    decimals_on,
    figures,
    numbers_in,
    places,
    reading_of,
    rows_in,
    to_figures,
    to_places,
    to_result,
    to_uncertainty,
)
from uncertainties import ufloat, umath

from sigsheet.marking.keys import ChoiceKey
from sigsheet.notation.text import as_text
from sigsheet.problems.specs.bank import bank

PINT = pint.UnitRegistry(autoconvert_offset_to_baseunit=True)
ROOT_3 = sqrt(3)


def product(formula, *numbers):
    return to_figures(formula(*map(float, numbers)), figures(*numbers))


def total(formula, *numbers):
    return to_places(formula(*numbers), places(*numbers))


def gap(a, b):
    return to_places(a - b, places(a, b))


def propagated(formula, numbers, divisor=1):
    pairs = zip(numbers[::2], numbers[1::2], strict=True)
    result = formula(*(ufloat(float(x), float(u) / divisor) for x, u in pairs))
    return to_result(result.n, result.s)


def per_cent(spread, value):
    return to_uncertainty(100 * float(spread) / float(value))


def mean_of(problem, times=1):
    readings = [each / times for row in rows_in(problem.tables[0]) for each in row]
    return ufloat(statistics.mean(readings), statistics.stdev(readings) / sqrt(len(readings)))


def result(number):
    return to_result(number.n, number.s)


def agrees(number, table):
    return "yes" if abs(number.n - float(table)) < 2 * number.s else "no"


def read(problem, instrument, index=0, step=None):
    """To the nearest division, with that division as the uncertainty."""
    figure = problem.figures[index]
    if step is None:
        numbered, count = numbers_in(figure.description)
        step = numbered / count
    step = Decimal(str(step))
    return round(reading_of(figure, instrument) / float(step)) * step, step


def molar_mass(problem, *masses):
    formula = re.search(r"\\ce\{(.*?)\}", problem.text)[1]
    counts = [int(n or 1) for n in re.findall("[CHO]([0-9]?)", formula)]
    terms = [
        to_figures(count * mass, figures(mass)) for count, mass in zip(counts, masses, strict=True)
    ]
    return to_places(sum(c * m for c, m in zip(counts, masses, strict=True)), places(*terms))


def converted(problem, value, *_):
    text = as_text(problem.parts[0].prompt).replace("·", "*").replace("\u202f", "")
    source, target = re.match(r"Convert .*[0-9²] (\S+) to (\S+?)\.(?: |$)", text).groups()
    scale = PINT.Quantity(1, source).to(target).magnitude
    return to_figures(
        float(value) * scale * (133.322 / 133.322387415 if source == "mmHg" else 1), figures(value)
    )


def rounded(problem, value, count):
    return (to_places if "decimal" in problem.parts[0].prompt else to_figures)(value, int(count))


def fitted(problem, through_origin=False):
    xs, ys = rows_in(problem.tables[0])
    if through_origin:
        (slope,), (squares,), *_ = numpy.linalg.lstsq(numpy.array([xs]).T, ys)
        return ufloat(slope, sqrt(squares / (len(xs) - 1) / numpy.dot(xs, xs)))
    (slope, _), covariance = numpy.polyfit(xs, ys, 1, cov=True)
    return ufloat(slope, sqrt(covariance[0, 0]))


def extremes(problem, bar):
    xs, ys = map(numpy.array, rows_in(problem.tables[0]))
    slopes = numpy.arange(0, 4, 3e-5)
    passing = slopes[numpy.ptp(ys - slopes[:, None] * xs, axis=1) <= 2 * float(bar) + 1e-9]
    steepest, flattest = (to_figures(each, 3) for each in (passing[-1], passing[0]))
    slopes = [pytest.approx(each, rel=0.005) for each in (passing[-1], passing[0])]
    # The third part goes on from the first two as they are written, to three figures.
    written = [Decimal(part.answer.split()[0]) for part in problem.parts[:2]]
    assert [abs(a / b - 1) < 0.01 for a, b in zip(written, (steepest, flattest), strict=True)] == [
        True
    ] * 2
    return [*slopes, to_uncertainty(float(written[0] - written[1]) / 2)]


def extremes_through_origin(problem, bar):
    xs, ys = map(numpy.array, rows_in(problem.tables[0]))
    ends = min((ys + float(bar)) / xs), max((ys - float(bar)) / xs)
    return [pytest.approx(each, rel=0.005) for each in ends]


def analogue(problem, share):
    full = max(float(x) for x in re.findall(r">([0-9.]+)</text>", problem.figures[0].svg))
    limit = float(share) * full / 100
    return [float(read(problem, "meter")[0]), to_uncertainty(limit), to_uncertainty(limit / ROOT_3)]


def digital(problem, share, counts):
    volts = read(problem, "display", step=0.01)[0]
    limit = float(share * volts + counts) / 100
    return [volts, to_uncertainty(limit), to_uncertainty(limit / ROOT_3)]


def typical(problem):
    readings = rows_in(problem.tables[0])[0]
    mean = statistics.mean(readings)
    return to_result(mean, statistics.mean(abs(each - mean) for each in readings))


def ball(problem, steel):
    mass, size = read(problem, "display", step=0.1), mean_of(problem)
    density = 6000 * ufloat(float(mass[0]), 0.1 / ROOT_3) / (pi * size**3)
    return [mass, result(size), result(density), agrees(density, steel)]


def pendulum(problem, length, limit, table):
    period = mean_of(problem, 10)
    g = 4 * pi**2 * ufloat(float(length), float(limit) / ROOT_3) / period**2
    return [result(period), result(g), agrees(g, table)]


def heater(problem, *numbers):
    cold, warm = (read(problem, "thermometer", index) for index in (0, 1))
    pairs = (numbers[:2], numbers[2:4], numbers[4:6], cold, warm)
    power, mass, time, first, second = (ufloat(float(x), float(u) / ROOT_3) for x, u in pairs)
    heat = power * time / mass / (second - first)
    return [cold, warm, result(heat), agrees(heat, numbers[6])]


def stone(problem):
    mass, before, after = (
        read(problem, "display", step=0.1),
        *(read(problem, "cylinder", i) for i in (1, 2)),
    )
    return [before, after, product(lambda m, v: m / v, mass[0], after[0] - before[0])]


def resistor(problem, label):
    slope = fitted(problem, through_origin=True)
    return [result(slope), result(1000 / slope), agrees(1000 / slope, label)]


def largest(_, __, *n):
    shares = {"m": n[1] / n[0], "d": 2 * n[3] / n[2], "h": n[5] / n[4]}
    return max(shares, key=shares.get)


def two_ways(_, current, di, resistance, dr):
    parts = (float(2 * current * resistance * di), float(current**2 * dr))
    return [to_uncertainty(each) for each in (sum(parts), hypot(*parts))]


def quick_bound(_, value, limit):
    bound = 100 * limit / (value // 10_000 * 10_000)
    count = 2 if bound.as_tuple().digits[0] == 1 else 1
    return bound.quantize(Decimal(1).scaleb(bound.adjusted() - count + 1), ROUND_CEILING)


def displayed(problem):
    """A display's resolution is one unit of its last digit."""
    step = 10.0 ** -decimals_on(problem.figures[0])
    return read(problem, "display", step=f"{step:g}")


def acceleration(problem):
    xs, ys = map(numpy.array, rows_in(problem.tables[0]))
    slope = to_figures(numpy.dot(xs**2, ys) / numpy.dot(xs**2, xs**2), 3)
    return [slope, to_figures(2 * slope, 2)]


def least_relative(problem):
    options = problem.parts[0].options
    return as_text(min(options, key=lambda each: numbers_in(each)[1] / numbers_in(each)[0]))


def approximate(problem, *_):
    base, power = re.search(r"\\q\{([0-9.]+)\}\^\{ \\q\{(.+?)\}", problem.text).groups()
    return float(1 + int(power.replace("−", "-")) * (Decimal(base) - 1))


def figures_needed(problem, value):
    share = numbers_in(problem.parts[0].prompt)[0] / 100
    return next(
        n for n in range(1, 9) if Decimal(1).scaleb(value.adjusted() - n + 1) <= share * value
    )


def yes_if(condition):
    return "yes" if condition else "no"


def slope_of(problem, power=1):
    xs, ys = map(numpy.array, rows_in(problem.tables[0]))
    return pytest.approx(numpy.dot(xs**power, ys) / numpy.dot(xs**power, xs**power), rel=0.005)


def readings_in(problem):
    return [each for row in rows_in(problem.tables[0]) for each in row]


def accurate_or_precise(problem, true, *_):
    readings = [float(numbers_in(cell)[0]) for cell in problem.tables[0].rows[0]]
    is_precise = max(readings) - min(readings) <= 0.1
    is_accurate = abs(statistics.mean(readings) - float(true)) <= 0.3
    return {
        (True, True): "accurate and precise",
        (True, False): "accurate but not precise",
        (False, True): "precise but not accurate",
        (False, False): "neither accurate nor precise",
    }[is_accurate, is_precise]


def without_outlier(problem):
    readings = readings_in(problem)
    *rest, outlier = sorted(readings, key=lambda each: abs(each - statistics.mean(readings)))
    return [outlier, to_places(statistics.mean(rest), 2)]


def order(problem, *numbers):
    a, b, *days = map(float, numbers)
    value = (
        a * b * days[0] * 1440 / 1000 if days else b / a * (1e6 if "sand" in problem.text else 1e3)
    )
    return round(log10(value))


def estimate(problem, *_):
    a, b, c = numbers_in(problem.text.replace("frac", ", ").replace("}{", "} , {"))
    key = problem.parts[0].key
    assert abs(a * b / c - key.value) <= key.tolerance.amount  # the true value earns the marks too
    return to_figures(to_figures(a, 1) * to_figures(b, 1) / to_figures(c, 1), 1)


def plausible(problem, x):
    usual = {"apple": 0.2, "classroom": 3, "cyclist": 5, "mug": 0.3, "coin": 2, "kettle": 2}
    ratio = float(x) / next(size for thing, size in usual.items() if thing in problem.text)
    return "far too small" if ratio < 0.1 else "far too large" if ratio > 10 else "plausible"


def nearest_option(problem, a, b, c):
    return as_text(min(problem.parts[0].options, key=lambda x: abs(numbers_in(x)[0] - a * b / c)))


def expanded(problem, factor=None):
    mean = mean_of(problem)
    student = {4: 3.18, 5: 2.78}  # JCGM 100, table G.2, for 95 %
    return to_result(mean.n, mean.s * (factor or student[len(readings_in(problem))]))


def weighted(_, *numbers):
    values, spreads = (numpy.array(numbers[at::2], float) for at in (0, 1))
    mean, weights = numpy.average(values, weights=spreads**-2, returned=True)
    return to_result(mean, weights**-0.5)


def histogram(problem):
    bars = bars_in(problem.figures[0])
    count = sum(height for _, _, height in bars)
    low, high = map(float, numbers_in(problem.parts[1].prompt)[:2])
    inside = sum(height for left, right, height in bars if low < (left + right) / 2 < high)
    mean = sum(height * round((left + right) / 2, 2) for left, right, height in bars) / count
    return [count, to_places(100 * inside / count, 0), to_places(mean, 2)]


def fahrenheit(problem, *_):
    x = numbers_in(problem.parts[0].prompt)[0]
    is_fahrenheit = re.search(r"[0-9]\s°F to", as_text(problem.parts[0].prompt))
    source, target = ("degF", "degC") if is_fahrenheit else ("degC", "degF")
    return to_places(PINT.Quantity(float(x), source).to(target).magnitude, 1)


def burette(problem):
    first, second = (read(problem, "burette", index, 0.01)[0] for index in (0, 1))
    return [first, second, second - first]


def between_marks(problem):
    instrument = re.search("cylinder|ruler|thermometer", problem.text)[0]
    return read(problem, instrument, step=0.01 if instrument == "ruler" else 0.1)[0]


def calibrated(problem):
    slope, intercept = numpy.polyfit(*rows_in(problem.tables[0]), 1)
    measured = float(numbers_in(problem.parts[0].prompt)[0])
    return pytest.approx((measured - intercept) / slope, rel=0.005)


def time_constant(problem, *_):
    times, volts = rows_in(problem.tables[0])
    slope = to_figures(numpy.polyfit(times, numpy.log(volts), 1)[0], 3)
    return [slope, to_figures(-1 / slope, 2)]


def slope_with_boxes(problem, y_bar, x_bar):
    xs, ys = map(numpy.array, rows_in(problem.tables[0]))
    slopes = numpy.geomspace(0.3, 40, 50_000)
    reach = 2 * (float(y_bar) + slopes * float(x_bar))
    passing = slopes[numpy.ptp(ys - slopes[:, None] * xs, axis=1) <= reach + 1e-9]
    best, half = numpy.polyfit(xs, ys, 1)[0], (passing[-1] - passing[0]) / 2
    return [pytest.approx(best, rel=0.005), pytest.approx(half, rel=0.05)]


# Each takes the problem and the numbers in its text, and gives the answer to each part.
SOLUTIONS = {
    "count-every-zero": lambda _, x: [figures(x), places(x)],
    "count-ambiguous-zeros": lambda _, x: [figures(x.normalize()), figures(x)],
    "count-with-uncertainty": lambda _, x, u: figures(to_places(x, places(u))),
    "count-.*": lambda _, x, *__: figures(x),
    "round-.*": rounded,
    "sum-of-three|sum-total-mass|sum-gains-a-figure": lambda _, *x: total(lambda *y: sum(y), *x),
    "difference-close-numbers": lambda _, a, b: gap(b, a),
    "sum-with-powers-of-ten": lambda _, *x: total(lambda a, b, c: a + b - c, *x),
    "sum-molar-mass": molar_mass,
    "product-of-two|rectangle-area|product-large-result": lambda _, *x: product(
        lambda a, b: a * b, *x
    ),
    "average-speed|density-of-a-metal": lambda _, *x: product(lambda a, b: a / b, *x),
    "quotient-keep-zero": lambda p, *_: product(
        lambda a, b: a / b, *numbers_in(p.text.replace("frac", ", ").replace("}{", "} , {"))
    ),
    "product-exact-count": lambda _, m, n: to_figures(m * n, figures(m)),
    "square-of-a-side": lambda _, a: product(lambda x: x * x, a),
    "square-root": lambda _, a: product(sqrt, a),
    "edge-of-a-cube": lambda _, a: product(lambda x: x ** (1 / 3), a),
    "volume-of-a-ball": lambda _, r, *__: product(lambda x: 4 / 3 * pi * x**3, r),
    "pendulum-period": lambda _, a, __, g: product(lambda x, y: 2 * pi * sqrt(x / y), a, g),
    "common-logarithm": lambda _, x, __: to_places(log10(x), figures(x)),
    "ph-of-a-solution": lambda _, c: to_places(-log10(c), figures(c)),
    "concentration-from-ph": lambda _, ph: to_figures(10 ** -float(ph), places(ph)),
    "natural-logarithm": lambda _, a, b: to_places(log(a / b), figures(a, b)),
    "exponential-decay": lambda _, x: to_figures(exp(-x), places(x)),
    "difference-then-product": lambda _, a, b, c: to_figures((a - b) * c, figures(gap(a, b), c)),
    "product-then-sum": lambda _, v, a, t: to_places(
        v + a * t, places(v, to_figures(a * t, figures(a, t)))
    ),
    "density-by-displacement": lambda _, m, a, b: product(lambda x, y: x / y, m, gap(b, a)),
    "heat-for-water": lambda _, m, a, b, c: product(
        lambda x, y, z: x * y * z / 1e6, m, gap(b, a), c
    ),
    "density-of-a-wire": lambda _, *x: product(lambda h, d, m: 4e6 * m / (pi * d * d * h), *x[:3]),
    "gas-pressure": lambda _, v, n, t, r, zero, kelvins: to_figures(
        n * r * (t - zero + kelvins) / v, min(figures(v, n), 3)
    ),
    "force-along-a-slope": lambda _, *x: product(lambda q, a: q * sin(radians(a)), *x),
    "relative-uncertainty": lambda _, x, u: per_cent(u, x),
    "relative-in-another-unit": lambda _, x, u: per_cent(u, x),
    "absolute-uncertainty": lambda _, x, share: to_uncertainty(x * share / 100),
    "most-precise-measurement": least_relative,
    "implied-uncertainty": lambda _, x: [float(f"1e{-places(x)}"), per_cent(10.0 ** -places(x), x)],
    "figures-for-a-precision": figures_needed,
    "quick-bound": quick_bound,
    "long-sum": lambda _, n, q, *__: to_uncertainty(sqrt(3 * n) * 0.5 * float(q)),
    "approximate-power": approximate,
    "relative-of-a-sum": lambda _, a, da, b, db: per_cent(da + db, a + b),
    "add-uncertainties": lambda _, a, da, b, db: to_result(float(b - a), float(da + db)),
    "add-relative-uncertainties": lambda _, a, da, b, db: to_result(
        float(a * b), float(a * db + b * da)
    ),
    "double-relative-uncertainty": lambda _, *x: propagated(lambda a: a**2, x),
    "propagate-difference": lambda _, *x: propagated(lambda a, b: b - a, x),
    "propagate-quotient": lambda _, *x: propagated(lambda current, volts: volts / current, x),
    "propagate-power": lambda _, *x: propagated(lambda a: a**3, x),
    "propagate-root": lambda _, *x: propagated(lambda h: umath.sqrt(2 * h / 9.81), x[:2]),
    "propagate-logarithm": lambda _, *x: propagated(lambda c: -umath.log10(c), x),
    "largest-contribution": largest,
    "compare-methods": two_ways,
    "calorimeter-budget": lambda _, *x: propagated(
        lambda m, a, w, b, t, c: c * w * (t - b) / m / (a - t), x, ROOT_3
    ),
    "report-.*": lambda _, x, u: to_result(x, u),
    "read-concise-form": lambda _, x, digits: float(digits.scaleb(-places(x))),
    "read-ruler": lambda p: read(p, "ruler"),
    "read-cylinder": lambda p: read(p, "cylinder"),
    "read-thermometer": lambda p: read(p, "thermometer"),
    "read-caliper": lambda p: read(p, "caliper", step=0.1),
    "read-digital-balance": displayed,
    "read-analogue-meter": analogue,
    "read-digital-meter": digital,
    "mean-of-readings": lambda p: to_places(mean_of(p).n, 2),
    "mean-with-typical-deviation": typical,
    "standard-deviation": lambda p: [to_uncertainty(mean_of(p).s * sqrt(6)), result(mean_of(p))],
    "ten-periods": lambda p: result(mean_of(p, 10)),
    "how-many-repeats": lambda _, s, u: ceil((s / u) ** 2),
    "random-or-systematic": lambda p, m: re.compile(
        "systematic" if mean_of(p).s < 0.02 and abs(mean_of(p).n - float(m)) > 0.3 else "random"
    ),
    "agree-with-interval": lambda _, x, limit, table: yes_if(abs(x - table) < limit),
    "overlapping-intervals": lambda _, a, da, b, db: yes_if(abs(a - b) < da + db),
    "agree-with-table": lambda _, x, u, table: yes_if(abs(x - table) < 2 * u),
    "agree-two-results": lambda _, a, ua, b, ub: yes_if(abs(a - b) < 2 * hypot(ua, ub)),
    "slope-through-origin": slope_of,
    "slope-and-intercept": lambda p: [
        pytest.approx(x, rel=0.005) for x in numpy.polyfit(*rows_in(p.tables[0]), 1)
    ],
    "slope-of-a-squared-plot": acceleration,
    "extreme-lines": extremes,
    "extreme-lines-through-origin": extremes_through_origin,
    "propagate-name-used-twice": lambda _, *x: propagated(lambda a, b: 1 / (1 / a + 1 / b), x),
    "caliper-standard-uncertainty": lambda p, counts: [
        read(p, "caliper", step=0.1)[0],
        to_uncertainty(0.1 * float(counts) / ROOT_3),
    ],
    "least-squares-slope": lambda p: result(fitted(p)),
    "trend-of-a-table": lambda p: re.compile(
        {
            "spring": "is proportional to F",
            "Water": "linearly",
            "trolley": "square",
            "Air": "inversely",
        }[re.search("spring|Water|trolley|Air", p.text)[0]]
    ),
    "make-it-linear": lambda p: {
        "pendulum": "T² against l",
        "car": "s against v²",
        "fork": "λ against 1/f",
    }[re.search("pendulum|car|fork", p.text)[0]],
    "lab-density-of-a-ball": ball,
    "lab-pendulum": pendulum,
    "lab-specific-heat": heater,
    "lab-ohms-law": resistor,
    "lab-density-of-a-stone": stone,
    "convert-temperature": lambda _, a, b, zero, kelvins: [to_places(a - zero + kelvins, 1), b - a],
    "convert-.*|customary-.*|chain-of-factors": converted,
    "fahrenheit-and-celsius": fahrenheit,
    "parts-per-million": lambda _, soil, lead, *__: product(lambda a, b: 1000 * b / a, soil, lead),
    "angle-from-its-sine": lambda _, *x: product(lambda a, b: degrees(asin(b / a)), *x),
    "per-cent-error": lambda _, x, x0: product(lambda a, b: 100 * abs(a) / b, gap(x, x0), x0),
    "accurate-or-precise": accurate_or_precise,
    "zero-error": lambda _, zero, reading: reading - zero,
    "mean-without-outlier": without_outlier,
    "half-the-range": lambda p: to_result(mean_of(p).n, numpy.ptp(readings_in(p)) / 2),
    "estimate-a-product": estimate,
    "order-of-magnitude": order,
    "is-it-plausible": plausible,
    "check-the-calculator": nearest_option,
    "types-a-and-b": lambda p, limit: result(mean_of(p) + ufloat(0, float(limit) / ROOT_3)),
    "expanded-uncertainty": lambda p: expanded(p, 2),
    "students-t": expanded,
    "weighted-mean": weighted,
    "counting-events": lambda _, n, t: [per_cent(sqrt(n), n), to_result(n / t, sqrt(n) / float(t))],
    "read-a-histogram": histogram,
    "read-micrometer": lambda p: read(p, "micrometer", step=0.01)[0],
    "read-burette": burette,
    "read-between-marks": between_marks,
    "calibration-line": calibrated,
    "logarithmic-plot": time_constant,
    "power-law-plot": lambda p: to_figures(
        numpy.polyfit(*numpy.log10(rows_in(p.tables[0])), 1)[0], 3
    ),
    "uncertainty-of-a-slope": slope_with_boxes,
    "to-scientific-notation": lambda _, x: x,
    "choose-the-best-prefix": lambda _, x, *__: x.scaleb(-3 * floor(x.adjusted() / 3)),
}
# These have no number to work out: `test_bank_facts.py` checks them.
WORDED = [
    spec
    for spec in bank()
    if spec.topic in ("si-units", "si-writing") or spec.id == "find-the-fault"
]


def same(ours, theirs):
    if isinstance(theirs, Decimal):
        return ours.as_tuple() == theirs.as_tuple()
    return float(ours) == theirs


@pytest.mark.parametrize(
    "spec",
    [each for each in bank() if each not in WORDED and not each.is_lab],
    ids=lambda spec: spec.id,
)
def test_the_key_matches_a_second_solution(spec):
    solution = next(own for pattern, own in SOLUTIONS.items() if re.fullmatch(pattern, spec.id))
    for problem in drawn(spec, 25):
        answers = solution(problem, *numbers_in(problem.text or problem.parts[0].prompt))
        for part, theirs in zip(
            problem.parts, answers if isinstance(answers, list) else [answers], strict=True
        ):
            key, about = part.key, (problem.text, part.prompt, part.answer, theirs)
            if isinstance(key, ChoiceKey):
                words = key.words[key.right]
                assert words == theirs if isinstance(theirs, str) else theirs.search(words), about
            elif isinstance(theirs, tuple):
                assert same(key.value, theirs[0]) and same(key.uncertainty, theirs[1]), about
            else:
                assert key.uncertainty is None and same(key.value, theirs), about


def test_the_comparison_can_fail():
    assert not same(Decimal("2.50"), Decimal("2.5"))
    assert not same(Decimal("2.50"), 2.51)
    assert not same(Decimal("2.50"), None)
