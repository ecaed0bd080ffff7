"""A list or a table of readings as people type or paste it, sorted into its quantities.

19.96; 20.15; 19.62 s            U: 1.46; 3.00; 4.48 V | I: 24.3; 50.3; 74.8 mA
t (s): 19,96 20,15 19,62         1.46 V 24.3 mA; 3.00 V 50.3 mA; 4.48 V 74.8 mA
1) 19.96 2) 20.15 3) 19.62 s     rough 25.40, 24.85, 24.90, 24.80 mL, mean 24.85 mL

The words that label readings are in each language's `lab.yml`.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from sigsheet.errors import SigsheetError
from sigsheet.language import any_word, meanings
from sigsheet.numbers.typed_numbers import PLUS_MINUS, POWER_OF_TEN, tidy
from sigsheet.units.typed_units import unit_readings

_NUMBER = re.compile(rf"(?<![\w^.])(?<!\^-)(-?(?:[0-9]+(?:[.,][0-9]+)?|\.[0-9]+){POWER_OF_TEN}?)")
_UNCERTAINTY = re.compile(
    r"\(?(?P<number>[-0-9.,]*[0-9])(?P<unit> ?[^\s0-9;|±+)]*)"
    rf" ?{PLUS_MINUS} ?[0-9]+(?:[.,][0-9]+)?\)?"
)
_COMMAS_BETWEEN = re.compile(r"[0-9]\.[0-9]|[0-9],[0-9]+,[0-9]")
_GAP = re.compile(r"(?:(?<=[;:] )|^)[-?](?=;| [^0-9]|$)")
_NO_READING = "0e0"  # holds a gap's place until the columns are paired
_AROUND = " ;,|:="
_SEPARATOR = re.compile(r"[;|]|,(?= |$)")
_SUBSCRIPTS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_BAR = "\N{COMBINING MACRON}"  # over the symbol of a mean
_TICK = re.compile(r"[✓✔*](?=[ ,;]|$)")  # beside a concordant titre
_STROKE = re.compile(r"(?: ?/ ?| - )(?=[0-9])")
_WITHIN_PAIR = re.compile(r"(?<=[\w)])(?: - | ?(?:->|→) ?)(?=[0-9])")  # 50 g → 2.0 cm
_ROMAN = ("i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x")
_LATEST_FIRST_LABEL = 2  # where the first trial was the rough one


class TypedReading(NamedTuple):
    """One reading, still as text."""

    number: str
    unit: str  # with a space before it; or empty


class _Heading(NamedTuple):
    """A symbol that says to which quantity the numbers after it, or below it, belong."""

    column: int
    unit: str


class ListedReadings(NamedTuple):
    """A student's list, sorted into one column for each quantity."""

    columns: list[list[TypedReading]]
    rough: list[TypedReading]  # those that the student calls so, which `columns` leaves out
    has_mean: bool  # one stood after the list, and is left out too


def lab_word(*kinds: str) -> str:
    """Return a pattern for each whole word of these kinds, in any language and letter case."""
    return rf"(?<![^\W\d_]){_word_ending(*kinds)}"


@cache
def _word_ending(*kinds: str) -> str:
    """Return a pattern for each word of these kinds, which may also end a longer word."""
    words = [word for word, kind in meanings("lab", "words", str.lower).items() if kind in kinds]
    longest_first = "|".join(map(re.escape, sorted(words, key=len, reverse=True)))
    return rf"(?i:{longest_first})(?![^\W\d_])"


def read_list(text: str, symbols: Sequence[str]) -> ListedReadings:
    """Read the column of each of the one or two `symbols`. Raises SigsheetError if it is unclear.

    A row with a dash or a question mark in place of a reading is left out.
    """
    is_series = len(symbols) == 1
    text = " | ".join(tidy(line) for line in text.splitlines() if line.strip())
    text = _without_labels(text.translate(_SUBSCRIPTS), is_series)
    text = _plainly_separated(text)
    if is_series:
        return _read_series(text, symbols[0])
    text = _with_symbols_as_headings(_WITHIN_PAIR.sub(" ", text), symbols)
    return ListedReadings(_without_gaps(_columns(text, symbols), text), [], has_mean=False)


def _read_series(text: str, symbol: str) -> ListedReadings:
    """Read the readings of one quantity, apart from the rough ones and from a mean after them."""
    text, has_mean = _with_bare_mean(text)
    if len(_STROKE.findall(text)) > 1:  # one alone may be a quotient or a difference
        text = _STROKE.sub("; ", text)
    text, rough_places = _without_word_rough(text)
    # A word that heads the list may carry its unit, as the symbol may.
    fillers = rf"{lab_word('trial', 'filler')}\.?"
    text = re.sub(rf"^(?:{fillers} ?)+", lambda _: f"{symbol} ", text)
    text = re.sub(rf"\({fillers}\)|{fillers}", " ", text)
    (column,) = _columns(text, [symbol])
    if has_mean:
        column.pop()
    numbers = [at for at, each in enumerate(column) if _NUMBER.fullmatch(each.number)]
    rough = [at for place, at in enumerate(numbers) if place in rough_places]
    if len(rough) == len(numbers):  # then "trial" only labels each of them
        rough = []
    careful = [each for at, each in enumerate(column) if at not in rough]
    return ListedReadings(_without_gaps([careful], text), [column[at] for at in rough], has_mean)


def _without_labels(text: str, is_series: bool) -> str:
    """Take off `Trial 1:`, `1)`, `#1`, `II:` and the like. Only those that count up are labels."""
    trial = lab_word("trial", "trial-run")
    count = r"([0-9]{1,2}|[IVXivx]{1,4})(?!\w|[.,][0-9])"
    start = r"(?<![^ ;,|])"
    patterns = [
        rf"(?:{trial}\.? ?(?:(?i:no|nr)\.? ?)?#?|#){count} ?[:=).-]*",
        rf"{start}([0-9]{{1,2}})(?:st|nd|rd|th)(?: {trial})? ?[:=-]?",
        rf"{start}{count}\.? {trial} ?[:=-]",
        rf"{start}\(?{count}(?:\.?\)|\.(?= )| ?[:=]| -(?= ))(?= ?[\w.])",
        rf"{start}\(?([a-hA-H])\)",
    ]
    if is_series:
        patterns.append(rf"{start}[^\W\d_]{{1,2}}_?([0-9]{{1,2}}) ?[:=]")
        patterns.append(r"(?:^|(?<=\| ))([0-9]{1,2}) (?=[0-9])")  # a pasted column of row numbers
    else:
        patterns.append(r"(?<=\| )([0-9]{1,2}) (?=[-0-9.,]+ [-0-9.,]+(?: \||$))")
    for pattern in patterns:
        counts = [_count_of(label) for label in re.findall(pattern, text)]
        if len(counts) < 2 or counts[0] > _LATEST_FIRST_LABEL:
            continue
        if counts == list(range(counts[0], counts[0] + len(counts))):
            text = re.sub(pattern, "; ", text)
    return text


def _count_of(label: str) -> int:
    """Return the number that a label such as 3, III or c stands for."""
    if label.isdigit():
        return int(label)
    if label.lower() in _ROMAN:
        return _ROMAN.index(label.lower()) + 1
    return ord(label[0].lower()) - ord("a") + 1


def _plainly_separated(text: str) -> str:
    """Drop uncertainties, fill gaps, and put a space after each comma between two readings."""
    text = _GAP.sub(_NO_READING, re.sub(" +", " ", _TICK.sub("", text)))
    text = _UNCERTAINTY.sub(r"\g<number>\g<unit> ", text)
    text = re.sub(rf" (?:{any_word('and')}) ", "; ", text)
    has_decimal_commas = re.search(r"[0-9] ?[;|] ?-?[0-9]+,[0-9]+(?![.0-9])", text)
    if _COMMAS_BETWEEN.search(text) and not has_decimal_commas:
        text = text.replace(",", ", ")
    return text.rstrip(". ")


def _with_symbols_as_headings(text: str, symbols: Sequence[str]) -> str:
    """Put the symbols for headings in words, such as `mass (g)`. Their units tell their order."""
    text = re.sub(rf"^{lab_word('trial', 'trial-run')}\.? (?=[^\W\d])", "", text)
    heading = r"([^\W\d][^0-9()\[\]|]*?) ?([(\[][^()\[\]]+[)\]])"
    found = re.match(rf"{heading}[ ;,]*{heading} \|", text)
    if not found:
        return text
    first_name, first_unit, second_name, second_unit = found.groups()
    if first_name in symbols or second_name in symbols:
        return text
    return f"{symbols[0]} {first_unit} {symbols[1]} {second_unit} |{text[found.end() :]}"


def _with_bare_mean(text: str) -> tuple[str, bool]:
    """Cut a mean after the list down to its result, and also return whether there is one.

    The result stays as a last reading, since its unit may be the only one written. Raise
    SigsheetError if it is not one number.
    """
    with_symbol = rf"(?<!\w)[^\W\d]_?(?:{_word_ending('mean')}\.?|{_BAR})(?= ?[:=])"
    found = re.search(rf"[(\[]?(?:{with_symbol}|{lab_word('mean')})", text)
    if not found or not _NUMBER.search(text[: found.start()]):
        return text, False
    result = text[found.end() :].rpartition("=")[2]
    numbers = list(_NUMBER.finditer(result))
    if len(numbers) != 1:
        raise _unclear(text)
    readings = text[: found.start()].rstrip(" ->→")
    return f"{readings}; {result[numbers[0].start() :]}", True


def _without_word_rough(text: str) -> tuple[str, set[int]]:
    """Take off the word, and return the places among the numbers of those that it marks."""
    trial = lab_word("trial", "trial-run")
    word = rf"(?:{trial} )?{lab_word('rough')}\.?(?: {trial})?|{lab_word('trial-run')}"
    pattern = re.compile(rf"(?:- )?(\()?(?:{word})\)?( ?[:=]| -(?= ))?(?: ?[~≈])?")
    places = set()
    for found in pattern.finditer(text):
        before = text[: found.start()]
        after = text[found.end() :]
        if re.match(r" ?[^\W\d]", after) and re.fullmatch(trial, found[0]):
            continue  # the heading of a column of row numbers
        earlier = list(_NUMBER.finditer(before))
        is_beside_number = bool(earlier) and not _SEPARATOR.search(before[earlier[-1].end() :])
        bracket, colon = found.groups()
        stands_within_list = re.match(" ?[0-9]", after) and not bracket and len(earlier) > 1
        if is_beside_number and not colon and not stands_within_list:
            places.add(len(earlier) - 1)  # the number before the word
        else:
            places.add(len(earlier))
    return pattern.sub(" ", text).strip(" "), places


def _columns(text: str, symbols: Sequence[str]) -> list[list[TypedReading]]:
    """Sort the numbers by their headings. With no headings, they are in the order typed."""
    items = list(_headings_and_numbers(text, symbols))
    headings = [each for each in items if isinstance(each, _Heading)]
    numbers = [each for each in items if isinstance(each, TypedReading)]
    columns: list[list[TypedReading]] = [[] for _ in symbols]
    if len(symbols) == 1:
        columns = [numbers]
    elif not headings:
        columns = _without_headings(numbers, text)
    elif items[: len(symbols)] == headings:  # above the rows of a table
        for at, heading in enumerate(headings):
            columns[heading.column] = numbers[at :: len(symbols)]
    else:
        column = 0
        for each in items:
            if isinstance(each, _Heading):
                column = each.column
            else:
                columns[column].append(each)
    if not columns[0] or len(columns[0]) != len(columns[-1]):
        raise _unclear(text)
    units = {each.column: each.unit for each in headings if each.unit}
    return [_with_units(readings, units.get(at, "")) for at, readings in enumerate(columns)]


def _without_gaps(columns: list[list[TypedReading]], text: str) -> list[list[TypedReading]]:
    """Drop each row that has a gap in place of a reading. Refuse a list that has no other."""
    rows = [row for row in zip(*columns, strict=True) if _is_complete(row)]
    if not rows:
        raise _unclear(text)
    return [list(column) for column in zip(*rows, strict=True)]


def _is_complete(row: Sequence[TypedReading]) -> bool:
    return all(reading.number != _NO_READING for reading in row)


def _unclear(text: str) -> SigsheetError:
    return SigsheetError("input.not-a-quantity", text=text)


def _headings_and_numbers(text: str, symbols: Sequence[str]) -> Iterator[_Heading | TypedReading]:
    """Yield the headings and the readings in the order typed.

    A heading is `U:`, `U =`, `U (V)` or `U/V`, or a symbol that follows no number.
    """
    names = "|".join(re.escape(each) for each in sorted(symbols, key=len, reverse=True))
    any_words = ""
    if len(symbols) == 1:  # then whatever words head the list name its quantity
        any_words = r"|^[^\W\d][\w ]*?(?=[:=]| ?[(\[][^0-9()\[\]][^()\[\]]*[)\]] ?[:=|])"
    heading = re.compile(
        rf"(?<![\w/])(?:({names})_?[0-9]{{0,2}}(?!\w){any_words})"
        r"(?: ?[(\[]([^0-9()\[\]][^()\[\]]*)[)\]]| ?/ ?([^\s:=;,|]+))? ?([:=])?"
    )
    start = 0
    for found in heading.finditer(text):
        follows_number = re.search(r"[0-9] ?$", text[: found.start()])
        symbol, bracketed_unit, unit_after_slash, colon_or_equals = found.groups()
        if follows_number and not (bracketed_unit or colon_or_equals):  # the V of 1.46 V
            continue
        yield from _numbers(text[start : found.start()])
        unit = bracketed_unit or unit_after_slash
        yield _Heading(symbols.index(symbol) if symbol else 0, f" {unit}" if unit else "")
        start = found.end()
    yield from _numbers(text[start:])


def _numbers(text: str) -> Iterator[TypedReading]:
    """Yield each reading of a text that has no headings. A stray word counts as a reading."""
    before, *rest = _NUMBER.split(text)
    if before.strip(f"{_AROUND}(["):
        raise _unclear(text)
    for number, after in zip(rest[::2], rest[1::2], strict=True):
        # A word between two separators stands in the place of a reading.
        after, *strays = _SEPARATOR.split(after)
        stripped = [each.strip(f"{_AROUND}()[]") for each in strays]
        strays = [word for word in stripped if word]
        if strays and not after.strip(f"{_AROUND})]") and _is_a_unit(strays[0]):
            after = strays.pop(0)
        yield TypedReading(number, _unit_in(after))
        yield from (TypedReading(word, "") for word in strays)


def _unit_in(after_number: str) -> str:
    """Return the unit with a space before it and no brackets around it, or else ""."""
    unit = re.sub(rf"^[{_AROUND})\]]+|[{_AROUND}(\[]+$", "", after_number)
    if unit.startswith(("(", "[")):
        unit = unit[1:]
    if unit.endswith((")", "]")) and "(" not in unit:
        unit = unit[:-1]
    return f" {unit}" if unit else ""


def _is_a_unit(text: str) -> bool:
    return bool(text) and bool(unit_readings(text.strip(" ")))


def _without_headings(numbers: list[TypedReading], text: str) -> list[list[TypedReading]]:
    """Sort the numbers as two lists or as pairs. Refuse a bare run, which could be either."""
    half = len(numbers) // 2
    units = [each.unit for each in numbers]
    groupings = [_group_sizes(text, separator) for separator in (r"\|", "[;|]", r"\)")]
    has_two_units = len(units) > 1 and all(units) and units[0] != units[-1]
    changes_unit_midway = has_two_units and len(set(units[:half])) == len(set(units[half:])) == 1
    places_of_units = [at for at, unit in enumerate(units) if unit]
    has_unit_after_each_half = places_of_units == [half - 1, 2 * half - 1]
    is_in_halves = [half, half] in groupings or has_unit_after_each_half or changes_unit_midway
    if half > 2 and is_in_halves:  # two halves of two could as well be two pairs
        return [numbers[:half], numbers[half:]]
    if [2] * half in groupings or has_two_units:
        return [numbers[::2], numbers[1::2]]
    raise _unclear(text)


def _group_sizes(text: str, separator: str) -> list[int]:
    """Return how many numbers stand in each group that this pattern separates."""
    sizes = [len(_NUMBER.findall(group)) for group in re.split(separator, text)]
    return [size for size in sizes if size]


def _with_units(column: list[TypedReading], of_heading: str) -> list[TypedReading]:
    """Return the column with a unit for each number that has none.

    It takes the next one that is written after it, or else the heading's, or else the column's
    last.
    """
    known = [each.unit for each in column if _is_a_unit(each.unit)]
    unit = of_heading or (known[-1] if known else "")
    # A unit that only one reading has, among several that have another, is not passed on.
    commonest = max(known, key=known.count, default="")
    filled = []
    for each in reversed(column):
        is_odd_one_out = known.count(each.unit) == 1 and known.count(commonest) > 1
        if each.unit in known and not is_odd_one_out:
            unit = each.unit
        filled.append(TypedReading(each.number, each.unit or unit))
    return filled[::-1]
