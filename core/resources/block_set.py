"""A block model with its columns."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

import numpy as np

from ..arrays import Flags, Floats, Texts
from ..columns import Columns
from ..errors import InputError
from ..fields import Fields, attributes_of, has_field
from ..language import tr
from ..monitor import Monitor
from .blocks import BlockModel

# The parts of one block, once rounded, may add up to this share of it.
WHOLE = 1.02


@dataclass(frozen=True, eq=False)
class Blocks:
    """`model` holds the table's `located` rows: those with coordinates. `inside` is the share of
    each block that counts, if the blocks were cut by solids.

    `estimates` gives the assay that each estimated column was kriged from, and `density` is the
    column that holds a kriged density. With `is_coded`, OreRisk wrote `domain` and `inside`.
    """

    table: Fields
    located: Flags
    model: BlockModel
    has_size: bool = True
    inside: Floats | None = None
    estimates: dict[str, str] = field(default_factory=dict)
    density: str = ""
    is_coded: bool = False

    @property
    def shares(self) -> Floats:
        return np.ones(len(self.model)) if self.inside is None else self.inside

    def within(self, ore: Floats) -> Floats:
        """Nothing outside the solids is ore, whatever its other fields say."""
        return ore if self.inside is None else np.where(self.inside == 0, 0, ore)

    def numbers(self, name: str) -> Floats:
        return self.table.numbers(self.table.named(name))[self.located]

    def codes(self, name: str) -> Texts:
        return self.table.codes(self.table.named(name))[self.located]

    def has(self, name: str) -> bool:
        return has_field(self.table, name)

    @property
    def is_kriged(self) -> bool:
        return self.has("p_ore") and self.has("ik_var")

    def kriged(self) -> tuple[Floats, Floats]:
        """The chance of ore and its kriging variance."""
        if not self.is_kriged:
            raise InputError(
                tr(
                    "{table} has no p_ore and ik_var. Run Indicator kriging first.",
                    table=self.table.title,
                )
            )
        p_ore, variance = self.numbers("p_ore"), self.numbers("ik_var")
        if ((p_ore < -0.5) | (p_ore > 1.5) | (variance < -1e-9)).any():
            raise InputError(
                tr("p_ore must be a fraction from 0 to 1, and ik_var cannot be negative.")
            )
        if self.inside is not None:
            variance = np.where((self.inside == 0) & np.isnan(variance), 1, variance)
        return self.within(np.clip(p_ore, 0, 1)), variance


def counted_shares(
    table: Fields,
    located: Flags,
    chosen: str | None,
    monitor: Monitor,
    model: BlockModel | None = None,
) -> Floats | None:
    """From the chosen column, or else from `inside`. With None, every block counts whole."""
    if chosen is None or not (chosen or has_field(table, "inside")):
        return None
    name = table.named(chosen or "inside")
    is_numeric = bool(chosen) or table.is_numeric(name)
    values = table.numbers(name)[located] if is_numeric else np.empty(0)
    if chosen:
        values = as_shares(table, name, values, model)
    if not is_numeric or ((values < 0) | (values > 1 + 1e-6)).any():
        problem = tr("{table}: “{name}” is not a share from 0 to 1.", table=table.title, name=name)
        if chosen:
            raise InputError(f"{problem} {tr('If it is a percentage, divide it by 100.')}")
        monitor.warn(f"{problem} {tr('Every block counts whole.')}")
        return None
    if unknown := int(np.isnan(values).sum()):
        monitor.warn(
            tr(
                "{table}: blocks with no value in “{name}”, taken as outside: {count}.",
                table=table.title,
                name=name,
                count=unknown,
            )
        )
    return np.nan_to_num(values).clip(0, 1)


def as_shares(table: Fields, name: str, values: Floats, model: BlockModel | None) -> Floats:
    """From fractions, percentages, or the volumes of parts of the blocks."""
    if table.unit(name) == "%":
        return values / 100
    # A column that is merely called a percentage often holds fractions.
    if not (values > 1 + 1e-6).any():
        return values
    if re.search("percent|porcent|pct", name, re.IGNORECASE):
        return values / 100
    if model and model.is_3d and "vol" in name.casefold():
        shares = values / model.volumes
        return np.where(shares <= WHOLE, shares.clip(max=1), shares)
    return values


def block_columns(blocks: Blocks) -> dict[str, Floats]:
    """Of blocks that a step made, whose table is already clean."""
    return attributes_of(blocks.table).columns


def with_columns(blocks: Blocks, added: Columns) -> Blocks:
    """Of blocks that a step made."""
    return replace(blocks, table=attributes_of(blocks.table).with_columns(added))
