"""Seeded answers of every sort for a part: right, nearly right, mistaken, odd and garbage."""

import re

from sigsheet.jobs.made_up_answers import mistaken_answers
from sigsheet.marking.carrying import carried_key
from sigsheet.marking.earlier_answers import earlier_answer
from sigsheet.marking.keys import QuantityKey
from sigsheet.notation.text import as_text

NUMBER = re.compile(r"[0-9]+(?:[.,][0-9]+)?")
UNITS = [
    "m",
    "cm",
    "mm",
    "km",
    "g",
    "kg",
    "mg",
    "Kg",
    "µkg",
    "s",
    "ms",
    "min",
    "h",
    "sec",
    "kgs",
    "m/s",
    "km/h",
    "m/s/s",
    "m/s2",
    "N/kg",
    "ms-2",
    "g/cm3",
    "kg/m^3",
    "g/mL",
    "cm2",
    "m²",
    "dm³",
    "mL",
    "l",
    "K",
    "°C",
    "℃",
    "°",
    "rad",
    "%",
    "J",
    "kJ",
    "cal",
    "Nm",
    "kWh",
    "J/kg·K",
    "J/(g·°C)",
    "ohm",
    "kΩ",
    "V/A",
    "mA",
    "A",
    "mV",
    "Pa",
    "hPa",
    "atm",
    "M",
    "mol/dm3",
    "Hz",
    "Bq",
    "metres",
    "Newtons",
    "florps",
    "1/s",
    "N/m",
    "N/cm",
    "Ω/K",
    "S",
    "mS",
    "W",
    "kW",
]
PHRASES = ("metry na sekundę", "square metres", "degrees Celsius", "kg m s-2", "m per s", "g.")
PHRASES += (
    "g Mg", "mol N2", "M HCl", "g wody", "cm of wire", "s (second)", "°F", "F", "stopni", "kmh",
    "ms^-1", "W/mK", "ppm", "Cal", "S", "pH", "gm", "g or less", "m/s N", "mol HCl/L", "M^-1",
    "g CuSO4·5H2O", "kPa O₂", "gcm3", "kg [kilogram]", "° C", "mcg", "% w/w",
)  # fmt: skip
GARBAGE = (
    "",
    " ",
    "?",
    "3 s.f.",
    "4 cyfry",
    "21 C",
    "0.12 M HCl",
    "103 cm kw.",
    "103 sq cm",
    "3 or 4",
    "2.5 g (u = 0.1 g)",
    "about four",
    "nan",
    "1.8*2",
    "1e999999999",
    "9" * 150,
    "1" * 600,
    "(((",
    "±",
    "constructor",
    "5 __proto__",
    "5 constructor",
    "٣",
    "3 😀",
    "1,2,3",
    "--3",
    "3..",
    "0",
    "1",
    "10^3",
    "yes",
    "TAK",
    "b)",
    "(c)",
    "A. yes",
    "[kg]",
    "x =",
    "1,234",
    "1 234,5",
    "\u200b",
    "3\n4",
)
SIGNS = "0123456789.,-+±e^×()/ ²⁻µ°%=;uxE"


def _changed_number(text, random):
    numbers = list(NUMBER.finditer(text))
    if not numbers:
        return text
    found = random.choice(numbers[:2])
    number = found[0]
    new = random.choice(
        [
            number[:-1] + str((int(number[-1]) + random.choice((1, 9))) % 10),
            number + random.choice(("0", "00", "4", "5", "51", ".")),
            number[:-1].rstrip(".,") or "0",
            number.replace(".", "").replace(",", ""),
            number + random.choice(("e1", "e-3", "E+03", " x 10^2", "·10⁻²", "*10**(3)")),
            "-" + number,
            str(random.randrange(2, 10)) + number[1:],
        ]
    )
    return text[: found.start()] + new + text[found.end() :]


def _respelled(text, random):
    old, new = random.choice(
        [
            (".", ","),
            (",", "."),
            ("±", "+-"),
            ("±", "+/-"),
            (" ", ""),
            (" ", "\u00a0"),
            ("^2", "²"),
            ("^", ""),
            ("^", "**"),
            ("-", "−"),
            ("e", " × 10^"),
            ("(", ""),
            ("Ω", "ohm"),
            ("u(", "Δ("),
            (";", ""),
        ]
    )
    changed = text.replace(old, new)
    return changed.replace(")", "") if old == "(" else changed


def _in_other_unit(text, random):
    numbers = re.match(r"\(?[-0-9.,e ±()]*[0-9)]", text)
    power = random.choice(("", "", "e3", "e-3", "e2", "e-2", "e-4", "e6"))
    unit = random.choice((*UNITS, *PHRASES))
    return f"{numbers[0]}{power} {unit}" if numbers else unit


def _mistyped(text, random):
    at = random.randrange(len(text) + 1)
    return text[:at] + random.choice(SIGNS) + text[at + random.randrange(2) :]


def typed_answer(part, lang, random):
    starts = [part.answer, part.answer, as_text(part.shown), *mistaken_answers(part, lang)]
    text = random.choice(starts[:3] if random.random() < 0.7 else starts)
    if random.random() < 0.07:
        return random.choice(GARBAGE)
    ways = (_changed_number, _changed_number, _respelled, _respelled, _in_other_unit, _mistyped)
    for _ in range(random.choice((0, 1, 1, 1, 2, 3))):
        text = random.choice(ways)(text, random)
    return random.choice(("", "", "", "", "x = ", " ", "±")) + text


def typed_answers(parts, rules, lang, random):
    """Often a later answer follows from the earlier ones, as a consistent student's would."""
    answers = []
    for part in parts:
        earlier = [
            earlier_answer(text, each.key, rules, lang).as_written
            for text, each in zip(answers, parts, strict=False)
        ]
        own = carried_key(part.key, earlier, rules) if random.random() < 0.6 else None
        if isinstance(own, QuantityKey):
            spread = f"({own.value} ± {own.uncertainty})" if own.uncertainty else own.value
            answers.append(f"{spread} {own.unit}")
        else:
            answers.append(typed_answer(part, lang, random))
    return answers
