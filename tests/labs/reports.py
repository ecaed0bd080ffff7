"""Lab reports as a careful student would work them, with numpy and uncertainties alone."""

from math import floor, hypot, log10, pi, sqrt

import numpy as np
from uncertainties import ufloat

ROOT_3 = sqrt(3)


def listed(values, places, unit):
    return "; ".join(f"{each:.{places}f}" for each in values) + f" {unit}"


def result(value, spread, unit):
    """With two figures of the uncertainty."""
    places = 1 - floor(log10(float(f"{spread:.1e}")))
    if places < 0:
        return f"({value / 1e3:.{places + 3}f} ± {spread / 1e3:.{places + 3}f})e3 {unit}"
    return f"({value:.{places}f} ± {spread:.{places}f}) {unit}"


def figures(value, count):
    """A tie goes up."""
    return f"{value * (1 + 1e-12):#.{count}g}"


def says(agrees, slip):
    return "yes" if agrees != (slip == "conclusion") else "no"


def density(random, slip):
    empty, volume = round(random.uniform(40, 120), 1), random.randint(55, 95)
    full = round(empty + volume * random.gauss(0.998, 0.01), 1)
    mass = full + empty if slip == "first" else full - empty
    rho = volume / mass * 3 if slip == "second" else mass / volume
    unit = "" if slip == "reading" else " g"
    readings = [f"{empty:.1f}{unit}", f"{volume} mL", f"{full:.1f} g"]
    return [*readings, f"{mass:.1f} g", f"{figures(rho, 2)} g/mL"]


def spring(random, slip):
    masses, stiffness = np.arange(1, 6) * 50, random.uniform(12, 40)
    lengths = np.round([0.981 * m / stiffness + random.gauss(0, 0.1) for m in masses], 1)
    slope = np.linalg.lstsq(masses[:, None], lengths)[0][0]
    slope = float(figures(slope * (2 if slip == "first" else 1), 3))
    k = 9.81 / (10 * slope) * (10 if slip == "second" else 1)
    places = 4 if slip == "reading" else 1
    rows = "\n".join(f"{m}\t{x:.{places}f}" for m, x in zip(masses, lengths, strict=True))
    return [f"m (g)\tx (cm)\n{rows}", f"{slope} cm/g", f"{k:.2f} N/m"]


def pendulum(random, slip):
    """The whole class measures to the top of the weight, 2 cm short."""
    length = round(random.uniform(0.7, 1.2), 3)
    times = np.round(
        [20 * pi * sqrt((length + 0.02) / 9.81) + random.gauss(0, 0.15) for _ in range(6)], 2
    )
    spread = times.std(ddof=1) / (1 if slip == "first" else sqrt(6))
    period = ufloat(times.mean(), spread) / 10
    g = 4 * pi**2 * ufloat(length, 0.003 / ROOT_3) / period ** (1 if slip == "second" else 2)
    own = f"{100 * length:.{4 if slip == 'reading' else 1}f} cm"
    steps = [result(period.n, period.s, "s"), result(g.n, g.s, "m/s2")]
    return [own, listed(times, 2, "s"), *steps, says(abs(g.n - 9.81) < 2 * g.s, slip)]


def ohms_law(random, slip):
    volts = np.round([n + random.uniform(-0.2, 0.2) for n in range(1, 7)], 2)
    true = random.uniform(97, 103)
    current = np.round([1000 * each / true + random.gauss(0, 0.4) for each in volts], 1)
    (slope,), (squares,), *_ = np.linalg.lstsq(volts[:, None], current)
    fit = ufloat(slope * (1.1 if slip == "first" else 1), sqrt(squares / 5 / (volts @ volts)))
    resistance = (1 if slip == "second" else 1000) / fit
    table = (
        f"I: {listed(current, 1, '' if slip == 'reading' else 'mA')} | V: {listed(volts, 2, 'V')}"
    )
    steps = [result(fit.n, fit.s, "mA/V"), result(resistance.n, resistance.s, "ohm")]
    return [table, *steps, says(abs(resistance.n - 100) < 2 * resistance.s, slip)]


def specific_heat(random, slip):
    power, grams = random.choice([1800, 2000, 2200]), random.randint(900, 1100)
    cold, seconds = random.randint(12, 20), random.randint(55, 90)
    rise = round(random.uniform(0.8, 0.95) * power * seconds / (4.186 * grams))
    c = 1000 * power * seconds / (grams * (cold + rise if slip == "second" else rise))
    spread = c * (50 / power + 1 / seconds + 1 / grams + 2 / rise)
    if slip == "first":
        spread = c * hypot(50 / power, 1 / seconds, 1 / grams, 1 / rise, 1 / rise) / 2
    readings = [f"{power} W", f"{grams} g", f"{cold} °C", f"{seconds} s", f"{cold + rise} °C"]
    readings[3] = f"{seconds}" if slip == "reading" else readings[3]
    return [*readings, result(c, spread, "J/(kg K)"), says(abs(c - 4186) < spread, slip)]


def titration(random, slip):
    centre = random.randint(490, 510)
    titres = np.array([centre + random.randint(-2, 2) for _ in range(3)]) / 20
    spread = (np.ptp(titres) / 2 or 0.05) * (2 if slip == "first" else 1)
    c = 0.1 * titres.mean() / 25 * (2 if slip == "second" else 1)
    limit = c * (0.0005 / 0.1 + spread / titres.mean() + 0.06 / 25)
    steps = [result(titres.mean(), spread, "mL"), result(c, limit, "M")]
    own = listed(titres, 2, "" if slip == "reading" else "cm3").replace(";", ",")
    return [own, *steps, says(abs(c - 0.1) < limit, slip)]


# Each with the part that each planted slip must cost.
LABS = {
    "own-density": (density, {"reading": "a", "first": "d", "second": "e"}),
    "own-spring": (spring, {"reading": "a", "first": "b", "second": "c"}),
    "own-pendulum": (pendulum, {"reading": "a", "first": "c", "second": "d", "conclusion": "e"}),
    "own-ohms-law": (ohms_law, {"reading": "a", "first": "b", "second": "c", "conclusion": "d"}),
    "own-specific-heat": (specific_heat, {"reading": "d", "first": "f", "second": "f"}),
    "own-titration": (titration, {"reading": "a", "first": "b", "second": "c"}),
}
