"""Reads numbers from cells as people type them."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats
from ...core.names import plain_name, tidy
from ...core.units import unit_named
from .suspect_values import are_nines

MISSING_WORDS = frozenset(
    ["", "na", "n/a", "n.a.", "nan", "null", "none", "-", "--", "---", "–", "—", "?", ".", "*"]
    + ["#n/a", "#n/d", "n/d", "s/d", "\\n", "<null>"]
)
# Of well logs. The other codes are runs of nines.
_LOG_NULL = -999.25
# "Below detection" with no limit given, in English, Portuguese and Spanish, as `plain_name` has it.
_UNDETECTED = re.compile(
    r"b[dl][dl]|[abm]?(ld|ldd|ldm|lod|loq|lq|ldq|dl|mdl)|tr|traces?|tracos?|trazas?|nil"
    r"|(below|under|abaixo|bajo|menor|inferior|debajo|pordebajo)\w*(det|lim|ld|lod|lq)\w*"
    r"|(not|nao|no|un)detecta?[a-z]*"
)
HUGE = 1e20
# No mine is this deep, so an elevation from here down may be a code for missing.
BELOW_ANY_MINE = -9999
# The share of a detection limit that stands for a value below it.
DETECTION_RULES = (0.5, 1.0, 0.0, math.nan)

_SPELLING = re.compile(
    r"(?P<limit>[<>]=?|[≤≥])?\s*(?P<sign>[-+]?)(?P<digits>\d[\d.,' ]*|[.,]\d+)"
    r"(?P<exponent>[eE][-+]?\d+)?\s*(?P<unit>\D.*)?"
)
# As in 1,234, whose mark may be decimal or may set off thousands.
_EITHER = re.compile(r"[1-9]\d{0,2}([.,])\d{3}")
_FORMS = {
    mark: re.compile(rf"(\d*|[1-9]\d{{0,2}}([{group}' ])\d{{3}}(\2\d{{3}})*)([{mark}]\d*)?")
    for mark, group in ((".", ","), (",", "."))
}


class AmbiguousNumber(Exception):
    """A cell such as 1,234 with no hint of the decimal mark. Its argument is the cell's index."""


@dataclass(frozen=True, eq=False)
class Numbers:
    """NaN where missing. The lists hold the indices of cells that were not plain numbers."""

    values: Floats
    text: list[int] = field(default_factory=list)
    below: list[int] = field(default_factory=list)
    above: list[int] = field(default_factory=list)
    undetected: list[int] = field(default_factory=list)  # below a limit that is not given
    regrouped: list[int] = field(default_factory=list)  # read as thousands on another's evidence
    units: set[str] = field(default_factory=set)  # those written in the cells


def decimal_marks(cells: Iterable[Any]) -> set[str]:
    """The marks that these cells show beyond doubt to be decimal."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and (spelled := _spelled(cell)):
            fitting = _fitting_marks(spelled)
            if len(fitting) == 1:
                marks.update(fitting)
    return marks


def read_numbers(
    cells: Sequence[Any], mark: str | None = None, hint: str | None = None, usual: str = "."
) -> Numbers:
    """Whether 1,234 is a thousand is settled by the user's `mark`, then by the column's other
    cells, then by the `hint` of other columns. Failing those, the `usual` mark may be decimal.
    """
    if (plain := _as_floats(cells, mark or hint or usual.strip(","))) is not None:
        return Numbers(plain)
    distinct = set(cells)
    settled = mark or _evident_mark(decimal_marks(distinct), hint)
    parsed = {cell: _read(cell, settled, usual) for cell in distinct}
    result = Numbers(np.array([parsed[cell][0] for cell in cells], dtype=float))
    result.units.update(units_in(distinct))
    odd = {cell: kind for cell, (_, kind) in parsed.items() if kind}
    lists = {
        "text": result.text,
        "below": result.below,
        "above": result.above,
        "undetected": result.undetected,
        "regrouped": result.regrouped,
    }
    for index, cell in enumerate(cells if odd else ()):
        if cell in odd:
            if odd[cell] == "ambiguous":
                raise AmbiguousNumber(index)
            lists[odd[cell]].append(index)
    return result


def units_in(cells: Iterable[Any]) -> set[str]:
    return {_unit_of(cell) for cell in cells if isinstance(cell, str)} - {""}


def _evident_mark(shown: set[str], hint: str | None) -> str | None:
    """A column that shows both marks settles nothing."""
    if not shown:
        return hint
    return min(shown) if len(shown) == 1 else None


def is_missing_code(values: Floats) -> Flags:
    """-99 and every longer run of nines below zero."""
    coded = values <= -99
    coded[coded] = are_nines(values[coded]) | (values[coded] == _LOG_NULL)
    return coded


def _as_floats(cells: Sequence[Any], mark: str) -> Floats | None:
    """The quick way, for a column of bare numbers whose decimal mark is known."""
    try:
        text = "\n".join(cells)
    except TypeError:
        text = "\n".join("" if cell is None else str(cell) for cell in cells)
    # Python reads 1_000 as a number, and hole names look like that.
    if "_" in text or any(other in text for other in ".," if other != mark):
        return None
    bare = text.replace(",", ".").split("\n") if len(cells) else []
    try:
        values = np.array([cell or "nan" for cell in bare] if "" in bare else bare, dtype=float)
    except ValueError:
        return None
    return values if len(values) == len(cells) else None


def _spelled(cell: str) -> re.Match[str] | None:
    text = unicodedata.normalize("NFKC", tidy(cell).replace("º", "°").replace("˚", "°"))
    text = text.replace("\N{MINUS SIGN}", "-").replace("’", "'").lstrip("'=").strip('"')
    found = _SPELLING.fullmatch(text)
    if not found or not (unit := found["unit"]):
        return found
    # A capital straight after a digit, as in 2M or 10G, makes a name.
    is_name = len(unit) == 1 and unit.isupper()
    return None if is_name or not unit_named(unit) else found


def _unit_of(cell: str) -> str:
    if not cell or cell.replace(",", "").replace(".", "").isdigit():
        return ""
    spelled = _spelled(cell)
    return unit_named(spelled["unit"]) if spelled and spelled["unit"] else ""


def _fitting_marks(spelled: re.Match[str]) -> list[str]:
    digits = spelled["digits"].strip()
    if spelled["exponent"] and (either := _EITHER.fullmatch(digits)):
        return [either.group(1)]
    return [mark for mark, form in _FORMS.items() if form.fullmatch(digits)]


def _read(cell: Any, settled: str | None, usual: str) -> tuple[float, str]:
    """The value, and what was odd about the cell: "ambiguous", a list of `Numbers`, or nothing."""
    if isinstance(cell, (int, float)):
        return float(cell), ""
    text = tidy(cell)
    spelled = _spelled(text)
    marks = _fitting_marks(spelled) if spelled else []
    if not spelled or not marks:
        if text.casefold() in MISSING_WORDS:
            return math.nan, ""
        is_undetected = _UNDETECTED.fullmatch(plain_name(text)) or re.fullmatch(r"[<≤]\D*", text)
        return math.nan, "undetected" if is_undetected else "text"
    limit, sign, digits, exponent, _ = spelled.groups("")
    mark, kind = marks[0], ""
    if len(marks) == 2 and (either := _EITHER.fullmatch(digits.strip())):
        mark = settled or usual
        if either.group(1) != mark:
            kind = "regrouped" if settled else "ambiguous"
    digits = re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".")
    if limit:
        kind = "below" if limit[0] in "<≤" else "above"
    return float(sign + digits + exponent), kind
