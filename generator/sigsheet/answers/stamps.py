"""Time stamps, in any of our languages and either order of day and month."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import cache
from typing import Literal, NamedTuple

from sigsheet.language import meanings
from sigsheet.language.letters import folded

DateOrder = Literal["day-first", "month-first"]

_CLOCK = re.compile(r"(?<![0-9])([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?(?:[.,][0-9]+)?")
_DOTTED_CLOCK = re.compile(r"(?<=[0-9]{4} )([0-9]{1,2})\.([0-9]{2})(?:\.([0-9]{2}))?")
_ZONE = re.compile(r"([+-])([0-9]{1,2}):?([0-9]{2})?\)?$")
_SERIAL = re.compile(r"[4-6][0-9]{4}(?:[.,][0-9]+)?")  # days, as a spreadsheet stores a date
_FIRST_SERIAL_DAY = datetime(1899, 12, 30)


class Stamp(NamedTuple):
    """When work was sent. `other` differs where the column leaves day and month in doubt."""

    likely: datetime
    other: datetime


@cache
def month_numbers() -> dict[str, int]:
    """By each folded name of a month, and by its first three letters."""
    names = meanings("dates", "months", folded)
    return {word: int(number) for name, number in names.items() for word in (name, name[:3])}


@cache
def _halves_of_the_day() -> dict[str, str]:
    return meanings("dates", "clock", folded)


def read_stamps(texts: Sequence[str], order: DateOrder | None = None) -> list[Stamp | None]:
    """One column. A single 13/10 or 10/13 in it says which way round all its dates are."""
    readings = {text: _readings(text) for text in set(texts)}
    dated = [each for each in readings.values() if each]
    orders: list[DateOrder] = [order] if order else ["day-first", "month-first"]
    possible = [each for each in orders if all(each in own for own in dated)] or orders
    if len(possible) > 1 and dated:  # work on one test is sent within days, not months
        possible.sort(key=lambda each: _span([own[each] for own in dated if each in own]))

    def stamp(own: dict[DateOrder, datetime]) -> Stamp | None:
        times = [own[each] for each in possible if each in own]
        return Stamp(times[0], times[-1]) if times else None

    return [stamp(readings[text]) for text in texts]


def has_clock(text: str) -> bool:
    return bool(_CLOCK.search(text))


def _span(times: list[datetime]) -> timedelta:
    return max(times) - min(times) if times else timedelta.max


def _readings(text: str) -> dict[DateOrder, datetime]:
    """The time that the text gives under each order in which it is a date."""
    text = folded(" ".join(text[:100].split()))
    if _SERIAL.fullmatch(text):
        moment = _FIRST_SERIAL_DAY + timedelta(float(text.replace(",", ".")))
        return {"day-first": moment, "month-first": moment}
    clock = _CLOCK.search(text) or _DOTTED_CLOCK.search(text)
    before, after = (text[: clock.start()], text[clock.end() :]) if clock else (text, "")
    dates = _dates(before) or _dates(after)
    since_midnight = _since_midnight(clock, after) if clock else timedelta()
    found = {}
    for order, (year, month, day) in dates.items():
        try:
            found[order] = (
                datetime(year + 2000 if year < 100 else year, month, day) + since_midnight
            )
        except (ValueError, OverflowError):
            continue
    return found


def _dates(text: str) -> dict[DateOrder, tuple[int, int, int]]:
    """The year, month and day under each order."""
    numbers = [int(digits) for digits in re.findall("[0-9]+", text)]
    months = [month_numbers()[w] for w in re.findall("[a-z]+", text) if w in month_numbers()]
    if months and len(numbers) == 2:
        day, year = numbers[::-1] if numbers[0] > 31 else numbers
        date = (year, months[-1], day)
    elif len(numbers) != 3:
        return {}
    elif numbers[0] > 31:
        date = (numbers[0], numbers[1], numbers[2])
    else:
        first, second, year = numbers
        date = (year, second, first)
        if second > 12 or not re.search(r"[0-9]\. ?[0-9]", text):  # with dots, the day is first
            return {"day-first": date, "month-first": (year, first, second)}
    return {"day-first": date, "month-first": date}


def _since_midnight(clock: re.Match[str], after: str) -> timedelta:
    """In universal time, where the text after the clock gives its offset."""
    hours, minutes, seconds = (int(each or 0) for each in clock.groups())
    for word, half in _halves_of_the_day().items():
        if re.match(rf" ?{re.escape(word)}\b", after):
            hours = hours % 12 + (12 if half == "pm" else 0)
    time = timedelta(hours=hours, minutes=minutes, seconds=seconds)
    if zone := _ZONE.search(after):
        offset = timedelta(hours=int(zone[2]), minutes=int(zone[3] or 0))
        return time - offset if zone[1] == "+" else time + offset
    return time
