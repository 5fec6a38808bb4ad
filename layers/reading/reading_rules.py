"""What the user has settled about the cells of a table."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ...core.names import columns_meant

_OF_A_COLUMN = re.compile(
    r"(?P<column>.*[^\d\s].*?)\s*:\s*(?P<not>not\s+)?(?P<value>-?\d*[.,]?\d+(e[-+]?\d+)?)", re.I
)


@dataclass(frozen=True)
class ReadingRules:
    """What the user has settled about how cells are written."""

    decimal_mark: str | None = None
    detection_share: float = 0.5
    day_first: bool | None = None
    missing_codes: tuple[str, ...] = ()

    @property
    def shared_codes(self) -> list[str]:
        """Those of the `missing_codes` that hold for every column."""
        return [code for code in self.missing_codes if not _OF_A_COLUMN.fullmatch(code)]

    def values_of(self, column: str, are_real: bool) -> list[float]:
        """`Au: 1` says that 1 is missing in that column alone, and `Au: not 1` that it is real."""
        found = filter(None, map(_OF_A_COLUMN.fullmatch, self.missing_codes))
        return [
            float(each["value"].replace(",", "."))
            for each in found
            if columns_meant(each["column"], [column]) and bool(each["not"]) == are_real
        ]
