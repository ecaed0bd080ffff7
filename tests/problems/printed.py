"""Read a problem as a student does: from what is printed. Nothing here looks at a key."""

import re
from decimal import ROUND_HALF_UP, Decimal
from math import atan2, degrees
from xml.etree import ElementTree

from sigsheet.notation.text import as_text

_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻−", "0123456789--", "\u202f")
_NUMBER = r"(?<![\w.^/])-?[0-9]+(?:\.[0-9]+)?(?:e-?[0-9]+)?"
_DIGITS = {
    "abcdef": 0,
    "bc": 1,
    "abdeg": 2,
    "abcdg": 3,
    "bcfg": 4,
    "acdfg": 5,
    "acdefg": 6,
    "abc": 7,
    "abcdefg": 8,
    "abcdfg": 9,
}


def numbers_in(markup):
    text = re.sub(" × 10(?=[⁰¹²³⁴⁵⁶⁷⁸⁹⁻])", "e", as_text(markup))
    text = re.sub("(?<=[0-9]e)[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda power: power[0].translate(_LOWERED), text)
    return [
        Decimal(each) for each in re.findall(_NUMBER, text.replace("\u202f", "").replace("−", "-"))
    ]


def rows_in(table):
    return [[float(numbers_in(cell)[0]) for cell in row[1:] if cell] for row in table.rows]


def figures(*numbers):
    return min(len(number.as_tuple().digits) for number in numbers)


def places(*numbers):
    return min(-number.as_tuple().exponent for number in numbers)


def to_places(value, count):
    return Decimal(f"{value:.12g}").quantize(Decimal(1).scaleb(-count), ROUND_HALF_UP)


def to_figures(value, count):
    rounded = to_places(value, count - 1 - Decimal(f"{value:.12g}").adjusted())
    return to_places(value, count - 1 - rounded.adjusted())


def to_uncertainty(spread):
    return to_figures(spread, 2 if f"{spread:.11e}"[0] == "1" else 1)


def to_result(value, spread):
    return to_places(value, places(to_uncertainty(spread))), to_uncertainty(spread)


def _drawing(figure):
    root = ElementTree.fromstring(figure.svg)
    labels = [
        (float(each.get("x")), float(each.get("y")), float(each.text.replace("−", "-")))
        for each in root.findall("{*}text")
        if re.fullmatch(r"−?[0-9.]+", each.text or "")
    ]
    paths = [
        [float(x) for x in re.findall(r"-?[0-9.]+", each.get("d"))]
        for each in root.findall("{*}path")
    ]
    return root, labels, paths


def _along(position, first, last):
    return first[1] + (position - first[0]) * (last[1] - first[1]) / (last[0] - first[0])


def reading_of(figure, instrument):
    """From the drawing's geometry and the numbers on its scale."""
    root, labels, paths = _drawing(figure)
    if instrument == "ruler":
        return _along(paths[0][-2], *((x, value) for x, _, value in (labels[0], labels[-1])))
    if instrument == "caliper":
        main = [(x, value) for x, _, value in labels[:-3]]
        return _along(labels[-3][0], main[0], main[-1])
    if instrument == "micrometer":
        sleeve, thimble = ([each for each in labels if (each[0] > 240) == side] for side in (0, 1))
        _, y, number = min(thimble, key=lambda each: abs(each[1] - 85))
        hundredths = (number + (y - 85) / 9) % 50
        x, _, millimetres = sleeve[-1]
        return millimetres + (236 - x - 3) / 16 // 1 / 2 + hundredths / 100
    if instrument == "meter":
        ends = [
            (degrees(atan2(x - 180, 231 - y)), value) for x, y, value in (labels[0], labels[-1])
        ]
        return _along(degrees(atan2(paths[3][2] - 180, 226 - paths[3][3])), *ends)
    if instrument == "display":
        return _displayed(paths[-1], [float(each.get("cx")) for each in root.findall("{*}circle")])
    level = paths[1][1] if instrument == "thermometer" else (paths[0][2] + paths[0][4]) / 2
    return _along(level, *((y - 5, value) for _, y, value in (labels[0], labels[-1])))


def bars_in(figure):
    """Each bar of a histogram as its lower edge, its upper edge and its height."""
    _, labels, paths = _drawing(figure)
    bottom = max(y for _, y, _ in labels)
    across = [(x, value) for x, y, value in labels if y == bottom]
    up = [(y, value) for _, y, value in labels if y != bottom]
    per_count = (up[0][0] - up[-1][0]) / (up[-1][1] - up[0][1])
    boxes = [(x, width, height) for x, _, width, height, _ in paths[1:-1]]
    return [
        (
            *(_along(edge, across[0], across[-1]) for edge in (x, x + width)),
            round(height / per_count),
        )
        for x, width, height in boxes
    ]


def decimals_on(figure):
    """How many digits of a display stand behind its point."""
    root, _, paths = _drawing(figure)
    cells = {(x - 290) // 52 for x in paths[-1][::4]}
    return sum(
        290 + 52 * cell > float(dot.get("cx"))
        for cell in cells
        for dot in root.findall("{*}circle")
    )


def _displayed(ends, points):
    lit = {}
    for x1, y1, x2, _ in zip(*[iter(ends)] * 4, strict=True):
        cell, inside = divmod(x1 - 290, 52)
        across, down = {22: "a", 50: "g", 78: "d"}, {26: "fb", 54: "ec"}
        lit.setdefault(cell, set()).add(across[y1] if x1 != x2 else down[y1][inside > 0])
    whole = int("".join(str(_DIGITS["".join(sorted(each))]) for each in lit.values()))
    return whole / 10 ** sum(290 + 52 * cell > point for cell in lit for point in points)
