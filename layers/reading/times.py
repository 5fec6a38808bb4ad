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
from .zones import MINUTES_AHEAD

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
    r"(?:(?P<half>[ap])\.? ?m\.?|"
    r"(?:d[ae]|de la) (?P<part>manh[aã]|ma[nñ]ana|madrugada|tarde|no(?:it|ch)e))?"
    rf" ?\(?(?P<zone>{'|'.join(MINUTES_AHEAD)}|(?-i:[A-Z]{{2,4}}T))?\)?"
    r" ?(?:(?P<sign>[-+−])(?P<zh>\d\d?)(?::?(?P<zm>\d\d))?\)?)?"
    # A region, or a name after the offset, adds nothing.
    r"(?: ?[\[(]?[a-z]+/[a-z_/]+[\])]?| \(?(?-i:[A-Z]{2,4}T|UTC)\)?| \([a-z ]+ time\))?"
    r"(?P<year> \d{4})?$",
    re.IGNORECASE,
)


class AmbiguousDates(Exception):
    """Day and month cannot be told apart, or the cells disagree. The argument is a cell's index."""


@dataclass(frozen=True, eq=False)
class Moments:
    """NaN where a cell has no such part."""

    days: Floats  # since the epoch
    minutes: Floats  # since midnight, in UTC where a cell has a zone
    is_zoned: bool = False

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
    which, minutes, zones = [], [], []
    for text in texts:
        # The usual form splits at its one space, so each date and clock time is parsed once.
        head, _, tail = text.partition(" ")
        rest, clock, zone = read_clock(tail)
        if rest or math.isnan(clock):
            head, clock, zone = read_clock(text)
        which.append(dates.setdefault(head, len(dates)))
        minutes.append(clock)
        zones.append(zone)
    days = _days(list(dates), which, day_first)
    # Words that are no date spoil the time beside them too.
    is_spoilt = np.isnan(days) & np.array([bool(text) for text in dates])
    days = np.where(days > 0, days, np.nan)
    if 0 < (last := np.nan_to_num(days).max(initial=0)) < _DAY_ZERO_1904 + 1000:
        # A spreadsheet's clock that runs on past midnight has no date on its first day.
        days[np.isnan(days) & ~is_spoilt] = _DAY_ZERO_1904 if last > _DAY_ZERO_1904 else 0
    rows = np.array(which, dtype=np.intp)
    offsets, is_zoned = _offsets(np.array(zones, dtype=float))
    clocks = np.where(is_spoilt[rows], np.nan, np.array(minutes) - offsets)
    is_empty = np.isnan(clocks) & np.array([not text for text in dates], dtype=bool)[rows]
    return Moments(np.where(is_empty, np.nan, days[rows]), clocks, is_zoned)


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


def _clock(text: str) -> tuple[str, float, float]:
    """The text around a closing time of day, that time in minutes, and the minutes that its zone
    is ahead of UTC: NaN if it has none, and infinite if the zone is not known.
    """
    found = _CLOCK.search(text)
    if not found:
        return text, math.nan, math.nan
    hour, minute, second = (float((found[part] or "0").replace(",", ".")) for part in "hms")
    if minute >= 60 or second > 60 or hour > (12 if found["half"] else 24):
        return text, math.nan, math.nan
    half = (found["half"] or found["part"] or "").lower()
    if half and hour <= 12:
        is_late = half in ("p", "tarde") or (half[0] == "n" and 6 <= hour < 12)
        hour = hour % 12 + 12 * is_late
    zone = MINUTES_AHEAD.get(found["zone"].upper(), math.inf) if found["zone"] else math.nan
    if found["sign"]:
        zone = (1 if found["sign"] == "+" else -1) * (60 * int(found["zh"]) + int(found["zm"] or 0))
    rest = text[: found.start()].strip(" ,") + (found["year"] or "")
    return rest, 60 * hour + minute + second / 60, zone


def _offsets(zones: Floats) -> tuple[Floats, bool]:
    """Each cell's minutes ahead of UTC, and whether the column as a whole gives them."""
    is_known = np.isfinite(zones)
    if np.isinf(zones).any():
        return np.zeros(len(zones)), False
    if is_known.sum() <= len(zones) / 2:
        return np.nan_to_num(zones), False
    # A cell that has lost its zone is in that of the cell above.
    above = np.maximum.accumulate(np.where(is_known, np.arange(len(zones)), is_known.argmax()))
    return zones[above], True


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
