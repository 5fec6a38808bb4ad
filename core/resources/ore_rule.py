"""Which rows are ore: a grade at or above a cut-off, or one of some rock codes."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, at_least
from ..errors import InputError
from ..fields import Fields
from ..language import tr
from ..monitor import Monitor
from ..names import code_key, tidy
from ..notation import first_few, format_number
from ..remarks import Remedy


@dataclass(frozen=True)
class OreRule:
    """With neither a cut-off nor codes, the field must already be 0 or 1."""

    cutoff: float | None = None
    codes: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        if self.cutoff is not None and self.codes:
            raise InputError(
                tr("Ore is defined by a cut-off or by rock codes. Give one, not both.")
            )

    @property
    def is_given(self) -> bool:
        return self.cutoff is not None or bool(self.codes)

    def describe(self, name: str) -> str:
        if self.cutoff is not None:
            return f"{name} ≥ {format_number(self.cutoff)}"
        return f"{name} = {', '.join(self.codes) or 1}"

    def indicator(self, table: Fields, name: str, monitor: Monitor) -> Floats:
        """1 for ore, 0 for waste and NaN where the field is missing."""
        if self.codes:
            return self._among_codes(table, name, monitor)
        values = table.grades(name)
        if self.cutoff is None and not np.isin(values[~np.isnan(values)], (0, 1)).all():
            raise InputError(
                tr(
                    "{table}: say what counts as ore; {contents}.",
                    table=table.title,
                    contents=self.contents(table, name),
                ),
                *ore_rule_remedies(),
            )
        return self.of_grades(values)

    def of_grades(self, values: Floats) -> Floats:
        if self.cutoff is None:
            return values
        return np.where(np.isnan(values), np.nan, at_least(values, self.cutoff))

    def contents(self, table: Fields, name: str) -> str:
        """What the field holds, for a message about a rule that does not suit it."""
        values = np.empty(0) if self.codes else table.grades(name)
        if np.isfinite(values).any():
            low, high = np.nanmin(values), np.nanmax(values)
            return tr("“{name}” runs from {low:g} to {high:g}", name=name, low=low, high=high)
        codes = sorted(set(table.codes(name)) - {""})
        listed = first_few(codes, 20)
        return tr("“{name}” holds: {codes}", name=name, codes=listed or tr("no values"))

    def _among_codes(self, table: Fields, name: str, monitor: Monitor) -> Floats:
        wanted = {code_key(tidy(code)): code for code in self.codes}
        codes = table.codes(name)
        keys = {code: code_key(code) for code in set(codes) if code}
        absent = [code for key, code in wanted.items() if key not in keys.values()]
        if absent:
            monitor.warn(
                tr(
                    "{table}: no row has the ore code {codes}; {contents}.",
                    table=table.title,
                    codes=", ".join(absent),
                    contents=self.contents(table, name),
                )
            )
        flags = {code: float(key in wanted) for code, key in keys.items()}
        return np.array([flags.get(code, np.nan) for code in codes])


@dataclass(frozen=True)
class OreDefinition:
    """The column that tells ore from waste, and the rule on it."""

    field: str = ""
    rule: OreRule = OreRule()

    def or_else(self, usual: OreDefinition) -> OreDefinition:
        """What this one leaves unsaid comes from the other."""
        return OreDefinition(
            self.field or usual.field, self.rule if self.rule.is_given else usual.rule
        )


def ore_rule_remedies() -> tuple[Remedy, Remedy]:
    return (
        Remedy(tr("Give the cut-off"), "CUTOFF"),
        Remedy(tr("List the rock codes that are ore"), "ORE_CODES"),
    )
