"""Checks what a script passes, and reads its tables."""

from __future__ import annotations

import math
import os
from collections.abc import Iterable, Mapping, Sequence
from numbers import Real
from pathlib import Path
from typing import Any, TypeVar, Union

import numpy as np

from ..core.errors import InputError
from ..core.language import tr
from ..core.monitor import Monitor
from ..core.notation import split_codes
from ..layers.reading.cells import DETECTION_RULES
from ..layers.reading.files import read_file, with_rows
from ..layers.reading.reading_rules import ReadingRules
from ..layers.reading.table import Table
from .running import Keyword

T = TypeVar("T")
FilePath = Union[str, os.PathLike]
# A file, or a mapping of columns such as a dict or a pandas DataFrame.
TableLike = Union[FilePath, Mapping[str, Any], Any]

_MARKS = (None, ".", ",")
_DETECTION = ("half", "limit", "zero", "missing")
_DAY_FIRST = (None, True, False)
READING_KEYWORDS = {
    "DECIMAL_MARK": Keyword("decimal_mark", _MARKS),
    "DETECTION_LIMIT": Keyword("below_detection", _DETECTION),
    "MISSING_CODES": Keyword("missing_codes"),
    "DATE_ORDER": Keyword("day_first", _DAY_FIRST),
}


def reading_rules(
    decimal_mark: str | None,
    below_detection: str,
    missing_codes: str | Iterable[object],
    day_first: bool | None = None,
) -> ReadingRules:
    return ReadingRules(
        decimal_mark=_MARKS[choice(decimal_mark, _MARKS, "decimal_mark")],
        detection_share=DETECTION_RULES[choice(below_detection, _DETECTION, "below_detection")],
        day_first=_DAY_FIRST[choice(day_first, _DAY_FIRST, "day_first")],
        missing_codes=listed(missing_codes),
    )


def choice(value: object, words: Sequence[object], name: str) -> int:
    """The place of the value among the words."""
    key = value.casefold() if isinstance(value, str) else value
    if key not in words:
        raise InputError(
            tr(
                "{name} is {value}, and must be one of: {choices}.",
                name=name,
                value=repr(value),
                choices=", ".join(map(repr, words)),
            )
        )
    return words.index(key)


def number(value: object, name: str) -> float:
    if isinstance(value, bool) or not isinstance(value, Real) or not math.isfinite(value):
        raise InputError(tr("{name} must be a number, not {value}.", name=name, value=repr(value)))
    return float(value)


def positive(value: object, name: str) -> float | None:
    """None stays None."""
    if value is None:
        return None
    if (checked := number(value, name)) <= 0:
        raise InputError(tr("{name} must be above zero.", name=name))
    return checked


def listed(names: object) -> tuple[str, ...]:
    """From one name, from several in a list, or from several in one text, as in `Cu; Ni`."""
    if names is None or isinstance(names, str):
        return tuple(split_codes(names or ""))
    return tuple(map(str, names)) if isinstance(names, Iterable) else (str(names),)


def made_by(value: Any, kind: type[T], name: str, maker: str) -> T:
    """For an argument that must be the result of an earlier step."""
    if not isinstance(value, kind):
        raise InputError(
            tr(
                "{name} must be what {function} returns, not a {kind}.",
                name=name,
                function=maker,
                kind=type(value).__name__,
            )
        )
    return value


def table_from(given: TableLike, name: str, rules: ReadingRules, monitor: Monitor) -> Table:
    """`name` is the argument's, and is the title of a table that is no file."""
    if isinstance(given, (str, os.PathLike)):
        path, _, sheet = os.fspath(given).partition("|")
        return read_file(Path(path), sheet.removeprefix("layername=") or None, rules, monitor)
    if not hasattr(given, "keys"):
        raise InputError(
            tr(
                "{name} must be a file, or a mapping of columns such as a dict or a DataFrame, "
                "not a {kind}.",
                name=name,
                kind=type(given).__name__,
            )
        )
    keys = list(given.keys())
    columns = {str(key).strip(): _column(given[key], f"{name}: “{key}”") for key in keys}
    lengths = {key: len(column) for key, column in columns.items()}
    if len(set(lengths.values())) > 1:
        raise InputError(
            tr(
                "{name}: the columns must have the same number of rows, but have {counts}.",
                name=name,
                counts="; ".join(f"{key} {count}" for key, count in lengths.items()),
            )
        )
    rows = np.arange(max(lengths.values(), default=0)) + 1
    return with_rows(Table(name, columns, rows, monitor, rules))


def _column(values: Any, title: str) -> Any:
    """An array of numbers, or else a list of cells. Either is a copy."""
    array = np.array(values if hasattr(values, "dtype") else np.array(values, dtype=object))
    if array.ndim != 1:
        raise InputError(tr("{name} must be a column, with one value in each row.", name=title))
    if array.dtype.kind in "iufb":
        return array.astype(float) if array.dtype.kind in "fb" else array
    if array.dtype.kind == "M":
        return ["" if text == "NaT" else text for text in array.astype("M8[ms]").astype(str)]
    return list(map(_cell, array.tolist()))


def _cell(value: Any) -> Any:
    value = value.item() if isinstance(value, np.generic) else value
    # pandas has its own marks for a missing value.
    if value is None or type(value).__name__ in ("NAType", "NaTType") or value != value:
        return ""
    return value if isinstance(value, (str, int, float)) else str(value)
