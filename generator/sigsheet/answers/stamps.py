"""Time stamps, in any of our languages and either order of day and month."""

import re
from collections.abc import Sequence
from datetime import datetime, timedelta
from functools import cache
from typing import Literal, NamedTuple

from sigsheet.language import meanings
from sigsheet.language.letters import folded

DateOrder = Literal["day-first", "month-first"]

_Readings = dict[DateOrder, datetime]  # of one text, under each order in which it is a date

_BOTH_ORDERS: tuple[DateOrder, ...] = ("day-first", "month-first")
_LONGEST_STAMP = 100  # characters
_LAST_DAY = 31
_LAST_MONTH = 12
_HOURS_ON_A_DIAL = 12
_FIRST_FULL_YEAR = 100  # a smaller year is written without its century
_CENTURY = 2000
_CLOCK = re.compile(r"(?<![0-9])([0-9]{1,2}):([0-9]{2})(?::([0-9]{2}))?(?:[.,][0-9]+)?")
_DOTTED_CLOCK = re.compile(r"(?<=[0-9]{4} )([0-9]{1,2})\.([0-9]{2})(?:\.([0-9]{2}))?")
_DOTTED_DATE = re.compile(r"[0-9]\. ?[0-9]")
_ZONE = re.compile(r"(?P<sign>[+-])(?P<hours>[0-9]{1,2}):?(?P<minutes>[0-9]{2})?\)?$")
_SERIAL = re.compile(r"[4-6][0-9]{4}(?:[.,][0-9]+)?")  # days, as a spreadsheet stores a date
_FIRST_SERIAL_DAY = datetime(1899, 12, 30)


class Stamp(NamedTuple):
    """When work was sent. `other` differs where the column leaves day and month in doubt."""

    likely: datetime
    other: datetime


class _WrittenDate(NamedTuple):
    """The numbers of a date as they were written, which may make no real date."""

    year: int
    month: int
    day: int


@cache
def month_numbers() -> dict[str, int]:
    """Return each month's number by its folded names, and by their first three letters."""
    numbers = {}
    for name, number in meanings("dates", "months", folded).items():
        numbers[name] = int(number)
        numbers[name[:3]] = int(number)
    return numbers


@cache
def _halves_of_the_day() -> dict[str, str]:
    """Return "am" or "pm" by each word that may follow a time."""
    return meanings("dates", "clock", folded)


def read_stamps(texts: Sequence[str], order: DateOrder | None = None) -> list[Stamp | None]:
    """Read one column of times, giving None for each text that is no date.

    With no `order`, a single 13/10 or 10/13 says which way round all the column's dates are.
    """
    readings = {text: _readings_of(text) for text in set(texts)}
    dates = [reading for reading in readings.values() if reading]
    orders = [order] if order else _possible_orders(dates)
    return [_stamp_of(readings[text], orders) for text in texts]


def has_clock(text: str) -> bool:
    """Tell whether a text has a time of day, such as 14:05."""
    return bool(_CLOCK.search(text))


def _possible_orders(dates: list[_Readings]) -> list[DateOrder]:
    """Return the orders that fit all the dates, or both if neither does, with the likelier first.

    Work on one test is sent within days, not months, so the shorter span is the likelier.
    """
    fitting = [order for order in _BOTH_ORDERS if all(order in date for date in dates)]
    return sorted(fitting or _BOTH_ORDERS, key=lambda order: _span(dates, order))


def _span(dates: list[_Readings], order: DateOrder) -> timedelta:
    """Return the time from the first date to the last, among those that fit this order."""
    times = [date[order] for date in dates if order in date]
    return max(times) - min(times) if times else timedelta.max


def _stamp_of(readings: _Readings, orders: list[DateOrder]) -> Stamp | None:
    times = [readings[order] for order in orders if order in readings]
    return Stamp(likely=times[0], other=times[-1]) if times else None


def _readings_of(text: str) -> _Readings:
    """Return the time that a text gives under each order in which it is a date."""
    text = folded(" ".join(text[:_LONGEST_STAMP].split()))
    if _SERIAL.fullmatch(text):
        days = float(text.replace(",", "."))
        return dict.fromkeys(_BOTH_ORDERS, _FIRST_SERIAL_DAY + timedelta(days))
    clock = _CLOCK.search(text) or _DOTTED_CLOCK.search(text)
    if clock:
        after_clock = text[clock.end() :]
        dates = _dates_in(text[: clock.start()]) or _dates_in(after_clock)
        time_of_day = _time_of_day(clock, after_clock)
    else:
        dates = _dates_in(text)
        time_of_day = timedelta()
    readings = {}
    for order, date in dates.items():
        year = date.year + _CENTURY if date.year < _FIRST_FULL_YEAR else date.year
        try:
            readings[order] = datetime(year, date.month, date.day) + time_of_day
        except (ValueError, OverflowError):
            continue
    return readings


def _dates_in(text: str) -> dict[DateOrder, _WrittenDate]:
    """Return the year, month and day in a text under each order, or nothing if it has no date."""
    numbers = [int(digits) for digits in re.findall("[0-9]+", text)]
    words = re.findall("[a-z]+", text)
    months = [month_numbers()[word] for word in words if word in month_numbers()]
    if months and len(numbers) == 2:
        if numbers[0] > _LAST_DAY:
            year, day = numbers
        else:
            day, year = numbers
        return dict.fromkeys(_BOTH_ORDERS, _WrittenDate(year, months[-1], day))
    if len(numbers) != 3:
        return {}
    first, second, third = numbers
    if first > _LAST_DAY:
        return dict.fromkeys(_BOTH_ORDERS, _WrittenDate(year=first, month=second, day=third))
    day_first = _WrittenDate(year=third, month=second, day=first)
    if second <= _LAST_MONTH and _DOTTED_DATE.search(text):  # with dots, the day is first
        return dict.fromkeys(_BOTH_ORDERS, day_first)
    month_first = _WrittenDate(year=third, month=first, day=second)
    return {"day-first": day_first, "month-first": month_first}


def _time_of_day(clock: re.Match[str], after_clock: str) -> timedelta:
    """Return the time since midnight, in universal time if the text gives its zone's offset."""
    hours, minutes, seconds = (int(digits or 0) for digits in clock.groups())
    for word, half in _halves_of_the_day().items():
        if re.match(rf" ?{re.escape(word)}\b", after_clock):
            hours %= _HOURS_ON_A_DIAL
            if half == "pm":
                hours += _HOURS_ON_A_DIAL
    local_time = timedelta(hours=hours, minutes=minutes, seconds=seconds)
    zone = _ZONE.search(after_clock)
    if not zone:
        return local_time
    offset = timedelta(hours=int(zone["hours"]), minutes=int(zone["minutes"] or 0))
    return local_time - offset if zone["sign"] == "+" else local_time + offset
