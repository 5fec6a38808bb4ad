"""A table of centroids as a block model."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...core.arrays import Flags, Floats, Texts
from ...core.errors import InputError
from ...core.language import tr
from ...core.notation import parse_size, split_list
from ...core.resources.blocks import BlockModel
from .coordinates import CoordinateFields, located_rows, read_positions
from .headers import coordinate_columns, recognised, size_columns
from .table import Table


@dataclass(frozen=True, eq=False)
class BlockTable:
    """`model` holds the table's `located` rows: those with coordinates. `inside` is the share of
    each block that counts, if the blocks were cut by solids.
    """

    table: Table
    positions: Floats
    located: Flags
    crs: Any
    model: BlockModel
    has_size: bool
    size_fields: list[str]
    inside: Floats | None = None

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

    def has(self, field: str) -> bool:
        """For OreRisk's own fields, which some formats turn to capitals."""
        return field in map(str.lower, self.table.names)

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

    def value_names(self) -> list[str]:
        """The columns, with those that only number, place or size a block last."""
        roles = ("dx", "dy", "dz")
        layout = {
            "fid",
            "block_id",
            *coordinate_columns(self.table.names).values(),
            *(n for role in roles for n in recognised(role, self.table.names)),
        }
        return sorted(self.table.names, key=lambda name: name in layout)


def block_table(
    table: Table,
    fields: CoordinateFields,
    typed_size: str = "",
    rotation: float | None = None,
    needs_size: bool = True,
    share_field: str | None = "",
) -> BlockTable:
    """`typed_size` is a size or the names of size columns. Left empty, it is worked out. So is
    `share_field`, and with None every block counts whole.
    """
    if {"du", "dv", "dw"} <= set(table.names) and not size_columns(table.names):
        raise InputError(
            tr(
                "{table} is a tilted block model, and OreRisk takes only upright blocks. Export it "
                "on a grid that is turned about the vertical alone.",
                table=table.title,
            )
        )
    positions, crs = read_positions(table, fields)
    if not typed_size and _suits(table.record.block_size, table, positions.shape[1]):
        typed_size = table.record.block_size
    rotation = table.record.rotation if rotation is None else rotation
    located = located_rows(table, positions)
    size, size_fields = _given_size(typed_size, table, located, positions.shape[1])
    centroids = positions[located]
    inside = None if share_field is None else _shares(table, share_field, located)
    has_height = size is not None and np.shape(size)[-1] == 3
    if centroids.shape[1] == 3 and not has_height and not np.ptp(centroids[:, 2]):
        table.monitor.note(tr("All blocks share one elevation, so the model is taken as 2D."))
        centroids = centroids[:, :2]
    try:
        model = BlockModel.from_centroids(centroids, size, rotation, table.monitor)
    except InputError:
        if needs_size or size is not None:
            raise
        model = BlockModel.of_points(centroids)
        return BlockTable(
            table, positions, located, crs, model, has_size=False, size_fields=[], inside=inside
        )
    if repeated := model.repeated():
        table.monitor.warn(
            tr(
                "{table}: {count} {count:block repeats|blocks repeat} the centroid of another, and "
                "{count:counts|count} twice in totals. Remove the repeats or, if the model is 3D, "
                "set BLOCK_Z.",
                table=table.title,
                count=repeated,
            )
        )
    return BlockTable(
        table, positions, located, crs, model, has_size=True, size_fields=size_fields, inside=inside
    )


def _shares(table: Table, chosen: str, located: Flags) -> Floats | None:
    if not chosen and "inside" not in map(str.lower, table.names):
        return None
    name = table.named(chosen or "inside")
    is_numeric = bool(chosen) or table.is_numeric(name)
    values = table.numbers(name)[located] if is_numeric else np.empty(0)
    if chosen and table.unit(name) == "%":
        values = values / 100
    if not is_numeric or ((values < 0) | (values > 1 + 1e-6)).any():
        problem = tr("{table}: “{name}” is not a share from 0 to 1.", table=table.title, name=name)
        if chosen:
            raise InputError(f"{problem} {tr('If it is a percentage, divide it by 100.')}")
        table.monitor.warn(f"{problem} {tr('Every block counts whole.')}")
        return None
    if unknown := int(np.isnan(values).sum()):
        table.monitor.warn(
            tr(
                "{table}: blocks with no value in “{name}”, taken as outside: {count}.",
                table=table.title,
                name=name,
                count=unknown,
            )
        )
    return np.nan_to_num(values).clip(0, 1)


def _suits(size: str, table: Table, dimensions: int) -> bool:
    """A remembered size is of no use once the table has lost its size columns or its elevations."""
    if ";" in size:
        return set(split_list(size)) <= set(table.names)
    return bool(size) and size.count("x") + 1 >= dimensions


def _given_size(typed: str, table: Table, located: Flags, dimensions: int) -> tuple[Any, list[str]]:
    if typed and not re.match(r"[^\W\d]", typed.lstrip("_")):
        return parse_size(typed, "BLOCK_SIZE"), []
    if typed:
        names = [table.named(name) for name in split_list(typed, ";,")]
    else:
        names = size_columns(table.names)[:dimensions]
        if len(names) < dimensions:
            return None, []
    return np.column_stack([table.numbers(name)[located] for name in names]), names
