"""The SI's rules of writing, checked on printed text. Nothing here comes from sigsheet."""

import re

PREFIXES = ["k", "M", "G", "T", "m", "µ", "n", "p", "c", "d", "da", "h"]
SYMBOLS = [
    "m",
    "g",
    "s",
    "A",
    "K",
    "mol",
    "cd",
    "Hz",
    "N",
    "Pa",
    "J",
    "W",
    "C",
    "V",
    "F",
    "Ω",
    "S",
    "Wb",
    "T",
    "H",
    "L",
]
UNPREFIXED = ["min", "h", "°C", "%", "°", "atm", "bar", "cal", "kcal"]
PROPER = {p + s for p in ("", *PREFIXES) for s in SYMBOLS} | set(UNPREFIXED)
ODD = {"daV", "dA", "cs", "hW", "cN"}
NAMES = [
    "newtons",
    "joules",
    "watts",
    "pascals",
    "volts",
    "metres",
    "second",
    "hour",
    "kilogram",
    "square",
    "per",
]

_NUMBER = r"−?[0-9][0-9.,\u202f]*"
_TIMES_TEN = r"(?: [×·] 10[⁻⁰¹²³⁴-⁹]+)?"


def broken_rules(markup):
    """Of one written quantity, by the names that the exercises give the rules."""
    if markup.startswith("\\("):
        return _in_maths(markup)
    text = markup.replace("\u00a0", " ")
    if found := re.fullmatch(rf"{_NUMBER}( \w+)? × {_NUMBER} \w+", text):
        return set() if found[1] else {"every-value"}
    if re.fullmatch(rf"{_NUMBER} \w+\([0-9]+\)", text):
        return {"concise-form"}
    number = rf"\({_NUMBER} ± {_NUMBER}\)|{_NUMBER} ± {_NUMBER}|{_NUMBER}(?:\([0-9]+\))?"
    numbers, space, unit = re.fullmatch(rf"((?:{number}){_TIMES_TEN})( ?)(.*)", text).groups()
    broken = _in_numbers(numbers) | (_in_unit(unit) if unit else set())
    if unit and "±" in numbers and numbers[0] != "(":
        broken.add("result-brackets")
    if unit and bool(space) == (unit == "°"):
        broken.add("angle-spacing" if unit == "°" else "unit-spacing")
    return broken


def _in_maths(markup):
    """Upright text stands in \\q{…}, and bare letters are italic."""
    left, right = markup[2:-2].split(" = ")
    broken = {"upright-symbol"} if "\\q" in left else set()
    return broken | ({"italic-unit"} if re.sub(r"\\q\{.*?\}", "", right) else set())


def _in_numbers(numbers):
    if any(len(re.findall("[.,]", each)) > 1 for each in re.findall(_NUMBER, numbers)):
        return {"digit-grouping"}
    return {"decimal-mark"} if "." in numbers and "," in numbers else set()


def _in_unit(unit):
    words = re.findall(r"[^\W\d²³⁻¹]+|°C?|%", unit)
    names = [word for word in words if word.lower() in NAMES]
    if names:
        checks = {
            "name-case": any(name != name.lower() for name in names),
            "names-and-symbols": len(names) < len(words),
            "names-with-signs": len(names) == len(words) and bool(re.search("[/·²]", unit)),
        }
        return {rule for rule, is_broken in checks.items() if is_broken}
    if len(words) == 2 and words[0] in PREFIXES and unit == " ".join(words):
        return {"prefix-apart"}
    below = unit.partition("/")[2]
    checks = {
        "unit-full-stop": unit.endswith("."),
        "two-slashes": unit.count("/") > 1,
        "denominator-brackets": "·" in below and not below.startswith("("),
    }
    return {rule for rule, is_broken in checks.items() if is_broken} | {
        _in_symbol(word) for word in words if word not in PROPER or word in ODD
    }


def _in_symbol(word):
    if word in ODD:
        return "odd-prefix"
    if word in PREFIXES:
        return "prefix-alone"
    if word in ("sec", "hr", "cc", "amp"):
        return "unit-abbreviation"
    if word in ("Nm", "Pas", "Ns", "Vs", "Js"):
        return "unit-product"
    if word.lower() in map(str.lower, PROPER):
        return "unit-case"
    if word in ("kgs", "cms", "kms", "mgs"):
        return "unit-plural"
    if word[0] in PREFIXES and word[1:] in PROPER:
        return "prefix-on-kilogram" if word[1:] == "kg" else "double-prefix"
    return "unknown-unit"
