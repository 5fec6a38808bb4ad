"""Reads dates and times from cells as people and spreadsheets write them."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date, datetime, timedelta
from functools import cache

import numpy as np

from ...core.arrays import Floats
from ...core.names import plain_name

# Day zero of spreadsheets. A time with no date is stored on it.
EPOCH = datetime(1899, 12, 30)
EPOCH_1904 = datetime(1904, 1, 1)
_DAY_ZERO_1904 = (EPOCH_1904 - EPOCH).days
# A year of two digits is in the 1900s from this one on.
_CENTURY_PIVOT = 70
_MONTHS = (
    "jan ene",
    "feb fev",
    "mar",
    "apr abr",
    "may mai",
    "jun",
    "jul",
    "aug ago",
    "sep set",
    "oct out",
    "nov",
    "dec dez dic",
)
_MONTH = {name: number for number, names in enumerate(_MONTHS, 1) for name in names.split()}
_CLOCK = re.compile(
    r"(?:^|[T ,])(?P<h>\d{1,2})(?:[:h](?P<m>\d\d)(?:min)?(?::(?P<s>\d\d(?:[.,]\d+)?))?|h) ?"
    r"(?:(?P<half>[ap])\.? ?m\.?)? ?(?:z|utc|(?P<sign>[-+])(?P<zh>\d\d):?(?P<zm>\d\d)?)?$",
    re.IGNORECASE,
)


class AmbiguousDates(Exception):
    """Day and month cannot be told apart, or the cells disagree. The argument is a cell's index."""


@dataclass(frozen=True, eq=False)
class Moments:
    """NaN where a cell has no such part."""

    days: Floats  # since the epoch
    minutes: Floats  # since midnight

    def as_text(self) -> list[str]:
        """ISO 8601, which sorts as it reads."""
        return [moment_text(*moment) for moment in zip(self.days, self.minutes)]


def moment_text(days: float, minutes: float) -> str:
    moment = EPOCH + timedelta(days=np.nan_to_num(days), seconds=round(60 * np.nan_to_num(minutes)))
    parts = [(days, "%Y-%m-%d"), (minutes, "%H:%M:%S")]
    return " ".join(moment.strftime(form) for value, form in parts if not math.isnan(value))


def read_moments(texts: Sequence[str], day_first: bool | None) -> Moments:
    read_clock = cache(_clock)
    dates: dict[str, int] = {}
    which, minutes = [], []
    for text in texts:
        # The usual form splits at its one space, so each date and clock time is parsed once.
        head, _, tail = text.partition(" ")
        rest, clock = read_clock(tail)
        if rest or math.isnan(clock):
            head, clock = read_clock(text)
        which.append(dates.setdefault(head, len(dates)))
        minutes.append(clock)
    days = _days(list(dates), which, day_first)
    # Words that are no date spoil the time beside them too.
    is_spoilt = np.isnan(days) & np.array([bool(text) for text in dates])
    days = np.where(days > 0, days, np.nan)
    if 0 < (last := np.nan_to_num(days).max(initial=0)) < _DAY_ZERO_1904 + 1000:
        # A spreadsheet's clock that runs on past midnight has no date on its first day.
        days[np.isnan(days) & ~is_spoilt] = _DAY_ZERO_1904 if last > _DAY_ZERO_1904 else 0
    rows = np.array(which, dtype=np.intp)
    clocks = np.where(is_spoilt[rows], np.nan, minutes)
    is_empty = np.isnan(clocks) & np.array([not text for text in dates], dtype=bool)[rows]
    return Moments(np.where(is_empty, np.nan, days[rows]), clocks)


def _days(dates: list[str], which: list[int], day_first: bool | None) -> Floats:
    """All the distinct `dates` are read in one order. `which` is each cell's place among them."""
    by_day, by_month = np.array([_date(text) for text in dates]).reshape(-1, 2).T
    if day_first is None:
        only_by_day = ~np.isnan(by_day) & np.isnan(by_month)
        only_by_month = np.isnan(by_day) & ~np.isnan(by_month)
        doubtful = np.abs(by_day - by_month) > 0
        disagree = only_by_day.any() and only_by_month.any()
        is_unsettled = doubtful.any() and not (only_by_day | only_by_month).any()
        if disagree or is_unsettled:
            raise AmbiguousDates(which.index(int(np.argmax(only_by_month | doubtful))))
        day_first = not only_by_month.any()
    return by_day if day_first else by_month


def _clock(text: str) -> tuple[str, float]:
    """The text before a closing time of day, and that time in minutes (in UTC, if it has a
    zone).
    """
    found = _CLOCK.search(text)
    if not found:
        return text, math.nan
    hour, minute, second = (float((found[part] or "0").replace(",", ".")) for part in "hms")
    if minute >= 60 or second > 60 or hour > (12 if found["half"] else 24):
        return text, math.nan
    if found["half"]:
        hour = hour % 12 + (12 if found["half"].lower() == "p" else 0)
    zone = 0
    if found["sign"]:
        sign = -1 if found["sign"] == "-" else 1
        zone = sign * (60 * int(found["zh"]) + int(found["zm"] or 0))
    return text[: found.start()].strip(" ,"), 60 * hour + minute + second / 60 - zone


def _date(text: str) -> tuple[float, float]:
    """The day read with the day first and with the month first."""
    words = [plain_name(word)[:3] for word in re.findall(r"[^\W\d_]{3,}", text)]
    months = [_MONTH[word] for word in words if word in _MONTH]
    numbers = re.findall(r"\d+", text)
    if months and len(numbers) == 2:
        day, year = numbers[::-1] if len(numbers[0]) == 4 else numbers
        return (_day(year, months[-1], day),) * 2
    if not re.fullmatch(r"\d{1,4}([-/.])\d\d?\1\d{1,4}", text):
        return math.nan, math.nan
    first, second, third = numbers
    if len(first) == 4:
        return (_day(first, int(second), third),) * 2
    return _day(third, int(second), first), _day(third, int(first), second)


def _day(year: str, month: int, day: str) -> float:
    century = 0
    if len(year) <= 2:
        century = 1900 if int(year) >= _CENTURY_PIVOT else 2000
    try:
        return float((date(century + int(year), month, int(day)) - EPOCH.date()).days)
    except (ValueError, OverflowError):
        return math.nan
