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
    rf"\(?([-0-9.,]*[0-9])( ?[^\s0-9;|±+)]*) ?{PLUS_MINUS} ?[0-9]+(?:[.,][0-9]+)?\)?"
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
    number: str
    unit: str  # with a space before it; or empty


class _Heading(NamedTuple):
    column: int
    unit: str


class ListedReadings(NamedTuple):
    columns: list[list[TypedReading]]
    rough: list[TypedReading]  # those that the student calls so, which `columns` leaves out
    has_mean: bool  # one stood after the list, and is left out too


def lab_word(*kinds: str) -> str:
    """Return a pattern for each whole word of these kinds, in any language and letter case."""
    return rf"(?<![^\W\d_]){_word_ending(*kinds)}"


@cache
def _word_ending(*kinds: str) -> str:
    words = [word for word, own in meanings("lab", "words", str.lower).items() if own in kinds]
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
    if not is_series:
        text = _with_symbols_as_headings(_WITHIN_PAIR.sub(" ", text), symbols)
        return ListedReadings(_without_gaps(_columns(text, symbols), text), [], has_mean=False)
    text, has_mean = _with_bare_mean(text)
    if len(_STROKE.findall(text)) > 1:  # one alone may be a quotient or a difference
        text = _STROKE.sub("; ", text)
    text, rough_places = _without_word_rough(text)
    # A word that heads the list may carry its unit, as the symbol may.
    fillers = rf"{lab_word('trial', 'filler')}\.?"
    text = re.sub(rf"^(?:{fillers} ?)+", lambda _: f"{symbols[0]} ", text)
    text = re.sub(rf"\({fillers}\)|{fillers}", " ", text)
    (column,) = _columns(text, symbols)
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
    if label.isdigit():
        return int(label)
    if label.lower() in _ROMAN:
        return _ROMAN.index(label.lower()) + 1
    return ord(label[0].lower()) - ord("a") + 1


def _plainly_separated(text: str) -> str:
    """Drop uncertainties, fill gaps, and put a space after each comma between two readings."""
    text = _GAP.sub(_NO_READING, re.sub(" +", " ", _TICK.sub("", text)))
    text = _UNCERTAINTY.sub(lambda found: found[1] + found[2] + " ", text)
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
    if not found or found[1] in symbols or found[3] in symbols:
        return text
    return f"{symbols[0]} {found[2]} {symbols[1]} {found[4]} |{text[found.end() :]}"


def _with_bare_mean(text: str) -> tuple[str, bool]:
    """Cut a mean after the list down to its result, whose unit may be the only one written."""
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
        leads_on = found[2] or (re.match(" ?[0-9]", after) and not found[1] and len(earlier) > 1)
        places.add(len(earlier) - 1 if is_beside_number and not leads_on else len(earlier))
    return pattern.sub(" ", text).strip(" "), places


def _columns(text: str, symbols: Sequence[str]) -> list[list[TypedReading]]:
    """Sort the numbers by their headings. With no headings, they are in the order typed."""
    found = list(_headings_and_numbers(text, symbols))
    headings = [each for each in found if isinstance(each, _Heading)]
    numbers = [each for each in found if isinstance(each, TypedReading)]
    columns: list[list[TypedReading]] = [[] for _ in symbols]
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
    return [_with_units(own, units.get(at, "")) for at, own in enumerate(columns)]


def _without_gaps(columns: list[list[TypedReading]], text: str) -> list[list[TypedReading]]:
    rows = [row for row in zip(*columns, strict=True) if all(x.number != _NO_READING for x in row)]
    if not rows:
        raise _unclear(text)
    return [list(column) for column in zip(*rows, strict=True)]


def _unclear(text: str) -> SigsheetError:
    return SigsheetError("input.not-a-quantity", text=text)


def _headings_and_numbers(text: str, symbols: Sequence[str]) -> Iterator[_Heading | TypedReading]:
    """A heading is `U:`, `U =`, `U (V)` or `U/V`, or a symbol that follows no number."""
    names = "|".join(re.escape(each) for each in sorted(symbols, key=len, reverse=True))
    lone = (
        r"|^[^\W\d][\w ]*?(?=[:=]| ?[(\[][^0-9()\[\]][^()\[\]]*[)\]] ?[:=|])"
        if len(symbols) == 1
        else ""
    )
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


def _numbers(text: str) -> Iterator[TypedReading]:
    before, *rest = _NUMBER.split(text)
    if before.strip(f"{_AROUND}(["):
        raise _unclear(text)
    for number, after in zip(rest[::2], rest[1::2], strict=True):
        # A word between two separators stands in the place of a reading.
        after, *strays = _SEPARATOR.split(after)
        strays = [word for each in strays if (word := each.strip(f"{_AROUND}()[]"))]
        if strays and not after.strip(f"{_AROUND})]") and _is_a_unit(strays[0]):
            after = strays.pop(0)
        unit = re.sub(rf"^[{_AROUND})\]]+|[{_AROUND}(\[]+$", "", after)
        if unit[:1] in ("(", "["):
            unit = unit[1:]
        if unit[-1:] in (")", "]") and "(" not in unit:
            unit = unit[:-1]
        yield TypedReading(number, unit and f" {unit}")
        yield from (TypedReading(word, "") for word in strays)


def _is_a_unit(text: str) -> bool:
    return bool(text) and bool(unit_readings(text.strip(" ")))


def _without_headings(numbers: list[TypedReading], text: str) -> list[list[TypedReading]]:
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


def _with_units(column: list[TypedReading], of_heading: str) -> list[TypedReading]:
    """A number with no unit takes the next one that is written, or else any that the column has."""
    known = [each.unit for each in column if _is_a_unit(each.unit)]
    unit = of_heading or (known[-1] if known else "")
    # A unit that only one reading has, among several that have another, is that reading's slip.
    commonest = max(known, key=known.count, default="")
    filled = []
    for each in reversed(column):
        is_slip = known.count(each.unit) == 1 and known.count(commonest) > 1
        if each.unit in known and not is_slip:
            unit = each.unit
        filled.append(TypedReading(each.number, each.unit or unit))
    return filled[::-1]
