"""A list or a table of readings as people type or paste it, sorted into its quantities.

19.96; 20.15; 19.62 s            U: 1.46; 3.00; 4.48 V | I: 24.3; 50.3; 74.8 mA
t (s): 19,96 20,15 19,62         1.46 V 24.3 mA; 3.00 V 50.3 mA; 4.48 V 74.8 mA
"""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.language import any_word
from sigsheet.numbers.reading import PLUS_MINUS, POWER_OF_TEN, tidy

_NUMBER = re.compile(rf"(?<![\w^.])(?<!\^-)(-?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+){POWER_OF_TEN}?)")
_UNCERTAINTY = re.compile(
    rf"\(?([-0-9.,]*[0-9])( ?[^\s0-9;|±+)]*) ?{PLUS_MINUS} ?[0-9]+(?:[.,][0-9]+)?\)?"
)
_COMMAS_BETWEEN = re.compile(r"[0-9]\.[0-9]|[0-9],[0-9]+,[0-9]")
_GAP = re.compile(r"(?:(?<=[;:] )|^)[-?](?=;| [^0-9]|$)")
_NO_READING = "0e0"  # holds a gap's place until the columns are paired
_AROUND = " ;,|:="


class Typed(NamedTuple):
    number: str
    unit: str  # with a space before it; or empty


class _Heading(NamedTuple):
    column: int
    unit: str


def columns_of(text: str, symbols: Sequence[str]) -> list[list[Typed]]:
    """For each of the one or two `symbols`. With no headings, they are in the order typed.

    A row with a dash or a question mark in place of a reading is left out.
    """
    text = " | ".join(tidy(line) for line in text.splitlines() if line.strip())
    text = _GAP.sub(_NO_READING, text)
    text = _UNCERTAINTY.sub(lambda found: found[1] + found[2] + " ", text)
    text = re.sub(rf" (?:{any_word('and')}) ", "; ", text)
    if _COMMAS_BETWEEN.search(text) and not re.search(
        r"[0-9] ?[;|] ?-?[0-9]+,[0-9]+(?![.0-9])", text
    ):
        text = text.replace(",", ", ")
    found = list(_headings_and_numbers(text, symbols))
    headings = [each for each in found if isinstance(each, _Heading)]
    numbers = [each for each in found if isinstance(each, Typed)]
    columns: list[list[Typed]] = [[] for _ in symbols]
    if len(symbols) == 1:
        columns = [numbers]
    elif not headings:
        columns = _without_headings(numbers, text)
    elif found[: len(symbols)] == headings:  # above the rows of a table
        for at, heading in enumerate(headings):
            columns[heading.column] = numbers[at :: len(symbols)]
    else:
        column = 0
        for each in found:
            if isinstance(each, _Heading):
                column = each.column
            else:
                columns[column].append(each)
    if not columns[0] or len(columns[0]) != len(columns[-1]):
        raise _unclear(text)
    units = {each.column: each.unit for each in headings if each.unit}
    filled = (_with_units(own, units.get(at, "")) for at, own in enumerate(columns))
    rows = [row for row in zip(*filled, strict=True) if all(x.number != _NO_READING for x in row)]
    if not rows:
        raise _unclear(text)
    return [list(column) for column in zip(*rows, strict=True)]


def _unclear(text: str) -> SigsheetError:
    return SigsheetError("input.not-a-quantity", text=text)


def _headings_and_numbers(text: str, symbols: Sequence[str]) -> Iterator[_Heading | Typed]:
    """A heading is `U:`, `U =`, `U (V)` or `U/V`, or a symbol that follows no number."""
    names = "|".join(re.escape(each) for each in sorted(symbols, key=len, reverse=True))
    lone = r"|^[^\W\d][\w ]*?(?=[:=])" if len(symbols) == 1 else ""
    heading = re.compile(
        rf"(?<![\w/])(?:({names})_?[0-9]{{0,2}}(?!\w){lone})"
        r"(?: ?[(\[]([^0-9()\[\]][^()\[\]]*)[)\]]| ?/ ?([^\s:=;,|]+))? ?([:=])?"
    )
    start = 0
    for found in heading.finditer(text):
        follows_number = re.search(r"[0-9] ?$", text[: found.start()])
        if follows_number and not (found[2] or found[4]):  # the V of 1.46 V
            continue
        yield from _numbers(text[start : found.start()])
        unit = found[2] or found[3]
        yield _Heading(symbols.index(found[1]) if found[1] else 0, f" {unit}" if unit else "")
        start = found.end()
    yield from _numbers(text[start:])


def _numbers(text: str) -> Iterator[Typed]:
    before, *rest = _NUMBER.split(text)
    if before.strip(f"{_AROUND}(["):
        raise _unclear(text)
    for number, after in zip(rest[::2], rest[1::2], strict=True):
        unit = re.sub(rf"^[{_AROUND})\]]+|[{_AROUND}(\[]+$", "", after)
        if unit[:1] in ("(", "["):
            unit = unit[1:]
        if unit[-1:] in (")", "]") and "(" not in unit:
            unit = unit[:-1]
        yield Typed(number, unit and f" {unit}")


def _without_headings(numbers: list[Typed], text: str) -> list[list[Typed]]:
    """Two lists, or pairs. A bare run of numbers could be either."""
    half = len(numbers) // 2
    with_unit = [at for at, each in enumerate(numbers) if each.unit]
    units = [each.unit for each in numbers]
    groupings = [
        [count for group in re.split(sign, text) if (count := len(_NUMBER.findall(group)))]
        for sign in (r"\|", "[;|]", r"\)")
    ]
    is_in_runs = all(units) and len(set(units[:half])) == len(set(units[half:])) == 1
    if half > 2 and (
        [half, half] in groupings
        or with_unit == [half - 1, 2 * half - 1]
        or (is_in_runs and units[0] != units[-1])
    ):
        return [numbers[:half], numbers[half:]]
    if [2] * half in groupings or (all(units) and units[0] != units[-1]):
        return [numbers[::2], numbers[1::2]]
    raise _unclear(text)


def _with_units(column: list[Typed], of_heading: str) -> list[Typed]:
    """A number with no unit takes the next one that is written, or else any that the column has."""
    unit = of_heading or next((each.unit for each in reversed(column) if each.unit), "")
    filled = []
    for each in reversed(column):
        unit = each.unit or unit
        filled.append(Typed(each.number, unit))
    return filled[::-1]
